//! Filling a store from low to high.

use core::mem;

use super::{IntoEntries, Store, leaf::Leaf, leaves::Leaves};
use crate::{cut::Cut, domain::Domain, interval::Interval};

/// Takes entries that are not empty, each above all that came before, and joins equal neighbours.
pub(crate) struct Builder<T, V> {
    store: Store<T, V>,
    /// The leaf that is being filled. It holds the last entry, which the next may yet join.
    leaf: Leaf<T, V>,
}

impl<T: Domain, V: PartialEq> Builder<T, V> {
    pub(crate) fn new() -> Self {
        Self { store: Store::new(), leaf: Leaf::new() }
    }

    #[inline]
    pub(crate) fn push(&mut self, interval: &Interval<T>, value: V) {
        self.push_cuts(interval.lower_cut(), interval.upper_cut(), value);
    }

    /// If the entry joins the last, they keep this value.
    #[inline]
    pub(crate) fn push_cuts(&mut self, lower: Cut<&T>, upper: Cut<&T>, value: V) {
        self.store.edges.include(lower, upper);
        let (lower, upper) = (lower.canonical(), upper.canonical());
        if self.leaf.len() == self.store.next_leaf_len()
            && !self.leaf.joins_last(lower.as_ref(), &value)
        {
            self.store.push_leaf(mem::replace(&mut self.leaf, Leaf::with_room()));
        }
        self.leaf.push(lower, upper, value);
    }

    /// Adds an entry only if it joins the last, and says so. They keep the value that was there.
    #[inline]
    pub(crate) fn try_join(&mut self, lower: Cut<&T>, upper: Cut<&T>, value: &V) -> bool {
        let joins = self.leaf.joins_last(lower.canonical().as_ref(), value);
        if joins {
            self.store.edges.include(lower, upper);
            self.leaf.lengthen_last(upper.canonical());
        }
        joins
    }

    pub(crate) fn finish(mut self) -> Store<T, V> {
        self.store.push_leaf(self.leaf);
        self.store
    }
}

impl<T: Domain, V: PartialEq> FromIterator<(Interval<T>, V)> for Store<T, V> {
    /// Takes what a [`Builder`] takes.
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(entries: I) -> Self {
        let mut builder = Builder::new();
        entries.into_iter().for_each(|(interval, value)| builder.push(&interval, value));
        builder.finish()
    }
}

impl<T: Domain, V> Store<T, V> {
    /// The entries whose answer is true. None of them can join, so this compares no values.
    pub(crate) fn filtered(self, answers: impl IntoIterator<Item = bool>) -> Self {
        let (mut kept, mut leaf, edges) = (Self::new(), Leaf::new(), self.edges);
        let entries = IntoEntries::new(self).zip(answers);
        for (interval, value) in entries.filter_map(|(entry, is_kept)| is_kept.then_some(entry)) {
            if leaf.len() == kept.next_leaf_len() {
                kept.push_leaf(mem::replace(&mut leaf, Leaf::with_room()));
            }
            leaf.push_apart(
                interval.lower_cut().canonical(),
                interval.upper_cut().canonical(),
                value,
            );
        }
        kept.push_leaf(leaf);
        kept.set_edges(edges);
        kept
    }

    /// How many entries to put in the next leaf. The first may turn out to be the only one.
    #[inline]
    pub(super) fn next_leaf_len(&self) -> usize {
        if self.len == 0 { Leaf::<T, V>::MOST_ALONE } else { Leaf::<T, V>::FULL }
    }

    /// Adds a leaf above all the others, unless it is empty.
    #[inline]
    pub(super) fn push_leaf(&mut self, mut leaf: Leaf<T, V>) {
        leaf.shrink_to_fit();
        let added = leaf.len();
        if self.len == 0 {
            self.leaves = Leaves::One(leaf);
        } else if added > 0 {
            if let Leaves::One(_) = self.leaves {
                self.leaves.split_if_long(0);
            }
            self.leaves.insert_after(self.leaves.len() - 1, leaf);
        }
        self.len += added;
    }
}
