//! How a set is stored: as the cuts where it flips between outside and inside.
//!
//! One flat row would merge fastest, but make each insert shift half the set. So the row is cut
//! into leaves of a few kilobytes, found through a row of separators. Bulk operations still run
//! over flat slices, and an edit shifts one leaf.

use alloc::vec::Vec;

use super::row::{Inner, Row};
use crate::{
    Domain,
    cut::{Cut, Side},
};

/// The number of cuts that a leaf is filled with when a set is built in order.
pub(super) const LEAF_LEN: usize = 256;

#[derive(Clone)]
pub(super) struct Leaf<T> {
    /// Whether the values just below this leaf's first cut are in the set.
    pub(super) starts_inside: bool,
    pub(super) cuts: Row<T>,
}

impl<T> Leaf<T> {
    /// Whether the values just past the first `count` cuts are in the set.
    #[inline]
    pub(super) fn inside_after(&self, count: usize) -> bool {
        self.starts_inside != (count % 2 == 1)
    }
}

/// A place in a store: before the cut `index` of the leaf `leaf`.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    pub(super) leaf: usize,
    pub(super) index: usize,
}

#[derive(Clone)]
pub(super) struct Store<T> {
    /// No leaf at all is the empty set. A leaf may be empty.
    leaves: Vec<Leaf<T>>,
    /// The cuts of leaf `i` are below separator `i`, and those of leaf `i + 1` are not.
    separators: Row<T>,
    cut_count: usize,
}

impl<T> Store<T> {
    pub(super) const fn new() -> Self {
        Self { leaves: Vec::new(), separators: Row::new(), cut_count: 0 }
    }

    /// A store that has no cuts yet, to be filled by [`push`](Self::push).
    pub(super) fn starting(starts_inside: bool) -> Self {
        Self { leaves: alloc::vec![Leaf { starts_inside, cuts: Row::new() }], ..Self::new() }
    }

    pub(super) fn leaves(&self) -> &[Leaf<T>] {
        &self.leaves
    }

    pub(super) fn cut_count(&self) -> usize {
        self.cut_count
    }

    /// Whether the set reaches the bottom of the domain.
    pub(super) fn starts_inside(&self) -> bool {
        self.leaves.first().is_some_and(|leaf| leaf.starts_inside)
    }

    /// Whether the set reaches the top of the domain.
    pub(super) fn ends_inside(&self) -> bool {
        self.inside_at(self.end())
    }

    pub(super) fn end(&self) -> Position {
        let index = self.leaves.last().map_or(0, |leaf| leaf.cuts.len());
        Position { leaf: self.leaves.len().saturating_sub(1), index }
    }

    #[inline]
    pub(super) fn inside_at(&self, position: Position) -> bool {
        self.leaves.get(position.leaf).is_some_and(|leaf| leaf.inside_after(position.index))
    }

    /// Turns the set inside out.
    pub(super) fn invert(&mut self) {
        self.ensure_leaf();
        self.leaves.iter_mut().for_each(|leaf| leaf.starts_inside = !leaf.starts_inside);
    }

    fn ensure_leaf(&mut self) {
        if self.leaves.is_empty() {
            *self = Self::starting(false);
        }
    }
}

impl<T: Domain> Store<T> {
    #[inline]
    pub(super) fn contains(&self, value: &T) -> bool {
        self.inside_at(self.locate(Cut::At(value, Side::Below), Row::count_up_to))
    }

    /// The position of a canonical cut, with `count` deciding a tie with a stored one.
    #[inline]
    pub(super) fn locate(
        &self,
        cut: Cut<&T>,
        count: impl Fn(&Row<T>, Inner<&T>) -> usize,
    ) -> Position {
        match cut {
            Cut::BelowAll => Position::default(),
            Cut::AboveAll => self.end(),
            Cut::At(value, side) => {
                let leaf = self.separators.count_up_to((value, side));
                let index = self.leaves.get(leaf).map_or(0, |it| count(&it.cuts, (value, side)));
                Position { leaf, index }
            }
        }
    }

    /// Appends ascending cuts that are above all that the store has.
    #[inline]
    pub(super) fn push<'a>(&mut self, cuts: impl ExactSizeIterator<Item = Inner<&'a T>> + Clone)
    where
        T: 'a,
    {
        let Some(first) = cuts.clone().next() else { return };
        self.cut_count += cuts.len();
        let end = self.end();
        if end.index >= LEAF_LEN / 2 {
            self.separators.extend([first].into_iter());
            self.leaves.push(Leaf { starts_inside: self.inside_at(end), cuts: Row::new() });
        }
        let last = self.end().leaf;
        self.leaves[last].cuts.extend(cuts);
    }

    /// Puts everything between two canonical cuts inside or outside. `lower` is below `upper`.
    pub(super) fn paint(&mut self, lower: Cut<&T>, upper: Cut<&T>, inside: bool) {
        self.ensure_leaf();
        let (from, to) =
            (self.locate(lower, Row::count_below), self.locate(upper, Row::count_up_to));
        // An end needs a cut only where what lies beyond it is painted differently.
        let flip = |cut, beyond| match cut {
            Cut::At(value, side) if self.inside_at(beyond) != inside => Some((value, side)),
            _ => None,
        };
        let (enter, leave) = (flip(lower, from), flip(upper, to));

        if from.leaf == to.leaf {
            match enter.zip(leave) {
                Some(both) => self.splice(from, to.index, &<[_; 2]>::from(both)),
                None => self.splice(from, to.index, enter.or(leave).as_slice()),
            }
        } else {
            self.splice(from, self.leaves[from.leaf].cuts.len(), enter.as_slice());
            self.splice(Position { index: 0, ..to }, to.index, leave.as_slice());
            self.leaves[to.leaf].starts_inside = inside;
            let covered = self.leaves.drain(from.leaf + 1..to.leaf);
            self.cut_count -= covered.map(|leaf| leaf.cuts.len()).sum::<usize>();
            self.separators.splice(from.leaf..to.leaf - 1, &[]);
        }
        if lower == Cut::BelowAll {
            self.leaves[0].starts_inside = inside;
        }
        if from.leaf != to.leaf {
            self.rebalance(from.leaf + 1);
        }
        self.rebalance(from.leaf);
    }

    #[inline]
    fn splice(&mut self, from: Position, to: usize, cuts: &[Inner<&T>]) {
        self.cut_count = self.cut_count + cuts.len() - (to - from.index);
        self.leaves[from.leaf].cuts.splice(from.index..to, cuts);
    }

    /// Joins a leaf that has grown too short to a neighbour, and halves one that is too long.
    #[inline]
    fn rebalance(&mut self, mut leaf: usize) {
        if self.leaves[leaf].cuts.len() < LEAF_LEN / 4 && self.leaves.len() > 1 {
            leaf = leaf.saturating_sub(1);
            let next = self.leaves.remove(leaf + 1);
            self.separators.splice(leaf..leaf + 1, &[]);
            self.leaves[leaf].cuts.append(next.cuts);
        }
        // A split shifts the list of leaves. Letting leaves grow with that list keeps the cost of
        // an edit within the square root of the size, even for sets of many millions.
        let len = self.leaves[leaf].cuts.len();
        if len > (2 * LEAF_LEN).max(self.leaves.len() / 8) {
            let starts_inside = self.leaves[leaf].inside_after(len / 2);
            let cuts = self.leaves[leaf].cuts.split_off(len / 2);
            self.separators.splice(leaf..leaf, &[cuts.get(0)]);
            self.leaves.insert(leaf + 1, Leaf { starts_inside, cuts });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::LEAF_LEN;
    use crate::{Interval, IntervalSet};

    /// Leaves of any length give right answers, so only this shows that edits stay cheap.
    #[test]
    fn leaves_stay_short_but_not_tiny() {
        let points = || (0..2000).map(|n| Interval::point(2 * n));
        let mut inserted = IntervalSet::new();
        points().for_each(|point| inserted.insert(point));
        for set in [inserted, points().collect()] {
            let (_last, leaves) = set.store.leaves.split_last().unwrap();
            assert!(leaves.len() >= 4000 / (2 * LEAF_LEN));
            assert!(leaves.iter().all(|it| (LEAF_LEN..=2 * LEAF_LEN).contains(&it.cuts.len())));
        }
    }
}
