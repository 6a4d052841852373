//! Filling a store from low to high.

use core::mem;

use super::{Store, directory::Directory, leaf::Leaf};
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
        if self.leaf.len() == Leaf::<T, V>::FULL && !self.leaf.joins_last(lower.as_ref(), &value) {
            self.store.push_leaf(mem::replace(&mut self.leaf, Leaf::new()));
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
    /// Adds a leaf above all the others, unless it is empty.
    pub(super) fn push_leaf(&mut self, mut leaf: Leaf<T, V>) {
        if leaf.len() > 0 {
            leaf.shrink_to_fit();
            self.len += leaf.len();
            match self.leaves.len().checked_sub(1) {
                Some(last) => self.insert_leaf_after(last, leaf),
                None => self.leaves = Directory::single(leaf),
            }
        }
    }

    /// Adds a leaf that is not empty. Its part of the domain starts where its first entry does.
    pub(super) fn insert_leaf_after(&mut self, number: usize, leaf: Leaf<T, V>) {
        let start = leaf.lower(0).cloned();
        self.leaves.insert_after(number, start.as_ref(), leaf);
    }
}
