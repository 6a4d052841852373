//! What the operations ask of an amount.
//!
//! A user's amount always gets the plain answers in `amount`. A built-in one replaces those that it
//! can give more exactly or more quickly, in its file under `builtin`.

use core::{cmp::Ordering, ops::Bound};

use super::rounding::Rounded;
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    interval::Interval,
};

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
    /// That, and each cut is exactly one amount above the last, so it can be found from there.
    Even,
}

/// An end after a move. `Err` has left the type on that side.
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
