//! The iterators of an index.

use alloc::vec::{self, Vec};
use core::{
    iter::{Enumerate, FusedIterator},
    slice,
};

use super::{
    IntervalIndex,
    checkpoints::{Ranked, Scan},
};
use crate::{
    Domain, Interval,
    iterate::{debug_rows, forward},
};

/// The iterator over the rows that a query of an [`IntervalIndex`] finds.
#[must_use = "iterators are lazy"]
pub struct Hits<'a, T, V> {
    index: &'a IntervalIndex<T, V>,
    scan: Scan<'a, V>,
}

impl<'a, T, V> Hits<'a, T, V> {
    #[inline]
    pub(super) fn new(index: &'a IntervalIndex<T, V>, ended: usize, begun: usize) -> Self {
        Self { index, scan: index.checkpoints.scan(&index.rows, ended, begun) }
    }
}

impl<'a, T: Domain, V> Iterator for Hits<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.scan.next().map(|row| self.index.row(row))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.scan.hits, Some(self.scan.hits))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, start: B, f: F) -> B {
        self.scan.map(|row| self.index.row(row)).fold(start, f)
    }

    fn count(self) -> usize {
        self.scan.hits
    }
}

impl<T: Domain, V> ExactSizeIterator for Hits<'_, T, V> {}

impl<T: Domain, V> FusedIterator for Hits<'_, T, V> {}

impl<T, V> Clone for Hits<'_, T, V> {
    fn clone(&self) -> Self {
        Self { index: self.index, scan: self.scan.clone() }
    }
}

/// The iterator of [`IntervalIndex::iter`].
#[must_use = "iterators are lazy"]
pub struct IndexIter<'a, T, V> {
    index: &'a IntervalIndex<T, V>,
    rows: Enumerate<slice::Iter<'a, Ranked<V>>>,
}

impl<'a, T: Domain, V> Iterator for IndexIter<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.rows.nth(n).map(|row| self.index.row(row))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rows.size_hint()
    }
}

impl<T: Domain, V> DoubleEndedIterator for IndexIter<'_, T, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.rows.next_back().map(|row| self.index.row(row))
    }
}

impl<T: Domain, V> ExactSizeIterator for IndexIter<'_, T, V> {}

impl<T: Domain, V> FusedIterator for IndexIter<'_, T, V> {}

impl<T, V> Clone for IndexIter<'_, T, V> {
    fn clone(&self) -> Self {
        Self { index: self.index, rows: self.rows.clone() }
    }
}

debug_rows!(Hits, IndexIter);

impl<'a, T: Domain, V> IntoIterator for &'a IntervalIndex<T, V> {
    type Item = (Interval<T>, &'a V);
    type IntoIter = IndexIter<'a, T, V>;

    fn into_iter(self) -> IndexIter<'a, T, V> {
        IndexIter { index: self, rows: self.rows.iter().enumerate() }
    }
}

/// The iterator that takes the rows out of an [`IntervalIndex`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct IndexIntoIter<T: Domain, V>(vec::IntoIter<(Interval<T>, V)>);

forward!([T: Domain, V] IndexIntoIter<T, V> => (Interval<T>, V));

impl<T: Domain, V> IntoIterator for IntervalIndex<T, V> {
    type Item = (Interval<T>, V);
    type IntoIter = IndexIntoIter<T, V>;

    fn into_iter(self) -> IndexIntoIter<T, V> {
        let intervals: Vec<_> = self.iter().map(|(interval, _)| interval).collect();
        IndexIntoIter(
            Vec::from_iter(intervals.into_iter().zip(self.rows.into_iter().map(|row| row.item)))
                .into_iter(),
        )
    }
}
