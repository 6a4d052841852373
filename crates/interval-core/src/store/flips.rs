//! Reading a store's inner cuts alone, and comparing and hashing stores by them.
//!
//! Going up the domain, a set *flips* between outside and inside at each of its inner cuts. So those
//! cuts, and whether it holds the bottom, say all about it. Two equal stores may have been cut into
//! leaves at different places, and nothing here depends on where.

use core::hash::{Hash, Hasher};

use super::{
    Store,
    cut_list::CutList,
    inner::{InnerCut, InnerSlice},
    leaves::Leaves,
};
use crate::domain::Domain;

/// The inner cuts of one leaf, part of the way through.
pub(super) struct Run<'a, T> {
    pub(super) unread: InnerSlice<'a, T>,
    /// Whether the store holds the values just below those.
    pub(super) inside: bool,
}

impl<'a, T: Domain> Run<'a, T> {
    #[inline]
    pub(super) fn of(cuts: &'a CutList<T>) -> Self {
        Self { unread: cuts.inner(), inside: cuts.starts_at_bottom() }
    }

    #[inline]
    pub(super) fn peek(&self) -> Option<InnerCut<&'a T>> {
        (self.unread.len() > 0).then(|| self.unread.get(0))
    }

    #[inline]
    pub(super) fn skip(&mut self, count: usize) {
        self.unread = self.unread.skip(count);
        self.inside ^= count % 2 == 1;
    }

    /// Reads as many cuts as fit into `slots`, and counts them.
    #[inline]
    pub(super) fn copy_to(&mut self, slots: &mut [InnerCut<&'a T>]) -> usize {
        let count = self.unread.len().min(slots.len());
        for (index, slot) in slots[..count].iter_mut().enumerate() {
            *slot = self.unread.get(index);
        }
        self.skip(count);
        count
    }
}

/// The inner cuts of a whole store, part of the way through.
pub(super) struct Flips<'a, T, V> {
    leaves: &'a Leaves<T, V>,
    next_leaf: usize,
    pub(super) run: Run<'a, T>,
}

impl<'a, T: Domain, V> Flips<'a, T, V> {
    #[inline]
    pub(super) fn new(Store { leaves, .. }: &'a Store<T, V>) -> Self {
        Self { leaves, next_leaf: 1, run: Run::of(leaves.first().cuts()) }
    }

    /// Moves on to the next leaf if the run is over, and says whether any cuts are left.
    #[inline]
    pub(super) fn refill(&mut self) -> bool {
        if self.run.unread.len() == 0
            && let Some(leaf) = self.leaves.get(self.next_leaf)
        {
            (self.next_leaf, self.run) = (self.next_leaf + 1, Run::of(leaf.cuts()));
        }
        self.run.unread.len() > 0
    }
}

impl<T: Domain, V> Store<T, V> {
    /// Whether the entries of two stores have the same intervals, whatever their values are.
    #[inline]
    pub(crate) fn has_intervals_of(&self, other: &Self) -> bool {
        match (&self.leaves, &other.leaves) {
            (Leaves::One(a), Leaves::One(b)) => a.cuts() == b.cuts(),
            _ => self.len == other.len && self.has_flips_of(other),
        }
    }

    #[cold]
    #[inline(never)]
    fn has_flips_of(&self, other: &Self) -> bool {
        let (mut a, mut b) = (Flips::new(self), Flips::new(other));
        while a.refill() & b.refill() {
            let count = a.run.unread.len().min(b.run.unread.len());
            if a.run.inside != b.run.inside || !a.run.unread.starts_like(b.run.unread, count) {
                return false;
            }
            a.run.skip(count);
            b.run.skip(count);
        }
        !a.refill() && !b.refill()
    }

    /// Hashes what [`has_intervals_of`](Self::has_intervals_of) compares.
    #[inline]
    pub(crate) fn hash_intervals(&self, state: &mut impl Hasher)
    where
        T: Hash,
    {
        let mut flips = Flips::new(self);
        let ends_at_top = self.leaves.last().cuts().ends_at_top();
        (4 * self.len + 2 * usize::from(flips.run.inside) + usize::from(ends_at_top)).hash(state);
        while flips.refill() {
            let cut = flips.run.unread.get(0);
            cut.value.hash(state);
            if T::STEPS.is_none() {
                cut.side.hash(state);
            }
            flips.run.skip(1);
        }
    }
}
