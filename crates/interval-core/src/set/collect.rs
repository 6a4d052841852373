//! Building a set from many intervals at once.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::IntervalSet;
use crate::{domain::Domain, interval::Interval, list::group};

impl<T: Domain> IntervalSet<T> {
    /// Like `collect`, from the ranges of the standard library or anything else that converts to an
    /// interval.
    ///
    /// It takes O(n log n) time, or O(n) if the ranges are sorted.
    ///
    /// ```
    /// # use interval_core::IntervalSet;
    /// assert_eq!(IntervalSet::from_ranges([7..9, 0..5]).to_string(), "{[0, 4], [7, 8]}");
    /// ```
    #[must_use]
    pub fn from_ranges(ranges: impl IntoIterator<Item = impl Into<Interval<T>>>) -> Self {
        ranges.into_iter().map(Into::<Interval<T>>::into).collect()
    }

    #[inline]
    fn from_any(intervals: impl Iterator<Item = impl Borrow<Interval<T>>>) -> Self {
        // Grouping allocates a list, which a set of one or two has no need of.
        if intervals.size_hint().1.is_none_or(|most| most > 2) {
            return Self::from_groups(group(intervals));
        }
        let mut set = Self::new();
        intervals.for_each(|interval| set.0.paint(interval.borrow(), Some(())));
        set
    }

    /// Takes sorted intervals that are disjoint and not empty.
    pub(crate) fn from_groups(groups: impl IntoIterator<Item = Interval<T>>) -> Self {
        Self(groups.into_iter().map(|group| (group, ())).collect())
    }
}

/// It takes O(n log n) time, or O(n) if the intervals are sorted.
impl<T: Domain> FromIterator<Interval<T>> for IntervalSet<T> {
    fn from_iter<I: IntoIterator<Item = Interval<T>>>(intervals: I) -> Self {
        Self::from_any(intervals.into_iter())
    }
}

impl<'a, T: Domain> FromIterator<&'a Interval<T>> for IntervalSet<T> {
    fn from_iter<I: IntoIterator<Item = &'a Interval<T>>>(intervals: I) -> Self {
        Self::from_any(intervals.into_iter())
    }
}

/// It collects the intervals into a set, and adds that with `|=`.
impl<T: Domain> Extend<Interval<T>> for IntervalSet<T> {
    fn extend<I: IntoIterator<Item = Interval<T>>>(&mut self, intervals: I) {
        *self |= Self::from_iter(intervals);
    }
}

impl<'a, T: Domain> Extend<&'a Interval<T>> for IntervalSet<T> {
    fn extend<I: IntoIterator<Item = &'a Interval<T>>>(&mut self, intervals: I) {
        *self |= Self::from_iter(intervals);
    }
}

impl<T: Domain> From<Interval<T>> for IntervalSet<T> {
    fn from(interval: Interval<T>) -> Self {
        Self::from([interval])
    }
}

impl<T: Domain, const N: usize> From<[Interval<T>; N]> for IntervalSet<T> {
    fn from(intervals: [Interval<T>; N]) -> Self {
        Self::from_iter(intervals)
    }
}

impl<T: Domain> From<Vec<Interval<T>>> for IntervalSet<T> {
    fn from(intervals: Vec<Interval<T>>) -> Self {
        Self::from_iter(intervals)
    }
}
