//! The iterators over all rows of a tree.

use alloc::{collections::VecDeque, vec};
use core::{fmt, slice};

use super::{
    IntervalTree,
    node::{Items, Node, TreeRow},
};
use crate::{
    domain::Domain,
    interval::Interval,
    iterate::{debug_rows, forward},
};

impl<T: Domain, V> IntervalTree<T, V> {
    /// Iterates over all rows, in order, so the empty ones come first.
    ///
    /// It takes O(log n) time to begin, and O(1) for each row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let tree = IntervalTree::from([(Interval::from(0..9), 'a'), (Interval::from(0..5), 'b')]);
    /// assert_eq!(tree.iter().map(|(_, name)| name).collect::<String>(), "ba");
    /// ```
    pub fn iter(&self) -> TreeIter<'_, T, V> {
        self.into_iter()
    }

    /// Like [`iter`](Self::iter), and at its cost, with values that you can change.
    ///
    /// ```
    /// # use interval_core::IntervalTree;
    /// let mut prices = IntervalTree::from_ranges([(0..5, 80), (3..9, 120)]);
    /// prices.iter_mut().for_each(|(_, price)| *price += 10);
    /// assert!(prices.iter().map(|(_, price)| *price).eq([90, 130]));
    /// ```
    pub fn iter_mut(&mut self) -> TreeIterMut<'_, T, V> {
        self.into_iter()
    }
}

/// The iterator of [`IntervalTree::iter`].
#[must_use = "iterators are lazy"]
pub struct TreeIter<'a, T, V>(InOrder<&'a Node<T, V>, slice::Iter<'a, TreeRow<T, V>>>);

forward!(['a, T: Domain, V] TreeIter<'a, T, V> => (Interval<T>, &'a V), |(interval, value)| (interval.clone(), value));
debug_rows!(TreeIter);

impl<T, V> Clone for TreeIter<'_, T, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, T: Domain, V> IntoIterator for &'a IntervalTree<T, V> {
    type Item = (Interval<T>, &'a V);
    type IntoIter = TreeIter<'a, T, V>;

    fn into_iter(self) -> TreeIter<'a, T, V> {
        TreeIter(InOrder::new(self.empty_rows.iter(), &self.root, self.len))
    }
}

/// The iterator of [`IntervalTree::iter_mut`].
#[must_use = "iterators are lazy"]
pub struct TreeIterMut<'a, T, V>(InOrder<&'a mut Node<T, V>, slice::IterMut<'a, TreeRow<T, V>>>);

forward!(['a, T: Domain, V] TreeIterMut<'a, T, V> => (Interval<T>, &'a mut V), |(interval, value)| (interval.clone(), value));

impl<T, V> fmt::Debug for TreeIterMut<'_, T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TreeIterMut").field("len", &self.0.len).finish_non_exhaustive()
    }
}

impl<'a, T: Domain, V> IntoIterator for &'a mut IntervalTree<T, V> {
    type Item = (Interval<T>, &'a mut V);
    type IntoIter = TreeIterMut<'a, T, V>;

    fn into_iter(self) -> TreeIterMut<'a, T, V> {
        TreeIterMut(InOrder::new(self.empty_rows.iter_mut(), &mut self.root, self.len))
    }
}

/// The iterator that takes the rows out of an [`IntervalTree`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct TreeIntoIter<T, V>(InOrder<Node<T, V>, vec::IntoIter<TreeRow<T, V>>>);

forward!([T, V] TreeIntoIter<T, V> => (Interval<T>, V));

impl<T, V> fmt::Debug for TreeIntoIter<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TreeIntoIter").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// It is lazy, takes O(1) time for each row, and frees memory as it goes.
impl<T: Domain, V> IntoIterator for IntervalTree<T, V> {
    type Item = (Interval<T>, V);
    type IntoIter = TreeIntoIter<T, V>;

    fn into_iter(self) -> TreeIntoIter<T, V> {
        TreeIntoIter(InOrder::new(self.empty_rows.into_iter(), self.root, self.len))
    }
}

/// A node, borrowed or owned, which gives its rows or else its children.
trait Open: Sized {
    type Rows: DoubleEndedIterator + Default;

    fn open(self) -> Items<Self::Rows, impl DoubleEndedIterator<Item = Self>>;
}

impl<'a, T, V> Open for &'a Node<T, V> {
    type Rows = slice::Iter<'a, TreeRow<T, V>>;

    fn open(self) -> Items<Self::Rows, impl DoubleEndedIterator<Item = Self>> {
        match self {
            Node::Leaf(rows) => Items::Rows(rows.iter()),
            Node::Branch(children) => Items::Children(children.iter().map(|child| &child.node)),
        }
    }
}

impl<'a, T, V> Open for &'a mut Node<T, V> {
    type Rows = slice::IterMut<'a, TreeRow<T, V>>;

    fn open(self) -> Items<Self::Rows, impl DoubleEndedIterator<Item = Self>> {
        match self {
            Node::Leaf(rows) => Items::Rows(rows.iter_mut()),
            Node::Branch(children) => {
                Items::Children(children.iter_mut().map(|child| &mut child.node))
            }
        }
    }
}

impl<T, V> Open for Node<T, V> {
    type Rows = vec::IntoIter<TreeRow<T, V>>;

    fn open(self) -> Items<Self::Rows, impl DoubleEndedIterator<Item = Self>> {
        match self {
            Node::Leaf(rows) => Items::Rows(rows.into_iter()),
            Node::Branch(children) => Items::Children(children.into_iter().map(|child| child.node)),
        }
    }
}

/// The rows that are still to come: those of `front`, of each node in turn, and of `back`.
#[derive(Clone)]
struct InOrder<N, R> {
    front: R,
    nodes: VecDeque<N>,
    back: R,
    len: usize,
}

impl<N, R: Default> InOrder<N, R> {
    fn new(front: R, root: N, len: usize) -> Self {
        Self { front, nodes: [root].into(), back: R::default(), len }
    }
}

impl<N: Open<Rows = R>, R: DoubleEndedIterator> Iterator for InOrder<N, R> {
    type Item = R::Item;

    #[inline]
    fn next(&mut self) -> Option<R::Item> {
        self.len = self.len.checked_sub(1)?;
        loop {
            if let Some(row) = self.front.next() {
                return Some(row);
            }
            match self.nodes.pop_front().map(N::open) {
                Some(Items::Rows(rows)) => self.front = rows,
                Some(Items::Children(children)) => {
                    children.rev().for_each(|child| self.nodes.push_front(child));
                }
                None => return self.back.next(),
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<N: Open<Rows = R>, R: DoubleEndedIterator> DoubleEndedIterator for InOrder<N, R> {
    #[inline]
    fn next_back(&mut self) -> Option<R::Item> {
        self.len = self.len.checked_sub(1)?;
        loop {
            if let Some(row) = self.back.next_back() {
                return Some(row);
            }
            match self.nodes.pop_back().map(N::open) {
                Some(Items::Rows(rows)) => self.back = rows,
                Some(Items::Children(children)) => self.nodes.extend(children),
                None => return self.front.next_back(),
            }
        }
    }
}
