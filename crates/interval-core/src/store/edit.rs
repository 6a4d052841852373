//! Changing one stretch of a store.

use alloc::vec::Vec;

use super::{Store, cut_list::CutList, directory::Directory, leaf::Leaf};
use crate::{Domain, Interval, cut::Cut};

impl<T: Domain, V: Clone + PartialEq> Store<T, V> {
    /// Gives all of `interval` this value, or none.
    pub(crate) fn paint(&mut self, interval: &Interval<T>, value: Option<V>) {
        if interval.is_empty() {
            return;
        }
        // An edge that is painted the value that it has keeps its spelling.
        let (lower, upper) = (interval.lower_cut(), interval.upper_cut());
        if lower.is_bottom() {
            let kept = self.unbounded.below && self.at_bottom() == value.as_ref();
            self.unbounded.below = value.is_some() && (kept || lower == Cut::BelowAll);
        }
        if upper.is_top() {
            let kept = self.unbounded.above && self.at_top() == value.as_ref();
            self.unbounded.above = value.is_some() && (kept || upper == Cut::AboveAll);
        }
        self.edit(interval, |leaf, lower, upper| leaf.paint(lower, upper, value));
    }

    /// Replaces all of `interval`, which is not empty, by sorted entries that lie inside it.
    pub(crate) fn rewrite(&mut self, interval: &Interval<T>, mut entries: Vec<(Interval<T>, V)>) {
        if interval.lower_cut().is_bottom() {
            self.unbounded.below =
                entries.first().is_some_and(|it| it.0.lower_cut() == Cut::BelowAll);
        }
        if interval.upper_cut().is_top() {
            self.unbounded.above =
                entries.last().is_some_and(|it| it.0.upper_cut() == Cut::AboveAll);
        }
        let cuts = |it: Interval<T>| (it.lower_cut().canonical(), it.upper_cut().canonical());
        self.edit(interval, |leaf, lower, upper| {
            leaf.paint(lower, upper, None);
            // The last is painted, since it may join what lies above.
            let Some((last, value)) = entries.pop() else { return };
            if !entries.is_empty() {
                let above = leaf.split_off(leaf.begun_by(lower));
                for (interval, value) in entries {
                    let (lower, upper) = cuts(interval);
                    leaf.push(lower, upper, value);
                }
                leaf.append(above);
            }
            let (lower, upper) = cuts(last);
            leaf.paint(lower.as_ref(), upper.as_ref(), Some(value));
        });
    }

    /// Hands `change` one leaf with all that intersects or touches `interval`, and its cuts.
    fn edit(
        &mut self,
        interval: &Interval<T>,
        change: impl FnOnce(&mut Leaf<T, V>, Cut<&T>, Cut<&T>),
    ) {
        let (lower, upper) = (interval.lower_cut().canonical(), interval.upper_cut().canonical());
        let (lower, upper) = (lower.as_ref(), upper.as_ref());
        let first = match self.leaf_at(lower, CutList::count_below) {
            Some((first, leaf)) if leaf.reaches_past(upper) => first,
            Some((first, _)) => {
                let last =
                    self.leaf_at(upper, CutList::count_up_to).map_or(first, |(last, _)| last);
                (first..last).for_each(|_| self.join_next(first));
                first
            }
            None => {
                self.leaves = Directory::single(Leaf::new());
                0
            }
        };
        let leaf = self.leaves.leaf_mut(first);
        let others = self.len - leaf.len();
        change(leaf, lower, upper);
        self.len = others + leaf.len();
        if !(Leaf::<T, V>::FULL / 4..=2 * Leaf::<T, V>::FULL).contains(&leaf.len()) {
            self.rebalance(first);
        }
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
        while let leaf = self.leaves.leaf_mut(number)
            && leaf.len() > 2 * full
        {
            let upper = leaf.split_off(leaf.len() - full);
            self.insert_leaf_after(number, upper);
        }
        if self.leaves.len() > 1 {
            self.leaves.leaf_mut(number).shrink_to_fit();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Leaves of any length give right answers, so only this shows that edits stay cheap.
    #[test]
    fn leaves_stay_short_but_not_tiny() {
        let (full, point) = (Leaf::<i32, ()>::FULL, |n| Interval::point(2 * n));
        let mut store = Store::new();
        (0..4000).for_each(|n| store.paint(&point(n), Some(())));
        let mut worn = store.clone();
        (0..4000).filter(|n| n % 10 > 0).for_each(|n| worn.paint(&point(n), None));
        for store in [store, worn, (0..4000).map(|n| (point(n), ())).collect()] {
            let leaves = store.leaves.into_leaves();
            assert!(leaves.iter().all(|leaf| (full / 4..=2 * full).contains(&leaf.len())));
        }
    }
}
