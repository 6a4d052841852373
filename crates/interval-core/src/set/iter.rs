//! The iterators of a set.

use alloc::vec::{self, Vec};
use core::fmt;

use super::IntervalSet;
use crate::{Domain, Interval, iterate::forward, store::AllEntries};

/// The iterator of [`IntervalSet::iter`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct SetIter<'a, T>(AllEntries<'a, T, ()>);

forward!([T: Domain] SetIter<'_, T> => Interval<T>, |(interval, ())| interval);

impl<T: Domain + fmt::Debug> fmt::Debug for SetIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<'a, T: Domain> IntoIterator for &'a IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIter<'a, T>;

    fn into_iter(self) -> SetIter<'a, T> {
        SetIter(self.0.iter())
    }
}

/// The iterator that takes the intervals out of an [`IntervalSet`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SetIntoIter<T: Domain>(vec::IntoIter<Interval<T>>);

forward!([T: Domain] SetIntoIter<T> => Interval<T>);

impl<T: Domain> IntoIterator for IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIntoIter<T>;

    fn into_iter(self) -> SetIntoIter<T> {
        SetIntoIter(Vec::from_iter(&self).into_iter())
    }
}
