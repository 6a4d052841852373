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
        self.rest(0).get(index)
    }

    /// The cuts from `index` on.
    #[inline]
    pub(super) fn rest(&self, index: usize) -> Slice<'_, T> {
        Slice { values: &self.values[index..], sides: self.sides.get(index..).unwrap_or_default() }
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

    /// `partition_point`, but where comparing is cheap a leaf is searched in two rounds of
    /// independent loads. A large set is not in the cache, and their waits overlap.
    #[inline]
    fn count_while(&self, is_before: impl Fn(&T) -> bool) -> usize {
        const STRIDE: usize = 16;

        if T::HOOKS.key.is_none() || self.len() > 4 * STRIDE * STRIDE {
            return self.values.partition_point(is_before);
        }
        let strides = self.values.chunks_exact(STRIDE);
        let passed = STRIDE * strides.filter(|stride| is_before(&stride[STRIDE - 1])).count();
        passed + self.values[passed..].iter().take(STRIDE).filter(|value| is_before(value)).count()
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

/// Part of a row. A loop keeps it in registers.
pub(super) struct Slice<'a, T> {
    values: &'a [T],
    sides: &'a [Side],
}

impl<'a, T: Domain> Slice<'a, T> {
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> Inner<&'a T> {
        (&self.values[index], if Row::<T>::HAS_SIDES { self.sides[index] } else { Side::Below })
    }
}
