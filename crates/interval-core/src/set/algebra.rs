//! The Boolean algebra of sets.

use super::IntervalSet;
use crate::domain::Domain;

impl<T: Domain> IntervalSet<T> {
    /// Returns the values that either set holds. `&a | &b` does the same.
    ///
    /// It takes O(n + m) time. `|=` needs only O(log n) for each interval of a small operand.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=4, 6..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.union(&b).to_string(), "{[1, 4], [6, 9]}");
    /// ```
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a | b)
    }

    /// Returns the values that both sets hold. `&a & &b` does the same.
    ///
    /// It takes O(n + m) time. If one set is far smaller, that is O(log n) for each of its
    /// intervals, plus the result.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=6, 4..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.intersection(&b).to_string(), "{[4, 6]}");
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let (few, many) = if self.len() < other.len() { (self, other) } else { (other, self) };
        if many.dwarfs(few.len()) {
            many.search_for(few)
        } else {
            self.combine(other, |a, b| a & b)
        }
    }

    /// The intersection, by a search of this set for each interval of the other.
    #[inline(never)]
    fn search_for(&self, probes: &Self) -> Self {
        Self::from_groups(probes.iter().flat_map(|probe| self.within(&probe)))
    }

    /// Returns the values that this set holds and `other` does not. `&a - &b` does the same.
    ///
    /// It takes O(n + m) time. `-=` needs only O(log n) for each interval of a small operand.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=9, 4..=6].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.difference(&b).to_string(), "{[1, 3], [7, 9]}");
    /// ```
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        if !other.dwarfs(self.len()) {
            return self.combine(other, |a, b| a & !b);
        }
        Self::from_groups(self.iter().flat_map(|probe| other.0.gaps(&probe)))
    }

    /// Returns the values that exactly one of the sets holds. `&a ^ &b` does the same.
    ///
    /// It takes O(n + m) time. `^=` needs only an edit for each interval of a small operand.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=6, 4..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.symmetric_difference(&b).to_string(), "{[1, 3], [7, 9]}");
    /// ```
    #[must_use]
    pub fn symmetric_difference(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a ^ b)
    }

    /// Returns the values of the domain that the set does not hold. `!&a` does the same.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let low = IntervalSet::from(Interval::closed(0u8, 10));
    /// assert_eq!(low.complement().to_string(), "{[11, +∞)}");
    /// ```
    #[inline]
    #[must_use]
    pub fn complement(&self) -> Self {
        Self(self.0.complement())
    }

    fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool + Copy) -> Self {
        Self(self.0.merge(&other.0, keep))
    }

    /// Whether a search or an edit for each of so many intervals beats one pass over this set.
    #[inline]
    pub(super) fn dwarfs(&self, intervals: usize) -> bool {
        /// About how many intervals a pass covers in the time of one edit.
        const EDIT_COST: usize = 32;
        /// A pass over so few is quicker even than one search.
        const SHORT: usize = 8;

        self.len() > SHORT && intervals <= (self.len() / EDIT_COST).max(1)
    }
}
