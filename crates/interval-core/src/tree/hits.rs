//! Listing the rows that a query hits.

use core::{iter::FusedIterator, slice};

use super::node::{Child, Node, Row};
use crate::{domain::Domain, interval::Interval, iterate::debug_rows};

/// A tree with more levels of branches than this would have over 2⁴⁹ rows.
const MOST_LEVELS: usize = 16;

/// The iterator over the rows that a query of an [`IntervalTree`](super::IntervalTree) finds.
#[must_use = "iterators are lazy"]
pub struct TreeHits<'a, T, V> {
    query: Interval<T>,
    /// What is left of the leaf in hand.
    rows: slice::Iter<'a, Row<T, V>>,
    /// What is left of each of the `depth` branches above it, from the root down.
    path: [slice::Iter<'a, Child<T, V>>; MOST_LEVELS],
    depth: usize,
}

impl<'a, T: Domain, V> TreeHits<'a, T, V> {
    #[inline]
    pub(super) fn new(root: &'a Node<T, V>, query: Interval<T>) -> Self {
        let mut hits = Self { query, rows: [].iter(), path: Default::default(), depth: 0 };
        if !hits.query.is_empty() {
            hits.enter(root);
        }
        hits
    }

    #[inline]
    fn enter(&mut self, node: &'a Node<T, V>) {
        match node {
            Node::Leaf(rows) => self.rows = rows.iter(),
            Node::Branch(children) => {
                self.path[self.depth] = children.iter();
                self.depth += 1;
            }
        }
    }

    /// Moves on to the next leaf that has a row which reaches the query, unless that leaf begins
    /// after the query. So every leaf but the last that it enters has a hit.
    fn next_leaf(&mut self) -> Option<()> {
        while self.rows.len() == 0 {
            let children = &mut self.path[self.depth.checked_sub(1)?];
            match children.find(|child| !child.furthest.stops_before(&self.query)) {
                Some(child) if self.query.stops_before(&child.first) => self.depth = 0,
                Some(child) => self.enter(&child.node),
                None => self.depth -= 1,
            }
        }
        Some(())
    }
}

impl<'a, T: Domain, V> Iterator for TreeHits<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.rows.find(|row| !row.0.stops_before(&self.query)) {
                Some((interval, _)) if self.query.stops_before(interval) => {
                    (self.rows, self.depth) = ([].iter(), 0);
                    return None;
                }
                Some((interval, value)) => return Some((interval.clone(), value)),
                None => self.next_leaf()?,
            }
        }
    }
}

impl<T: Domain, V> FusedIterator for TreeHits<'_, T, V> {}

impl<T: Clone, V> Clone for TreeHits<'_, T, V> {
    fn clone(&self) -> Self {
        let Self { query, rows, path, depth } = self;
        Self { query: query.clone(), rows: rows.clone(), path: path.clone(), depth: *depth }
    }
}

debug_rows!(TreeHits);
