//! Cuts: the places between values, where intervals begin and end.
//!
//! An open, closed or unbounded end becomes a cut here. The algebra then only compares and copies
//! cuts, so it needs no case for each kind of end, and cannot overflow.
//!
//! The kinds are told apart again in three sorts of place. `interval/repr.rs` and `tuning` have
//! shortcuts for the usual kinds. `measure` keeps the kind of an end that it moves. And whatever
//! reads or writes ends, such as `interval/written.rs` and `notation`, must spell each kind.
//!
//! One place can have two spellings. In `u8`, above 4 is below 5, and below 0 is below everything.
//! So there are two orders. `<` compares cuts *as written*, and puts an unbounded end further out
//! than a bounded one at the same place; [`Cut::precedes`] compares *places*.

use core::{cmp::Ordering, hint::select_unpredictable, ops::Bound};

use crate::domain::{self, Domain, Standing};

/// The side of its value on which a cut sits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Side {
    Below,
    Above,
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Hash)]
pub(crate) enum Cut<T> {
    BelowAll,
    At(T, Side),
    AboveAll,
}

use Cut::{AboveAll, At, BelowAll};
use Side::{Above, Below};

impl<T> Cut<T> {
    #[inline]
    pub(crate) fn as_ref(&self) -> Cut<&T> {
        match self {
            BelowAll => BelowAll,
            At(value, side) => At(value, *side),
            AboveAll => AboveAll,
        }
    }

    #[inline]
    pub(crate) fn value(self) -> Option<T> {
        match self {
            At(value, _) => Some(value),
            BelowAll | AboveAll => None,
        }
    }

    /// This cut as the end of an interval that is closed when it sits on the side `closed`.
    #[inline]
    pub(crate) fn into_bound(self, closed: Side) -> Bound<T> {
        match self {
            At(value, side) if side == closed => Bound::Included(value),
            At(value, _) => Bound::Excluded(value),
            BelowAll | AboveAll => Bound::Unbounded,
        }
    }

    /// The cut on `side` of this one's value. An unbounded cut stays where it is.
    #[inline]
    pub(crate) fn moved_to(self, side: Side) -> Self {
        match self {
            At(value, _) => At(value, side),
            unbounded => unbounded,
        }
    }
}

impl<T: Domain> Cut<T> {
    /// The cut where an interval with this lower end begins, or `None` if no value can follow it.
    #[inline]
    pub(crate) fn lower(end: Bound<T>) -> Option<Self> {
        match end {
            Bound::Included(value) => Self::beside(value, Below, Below),
            Bound::Excluded(value) => Self::beside(value, Above, Below),
            Bound::Unbounded => Some(BelowAll),
        }
    }

    /// The cut where an interval with this upper end stops, or `None` if no value can precede it.
    #[inline]
    pub(crate) fn upper(end: Bound<T>) -> Option<Self> {
        match end {
            Bound::Included(value) => Self::beside(value, Above, Above),
            Bound::Excluded(value) => Self::beside(value, Below, Above),
            Bound::Unbounded => Some(AboveAll),
        }
    }

    /// The cut on `side` of `value`, for an end that faces `outwards`: `Below` for a lower end.
    ///
    /// A value beyond the limit that the end faces is moved in to that limit, and one beyond the other
    /// limit gives `None`. Every value enters through here, so no cut holds one outside the domain.
    #[inline]
    fn beside(value: T, side: Side, outwards: Side) -> Option<Self> {
        match (domain::standing(&value), outwards) {
            (Standing::Inside, _) => Some(At(domain::normal(value), side)),
            (Standing::TooLow, Below) => Some(Self::bottom()),
            (Standing::TooHigh, Above) => Some(Self::top()),
            _ => None,
        }
    }

    /// The cut below every value, spelt as a closed end if the domain has a least one.
    pub(crate) fn bottom() -> Self {
        T::least().map_or(BelowAll, |least| At(least, Below))
    }

    /// The cut above every value, spelt as a closed end if the domain has a greatest one.
    pub(crate) fn top() -> Self {
        T::greatest().map_or(AboveAll, |greatest| At(greatest, Above))
    }

    /// The same place, spelt as lying on `side` of a value if a neighbour makes that possible.
    #[inline]
    pub(crate) fn respelt(self, side: Side) -> Self {
        match self {
            At(value, written) if written != side => match neighbour(&value, written) {
                Some(next) => At(next, side),
                None => At(value, written),
            },
            cut => cut,
        }
    }

    /// The value that this cut lies on `side` of, if any spelling of it has one.
    pub(crate) fn value_beside(self, side: Side) -> Option<T> {
        match (self.respelt(side), side) {
            (At(value, written), _) => (written == side).then_some(value),
            (BelowAll, Below) => T::least(),
            (AboveAll, Above) => T::greatest(),
            _ => None,
        }
    }

    /// The cut one value further towards `side`, as far as a discrete domain goes.
    #[inline]
    pub(crate) fn stepped(self, side: Side) -> Self {
        self.respelt(if side == Above { Below } else { Above }).moved_to(side)
    }
}

impl<T: Domain> Cut<&T> {
    #[inline]
    pub(crate) fn cloned(self) -> Cut<T> {
        match self {
            BelowAll => BelowAll,
            At(value, side) => At(value.clone(), side),
            AboveAll => AboveAll,
        }
    }

    /// Whether some value lies above this cut and below `other`.
    #[inline]
    pub(crate) fn precedes(self, other: Self) -> bool {
        match (self, other) {
            (At(x, Below), At(y, Above)) => x <= y,
            (At(x, Above), At(y, Below)) => (x < y) & (neighbour(x, Above).as_ref() != Some(y)),
            (At(x, _), At(y, _)) => x < y,
            _ => !self.is_top() && !other.is_bottom(),
        }
    }

    /// Compares places, however they are spelt.
    #[inline]
    pub(crate) fn cmp_place(self, other: Self) -> Ordering {
        other.precedes(self).cmp(&self.precedes(other))
    }

    /// Compares spellings. This is `partial_cmp`, which is total since no cut holds NaN.
    #[inline]
    pub(crate) fn cmp_written(self, other: Self) -> Ordering {
        self.partial_cmp(&other).unwrap_or(Ordering::Equal)
    }

    /// Whether no value lies below this cut.
    #[inline]
    pub(crate) fn is_bottom(self) -> bool {
        match self {
            BelowAll => true,
            At(value, Below) => T::least().is_some_and(|least| *value <= least),
            At(_, Above) | AboveAll => false,
        }
    }

    /// Whether no value lies above this cut.
    #[inline]
    pub(crate) fn is_top(self) -> bool {
        match self {
            AboveAll => true,
            At(value, Above) => T::greatest().is_some_and(|greatest| *value >= greatest),
            At(_, Below) | BelowAll => false,
        }
    }

    /// The lower of two cuts as written; `self` on a tie.
    #[inline]
    pub(crate) fn min(self, other: Self) -> Self {
        self.unless(other, |x, y| y < x, Ordering::Greater)
    }

    /// The higher of two cuts as written; `self` on a tie.
    #[inline]
    pub(crate) fn max(self, other: Self) -> Self {
        self.unless(other, |x, y| y > x, Ordering::Less)
    }

    /// This cut, unless it compares with `other` as `loses` says.
    ///
    /// Two cuts on the same side of their values are the usual case. There `beaten` makes that
    /// comparison from the values alone, which needs no branch.
    #[inline]
    fn unless(self, other: Self, beaten: impl Fn(&T, &T) -> bool, loses: Ordering) -> Self {
        match (self, other) {
            (At(x, s), At(y, t)) if s == t => At(select_unpredictable(beaten(x, y), y, x), s),
            _ if self.cmp_written(other) == loses => other,
            _ => self,
        }
    }

    /// The one spelling that every cut at this place shares.
    #[inline]
    pub(crate) fn canonical(self) -> Cut<T> {
        if self.is_bottom() {
            BelowAll
        } else if self.is_top() {
            AboveAll
        } else {
            self.cloned().respelt(Below)
        }
    }
}

/// The next value on one side. A continuous domain has none.
#[inline]
fn neighbour<T: Domain>(value: &T, side: Side) -> Option<T> {
    match side {
        Below => (T::STEPS?.down)(value),
        Above => (T::STEPS?.up)(value),
    }
}
