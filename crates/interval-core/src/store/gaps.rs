//! Reading what lies between the entries.

use core::{fmt, iter::FusedIterator};

use super::{
    Store,
    walk::{Slot, Walk},
};
use crate::{cut::Cut, domain::Domain, interval::Interval};

impl<T: Domain, V> Store<T, V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn gaps(&self, window: &Interval<T>) -> Gaps<'_, T, V> {
        let mut entries = Walk::overlapping(self, window);
        let Some(first) = entries.next() else {
            return Gaps { lowest: window.non_empty().cloned(), entries, highest: None };
        };
        let last = entries.clone().next_back().unwrap_or(Slot { ..first });
        let gap = |lower: Cut<&T>, upper: Cut<&T>| {
            lower.precedes(upper).then(|| Interval::between(lower.cloned(), upper.cloned()))
        };
        Gaps {
            lowest: gap(window.lower_cut(), first.leaf.lower(first.index)),
            entries,
            highest: gap(last.leaf.upper(last.index), window.upper_cut()),
        }
    }

    /// The gap between an entry and the one before it, unless the two touch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gap_below(&self, entry: Slot<'_, T, V>) -> Option<Interval<T>> {
        let between = |lower: Cut<&T>, upper: Cut<&T>| {
            (lower != upper).then(|| Interval::between_canonical(lower, upper))
        };
        match entry.leaf.cuts().inner_pair((2 * entry.index).wrapping_sub(1)) {
            Some([lower, upper]) => between(lower, upper),
            None => between(self.leaves.leaf(entry.leaf_number - 1).last()?.0, entry.leaf.lower(0)),
        }
    }
}

/// The iterator over the parts of a window that a set or a map lacks.
#[must_use = "iterators are lazy"]
pub struct Gaps<'a, T, V = ()> {
    /// The gap below all the entries in the window.
    lowest: Option<Interval<T>>,
    /// All of those entries but the first. Each stands for the gap below it.
    entries: Walk<'a, T, V>,
    /// The gap above them all.
    highest: Option<Interval<T>>,
}

impl<T: Domain, V> Iterator for Gaps<'_, T, V> {
    type Item = Interval<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Interval<T>> {
        if self.lowest.is_some() {
            return self.lowest.take();
        }
        while let Some(entry) = self.entries.next() {
            if let Some(gap) = self.entries.store.gap_below(entry) {
                return Some(gap);
            }
        }
        self.highest.take()
    }

    fn last(mut self) -> Option<Interval<T>> {
        self.next_back()
    }
}

impl<T: Domain, V> DoubleEndedIterator for Gaps<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Interval<T>> {
        let store = self.entries.store;
        (self.highest.take())
            .or_else(|| self.entries.by_ref().rev().find_map(|entry| store.gap_below(entry)))
            .or_else(|| self.lowest.take())
    }
}

impl<T: Domain, V> FusedIterator for Gaps<'_, T, V> {}

impl<T: Clone, V> Clone for Gaps<'_, T, V> {
    fn clone(&self) -> Self {
        let Self { lowest, entries, highest } = self;
        Self { lowest: lowest.clone(), entries: entries.clone(), highest: highest.clone() }
    }
}

impl<T: Domain + fmt::Debug, V> fmt::Debug for Gaps<'_, T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
