//! Listing the rows that a query hits.

use core::{borrow::Borrow, fmt, iter::FusedIterator};

use super::node::{Child, Children, ChildrenMut, Items, Node, Rows, RowsMut, TreeRow};
use crate::{domain::Domain, interval::Interval, iterate::debug_rows};

/// A tree with more levels of branches than this would have over 2⁴⁹ rows.
const MOST_LEVELS: usize = 16;

/// The iterator over the rows that a query of an [`IntervalTree`](super::IntervalTree) finds.
#[must_use = "iterators are lazy"]
pub struct TreeHits<'a, T, V>(Descent<T, Rows<'a, T, V>, Children<'a, T, V>>);

impl<'a, T: Domain, V> TreeHits<'a, T, V> {
    #[inline]
    pub(super) fn new(root: &'a Node<T, V>, query: Interval<T>) -> Self {
        Self(Descent::new(root.items(), query))
    }
}

impl<'a, T: Domain, V> Iterator for TreeHits<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (interval, value) = self.0.next_hit(|child| child.node.items())?;
        Some((interval.clone(), value))
    }
}

impl<T: Domain, V> FusedIterator for TreeHits<'_, T, V> {}

impl<T: Clone, V> Clone for TreeHits<'_, T, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

debug_rows!(TreeHits);

/// The iterator of [`IntervalTree::overlapping_mut`](super::IntervalTree::overlapping_mut).
#[must_use = "iterators are lazy"]
pub struct TreeHitsMut<'a, T, V>(Descent<T, RowsMut<'a, T, V>, ChildrenMut<'a, T, V>>);

impl<'a, T: Domain, V> TreeHitsMut<'a, T, V> {
    #[inline]
    pub(super) fn new(root: &'a mut Node<T, V>, query: Interval<T>) -> Self {
        Self(Descent::new(root.items_mut(), query))
    }
}

impl<'a, T: Domain, V> Iterator for TreeHitsMut<'a, T, V> {
    type Item = (Interval<T>, &'a mut V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (interval, value) = self.0.next_hit(|child| child.node.items_mut())?;
        Some((interval.clone(), value))
    }
}

impl<T: Domain, V> FusedIterator for TreeHitsMut<'_, T, V> {}

impl<T, V> fmt::Debug for TreeHitsMut<'_, T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TreeHitsMut").finish_non_exhaustive()
    }
}

/// A query under way. `R` iterates over rows and `C` over children, both by `&` or both by `&mut`.
#[derive(Clone)]
struct Descent<T, R, C> {
    query: Interval<T>,
    /// What is left of the leaf in hand.
    rows: R,
    /// What is left of each of the `depth` branches above it, from the root down.
    path: [C; MOST_LEVELS],
    depth: usize,
}

impl<T: Domain, R: ExactSizeIterator + Default, C: Iterator + Default> Descent<T, R, C> {
    #[inline]
    fn new(root: Items<R, C>, query: Interval<T>) -> Self {
        let mut descent = Self { query, rows: R::default(), path: Default::default(), depth: 0 };
        if !descent.query.is_empty() {
            descent.enter(root);
        }
        descent
    }

    #[inline]
    fn enter(&mut self, node: Items<R, C>) {
        match node {
            Items::Rows(rows) => self.rows = rows,
            Items::Children(children) => {
                self.path[self.depth] = children;
                self.depth += 1;
            }
        }
    }

    /// `open` gives the items of a child.
    #[inline]
    fn next_hit<V>(&mut self, open: impl Fn(C::Item) -> Items<R, C>) -> Option<R::Item>
    where
        R::Item: Borrow<TreeRow<T, V>>,
        C::Item: Borrow<Child<T, V>>,
    {
        loop {
            match self.rows.find(|row| !row.borrow().0.stops_before(&self.query)) {
                Some(row) if self.query.stops_before(&row.borrow().0) => {
                    (self.rows, self.depth) = (R::default(), 0);
                    return None;
                }
                Some(row) => return Some(row),
                None => self.next_leaf(&open)?,
            }
        }
    }

    /// Moves on to the next leaf that has a row which reaches the query, unless that leaf begins
    /// after the query. So every leaf but the last that it enters has a hit.
    fn next_leaf<V>(&mut self, open: &impl Fn(C::Item) -> Items<R, C>) -> Option<()>
    where
        C::Item: Borrow<Child<T, V>>,
    {
        while self.rows.len() == 0 {
            let children = &mut self.path[self.depth.checked_sub(1)?];
            match children.find(|child| !child.borrow().furthest.stops_before(&self.query)) {
                Some(child) if self.query.stops_before(&child.borrow().first) => self.depth = 0,
                Some(child) => self.enter(open(child)),
                None => self.depth -= 1,
            }
        }
        Some(())
    }
}
