//! The B-tree that holds the rows whose intervals are not empty.
//!
//! With three rows to a leaf, five bookings might be kept like this:
//!
//! ```text
//! branch   first      [1, 3]                       [6, 7]
//!          furthest   [2, 9]                       [8, 8]
//! leaves              [1, 3]  [2, 9]  [4, 5]       [6, 7]  [8, 8]
//! ```
//!
//! An edit finds its leaf by comparing with each `first`. A query skips a child whose `furthest`
//! stops before it, and ends at the first child or row that begins after it.
//!
//! # Invariants
//!
//! The tests check these after each edit.
//!
//! 1. The rows are in the order of their intervals, and equal ones in the order of insertion.
//! 2. A child's `first` is the interval of its first row, and no row in it stops after `furthest`,
//!    which one of them reaches.
//! 3. All leaves are at one depth. A node has at most [`MOST`] items. Each but the root has at least
//!    [`FEWEST`], and a root that is a branch has two.

use alloc::{vec, vec::Vec};
use core::{hint::select_unpredictable, mem, slice};

use crate::{
    domain::Domain,
    interval::Interval,
    room::{make_room, release_room},
    search::count_by_strides,
};

/// The most rows or children that a node has. Tests reach many levels with few rows.
pub(super) const MOST: usize = if cfg!(test) { 8 } else { 32 };
/// This is well below half, so that a node which has just been split is not soon joined again.
pub(super) const FEWEST: usize = MOST / 4;

pub(super) type TreeRow<T, V> = (Interval<T>, V);

#[derive(Clone)]
pub(super) enum Node<T, V> {
    Leaf(Vec<TreeRow<T, V>>),
    Branch(Vec<Child<T, V>>),
}

/// A node, with what its parent needs to know of it.
#[derive(Clone)]
pub(super) struct Child<T, V> {
    pub(super) first: Interval<T>,
    pub(super) furthest: Interval<T>,
    pub(super) node: Node<T, V>,
}

/// What an iterator finds in a node: the rows of a leaf, or the children of a branch.
pub(super) enum Items<R, C> {
    Rows(R),
    Children(C),
}

pub(super) type Rows<'a, T, V> = slice::Iter<'a, TreeRow<T, V>>;
pub(super) type RowsMut<'a, T, V> = slice::IterMut<'a, TreeRow<T, V>>;
pub(super) type Children<'a, T, V> = slice::Iter<'a, Child<T, V>>;
pub(super) type ChildrenMut<'a, T, V> = slice::IterMut<'a, Child<T, V>>;

use Node::{Branch, Leaf};

impl<T, V> Node<T, V> {
    pub(super) const EMPTY: Self = Leaf(Vec::new());

    /// The number of its own rows or children.
    pub(super) fn len(&self) -> usize {
        match self {
            Leaf(rows) => rows.len(),
            Branch(children) => children.len(),
        }
    }

    #[inline]
    pub(super) fn items(&self) -> Items<Rows<'_, T, V>, Children<'_, T, V>> {
        match self {
            Leaf(rows) => Items::Rows(rows.iter()),
            Branch(children) => Items::Children(children.iter()),
        }
    }

    /// The caller may change the values, and must leave the intervals as they are.
    #[inline]
    pub(super) fn items_mut(&mut self) -> Items<RowsMut<'_, T, V>, ChildrenMut<'_, T, V>> {
        match self {
            Leaf(rows) => Items::Rows(rows.iter_mut()),
            Branch(children) => Items::Children(children.iter_mut()),
        }
    }

    /// The interval of the first row of a node that is not empty.
    fn first(&self) -> &Interval<T> {
        match self {
            Leaf(rows) => &rows[0].0,
            Branch(children) => &children[0].first,
        }
    }

    /// Moves the upper half of the items into a new node.
    fn halve(&mut self) -> Self {
        fn upper_half<X>(items: &mut Vec<X>) -> Vec<X> {
            let upper = items.split_off(items.len() / 2);
            items.shrink_to_fit();
            upper
        }

        match self {
            Leaf(rows) => Leaf(upper_half(rows)),
            Branch(children) => Branch(upper_half(children)),
        }
    }

    /// Adds the items of the next node at the same depth.
    fn append(&mut self, next: Self) {
        fn append<X>(items: &mut Vec<X>, mut more: Vec<X>) {
            items.reserve_exact(more.len());
            items.append(&mut more);
        }

        match (self, next) {
            (Leaf(rows), Leaf(more)) => append(rows, more),
            (Branch(children), Branch(more)) => append(children, more),
            _ => unreachable!("all leaves are at one depth"),
        }
    }
}

impl<T: Domain, V> Node<T, V> {
    /// Builds a tree from rows that are in order, one level at a time.
    pub(super) fn from_sorted(rows: Vec<TreeRow<T, V>>) -> Self {
        if rows.len() <= MOST {
            return Leaf(rows.into_boxed_slice().into_vec());
        }
        let mut level = into_children(rows, Leaf);
        while level.len() > MOST {
            level = into_children(level, Branch);
        }
        Branch(level)
    }

    /// Adds a row to the tree of which this is the root.
    pub(super) fn insert(&mut self, interval: Interval<T>, value: V) {
        self.insert_below(interval, value);
        if self.len() > MOST {
            let upper = self.halve();
            *self = Branch(vec![Child::new(mem::replace(self, Self::EMPTY)), Child::new(upper)]);
        }
    }

    /// Puts a row after all with an equal interval. This node may be left with one item too many.
    fn insert_below(&mut self, interval: Interval<T>, value: V) {
        match self {
            Leaf(rows) => {
                let index = count_while::<T, _>(rows, |row| !interval.sorts_before(&row.0));
                make_room(rows, 1);
                rows.insert(index, (interval, value));
            }
            Branch(children) => {
                let started =
                    count_while::<T, _>(children, |child| !interval.sorts_before(&child.first));
                let index = started.saturating_sub(1);
                let child = &mut children[index];
                if started == 0 {
                    child.first = interval.clone();
                }
                if interval.outlasts(&child.furthest) {
                    child.furthest = interval.clone();
                }
                child.node.insert_below(interval, value);
                split_if_too_long(children, index);
            }
        }
    }

    /// Takes the first row with this interval and a wanted value out of the tree of which this is
    /// the root.
    pub(super) fn remove(
        &mut self,
        interval: &Interval<T>,
        is_wanted: &mut impl FnMut(&V) -> bool,
    ) -> Option<V> {
        let removed = self.remove_below(interval, is_wanted)?;
        if let Branch(children) = self
            && let [only] = &mut children[..]
        {
            *self = mem::replace(&mut only.node, Self::EMPTY);
        }
        Some(removed)
    }

    /// This node may be left with one item too few.
    fn remove_below(
        &mut self,
        interval: &Interval<T>,
        is_wanted: &mut impl FnMut(&V) -> bool,
    ) -> Option<V> {
        match self {
            Leaf(rows) => {
                let start = count_while::<T, _>(rows, |row| row.0.sorts_before(interval));
                let mut equal =
                    rows[start..].iter().take_while(|row| !interval.sorts_before(&row.0));
                let index = start + equal.position(|(_, value)| is_wanted(value))?;
                let (_, removed) = rows.remove(index);
                release_room(rows);
                Some(removed)
            }
            Branch(children) => {
                // Rows with an equal interval may begin in the last child that starts before them,
                // and run on through any number of children.
                let start =
                    count_while::<T, _>(children, |child| child.first.sorts_before(interval));
                let (index, removed) =
                    (children.iter_mut().enumerate().skip(start.saturating_sub(1)))
                        .take_while(|(_, child)| !interval.sorts_before(&child.first))
                        .find_map(|(index, child)| {
                            Some((index, child.node.remove_below(interval, is_wanted)?))
                        })?;

                let child = &mut children[index];
                if child.node.len() < FEWEST {
                    join_to_neighbour(children, index);
                } else if !child.furthest.outlasts(interval) {
                    // The row was this child's furthest, or tied with that.
                    child.describe_again();
                } else if index >= start {
                    // It had the interval of this child's first row.
                    child.first = child.node.first().clone();
                }
                Some(removed)
            }
        }
    }
}

impl<T: Domain, V> Child<T, V> {
    /// Takes a node that is not empty.
    fn new(node: Node<T, V>) -> Self {
        let mut child = Self { first: Interval::empty(), furthest: Interval::empty(), node };
        child.describe_again();
        child
    }

    /// Works `first` and `furthest` out from the node's own items.
    fn describe_again(&mut self) {
        let later = |a, b| select_unpredictable(Interval::outlasts(b, a), b, a);
        let furthest = match &self.node {
            Leaf(rows) => rows.iter().map(|row| &row.0).reduce(later),
            Branch(below) => below.iter().map(|child| &child.furthest).reduce(later),
        };
        self.first = self.node.first().clone();
        self.furthest = furthest.unwrap_or(&self.first).clone();
    }
}

/// `partition_point` for the items of a node, which in a large tree are rarely in the cache.
#[inline]
fn count_while<T: Domain, X>(items: &[X], is_before: impl Fn(&X) -> bool) -> usize {
    count_by_strides::<T, X, 4>(items, is_before)
}

#[inline]
fn split_if_too_long<T: Domain, V>(children: &mut Vec<Child<T, V>>, index: usize) {
    if children[index].node.len() > MOST {
        let upper = Child::new(children[index].node.halve());
        children[index].describe_again();
        make_room(children, 1);
        children.insert(index + 1, upper);
    }
}

/// Makes one child of a short one and its neighbour, or two again if that would be too long.
fn join_to_neighbour<T: Domain, V>(children: &mut Vec<Child<T, V>>, short: usize) {
    let index = short.saturating_sub(1);
    let next = children.remove(index + 1);
    children[index].node.append(next.node);
    children[index].describe_again();
    split_if_too_long(children, index);
    release_room(children);
}

/// Shares more items than one node holds evenly among as few nodes as can hold them.
fn into_children<T: Domain, V, X>(
    items: Vec<X>,
    node: fn(Vec<X>) -> Node<T, V>,
) -> Vec<Child<T, V>> {
    let mut items = items.into_iter();
    let nodes_left = (1..=items.len().div_ceil(MOST)).rev();
    let shares = nodes_left.map(|nodes| {
        let share = items.len() / nodes;
        Child::new(node(items.by_ref().take(share).collect()))
    });
    shares.collect()
}
