//! The iterators over all rows of an index.

use alloc::vec;
use core::slice;

use super::IntervalIndex;
use crate::{
    domain::Domain,
    interval::Interval,
    iterate::{debug_rows, forward},
};

/// The iterator of [`IntervalIndex::iter`].
#[must_use = "iterators are lazy"]
pub struct IndexIter<'a, T, V>(slice::Iter<'a, (Interval<T>, V)>);

forward!(['a, T: Domain, V] IndexIter<'a, T, V> => (Interval<T>, &'a V), |row| (row.0.clone(), &row.1));
debug_rows!(IndexIter);

impl<T, V> Clone for IndexIter<'_, T, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, T: Domain, V> IntoIterator for &'a IntervalIndex<T, V> {
    type Item = (Interval<T>, &'a V);
    type IntoIter = IndexIter<'a, T, V>;

    fn into_iter(self) -> IndexIter<'a, T, V> {
        IndexIter(self.rows.iter())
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
        IndexIntoIter(self.rows.into_iter())
    }
}
