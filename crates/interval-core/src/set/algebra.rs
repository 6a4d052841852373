//! The Boolean algebra of sets.

use super::IntervalSet;
use crate::{domain::Domain, store::Builder};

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
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let (few, many) = if self.len() < other.len() { (self, other) } else { (other, self) };
        if !many.dwarfs(few.len()) {
            return self.combine(other, |a, b| a & b);
        }
        let mut shared = Builder::new();
        for probe in few {
            many.overlapping(&probe).for_each(|it| shared.push(&(it & &probe), ()));
        }
        Self(shared.finish())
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
    #[must_use]
    pub fn complement(&self) -> Self {
        self.combine(&Self::new(), |a, _| !a)
    }

    fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        Self(self.0.merge(&other.0, keep))
    }

    /// Whether a search or an edit for each of so many intervals beats one pass over this set.
    pub(super) fn dwarfs(&self, intervals: usize) -> bool {
        /// About how many intervals a pass covers in the time of one edit.
        const EDIT_COST: usize = 32;

        intervals <= self.len() / EDIT_COST || intervals == 1 && self.len() > 1
    }
}
