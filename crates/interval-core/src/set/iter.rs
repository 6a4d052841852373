//! Reading the intervals of a set back from its cuts.

use alloc::vec::{self, Vec};
use core::{fmt, iter::FusedIterator};

use super::{IntervalSet, store::Position};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
};

impl<T: Domain> IntervalSet<T> {
    /// The cut at the bottom of the domain, spelt as this set remembers it.
    fn bottom(&self) -> Cut<T> {
        let least = T::least().filter(|_| !self.unbounded_below);
        least.map_or(Cut::BelowAll, |least| Cut::At(least, Side::Below))
    }

    /// The cut at the top of the domain, spelt as this set remembers it.
    fn top(&self) -> Cut<T> {
        let greatest = T::greatest().filter(|_| !self.unbounded_above);
        greatest.map_or(Cut::AboveAll, |greatest| Cut::At(greatest, Side::Above))
    }

    /// Moves `position` past the next cut and returns it. After the last comes the top.
    #[inline]
    fn step_up(&self, position: &mut Position) -> Cut<T> {
        while let Some(leaf) = self.store.leaves().get(position.leaf) {
            if position.index < leaf.cuts.len() {
                position.index += 1;
                return leaf.cuts.cut(position.index - 1);
            }
            *position = Position { leaf: position.leaf + 1, index: 0 };
        }
        self.top()
    }

    /// Moves `position` before the previous cut and returns it. Before the first is the bottom.
    #[inline]
    fn step_down(&self, position: &mut Position) -> Cut<T> {
        let leaves = self.store.leaves();
        while position.index == 0 {
            let Some(leaf) = position.leaf.checked_sub(1) else { return self.bottom() };
            *position = Position { leaf, index: leaves[leaf].cuts.len() };
        }
        position.index -= 1;
        leaves[position.leaf].cuts.cut(position.index)
    }

    /// Returns the interval around `position`, or else the next, and moves past it. After the
    /// last interval it returns an empty one.
    #[inline]
    pub(super) fn interval_up(&self, position: &mut Position) -> Interval<T> {
        let lower = if self.store.inside_at(*position) {
            self.step_down(&mut position.clone())
        } else {
            self.step_up(position)
        };
        Interval::between(lower, self.step_up(position))
    }

    /// The mirror image of [`interval_up`](Self::interval_up).
    #[inline]
    fn interval_down(&self, position: &mut Position) -> Interval<T> {
        let upper = if self.store.inside_at(*position) {
            self.step_up(&mut position.clone())
        } else {
            self.step_down(position)
        };
        Interval::between(self.step_down(position), upper)
    }
}

/// The iterator of [`IntervalSet::iter`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct SetIter<'a, T> {
    set: &'a IntervalSet<T>,
    front: Position,
    back: Position,
    len: usize,
}

impl<T: Domain> Iterator for SetIter<'_, T> {
    type Item = Interval<T>;

    #[inline]
    fn next(&mut self) -> Option<Interval<T>> {
        self.len = self.len.checked_sub(1)?;
        Some(self.set.interval_up(&mut self.front))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<T: Domain> DoubleEndedIterator for SetIter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Interval<T>> {
        self.len = self.len.checked_sub(1)?;
        Some(self.set.interval_down(&mut self.back))
    }
}

impl<T: Domain> ExactSizeIterator for SetIter<'_, T> {}

impl<T: Domain> FusedIterator for SetIter<'_, T> {}

impl<T: Domain + fmt::Debug> fmt::Debug for SetIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<'a, T: Domain> IntoIterator for &'a IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIter<'a, T>;

    fn into_iter(self) -> SetIter<'a, T> {
        SetIter { set: self, front: Position::default(), back: self.store.end(), len: self.len() }
    }
}

/// The iterator that takes the intervals out of an [`IntervalSet`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SetIntoIter<T: Domain>(vec::IntoIter<Interval<T>>);

crate::iterate::forward!([T: Domain] SetIntoIter<T> => Interval<T>);

impl<T: Domain> IntoIterator for IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIntoIter<T>;

    fn into_iter(self) -> SetIntoIter<T> {
        SetIntoIter(Vec::from_iter(&self).into_iter())
    }
}
