//! A run of entries, as a flat list of their cuts and a list of their values.

use alloc::vec::Vec;
use core::{hint::select_unpredictable, iter, ops::Range};

use super::{cut_list::CutList, inner::InnerCut};
use crate::{cut::Cut, domain::Domain, room, search::Search::Strided};

/// Entry `i` runs from `cuts[2 * i]` up to `cuts[2 * i + 1]`, and has `values[i]`.
///
/// So a key lies in an entry exactly if an odd number of cuts lie below it, and half of that number
/// is the entry's index. Where two entries touch, their cut stands twice. Every cut that these
/// methods take or give is [canonical](Cut::canonical).
#[derive(Clone)]
pub(super) struct Leaf<T, V> {
    cuts: CutList<T>,
    values: Vec<V>,
}

impl<T, V> Leaf<T, V> {
    /// The number of entries that each of several leaves is built with: from 8 to 128, and as near to
    /// 4 kB as that allows, which an edit shifts quickly. Edits may double it before the leaf splits.
    ///
    /// The one extra byte keeps the divisor above zero. Unit tests reach many leaves with few entries.
    pub(super) const FULL: usize = match 4096 / (2 * size_of::<T>() + size_of::<V>() + 1) {
        _ if cfg!(test) => 8,
        ..8 => 8,
        128.. => 128,
        len => len,
    };

    /// The most entries that a store keeps in a single leaf. Up to here, shifting them in an edit
    /// costs less than a directory would cost all the reads.
    ///
    /// The tests `sizes`, `panics`, `sets` and `maps` in `tests/algebra` pick sizes just above this.
    pub(super) const MOST_ALONE: usize = 8 * Self::FULL;

    pub(super) const fn new() -> Self {
        Self { cuts: CutList::new(), values: Vec::new() }
    }

    /// The number of entries.
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    pub(super) fn values(&self) -> &[V] {
        &self.values
    }

    #[inline]
    pub(super) fn cuts(&self) -> &CutList<T> {
        &self.cuts
    }
}

impl<T: Domain> Leaf<T, ()> {
    /// A set's leaf, from an even number of cuts.
    #[inline]
    pub(super) fn from_cuts(cuts: CutList<T>) -> Self {
        Self { values: alloc::vec![(); cuts.len() / 2], cuts }
    }
}

impl<T: Domain, V> Leaf<T, V> {
    /// An empty leaf that is about to be filled.
    pub(super) fn with_room() -> Self {
        Self {
            cuts: CutList::with_capacity(2 * Self::FULL),
            values: Vec::with_capacity(Self::FULL),
        }
    }

    #[inline]
    pub(super) fn lower(&self, index: usize) -> Cut<&T> {
        self.cuts.get(2 * index)
    }

    #[inline]
    pub(super) fn upper(&self, index: usize) -> Cut<&T> {
        self.cuts.get(2 * index + 1)
    }

    /// Where the last entry stops, and its value.
    #[inline]
    pub(super) fn last(&self) -> Option<(Cut<&T>, &V)> {
        self.values.last().map(|value| (self.upper(self.len() - 1), value))
    }

    /// The index of the entry that holds the key just below `cut`, if one does.
    fn index_below(&self, cut: Cut<&T>) -> Option<usize> {
        let passed = self.cuts.count_below(cut, Strided);
        (passed % 2 == 1).then_some(passed / 2)
    }

    /// The index of the entry that holds the key just above `cut`, if one does.
    #[inline]
    pub(super) fn index_above(&self, cut: Cut<&T>) -> Option<usize> {
        let passed = self.cuts.count_up_to(cut, Strided);
        (passed % 2 == 1).then_some(passed / 2)
    }

    /// The value of that entry. Whether there is one is hard to predict, so this does not branch.
    #[inline]
    pub(super) fn value_above(&self, cut: Cut<&T>) -> Option<&V> {
        let passed = self.cuts.count_up_to(cut, Strided);
        select_unpredictable(passed % 2 == 1, self.values.get(passed / 2), None)
    }

    /// How many entries stop at or below `cut`.
    #[inline]
    pub(super) fn ended_by(&self, cut: Cut<&T>) -> usize {
        self.cuts.count_up_to(cut, Strided) / 2
    }

    /// How many entries begin below `cut`.
    #[inline]
    pub(super) fn begun_by(&self, cut: Cut<&T>) -> usize {
        self.cuts.count_below(cut, Strided).div_ceil(2)
    }

    /// The entries that intersect or touch the stretch from `lower` up to `upper`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn touching(&self, lower: Cut<&T>, upper: Cut<&T>) -> Range<usize> {
        let first = self.cuts.count_below(lower, Strided) / 2;
        // These are usually few, so a scan finds their end sooner than a second search would.
        first..first + (first..self.len()).take_while(|&index| self.lower(index) <= upper).count()
    }

    /// Moves the entries from `index` on into a new leaf.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        Self { cuts: self.cuts.split_off(2 * index), values: self.values.split_off(index) }
    }

    /// Adds a leaf whose entries are above these. It joins none.
    pub(super) fn append(&mut self, mut rest: Self) {
        self.cuts.append(rest.cuts);
        self.values.append(&mut rest.values);
    }

    /// Gives an empty leaf its first entry.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn start_with(&mut self, lower: Cut<&T>, upper: Cut<&T>, value: V) {
        self.cuts = CutList::of_entry(lower, upper);
        room::make_room(&mut self.values, 1);
        self.values.push(value);
    }

    /// Adds an entry above all the others, which it must not join.
    #[inline]
    pub(super) fn push_apart(&mut self, lower: Cut<T>, upper: Cut<T>, value: V) {
        self.cuts.push(lower);
        self.cuts.push(upper);
        self.values.push(value);
    }

    #[inline]
    pub(super) fn shrink_to_fit(&mut self) {
        self.cuts.shrink_to_fit();
        self.values.shrink_to_fit();
    }

    /// Takes the entries out, each as its lower cut, its upper cut and its value.
    pub(super) fn into_entries(self) -> impl Iterator<Item = (Cut<T>, Cut<T>, V)> {
        let (mut cuts, mut values) = (self.cuts.into_cuts(), self.values.into_iter());
        iter::from_fn(move || Some((cuts.next()?, cuts.next()?, values.next()?)))
    }
}

impl<T: Domain, V: PartialEq> Leaf<T, V> {
    /// Whether the last entry stops at `lower` and has this value, so that a new one would join it.
    #[inline]
    pub(super) fn joins_last(&self, lower: Cut<&T>, value: &V) -> bool {
        self.last().is_some_and(|(upper, last)| upper == lower && last == value)
    }

    /// Makes the last entry reach further, and returns its value. There must be one.
    #[inline]
    pub(super) fn lengthen_last(&mut self, upper: Cut<T>) -> &mut V {
        self.cuts.pop_inner();
        self.cuts.push(upper);
        self.values.last_mut().expect("the caller has found a last entry")
    }

    /// Adds an entry above all the others. If it joins the last, they keep the new value.
    #[inline]
    pub(super) fn push(&mut self, lower: Cut<T>, upper: Cut<T>, value: V) {
        if self.joins_last(lower.as_ref(), &value) {
            *self.lengthen_last(upper) = value;
        } else {
            self.push_apart(lower, upper, value);
        }
    }

    /// Gives the stretch from `lower` up to `upper` this value, or with `None` makes it a gap.
    ///
    /// ```text
    /// before   [--- a ---)  [- b -)  [--- c ---)
    /// paint         [-------- c --------)
    /// after    [ a )[------------ c -----------)   a is trimmed, b is gone, and c has joined
    ///
    /// before   [------------- a -------------)
    /// paint               [-- b --)
    /// after    [--- a ---)[-- b --)[--- a ---)     a is split
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn paint(&mut self, lower: Cut<T>, upper: Cut<T>, value: Option<V>)
    where
        V: Clone,
    {
        let touched = self.touching(lower.as_ref(), upper.as_ref());
        match (lower.as_ref(), upper.as_ref(), value) {
            // The usual insert into a small collection touches no entry, and no edge of the domain.
            (Cut::At(x, s), Cut::At(y, t), Some(value)) if touched.is_empty() => {
                let cuts = [InnerCut { value: x, side: s }, InnerCut { value: y, side: t }];
                self.cuts.insert_inner(2 * touched.start, &cuts);
                room::make_room(&mut self.values, 1);
                self.values.insert(touched.start, value);
            }
            (_, _, value) => self.paint_over(touched, lower, upper, value),
        }
    }

    /// Only the `touched` entries can change, and only the first and the last of them can stick out.
    #[inline(never)]
    fn paint_over(
        &mut self,
        touched: Range<usize>,
        mut lower: Cut<T>,
        mut upper: Cut<T>,
        value: Option<V>,
    ) where
        V: Clone,
    {
        let mut below = touched.clone().next().filter(|&first| self.lower(first) < lower.as_ref());
        let mut above =
            touched.clone().next_back().filter(|&last| self.upper(last) > upper.as_ref());

        // Step 1. One that sticks out and has an equal value becomes part of the new entry.
        let is_equal = |index: &mut usize| value.as_ref() == Some(&self.values[*index]);
        if let Some(index) = below.take_if(is_equal) {
            lower = self.lower(index).cloned();
        }
        if let Some(index) = above.take_if(is_equal) {
            upper = self.upper(index).cloned();
        }

        // Step 2. Any other that sticks out keeps its far cut and its value, and gets a new near
        // cut. The rest of the touched entries' cuts give way to these, in order:
        let (lower, upper) = (lower.as_ref(), upper.as_ref());
        let new_cuts = [
            (below.is_some(), lower), // where the entry below now stops
            (value.is_some(), lower), // where the new entry begins
            (value.is_some(), upper), // where it stops
            (above.is_some(), upper), // where the entry above now begins
        ];
        let new_cuts = new_cuts.into_iter().filter_map(|(is_needed, cut)| is_needed.then_some(cut));
        // An entry that is split in two needs its value twice. That is cloned before anything
        // changes, in case cloning panics.
        let split = below.filter(|_| below == above).map(|index| self.values[index].clone());
        let (kept_below, kept_above) = (usize::from(below.is_some()), usize::from(above.is_some()));
        let old_cuts = 2 * touched.start + kept_below..2 * touched.end - kept_above;
        self.cuts.splice(old_cuts, new_cuts);

        // Step 3. Likewise the values, of which a split entry loses none.
        let first = touched.start + kept_below;
        let end = if split.is_some() { first } else { touched.end - kept_above };
        if let Some(copy) = split {
            room::splice(&mut self.values, first..first, iter::once(copy));
        }
        room::splice(&mut self.values, first..end, value.into_iter());
        if self.cuts.has_room_to_spare() {
            self.shrink_to_fit();
        }
    }

    /// Replaces the stretch from `lower` up to `upper` by the entries of `new`, which lie between the two.
    ///
    /// Like `paint`, it compares and clones values before it changes anything.
    pub(super) fn replace(&mut self, mut lower: Cut<T>, mut upper: Cut<T>, mut new: Self)
    where
        V: Clone,
    {
        // An old entry that the first or the last new one joins becomes part of that one.
        if let Some(first) = new.values.first()
            && new.lower(0) == lower.as_ref()
            && let Some(index) = self.index_below(lower.as_ref())
            && self.values[index] == *first
        {
            lower = self.lower(index).cloned();
            new.cuts.splice(0..1, [lower.as_ref()]);
        }
        if let Some((reach, last)) = new.last()
            && reach == upper.as_ref()
            && let Some(index) = self.index_above(upper.as_ref())
            && self.values[index] == *last
        {
            upper = self.upper(index).cloned();
            new.cuts.splice(2 * new.len() - 1..2 * new.len(), [upper.as_ref()]);
        }

        self.paint(lower.clone(), upper, None);
        let above = self.split_off(self.ended_by(lower.as_ref()));
        self.append(new);
        self.append(above);
    }
}
