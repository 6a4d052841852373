//! Many intervals, split a batch at a time so that their pieces are never all in memory.

use std::ops::Bound;

use interval_core::{Domain, Interval, split_count};

use super::{MOST_SINGLY, breaks, ruler};

pub(crate) struct Crowd<T> {
    /// How many there were, the empty ones included.
    pub(crate) len: usize,
    pub(super) first_end: Option<T>,
    /// None is empty.
    pub(crate) sorted: Vec<Interval<T>>,
}

/// What one pass over the pieces of a crowd finds.
pub(crate) struct Survey<T> {
    pub(crate) pieces: usize,
    /// The first of them, each with its depth. They are all there if they are few.
    pub(crate) first: Vec<(Interval<T>, usize)>,
    /// The outermost pieces, and any that dwarf the rest.
    pub(super) landmarks: Vec<Interval<T>>,
}

impl<T: Domain> Crowd<T> {
    pub(crate) fn new(mut intervals: Vec<Interval<T>>) -> Self {
        let (len, first_end) =
            (intervals.len(), intervals.iter().flat_map(ruler::ends).next().cloned());
        intervals.retain(|it| !it.is_empty());
        // Comparing the values first is quicker, and settles most.
        intervals.sort_unstable_by(|a, b| match a.lower().partial_cmp(&b.lower()) {
            Some(order) if order.is_ne() => order,
            _ => a.cmp(b),
        });
        Self { len, first_end, sorted: intervals }
    }

    /// How many begin inside `interval`.
    pub(crate) fn beginning_in(&self, interval: &Interval<T>) -> usize {
        let until = |edge: &Interval<T>| self.sorted.partition_point(|it| !edge.is_before(it));
        let Some((lower, _)) = interval.bounds() else { return 0 };
        let from = Interval::new(lower.cloned(), Bound::Unbounded);
        until(interval) - self.sorted.partition_point(|it| from.span(it) != from)
    }

    /// Visits the pieces of `split_count`, in order.
    pub(super) fn for_each_piece(&self, mut visit: impl FnMut(Interval<T>, usize)) {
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
            let pieces = split_count(live.iter().chain(after.first())).into_iter();
            pieces
                .take_while(|(piece, _)| !piece.intersects(&later))
                .for_each(|(piece, depth)| visit(piece, depth));
            live.retain_mut(|it| {
                *it = it.intersection(&later);
                !it.is_empty()
            });
            rest = after;
        }
    }

    pub(crate) fn survey(&self) -> Survey<T> {
        let (mut pieces, mut first, mut last) = (0, Vec::new(), None);
        let mut longest = breaks::Longest::default();
        self.for_each_piece(|piece, depth| {
            pieces += 1;
            if first.len() <= MOST_SINGLY {
                first.push((piece.clone(), depth));
            }
            if let [Some(from), Some(to)] = ruler::spots(&piece) {
                longest.add(ruler::distance(&from, &to), || piece.clone());
            }
            last = Some(piece);
        });
        let mut landmarks = longest.dwarfing();
        landmarks.extend(first.first().map(|it| it.0.clone()).into_iter().chain(last));
        Survey { pieces, first, landmarks }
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
        Crowd::new(intervals.clone()).for_each_piece(|piece, depth| pieces.push((piece, depth)));
        assert!(pieces == split_count(intervals));
    }
}
