//! The yes-or-no relations.

use super::relation::Relation;
use crate::{domain::Domain, interval::Interval};

impl<T: Domain> Interval<T> {
    /// Returns whether the two share a value.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 5).intersects(&Interval::closed(5, 9)));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "overlaps")]
    pub fn intersects(&self, other: &Self) -> bool {
        self.with_cuts(other, |a, b| a.intersects(b), || false)
    }

    /// Returns whether the two share no value.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed_open(1.0, 5.0).is_disjoint(&Interval::closed(5.0, 9.0)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.intersects(other)
    }

    /// Returns whether the two touch: neither is empty, and no value is in both or between them.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 5).is_adjacent(&Interval::closed(6, 9)));
    /// assert!(!Interval::closed(1.0, 5.0).is_adjacent(&Interval::closed(6.0, 9.0)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_adjacent(&self, other: &Self) -> bool {
        matches!(self.relation(other), Some(Relation::Meets | Relation::MetBy))
    }

    /// Returns whether no value lies between the two, so that one interval holds just their values.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 5).merges(&Interval::closed(6, 9)));
    /// assert!(!Interval::closed(1, 4).merges(&Interval::closed(6, 9)));
    /// ```
    #[inline]
    #[must_use]
    pub fn merges(&self, other: &Self) -> bool {
        self.with_cuts(other, |a, b| a.merges(b), || true)
    }

    /// Returns whether `other` holds every value of this.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::at_most(5u8).is_subset(&Interval::closed(0, 9)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_subset(&self, other: &Self) -> bool {
        self.is_empty()
            || !(self.lower_cut().precedes(other.lower_cut())
                || other.upper_cut().precedes(self.upper_cut()))
    }

    /// Returns whether this holds every value of `other`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 5).is_superset(&Interval::empty()));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Returns whether this begins where `other` does, and is shorter but not empty.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 3).starts(&Interval::closed(1, 9)));
    /// ```
    #[inline]
    #[must_use]
    pub fn starts(&self, other: &Self) -> bool {
        self.relation(other) == Some(Relation::Starts)
    }

    /// Returns whether this ends where `other` does, and is shorter but not empty.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(7, 9).finishes(&Interval::closed(1, 9)));
    /// ```
    #[inline]
    #[must_use]
    pub fn finishes(&self, other: &Self) -> bool {
        self.relation(other) == Some(Relation::Finishes)
    }

    /// Returns whether `other` is not empty and this has values on both sides of it.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 9).strictly_contains(&Interval::closed(2, 8)));
    /// assert!(!Interval::closed(1, 9).strictly_contains(&Interval::closed(1, 8)));
    /// ```
    #[inline]
    #[must_use]
    pub fn strictly_contains(&self, other: &Self) -> bool {
        self.relation(other) == Some(Relation::Contains)
    }

    /// Returns whether all of this is below all of `other`, touching or not. Neither may be empty.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::from(0.0..1.0).is_before(&Interval::from(1.0..2.0)));
    /// assert!(!Interval::empty().is_before(&Interval::from(1.0..2.0)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_before(&self, other: &Self) -> bool {
        self.with_cuts(other, |a, b| !b.lower.precedes(a.upper), || false)
    }

    /// Returns whether all of this is above all of `other`, touching or not. Neither may be empty.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::at_least(5).is_after(&Interval::closed(1, 4)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_after(&self, other: &Self) -> bool {
        other.is_before(self)
    }
}
