//! Going through a run of entries from either end, across leaves.
//!
//! Nearly every entry has two inner cuts, and follows another such in its leaf. A walk holds those
//! as plain slices, so that reading them is a short loop. It comes back to the store only for the
//! next leaf, or for an entry that reaches an edge of the domain.

use core::{mem, ops::Range};

use super::{
    inner::{InnerCut, InnerSlice},
    leaf::Leaf,
    leaves::Leaves,
};
use crate::{cut::Cut, domain::Domain, edges::Edges, interval::Interval};

/// An entry as it is stored.
pub(super) struct Stored<'a, T, V> {
    pub(super) lower: Cut<&'a T>,
    pub(super) upper: Cut<&'a T>,
    pub(super) value: &'a V,
}

impl<'a, T: Domain, V> Stored<'a, T, V> {
    #[inline]
    pub(super) fn at(leaf: &'a Leaf<T, V>, index: usize) -> Self {
        Self { lower: leaf.lower(index), upper: leaf.upper(index), value: &leaf.values()[index] }
    }

    /// The entry as users see it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn written(self, edges: Edges) -> (Interval<T>, &'a V) {
        (edges.interval(self.lower.cloned(), self.upper.cloned()).surely_not_empty(), self.value)
    }
}

/// The iterator over a run of stored entries: first those `ahead`, then the `rest`, then those `behind`.
pub(super) struct Walk<'a, T, V> {
    ahead: InnerEntries<'a, T, V>,
    rest: Option<Unopened<'a, T, V>>,
    behind: InnerEntries<'a, T, V>,
}

impl<'a, T: Domain, V> Walk<'a, T, V> {
    pub(super) const NOTHING: Self =
        Self { ahead: InnerEntries::NONE, rest: None, behind: InnerEntries::NONE };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn all(leaves: &'a Leaves<T, V>) -> Self {
        if let Leaves::One(leaf) = leaves
            && let Some(cuts) = leaf.cuts().if_all_inner()
        {
            return Self { ahead: InnerEntries { cuts, values: leaf.values() }, ..Self::NOTHING };
        }
        let [start, end] = [0, leaves.len()].map(|leaf| Place { leaf, index: 0 });
        Self { rest: Some(Unopened { leaves, start, end }), ..Self::NOTHING }
    }

    /// The entries that intersect the stretch from one canonical cut up to another.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn between(leaves: &'a Leaves<T, V>, lower: Cut<&T>, upper: Cut<&T>) -> Self {
        if let Leaves::One(leaf) = leaves
            && let Some(cuts) = leaf.cuts().if_all_inner()
        {
            let (start, end) = (leaf.ended_by(lower), leaf.begun_by(upper));
            let ahead =
                InnerEntries { cuts: cuts.skip(2 * start), values: &leaf.values()[start..end] };
            return Self { ahead, ..Self::NOTHING };
        }
        let ((first, first_leaf), (last, last_leaf)) = (leaves.above(lower), leaves.below(upper));
        let start = Place { leaf: first, index: first_leaf.ended_by(lower) };
        let end = Place { leaf: last, index: last_leaf.begun_by(upper) };
        let mut rest = Unopened { leaves, start, end };
        let ahead = rest.take_front(first_leaf);
        Self { ahead, rest: (rest.start != end).then_some(rest), ..Self::NOTHING }
    }

    /// Takes all the entries `ahead`. A loop over these has one counter and no other check.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn take_ahead(&mut self) -> impl Iterator<Item = Stored<'a, T, V>> + use<'a, T, V> {
        let InnerEntries { cuts, values } = mem::replace(&mut self.ahead, InnerEntries::NONE);
        let entry = |([lower, upper], value): ([InnerCut<&'a T>; 2], _)| Stored {
            lower: lower.into(),
            upper: upper.into(),
            value,
        };
        cuts.pairs().zip(values).map(entry)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_over(&self) -> bool {
        self.ahead.values.is_empty() && self.rest.is_none() && self.behind.values.is_empty()
    }

    /// The next of the entries `ahead`. The compiler knows that both its cuts are inner ones.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_ahead(&mut self) -> Option<Stored<'a, T, V>> {
        self.ahead.pop_first()
    }
}

impl<'a, T: Domain, V> Iterator for Walk<'a, T, V> {
    type Item = Stored<'a, T, V>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(entry) = self.ahead.pop_first() {
            return Some(entry);
        }
        // Lending a copy to the call lets the walk itself stay in registers.
        if let Some(mut rest) = self.rest.take()
            && let Some((entry, following)) = rest.open_front()
        {
            (self.ahead, self.rest) = (following, (rest.start != rest.end).then_some(rest));
            return Some(entry);
        }
        self.behind.pop_first()
    }
}

impl<T: Domain, V> DoubleEndedIterator for Walk<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        if let Some(entry) = self.behind.pop_last() {
            return Some(entry);
        }
        let Some((entry, preceding)) = self.rest.as_mut().and_then(Unopened::open_back) else {
            return self.ahead.pop_last();
        };
        self.behind = preceding;
        Some(entry)
    }
}

/// The place before the entry `index` of a leaf.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Place {
    leaf: usize,
    index: usize,
}

/// The entries between two places.
struct Unopened<'a, T, V> {
    leaves: &'a Leaves<T, V>,
    start: Place,
    end: Place,
}

/// One entry, and the inner entries that are next to it in its leaf.
type Opened<'a, T, V> = (Stored<'a, T, V>, InnerEntries<'a, T, V>);

impl<'a, T: Domain, V> Unopened<'a, T, V> {
    /// Takes the inner entries at the front. `leaf` is the one that they are in.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_front(&mut self, leaf: &'a Leaf<T, V>) -> InnerEntries<'a, T, V> {
        let end = if self.start.leaf == self.end.leaf { self.end.index } else { leaf.len() };
        let entries = InnerEntries::starting(leaf, self.start.index..end);
        self.start.index += entries.values.len();
        entries
    }

    #[cold]
    #[inline(never)]
    fn open_front(&mut self) -> Option<Opened<'a, T, V>> {
        while self.start < self.end {
            let leaf = self.leaves.leaf(self.start.leaf);
            if self.start.index < leaf.len() {
                let first = Stored::at(leaf, self.start.index);
                self.start.index += 1;
                return Some((first, self.take_front(leaf)));
            }
            self.start = Place { leaf: self.start.leaf + 1, index: 0 };
        }
        None
    }

    fn open_back(&mut self) -> Option<Opened<'a, T, V>> {
        if self.start < self.end && self.end.index == 0 {
            let number = self.end.leaf - 1;
            self.end = Place { leaf: number, index: self.leaves.leaf(number).len() };
        }
        if self.start >= self.end {
            return None;
        }
        let (leaf, last) = (self.leaves.leaf(self.end.leaf), self.end.index - 1);
        let start = if self.start.leaf == self.end.leaf { self.start.index } else { 0 };
        // The entries before the last come with it, but one at the bottom is left for a later call.
        let first_inner = start.max(leaf.cuts().starts_at_bottom().into());
        self.end.index = first_inner.min(last);
        Some((Stored::at(leaf, last), InnerEntries::starting(leaf, self.end.index..last)))
    }
}

/// Neighbouring entries of a leaf that reach no edge of the domain.
struct InnerEntries<'a, T, V> {
    /// Two for each entry. Later cuts or spare slots may follow, since `values` says where to stop.
    cuts: InnerSlice<'a, T>,
    values: &'a [V],
}

impl<'a, T: Domain, V> InnerEntries<'a, T, V> {
    const NONE: Self = Self { cuts: InnerSlice::NONE, values: &[] };

    /// The entries at these indices, up to the first that reaches an edge.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn starting(leaf: &'a Leaf<T, V>, indices: Range<usize>) -> Self {
        let Some(cuts) = leaf.cuts().inner_from(2 * indices.start) else { return Self::NONE };
        let values = leaf.values().get(indices).unwrap_or_default();
        Self { cuts, values: &values[..values.len().min(cuts.len() / 2)] }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop_first(&mut self) -> Option<Stored<'a, T, V>> {
        let value = self.values.split_off_first()?;
        let (upper, lower) = (self.cuts.get(1).into(), self.cuts.get(0).into());
        self.cuts = self.cuts.skip(2);
        Some(Stored { lower, upper, value })
    }

    #[inline]
    fn pop_last(&mut self) -> Option<Stored<'a, T, V>> {
        let value = self.values.split_off_last()?;
        let [lower, upper] = [0, 1].map(|end| self.cuts.get(2 * self.values.len() + end).into());
        Some(Stored { lower, upper, value })
    }
}

// A derive would ask for `T: Clone` and `V: Clone`, although these only borrow them.
impl<T, V> Clone for Walk<'_, T, V> {
    fn clone(&self) -> Self {
        let Self { ahead, rest, behind } = self;
        Self { ahead: InnerEntries { ..*ahead }, rest: *rest, behind: InnerEntries { ..*behind } }
    }
}

impl<T, V> Clone for Unopened<'_, T, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, V> Copy for Unopened<'_, T, V> {}
