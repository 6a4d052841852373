//! The algebra of two intervals that are known not to be empty, on borrowed cuts.

use crate::{cut::Cut, domain::Domain};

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
    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        !self.lower.precedes(self.upper)
    }

    #[inline]
    pub(crate) fn intersects(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn merges(self, other: Self) -> bool {
        self.gap(other).is_empty()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn intersection(self, other: Self) -> Self {
        Self { lower: self.lower.max(other.lower), upper: self.upper.min(other.upper) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn gap(self, other: Self) -> Self {
        let shared = self.intersection(other);
        Self { lower: shared.upper, upper: shared.lower }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn span(self, other: Self) -> Self {
        Self { lower: self.lower.min(other.lower), upper: self.upper.max(other.upper) }
    }
}
