//! Moving the ends of an interval.

use core::{
    cmp::Ordering,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

use super::amount::{Amount, move_end};
use crate::{Domain, Interval, cut::Cut};

/// These leave an empty interval empty and an unbounded end unbounded, and give `∅` for NaN. Only a
/// `Time` with no upper end is shifted as if it ended at 24:00.
impl<T: Domain> Interval<T> {
    /// Moves both ends by `amount`, and drops what would leave the domain.
    ///
    /// A `Span` keeps whole months whole. Where it would make the ends meet or cross, the result
    /// starts at the moved lower end and keeps its length.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(200_u8, 250).shift(30), Interval::closed(230, 255));
    /// assert_eq!(Interval::open(1.0, 2.0).shift(-0.5), Interval::open(0.5, 1.5));
    /// ```
    #[doc(alias("translate", "offset"))]
    #[must_use]
    pub fn shift(&self, amount: impl Amount<T>) -> Self {
        self.shifted(&amount)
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
        self.padded(&amount, true, true)
    }

    /// Like [`pad`](Self::pad), for the lower end only.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(3_u8, 5).pad_left(10), Interval::closed(0, 5));
    /// ```
    #[must_use]
    pub fn pad_left(&self, amount: impl Amount<T>) -> Self {
        self.padded(&amount, true, false)
    }

    /// Like [`pad`](Self::pad), for the upper end only.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::from(0.0..1.0).pad_right(0.25), Interval::from(0.0..1.25));
    /// ```
    #[must_use]
    pub fn pad_right(&self, amount: impl Amount<T>) -> Self {
        self.padded(&amount, false, true)
    }

    pub(crate) fn shifted(&self, amount: &impl Amount<T>) -> Self {
        let (Some((lower, _)), Some(sign)) = (self.bounds(), amount.amount_sign()) else {
            return Self::empty();
        };
        let (lower, mut upper) = (move_end(amount, lower, 1), amount.move_upper_end(self, 1));
        if let (Some(x), Some(y)) = (self.lower(), self.upper())
            && let Some(Included(new_x) | Excluded(new_x)) = &lower
            && let Some(end @ (Included(new_y) | Excluded(new_y))) = &upper
        {
            let Some(settled) = amount.settle_upper_end([x, y], [new_x, new_y]) else {
                return Self::from_moved((lower, sign), (None, Ordering::Greater));
            };
            upper = Some(end.as_ref().map(|_| settled));
        }
        Self::from_moved((lower, sign), (upper, sign))
    }

    pub(crate) fn padded(&self, amount: &impl Amount<T>, left: bool, right: bool) -> Self {
        let (Some((lower, upper)), Some(sign)) = (self.bounds(), amount.amount_sign()) else {
            return Self::empty();
        };
        let lower = if left { move_end(amount, lower, -1) } else { Some(lower.cloned()) };
        let moves = right && !matches!(upper, Unbounded);
        let upper = if moves { amount.move_upper_end(self, 1) } else { Some(upper.cloned()) };
        Self::from_moved((lower, sign.reverse()), (upper, sign))
    }

    /// Takes each end with the way that it has moved. `None` has left the type on that side.
    fn from_moved(
        lower: (Option<Bound<T>>, Ordering),
        upper: (Option<Bound<T>>, Ordering),
    ) -> Self {
        let lower = lower.0.map_or_else(|| lower.1.is_lt().then(Cut::bottom), Cut::lower);
        let upper = upper.0.map_or_else(|| upper.1.is_gt().then(Cut::top), Cut::upper);
        let interval = lower.zip(upper).map(|(lower, upper)| Self::between(lower, upper));
        interval.filter(|it| !it.is_empty()).unwrap_or_default()
    }
}
