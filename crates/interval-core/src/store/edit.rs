//! Changing one stretch of a store.
//!
//! Every edit has three steps. The leaves that the stretch touches are joined into one, that leaf is
//! changed, and then it is brought back to a usual length. Most edits touch one leaf and leave its
//! length in bounds, so that the first and the last step do nothing.

use alloc::vec::Vec;

use super::{Store, directory::Directory, leaf::Leaf};
use crate::{cut::Cut, domain::Domain, edges::Edges, interval::Interval};

impl<T: Domain, V: Clone + PartialEq> Store<T, V> {
    /// Gives all of `interval` this value, or none. This is `insert` and `remove`.
    pub(crate) fn paint(&mut self, interval: &Interval<T>, value: Option<V>) {
        if interval.is_empty() {
            return;
        }
        // The edit will consume the value and may drop the old one, so this is worked out first.
        let edges = self.edges_after([(interval, value.as_ref())]);
        self.edit(interval, |leaf, lower, upper| leaf.paint(lower, upper, value));
        self.edges = edges;
    }

    /// Paints each of `pieces`, which are sorted and together make up `interval`, in one edit.
    pub(crate) fn paint_pieces(
        &mut self,
        interval: &Interval<T>,
        pieces: Vec<(Interval<T>, Option<V>)>,
    ) {
        let edges = self.edges_after(pieces.iter().map(|(piece, value)| (piece, value.as_ref())));
        let mut entries = pieces.into_iter().filter_map(|(piece, value)| {
            Some((piece.lower_cut().canonical(), piece.upper_cut().canonical(), value?))
        });
        self.edit(interval, |leaf, lower, upper| {
            // Clear the stretch, and set aside what lies above it, so that entries can be pushed.
            leaf.paint(lower.clone(), upper, None);
            let above = leaf.split_off(leaf.ended_by(lower.as_ref()));
            let last = entries.next_back();
            entries.for_each(|(lower, upper, value)| leaf.push(lower, upper, value));
            leaf.append(above);
            // The last entry is painted instead, since it may have to join the one above it.
            if let Some((lower, upper, value)) = last {
                leaf.paint(lower, upper, Some(value));
            }
        });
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

    /// Hands `change` a leaf with every entry that intersects or touches `interval`, and the
    /// canonical cuts of that.
    #[inline]
    fn edit(
        &mut self,
        interval: &Interval<T>,
        change: impl FnOnce(&mut Leaf<T, V>, Cut<T>, Cut<T>),
    ) {
        let (lower, upper) = (interval.lower_cut().canonical(), interval.upper_cut().canonical());
        let number = self.join_leaves(lower.as_ref(), upper.as_ref());

        let leaf = self.leaves.leaf_mut(number);
        let in_other_leaves = self.len - leaf.len();
        change(leaf, lower, upper);
        self.len = in_other_leaves + leaf.len();

        if !(Leaf::<T, V>::FULL / 4..=2 * Leaf::<T, V>::FULL).contains(&leaf.len()) {
            self.rebalance(number);
        }
    }

    /// Makes one leaf of all from just below `lower` to just above `upper`, and returns its number.
    #[inline]
    fn join_leaves(&mut self, lower: Cut<&T>, upper: Cut<&T>) -> usize {
        let Some((first, leaf)) = self.leaves.leaf_below(lower) else {
            self.leaves = Directory::single(Leaf::new());
            return 0;
        };
        // A second search is needed only if no entry of this leaf reaches past the stretch.
        if leaf.last().is_none_or(|(reach, _)| reach <= upper) {
            let last = self.leaves.leaf_above(upper).map_or(first, |(last, _)| last);
            (first..last).for_each(|_| self.join_next(first));
        }
        first
    }

    fn join_next(&mut self, number: usize) {
        let next = self.leaves.remove(number + 1);
        self.leaves.leaf_mut(number).append(next);
    }

    /// Joins a leaf that is too short to a neighbour, and splits one that is too long.
    fn rebalance(&mut self, mut number: usize) {
        let full = Leaf::<T, V>::FULL;
        if self.leaves.leaf_mut(number).len() < full && self.leaves.len() > 1 {
            number = number.saturating_sub(1);
            self.join_next(number);
        }
        // An edit of many pieces can make it many times too long, so full leaves come off its top.
        while let leaf = self.leaves.leaf_mut(number)
            && leaf.len() > 2 * full
        {
            let upper = leaf.split_off(leaf.len() - full);
            self.insert_leaf_after(number, upper);
        }
        // A store's only leaf comes here at each edit while it is short, and keeps its room to grow.
        if self.leaves.len() > 1 {
            self.leaves.leaf_mut(number).shrink_to_fit();
        }
    }
}
