//! A numbered list of leaves, each with the cut at which its part of the domain starts.
//!
//! It is a B-tree, so a leaf is found by its number or by a cut, and added or removed, in
//! logarithmic time. A node is split when it is too large, and removed only once it is empty. That
//! can leave thin nodes, but never makes the tree deeper.
//!
//! Most lookups are marked as cold. That keeps them out of the code for a single leaf, and a large
//! store, which waits for memory, does not notice the call.

use alloc::{vec, vec::Vec};
use core::mem;

use super::cut_list::CutList;
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    room::release_room,
    search::Search,
};

/// The most children that a node has. Tests reach several levels with few leaves.
const FANOUT: usize = if cfg!(test) { 4 } else { 256 };

/// A node of the tree, over leaves of type `L`.
#[derive(Clone)]
pub(super) struct Directory<T, L> {
    /// Where each child starts. For the first leaf of all, that is the bottom of the domain.
    starts: CutList<T>,
    children: Offspring<T, L>,
}

/// A node's children: leaves at the lowest level of the tree, and nodes above that.
#[derive(Clone)]
enum Offspring<T, L> {
    Lowest(Vec<L>),
    Upper(Vec<Subtree<T, L>>),
}

#[derive(Clone)]
struct Subtree<T, L> {
    /// The number of leaves under the siblings before this one.
    leaves_before: usize,
    node: Directory<T, L>,
}

use Offspring::{Lowest, Upper};

impl<T, L> Directory<T, L> {
    /// A stand-in, while a node is moved. No other node is empty.
    const fn new() -> Self {
        Self { starts: CutList::new(), children: Lowest(Vec::new()) }
    }

    /// The number of leaves.
    #[cold]
    #[inline(never)]
    pub(super) fn len(&self) -> usize {
        match &self.children {
            Lowest(leaves) => leaves.len(),
            Upper(nodes) => nodes.last().map_or(0, |last| last.leaves_before + last.node.len()),
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn get(&self, number: usize) -> Option<&L> {
        match &self.children {
            Lowest(leaves) => leaves.get(number),
            Upper(nodes) => {
                let child = &nodes[child_with(nodes, number)];
                child.node.get(number - child.leaves_before)
            }
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn leaf_mut(&mut self, number: usize) -> &mut L {
        match &mut self.children {
            Lowest(leaves) => &mut leaves[number],
            Upper(nodes) => {
                let index = child_with(nodes, number);
                let child = &mut nodes[index];
                child.node.leaf_mut(number - child.leaves_before)
            }
        }
    }
}

impl<T: Domain, L> Directory<T, L> {
    pub(super) fn single(leaf: L) -> Self {
        let mut starts = CutList::new();
        starts.push(Cut::BelowAll);
        Self { starts, children: Lowest(vec![leaf]) }
    }

    /// The leaf for the keys just below a canonical cut, and its number.
    #[cold]
    #[inline(never)]
    pub(super) fn leaf_below(&self, cut: Cut<&T>) -> (usize, &L) {
        self.find(|starts| starts.count_below(cut, Search::Binary))
    }

    /// The leaf for the keys just above a canonical cut, and its number.
    #[cold]
    #[inline(never)]
    pub(super) fn leaf_above(&self, cut: Cut<&T>) -> (usize, &L) {
        self.find(|starts| starts.count_up_to(cut, Search::Binary))
    }

    /// The leaf for one key. It is not cold, since the shorter a lookup is, the more of them a loop has
    /// waiting for memory at once.
    #[inline]
    pub(super) fn leaf_of(&self, key: &T) -> &L {
        self.find(|starts| starts.count_up_to(Cut::At(key, Side::Below), Search::Binary)).1
    }

    /// Goes down to the last child that has `started`, at each level.
    #[inline]
    fn find(&self, started: impl Fn(&CutList<T>) -> usize) -> (usize, &L) {
        let (mut node, mut number) = (self, 0);
        loop {
            let index = started(&node.starts).saturating_sub(1);
            match &node.children {
                Lowest(leaves) => return (number + index, &leaves[index]),
                Upper(nodes) => {
                    number += nodes[index].leaves_before;
                    node = &nodes[index].node;
                }
            }
        }
    }

    /// Adds a leaf after the leaf `number`, from which it takes over all from `start` on.
    pub(super) fn insert_after(&mut self, number: usize, start: Cut<&T>, leaf: L) {
        if let Some(upper) = self.insert_and_split(number, start, leaf) {
            // The root has split, so the tree gains a level.
            let lower = mem::replace(self, Self::new());
            self.starts.splice(0..0, [lower.starts.get(0), upper.starts.get(0)]);
            let upper = Subtree { leaves_before: lower.len(), node: upper };
            self.children = Upper(vec![Subtree { leaves_before: 0, node: lower }, upper]);
        }
    }

    /// Returns the upper half of this node if it has grown too large, for the parent to adopt.
    fn insert_and_split(&mut self, number: usize, start: Cut<&T>, leaf: L) -> Option<Self> {
        match &mut self.children {
            Lowest(leaves) => {
                self.starts.splice(number + 1..number + 1, [start]);
                leaves.insert(number + 1, leaf);
            }
            Upper(nodes) => {
                let index = child_with(nodes, number);
                nodes[index + 1..].iter_mut().for_each(|later| later.leaves_before += 1);
                let Subtree { leaves_before, node } = &mut nodes[index];
                let upper = node.insert_and_split(number - *leaves_before, start, leaf)?;
                let leaves_before = *leaves_before + node.len();
                self.starts.splice(index + 1..index + 1, [upper.starts.get(0)]);
                nodes.insert(index + 1, Subtree { leaves_before, node: upper });
            }
        }
        (self.starts.len() > FANOUT).then(|| self.split_off(FANOUT / 2))
    }

    /// Moves the children from `index` on into a new node.
    fn split_off(&mut self, index: usize) -> Self {
        let children = match &mut self.children {
            Lowest(leaves) => Lowest(take_from(leaves, index)),
            Upper(nodes) => {
                let (left_behind, mut upper) =
                    (nodes[index].leaves_before, take_from(nodes, index));
                upper.iter_mut().for_each(|child| child.leaves_before -= left_behind);
                Upper(upper)
            }
        };
        Self { starts: self.starts.split_off(index), children }
    }

    /// Takes out a leaf that is not the first. The one before it takes over its part of the domain.
    pub(super) fn remove(&mut self, number: usize) -> L {
        let leaf = self.remove_within(number);
        // A root with one child is a level too many.
        while let Upper(nodes) = &mut self.children
            && let [only] = &mut nodes[..]
        {
            *self = mem::replace(&mut only.node, Self::new());
        }
        leaf
    }

    fn remove_within(&mut self, number: usize) -> L {
        let leaf = match &mut self.children {
            Lowest(leaves) => {
                self.starts.splice(number..number + 1, []);
                take_out(leaves, number)
            }
            Upper(nodes) => {
                let index = child_with(nodes, number);
                nodes[index + 1..].iter_mut().for_each(|later| later.leaves_before -= 1);
                let Subtree { leaves_before, node } = &mut nodes[index];
                let leaf = node.remove_within(number - *leaves_before);
                if node.len() == 0 {
                    self.starts.splice(index..index + 1, []);
                    take_out(nodes, index);
                } else {
                    // If the child has lost its first leaf, it now starts where its second did.
                    self.starts.splice(index..index + 1, [node.starts.get(0)]);
                }
                leaf
            }
        };
        if self.starts.has_room_to_spare() {
            self.starts.shrink_to_fit();
        }
        leaf
    }

    /// Every leaf with its start, after checking that each node describes its children rightly.
    #[cfg(test)]
    pub(super) fn checked_leaves(&self) -> Vec<(Cut<&T>, &L)> {
        let mut all = Vec::new();
        let children = match &self.children {
            Lowest(leaves) => {
                all.extend(
                    leaves.iter().zip(0..).map(|(leaf, index)| (self.starts.get(index), leaf)),
                );
                leaves.len()
            }
            Upper(nodes) => {
                for (index, Subtree { leaves_before, node }) in nodes.iter().enumerate() {
                    assert!(*leaves_before == all.len() && node.len() > 0);
                    assert!(self.starts.get(index) == node.starts.get(0));
                    all.extend(node.checked_leaves());
                }
                nodes.len()
            }
        };
        assert!(children == self.starts.len() && children <= FANOUT);
        all
    }
}

/// The index of the child under which the leaf `number` lies.
#[inline]
fn child_with<T, L>(nodes: &[Subtree<T, L>], number: usize) -> usize {
    nodes.partition_point(|child| child.leaves_before <= number) - 1
}

/// `Vec::split_off`, which also gives back the room that it frees.
fn take_from<X>(list: &mut Vec<X>, index: usize) -> Vec<X> {
    let rest = list.split_off(index);
    list.shrink_to_fit();
    rest
}

/// `Vec::remove`, which also gives back room once much of it is unused.
fn take_out<X>(list: &mut Vec<X>, index: usize) -> X {
    let item = list.remove(index);
    release_room(list);
    item
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cut::Side::Below;

    /// Each leaf is the number at which it starts.
    #[test]
    fn a_deep_directory_agrees_with_a_list() {
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut directory, mut list) = (Directory::single(0), vec![0]);
        for step in 0..1500 {
            let leaf = rng.u32(1..100_000);
            if step % 500 < 200
                && let Err(place) = list.binary_search(&leaf)
            {
                directory.insert_after(place - 1, Cut::At(&leaf, Below), leaf);
                list.insert(place, leaf);
            } else if list.len() > 1 {
                let number = rng.usize(1..list.len());
                assert_eq!(directory.remove(number), list.remove(number));
            }
            assert_eq!([directory.len(), directory.checked_leaves().len()], [list.len(); 2]);
            for (number, leaf) in list.iter().enumerate() {
                let last = list.get(number + 1).map_or(u32::MAX, |next| next - 1);
                let find = |key| directory.leaf_above(Cut::At(&key, Below));
                assert_eq!([find(*leaf), find(last)], [(number, leaf); 2]);
                assert_eq!(directory.get(number), Some(leaf));
            }
        }
    }
}
