//! What moves a value, and what the operations ask of it.
//!
//! A user's amount always gets the plain rules here. A built-in one replaces those that it can give
//! more exactly or more quickly.

use core::{
    cmp::Ordering,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

use super::rounding::Rounded;
use crate::{
    cut::{Cut, Side},
    domain::{self, Domain},
    interval::Interval,
};

/// Something that moves values of `T`, for [`shift`](crate::Interval::shift),
/// [`pad`](crate::Interval::pad), [`chunks`](crate::Interval::chunks) and
/// [`group_within`](crate::group_within).
///
/// | Domain | Amount |
/// |---|---|
/// | any [`Discrete`](crate::Discrete) type | a number of steps, of any integer type |
/// | `Date` | that, or a `Span` |
/// | `f32`, `f64`, `Decimal` | the same type |
/// | `Duration`, `SystemTime` | `Duration`, or [`Negative`](crate::Negative) of one |
/// | `Timestamp`, `ZonedDateTime`, `DateTime`, `Time` | those, `SignedDuration` or `Span` |
/// | the times of `chrono`, and of `time` | `TimeDelta`, and `time::Duration` |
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
    note = "for `chrono` times give a `TimeDelta`, with the feature `chrono-0_4`; for `time`, its `Duration`, with `time-0_3`",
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

    #[doc(hidden)]
    const RULES: Rules<Self, T> = Rules::PLAIN;
}

/// The rules of the amount `A` for values of `T`. Users cannot name this.
///
/// No rule is given an empty interval or a NaN amount.
#[derive(Debug)]
pub struct Rules<A: ?Sized, T> {
    /// Does a `shift` or a `pad`.
    pub(super) move_ends: fn(&A, &Interval<T>, Motion) -> Interval<T>,
    /// How a cut at `from` plus so many positive amounts compares with the interval's upper end.
    /// `from` is in the interval, or is its open lower end.
    pub(super) compare_cut: fn(&A, &Interval<T>, &T, i128) -> Ordering,
    /// What is known of the cuts at `from` plus one, two and up to so many positive amounts.
    pub(super) spacing: fn(&A, &T, i128) -> Spacing,
    /// Whether an amount that is not negative reaches from the first value up to the second.
    pub(crate) bridges: fn(&A, &T, &T) -> bool,
    /// The amount as a float, if it is one and so may have been rounded.
    pub(super) rounded: fn(&A) -> Option<Rounded>,
}

impl<A: Amount<T> + ?Sized, T: Domain> Rules<A, T> {
    pub(super) const PLAIN: Self = Self {
        move_ends: move_each_end,
        compare_cut,
        spacing: |_, _, _| Spacing::MayRepeat,
        bridges: |amount, low, high| amount.move_value(low, 1).is_none_or(|reach| *high <= reach),
        rounded: |_| None,
    };
}

/// How many times the amount is added to each end: −1, 0 or 1.
#[derive(Clone, Copy)]
pub(crate) struct Motion {
    pub(super) lower: i128,
    pub(super) upper: i128,
}

impl Motion {
    pub(crate) const SHIFT: Self = Self { lower: 1, upper: 1 };
    pub(crate) const PAD: Self = Self { lower: -1, upper: 1 };
    pub(crate) const SHORTEN: Self = Self { lower: 0, upper: -1 };
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spacing {
    /// Rounding, or a day that a zone skips, may put two cuts in one place.
    MayRepeat,
    /// Each cut is above the last, so cut *k* ends piece *k* and pieces can be skipped or counted.
    Ascending,
    /// Each cut is exactly one amount above the last, so it can also be worked out from that one.
    Even,
}

/// An end after a move, or the side on which the move has taken it out of the type.
pub(super) type MovedEnd<T> = Result<Bound<T>, Side>;

/// The values of the domain between two moved ends.
pub(super) fn between_moved<T: Domain>(lower: MovedEnd<T>, upper: MovedEnd<T>) -> Interval<T> {
    // An end that has left the type outwards stops at the edge. One that has left it inwards has
    // passed every value, and so leaves nothing.
    let lower = lower.map_or_else(|side| (side == Side::Below).then(Cut::bottom), Cut::lower);
    let upper = upper.map_or_else(|side| (side == Side::Above).then(Cut::top), Cut::upper);
    let interval = lower.zip(upper).map(|(lower, upper)| Interval::between(lower, upper));
    interval.filter(|interval| !interval.is_empty()).unwrap_or_default()
}

/// Moves each bounded end by itself, and keeps its kind.
fn move_each_end<T: Domain>(
    amount: &(impl Amount<T> + ?Sized),
    interval: &Interval<T>,
    motion: Motion,
) -> Interval<T> {
    let Some((lower, upper)) = interval.bounds() else { return Interval::empty() };
    let moved = |end: Bound<&T>, times: i128| {
        let goes_up = (amount.amount_sign() == Some(Ordering::Greater)) == (times > 0);
        let side = if goes_up { Side::Above } else { Side::Below };
        match end {
            Included(value) if times != 0 => amount.move_value(value, times).map(Included),
            Excluded(value) if times != 0 => amount.move_value(value, times).map(Excluded),
            Included(_) | Excluded(_) | Unbounded => Some(end.cloned()),
        }
        .ok_or(side)
    };
    between_moved(moved(lower, motion.lower), moved(upper, motion.upper))
}

/// The plain rule for `compare_cut`: it works out the cut's value, and compares that with the end.
pub(super) fn compare_cut<T: Domain>(
    amount: &(impl Amount<T> + ?Sized),
    interval: &Interval<T>,
    from: &T,
    times: i128,
) -> Ordering {
    let Some(cut) = amount.move_value(from, times).filter(domain::is_value) else {
        return Ordering::Greater;
    };
    // A cut lies below its value, so a discrete interval ends at the value after its last.
    let end = match T::STEPS {
        Some(_) => interval.upper_cut().cloned().value_beside(Side::Below),
        None => interval.upper().cloned().or_else(T::greatest),
    };
    end.and_then(|end| cut.partial_cmp(&end)).unwrap_or(Ordering::Less)
}
