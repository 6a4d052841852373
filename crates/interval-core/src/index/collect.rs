//! Building an index.

use alloc::vec::Vec;

use super::{IntervalIndex, checkpoints::Checkpoints, ends::SortedEnds};
use crate::{domain::Domain, interval::Interval, list::sorted_by_start, tuning::order};

impl<T: Domain, V> IntervalIndex<T, V> {
    /// Like `collect`, from rows with the ranges of the standard library or anything else that
    /// converts to an interval.
    ///
    /// It takes O(n log n) time.
    ///
    /// # Panics
    ///
    /// Panics if there are more than `u32::MAX` rows.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::IntervalIndex;
    /// let rooms = IntervalIndex::from_ranges([(0..5, "a"), (3..9, "b")]);
    /// assert_eq!([4, 5].map(|place| rooms.containing(&place).count()), [2, 1]);
    /// ```
    #[must_use]
    pub fn from_ranges(rows: impl IntoIterator<Item = (impl Into<Interval<T>>, V)>) -> Self {
        rows.into_iter().map(|(range, value)| (range.into(), value)).collect()
    }
}

impl<T: Domain, V> FromIterator<(Interval<T>, V)> for IntervalIndex<T, V> {
    /// It takes O(n log n) time.
    ///
    /// # Panics
    ///
    /// Panics if there are more than `u32::MAX` rows.
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(rows: I) -> Self {
        let rows = sorted_by_start(rows);
        assert!(u32::try_from(rows.len()).is_ok(), "an index holds at most `u32::MAX` rows");

        let findable = &rows[..rows.partition_point(|row| !row.0.is_empty())];
        let by_rank =
            Vec::from_iter(order(findable, |row| row.0.upper_cut()).map(|row| row as u32));
        Self {
            lowers: SortedEnds::new(findable.iter().map(|row| row.0.lower_cut())),
            uppers: SortedEnds::new(
                by_rank.iter().map(|&row| findable[row as usize].0.upper_cut()),
            ),
            checkpoints: Checkpoints::new(&by_rank),
            by_rank,
            rows,
        }
    }
}

impl<T: Domain, V, const N: usize> From<[(Interval<T>, V); N]> for IntervalIndex<T, V> {
    fn from(rows: [(Interval<T>, V); N]) -> Self {
        Self::from_iter(rows)
    }
}
