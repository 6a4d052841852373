//! Filling a store from low to high.

use core::mem;

use super::{Store, directory::Directory, leaf::Leaf};
use crate::{Domain, Interval, cut::Cut};

pub(crate) struct Builder<T, V> {
    store: Store<T, V>,
    leaf: Leaf<T, V>,
}

impl<T: Domain, V: Clone + PartialEq> Builder<T, V> {
    pub(crate) fn new() -> Self {
        Self { store: Store::new(), leaf: Leaf::new() }
    }

    /// Adds an entry that is not empty, and is above all that came before.
    #[inline]
    pub(crate) fn push(&mut self, interval: &Interval<T>, value: V) {
        self.push_cuts(interval.lower_cut(), interval.upper_cut(), value);
    }

    #[inline]
    pub(crate) fn push_cuts(&mut self, lower: Cut<&T>, upper: Cut<&T>, value: V) {
        self.store.unbounded.below |= lower == Cut::BelowAll;
        self.store.unbounded.above |= upper == Cut::AboveAll;
        let (lower, upper) = (lower.canonical(), upper.canonical());
        if self.leaf.len() == Leaf::<T, V>::FULL && !self.leaf.continues(lower.as_ref(), &value) {
            self.store.push_leaf(mem::replace(&mut self.leaf, Leaf::new()));
        }
        self.leaf.push(lower, upper, value);
    }

    pub(crate) fn finish(mut self) -> Store<T, V> {
        self.store.push_leaf(self.leaf);
        self.store
    }
}

impl<T: Domain, V: Clone + PartialEq> FromIterator<(Interval<T>, V)> for Store<T, V> {
    /// Takes what a [`Builder`] takes.
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(entries: I) -> Self {
        let mut builder = Builder::new();
        entries.into_iter().for_each(|(interval, value)| builder.push(&interval, value));
        builder.finish()
    }
}

impl<T: Domain, V> Store<T, V> {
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

    pub(super) fn insert_leaf_after(&mut self, number: usize, leaf: Leaf<T, V>) {
        let (value, side) = leaf.cut_list().get(0);
        self.leaves.insert_after(number, (&value.clone(), side), leaf);
    }
}
