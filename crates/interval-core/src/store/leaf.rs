//! A few kilobytes of entries, as a flat list of their cuts.

use alloc::{vec, vec::Vec};
use core::hint::select_unpredictable;

use super::cut_list::{self, CutList, Inner};
use crate::{Domain, cut::Cut};

/// Cuts begin and stop entries by turns, so an odd number of them lie below a value in an entry.
///
/// Where two entries touch, the cut stands twice. An edge of the domain is not stored: the bottom
/// is a flag, and an entry that has no upper cut reaches the top. All cuts here are canonical.
#[derive(Clone)]
pub(super) struct Leaf<T, V> {
    starts_at_bottom: bool,
    cuts: CutList<T>,
    values: Vec<V>,
}

impl<T, V> Leaf<T, V> {
    /// The number of entries that a leaf is filled with. Edits keep it within a quarter and double.
    pub(super) const FULL: usize = match 4096 / (2 * size_of::<T>() + size_of::<V>() + 1) {
        ..8 => 8,
        128.. => 128,
        len => len,
    };

    pub(super) const fn new() -> Self {
        Self { starts_at_bottom: false, cuts: CutList::new(), values: Vec::new() }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    pub(super) fn value(&self, index: usize) -> &V {
        &self.values[index]
    }

    pub(super) fn into_values(self) -> Vec<V> {
        self.values
    }

    pub(super) fn cut_list(&self) -> &CutList<T> {
        &self.cuts
    }

    pub(super) fn at_bottom(&self) -> Option<&V> {
        self.values.first().filter(|_| self.starts_at_bottom)
    }

    pub(super) fn at_top(&self) -> Option<&V> {
        self.values.last().filter(|_| self.ends(self.cuts.len()) % 2 == 1)
    }

    /// How many ends of entries there are up to the first `cuts` that are stored.
    #[inline]
    fn ends(&self, cuts: usize) -> usize {
        cuts + usize::from(self.starts_at_bottom)
    }
}

impl<T: Domain> Leaf<T, ()> {
    pub(super) fn from_cuts(starts_at_bottom: bool, cuts: &[Inner<&T>]) -> Self {
        let values = vec![(); (cuts.len() + usize::from(starts_at_bottom)).div_ceil(2)];
        Self { starts_at_bottom, cuts: CutList::of(cuts), values }
    }
}

impl<T: Domain, V> Leaf<T, V> {
    /// The lower and upper cut of an entry.
    #[inline]
    pub(super) fn cuts(&self, index: usize) -> (Cut<&T>, Cut<&T>) {
        let stored = |at| {
            let (value, side) = self.cuts.get(at);
            Cut::At(value, side)
        };
        let upper = 2 * index + usize::from(!self.starts_at_bottom);
        (
            upper.checked_sub(1).map_or(Cut::BelowAll, stored),
            if upper < self.cuts.len() { stored(upper) } else { Cut::AboveAll },
        )
    }

    /// The first entry that ends above `cut`, and its value if it holds the values just above that.
    #[inline]
    pub(super) fn get(&self, cut: Inner<&T>) -> (usize, Option<&V>) {
        let ends = self.ends(self.cuts.count_up_to(cut));
        (ends / 2, select_unpredictable(ends % 2 == 1, self.values.get(ends / 2), None))
    }

    #[inline]
    pub(super) fn contains(&self, cut: Inner<&T>) -> bool {
        self.ends(self.cuts.count_up_to(cut)) % 2 == 1
    }

    /// Whether the last entry stops above `cut`.
    #[inline]
    pub(super) fn reaches_past(&self, cut: Cut<&T>) -> bool {
        self.len().checked_sub(1).is_some_and(|last| self.cuts(last).1 > cut)
    }

    /// How many entries lie wholly below a cut that is not the top.
    #[inline]
    pub(super) fn ended_by(&self, cut: Cut<&T>) -> usize {
        self.ends(self.cuts.place(cut, CutList::count_up_to)) / 2
    }

    /// How many entries begin below a cut that is not the bottom.
    #[inline]
    pub(super) fn begun_by(&self, cut: Cut<&T>) -> usize {
        self.ends(self.cuts.place(cut, CutList::count_below)).div_ceil(2)
    }

    /// Moves the entries from `index` on into a new leaf. None of them may reach the bottom.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let at = (2 * index - usize::from(self.starts_at_bottom)).min(self.cuts.len());
        let (cuts, values) = (self.cuts.split_off(at), self.values.split_off(index));
        Self { starts_at_bottom: false, cuts, values }
    }

    pub(super) fn append(&mut self, mut rest: Self) {
        self.cuts.append(rest.cuts);
        self.values.append(&mut rest.values);
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.cuts.shrink_to_fit();
        self.values.shrink_to_fit();
    }
}

impl<T: Domain, V: Clone + PartialEq> Leaf<T, V> {
    /// Whether an entry that began at `lower` would be one with the last.
    #[inline]
    pub(super) fn continues(&self, lower: Cut<&T>, value: &V) -> bool {
        let last = self.len().checked_sub(1);
        last.is_some_and(|last| self.cuts(last).1 == lower && self.values[last] == *value)
    }

    /// Adds an entry above all the others.
    #[inline]
    pub(super) fn push(&mut self, lower: Cut<T>, upper: Cut<T>, value: V) {
        if self.continues(lower.as_ref(), &value) {
            self.cuts.remove(self.cuts.len() - 1);
        } else {
            self.values.push(value);
            match lower {
                Cut::At(value, side) => self.cuts.push((value, side)),
                _ => self.starts_at_bottom = true,
            }
        }
        if let Cut::At(value, side) = upper {
            self.cuts.push((value, side));
        }
    }

    /// Gives everything from `lower` up to `upper` this value, or none.
    pub(super) fn paint(&mut self, lower: Cut<&T>, upper: Cut<&T>, value: Option<V>) {
        let from = self.cuts.place(lower, CutList::count_below);
        let covered = |&index: &usize| {
            let (value, side) = self.cuts.get(index);
            Cut::At(value, side) <= upper
        };
        let to = from + (from..self.cuts.len()).take_while(covered).count();
        let ends_below = if lower == Cut::BelowAll { 0 } else { self.ends(from) };
        let ends_up_to = if upper == Cut::AboveAll { 2 * self.len() } else { self.ends(to) };

        // Just beyond each end of the stretch lies an entry, which may join the new one, or a gap.
        let beyond = |ends: usize| (ends % 2 == 1).then(|| &self.values[ends / 2]);
        let (left, right) = (beyond(ends_below), beyond(ends_up_to));
        let joins = |neighbour: Option<&V>| neighbour.is_some() && neighbour == value.as_ref();
        let (joins_left, joins_right) = (joins(left), joins(right));

        let (mut cuts, mut count) = ([None; 4], 0);
        for (cut, neighbour, joins) in [(lower, left, joins_left), (upper, right, joins_right)] {
            if let (Cut::At(at, side), false) = (cut, joins) {
                cuts[count..].fill(Some((at, side)));
                count += usize::from(neighbour.is_some()) + usize::from(value.is_some());
            }
        }

        // The entries that keep a part below the stretch, and the first that keeps one above it.
        let (kept, resumed) = (ends_below.div_ceil(2), ends_up_to / 2);
        let starts_at_bottom = value.is_some();
        let value = value.filter(|_| !joins_left && !joins_right);
        if kept <= resumed {
            let replaced = kept..resumed + usize::from(joins_left && joins_right);
            cut_list::splice(&mut self.values, replaced, value.into_iter());
        } else if !joins_left {
            // The stretch is in the middle of one entry.
            let upper_part = self.values[resumed].clone();
            cut_list::splice(&mut self.values, kept..kept, [upper_part].into_iter());
            cut_list::splice(&mut self.values, kept..kept, value.into_iter());
        }
        match cuts {
            [Some(a), Some(b), Some(c), Some(d)] => {
                self.cuts.splice(from..to, &[a, b, c, d][..count]);
            }
            _ => self.cuts.splice(from..to, &[]),
        }
        if lower == Cut::BelowAll {
            self.starts_at_bottom = starts_at_bottom;
        }
        if self.cuts.has_room_to_spare() {
            self.shrink_to_fit();
        }
    }
}
