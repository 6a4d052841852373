//! A flat, sorted list of cuts, laid out for searching and merging.

use core::{iter, ops::Range};

use super::inner::{InnerCut, InnerSlice, InnerVec};
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    search::Search,
};

/// [Canonical](Cut::canonical) cuts that never decrease.
///
/// It behaves like a `Vec<Cut<T>>`, in half the room. The cuts at the edges of the domain have no
/// value, and can only stand at the front and the back, so they are counted and not stored.
///
/// The counts come first, so that a read of a short list needs fewer lines of the cache.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct CutList<T> {
    at_bottom: u32,
    at_top: u32,
    inner: InnerVec<T>,
}

/// How many cuts of each kind there are in a part of a list.
struct Counts {
    at_bottom: u32,
    inner: usize,
    at_top: u32,
}

impl<T> CutList<T> {
    pub(crate) const fn new() -> Self {
        Self { at_bottom: 0, inner: InnerVec::EMPTY, at_top: 0 }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.inner_range().end + self.at_top as usize
    }

    /// Where in the list the inner cuts stand.
    #[inline]
    pub(crate) fn inner_range(&self) -> Range<usize> {
        self.at_bottom as usize..self.at_bottom as usize + self.inner().len()
    }

    #[inline]
    pub(crate) fn inner(&self) -> InnerSlice<'_, T> {
        self.inner.as_slice()
    }

    /// If every cut is an inner one, those and perhaps some spare slots after them.
    #[inline]
    pub(super) fn if_all_inner(&self) -> Option<InnerSlice<'_, T>> {
        (self.at_bottom | self.at_top == 0).then(|| self.inner.with_spare_slots())
    }

    #[inline]
    pub(super) fn starts_at_bottom(&self) -> bool {
        self.at_bottom > 0
    }

    #[inline]
    pub(super) fn ends_at_top(&self) -> bool {
        self.at_top > 0
    }

    #[cfg(test)]
    pub(super) fn is_inline(&self) -> bool {
        matches!(self.inner, InnerVec::Inline { .. })
    }

    #[inline]
    fn count_first(&self, len: usize) -> Counts {
        let Range { start, end } = self.inner_range();
        Counts {
            at_bottom: len.min(start) as u32,
            inner: len.min(end).saturating_sub(start),
            at_top: len.saturating_sub(end) as u32,
        }
    }
}

impl<T: Domain> PartialEq for CutList<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn eq(&self, other: &Self) -> bool {
        (self.at_bottom, self.at_top) == (other.at_bottom, other.at_top)
            && self.inner == other.inner
    }
}

impl<T: Domain> CutList<T> {
    pub(crate) fn with_capacity(len: usize) -> Self {
        Self { inner: InnerVec::with_capacity(len), ..Self::new() }
    }

    /// The cuts of a set that goes in or out at each of `flips`. If it ends up inside, it stops at
    /// the top.
    #[inline]
    pub(super) fn of_set(starts_at_bottom: bool, flips: InnerVec<T>) -> Self {
        let ends_at_top = starts_at_bottom != (flips.as_slice().len() % 2 == 1);
        Self { at_bottom: starts_at_bottom.into(), inner: flips, at_top: ends_at_top.into() }
    }

    /// The cuts of one entry.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of_entry(lower: Cut<&T>, upper: Cut<&T>) -> Self {
        if let (Cut::At(x, below), Cut::At(y, above)) = (lower, upper) {
            let cuts = [InnerCut { value: x, side: below }, InnerCut { value: y, side: above }];
            return Self::of_set(false, InnerVec::copy_of(&cuts));
        }
        let mut cuts = Self::new();
        cuts.splice(0..0, [lower, upper]);
        cuts
    }

    /// The cuts of a set's complement, where these are all of the set's.
    #[inline]
    pub(super) fn complement(&self) -> Self {
        Self { at_bottom: self.at_bottom ^ 1, inner: self.inner.clone(), at_top: self.at_top ^ 1 }
    }

    /// The cut at `index`. Any index past the inner cuts gives the top.
    #[inline]
    pub(crate) fn get(&self, index: usize) -> Cut<&T> {
        match index.checked_sub(self.at_bottom as usize) {
            None => Cut::BelowAll,
            Some(index) if index < self.inner().len() => self.inner().get(index).into(),
            Some(_) => Cut::AboveAll,
        }
    }

    /// The inner cuts from `index` of the whole list on, unless that is before or after them.
    #[inline]
    pub(super) fn inner_from(&self, index: usize) -> Option<InnerSlice<'_, T>> {
        let skipped = index.checked_sub(self.at_bottom as usize)?;
        (skipped <= self.inner().len()).then(|| self.inner().skip(skipped))
    }

    /// How many of the cuts are below a canonical cut.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn count_below(&self, cut: Cut<&T>, search: Search) -> usize {
        match cut {
            Cut::BelowAll => 0,
            Cut::At(value, side) => self.count_before(value, search, |tie| tie < side),
            Cut::AboveAll => self.inner_range().end,
        }
    }

    /// How many of the cuts are below or at a canonical cut.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn count_up_to(&self, cut: Cut<&T>, search: Search) -> usize {
        match cut {
            Cut::BelowAll => self.inner_range().start,
            Cut::At(value, _) if T::STEPS.is_some() => {
                self.inner_range().start + self.inner.count_while(search, |own| own <= value)
            }
            Cut::At(value, side) => self.count_before(value, search, |tie| tie <= side),
            Cut::AboveAll => self.len(),
        }
    }

    /// Counts the cuts at lesser values, and those at `value` itself whose side `counts`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count_before(&self, value: &T, search: Search, counts: impl Fn(Side) -> bool) -> usize {
        let inner = self.inner();
        let lesser = self.inner.count_while(search, |own| own < value);
        // In a discrete domain, all the cuts at one value are on the same side of it.
        let later = (lesser..inner.len()).map(|index| inner.get(index));
        let ties =
            later.take_while(|cut| T::STEPS.is_none() && cut.value == value && counts(cut.side));
        self.inner_range().start + lesser + ties.count()
    }

    /// Adds a cut that is below none of the others.
    #[inline]
    pub(crate) fn push(&mut self, cut: Cut<T>) {
        match cut {
            Cut::BelowAll => self.at_bottom += 1,
            Cut::At(value, side) => self.inner.push(InnerCut { value, side }),
            Cut::AboveAll => self.at_top += 1,
        }
    }

    /// Drops the last cut, which must be an inner one.
    #[inline]
    pub(super) fn pop_inner(&mut self) {
        self.inner.pop();
    }

    /// Puts inner cuts before the one at `index`, where they keep the list sorted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn insert_inner(&mut self, index: usize, cuts: &[InnerCut<&T>]) {
        let index = index - self.at_bottom as usize;
        self.inner.splice(index..index, cuts);
    }

    /// Replaces the cuts in `range`, by at most four that keep the list sorted.
    #[inline]
    pub(super) fn splice<'a>(
        &mut self,
        range: Range<usize>,
        cuts: impl IntoIterator<Item = Cut<&'a T>>,
    ) where
        T: 'a,
    {
        let (from, to) = (self.count_first(range.start), self.count_first(range.end));
        self.at_bottom -= to.at_bottom - from.at_bottom;
        self.at_top -= to.at_top - from.at_top;

        let (mut slots, mut count) = (None, 0);
        for cut in cuts {
            match cut {
                Cut::BelowAll => self.at_bottom += 1,
                Cut::At(value, side) => {
                    let cut = InnerCut { value, side };
                    slots.get_or_insert([cut; 4])[count] = cut;
                    count += 1;
                }
                Cut::AboveAll => self.at_top += 1,
            }
        }
        self.inner
            .splice(from.inner..to.inner, slots.as_ref().map_or(&[], |slots| &slots[..count]));
    }

    /// Moves the cuts from `index` on into a new list.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let Counts { at_bottom, inner, at_top } = self.count_first(index);
        let rest = Self {
            at_bottom: self.at_bottom - at_bottom,
            inner: self.inner.split_off(inner),
            at_top: self.at_top - at_top,
        };
        (self.at_bottom, self.at_top) = (at_bottom, at_top);
        rest
    }

    /// Adds a list whose cuts are below none of these.
    pub(super) fn append(&mut self, rest: Self) {
        self.at_bottom += rest.at_bottom;
        self.inner.append(rest.inner);
        self.at_top += rest.at_top;
    }

    /// Takes the cuts out, in order.
    pub(super) fn into_cuts(self) -> impl Iterator<Item = Cut<T>> {
        iter::repeat_n(Cut::BelowAll, self.at_bottom as usize)
            .chain(self.inner.into_cuts())
            .chain(iter::repeat_n(Cut::AboveAll, self.at_top as usize))
    }

    #[inline]
    pub(super) fn has_room_to_spare(&self) -> bool {
        self.inner.has_room_to_spare()
    }

    #[inline]
    pub(crate) fn shrink_to_fit(&mut self) {
        self.inner.shrink_to_fit();
    }
}
