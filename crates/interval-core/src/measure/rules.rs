//! What the operations ask of an amount, and the plain answers that follow from `move_value`.
//!
//! A user's amount always gets the plain answers. A built-in one replaces those that it can give
//! more exactly or more quickly, in its file under `builtin`.

use core::{
    cmp::Ordering,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

use super::amount::Amount;
use crate::{
    cut::{Cut, Side},
    domain::{self, Domain},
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
}

impl<A: Amount<T> + ?Sized, T: Domain> Rules<A, T> {
    pub(super) const PLAIN: Self = Self {
        move_ends: move_each_end,
        compare_cut,
        spacing: |_, _, _| Spacing::MayRepeat,
        bridges: |amount, low, high| amount.move_value(low, 1).is_none_or(|reach| *high <= reach),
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

/// The values of the domain between two moved ends.
pub(super) fn between_moved<T: Domain>(lower: MovedEnd<T>, upper: MovedEnd<T>) -> Interval<T> {
    // An end that has left the type outwards stops at the edge. One that has left it inwards has
    // passed every value, and so leaves nothing.
    let lower = lower.map_or_else(|side| (side == Side::Below).then(Cut::bottom), Cut::lower);
    let upper = upper.map_or_else(|side| (side == Side::Above).then(Cut::top), Cut::upper);
    let interval = lower.zip(upper).map(|(lower, upper)| Interval::between(lower, upper));
    interval.filter(|it| !it.is_empty()).unwrap_or_default()
}

/// Makes the cut, and compares its value.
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
