//! What moves a value.

use core::{cmp::Ordering, ops::Bound};

use crate::{Domain, Interval};

/// Something that moves values of `T`, for [`shift`](Interval::shift), [`pad`](Interval::pad),
/// [`chunks`](Interval::chunks) and [`group_within`](crate::group_within).
///
/// | Domain | Amount |
/// |---|---|
/// | any [`Discrete`](crate::Discrete) type | a number of steps, of any integer type |
/// | `Date` | that, or a `Span` |
/// | `f32`, `f64`, `Decimal` | the same type |
/// | `Duration`, `SystemTime` | `Duration`, or [`Negative`](crate::Negative) of one |
/// | `Timestamp`, `ZonedDateTime`, `DateTime`, `Time` | those, `SignedDuration` or `Span` |
///
/// You need to name this trait only to move a continuous type of your own.
///
/// # Example
///
/// ```
/// use interval_core::{Amount, Domain, Interval};
/// use std::cmp::Ordering;
///
/// #[derive(Clone, Debug, PartialEq, PartialOrd)]
/// struct Celsius(f64);
///
/// impl Domain for Celsius {}
///
/// impl Amount<Celsius> for f64 {
///     fn amount_sign(&self) -> Option<Ordering> {
///         self.partial_cmp(&0.0)
///     }
///     fn move_value(&self, value: &Celsius, times: i128) -> Option<Celsius> {
///         Some(Celsius(value.0 + self * times as f64))
///     }
/// }
///
/// let comfortable = Interval::point(Celsius(20.0)).pad(1.5);
/// assert_eq!(comfortable, Interval::closed(Celsius(18.5), Celsius(21.5)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an amount by which to move `{T}`",
    label = "not an `Amount<{T}>`",
    note = "for `jiff` times, give a `Span` such as `5.minutes()`, a `SignedDuration` or a `Duration`",
    note = "for `Duration` and `SystemTime`, give a `Duration` or `interval_core::Negative(duration)`",
    note = "for floats and decimals, give the same type, such as `5.0`",
    note = "for integers, addresses and dates, give a whole number of steps; a `Date` also takes a `Span`",
    note = "for your own continuous type, implement `interval_core::Amount`; one inside `Continuous` needs a newtype"
)]
pub trait Amount<T: Domain> {
    /// Returns how this amount compares with zero, or `None` if it is NaN.
    #[must_use]
    fn amount_sign(&self) -> Option<Ordering>;

    /// Returns `value` plus `times` this amount, or `None` if the type cannot hold that.
    ///
    /// `times` is −1 to move the other way. The result may lie beyond the domain's limits.
    #[must_use]
    fn move_value(&self, value: &T, times: i128) -> Option<T>;

    /// Whether moving once, again and again, is as exact as moving many times at once.
    #[doc(hidden)]
    const MOVES_ADD_UP: bool = false;

    /// Moves the upper end of an interval that is not empty. `None` is beyond the type.
    #[doc(hidden)]
    fn move_upper_end(&self, interval: &Interval<T>, times: i128) -> Option<Bound<T>> {
        move_end(self, interval.bounds()?.1, times)
    }

    /// The upper end's value after a shift has taken the ends from `before` to `after`.
    #[doc(hidden)]
    fn settle_upper_end(&self, _before: [&T; 2], after: [&T; 2]) -> Option<T> {
        Some(after[1].clone())
    }

    /// Whether a cut, `times` this above `from`, ends `interval` though it is not at its upper end.
    #[doc(hidden)]
    fn falls_on_upper_end(&self, _interval: &Interval<T>, _from: &T, _times: i128) -> bool {
        false
    }

    /// Whether this amount, which is not negative, reaches from `low` up to `high`.
    #[doc(hidden)]
    fn bridges_gap(&self, low: &T, high: &T) -> bool {
        self.move_value(low, 1).is_none_or(|reach| *high <= reach)
    }
}

/// Moves an end, and keeps its kind. `None` is beyond the type.
pub(super) fn move_end<T: Domain>(
    amount: &(impl Amount<T> + ?Sized),
    end: Bound<&T>,
    times: i128,
) -> Option<Bound<T>> {
    match end {
        Bound::Included(value) => amount.move_value(value, times).map(Bound::Included),
        Bound::Excluded(value) => amount.move_value(value, times).map(Bound::Excluded),
        Bound::Unbounded => Some(Bound::Unbounded),
    }
}
