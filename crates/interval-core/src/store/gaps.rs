//! Reading what lies between the entries.

use core::{fmt, iter::FusedIterator, mem};

use super::{
    Store,
    walk::{Stored, Walk},
};
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    edges::Edges,
    interval::{Interval, out_of_line},
};

impl<T: Domain, V> Store<T, V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn gaps(&self, window: &Interval<T>) -> Gaps<'_, T, V> {
        // Both arms do the same, but the first is compiled for a closed window.
        match window.ends_on((Side::Below, Side::Above)) {
            Some((x, y)) => self.gaps_between(Cut::At(x, Side::Below), Cut::At(y, Side::Above)),
            None if window.is_empty() => {
                let entries = Walk::NOTHING;
                Gaps { entries, from: Cut::AboveAll, to: Cut::BelowAll, edges: Edges::CLOSED }
            }
            None => self.gaps_between(window.lower_cut(), window.upper_cut()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gaps_between(&self, lower: Cut<&T>, upper: Cut<&T>) -> Gaps<'_, T, V> {
        let mut edges = Edges::CLOSED;
        edges.include(lower, upper);
        // A discrete interval is stored closed, so its lower cut is canonical as it stands. The one
        // exception, below the least value, compares with the cuts of entries as the bottom does.
        let to = upper.canonical();
        let entries = Walk::between(&self.leaves, lower, to.as_ref());
        Gaps { entries, from: lower.cloned(), to, edges }
    }
}

/// The iterator over the parts of a window that a set or a map lacks.
#[must_use = "iterators are lazy"]
pub struct Gaps<'a, T, V = ()> {
    entries: Walk<'a, T, V>,
    /// The part of the window that is still to be read. The two cuts cross once that is nothing.
    from: Cut<T>,
    to: Cut<T>,
    /// How the window's own ends were written.
    edges: Edges,
}

impl<T: Domain, V> Iterator for Gaps<'_, T, V> {
    type Item = Interval<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Interval<T>> {
        // This is a fast way through the loop below, in which the compiler knows that all cuts are inner.
        while let Cut::At(..) = self.from
            && let Some(entry) = self.entries.next_ahead()
        {
            if let Some(gap) = self.pass(entry) {
                return Some(gap);
            }
        }
        while let Some(entry) = self.entries.next() {
            if let Some(gap) = self.pass(entry) {
                return Some(gap);
            }
        }
        self.last_gap()
    }

    /// Without this plain loop, the benchmark's row `gaps` of 64 takes more than half as long again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<B, F: FnMut(B, Interval<T>) -> B>(mut self, mut folded: B, mut f: F) -> B {
        if let Cut::At(..) = self.from {
            for entry in self.entries.take_ahead() {
                if let Some(gap) = self.pass(entry) {
                    folded = f(folded, gap);
                }
            }
        }
        if self.entries.is_over() {
            return self.last_gap().into_iter().fold(folded, f);
        }
        out_of_line(move || {
            for gap in self {
                folded = f(folded, gap);
            }
            folded
        })
    }

    fn last(mut self) -> Option<Interval<T>> {
        self.next_back()
    }
}

impl<T: Domain, V> DoubleEndedIterator for Gaps<'_, T, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Interval<T>> {
        while let Some(entry) = self.entries.next_back() {
            let to = mem::replace(&mut self.to, entry.lower.cloned());
            if let Some(gap) = self.gap(entry.upper.cloned(), to) {
                return Some(gap);
            }
        }
        self.last_gap()
    }
}

impl<T: Domain, V> Gaps<'_, T, V> {
    /// Moves past the next entry, and returns the gap below it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass(&mut self, entry: Stored<'_, T, V>) -> Option<Interval<T>> {
        let from = mem::replace(&mut self.from, entry.upper.cloned());
        self.gap(from, entry.lower.cloned())
    }

    /// What is left of the window once no entry is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn last_gap(&mut self) -> Option<Interval<T>> {
        let from = mem::replace(&mut self.from, Cut::AboveAll);
        let to = mem::replace(&mut self.to, Cut::BelowAll);
        self.gap(from, to)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gap(&self, from: Cut<T>, to: Cut<T>) -> Option<Interval<T>> {
        match (from, to) {
            (Cut::At(x, s), Cut::At(y, t)) => {
                let is_gap = if T::STEPS.is_some() { x < y } else { (&x, s) < (&y, t) };
                is_gap.then(|| Interval::between_canonical(x, s, y, t))
            }
            (Cut::AboveAll, _) | (_, Cut::BelowAll) => None,
            (from, to) => Some(self.edges.interval(from, to)),
        }
    }
}

impl<T: Domain, V> FusedIterator for Gaps<'_, T, V> {}

impl<T: Clone, V> Clone for Gaps<'_, T, V> {
    fn clone(&self) -> Self {
        let Self { entries, from, to, edges } = self;
        Self { entries: entries.clone(), from: from.clone(), to: to.clone(), edges: *edges }
    }
}

impl<T: Domain + fmt::Debug, V> fmt::Debug for Gaps<'_, T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
