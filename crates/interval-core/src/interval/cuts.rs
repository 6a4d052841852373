//! The algebra of two intervals that are known not to be empty, on borrowed cuts.

use crate::{Domain, Interval, cut::Cut};

/// Two cuts, which may be crossed.
///
/// Ties go by the written order, so `intersection` keeps a bounded end and `span` an unbounded one.
pub(crate) struct Cuts<'a, T> {
    pub(crate) lower: Cut<&'a T>,
    pub(crate) upper: Cut<&'a T>,
}

impl<T> Clone for Cuts<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Cuts<'_, T> {}

impl<T: Domain> Cuts<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_empty(self) -> bool {
        !self.lower.precedes(self.upper)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn intersects(self, other: Self) -> bool {
        !self.shared(other).is_empty()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn merges(self, other: Self) -> bool {
        self.shared(other).reversed().is_empty()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn intersection(self, other: Self) -> Interval<T> {
        self.shared(other).to_interval()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn gap(self, other: Self) -> Interval<T> {
        self.shared(other).reversed().to_interval()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn span(self, other: Self) -> Interval<T> {
        Self { lower: self.lower.min(other.lower), upper: self.upper.max(other.upper) }
            .to_interval()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn union(self, other: Self) -> Interval<T> {
        if self.merges(other) { self.span(other) } else { Interval::empty() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shared(self, other: Self) -> Self {
        Self { lower: self.lower.max(other.lower), upper: self.upper.min(other.upper) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reversed(self) -> Self {
        Self { lower: self.upper, upper: self.lower }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_interval(self) -> Interval<T> {
        Interval::between(self.lower.cloned(), self.upper.cloned())
    }
}
