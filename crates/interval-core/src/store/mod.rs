//! How sets and maps are stored: as sorted, disjoint entries. A set's entries have the value `()`.
//!
//! Entries are kept in a *leaf*, as a flat list of their cuts and a list of their values. A store
//! grows through three forms, and the same code reads and edits the leaves of each:
//!
//! | Size | Form | Allocations of a set |
//! |---|---|---|
//! | up to four ends that own no memory | one leaf, with its cuts inline | none |
//! | up to 1,024 entries, or fewer if they are large | one leaf, with its cuts on the heap | one, or two in a continuous domain |
//! | more | leaves of a few kilobytes, under a directory | as many for each leaf |
//!
//! So bulk operations always run over flat slices, and an edit shifts at most one leaf. A map's values
//! are always on the heap, so that a value may contain a map.
//!
//! A store that shrinks changes its form later than the table says. It keeps its directory until its
//! leaves have become so short that they join into one. That leaf keeps a little room on the heap to
//! grow into, but a copy of it is inline if it fits.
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
//! the two to give back. Any cut but the bottom and the top has a value, and is called *inner*. In a
//! discrete domain, which is one that has `STEPS`, every inner cut is below its value.
//!
//! # Invariants
//!
//! The tests check these after each edit.
//!
//! 1. Entries are sorted, disjoint and not empty. Two that touch have different values, even if they
//!    are in different leaves.
//! 2. Every cut is [canonical](Cut::canonical), so `==` and `<` on cuts compare their places.
//! 3. Each entry lies between the start of its leaf and the start of the next.
//! 4. A single leaf has at most [`Leaf::MOST_ALONE`] entries, and no directory. Each of several has
//!    from one entry to twice [`Leaf::FULL`], and all but the last have a quarter of `FULL` or more.
//! 5. `len` is the number of entries, and `edges` is set only where an entry reaches that edge.
//!
//! | File | Job |
//! |---|---|
//! | `inner`, `cut_list`, `leaf`, `directory`, `leaves` | the layers of the structure, from the inside out |
//! | `edit` | `paint`, for `insert` and `remove`, and `paint_pieces`, for `update` |
//! | `builder`, `merge` | making a new store, from sorted entries or from two sets |
//! | `flips` | reading the cuts alone, for `merge`, `==` and `Hash` |
//! | `walk` | going through a run of entries, for the iterators in `entries` and `gaps` |
//! | `into_entries` | taking the entries out |

mod builder;
mod cut_list;
mod directory;
mod edit;
mod entries;
mod flips;
mod gaps;
mod inner;
mod into_entries;
mod leaf;
mod leaves;
mod merge;
#[cfg(test)]
mod tests;
mod walk;

pub use self::gaps::Gaps;
pub(crate) use self::{
    builder::Builder,
    cut_list::CutList,
    entries::{AllEntries, Entries},
    inner::{INLINE, InnerCut},
    into_entries::IntoEntries,
};
use self::{leaf::Leaf, leaves::Leaves, walk::Stored};
use crate::{
    cut::{Cut, Side},
    domain::{self, Domain},
    edges::Edges,
    interval::Interval,
    search::Search,
};

#[derive(Clone)]
pub(crate) struct Store<T, V> {
    leaves: Leaves<T, V>,
    len: usize,
    edges: Edges,
}

impl<T, V> Store<T, V> {
    pub(crate) const fn new() -> Self {
        Self { leaves: Leaves::One(Leaf::new()), len: 0, edges: Edges::CLOSED }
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
    #[inline]
    pub(crate) fn set_edges(&mut self, edges: Edges) {
        self.edges = Edges {
            below: edges.below && self.at_bottom().is_some(),
            above: edges.above && self.at_top().is_some(),
        };
    }

    /// The value of the entry that reaches the bottom of the domain, if one does.
    #[inline]
    fn at_bottom(&self) -> Option<&V> {
        let leaf = self.leaves.first();
        leaf.values().first().filter(|_| leaf.cuts().starts_at_bottom())
    }

    /// The value of the entry that reaches the top of the domain, if one does.
    #[inline]
    fn at_top(&self) -> Option<&V> {
        let leaf = self.leaves.last();
        leaf.values().last().filter(|_| leaf.cuts().ends_at_top())
    }

    #[inline]
    pub(crate) fn get(&self, key: &T) -> Option<&V> {
        self.find(key).and_then(|(leaf, cut)| leaf.value_above(cut))
    }

    /// Unlike `get`, it never looks at the values.
    #[inline]
    pub(crate) fn contains(&self, key: &T) -> bool {
        match &self.leaves {
            // A store of one leaf is likely to be in the cache, where a binary search wins.
            Leaves::One(leaf) => {
                let below_key = Cut::At(key, Side::Below);
                domain::is_value(key) && leaf.cuts().count_up_to(below_key, Search::Binary) % 2 == 1
            }
            Leaves::Many(_) => self.long_contains(key),
        }
    }

    #[inline(never)]
    fn long_contains(&self, key: &T) -> bool {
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
        domain::is_value(key).then(|| (self.leaves.of_key(key), Cut::At(key, Side::Below)))
    }

    /// An entry of one of this store's leaves, as users see it.
    #[inline]
    fn entry<'a>(&self, leaf: &'a Leaf<T, V>, index: usize) -> (Interval<T>, &'a V) {
        Stored::at(leaf, index).written(self.edges)
    }

    #[inline]
    pub(crate) fn first(&self) -> Option<(Interval<T>, &V)> {
        (self.len > 0).then(|| self.entry(self.leaves.first(), 0))
    }

    #[inline]
    pub(crate) fn last(&self) -> Option<(Interval<T>, &V)> {
        let leaf = self.leaves.last();
        leaf.len().checked_sub(1).map(|index| self.entry(leaf, index))
    }

    /// The smallest interval that holds every entry.
    pub(crate) fn span(&self) -> Interval<T> {
        let ends = self.first().zip(self.last());
        ends.map(|((first, _), (last, _))| first.span(&last)).unwrap_or_default()
    }
}
