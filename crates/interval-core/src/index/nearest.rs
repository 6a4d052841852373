//! The rows closest to a query that hits none.

use super::{Hits, IntervalIndex};
use crate::{Domain, Interval, Measure, cut::Cut, tuning::first_not};

impl<T: Domain, V> IntervalIndex<T, V> {
    /// Iterates over the rows that intersect `interval`, or if none does, over all those on either
    /// side with the shortest gap to it.
    ///
    /// A row that touches the query has a gap of zero. An empty query has no nearest row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(Interval::closed(0, 3), 'a'), (Interval::closed(9, 12), 'b')]);
    /// let nearest = |at| index.nearest(&Interval::point(at)).map(|(_, name)| name).collect::<String>();
    /// assert_eq!([nearest(5), nearest(6), nearest(10)], ["a", "ab", "b"]);
    /// ```
    #[doc(alias = "closest")]
    pub fn nearest<L>(&self, interval: &Interval<T>) -> Hits<'_, T, V>
    where
        T: Measure<Length = L>,
    {
        match self.ended_and_begun(interval) {
            (ended, begun) if ended == begun && !interval.is_empty() => {
                Hits::new(self, widened(self, interval, ended))
            }
            _ => self.overlapping(interval),
        }
    }
}

/// Widens a query that has `before` rows below it and the rest above, until it hits the nearest.
fn widened<T: Measure, V>(
    index: &IntervalIndex<T, V>,
    query: &Interval<T>,
    before: usize,
) -> Interval<T> {
    // A gap too long to have a length is longer than any that has one.
    let size = |gap: Interval<T>| {
        let length = gap.length();
        (length.is_none(), length)
    };
    let (lower, upper) = query.clone().into_cuts();
    let below = |rank| Some(size(Interval::between(index.uppers.get(rank)?, lower.clone())));
    let above = |row| Some(size(Interval::between(upper.clone(), index.lowers.get(row)?)));

    let closest = before.checked_sub(1).and_then(below).into_iter().chain(above(before));
    let shortest = closest.reduce(|a, b| if b < a { b } else { a });
    let ended = before - leading(before, |n| below(before - 1 - n) <= shortest);
    let begun = before + leading(index.lowers.len() - before, |n| above(before + n) <= shortest);
    Interval::between(
        ended.checked_sub(1).and_then(|rank| index.uppers.get(rank)).unwrap_or(Cut::BelowAll),
        index.lowers.get(begun).unwrap_or(Cut::AboveAll),
    )
}

/// How many of `0..len` pass a test that a run from the start passes. A short run is found soonest.
fn leading(len: usize, passes: impl Fn(usize) -> bool) -> usize {
    let mut limit = 0;
    while limit < len && passes(limit) {
        limit = 2 * limit + 1;
    }
    first_not(limit.div_ceil(2)..limit.min(len), passes)
}
