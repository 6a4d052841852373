//! `Interval`, and how its two cuts are stored. The rest of the crate sees only cuts.
//!
//! Two `Cut<i64>` side by side would take 32 bytes, half of it padding. With both tags in one word
//! they take 24, and on long lists the time goes with the bytes. Closed intervals, which are nearly
//! all in a discrete domain, have a variant of their own, so that one test finds them.

use core::{hint, mem};

use super::cuts::Cuts;
use crate::{
    cut::{
        Cut::{self, AboveAll, At, BelowAll},
        Side::{self, Above, Below},
    },
    domain::Domain,
};

/// The values of a [`Domain`] that lie between two ends, each open, closed or unbounded.
///
/// Two intervals with the same values compare and hash alike, however they were written. Intervals
/// sort with the empty one first, then by lower end, then by upper end.
///
/// Ends given in reverse make an empty interval, as `5..=1` does, and so does a NaN end. Use
/// [`try_new`](Self::try_new) where those would be mistakes. An end beyond a limit of your own
/// domain is moved in to that limit.
///
/// | To | Use |
/// |---|---|
/// | read the ends | [`to_range`](Self::to_range) for a `start` and an `end`, [`first_value`](Self::first_value) and [`last_value`](Self::last_value) in a discrete domain, [`lower`](Self::lower) and [`upper`](Self::upper), or [`bounds`](Self::bounds) with their kinds |
/// | measure, move or cut | [`length`](Self::length), [`shift`](Self::shift), [`pad`](Self::pad), [`chunks`](Self::chunks) |
/// | join or subtract, since there is no `\|` or `-` | [`span`](Self::span), [`difference`](Self::difference) or an [`IntervalSet`](crate::IntervalSet) |
/// | serialize | the feature `serde` for the notation, or the crate `interval-serde` for another system's form |
///
/// # Example
///
/// ```
/// use interval_core::Interval;
///
/// assert_eq!(Interval::closed_open(1, 5), Interval::closed(1, 4));
/// assert_ne!(Interval::closed_open(1.0, 5.0), Interval::closed(1.0, 5.0));
/// assert_eq!(Interval::at_most(10u8), Interval::from(0..=10));
///
/// let price: Interval<f64> = "[1.5, 2)".parse()?;
/// assert_eq!((price & Interval::at_least(1.75)).to_string(), "[1.75, 2)");
/// # Ok::<(), interval_core::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Interval<T>(pub(super) Repr<T>);

/// In a discrete domain the lower cut is spelt below a value and the upper above one, wherever
/// such a value exists. An empty interval may keep crossed cuts, for `swap` and the inflates.
///
/// A `Side` that comes without a value stands for the cut on that side of everything.
#[derive(Clone, Copy)]
pub(super) enum Repr<T> {
    Closed(T, T),
    Bounded(T, Side, T, Side),
    LowerOnly(T, Side, Side),
    UpperOnly(Side, T, Side),
    Neither(Side, Side),
}

impl<T> Repr<T> {
    /// Both cuts are above everything. Neither `swap` nor an inflate can bring a value between those.
    pub(super) const EMPTY: Self = Self::Neither(Above, Above);
    pub(super) const UNBOUNDED: Self = Self::Neither(Below, Above);

    #[inline]
    fn new(lower: Cut<T>, upper: Cut<T>) -> Self {
        let side = |cut: Cut<T>| if matches!(cut, BelowAll) { Below } else { Above };
        match (lower, upper) {
            (At(x, Below), At(y, Above)) => Self::Closed(x, y),
            (At(x, s), At(y, t)) => Self::Bounded(x, s, y, t),
            (At(x, s), upper) => Self::LowerOnly(x, s, side(upper)),
            (lower, At(y, t)) => Self::UpperOnly(side(lower), y, t),
            (lower, upper) => Self::Neither(side(lower), side(upper)),
        }
    }

    #[inline]
    fn into_cuts(self) -> (Cut<T>, Cut<T>) {
        let beyond = |side| if side == Below { BelowAll } else { AboveAll };
        match self {
            Self::Closed(x, y) => (At(x, Below), At(y, Above)),
            Self::Bounded(x, s, y, t) => (At(x, s), At(y, t)),
            Self::LowerOnly(x, s, t) => (At(x, s), beyond(t)),
            Self::UpperOnly(s, y, t) => (beyond(s), At(y, t)),
            Self::Neither(s, t) => (beyond(s), beyond(t)),
        }
    }

    #[inline]
    fn as_ref(&self) -> Repr<&T> {
        match *self {
            Self::Closed(ref x, ref y) => Repr::Closed(x, y),
            Self::Bounded(ref x, s, ref y, t) => Repr::Bounded(x, s, y, t),
            Self::LowerOnly(ref x, s, t) => Repr::LowerOnly(x, s, t),
            Self::UpperOnly(s, ref y, t) => Repr::UpperOnly(s, y, t),
            Self::Neither(s, t) => Repr::Neither(s, t),
        }
    }
}

impl<T: Domain> Interval<T> {
    /// The values between two cuts, which stay crossed if they are.
    #[inline]
    pub(crate) fn between(lower: Cut<T>, upper: Cut<T>) -> Self {
        Self(Repr::new(lower.respelt(Below), upper.respelt(Above)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn from_cuts(cuts: Cuts<'_, T>) -> Self {
        Self::between(cuts.lower.cloned(), cuts.upper.cloned())
    }

    /// `between` for two [canonical](Cut::canonical) cuts with values, of which `lower` is the lower.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn between_canonical(
        lower: T,
        lower_side: Side,
        upper: T,
        upper_side: Side,
    ) -> Self {
        match T::STEPS {
            // Both cuts are below their values, so `upper` is not the least and has a predecessor.
            Some(steps) => Self(Repr::Closed(lower, (steps.down)(&upper).unwrap_or(upper))),
            None => Self(Repr::new(At(lower, lower_side), At(upper, upper_side))),
        }
    }

    /// The same interval, which must not be empty. It shows that to the compiler, which can then leave
    /// out a caller's test for an empty one, and any end that only this test would read.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn surely_not_empty(self) -> Self {
        match self.0 {
            Repr::Closed(x, y) if T::STEPS.is_some() => {
                let last = if y < x { x.clone() } else { y };
                Self(Repr::Closed(x, last))
            }
            other => Self(other),
        }
    }

    #[inline]
    pub(crate) fn into_cuts(self) -> (Cut<T>, Cut<T>) {
        self.0.into_cuts()
    }

    #[inline]
    pub(crate) fn cuts(&self) -> Cuts<'_, T> {
        let (lower, upper) = self.0.as_ref().into_cuts();
        Cuts { lower, upper }
    }

    #[inline]
    pub(crate) fn lower_cut(&self) -> Cut<&T> {
        self.cuts().lower
    }

    #[inline]
    pub(crate) fn upper_cut(&self) -> Cut<&T> {
        self.cuts().upper
    }

    /// The two values of an interval that is not empty and has its cuts on these sides of them.
    #[inline]
    pub(crate) fn ends_on(&self, sides: (Side, Side)) -> Option<(&T, &T)> {
        match (&self.0, sides) {
            (Repr::Closed(x, y), (Below, Above)) if x <= y => Some((x, y)),
            // In a discrete domain, only an empty interval has other sides.
            (Repr::Bounded(x, s, y, t), _) if T::STEPS.is_none() && (*s, *t) == sides && x < y => {
                Some((x, y))
            }
            _ => None,
        }
    }

    /// `is_empty`, in which the usual layouts need one comparison.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn holds_nothing(&self) -> bool {
        match &self.0 {
            Repr::Closed(x, y) => x > y,
            Repr::Bounded(x, _, y, _) if T::STEPS.is_none() => x >= y,
            _ => self.unusual_cuts().is_none(),
        }
    }

    /// Brings the interval into the cache.
    #[inline]
    pub(crate) fn preload(&self) {
        hint::black_box(matches!(self.0, Repr::Closed(..)));
    }

    /// `is_before` for the inner loop of a scan, where neither interval is empty.
    #[inline]
    pub(crate) fn stops_before(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Closed(_, x), Repr::Closed(y, _)) => x < y,
            (Repr::Bounded(_, _, x, s), Repr::Bounded(y, t, ..)) if T::STEPS.is_none() => {
                (x, s) <= (y, t)
            }
            // Lending an interval to a call would keep it out of registers on the usual paths too.
            _ if !mem::needs_drop::<T>() => self.clone().stops_before_unusually(&other.clone()),
            _ => self.stops_before_unusually(other),
        }
    }

    /// `<` for the inner loop of a search, where neither interval is empty.
    #[inline]
    pub(crate) fn sorts_before(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Closed(a, b), Repr::Closed(x, y)) => (a < x) | (a == x) & (b < y),
            (Repr::Bounded(a, s, b, t), Repr::Bounded(x, u, y, v)) if T::STEPS.is_none() => {
                if a == x { (s, b, t) < (u, y, v) } else { a < x }
            }
            _ => out_of_line(|| self < other),
        }
    }

    /// Whether this interval stops above the other, where neither is empty.
    #[inline]
    pub(crate) fn outlasts(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Closed(_, x), Repr::Closed(_, y)) => x > y,
            (Repr::Bounded(_, _, x, s), Repr::Bounded(_, _, y, t)) if T::STEPS.is_none() => {
                (x > y) | (x == y) & (s > t)
            }
            _ => out_of_line(|| other.upper_cut().precedes(self.upper_cut())),
        }
    }

    #[cold]
    #[inline(never)]
    fn stops_before_unusually(&self, other: &Self) -> bool {
        !other.lower_cut().precedes(self.upper_cut())
    }

    /// Applies `operation`, which is compiled once more for a closed discrete interval.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn specialized<R>(&self, operation: impl Fn(&Self) -> R) -> R {
        match &self.0 {
            _ if T::STEPS.is_none() || mem::needs_drop::<T>() => operation(self),
            Repr::Closed(x, y) => operation(&Self(Repr::Closed(x.clone(), y.clone()))),
            _ => {
                let copy = self.clone();
                out_of_line(move || operation(&copy))
            }
        }
    }

    /// Applies `operation` to the cuts of two intervals, or calls `if_empty` if either is empty.
    ///
    /// The operation is written once, and compiled again for closed and for half-open operands.
    /// There every side is a constant, and what remains is the `min` and `max` of a loop by hand.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_cuts<'a, R>(
        &'a self,
        other: &'a Self,
        operation: impl Fn(Cuts<'a, T>, Cuts<'a, T>) -> R,
        if_empty: impl FnOnce() -> R,
    ) -> R {
        let pair = |upper| {
            let cuts = |(x, y)| Cuts { lower: At(x, Below), upper: At(y, upper) };
            Some((cuts(self.ends_on((Below, upper))?), cuts(other.ends_on((Below, upper))?)))
        };
        if let Some((a, b)) = pair(Above) {
            return operation(a, b);
        }
        if let Some((a, b)) = pair(Below) {
            return operation(a, b);
        }
        match (self.unusual_cuts(), other.unusual_cuts()) {
            (Some(a), Some(b)) => operation(a, b),
            _ => if_empty(),
        }
    }

    /// The cuts, unless the interval is empty. Inlined, this would turn the one test for the usual
    /// layout that comes before it into a jump table.
    #[cold]
    #[inline(never)]
    fn unusual_cuts(&self) -> Option<Cuts<'_, T>> {
        Some(self.cuts()).filter(|cuts| !cuts.is_empty())
    }
}

/// Keeps the code for a rare case out of the usual one, whose registers it would take.
#[cold]
#[inline(never)]
pub(crate) fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}
