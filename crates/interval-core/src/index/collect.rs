//! Building an index.

use alloc::vec::Vec;

use super::{IntervalIndex, checkpoints::Checkpoints, ends::SortedEnds};
use crate::{domain::Domain, interval::Interval, list::sorted_by_start, tuning::order};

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
