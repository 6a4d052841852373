//! The iterators over all rows of a tree.

use alloc::{collections::VecDeque, vec};
use core::{fmt, slice};

use super::{
    IntervalTree,
    node::{Node, Row},
};
use crate::{
    domain::Domain,
    interval::Interval,
    iterate::{debug_rows, forward},
};

/// The iterator of [`IntervalTree::iter`].
#[must_use = "iterators are lazy"]
pub struct TreeIter<'a, T, V>(Rows<&'a Node<T, V>, slice::Iter<'a, Row<T, V>>>);

forward!(['a, T: Domain, V] TreeIter<'a, T, V> => (Interval<T>, &'a V), |row| (row.0.clone(), &row.1));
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
        TreeIter(Rows::new(self.empty_rows.iter(), &self.root, self.len))
    }
}

/// The iterator that takes the rows out of an [`IntervalTree`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct TreeIntoIter<T, V>(Rows<Node<T, V>, vec::IntoIter<Row<T, V>>>);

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
        TreeIntoIter(Rows::new(self.empty_rows.into_iter(), self.root, self.len))
    }
}

/// A node, borrowed or owned, which gives its rows or else its children.
trait Open: Sized {
    type Rows: DoubleEndedIterator + Default;

    fn open(self) -> Result<Self::Rows, impl DoubleEndedIterator<Item = Self>>;
}

impl<'a, T, V> Open for &'a Node<T, V> {
    type Rows = slice::Iter<'a, Row<T, V>>;

    fn open(self) -> Result<Self::Rows, impl DoubleEndedIterator<Item = Self>> {
        match self {
            Node::Leaf(rows) => Ok(rows.iter()),
            Node::Branch(children) => Err(children.iter().map(|child| &child.node)),
        }
    }
}

impl<T, V> Open for Node<T, V> {
    type Rows = vec::IntoIter<Row<T, V>>;

    fn open(self) -> Result<Self::Rows, impl DoubleEndedIterator<Item = Self>> {
        match self {
            Node::Leaf(rows) => Ok(rows.into_iter()),
            Node::Branch(children) => Err(children.into_iter().map(|child| child.node)),
        }
    }
}

/// The rows that are still to come: those of `front`, of each node in turn, and of `back`.
#[derive(Clone)]
struct Rows<N, R> {
    front: R,
    nodes: VecDeque<N>,
    back: R,
    len: usize,
}

impl<N, R: Default> Rows<N, R> {
    fn new(front: R, root: N, len: usize) -> Self {
        Self { front, nodes: [root].into(), back: R::default(), len }
    }
}

impl<N: Open<Rows = R>, R: DoubleEndedIterator> Iterator for Rows<N, R> {
    type Item = R::Item;

    #[inline]
    fn next(&mut self) -> Option<R::Item> {
        self.len = self.len.checked_sub(1)?;
        loop {
            if let Some(row) = self.front.next() {
                return Some(row);
            }
            match self.nodes.pop_front().map(N::open) {
                Some(Ok(rows)) => self.front = rows,
                Some(Err(children)) => children.rev().for_each(|it| self.nodes.push_front(it)),
                None => return self.back.next(),
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<N: Open<Rows = R>, R: DoubleEndedIterator> DoubleEndedIterator for Rows<N, R> {
    #[inline]
    fn next_back(&mut self) -> Option<R::Item> {
        self.len = self.len.checked_sub(1)?;
        loop {
            if let Some(row) = self.back.next_back() {
                return Some(row);
            }
            match self.nodes.pop_back().map(N::open) {
                Some(Ok(rows)) => self.back = rows,
                Some(Err(children)) => self.nodes.extend(children),
                None => return self.front.next_back(),
            }
        }
    }
}
