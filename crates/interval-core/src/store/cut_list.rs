//! A flat, sorted list of cuts, laid out for searching and merging.

use alloc::vec::Vec;
use core::ops::Range;

use crate::{
    Domain,
    cut::{Cut, Side},
    tuning::count_while,
};

/// A canonical cut with values on both sides: the only kind that is stored.
pub(super) type Inner<T> = (T, Side);

/// Inner cuts that never decrease.
///
/// Values and sides are kept apart. A discrete domain spells every inner cut below a value, so it
/// stores no sides, and a list of `i64` cuts is a plain `[i64]`.
#[derive(Clone)]
pub(crate) struct CutList<T, const IN_CACHE: bool = false> {
    values: Vec<T>,
    sides: Vec<Side>,
}

/// The cuts of a directory, which every search passes.
pub(super) type Separators<T> = CutList<T, true>;

impl<T, const IN_CACHE: bool> CutList<T, IN_CACHE> {
    pub(crate) const fn new() -> Self {
        Self { values: Vec::new(), sides: Vec::new() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.values.len()
    }

    pub(crate) fn values(&self) -> &[T] {
        &self.values
    }
}

impl<T: Domain, const IN_CACHE: bool> CutList<T, IN_CACHE> {
    const HAS_SIDES: bool = T::STEPS.is_none();

    pub(super) fn of(cuts: &[Inner<&T>]) -> Self {
        let sides =
            if Self::HAS_SIDES { cuts.iter().map(|cut| cut.1).collect() } else { Vec::new() };
        Self { values: cuts.iter().map(|cut| cut.0.clone()).collect(), sides }
    }

    pub(crate) fn with_capacity(len: usize) -> Self {
        let sides = Vec::with_capacity(if Self::HAS_SIDES { len } else { 0 });
        Self { values: Vec::with_capacity(len), sides }
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> Inner<&T> {
        (&self.values[index], if Self::HAS_SIDES { self.sides[index] } else { Side::Below })
    }

    #[inline]
    pub(crate) fn try_get(&self, index: usize) -> Option<Inner<&T>> {
        let side = if Self::HAS_SIDES { *self.sides.get(index)? } else { Side::Below };
        Some((self.values.get(index)?, side))
    }

    /// The cuts from `index` on.
    #[inline]
    pub(super) fn rest(&self, index: usize) -> CutSlice<'_, T> {
        CutSlice {
            values: &self.values[index..],
            sides: self.sides.get(index..).unwrap_or_default(),
        }
    }

    /// How many of the cuts are below `cut`.
    #[inline]
    pub(super) fn count_below(&self, cut: Inner<&T>) -> usize {
        let count = self.count_while(|value| value < cut.0);
        count + self.ties(count, cut.0).filter(|&side| side < cut.1).count()
    }

    /// How many of the cuts are below or at `cut`.
    #[inline]
    pub(super) fn count_up_to(&self, cut: Inner<&T>) -> usize {
        if !Self::HAS_SIDES {
            return self.count_while(|value| value <= cut.0);
        }
        let count = self.count_while(|value| value < cut.0);
        count + self.ties(count, cut.0).filter(|&side| side <= cut.1).count()
    }

    #[inline]
    fn count_while(&self, is_before: impl Fn(&T) -> bool) -> usize {
        if IN_CACHE {
            self.values.partition_point(is_before)
        } else {
            count_while(&self.values, is_before)
        }
    }

    /// The stored sides of the cuts from `index` on that are at `value`.
    #[inline]
    fn ties(&self, index: usize, value: &T) -> impl Iterator<Item = Side> {
        let end = if Self::HAS_SIDES { self.len() } else { index };
        (index..end).take_while(move |&it| self.values[it] == *value).map(|it| self.sides[it])
    }

    /// Where any canonical cut belongs, with `count` placing an inner one.
    #[inline]
    pub(super) fn place(&self, cut: Cut<&T>, count: impl Fn(&Self, Inner<&T>) -> usize) -> usize {
        match cut {
            Cut::BelowAll => 0,
            Cut::At(value, side) => count(self, (value, side)),
            Cut::AboveAll => self.len(),
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, (value, side): Inner<T>) {
        self.sides.extend(Self::HAS_SIDES.then_some(side));
        self.values.push(value);
    }

    /// Replaces the cuts in `range`.
    #[inline]
    pub(super) fn splice(&mut self, range: Range<usize>, cuts: &[Inner<&T>]) {
        if Self::HAS_SIDES {
            splice(&mut self.sides, range.clone(), cuts.iter().map(|&(_, side)| side));
        }
        splice(&mut self.values, range, cuts.iter().map(|&(value, _)| value.clone()));
    }

    pub(super) fn remove(&mut self, index: usize) -> Inner<T> {
        let side = if Self::HAS_SIDES { self.sides.remove(index) } else { Side::Below };
        (self.values.remove(index), side)
    }

    /// Moves the cuts from `index` on into a new list.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let sides = if Self::HAS_SIDES { self.sides.split_off(index) } else { Vec::new() };
        Self { values: self.values.split_off(index), sides }
    }

    pub(super) fn append(&mut self, mut rest: Self) {
        self.values.append(&mut rest.values);
        self.sides.append(&mut rest.sides);
    }

    #[inline]
    pub(super) fn has_room_to_spare(&self) -> bool {
        self.values.capacity() > 2 * self.len() + 8
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.values.shrink_to_fit();
        self.sides.shrink_to_fit();
    }
}

/// `Vec::splice`, but a full list grows by a quarter. Doubling would waste a third of a large map.
#[inline]
pub(super) fn splice<X>(
    list: &mut Vec<X>,
    range: Range<usize>,
    items: impl ExactSizeIterator<Item = X>,
) {
    if list.len() - range.len() + items.len() > list.capacity() {
        list.reserve_exact(items.len().max(list.len() / 4));
    }
    list.splice(range, items);
}

/// Part of a list. A loop keeps it in registers.
pub(super) struct CutSlice<'a, T> {
    values: &'a [T],
    sides: &'a [Side],
}

impl<'a, T: Domain> CutSlice<'a, T> {
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> Inner<&'a T> {
        (&self.values[index], if CutList::<T>::HAS_SIDES { self.sides[index] } else { Side::Below })
    }
}
