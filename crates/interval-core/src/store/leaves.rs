//! A store's leaves: one by itself, or several under a directory.

use alloc::boxed::Box;
use core::mem;

use super::{directory::Directory, leaf::Leaf};
use crate::{cut::Cut, domain::Domain};

/// Leaves that are numbered from 0, and share the domain between them. There is always one.
#[derive(Clone)]
pub(super) enum Leaves<T, V> {
    One(Leaf<T, V>),
    /// At least two.
    Many(Box<Directory<T, Leaf<T, V>>>),
}

use Leaves::{Many, One};

impl<T, V> Leaves<T, V> {
    #[inline]
    pub(super) fn len(&self) -> usize {
        match self {
            One(_) => 1,
            Many(directory) => directory.len(),
        }
    }

    #[inline]
    pub(super) fn get(&self, number: usize) -> Option<&Leaf<T, V>> {
        match self {
            One(leaf) => (number == 0).then_some(leaf),
            Many(directory) => directory.get(number),
        }
    }

    /// A leaf that is known to be there.
    #[inline]
    pub(super) fn leaf(&self, number: usize) -> &Leaf<T, V> {
        match self {
            One(leaf) => leaf,
            Many(directory) => directory.get(number).expect("the caller has counted the leaves"),
        }
    }

    #[inline]
    pub(super) fn leaf_mut(&mut self, number: usize) -> &mut Leaf<T, V> {
        match self {
            One(leaf) => leaf,
            Many(directory) => directory.leaf_mut(number),
        }
    }

    #[inline]
    pub(super) fn first(&self) -> &Leaf<T, V> {
        self.leaf(0)
    }

    #[inline]
    pub(super) fn last(&self) -> &Leaf<T, V> {
        self.leaf(self.len() - 1)
    }
}

impl<T: Domain, V> Leaves<T, V> {
    /// The leaf for the keys just below a canonical cut, and its number.
    #[inline]
    pub(super) fn below(&self, cut: Cut<&T>) -> (usize, &Leaf<T, V>) {
        match self {
            One(leaf) => (0, leaf),
            Many(directory) => directory.leaf_below(cut),
        }
    }

    /// The leaf for the keys just above a canonical cut, and its number.
    #[inline]
    pub(super) fn above(&self, cut: Cut<&T>) -> (usize, &Leaf<T, V>) {
        match self {
            One(leaf) => (0, leaf),
            Many(directory) => directory.leaf_above(cut),
        }
    }

    /// The leaf for one key.
    #[inline]
    pub(super) fn of_key(&self, key: &T) -> &Leaf<T, V> {
        match self {
            One(leaf) => leaf,
            Many(directory) => directory.leaf_of(key),
        }
    }

    /// Adds a leaf that is not empty. Its part of the domain starts where its first entry does.
    pub(super) fn insert_after(&mut self, number: usize, leaf: Leaf<T, V>) {
        if let One(only) = self {
            *self = Many(Box::new(Directory::single(mem::replace(only, Leaf::new()))));
        }
        if let Many(directory) = self {
            let start = leaf.lower(0).cloned();
            directory.insert_after(number, start.as_ref(), leaf);
        }
    }

    /// Takes full leaves off the top of the leaf `number`, until it is no longer than two of them.
    pub(super) fn split_if_long(&mut self, number: usize) {
        let full = Leaf::<T, V>::FULL;
        while let leaf = self.leaf_mut(number)
            && leaf.len() > 2 * full
        {
            let upper = leaf.split_off(leaf.len() - full);
            self.insert_after(number, upper);
        }
        self.leaf_mut(number).shrink_to_fit();
    }

    /// Makes one leaf of the leaf `number` and the next, if there are several.
    pub(super) fn join_next(&mut self, number: usize) {
        let Many(directory) = self else { return };
        let next = directory.remove(number + 1);
        directory.leaf_mut(number).append(next);
        if directory.len() == 1 {
            *self = One(mem::replace(directory.leaf_mut(0), Leaf::new()));
        }
    }
}
