//! Reading entries, as users see them.

use core::iter::FusedIterator;

use super::{Store, leaf::InnerEntries, walk::Walk};
use crate::{domain::Domain, interval::Interval};

impl<T: Domain, V> Store<T, V> {
    #[inline]
    pub(crate) fn iter(&self) -> AllEntries<'_, T, V> {
        Counted { items: Entries::new(Walk::all(self)), len: self.len }
    }

    /// The value of each entry. This looks at no cut.
    #[inline]
    pub(crate) fn values(
        &self,
    ) -> impl DoubleEndedIterator<Item = &V> + ExactSizeIterator + FusedIterator + Clone {
        Counted {
            items: Walk::all(self).map(|slot| &slot.leaf.values()[slot.index]),
            len: self.len,
        }
    }

    /// The whole entries that intersect `interval`.
    #[inline]
    pub(crate) fn overlapping(&self, interval: &Interval<T>) -> Entries<'_, T, V> {
        Entries::new(Walk::overlapping(self, interval))
    }
}

/// The iterator over a run of entries.
pub(crate) struct Entries<'a, T, V> {
    /// The first few, which are quick to read.
    ahead: InnerEntries<'a, T, V>,
    rest: Walk<'a, T, V>,
}

impl<'a, T, V> Entries<'a, T, V> {
    #[inline]
    fn new(mut walk: Walk<'a, T, V>) -> Self {
        Self { ahead: walk.take_inner(), rest: walk }
    }
}

impl<'a, T: Domain, V> Iterator for Entries<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(entry) = self.ahead.pop_first() {
            return Some(entry);
        }
        let slot = self.rest.next()?;
        self.ahead = self.rest.take_inner();
        Some(self.rest.store.entry(slot.leaf, slot.index))
    }
}

impl<T: Domain, V> DoubleEndedIterator for Entries<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        match self.rest.next_back() {
            Some(slot) => Some(self.rest.store.entry(slot.leaf, slot.index)),
            None => self.ahead.pop_last(),
        }
    }
}

impl<T: Domain, V> FusedIterator for Entries<'_, T, V> {}

impl<T, V> Clone for Entries<'_, T, V> {
    fn clone(&self) -> Self {
        Self { ahead: self.ahead.clone(), rest: self.rest.clone() }
    }
}

pub(crate) type AllEntries<'a, T, V> = Counted<Entries<'a, T, V>>;

/// Something for every entry, so that the number of items is known.
#[derive(Clone)]
pub(crate) struct Counted<I> {
    items: I,
    len: usize,
}

impl<I: Iterator> Iterator for Counted<I> {
    type Item = I::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<I::Item> {
        self.items.next().inspect(|_| self.len -= 1)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Counted<I> {
    #[inline]
    fn next_back(&mut self) -> Option<I::Item> {
        self.items.next_back().inspect(|_| self.len -= 1)
    }
}

impl<I: Iterator> ExactSizeIterator for Counted<I> {}

impl<I: Iterator> FusedIterator for Counted<I> {}
