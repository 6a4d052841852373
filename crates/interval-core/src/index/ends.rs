//! The lower ends of all rows, or the upper, sorted for counting.

use crate::{
    Domain,
    cut::{Cut, Side},
    store::CutList,
    tuning::{Table, first_not},
};

/// Ascending cuts. Those at the edge of the domain come first for lower ends, and last for upper.
#[derive(Clone)]
pub(super) struct SortedEnds<T, const UPPER: bool> {
    at_edge: usize,
    inner: CutList<T>,
    table: Table,
}

impl<T, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) const NONE: Self = Self { at_edge: 0, inner: CutList::new(), table: Table::NONE };

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.at_edge + self.inner.len()
    }

    /// How many cuts come before the inner ones.
    #[inline]
    fn leading(&self) -> usize {
        if UPPER { 0 } else { self.at_edge }
    }
}

impl<T: Domain, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) fn new<'a>(cuts: impl ExactSizeIterator<Item = Cut<&'a T>>) -> Self
    where
        T: 'a,
    {
        let (mut at_edge, mut inner) = (0, CutList::with_capacity(cuts.len()));
        cuts.for_each(|cut| match cut.canonical() {
            Cut::At(value, side) => inner.push((value, side)),
            _ => at_edge += 1,
        });
        inner.shrink_to_fit();
        Self { at_edge, table: Table::new(inner.values()), inner }
    }

    /// The cut of this rank, unless it is at the edge of the domain or there is none.
    pub(super) fn get(&self, rank: usize) -> Option<Cut<T>> {
        let (value, side) = self.inner.try_get(rank.checked_sub(self.leading())?)?;
        Some(Cut::At(value.clone(), side))
    }

    /// How many rows begin below a query that stops at `cut`, or for upper ends, how many stop at or
    /// below a query that begins there.
    #[inline]
    pub(super) fn count_before(&self, cut: Cut<&T>) -> usize {
        let inner = match cut {
            Cut::BelowAll => 0,
            Cut::AboveAll => self.inner.len(),
            // A discrete domain stores the cuts below values, and the query is spelt closed.
            Cut::At(value, _) if T::STEPS.is_some() => {
                self.count_while(value, |(it, _)| it <= value)
            }
            Cut::At(value, side) if UPPER => self.count_while(value, |it| it <= (value, side)),
            Cut::At(value, side) => self.count_while(value, |it| it < (value, side)),
        };
        self.leading() + inner
    }

    /// Like `count_before`, but up to a few short if that saves loading the cuts.
    #[inline]
    pub(super) fn count_most_before(&self, cut: Cut<&T>) -> usize {
        match cut.value().map(|value| self.table.narrow(value, self.inner.len())) {
            Some(near) if near.len() <= 8 => self.leading() + near.start,
            _ => self.count_before(cut),
        }
    }

    #[inline]
    fn count_while(&self, near: &T, is_before: impl Fn((&T, Side)) -> bool) -> usize {
        first_not(self.table.narrow(near, self.inner.len()), |index| {
            is_before(self.inner.get(index))
        })
    }
}
