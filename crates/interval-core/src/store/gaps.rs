//! Reading what lies between the entries.

use core::{fmt, iter::FusedIterator, mem};

use super::{Store, entries::Entries};
use crate::{domain::Domain, interval::Interval};

impl<T: Domain, V> Store<T, V> {
    pub(crate) fn gaps(&self, window: &Interval<T>) -> Gaps<'_, T, V> {
        Gaps { entries: self.overlapping(window), rest: window.clone() }
    }
}

/// The iterator over the parts of a window that a set or a map lacks.
#[must_use = "iterators are lazy"]
pub struct Gaps<'a, T, V = ()> {
    entries: Entries<'a, T, V>,
    /// The part of the window that is still to be read.
    rest: Interval<T>,
}

impl<T: Domain, V> Gaps<'_, T, V> {
    /// The parts of the rest that lie below and above `entry`.
    #[inline]
    fn around(&mut self, entry: Interval<T>) -> (Interval<T>, Interval<T>) {
        let ((from, to), (lower, upper)) =
            (mem::take(&mut self.rest).into_cuts(), entry.into_cuts());
        (Interval::between(from, lower), Interval::between(upper, to))
    }

    fn last_gap(&mut self) -> Option<Interval<T>> {
        Some(mem::take(&mut self.rest)).filter(|gap| !gap.is_empty())
    }
}

impl<T: Domain, V> Iterator for Gaps<'_, T, V> {
    type Item = Interval<T>;

    #[inline]
    fn next(&mut self) -> Option<Interval<T>> {
        while let Some((entry, _)) = self.entries.next() {
            let gap;
            (gap, self.rest) = self.around(entry);
            if !gap.is_empty() {
                return Some(gap);
            }
        }
        self.last_gap()
    }

    fn last(mut self) -> Option<Interval<T>> {
        self.next_back()
    }
}

impl<T: Domain, V> DoubleEndedIterator for Gaps<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Interval<T>> {
        while let Some((entry, _)) = self.entries.next_back() {
            let gap;
            (self.rest, gap) = self.around(entry);
            if !gap.is_empty() {
                return Some(gap);
            }
        }
        self.last_gap()
    }
}

impl<T: Domain, V> FusedIterator for Gaps<'_, T, V> {}

impl<T: Clone, V> Clone for Gaps<'_, T, V> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone(), rest: self.rest.clone() }
    }
}

impl<T: Domain + fmt::Debug, V> fmt::Debug for Gaps<'_, T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
