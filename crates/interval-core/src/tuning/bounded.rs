//! Grouping a short list of bounded intervals, as plain records.
//!
//! An `Interval` is an enum, so every look at an end begins with a test of its layout, and that
//! doubles the time of a sort. These records need no test. They are as large as an `Interval`, so
//! the list of groups takes over their allocation.

use alloc::vec::Vec;

use super::sort::{sort_by_cut, sort_by_value};
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    interval::Interval,
    pair::Adjacent,
};

/// An interval that is not empty, and has a value at each end.
///
/// The sides come first, where an `Interval` has its tag, so that the values need not move.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Bounded<T> {
    sides: (Side, Side),
    lower: T,
    upper: T,
}

impl<T: Domain> Bounded<T> {
    #[inline]
    pub(super) fn of(interval: &Interval<T>) -> Option<Self> {
        use Side::{Above, Below};

        let with = |sides| {
            let (lower, upper) = interval.ends_on(sides)?;
            Some(Self { lower: lower.clone(), upper: upper.clone(), sides })
        };
        with((Below, Above))
            .or_else(|| with((Below, Below)))
            .or_else(|| with((Above, Above)))
            .or_else(|| with((Above, Below)))
    }

    /// The sides are constants in a discrete domain, where every bounded interval is closed.
    #[inline]
    fn lower(&self) -> Cut<&T> {
        Cut::At(&self.lower, if T::STEPS.is_some() { Side::Below } else { self.sides.0 })
    }

    #[inline]
    fn upper(&self) -> Cut<&T> {
        Cut::At(&self.upper, if T::STEPS.is_some() { Side::Above } else { self.sides.1 })
    }

    #[inline]
    fn into_interval(self) -> Interval<T> {
        let sides = if T::STEPS.is_some() { (Side::Below, Side::Above) } else { self.sides };
        Interval::between(Cut::At(self.lower, sides.0), Cut::At(self.upper, sides.1))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn group<T: Domain>(mut list: Vec<Bounded<T>>, adjacent: Adjacent) -> Vec<Interval<T>> {
    sort_and_merge(&mut list, adjacent);
    list.into_iter().map(Bounded::into_interval).collect()
}

#[inline]
fn sort_and_merge<T: Domain>(list: &mut Vec<Bounded<T>>, adjacent: Adjacent) {
    // In a discrete domain all the lower cuts are on one side, so their values decide the order.
    match T::STEPS {
        Some(_) => sort_by_value(list, Bounded::lower),
        None => sort_by_cut(list, Bounded::lower),
    }
    list.dedup_by(|next, group| {
        let joins = !adjacent.separates(group.upper(), next.lower());
        if joins && let Cut::At(value, side) = group.upper().max(next.upper()) {
            group.upper = value.clone();
            // In a discrete domain it stays as it is, and writing it would stall the record's next copy.
            if T::STEPS.is_none() {
                group.sides.1 = side;
            }
        }
        joins
    });
}
