//! The lower ends of all rows, or the upper, sorted for counting.

use super::table::Table;
use crate::{
    cut::Cut,
    domain::Domain,
    search::first_not,
    store::{CutList, InnerCut},
};

/// Ascending cuts, with a table that narrows a search of them.
#[derive(Clone)]
pub(super) struct SortedEnds<T, const UPPER: bool> {
    cuts: CutList<T>,
    table: Table,
}

impl<T, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) const NONE: Self = Self { cuts: CutList::new(), table: Table::NONE };

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.cuts.len()
    }

    /// How many cuts come before the inner ones. No row stops at the bottom of the domain.
    #[inline]
    fn at_bottom(&self) -> usize {
        if UPPER { 0 } else { self.cuts.inner_range().start }
    }
}

impl<T: Domain, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) fn new<'a>(sorted: impl ExactSizeIterator<Item = Cut<&'a T>>) -> Self
    where
        T: 'a,
    {
        let mut cuts = CutList::with_capacity(sorted.len());
        sorted.for_each(|cut| cuts.push(cut.canonical()));
        cuts.shrink_to_fit();
        Self { table: Table::new(cuts.inner().values), cuts }
    }

    /// The cut of this rank, unless it is at the edge of the domain or there is none.
    pub(super) fn get(&self, rank: usize) -> Option<Cut<T>> {
        self.cuts.inner_range().contains(&rank).then(|| self.cuts.get(rank).cloned())
    }

    /// Whether the cuts of two ranks are at one place.
    pub(super) fn are_equal(&self, rank: usize, other: usize) -> bool {
        self.cuts.get(rank) == self.cuts.get(other)
    }

    /// How many rows begin below a query that stops at `cut`, or for upper ends, how many stop at or
    /// below a query that begins there.
    #[inline]
    pub(super) fn count_before(&self, cut: Cut<&T>) -> usize {
        let inner = match cut {
            Cut::BelowAll => 0,
            Cut::AboveAll => self.cuts.inner().values.len(),
            // A discrete domain stores the cuts below values, and the query is spelt closed.
            Cut::At(value, _) if T::STEPS.is_some() => {
                self.count_while(value, |end| end.value <= value)
            }
            Cut::At(value, side) if UPPER => {
                self.count_while(value, |end| end <= InnerCut { value, side })
            }
            Cut::At(value, side) => self.count_while(value, |end| end < InnerCut { value, side }),
        };
        self.at_bottom() + inner
    }

    /// Like `count_before`, but up to a few short if that saves loading the cuts.
    #[inline]
    pub(super) fn count_most_before(&self, cut: Cut<&T>) -> usize {
        match cut.value().map(|value| self.table.narrow(value, self.cuts.inner().values.len())) {
            Some(near) if near.len() <= 8 => self.at_bottom() + near.start,
            _ => self.count_before(cut),
        }
    }

    #[inline]
    fn count_while(&self, near: &T, is_before: impl Fn(InnerCut<&T>) -> bool) -> usize {
        let inner = self.cuts.inner();
        first_not(self.table.narrow(near, inner.values.len()), |index| is_before(inner.get(index)))
    }
}
