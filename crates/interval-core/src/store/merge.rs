//! Combining two sets in one pass.
//!
//! The pass takes the [flips](super::flips) of both operands in order, and keeps those at which the
//! result flips. For `{[1, 6)} & {[4, 9)}`:
//!
//! ```text
//! cut            1     4     6     9
//! in the first   yes   yes   no    no
//! in the second  no    yes   yes   no
//! in the result  no    yes   no    no     so it keeps 4 and 6
//! ```

use alloc::vec;
use core::{hint::select_unpredictable, mem};

use super::{
    Store,
    cut_list::CutList,
    flips::{Flips, Run},
    inner::{INLINE, InnerCut, InnerVec},
    leaf::Leaf,
    leaves::Leaves,
};
use crate::{domain::Domain, edges::Edges};

/// The flips of operands that have at most this many together are collected on the stack.
const ON_STACK: usize = 2 * INLINE;

impl<T: Domain> Store<T, ()> {
    /// The set of the values for which `keep(in this set, in the other)` is true.
    #[inline(never)]
    pub(crate) fn merge(&self, other: &Self, keep: impl Fn(bool, bool) -> bool + Copy) -> Self {
        if let (Leaves::One(a), Leaves::One(b)) = (&self.leaves, &other.leaves)
            && let (mut a, mut b) = (Run::of(a.cuts()), Run::of(b.cuts()))
            && a.unread.len() + b.unread.len() <= ON_STACK
        {
            let starts_at_bottom = keep(a.inside, b.inside);
            let cuts = CutList::of_set(starts_at_bottom, few_flips(&mut a, &mut b, keep));
            return Self::of_cuts(cuts, self.edges.combine(other.edges, keep));
        }
        self.merge_by_leaves(other, keep)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn intersection(&self, other: &Self) -> Self {
        // One bounded interval each is the most common case of all, and needs no pass.
        let (Some([a_lower, a_upper]), Some([b_lower, b_upper])) =
            (self.only_cuts(), other.only_cuts())
        else {
            return self.merge(other, |a, b| a & b);
        };
        let lower = select_unpredictable(a_lower < b_lower, b_lower, a_lower);
        let upper = select_unpredictable(b_upper < a_upper, b_upper, a_upper);
        if lower < upper {
            Self::of_cuts(CutList::of_entry(lower.into(), upper.into()), Edges::CLOSED)
        } else {
            Self::new()
        }
    }

    /// The cuts of a set of one interval that reaches no edge of the domain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn only_cuts(&self) -> Option<[InnerCut<&T>; 2]> {
        let Leaves::One(leaf) = &self.leaves else { return None };
        let cuts = leaf.cuts().inner();
        (self.len == 1 && cuts.len() == 2).then(|| [cuts.get(0), cuts.get(1)])
    }

    #[inline(never)]
    fn merge_by_leaves(&self, other: &Self, keep: impl Fn(bool, bool) -> bool + Copy) -> Self {
        let (mut a, mut b, mut merged) = (Flips::new(self), Flips::new(other), Self::new());
        let most_cuts = 2 * (self.len + other.len + 1).min(merged.next_leaf_len());
        let mut slots =
            a.run.peek().or(b.run.peek()).map_or(vec![], |filler| vec![filler; most_cuts]);
        loop {
            // A leaf needs an even number of cuts. The first may have one at the bottom, which is no flip.
            let starts_at_bottom = keep(a.run.inside, b.run.inside);
            let wanted = most_cuts.min(2 * merged.next_leaf_len()) - usize::from(starts_at_bottom);
            let mut count = 0;
            while count < wanted && may_flip_again(&mut a, &mut b, keep) {
                let free = &mut slots[count..wanted];
                count += match a.run.peek().and(b.run.peek()) {
                    Some(_) => interleave(&mut a.run, &mut b.run, keep, free),
                    None => copy_rest(&mut a.run, &mut b.run, keep, free),
                };
            }
            let cuts = CutList::of_set(starts_at_bottom, InnerVec::copy_of(&slots[..count]));
            merged.push_leaf(Leaf::from_cuts(cuts));
            if count < wanted {
                merged.set_edges(self.edges.combine(other.edges, keep));
                return merged;
            }
        }
    }

    /// Whether this set holds a value for which being in the other is `in_other`. It stops at the first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn holds_any(&self, other: &Self, in_other: bool) -> bool {
        let (Leaves::One(a), Leaves::One(b)) = (&self.leaves, &other.leaves) else {
            return self.holds_any_by_leaves(other, in_other);
        };
        let (a, b) = (Run::of(a.cuts()), Run::of(b.cuts()));
        let (xs, ys) = (a.unread, b.unread);
        // Each index is that of the cut at which an interval stops, so it begins at the one before.
        // If either cut is missing, the interval reaches that edge of the domain.
        let (mut i, mut j) = (usize::from(!a.inside), usize::from(b.inside != in_other));
        while i <= xs.len() && j <= ys.len() {
            if i < xs.len() && j > 0 && xs.get(i) <= ys.get(j - 1) {
                i += 2;
            } else if j < ys.len() && i > 0 && ys.get(j) <= xs.get(i - 1) {
                j += 2;
            } else {
                return true;
            }
        }
        false
    }

    #[cold]
    #[inline(never)]
    fn holds_any_by_leaves(&self, other: &Self, in_other: bool) -> bool {
        let keep = |a: bool, b: bool| a & (b == in_other);
        let (mut a, mut b) = (Flips::new(self), Flips::new(other));
        if keep(a.run.inside, b.run.inside) {
            return true;
        }
        while a.refill() & b.refill() {
            let mut slot = [a.run.unread.get(0)];
            if interleave(&mut a.run, &mut b.run, keep, &mut slot) > 0 {
                return true;
            }
        }
        rest_decides(&a.run, &b.run, keep)
    }

    #[inline]
    pub(crate) fn complement(&self) -> Self {
        let not = |inside: bool, _| !inside;
        match &self.leaves {
            // A set and its complement flip at the same cuts.
            Leaves::One(leaf) if leaf.len() < Leaf::<T, ()>::MOST_ALONE => {
                Self::of_cuts(leaf.cuts().complement(), self.edges.combine(self.edges, not))
            }
            _ => self.merge_by_leaves(&Self::new(), not),
        }
    }

    /// A set of one leaf.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of_cuts(cuts: CutList<T>, edges: Edges) -> Self {
        let edges = Edges {
            below: edges.below & cuts.starts_at_bottom(),
            above: edges.above & cuts.ends_at_top(),
        };
        let leaf = Leaf::from_cuts(cuts);
        Self { len: leaf.len(), leaves: Leaves::One(leaf), edges }
    }
}

/// All the flips of the result, where the operands have at most [`ON_STACK`] together.
#[cfg_attr(not(debug_assertions), inline(always))]
fn few_flips<'a, T: Domain>(
    a: &mut Run<'a, T>,
    b: &mut Run<'a, T>,
    keep: impl Fn(bool, bool) -> bool + Copy,
) -> InnerVec<T> {
    let Some(filler) = a.peek().or(b.peek()) else { return InnerVec::EMPTY };
    let mut slots = [filler; ON_STACK];
    let mut count = interleave(a, b, keep, &mut slots);
    count += copy_rest(a, b, keep, &mut slots[count..]);
    InnerVec::copy_of(&slots[..count])
}

/// Moves both operands on to leaves that have cuts left, and says whether any of those can matter.
#[inline]
fn may_flip_again<'a, T: Domain>(
    a: &mut Flips<'a, T, ()>,
    b: &mut Flips<'a, T, ()>,
    keep: impl Fn(bool, bool) -> bool,
) -> bool {
    a.refill() & b.refill() || rest_decides(&a.run, &b.run, keep)
}

/// Puts the result's flips in `slots` until those or either run ends, and counts them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn interleave<'a, T: Domain>(
    a: &mut Run<'a, T>,
    b: &mut Run<'a, T>,
    keep: impl Fn(bool, bool) -> bool,
    slots: &mut [InnerCut<&'a T>],
) -> usize {
    let (xs, ys) = (a.unread.checked(), b.unread.checked());
    let (in_a, in_b) = (usize::from(a.inside), usize::from(b.inside));
    let (mut i, mut j, mut count, mut inside) = (0, 0, 0, keep(a.inside, b.inside));
    // Which operand comes next is a coin toss, so this loop has no branch on it: it always writes
    // the lower cut to the next slot, and moves past that only if the result flips there.
    while i < xs.len() && j < ys.len() && count < slots.len() {
        let (x, y) = (xs.get(i), ys.get(j));
        let (x_is_next, y_is_next) = (!y.is_below(x), !x.is_below(y));
        slots[count] = select_unpredictable(x_is_next, x, y);
        (i, j) = (i + usize::from(x_is_next), j + usize::from(y_is_next));
        let now = keep((in_a + i) % 2 == 1, (in_b + j) % 2 == 1);
        count += usize::from(mem::replace(&mut inside, now) != now);
    }
    a.skip(i);
    b.skip(j);
    count
}

/// Once one operand has ended, the result flips with each cut of the other, or with none.
#[cfg_attr(not(debug_assertions), inline(always))]
fn rest_decides<T: Domain>(
    a: &Run<'_, T>,
    b: &Run<'_, T>,
    keep: impl Fn(bool, bool) -> bool,
) -> bool {
    let now = keep(a.inside, b.inside);
    keep(a.inside ^ (a.unread.len() > 0), b.inside ^ (b.unread.len() > 0)) != now
}

/// Like `interleave`, after one operand has ended.
#[cfg_attr(not(debug_assertions), inline(always))]
fn copy_rest<'a, T: Domain>(
    a: &mut Run<'a, T>,
    b: &mut Run<'a, T>,
    keep: impl Fn(bool, bool) -> bool,
    slots: &mut [InnerCut<&'a T>],
) -> usize {
    if !rest_decides(a, b, keep) {
        0
    } else if a.unread.len() > 0 {
        a.copy_to(slots)
    } else {
        b.copy_to(slots)
    }
}
