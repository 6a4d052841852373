//! The operations on two intervals.

use core::ops::BitAnd;

use super::pieces::Pieces;
use crate::{domain::Domain, interval::Interval};

impl<T: Domain> Interval<T> {
    /// Returns the values that both hold. `a & b` does the same.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let (a, b) = (Interval::closed(5, 10), Interval::closed(1, 7));
    /// assert_eq!(a.intersection(&b), Interval::closed(5, 7));
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.with_cuts(
            other,
            #[inline(always)]
            |a, b| Self::from_cuts(a.intersection(b)),
            Self::empty,
        )
    }

    /// Returns the smallest interval that holds both, with whatever lies between them.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let (a, b) = (Interval::closed(1, 5), Interval::closed(7, 10));
    /// assert_eq!(a.span(&b), Interval::closed(1, 10));
    /// ```
    #[inline]
    #[must_use]
    pub fn span(&self, other: &Self) -> Self {
        self.with_cuts(
            other,
            #[inline(always)]
            |a, b| Self::from_cuts(a.span(b)),
            || self.or(other),
        )
    }

    /// Returns the values that either holds if they are one interval, **and `∅` if they are not**.
    ///
    /// To tell that case from two empty operands, use [`checked_union`](Self::checked_union). To
    /// keep both operands, use [`group`](crate::group) or an [`IntervalSet`](crate::IntervalSet).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let b = Interval::closed(6, 10);
    /// assert_eq!(Interval::closed(1, 5).union(&b), Interval::closed(1, 10));
    /// assert!(Interval::closed(1, 4).union(&b).is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.with_cuts(
            other,
            #[inline(always)]
            |a, b| if a.merges(b) { Self::from_cuts(a.span(b)) } else { Self::empty() },
            || self.or(other),
        )
    }

    /// Returns the values that either holds, or `None` if they are not one interval.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(1, 4).checked_union(&Interval::closed(6, 10)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_union(&self, other: &Self) -> Option<Self> {
        self.merges(other).then(|| self.span(other))
    }

    /// Returns the values between the two, which is `∅` if they [merge](Self::merges).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(1, 4).gap(&Interval::closed(7, 10)), Interval::closed(5, 6));
    /// assert_eq!(Interval::open(0.0, 1.0).gap(&Interval::open(1.0, 2.0)), Interval::point(1.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn gap(&self, other: &Self) -> Self {
        self.with_cuts(
            other,
            #[inline(always)]
            |a, b| Self::from_cuts(a.gap(b)),
            Self::empty,
        )
    }

    /// Returns what this holds outside `other`, as one interval.
    ///
    /// # Errors
    ///
    /// Fails if the cut goes through the middle, that is, if this
    /// [strictly contains](Self::strictly_contains) `other`. [`difference`](Self::difference)
    /// never fails.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::{Interval, MinusError};
    /// let a = Interval::closed(1, 10);
    /// assert_eq!(a.minus(&Interval::closed(5, 15)), Ok(Interval::closed(1, 4)));
    /// assert_eq!(a.minus(&Interval::closed(5, 6)), Err(MinusError));
    /// ```
    #[inline]
    pub fn minus(&self, other: &Self) -> Result<Self, MinusError> {
        match &*self.difference(other) {
            [] => Ok(Self::empty()),
            [piece] => Ok(piece.clone()),
            _ => Err(MinusError),
        }
    }

    /// Returns what this holds outside `other`, in up to two pieces.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let rest = Interval::closed(1, 15).difference(&Interval::closed(5, 10));
    /// assert_eq!(rest, [Interval::closed(1, 4), Interval::closed(11, 15)]);
    /// ```
    #[inline]
    #[must_use]
    pub fn difference(&self, other: &Self) -> Pieces<T> {
        if self.is_disjoint(other) {
            return Pieces::new(self.clone(), Self::empty());
        }
        self.around(other)
    }

    /// Returns what exactly one of the two holds, in up to two pieces.
    ///
    /// Adjacent operands come back as they are, not merged.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let either = Interval::closed(1, 5).symmetric_difference(&Interval::closed(3, 7));
    /// assert_eq!(either, [Interval::closed(1, 2), Interval::closed(6, 7)]);
    /// ```
    #[inline]
    #[must_use]
    pub fn symmetric_difference(&self, other: &Self) -> Pieces<T> {
        let shared = self.intersection(other);
        if shared.is_empty() {
            return Pieces::new(Ord::min(self, other).clone(), Ord::max(self, other).clone());
        }
        self.span(other).around(&shared)
    }

    /// The first of the two that is not empty.
    #[inline]
    fn or(&self, other: &Self) -> Self {
        self.non_empty().or(other.non_empty()).cloned().unwrap_or_default()
    }

    /// The parts of this on each side of `hole`, which intersects it.
    #[inline]
    fn around(&self, hole: &Self) -> Pieces<T> {
        Pieces::new(
            Self::between(self.lower_cut().cloned(), hole.lower_cut().cloned()),
            Self::between(hole.upper_cut().cloned(), self.upper_cut().cloned()),
        )
    }
}

macro_rules! intersection_operators {
    ($($left:ty, $right:ty;)*) => {$(
        impl<T: Domain> BitAnd<$right> for $left {
            type Output = Interval<T>;

            #[inline]
            fn bitand(self, other: $right) -> Interval<T> {
                self.intersection(&other)
            }
        }
    )*};
}

intersection_operators! {
    Interval<T>, Interval<T>;
    Interval<T>, &Interval<T>;
    &Interval<T>, Interval<T>;
    &Interval<T>, &Interval<T>;
}

/// [`Interval::minus`] would leave two pieces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the subtraction leaves two pieces, one on each side; use `difference` to get both")]
pub struct MinusError;
