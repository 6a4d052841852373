//! A flat, sorted list of cuts, laid out for searching and merging.

use alloc::vec::Vec;
use core::{iter, ops::Range};

use crate::{
    cut::{Cut, Side},
    domain::Domain,
    search::Search,
    tuning::make_room,
};

/// [Canonical](Cut::canonical) cuts that never decrease.
///
/// It behaves like a `Vec<Cut<T>>`, in half the room. The cuts at the edges of the domain have no
/// value, and can only stand at the front and the back, so they are counted and not stored. The
/// *inner* cuts between them keep their values and their sides apart. In a discrete domain every
/// inner cut is below its value, so no sides are stored, and a list for `i64` is a plain `[i64]`.
#[derive(Clone)]
pub(crate) struct CutList<T> {
    at_bottom: u32,
    values: Vec<T>,
    sides: Vec<Side>,
    at_top: u32,
}

impl<T> CutList<T> {
    pub(crate) const fn new() -> Self {
        Self { at_bottom: 0, values: Vec::new(), sides: Vec::new(), at_top: 0 }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.inner_range().end + self.at_top as usize
    }

    /// Where in the list the inner cuts stand.
    #[inline]
    pub(crate) fn inner_range(&self) -> Range<usize> {
        self.at_bottom as usize..self.at_bottom as usize + self.values.len()
    }

    #[inline]
    pub(crate) fn inner(&self) -> InnerCuts<'_, T> {
        InnerCuts { values: &self.values, sides: &self.sides }
    }

    /// Counts the first `len` cuts by their kind.
    #[inline]
    fn count_first(&self, len: usize) -> Counts {
        let Range { start, end } = self.inner_range();
        Counts {
            at_bottom: len.min(start) as u32,
            inner: len.clamp(start, end) - start,
            at_top: len.saturating_sub(end) as u32,
        }
    }
}

struct Counts {
    at_bottom: u32,
    inner: usize,
    at_top: u32,
}

impl<T: Domain> CutList<T> {
    const HAS_SIDES: bool = T::STEPS.is_none();

    pub(crate) fn with_capacity(len: usize) -> Self {
        let sides = Vec::with_capacity(if Self::HAS_SIDES { len } else { 0 });
        Self { values: Vec::with_capacity(len), sides, ..Self::new() }
    }

    /// Copies some inner cuts, after one at the bottom if that is asked for.
    pub(super) fn from_inner(at_bottom: bool, cuts: &[(&T, Side)]) -> Self {
        let sides =
            if Self::HAS_SIDES { cuts.iter().map(|cut| cut.1).collect() } else { Vec::new() };
        let values = cuts.iter().map(|cut| cut.0.clone()).collect();
        Self { at_bottom: at_bottom.into(), values, sides, at_top: 0 }
    }

    /// The cut at `index`. Any index past the inner cuts gives the top.
    #[inline]
    pub(crate) fn get(&self, index: usize) -> Cut<&T> {
        match index.checked_sub(self.at_bottom as usize) {
            None => Cut::BelowAll,
            Some(inner) if inner < self.values.len() => {
                let (value, side) = self.inner().get(inner);
                Cut::At(value, side)
            }
            Some(_) => Cut::AboveAll,
        }
    }

    /// How many of the cuts are below a canonical cut.
    #[inline]
    pub(super) fn count_below(&self, cut: Cut<&T>, search: Search) -> usize {
        match cut {
            Cut::BelowAll => 0,
            Cut::At(value, side) => self.count_before(value, search, |tie| tie < side),
            Cut::AboveAll => self.inner_range().end,
        }
    }

    /// How many of the cuts are below or at a canonical cut.
    #[inline]
    pub(super) fn count_up_to(&self, cut: Cut<&T>, search: Search) -> usize {
        match cut {
            Cut::BelowAll => self.inner_range().start,
            Cut::At(value, side) if Self::HAS_SIDES => {
                self.count_before(value, search, |tie| tie <= side)
            }
            Cut::At(value, _) => {
                self.inner_range().start + search.count_while(&self.values, |it| it <= value)
            }
            Cut::AboveAll => self.len(),
        }
    }

    /// Counts the cuts at lesser values, and those at `value` itself whose stored side `counts`.
    #[inline]
    fn count_before(&self, value: &T, search: Search, counts: impl Fn(Side) -> bool) -> usize {
        let lesser = search.count_while(&self.values, |it| it < value);
        // A discrete list stores no sides. No cut is below another at the same value there.
        let ties = (lesser..self.sides.len()).take_while(|&index| self.values[index] == *value);
        self.inner_range().start + lesser + ties.filter(|&index| counts(self.sides[index])).count()
    }

    /// Adds a cut that is below none of the others.
    #[inline]
    pub(crate) fn push(&mut self, cut: Cut<T>) {
        match cut {
            Cut::BelowAll => self.at_bottom += 1,
            Cut::At(value, side) => {
                self.sides.extend(Self::HAS_SIDES.then_some(side));
                self.values.push(value);
            }
            Cut::AboveAll => self.at_top += 1,
        }
    }

    /// Drops the last cut, which must be an inner one.
    #[inline]
    pub(super) fn pop_inner(&mut self) {
        self.values.pop();
        self.sides.pop();
    }

    /// Replaces the cuts in `range`, by some that keep the list sorted.
    #[inline]
    pub(super) fn splice(&mut self, range: Range<usize>, cuts: &[Cut<&T>]) {
        let (from, to) = (self.count_first(range.start), self.count_first(range.end));
        self.at_bottom -= to.at_bottom - from.at_bottom;
        self.at_top -= to.at_top - from.at_top;

        let mut inner = cuts;
        while let [Cut::BelowAll, rest @ ..] = inner {
            (self.at_bottom, inner) = (self.at_bottom + 1, rest);
        }
        while let [rest @ .., Cut::AboveAll] = inner {
            (self.at_top, inner) = (self.at_top + 1, rest);
        }
        let inner = inner.iter().map(|cut| match *cut {
            Cut::At(value, side) => (value, side),
            _ => unreachable!("sorted cuts have those at the edges outermost"),
        });
        if Self::HAS_SIDES {
            splice(&mut self.sides, from.inner..to.inner, inner.clone().map(|(_, side)| side));
        }
        splice(&mut self.values, from.inner..to.inner, inner.map(|(value, _)| value.clone()));
    }

    /// Moves the cuts from `index` on into a new list.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let Counts { at_bottom, inner, at_top } = self.count_first(index);
        let rest = Self {
            at_bottom: self.at_bottom - at_bottom,
            values: self.values.split_off(inner),
            sides: if Self::HAS_SIDES { self.sides.split_off(inner) } else { Vec::new() },
            at_top: self.at_top - at_top,
        };
        (self.at_bottom, self.at_top) = (at_bottom, at_top);
        rest
    }

    /// Adds a list whose cuts are below none of these.
    pub(super) fn append(&mut self, mut rest: Self) {
        self.at_bottom += rest.at_bottom;
        self.values.append(&mut rest.values);
        self.sides.append(&mut rest.sides);
        self.at_top += rest.at_top;
    }

    /// Takes the cuts out, in order.
    pub(super) fn into_cuts(self) -> impl Iterator<Item = Cut<T>> {
        let sides = self.sides.into_iter().chain(iter::repeat(Side::Below));
        iter::repeat_n(Cut::BelowAll, self.at_bottom as usize)
            .chain(self.values.into_iter().zip(sides).map(|(value, side)| Cut::At(value, side)))
            .chain(iter::repeat_n(Cut::AboveAll, self.at_top as usize))
    }

    /// Whether removals have left more than half of the room unused.
    #[inline]
    pub(super) fn has_room_to_spare(&self) -> bool {
        self.values.capacity() > 2 * self.values.len() + 8
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.values.shrink_to_fit();
        self.sides.shrink_to_fit();
    }
}

/// `Vec::splice`, but a full list grows by less than double.
#[inline]
pub(super) fn splice<X>(
    list: &mut Vec<X>,
    range: Range<usize>,
    items: impl ExactSizeIterator<Item = X>,
) {
    make_room(list, items.len().saturating_sub(range.len()));
    list.splice(range, items);
}

/// A run of a list's inner cuts, as values and sides. A loop can keep it in registers.
pub(crate) struct InnerCuts<'a, T> {
    pub(crate) values: &'a [T],
    sides: &'a [Side],
}

impl<'a, T: Domain> InnerCuts<'a, T> {
    pub(super) const NONE: Self = Self { values: &[], sides: &[] };

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> (&'a T, Side) {
        (&self.values[index], if CutList::<T>::HAS_SIDES { self.sides[index] } else { Side::Below })
    }

    /// The run without its first `count` cuts.
    #[inline]
    pub(super) fn skip(&self, count: usize) -> Self {
        Self { values: &self.values[count..], sides: self.sides.get(count..).unwrap_or_default() }
    }
}
