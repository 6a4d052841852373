//! A numbered list of leaves with a separator between each two, as a B-tree.
//!
//! A leaf is found by its number or by searching the separators, and added or removed, all in
//! logarithmic time. A node is removed only once it is empty, which never makes the tree deeper.

use alloc::{vec, vec::Vec};
use core::mem;

use super::cut_list::{Inner, Separators};
use crate::Domain;

/// The most children that a node has. Tests reach several levels with few leaves.
const FANOUT: usize = if cfg!(test) { 4 } else { 256 };

#[derive(Clone)]
pub(super) struct Directory<T, L> {
    /// One between each two children.
    separators: Separators<T>,
    children: Children<T, L>,
}

#[derive(Clone)]
enum Children<T, L> {
    Leaves(Vec<L>),
    /// Each with the number of leaves in the nodes before it.
    Nodes(Vec<(usize, Directory<T, L>)>),
}

use Children::{Leaves, Nodes};

impl<T, L> Directory<T, L> {
    pub(super) const fn new() -> Self {
        Self { separators: Separators::new(), children: Leaves(Vec::new()) }
    }

    pub(super) fn single(leaf: L) -> Self {
        Self { separators: Separators::new(), children: Leaves(vec![leaf]) }
    }

    pub(super) fn len(&self) -> usize {
        match &self.children {
            Leaves(leaves) => leaves.len(),
            Nodes(nodes) => nodes.last().map_or(0, |(before, last)| before + last.len()),
        }
    }

    pub(super) fn get(&self, number: usize) -> Option<&L> {
        match &self.children {
            Leaves(leaves) => leaves.get(number),
            Nodes(nodes) => {
                let (before, node) = &nodes[child_with(nodes, number)];
                node.get(number - before)
            }
        }
    }

    pub(super) fn leaf_mut(&mut self, number: usize) -> &mut L {
        match &mut self.children {
            Leaves(leaves) => &mut leaves[number],
            Nodes(nodes) => {
                let child = child_with(nodes, number);
                let (before, node) = &mut nodes[child];
                node.leaf_mut(number - *before)
            }
        }
    }

    /// The leaf, and its number, that comes after as many separators as `count` says at each level.
    #[inline]
    pub(super) fn find(&self, count: impl Fn(&Separators<T>) -> usize) -> Option<(usize, &L)> {
        let (mut node, mut number) = (self, 0);
        loop {
            let child = count(&node.separators);
            match &node.children {
                Leaves(leaves) => return Some((number + child, leaves.get(child)?)),
                Nodes(nodes) => (node, number) = (&nodes[child].1, number + nodes[child].0),
            }
        }
    }

    pub(super) fn into_leaves(self) -> Vec<L> {
        match self.children {
            Leaves(leaves) => leaves,
            Nodes(nodes) => nodes.into_iter().flat_map(|(_, node)| node.into_leaves()).collect(),
        }
    }
}

impl<T: Domain, L> Directory<T, L> {
    /// Adds a separator and a leaf after the leaf `number`.
    pub(super) fn insert_after(&mut self, number: usize, separator: Inner<&T>, leaf: L) {
        if let Some((separator, upper)) = self.insert_and_split(number, separator, leaf) {
            let lower = mem::replace(self, Self::new());
            self.separators.push(separator);
            let before = lower.len();
            self.children = Nodes(vec![(0, lower), (before, upper)]);
        }
    }

    /// Returns the upper half of this node if it has grown too large, and the separator below that.
    fn insert_and_split(
        &mut self,
        number: usize,
        separator: Inner<&T>,
        leaf: L,
    ) -> Option<(Inner<T>, Self)> {
        match &mut self.children {
            Leaves(leaves) => {
                self.separators.splice(number..number, &[separator]);
                leaves.insert(number + 1, leaf);
            }
            Nodes(nodes) => {
                let child = child_with(nodes, number);
                nodes[child + 1..].iter_mut().for_each(|(before, _)| *before += 1);
                let (before, node) = &mut nodes[child];
                let ((value, side), upper) =
                    node.insert_and_split(number - *before, separator, leaf)?;
                let before = *before + node.len();
                self.separators.splice(child..child, &[(&value, side)]);
                nodes.insert(child + 1, (before, upper));
            }
        }
        (self.separators.len() >= FANOUT).then(|| self.halve())
    }

    fn halve(&mut self) -> (Inner<T>, Self) {
        let half = FANOUT / 2;
        let children = match &mut self.children {
            Leaves(leaves) => Leaves(take_from(leaves, half)),
            Nodes(nodes) => {
                let (moved, mut upper) = (nodes[half].0, take_from(nodes, half));
                upper.iter_mut().for_each(|(before, _)| *before -= moved);
                Nodes(upper)
            }
        };
        let separators = self.separators.split_off(half);
        (self.separators.remove(half - 1), Self { separators, children })
    }

    /// Takes out a leaf that is not the first, and the separator before it.
    pub(super) fn remove(&mut self, number: usize) -> L {
        let (leaf, _) = self.remove_within(number);
        while let Nodes(nodes) = &mut self.children
            && let [(_, only)] = &mut nodes[..]
        {
            *self = mem::replace(only, Self::new());
        }
        leaf
    }

    /// If the leaf was the first here, the separator before it is in a node above. Then this
    /// returns the one that must replace it, unless no leaf is left.
    fn remove_within(&mut self, number: usize) -> (L, Option<Inner<T>>) {
        let (leaf, child) = match &mut self.children {
            Leaves(leaves) => (take_out(leaves, number), number),
            Nodes(nodes) => {
                let child = child_with(nodes, number);
                nodes[child + 1..].iter_mut().for_each(|(before, _)| *before -= 1);
                let (before, node) = &mut nodes[child];
                let (leaf, replacement) = node.remove_within(number - *before);
                if node.len() > 0 {
                    let Some(slot) = child.checked_sub(1) else { return (leaf, replacement) };
                    if let Some((value, side)) = replacement {
                        self.separators.splice(slot..child, &[(&value, side)]);
                    }
                    return (leaf, None);
                }
                take_out(nodes, child);
                (leaf, child)
            }
        };
        let separator =
            (self.separators.len() > 0).then(|| self.separators.remove(child.saturating_sub(1)));
        if self.separators.has_room_to_spare() {
            self.separators.shrink_to_fit();
        }
        (leaf, separator.filter(|_| child == 0))
    }
}

#[inline]
fn child_with<N>(nodes: &[(usize, N)], number: usize) -> usize {
    nodes.partition_point(|&(before, _)| before <= number) - 1
}

fn take_from<X>(list: &mut Vec<X>, index: usize) -> Vec<X> {
    let rest = list.split_off(index);
    list.shrink_to_fit();
    rest
}

fn take_out<X>(list: &mut Vec<X>, index: usize) -> X {
    let item = list.remove(index);
    if list.capacity() > 4 * list.len() {
        list.shrink_to_fit();
    }
    item
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cut::Side::Below;

    /// Each leaf is the number at which its separator stands.
    #[test]
    fn a_deep_directory_agrees_with_a_list() {
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut directory, mut list) = (Directory::single(0), vec![0]);
        for step in 0..1500 {
            let leaf = rng.u32(1..100_000);
            if step % 500 < 200
                && let Err(place) = list.binary_search(&leaf)
            {
                directory.insert_after(place - 1, (&leaf, Below), leaf);
                list.insert(place, leaf);
            } else if list.len() > 1 {
                let number = rng.usize(1..list.len());
                assert_eq!(directory.remove(number), list.remove(number));
            }
            assert_eq!(directory.len(), list.len());
            for (number, leaf) in list.iter().enumerate() {
                let last = list.get(number + 1).map_or(u32::MAX, |next| next - 1);
                let find = |key| directory.find(|list| list.count_up_to((&key, Below)));
                assert_eq!([find(*leaf), find(last)], [Some((number, leaf)); 2]);
                assert_eq!(directory.get(number), Some(leaf));
            }
        }
    }
}
