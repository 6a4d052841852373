//! Building an index.

use alloc::vec::Vec;
use core::mem;

use super::{IntervalIndex, checkpoints::Checkpoints, ends::SortedEnds};
use crate::{Domain, Interval, cut::Cut, tuning::order};

impl<T: Domain, V> FromIterator<(Interval<T>, V)> for IntervalIndex<T, V> {
    /// It takes O(n log n) time.
    ///
    /// # Panics
    ///
    /// Panics if there are more than `u32::MAX` rows.
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(rows: I) -> Self {
        let mut input: Vec<_> =
            rows.into_iter().map(|(interval, it)| (interval, Some(it))).collect();
        assert!(u32::try_from(input.len()).is_ok(), "an index holds at most `u32::MAX` rows");

        let by_start = order(&input, |(interval, _)| match interval.lower_cut() {
            _ if interval.is_empty() => Cut::AboveAll,
            cut if cut.is_bottom() => Cut::BelowAll,
            cut => cut,
        });
        let mut rows = Vec::with_capacity(input.len());
        by_start.for_each(|index| {
            let (interval, value) = &mut input[index];
            let value = value.take().expect("an order has each index once");
            rows.push((mem::take(interval), value));
        });
        drop(input);

        let findable = &rows[..rows.partition_point(|row| !row.0.is_empty())];
        let by_rank =
            Vec::from_iter(order(findable, |row| row.0.upper_cut()).map(|row| row as u32));
        Self {
            lowers: SortedEnds::new(findable.iter().map(|row| row.0.lower_cut())),
            uppers: SortedEnds::new(
                by_rank.iter().map(|&row| findable[row as usize].0.upper_cut()),
            ),
            checkpoints: Checkpoints::new(&by_rank),
            rows,
        }
    }
}

impl<T: Domain, V, const N: usize> From<[(Interval<T>, V); N]> for IntervalIndex<T, V> {
    fn from(rows: [(Interval<T>, V); N]) -> Self {
        Self::from_iter(rows)
    }
}
