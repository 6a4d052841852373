//! The iterators of a set.

use alloc::vec::{self, Vec};
use core::{fmt, iter::FusedIterator};

use super::IntervalSet;
use crate::{Domain, Interval, store::Entries};

/// The iterator of [`IntervalSet::iter`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct SetIter<'a, T> {
    entries: Entries<'a, T, ()>,
    len: usize,
}

impl<T: Domain> Iterator for SetIter<'_, T> {
    type Item = Interval<T>;

    #[inline]
    fn next(&mut self) -> Option<Interval<T>> {
        self.len = self.len.checked_sub(1)?;
        Some(self.entries.next()?.0)
    }

    fn last(mut self) -> Option<Interval<T>> {
        self.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<T: Domain> DoubleEndedIterator for SetIter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Interval<T>> {
        self.len = self.len.checked_sub(1)?;
        Some(self.entries.next_back()?.0)
    }
}

impl<T: Domain> ExactSizeIterator for SetIter<'_, T> {}

impl<T: Domain> FusedIterator for SetIter<'_, T> {}

impl<T: Domain + fmt::Debug> fmt::Debug for SetIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<'a, T: Domain> IntoIterator for &'a IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIter<'a, T>;

    fn into_iter(self) -> SetIter<'a, T> {
        SetIter { entries: self.0.iter(), len: self.len() }
    }
}

/// The iterator that takes the intervals out of an [`IntervalSet`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SetIntoIter<T: Domain>(vec::IntoIter<Interval<T>>);

crate::iterate::forward!([T: Domain] SetIntoIter<T> => Interval<T>);

impl<T: Domain> IntoIterator for IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIntoIter<T>;

    fn into_iter(self) -> SetIntoIter<T> {
        SetIntoIter(Vec::from_iter(&self).into_iter())
    }
}
