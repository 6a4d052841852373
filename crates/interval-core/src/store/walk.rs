//! Going through a run of entries from either end, across leaves.

use core::{mem, ops::Range};

use super::{
    Store,
    leaf::{InnerEntries, Leaf},
};
use crate::{domain::Domain, interval::Interval};

/// Where an entry is stored.
pub(super) struct Slot<'a, T, V> {
    pub(super) leaf_number: usize,
    pub(super) leaf: &'a Leaf<T, V>,
    pub(super) index: usize,
}

/// The entries of one leaf that are still to come.
struct Unread<'a, T, V> {
    leaf_number: usize,
    leaf: &'a Leaf<T, V>,
    indices: Range<usize>,
}

impl<'a, T, V> Unread<'a, T, V> {
    #[inline]
    fn all_of(store: &'a Store<T, V>, leaf_number: usize) -> Self {
        let leaf = store.leaves.leaf(leaf_number);
        Self { leaf_number, leaf, indices: 0..leaf.len() }
    }

    #[inline]
    fn slot(&self, index: usize) -> Slot<'a, T, V> {
        Slot { leaf_number: self.leaf_number, leaf: self.leaf, index }
    }

    /// Hands over the entries, if there are any.
    #[inline]
    fn take(&mut self) -> Option<Self> {
        (!self.indices.is_empty()).then(|| Self { indices: mem::take(&mut self.indices), ..*self })
    }
}

/// The slots of a part of one leaf, of any whole leaves after that, and of a part of one more.
pub(super) struct Walk<'a, T, V> {
    pub(super) store: &'a Store<T, V>,
    front: Unread<'a, T, V>,
    whole_leaves: Range<usize>,
    back: Unread<'a, T, V>,
}

impl<'a, T: Domain, V> Walk<'a, T, V> {
    #[inline]
    fn within_leaf(store: &'a Store<T, V>, front: Unread<'a, T, V>) -> Self {
        Self { store, whole_leaves: 0..0, back: Unread { indices: 0..0, ..front }, front }
    }

    #[inline]
    pub(super) fn all(store: &'a Store<T, V>) -> Self {
        Self {
            whole_leaves: 1..store.leaves.len(),
            ..Self::within_leaf(store, Unread::all_of(store, 0))
        }
    }

    /// The entries that intersect `interval`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn overlapping(store: &'a Store<T, V>, interval: &Interval<T>) -> Self {
        if interval.is_empty() {
            return Self::within_leaf(store, Unread { indices: 0..0, ..Unread::all_of(store, 0) });
        }
        let (lower, upper) = (interval.lower_cut().canonical(), interval.upper_cut().canonical());
        let (lower, upper) = (lower.as_ref(), upper.as_ref());
        let (first, first_leaf) = store.leaves.above(lower);
        let (last, last_leaf) = store.leaves.below(upper);
        let (start, end) = (first_leaf.ended_by(lower), last_leaf.begun_by(upper));
        let front = |end| Unread { leaf_number: first, leaf: first_leaf, indices: start..end };
        if first == last {
            return Self::within_leaf(store, front(end));
        }
        let back = Unread { leaf_number: last, leaf: last_leaf, indices: 0..end };
        Self { store, front: front(first_leaf.len()), whole_leaves: first + 1..last, back }
    }
}

impl<'a, T, V> Walk<'a, T, V> {
    /// Takes the next entries of the current leaf, as long as they have two inner cuts.
    #[inline]
    pub(super) fn take_inner(&mut self) -> InnerEntries<'a, T, V> {
        let Unread { leaf, indices, .. } = &mut self.front;
        let entries = leaf.inner_entries(indices.clone());
        indices.start += entries.len();
        entries
    }
}

impl<'a, T, V> Iterator for Walk<'a, T, V> {
    type Item = Slot<'a, T, V>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(index) = self.front.indices.next() {
                return Some(self.front.slot(index));
            }
            self.front = match self.whole_leaves.next() {
                Some(number) => Unread::all_of(self.store, number),
                None => self.back.take()?,
            };
        }
    }
}

impl<T, V> DoubleEndedIterator for Walk<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(index) = self.back.indices.next_back() {
                return Some(self.back.slot(index));
            }
            self.back = match self.whole_leaves.next_back() {
                Some(number) => Unread::all_of(self.store, number),
                None => self.front.take()?,
            };
        }
    }
}

impl<T, V> Clone for Walk<'_, T, V> {
    fn clone(&self) -> Self {
        let [front, back] =
            [&self.front, &self.back].map(|own| Unread { indices: own.indices.clone(), ..*own });
        Self { store: self.store, front, whole_leaves: self.whole_leaves.clone(), back }
    }
}
