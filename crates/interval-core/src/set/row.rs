//! A flat, sorted row of cuts, laid out for searching and merging.

use alloc::vec::Vec;
use core::ops::Range;

use crate::{
    Domain,
    cut::{Cut, Side},
};

/// A canonical cut with values on both sides: the only kind that a set stores.
pub(super) type Inner<T> = (T, Side);

/// Ascending inner cuts.
///
/// Values and sides are kept apart. A discrete domain spells every inner cut below a value, so it
/// stores no sides, and a row of `i64` cuts is a plain `[i64]`.
#[derive(Clone)]
pub(super) struct Row<T> {
    values: Vec<T>,
    sides: Vec<Side>,
}

impl<T> Row<T> {
    pub(super) const fn new() -> Self {
        Self { values: Vec::new(), sides: Vec::new() }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.values.len()
    }
}

impl<T: Domain> Row<T> {
    const HAS_SIDES: bool = T::STEPS.is_none();

    #[inline]
    pub(super) fn get(&self, index: usize) -> Inner<&T> {
        (&self.values[index], if Self::HAS_SIDES { self.sides[index] } else { Side::Below })
    }

    #[inline]
    pub(super) fn cut(&self, index: usize) -> Cut<T> {
        let (value, side) = self.get(index);
        Cut::At(value.clone(), side)
    }

    /// How many of the cuts are below `cut`.
    #[inline]
    pub(super) fn count_below(&self, (value, side): Inner<&T>) -> usize {
        match side {
            Side::Below => self.count_while(|v| v < value),
            Side::Above => self.count_up_to((value, Side::Below)),
        }
    }

    /// How many of the cuts are below or at `cut`.
    #[inline]
    pub(super) fn count_up_to(&self, cut: Inner<&T>) -> usize {
        let count = self.count_while(|v| v <= cut.0);
        // The last of those may be above the very value that `cut` is below.
        count - usize::from(Self::HAS_SIDES && count > 0 && self.get(count - 1) > cut)
    }

    /// `partition_point`, eight ways at a time where comparing is cheap. A large set is not in the
    /// cache, and the processor waits for seven independent loads as long as for one.
    #[inline]
    fn count_while(&self, is_before: impl Fn(&T) -> bool) -> usize {
        let (mut before, mut rest) = (0, &self.values[..]);
        while T::HOOKS.key.is_some() && rest.len() >= 16 {
            let step = rest.len() / 8;
            let passed = (1..8).filter(|part| is_before(&rest[part * step])).count() * step;
            // The last part also has the remainder, so every part is given that length.
            rest = &rest[passed..passed + step + rest.len() % 8];
            before += passed;
        }
        before + rest.partition_point(is_before)
    }

    #[inline]
    pub(super) fn extend<'a>(&mut self, cuts: impl Iterator<Item = Inner<&'a T>> + Clone)
    where
        T: 'a,
    {
        if Self::HAS_SIDES {
            self.sides.extend(cuts.clone().map(|(_, side)| side));
        }
        self.values.extend(cuts.map(|(value, _)| value.clone()));
    }

    /// Replaces the cuts in `range`.
    #[inline]
    pub(super) fn splice(&mut self, range: Range<usize>, cuts: &[Inner<&T>]) {
        if Self::HAS_SIDES {
            self.sides.splice(range.clone(), cuts.iter().map(|&(_, side)| side));
        }
        self.values.splice(range, cuts.iter().map(|&(value, _)| value.clone()));
    }

    /// Moves the cuts from `index` on into a new row, and gives back their room.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let sides = if Self::HAS_SIDES { self.sides.split_off(index) } else { Vec::new() };
        let rest = Self { values: self.values.split_off(index), sides };
        self.values.shrink_to_fit();
        self.sides.shrink_to_fit();
        rest
    }

    pub(super) fn append(&mut self, mut rest: Self) {
        self.values.append(&mut rest.values);
        self.sides.append(&mut rest.sides);
    }
}
