//! Reading a run of entries, from either end.

use core::iter::FusedIterator;

use super::{Store, leaf::Leaf};
use crate::{domain::Domain, interval::Interval};

impl<T: Domain, V> Store<T, V> {
    pub(crate) fn iter(&self) -> AllEntries<'_, T, V> {
        Counted { items: self.overlapping(&Interval::unbounded()), len: self.len }
    }

    /// The value of each entry. This looks at no cut.
    pub(crate) fn values(
        &self,
    ) -> impl DoubleEndedIterator<Item = &V> + ExactSizeIterator + FusedIterator + Clone {
        let leaves = (0..self.leaves.len()).filter_map(|number| self.leaves.get(number));
        Counted { items: leaves.flat_map(Leaf::values), len: self.len }
    }

    /// The whole entries that intersect `interval`.
    #[inline]
    pub(crate) fn overlapping(&self, interval: &Interval<T>) -> Entries<'_, T, V> {
        let ends = interval.non_empty().and_then(|interval| {
            let (lower, upper) =
                (interval.lower_cut().canonical(), interval.upper_cut().canonical());
            let (number, leaf) = self.leaves.leaf_above(lower.as_ref())?;
            let front = Cursor { number, leaf, index: leaf.ended_by(lower.as_ref()) };
            let (number, leaf) = self.leaves.leaf_below(upper.as_ref())?;
            Some((front, Cursor { number, leaf, index: leaf.begun_by(upper.as_ref()) }))
        });
        Entries { store: self, ends }
    }
}

/// The place before the entry `index` of the leaf `number`.
struct Cursor<'a, T, V> {
    number: usize,
    leaf: &'a Leaf<T, V>,
    index: usize,
}

/// The entries between two cursors, which move towards each other.
pub(crate) struct Entries<'a, T, V> {
    store: &'a Store<T, V>,
    /// The front and the back, or `None` if there is nothing to read.
    ends: Option<(Cursor<'a, T, V>, Cursor<'a, T, V>)>,
}

impl<'a, T: Domain, V> Iterator for Entries<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (front, back) = self.ends.as_mut()?;
        while front.index == front.leaf.len() && front.number < back.number {
            let number = front.number + 1;
            *front = Cursor { number, leaf: self.store.leaves.get(number)?, index: 0 };
        }
        (front.number < back.number || front.index < back.index).then(|| {
            front.index += 1;
            self.store.entry(front.leaf, front.index - 1)
        })
    }
}

impl<T: Domain, V> DoubleEndedIterator for Entries<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let (front, back) = self.ends.as_mut()?;
        while back.index == 0 && front.number < back.number {
            let leaf = self.store.leaves.get(back.number - 1)?;
            *back = Cursor { number: back.number - 1, leaf, index: leaf.len() };
        }
        (front.number < back.number || front.index < back.index).then(|| {
            back.index -= 1;
            self.store.entry(back.leaf, back.index)
        })
    }
}

impl<T: Domain, V> FusedIterator for Entries<'_, T, V> {}

impl<T, V> Clone for Entries<'_, T, V> {
    fn clone(&self) -> Self {
        let ends =
            self.ends.as_ref().map(|(front, back)| (Cursor { ..*front }, Cursor { ..*back }));
        Self { store: self.store, ends }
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

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.len = self.len.checked_sub(1)?;
        self.items.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Counted<I> {
    #[inline]
    fn next_back(&mut self) -> Option<I::Item> {
        self.len = self.len.checked_sub(1)?;
        self.items.next_back()
    }
}

impl<I: Iterator> ExactSizeIterator for Counted<I> {}

impl<I: Iterator> FusedIterator for Counted<I> {}
