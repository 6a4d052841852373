//! The iterators of a map.

use core::{fmt, iter::FusedIterator};

use super::IntervalMap;
use crate::{
    domain::Domain,
    interval::Interval,
    iterate::{debug_rows, forward},
    store::{AllEntries, Entries, IntoEntries},
};

/// The iterator of [`IntervalMap::iter`].
#[must_use = "iterators are lazy"]
pub struct MapIter<'a, T, V>(AllEntries<'a, T, V>);

forward!(['a, T: Domain, V] MapIter<'a, T, V> => (Interval<T>, &'a V));

impl<T, V> Clone for MapIter<'_, T, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, T: Domain, V> IntoIterator for &'a IntervalMap<T, V> {
    type Item = (Interval<T>, &'a V);
    type IntoIter = MapIter<'a, T, V>;

    #[inline]
    fn into_iter(self) -> MapIter<'a, T, V> {
        MapIter(self.0.iter())
    }
}

/// The iterator of [`IntervalMap::overlapping`] and [`IntervalMap::within`].
#[must_use = "iterators are lazy"]
pub struct MapRange<'a, T, V> {
    pub(super) entries: Entries<'a, T, V>,
    /// What the entries are cut to, if they do not come whole.
    pub(super) window: Option<Interval<T>>,
}

impl<'a, T: Domain, V> MapRange<'a, T, V> {
    #[inline]
    fn cut(&self, (interval, value): (Interval<T>, &'a V)) -> (Interval<T>, &'a V) {
        match &self.window {
            Some(window) => (interval & window, value),
            None => (interval, value),
        }
    }
}

impl<'a, T: Domain, V> Iterator for MapRange<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.entries.next().map(|entry| self.cut(entry))
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T: Domain, V> DoubleEndedIterator for MapRange<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.entries.next_back().map(|entry| self.cut(entry))
    }
}

impl<T: Domain, V> FusedIterator for MapRange<'_, T, V> {}

impl<T: Clone, V> Clone for MapRange<'_, T, V> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone(), window: self.window.clone() }
    }
}

debug_rows!(MapIter, MapRange);

/// The iterator that takes the entries out of an [`IntervalMap`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct MapIntoIter<T: Domain, V>(IntoEntries<T, V>);

forward!([T: Domain, V] MapIntoIter<T, V> => (Interval<T>, V));

impl<T: Domain + fmt::Debug, V: fmt::Debug> fmt::Debug for MapIntoIter<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.remaining()).finish()
    }
}

/// It is lazy, takes O(1) time for each item, and frees memory as it goes.
impl<T: Domain, V> IntoIterator for IntervalMap<T, V> {
    type Item = (Interval<T>, V);
    type IntoIter = MapIntoIter<T, V>;

    fn into_iter(self) -> MapIntoIter<T, V> {
        MapIntoIter(IntoEntries::new(self.0))
    }
}
