//! How sets and maps are stored: as sorted, disjoint entries. A set's entries have the value `()`.
//!
//! One flat list would merge fastest, but make each edit shift half of it. So the list is cut into
//! leaves of a few kilobytes, found through a directory. Bulk operations still run over flat
//! slices, and an edit shifts one leaf.

mod builder;
mod cut_list;
mod directory;
mod edit;
mod entries;
mod gaps;
mod leaf;
mod merge;

use alloc::vec::Vec;

pub use self::gaps::Gaps;
pub(crate) use self::{
    builder::Builder,
    cut_list::CutList,
    entries::{AllEntries, Entries},
    merge::merge,
};
use self::{directory::Directory, leaf::Leaf};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain,
};

/// Entries that are not empty, and do not touch if their values are equal.
#[derive(Clone)]
pub(crate) struct Store<T, V> {
    /// No entry reaches across a separator.
    leaves: Directory<T, Leaf<T, V>>,
    len: usize,
    unbounded: Unbounded,
}

/// Whether each edge of the domain was written as an unbounded end. Leaves know places only.
#[derive(Clone, Copy, Default)]
pub(crate) struct Unbounded {
    below: bool,
    above: bool,
}

impl<T, V> Store<T, V> {
    pub(crate) const fn new() -> Self {
        let unbounded = Unbounded { below: false, above: false };
        Self { leaves: Directory::new(), len: 0, unbounded }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn unbounded(&self) -> Unbounded {
        self.unbounded
    }

    /// Spells the edges of a result from those of its operands. An unbounded end behaves like one
    /// more value, just beyond the edge of the domain.
    pub(crate) fn spell_edges(
        &mut self,
        a: Unbounded,
        b: Unbounded,
        keep: impl Fn(bool, bool) -> bool,
    ) {
        self.unbounded = Unbounded {
            below: keep(a.below, b.below) && self.at_bottom().is_some(),
            above: keep(a.above, b.above) && self.at_top().is_some(),
        };
    }

    /// The value of the entry that reaches the bottom of the domain, if one does.
    fn at_bottom(&self) -> Option<&V> {
        self.leaves.get(0)?.at_bottom()
    }

    /// The value of the entry that reaches the top of the domain, if one does.
    fn at_top(&self) -> Option<&V> {
        self.leaves.get(self.leaves.len().checked_sub(1)?)?.at_top()
    }
}

impl<T: Domain, V> Store<T, V> {
    #[inline]
    pub(crate) fn get(&self, key: &T) -> Option<&V> {
        self.find(key).and_then(|(leaf, cut)| leaf.get(cut).1)
    }

    /// Unlike `get`, it never looks at the values.
    #[inline]
    pub(crate) fn contains(&self, key: &T) -> bool {
        self.find(key).is_some_and(|(leaf, cut)| leaf.contains(cut))
    }

    pub(crate) fn get_entry(&self, key: &T) -> Option<(Interval<T>, &V)> {
        let (leaf, cut) = self.find(key)?;
        let (index, value) = leaf.get(cut);
        value.map(|_| self.entry(leaf, index))
    }

    /// The leaf for a key, and the cut below the key.
    #[inline]
    fn find<'k>(&self, key: &'k T) -> Option<(&Leaf<T, V>, cut_list::Inner<&'k T>)> {
        let cut = (Some(key).filter(|key| domain::is_value(*key))?, Side::Below);
        let (_, leaf) = self.leaves.find(|separators| separators.count_up_to(cut))?;
        Some((leaf, cut))
    }

    /// The leaf in which a canonical cut lies, with `count` deciding a tie with a separator.
    #[inline]
    fn leaf_at(
        &self,
        cut: Cut<&T>,
        count: impl Fn(&cut_list::Separators<T>, cut_list::Inner<&T>) -> usize,
    ) -> Option<(usize, &Leaf<T, V>)> {
        self.leaves.find(|separators| separators.place(cut, &count))
    }

    #[inline]
    fn entry<'a>(&self, leaf: &'a Leaf<T, V>, index: usize) -> (Interval<T>, &'a V) {
        let (lower, upper) = leaf.cuts(index);
        let lower = match lower {
            Cut::BelowAll if !self.unbounded.below => Cut::bottom(),
            cut => cut.cloned(),
        };
        let upper = match upper {
            Cut::AboveAll if !self.unbounded.above => Cut::top(),
            cut => cut.cloned(),
        };
        (Interval::between(lower, upper), leaf.value(index))
    }

    /// The smallest interval that holds every entry.
    pub(crate) fn span(&self) -> Interval<T> {
        let mut intervals = self.iter().map(|(interval, _)| interval);
        intervals.next().unwrap_or_default().span(&intervals.next_back().unwrap_or_default())
    }

    /// Takes the entries out.
    pub(crate) fn into_entries(self) -> Vec<(Interval<T>, V)> {
        let intervals: Vec<_> = self.iter().map(|(interval, _)| interval).collect();
        let values = self.leaves.into_leaves().into_iter().flat_map(Leaf::into_values);
        intervals.into_iter().zip(values).collect()
    }
}
