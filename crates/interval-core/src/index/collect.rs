//! Building an index.

use alloc::vec::Vec;
use core::mem;

use super::{
    IntervalIndex,
    checkpoints::{Checkpoints, Ranked},
    ends::SortedEnds,
};
use crate::{Domain, Interval, cut::Cut, tuning::order};

impl<T: Domain, V> FromIterator<(Interval<T>, V)> for IntervalIndex<T, V> {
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
        let (mut intervals, mut rows) =
            (Vec::with_capacity(input.len()), Vec::with_capacity(input.len()));
        for index in by_start {
            let (interval, value) = mem::take(&mut input[index]);
            intervals.push(interval);
            rows.extend(value.map(|item| Ranked { rank: u32::MAX, item }));
        }
        drop(input);
        intervals.truncate(intervals.partition_point(|interval| !interval.is_empty()));

        let by_rank: Vec<_> =
            order(&intervals, Interval::upper_cut).map(|row| row as u32).collect();
        by_rank.iter().zip(0..).for_each(|(&row, rank)| rows[row as usize].rank = rank);
        Self {
            lowers: SortedEnds::new(intervals.iter().map(Interval::lower_cut)),
            uppers: SortedEnds::new(by_rank.iter().map(|&row| intervals[row as usize].upper_cut())),
            checkpoints: Checkpoints::new(&rows, &by_rank),
            rows,
        }
    }
}
