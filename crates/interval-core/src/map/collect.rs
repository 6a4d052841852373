//! Building a map from rows, of which the latest wins.

use alloc::{collections::BinaryHeap, vec::Vec};

use super::IntervalMap;
use crate::{Domain, Interval, cut::Cut, store::Builder, tuning};

/// The same as inserting the rows in order, and faster.
impl<T: Domain, V: Clone + PartialEq> FromIterator<(Interval<T>, V)> for IntervalMap<T, V> {
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(rows: I) -> Self {
        let rows = Vec::from_iter(rows);
        let mut sweep =
            Sweep { built: Builder::new(), begun: BinaryHeap::new(), reached: Cut::BelowAll };
        let (mut order, mut batch) = (tuning::order(&rows, |(it, _)| it.lower_cut()), Vec::new());
        while order.len() > 0 {
            // This short loop brings many rows into the cache at once.
            batch.extend(order.by_ref().take(256).filter(|&number| !rows[number].0.is_empty()));
            batch.drain(..).for_each(|number| sweep.begin(&rows, number));
        }
        sweep.finish_before(&rows, Cut::AboveAll);
        Self(sweep.built.finish())
    }
}

impl<T: Domain, V: Clone + PartialEq, const N: usize> From<[(Interval<T>, V); N]>
    for IntervalMap<T, V>
{
    fn from(rows: [(Interval<T>, V); N]) -> Self {
        Self::from_iter(rows)
    }
}

/// Passes over the rows in the order in which they begin.
struct Sweep<'a, T, V> {
    built: Builder<T, V>,
    /// The numbers of the rows that have begun. The highest has not ended, and is the one to show.
    begun: BinaryHeap<usize>,
    /// All below this is built.
    reached: Cut<&'a T>,
}

impl<'a, T: Domain, V: Clone + PartialEq> Sweep<'a, T, V> {
    #[inline]
    fn begin(&mut self, rows: &'a [(Interval<T>, V)], number: usize) {
        let (lower, upper) = (rows[number].0.lower_cut(), rows[number].0.upper_cut());
        self.finish_before(rows, lower);
        match self.begun.peek() {
            Some(&shown) if shown > number && upper <= rows[shown].0.upper_cut() => return,
            Some(&shown) if shown > number => {}
            Some(&shown) => self.show(&rows[shown].1, lower),
            None => self.reached = lower,
        }
        self.begun.push(number);
    }

    /// Builds the rest of each row that shows and ends at or below `limit`.
    #[inline]
    fn finish_before(&mut self, rows: &'a [(Interval<T>, V)], limit: Cut<&T>) {
        while let Some((interval, value)) = self.begun.peek().map(|&shown| &rows[shown])
            && !limit.precedes(interval.upper_cut())
        {
            self.show(value, interval.upper_cut());
            self.begun.pop();
        }
    }

    #[inline]
    fn show(&mut self, value: &V, until: Cut<&'a T>) {
        if self.reached.precedes(until) {
            self.built.push_cuts(self.reached, until, value.clone());
            self.reached = until;
        } else if until.is_bottom() {
            // The row that takes over says how the edge is spelt.
            self.reached = until;
        }
    }
}

impl<T: Domain, V: Clone + PartialEq> Extend<(Interval<T>, V)> for IntervalMap<T, V> {
    fn extend<I: IntoIterator<Item = (Interval<T>, V)>>(&mut self, rows: I) {
        let added = Self::from_iter(rows);
        if self.is_empty() {
            *self = added;
        } else {
            added.into_iter().for_each(|(interval, value)| self.insert(interval, value));
        }
    }
}
