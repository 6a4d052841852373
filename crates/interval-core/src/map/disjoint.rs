//! Building a map from rows that must not overlap.

use alloc::vec::Vec;

use super::IntervalMap;
use crate::{domain::Domain, interval::Interval, list::order_by_start};

impl<T: Domain, V: Clone + PartialEq> IntervalMap<T, V> {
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
        let order = Vec::from_iter(order_by_start(&rows));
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
