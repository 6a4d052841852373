//! Building a tree from many rows at once.

use alloc::vec::Vec;
use core::mem;

use super::{
    IntervalTree,
    node::{Node, TreeRow},
};
use crate::{domain::Domain, interval::Interval, tuning::sorted_by_start};

impl<T: Domain, V> IntervalTree<T, V> {
    /// Like `collect`, from rows with the ranges of the standard library or anything else that
    /// converts to an interval.
    ///
    /// It takes O(n log n) time.
    ///
    /// ```
    /// # use interval_core::IntervalTree;
    /// let rooms = IntervalTree::from_ranges([(0..5, "a"), (3..9, "b")]);
    /// assert_eq!([4, 5].map(|place| rooms.containing(&place).count()), [2, 1]);
    /// ```
    #[must_use]
    pub fn from_ranges(rows: impl IntoIterator<Item = (impl Into<Interval<T>>, V)>) -> Self {
        rows.into_iter().map(|(range, value)| (range.into(), value)).collect()
    }

    /// Takes rows in the order of [`iter`](Self::iter).
    fn from_sorted(mut rows: Vec<TreeRow<T, V>>) -> Self {
        let len = rows.len();
        let empty_rows = rows.drain(..rows.partition_point(|row| row.0.is_empty())).collect();
        Self { empty_rows, root: Node::from_sorted(rows), len }
    }

    /// Keeps only the rows for which `keep` is true. It sees each once, in order, and may change
    /// the value.
    ///
    /// It takes O(n) time. If `keep` panics, the tree has all the rows that were not yet refused.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let mut bookings = IntervalTree::from([(Interval::from(9..11), 'a'), (Interval::from(14..15), 'b')]);
    /// bookings.retain(|when, _| when.intersects(&Interval::at_least(12)));
    /// assert_eq!(format!("{bookings:?}"), "[([14, 14], 'b')]");
    /// ```
    pub fn retain(&mut self, mut keep: impl FnMut(&Interval<T>, &mut V) -> bool) {
        /// Builds the tree again when it is dropped, whether `keep` has returned or panicked.
        struct Dismantled<'a, T: Domain, V> {
            tree: &'a mut IntervalTree<T, V>,
            rows: Vec<TreeRow<T, V>>,
        }

        impl<T: Domain, V> Drop for Dismantled<'_, T, V> {
            fn drop(&mut self) {
                *self.tree = IntervalTree::from_sorted(mem::take(&mut self.rows));
            }
        }

        let mut dismantled = Dismantled { rows: Vec::from_iter(mem::take(self)), tree: self };
        dismantled.rows.retain_mut(|(interval, value)| keep(interval, value));
    }
}

/// The same as inserting the rows in order, and faster. It takes O(n log n) time.
impl<T: Domain, V> FromIterator<(Interval<T>, V)> for IntervalTree<T, V> {
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(rows: I) -> Self {
        let mut rows = sorted_by_start(rows);
        let findable = rows.partition_point(|row| !row.0.is_empty());
        let begin_alike =
            |a: &TreeRow<T, V>, b: &TreeRow<T, V>| !a.0.lower_cut().precedes(b.0.lower_cut());
        for ties in rows[..findable].chunk_by_mut(begin_alike) {
            ties.sort_by(|a, b| a.0.cmp(&b.0));
        }
        // The empty rows have come last, and here they are first.
        rows.rotate_left(findable);
        Self::from_sorted(rows)
    }
}

impl<T: Domain, V, const N: usize> From<[(Interval<T>, V); N]> for IntervalTree<T, V> {
    fn from(rows: [(Interval<T>, V); N]) -> Self {
        Self::from_iter(rows)
    }
}

/// The same as inserting the rows in order. It takes O(log n) time for each.
impl<T: Domain, V> Extend<(Interval<T>, V)> for IntervalTree<T, V> {
    fn extend<I: IntoIterator<Item = (Interval<T>, V)>>(&mut self, rows: I) {
        if self.is_empty() {
            *self = Self::from_iter(rows);
        } else {
            rows.into_iter().for_each(|(interval, value)| self.insert(interval, value));
        }
    }
}
