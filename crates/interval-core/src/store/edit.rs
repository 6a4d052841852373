//! Changing one stretch of a store.
//!
//! Every edit has three steps. The leaves that the stretch touches are joined into one, that leaf is
//! changed, and then it is brought back to a usual length. Most edits touch one leaf and leave its
//! length in bounds, so that the first and the last step do nothing.
//!
//! A value's `==` and `clone` are a user's code, and may panic. They run before any entry changes. The
//! joined leaf then stays longer than usual, until the next edit there splits it.

use alloc::vec::Vec;

use super::{Store, leaf::Leaf, leaves::Leaves};
use crate::{
    cut::Cut,
    domain::Domain,
    edges::Edges,
    interval::{Interval, out_of_line},
};

impl<T: Domain, V: Clone + PartialEq> Store<T, V> {
    /// Gives all of `interval` this value, or none. This is `insert` and `remove`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn paint(&mut self, interval: &Interval<T>, value: Option<V>) {
        match value {
            _ if interval.is_empty() => {}
            Some(value) if self.len == 0 => self.start_with(interval, value),
            value => self.paint_among_entries(interval, value),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn start_with(&mut self, interval: &Interval<T>, value: V) {
        let (lower, upper) = (interval.lower_cut(), interval.upper_cut());
        self.leaves.leaf_mut(0).start_with(
            lower.canonical().as_ref(),
            upper.canonical().as_ref(),
            value,
        );
        self.edges.include(lower, upper);
        self.len = 1;
    }

    #[inline(never)]
    fn paint_among_entries(&mut self, interval: &Interval<T>, value: Option<V>) {
        let (lower, upper) = (interval.lower_cut().canonical(), interval.upper_cut().canonical());
        // The edit will consume the value and may drop the old one, so this is worked out first.
        let edges = match (&lower, &upper) {
            (Cut::At(..), Cut::At(..)) => self.edges,
            _ => out_of_line(|| self.edges_after([(interval, value.as_ref())])),
        };
        self.edit(lower, upper, |leaf, lower, upper| leaf.paint(lower, upper, value));
        self.edges = edges;
    }

    /// Paints each of `pieces`, which are sorted and together make up `interval`, in one edit.
    pub(crate) fn paint_pieces(
        &mut self,
        interval: &Interval<T>,
        pieces: Vec<(Interval<T>, Option<V>)>,
    ) {
        let edges = self.edges_after(pieces.iter().map(|(piece, value)| (piece, value.as_ref())));
        let mut new = Leaf::new();
        for (piece, value) in pieces {
            if let Some(value) = value {
                new.push(piece.lower_cut().canonical(), piece.upper_cut().canonical(), value);
            }
        }
        let (lower, upper) = (interval.lower_cut().canonical(), interval.upper_cut().canonical());
        self.edit(lower, upper, |leaf, lower, upper| leaf.replace(lower, upper, new));
        self.edges = edges;
    }

    /// Whether each outermost end would be unbounded, after these intervals were painted in turn.
    /// It is if the last interval to reach that edge is, or if that joins an entry that is.
    #[inline]
    pub(crate) fn edges_after<'a>(
        &'a self,
        edits: impl IntoIterator<Item = (&'a Interval<T>, Option<&'a V>)>,
    ) -> Edges {
        self.edges.after_edits(|| (self.at_bottom(), self.at_top()), edits)
    }

    /// Hands `change` a leaf with every entry that intersects or touches the stretch between two canonical
    /// cuts, and those cuts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn edit(
        &mut self,
        lower: Cut<T>,
        upper: Cut<T>,
        change: impl FnOnce(&mut Leaf<T, V>, Cut<T>, Cut<T>),
    ) {
        let number = self.join_leaves(lower.as_ref(), upper.as_ref());

        let leaf = self.leaves.leaf_mut(number);
        let in_other_leaves = self.len - leaf.len();
        change(leaf, lower, upper);
        self.len = in_other_leaves + leaf.len();

        let usual = match self.leaves {
            Leaves::One(_) => 0..=Leaf::<T, V>::MOST_ALONE,
            Leaves::Many(_) => Leaf::<T, V>::FULL / 4..=2 * Leaf::<T, V>::FULL,
        };
        if !usual.contains(&(self.len - in_other_leaves)) {
            self.rebalance(number);
        }
    }

    /// Makes one leaf of those from just below `lower` to just above `upper`, and returns its number.
    #[inline]
    fn join_leaves(&mut self, lower: Cut<&T>, upper: Cut<&T>) -> usize {
        let Leaves::Many(directory) = &self.leaves else { return 0 };
        let (first, leaf) = directory.leaf_below(lower);
        // A second search is needed only if no entry of this leaf reaches past the stretch.
        if leaf.last().is_none_or(|(reach, _)| reach <= upper) {
            let (last, _) = directory.leaf_above(upper);
            (first..last).for_each(|_| self.leaves.join_next(first));
        }
        first
    }

    /// Joins a leaf that is too short to a neighbour, and splits one that is too long.
    fn rebalance(&mut self, mut number: usize) {
        // The caller has found that it is one or the other, so this only has to say which.
        if self.leaves.leaf(number).len() < Leaf::<T, V>::FULL {
            number = number.saturating_sub(1);
            self.leaves.join_next(number);
        }
        self.leaves.split_if_long(number);
    }
}
