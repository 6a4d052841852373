//! Combining two sets in one pass.
//!
//! Going up the domain, a set *flips* between outside and inside at each of its cuts. The pass takes
//! the cuts of both operands in order, and keeps those at which the result flips.

use alloc::vec::Vec;
use core::{hint::select_unpredictable, mem};

use super::{
    Store,
    cut_list::{CutList, InnerCuts},
    leaf::Leaf,
};
use crate::{cut::Side, domain::Domain};

impl<T: Domain> Store<T, ()> {
    /// The set of the values for which `keep(in this set, in the other)` is true.
    pub(crate) fn merge(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        let mut pass = Pass::new(self, other, &keep);
        let (mut merged, mut flips) = (Self::new(), Vec::new());
        let mut starts_at_bottom = pass.inside;
        loop {
            let wanted = 2 * Leaf::<T, ()>::FULL - usize::from(starts_at_bottom);
            pass.next_flips(&mut flips, wanted);
            let cuts = CutList::from_inner(mem::take(&mut starts_at_bottom), &flips);
            merged.push_leaf(Leaf::from_cuts(cuts));
            if flips.len() < wanted {
                merged.set_edges(self.edges.combine(other.edges, &keep));
                return merged;
            }
        }
    }

    /// Whether that set would hold anything. The pass stops at its first value.
    pub(crate) fn merge_holds_any(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> bool {
        let (mut pass, mut flips) = (Pass::new(self, other, keep), Vec::new());
        pass.inside || {
            pass.next_flips(&mut flips, 1);
            !flips.is_empty()
        }
    }
}

/// One operand, part of the way through.
struct Operand<'a, T> {
    store: &'a Store<T, ()>,
    next_leaf: usize,
    /// The cuts of the current leaf that are still to come.
    unread: InnerCuts<'a, T>,
    /// Whether the set holds the values just below those.
    inside: bool,
}

impl<'a, T: Domain> Operand<'a, T> {
    fn new(store: &'a Store<T, ()>) -> Self {
        Self { store, next_leaf: 0, unread: InnerCuts::NONE, inside: store.at_bottom().is_some() }
    }

    fn skip(&mut self, cuts: usize) {
        self.unread = self.unread.skip(cuts);
        self.inside ^= cuts % 2 == 1;
    }

    /// Moves on to a leaf that has cuts left, if there is one.
    fn refill(&mut self) -> bool {
        while self.unread.len() == 0 {
            let Some(leaf) = self.store.leaves.get(self.next_leaf) else { return false };
            (self.next_leaf, self.unread) = (self.next_leaf + 1, leaf.cuts().inner());
        }
        true
    }
}

struct Pass<'a, T, K> {
    a: Operand<'a, T>,
    b: Operand<'a, T>,
    keep: K,
    /// Whether the result holds the values that the pass has reached.
    inside: bool,
}

impl<'a, T: Domain, K: Fn(bool, bool) -> bool> Pass<'a, T, K> {
    fn new(a: &'a Store<T, ()>, b: &'a Store<T, ()>, keep: K) -> Self {
        let (a, b) = (Operand::new(a), Operand::new(b));
        Self { inside: keep(a.inside, b.inside), a, b, keep }
    }

    /// Fills `flips` with the next `wanted` cuts of the result, or with fewer at its end.
    fn next_flips(&mut self, flips: &mut Vec<(&'a T, Side)>, wanted: usize) {
        flips.clear();
        while flips.len() < wanted {
            let (a, b, keep) = (&mut self.a, &mut self.b, &self.keep);
            // Once one operand has ended, the result flips with each cut of the other, or with none.
            let rest = match (a.refill(), b.refill()) {
                (true, true) => {
                    self.merge_leaves(flips, wanted);
                    continue;
                }
                (true, false) if keep(true, b.inside) != keep(false, b.inside) => a,
                (false, true) if keep(a.inside, true) != keep(a.inside, false) => b,
                _ => return,
            };
            let count = rest.unread.len().min(wanted - flips.len());
            flips.extend((0..count).map(|index| rest.unread.get(index)));
            rest.skip(count);
        }
    }

    /// Adds flips until there are `wanted`, or until the current leaf of either operand ends.
    #[inline]
    fn merge_leaves(&mut self, flips: &mut Vec<(&'a T, Side)>, wanted: usize) {
        let (xs, ys) = (self.a.unread.skip(0), self.b.unread.skip(0));
        let (in_a, in_b) = (usize::from(self.a.inside), usize::from(self.b.inside));
        let (mut i, mut j, mut count, mut inside) = (0, 0, flips.len(), self.inside);
        flips.resize(wanted.min(count + xs.len() + ys.len()), xs.get(0));
        let slots = &mut flips[..];
        // Which operand comes next is a coin toss, so this loop has no branch on it: it always
        // writes the lower cut to the next slot, and moves past that only if the result flips there.
        while i < xs.len() && j < ys.len() && count < slots.len() {
            let (x, y) = (xs.get(i), ys.get(j));
            slots[count] = select_unpredictable(x <= y, x, y);
            (i, j) = (i + usize::from(x <= y), j + usize::from(y <= x));
            let now = (self.keep)((in_a + i) % 2 == 1, (in_b + j) % 2 == 1);
            count += usize::from(mem::replace(&mut inside, now) != now);
        }
        flips.truncate(count);
        self.a.skip(i);
        self.b.skip(j);
        self.inside = inside;
    }
}
