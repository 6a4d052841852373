//! Many intervals, split a batch at a time so that their pieces are never all in memory.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval, split_count};

use super::{
    breaks::Longest,
    exact::ExactData,
    name::Name,
    stops::{self, Stop},
};
use crate::sides::Sides;

/// The data of a strip.
pub(crate) struct Summary<T> {
    pub(super) data: ExactData,
    pub(super) first_end: Option<T>,
    /// The intervals in order, without the empty ones.
    pub(crate) sorted: Vec<Interval<T>>,
    /// How many pieces they split into.
    pub(crate) pieces: usize,
    /// Intervals whose ends must be stops: the outermost pieces, and any that dwarf the rest.
    pub(super) landmarks: Vec<Interval<T>>,
}

impl<T: Domain> Summary<T> {
    /// There is a name for each interval, or none at all.
    pub(crate) fn new(intervals: Vec<Interval<T>>, names: &[Name]) -> Self
    where
        T: Display,
    {
        Self::with_milestones(intervals, names, &[])
    }

    /// The points at the indices of the `milestones` are part of the data, but cover no discrete value.
    pub(crate) fn with_milestones(
        mut intervals: Vec<Interval<T>>,
        names: &[Name],
        milestones: &[usize],
    ) -> Self
    where
        T: Display,
    {
        let data = ExactData::new(&intervals, names);
        if T::STEPS.is_some() {
            for &index in milestones {
                intervals[index] = Interval::empty();
            }
        }
        let first_end = stops::first_end(&intervals).cloned();
        intervals.retain(|interval| !interval.is_empty());
        // Comparing the values first is quicker, and settles most.
        intervals.sort_unstable_by(|a, b| match a.lower().partial_cmp(&b.lower()) {
            Some(order) if order.is_ne() => order,
            _ => a.cmp(b),
        });
        let mut summary =
            Self { data, first_end, sorted: intervals, pieces: 0, landmarks: Vec::new() };
        summary.count_pieces_and_find_landmarks();
        summary
    }

    /// How many begin inside `interval`.
    pub(crate) fn beginning_in(&self, interval: &Interval<T>) -> usize {
        let Some((lower, _)) = interval.bounds() else { return 0 };
        let onwards = Interval::new(lower.cloned(), Bound::Unbounded);
        let begin_before = self.sorted.partition_point(|other| onwards.span(other) != onwards);
        let begin_by_its_end = self.sorted.partition_point(|other| !interval.is_before(other));
        begin_by_its_end - begin_before
    }

    /// Visits the pieces of `split_count`, in order.
    pub(crate) fn for_each_piece(&self, visit: &mut dyn FnMut(Interval<T>, usize)) {
        const BATCH: usize = 1 << 15;

        let (mut live, mut rest) = (Vec::new(), &self.sorted[..]);
        while !rest.is_empty() {
            // Intervals that outlast a batch join the next, which grows with them.
            let (batch, after) = rest.split_at(rest.len().min(BATCH.max(live.len())));
            live.extend_from_slice(batch);
            let next = after.first().and_then(Interval::bounds);
            let later = next.map_or(Interval::empty(), |(lower, _)| {
                Interval::new(lower.cloned(), Bound::Unbounded)
            });
            // The next interval is split too, so that a piece ends where the next batch takes over.
            for (piece, depth) in split_count(live.iter().chain(after.first())) {
                if piece.intersects(&later) {
                    break;
                }
                visit(piece, depth);
            }
            live.retain_mut(|interval| {
                *interval = interval.intersection(&later);
                !interval.is_empty()
            });
            rest = after;
        }
    }

    fn count_pieces_and_find_landmarks(&mut self) {
        /// Values without a distance are spaced by how many others lie between them. This many
        /// samples place them to within a few pixels.
        const SAMPLES: usize = 150;

        let (mut pieces, mut first, mut last) = (0, None, None);
        let (mut longest, mut landmarks) = (Longest::default(), Vec::new());
        self.for_each_piece(&mut |piece, _| {
            pieces += 1;
            first.get_or_insert_with(|| piece.clone());
            if let Sides { left: Some(from), right: Some(to) } = Stop::around(&piece) {
                longest.add(from.distance(&to), &mut landmarks, || piece.clone());
            }
            last = Some(piece);
        });
        landmarks.truncate(longest.most_dwarfing());
        Sides::new(first, last).push_to(&mut landmarks);
        if !self.first_end.as_ref().is_some_and(stops::has_distance) {
            for index in (0..self.sorted.len()).step_by(self.sorted.len().div_ceil(SAMPLES).max(1))
            {
                landmarks.push(self.sorted[index].clone());
            }
        }
        (self.pieces, self.landmarks) = (pieces, landmarks);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_give_the_pieces_of_one_split() {
        let interval = |n: u32| match n % 20_011 {
            0 => Interval::at_least(f64::from(n)),
            1 => Interval::open(f64::from(n), f64::from(n + 40_000)),
            _ => Interval::closed(f64::from(n / 3 * 3), f64::from(n + n % 2)),
        };
        let intervals = Vec::from_iter((1..100_000).rev().map(interval));
        let mut pieces = Vec::new();
        Summary::new(intervals.clone(), &[])
            .for_each_piece(&mut |piece, depth| pieces.push((piece, depth)));
        assert!(pieces == split_count(intervals));
    }
}
