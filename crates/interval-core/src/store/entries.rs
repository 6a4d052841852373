//! Reading entries, as users see them.

use core::iter::FusedIterator;

use super::{Store, walk::Walk};
use crate::{
    domain::Domain,
    edges::Edges,
    interval::{Interval, out_of_line},
};

impl<T: Domain, V> Store<T, V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn iter(&self) -> AllEntries<'_, T, V> {
        WithLen {
            items: Entries { walk: Walk::all(&self.leaves), edges: &self.edges },
            len: self.len,
        }
    }

    /// The value of each entry. This clones no end.
    #[inline]
    pub(crate) fn values(
        &self,
    ) -> impl DoubleEndedIterator<Item = &V> + ExactSizeIterator + FusedIterator + Clone {
        WithLen { items: Walk::all(&self.leaves).map(|entry| entry.value), len: self.len }
    }

    /// The whole entries that intersect `interval`.
    #[inline]
    pub(crate) fn overlapping(&self, interval: &Interval<T>) -> Entries<'_, T, V> {
        let walk = interval.non_empty().map_or(Walk::NOTHING, |interval| {
            let (lower, upper) =
                (interval.lower_cut().canonical(), interval.upper_cut().canonical());
            Walk::between(&self.leaves, lower.as_ref(), upper.as_ref())
        });
        Entries { walk, edges: &self.edges }
    }
}

/// The iterator over a run of entries.
pub(crate) struct Entries<'a, T, V> {
    walk: Walk<'a, T, V>,
    edges: &'a Edges,
}

impl<'a, T: Domain, V> Iterator for Entries<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        // Both arms do the same, but the first is compiled for two inner cuts.
        match self.walk.next_ahead() {
            Some(entry) => Some(entry.written(*self.edges)),
            None => {
                let (entry, edges) = (self.walk.next()?, *self.edges);
                Some(out_of_line(move || entry.written(edges)))
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, mut folded: B, mut f: F) -> B {
        let edges = *self.edges;
        for entry in self.walk.take_ahead() {
            folded = f(folded, entry.written(edges));
        }
        if self.walk.is_over() {
            return folded;
        }
        out_of_line(move || {
            for entry in self {
                folded = f(folded, entry);
            }
            folded
        })
    }
}

impl<T: Domain, V> DoubleEndedIterator for Entries<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        Some(self.walk.next_back()?.written(*self.edges))
    }
}

impl<T: Domain, V> FusedIterator for Entries<'_, T, V> {}

impl<T, V> Clone for Entries<'_, T, V> {
    fn clone(&self) -> Self {
        Self { walk: self.walk.clone(), edges: self.edges }
    }
}

pub(crate) type AllEntries<'a, T, V> = WithLen<Entries<'a, T, V>>;

/// Something for every entry, so that the number of items is known.
#[derive(Clone)]
pub(crate) struct WithLen<I> {
    items: I,
    len: usize,
}

impl<I: Iterator> Iterator for WithLen<I> {
    type Item = I::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<I::Item> {
        self.items.next().inspect(|_| self.len -= 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<B, F: FnMut(B, I::Item) -> B>(self, start: B, f: F) -> B {
        self.items.fold(start, f)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for WithLen<I> {
    #[inline]
    fn next_back(&mut self) -> Option<I::Item> {
        self.items.next_back().inspect(|_| self.len -= 1)
    }
}

impl<I: Iterator> ExactSizeIterator for WithLen<I> {}

impl<I: Iterator> FusedIterator for WithLen<I> {}
