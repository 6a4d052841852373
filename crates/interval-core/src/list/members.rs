//! Intervals together with the inputs that they come from.

use alloc::vec::Vec;
use core::{fmt, iter::FusedIterator, ops::Range};

use crate::{domain::Domain, interval::Interval};

/// Sorted intervals, each with the ascending indices of its members among the inputs.
///
/// [`group_find`](crate::group_find) and [`split_find`](crate::split_find) return it.
///
/// # Example
///
/// ```
/// use interval_core::{Interval, split_find};
///
/// let pieces = split_find([Interval::closed(0, 20), Interval::closed(10, 30)]);
/// assert_eq!(format!("{pieces:?}"), "{[0, 9]: [0], [10, 20]: [0, 1], [21, 30]: [1]}");
/// ```
#[derive(Clone)]
pub struct Members<T> {
    intervals: Vec<Interval<T>>,
    /// Where the members of each interval start in `indices`.
    starts: Vec<usize>,
    indices: Vec<usize>,
}

impl<T> Members<T> {
    pub(super) const fn new() -> Self {
        Self { intervals: Vec::new(), starts: Vec::new(), indices: Vec::new() }
    }

    /// Takes the fields as they are, but for sorting each interval's run of `indices`.
    pub(super) fn from_runs(
        intervals: Vec<Interval<T>>,
        starts: Vec<usize>,
        indices: Vec<usize>,
    ) -> Self {
        let mut members = Self { intervals, starts, indices };
        for position in 0..members.len() {
            let run = members.run(position);
            members.indices[run].sort_unstable();
        }
        members
    }

    pub(super) fn push(&mut self, interval: Interval<T>, members: &[usize]) {
        self.intervals.push(interval);
        self.starts.push(self.indices.len());
        self.indices.extend_from_slice(members);
    }

    fn run(&self, position: usize) -> Range<usize> {
        self.starts[position]..self.starts.get(position + 1).map_or(self.indices.len(), |&end| end)
    }

    /// Returns the number of intervals.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, group_find};
    /// assert_eq!(group_find([Interval::closed(1, 5), Interval::closed(3, 9)]).len(), 1);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.intervals.len()
    }

    /// Returns whether there is no interval.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, group_find};
    /// assert!(group_find([Interval::open(1, 2)]).is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.intervals.is_empty()
    }

    /// Iterates over each interval with its members.
    ///
    /// It takes O(1) time for each interval.
    ///
    /// ```
    /// # use interval_core::{Interval, group_find};
    /// let groups = group_find([Interval::closed(1, 5), Interval::closed(3, 9)]);
    /// assert!(groups.iter().eq([(&Interval::closed(1, 9), &[0, 1][..])]));
    /// ```
    pub fn iter(&self) -> MembersIter<'_, T> {
        MembersIter { members: self, positions: 0..self.len() }
    }
}

impl<T: Domain + fmt::Debug> fmt::Debug for Members<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<T: Domain> PartialEq for Members<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<T: Domain> Eq for Members<T> {}

impl<'a, T> IntoIterator for &'a Members<T> {
    type Item = (&'a Interval<T>, &'a [usize]);
    type IntoIter = MembersIter<'a, T>;

    fn into_iter(self) -> MembersIter<'a, T> {
        self.iter()
    }
}

/// The iterator of [`Members::iter`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct MembersIter<'a, T> {
    members: &'a Members<T>,
    positions: Range<usize>,
}

impl<'a, T> MembersIter<'a, T> {
    fn entry(&self, position: usize) -> (&'a Interval<T>, &'a [usize]) {
        (&self.members.intervals[position], &self.members.indices[self.members.run(position)])
    }
}

impl<'a, T> Iterator for MembersIter<'a, T> {
    type Item = (&'a Interval<T>, &'a [usize]);

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.positions.nth(n).map(|position| self.entry(position))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl<T> DoubleEndedIterator for MembersIter<'_, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.positions.next_back().map(|position| self.entry(position))
    }
}

impl<T> ExactSizeIterator for MembersIter<'_, T> {}

impl<T> FusedIterator for MembersIter<'_, T> {}

impl<T: Domain + fmt::Debug> fmt::Debug for MembersIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.clone()).finish()
    }
}
