//! Moving the ends of an interval.

use super::amount::{Amount, Motion};
use crate::{domain::Domain, interval::Interval};

/// These leave an empty interval empty and an unbounded end unbounded, and give `∅` for NaN. Only a
/// `Time` with no upper end is shifted as if it ended at 24:00.
impl<T: Domain> Interval<T> {
    /// Moves both ends by `amount`, and drops what would leave the domain.
    ///
    /// A `Span` keeps whole months whole. Where it would make the ends meet or cross, the result
    /// starts at the moved lower end and keeps its length. Since months differ in length, two
    /// intervals that were disjoint, or one inside the other, may not be so a month later.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(200_u8, 250).shift(30), Interval::closed(230, 255));
    /// assert_eq!(Interval::open(1.0, 2.0).shift(-0.5), Interval::open(0.5, 1.5));
    /// ```
    #[doc(alias("translate", "offset"))]
    #[must_use]
    pub fn shift(&self, amount: impl Amount<T>) -> Self {
        self.moved(&amount, Motion::SHIFT)
    }

    /// Moves both ends outwards, as far as the domain goes, or inwards for a negative amount.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(200_u8, 250).pad(30), Interval::closed(170, 255));
    /// assert!(Interval::closed(200_u8, 250).pad(-30).is_empty());
    /// ```
    #[doc(alias("slop", "buffer", "expand", "shrink"))]
    #[must_use]
    pub fn pad(&self, amount: impl Amount<T>) -> Self {
        self.moved(&amount, Motion::PAD)
    }

    /// Like [`pad`](Self::pad), for the lower end only.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(3_u8, 5).pad_left(10), Interval::closed(0, 5));
    /// ```
    #[must_use]
    pub fn pad_left(&self, amount: impl Amount<T>) -> Self {
        self.moved(&amount, Motion { upper: 0, ..Motion::PAD })
    }

    /// Like [`pad`](Self::pad), for the upper end only.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::from(0.0..1.0).pad_right(0.25), Interval::from(0.0..1.25));
    /// ```
    #[must_use]
    pub fn pad_right(&self, amount: impl Amount<T>) -> Self {
        self.moved(&amount, Motion { lower: 0, ..Motion::PAD })
    }

    pub(crate) fn moved<A: Amount<T>>(&self, amount: &A, motion: Motion) -> Self {
        if self.is_empty() || amount.amount_sign().is_none() {
            return Self::empty();
        }
        (A::RULES.move_ends)(amount, self, motion)
    }
}
