//! The iterators of a set.

use core::fmt;

use super::IntervalSet;
use crate::{
    domain::Domain,
    interval::Interval,
    iterate::forward,
    store::{AllEntries, IntoEntries},
};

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

    #[inline]
    fn into_iter(self) -> SetIter<'a, T> {
        SetIter(self.0.iter())
    }
}

/// The iterator that takes the intervals out of an [`IntervalSet`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct SetIntoIter<T: Domain>(IntoEntries<T, ()>);

forward!([T: Domain] SetIntoIter<T> => Interval<T>, |(interval, ())| interval);

impl<T: Domain + fmt::Debug> fmt::Debug for SetIntoIter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.remaining().map(|(interval, ())| interval)).finish()
    }
}

/// It is lazy, takes O(1) time for each item, and frees memory as it goes.
impl<T: Domain> IntoIterator for IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIntoIter<T>;

    fn into_iter(self) -> SetIntoIter<T> {
        SetIntoIter(IntoEntries::new(self.0))
    }
}
