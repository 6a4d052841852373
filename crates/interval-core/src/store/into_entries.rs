//! Taking the entries out, one leaf at a time.

use alloc::vec::{self, Vec};
use core::{mem, ops::Range};

use super::{Store, leaf::Leaf};
use crate::{domain::Domain, interval::Interval};

type Entry<T, V> = (Interval<T>, V);

#[derive(Clone)]
pub(crate) struct IntoEntries<T, V> {
    /// Its `len` counts down, and each leaf is emptied when it is reached.
    store: Store<T, V>,
    /// The numbers of the leaves that have not been reached from either end.
    unopened: Range<usize>,
    /// What is left of the last leaf that was opened at each end.
    front: vec::IntoIter<Entry<T, V>>,
    back: vec::IntoIter<Entry<T, V>>,
}

impl<T: Domain, V> IntoEntries<T, V> {
    pub(crate) fn new(store: Store<T, V>) -> Self {
        let (front, back) = Default::default();
        Self { unopened: 0..store.leaves.len(), store, front, back }
    }

    fn open(&mut self, number: usize) -> vec::IntoIter<Entry<T, V>> {
        let leaf = mem::replace(self.store.leaves.leaf_mut(number), Leaf::new());
        let mut entries = Vec::with_capacity(leaf.len());
        for (lower, upper, value) in leaf.into_entries() {
            entries.push((self.store.edges.interval(lower, upper), value));
        }
        entries.into_iter()
    }
}

impl<T: Domain, V> Iterator for IntoEntries<T, V> {
    type Item = Entry<T, V>;

    #[inline]
    fn next(&mut self) -> Option<Entry<T, V>> {
        self.store.len = self.store.len.checked_sub(1)?;
        if self.front.len() == 0 {
            let Some(number) = self.unopened.next() else { return self.back.next() };
            self.front = self.open(number);
        }
        self.front.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.store.len, Some(self.store.len))
    }
}

impl<T: Domain, V> DoubleEndedIterator for IntoEntries<T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Entry<T, V>> {
        self.store.len = self.store.len.checked_sub(1)?;
        if self.back.len() == 0 {
            let Some(number) = self.unopened.next_back() else { return self.front.next_back() };
            self.back = self.open(number);
        }
        self.back.next_back()
    }
}

impl<T: Domain, V> IntoEntries<T, V> {
    /// The entries that are still to come, for `Debug`.
    pub(crate) fn remaining(&self) -> impl Iterator<Item = (Interval<T>, &V)> {
        let [front, back] = [&self.front, &self.back]
            .map(|opened| opened.as_slice().iter().map(|(at, value)| (at.clone(), value)));
        let leaves = self.unopened.clone().map(|number| self.store.leaves.leaf(number));
        let between =
            leaves.flat_map(|leaf| (0..leaf.len()).map(|index| self.store.entry(leaf, index)));
        front.chain(between).chain(back)
    }
}
