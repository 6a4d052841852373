//! The lower ends of all rows, or the upper, sorted for counting.

use alloc::vec::Vec;

use crate::{
    Domain,
    cut::{Cut, Side},
    store::CutList,
    tuning::{Table, first_not},
};

/// Ascending cuts. Those at the edge of the domain come first for lower ends, and last for upper.
#[derive(Clone)]
pub(super) struct SortedEnds<T, const UPPER: bool> {
    /// As they were written, unbounded or closed.
    at_edge: Vec<Cut<T>>,
    inner: CutList<T>,
    table: Table,
}

impl<T, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) const NONE: Self =
        Self { at_edge: Vec::new(), inner: CutList::new(), table: Table::NONE };

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.at_edge.len() + self.inner.len()
    }

    /// How many cuts come before the inner ones.
    #[inline]
    fn leading(&self) -> usize {
        if UPPER { 0 } else { self.at_edge.len() }
    }
}

impl<T: Domain, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) fn new<'a>(cuts: impl ExactSizeIterator<Item = Cut<&'a T>>) -> Self
    where
        T: 'a,
    {
        let (mut at_edge, mut inner) = (Vec::new(), CutList::with_capacity(cuts.len()));
        cuts.for_each(|cut| match cut.canonical() {
            Cut::At(value, side) => inner.push((value, side)),
            _ => at_edge.push(cut.cloned()),
        });
        at_edge.shrink_to_fit();
        inner.shrink_to_fit();
        Self { at_edge, table: Table::new(inner.values()), inner }
    }

    #[inline]
    pub(super) fn get(&self, rank: usize) -> Option<Cut<T>> {
        let inner = self.inner.try_get(rank.wrapping_sub(self.leading()));
        let at_edge =
            || self.at_edge.get(if UPPER { rank - self.inner.len() } else { rank }).cloned();
        inner.map(|(value, side)| Cut::At(value.clone(), side)).or_else(at_edge)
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

    #[inline]
    fn count_while(&self, near: &T, is_before: impl Fn((&T, Side)) -> bool) -> usize {
        first_not(self.table.narrow(near, self.inner.len()), |index| {
            is_before(self.inner.get(index))
        })
    }
}
