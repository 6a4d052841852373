//! How sets and maps are stored: as sorted, disjoint entries. A set's entries have the value `()`.
//!
//! One flat list would merge fastest, but make each edit shift half of it. So the list is cut into
//! leaves of a few kilobytes, found through a directory. Bulk operations still run over flat
//! slices, and an edit shifts one leaf.
//!
//! # An example
//!
//! With two entries to a leaf, the `u8` map `{(-∞, 4]: a, [5, 9]: b, [20, 29]: a}` is:
//!
//! ```text
//! directory   starts   bottom                 20
//! leaves      cuts     bottom  5  5  10       20  30
//!             values   a          b           a
//! edges       the lowest end is written as unbounded
//! ```
//!
//! A number stands for the [cut](crate::cut) just below that value. To look up 7, the directory
//! picks the first leaf. Three of its cuts are below 7. That is odd, so 7 is in an entry, which is
//! number 3 / 2 = 1, with the value `b`.
//!
//! Only *canonical* cuts are stored, so that each place has one form. In `u8`, the cut above 9 is
//! stored as the one below 10, the cut below 0 as the bottom, and the cut above 255 as the top.
//! That makes `[0, 4]` and `(-∞, 4]` the same entry, and [`edges`](crate::edges) remembers which of
//! the two to give back.
//!
//! # Invariants
//!
//! The tests check these after each edit.
//!
//! 1. Entries are sorted, disjoint and not empty. Two that touch have different values, even if they
//!    are in different leaves.
//! 2. Every cut is [canonical](Cut::canonical), so `==` and `<` on cuts compare their places.
//! 3. Each entry lies between the start of its leaf and the start of the next.
//! 4. A leaf has at most twice [`Leaf::FULL`] entries, and all but the last have at least a quarter
//!    of that. Only a store's single leaf can be empty.
//! 5. `len` is the number of entries, and `edges` is set only where an entry reaches that edge.
//!
//! | File | Job |
//! |---|---|
//! | `cut_list`, `leaf`, `directory` | the three layers of the structure, from the inside out |
//! | `edit` | `insert`, `remove` and `update` |
//! | `builder`, `merge` | making a new store, from sorted entries or from two sets |
//! | `entries`, `gaps`, `into_entries` | the iterators |

mod builder;
mod cut_list;
mod directory;
mod edit;
mod entries;
mod gaps;
mod into_entries;
mod leaf;
mod merge;
#[cfg(test)]
mod tests;

pub use self::gaps::Gaps;
pub(crate) use self::{
    builder::Builder,
    cut_list::CutList,
    entries::{AllEntries, Entries},
    into_entries::IntoEntries,
};
use self::{directory::Directory, leaf::Leaf};
use crate::{
    cut::{Cut, Side},
    domain::{self, Domain},
    edges::Edges,
    interval::Interval,
};

#[derive(Clone)]
pub(crate) struct Store<T, V> {
    leaves: Directory<T, Leaf<T, V>>,
    len: usize,
    edges: Edges,
}

impl<T, V> Store<T, V> {
    pub(crate) const fn new() -> Self {
        Self { leaves: Directory::new(), len: 0, edges: Edges::CLOSED }
    }

    /// The number of entries.
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn edges(&self) -> Edges {
        self.edges
    }
}

impl<T: Domain, V> Store<T, V> {
    /// Says how to write the outermost ends, where those are at an edge of the domain.
    pub(crate) fn set_edges(&mut self, edges: Edges) {
        self.edges = Edges {
            below: edges.below && self.at_bottom().is_some(),
            above: edges.above && self.at_top().is_some(),
        };
    }

    /// The value of the entry that reaches the bottom of the domain, if one does.
    fn at_bottom(&self) -> Option<&V> {
        self.leaves.get(0)?.value_above(Cut::BelowAll)
    }

    /// The value of the entry that reaches the top of the domain, if one does.
    fn at_top(&self) -> Option<&V> {
        let (upper, value) = self.leaves.leaf_below(Cut::AboveAll)?.1.last()?;
        (upper == Cut::AboveAll).then_some(value)
    }

    #[inline]
    pub(crate) fn get(&self, key: &T) -> Option<&V> {
        self.find(key).and_then(|(leaf, cut)| leaf.value_above(cut))
    }

    /// Unlike `get`, it never looks at the values.
    #[inline]
    pub(crate) fn contains(&self, key: &T) -> bool {
        self.find(key).is_some_and(|(leaf, cut)| leaf.index_above(cut).is_some())
    }

    pub(crate) fn get_entry(&self, key: &T) -> Option<(Interval<T>, &V)> {
        let (leaf, cut) = self.find(key)?;
        leaf.index_above(cut).map(|index| self.entry(leaf, index))
    }

    /// The leaf for a key, and the cut just below the key.
    ///
    /// Below the least value that cut is not canonical, but it counts the same cuts as the bottom.
    #[inline]
    fn find<'k>(&self, key: &'k T) -> Option<(&Leaf<T, V>, Cut<&'k T>)> {
        let cut = Cut::At(Some(key).filter(|key| domain::is_value(*key))?, Side::Below);
        Some((self.leaves.leaf_above(cut)?.1, cut))
    }

    /// An entry of one of this store's leaves, as users see it.
    #[inline]
    fn entry<'a>(&self, leaf: &'a Leaf<T, V>, index: usize) -> (Interval<T>, &'a V) {
        let interval = self.edges.interval(leaf.lower(index).cloned(), leaf.upper(index).cloned());
        (interval, &leaf.values()[index])
    }

    /// The smallest interval that holds every entry.
    pub(crate) fn span(&self) -> Interval<T> {
        let mut intervals = self.iter().map(|(interval, _)| interval);
        intervals.next().unwrap_or_default().span(&intervals.next_back().unwrap_or_default())
    }
}
