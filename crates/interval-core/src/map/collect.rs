//! Building a map from many rows at once.

use alloc::{collections::BinaryHeap, vec::Vec};

use super::IntervalMap;
use crate::{
    cut::Cut,
    domain::Domain,
    interval::Interval,
    store::{Builder, Store},
    tuning,
};

impl<T: Domain, V: Clone + PartialEq> IntervalMap<T, V> {
    /// Like `collect`, from rows with the ranges of the standard library or anything else that
    /// converts to an interval. Where rows overlap, the later one wins.
    ///
    /// It takes O(n log n) time.
    ///
    /// ```
    /// # use interval_core::IntervalMap;
    /// let rooms = IntervalMap::from_ranges([(0..5, "a"), (3..9, "b")]);
    /// assert_eq!(rooms.to_string(), "{[0, 2]: a, [3, 8]: b}");
    /// ```
    #[must_use]
    pub fn from_ranges(rows: impl IntoIterator<Item = (impl Into<Interval<T>>, V)>) -> Self {
        rows.into_iter().map(|(range, value)| (range.into(), value)).collect()
    }

    /// Builds a map from rows in any order, where an overlap would be a mistake in the data.
    ///
    /// Rows may touch. One with an empty interval overlaps nothing and adds nothing. It takes
    /// O(n log n) time.
    ///
    /// # Errors
    ///
    /// Fails if two rows intersect, even with equal values. The error names the lowest such pair.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let tariff = [(1..=9, 80), (20..=29, 95), (9..=19, 90)].map(|(days, price)| (days.into(), price));
    /// assert_eq!(IntervalMap::try_from_disjoint(tariff).unwrap_err().rows(), (0, 2));
    /// ```
    pub fn try_from_disjoint(
        rows: impl IntoIterator<Item = (Interval<T>, V)>,
    ) -> Result<Self, OverlapError> {
        let rows = Vec::from_iter(rows);
        // If a row intersects any that begins later, it intersects the very next.
        let order = Vec::from_iter(tuning::order_by_start(&rows));
        let mut neighbours = order.iter().zip(order.iter().skip(1));
        match neighbours.find(|&(&a, &b)| rows[a].0.intersects(&rows[b].0)) {
            Some((&a, &b)) => Err(OverlapError { earlier: a.min(b), later: a.max(b) }),
            None => Ok(Self::from_iter(rows)),
        }
    }
}

/// Two of the rows that were given to [`IntervalMap::try_from_disjoint`] intersect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the rows at index {earlier} and {later} overlap, expected one value at each place")]
pub struct OverlapError {
    earlier: usize,
    later: usize,
}

impl OverlapError {
    /// Returns the positions of the earlier and the later row in the input, counted from 0.
    #[must_use]
    pub fn rows(&self) -> (usize, usize) {
        (self.earlier, self.later)
    }
}

/// The same as inserting the rows in order, and faster. It takes O(n log n) time, and clones a value
/// only where a later row lies inside its own.
impl<T: Domain, V: Clone + PartialEq> FromIterator<(Interval<T>, V)> for IntervalMap<T, V> {
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(rows: I) -> Self {
        let rows =
            Vec::from_iter(rows.into_iter().map(|(interval, value)| (interval, Some(value))));
        let edges = Store::new().edges_after(rows.iter().map(|(at, value)| (at, value.as_ref())));
        let mut store = Sweep::run(rows);
        store.set_edges(edges);
        Self(store)
    }
}

impl<T: Domain, V: Clone + PartialEq, const N: usize> From<[(Interval<T>, V); N]>
    for IntervalMap<T, V>
{
    fn from(rows: [(Interval<T>, V); N]) -> Self {
        Self::from_iter(rows)
    }
}

/// The same as inserting the rows in order. It takes O(log n) time for each.
impl<T: Domain, V: Clone + PartialEq> Extend<(Interval<T>, V)> for IntervalMap<T, V> {
    fn extend<I: IntoIterator<Item = (Interval<T>, V)>>(&mut self, rows: I) {
        // Collecting the old entries with the new would be quicker for many rows, but would lose
        // them all if a value's `==` panicked.
        if self.is_empty() {
            *self = Self::from_iter(rows);
        } else {
            rows.into_iter().for_each(|(interval, value)| self.insert(interval, value));
        }
    }
}

/// Passes over the rows in the order in which they begin. At each place, the row that *shows* is
/// the one with the highest number among those that cover it.
struct Sweep<T, V> {
    /// A row's value is taken when it shows for the last time.
    rows: Vec<(Interval<T>, Option<V>)>,
    /// The numbers of the rows that have begun. The highest has not ended, and is the one to show.
    begun: BinaryHeap<usize>,
    built: Builder<T, V>,
    /// All below this is built.
    reached: Cut<T>,
    /// The number of the row whose value the last entry has.
    last_shown: usize,
}

impl<T: Domain, V: Clone + PartialEq> Sweep<T, V> {
    fn run(rows: Vec<(Interval<T>, Option<V>)>) -> Store<T, V> {
        let mut order = tuning::order(&rows, |(interval, _)| interval.lower_cut());
        let mut batch = Vec::new();
        let (begun, built) = (BinaryHeap::new(), Builder::new());
        let mut sweep = Self { rows, begun, built, reached: Cut::BelowAll, last_shown: 0 };
        while order.len() > 0 {
            // This short loop brings many rows into the cache at once.
            for number in order.by_ref().take(256) {
                if !sweep.rows[number].0.is_empty() {
                    batch.push(number);
                }
            }
            batch.drain(..).for_each(|number| sweep.begin(number));
        }
        sweep.finish_before(Cut::AboveAll);
        sweep.built.finish()
    }

    #[inline]
    fn upper(&self, number: usize) -> Cut<&T> {
        self.rows[number].0.upper_cut()
    }

    #[inline]
    fn begin(&mut self, number: usize) {
        let lower = self.rows[number].0.lower_cut().cloned();
        self.finish_before(lower.as_ref());
        match self.begun.peek() {
            None => self.reached = lower,
            // A later row hides this one: wholly, or until that row ends.
            Some(&shown) if shown > number && self.upper(number) <= self.upper(shown) => return,
            Some(&shown) if shown > number => {}
            // This row takes over. The one that showed can come back only if it reaches further.
            Some(&shown) => {
                let may_resume = self.upper(number).precedes(self.upper(shown));
                self.show(shown, lower, may_resume);
            }
        }
        self.begun.push(number);
    }

    /// Builds the rest of each row that shows and ends at or below `limit`.
    #[inline]
    fn finish_before(&mut self, limit: Cut<&T>) {
        while let Some(&shown) = self.begun.peek()
            && !limit.precedes(self.upper(shown))
        {
            self.show(shown, self.upper(shown).cloned(), false);
            self.begun.pop();
        }
    }

    /// Gives all up to `until` that is not built yet the value of the row `number`.
    #[inline]
    fn show(&mut self, number: usize, until: Cut<T>, may_resume: bool) {
        let (lower, upper) = (self.reached.as_ref(), until.as_ref());
        if !lower.precedes(upper) {
            return;
        }
        let slot = &mut self.rows[number].1;
        // Of equal values that join, the later row's is kept, as `insert` would have it.
        let is_older = number < self.last_shown;
        if !(is_older
            && slot.as_ref().is_some_and(|value| self.built.try_join(lower, upper, value)))
        {
            let value = if may_resume { slot.clone() } else { slot.take() };
            self.built.push_cuts(lower, upper, value.expect("a row that can show has its value"));
            self.last_shown = number;
        }
        self.reached = until;
    }
}
