//! Building a set from many intervals at once.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{
    IntervalSet,
    store::{LEAF_LEN, Store},
};
use crate::{Domain, Interval, cut::Cut, group};

impl<T: Domain> IntervalSet<T> {
    /// Takes the result of [`group`].
    fn from_groups(groups: &[Interval<T>]) -> Self {
        let (Some(first), Some(last)) = (groups.first(), groups.last()) else { return Self::new() };
        let mut store = Store::starting(first.lower().is_bottom());
        let mut cuts = Vec::new();
        for leaf in groups.chunks(LEAF_LEN / 2) {
            cuts.clear();
            for cut in leaf.iter().flat_map(|group| [group.lower(), group.upper()]) {
                if let Cut::At(value, side) = cut.canonical() {
                    cuts.push((value, side));
                }
            }
            store.push(cuts.iter().map(|(value, side)| (value, *side)));
        }
        Self::from_store(store, first.lower() == Cut::BelowAll, last.upper() == Cut::AboveAll)
    }

    fn add_all(&mut self, intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>) {
        /// About how many intervals a union copies in the time of one insert.
        const INSERT_COST: usize = 32;

        let groups = group(intervals);
        if groups.len() < self.len() / INSERT_COST {
            groups.into_iter().for_each(|group| self.insert(group));
        } else {
            *self = self.union(&Self::from_groups(&groups));
        }
    }
}

impl<T: Domain> FromIterator<Interval<T>> for IntervalSet<T> {
    fn from_iter<I: IntoIterator<Item = Interval<T>>>(intervals: I) -> Self {
        Self::from_groups(&group(intervals))
    }
}

impl<'a, T: Domain> FromIterator<&'a Interval<T>> for IntervalSet<T> {
    fn from_iter<I: IntoIterator<Item = &'a Interval<T>>>(intervals: I) -> Self {
        Self::from_groups(&group(intervals))
    }
}

impl<T: Domain> Extend<Interval<T>> for IntervalSet<T> {
    fn extend<I: IntoIterator<Item = Interval<T>>>(&mut self, intervals: I) {
        self.add_all(intervals);
    }
}

impl<'a, T: Domain> Extend<&'a Interval<T>> for IntervalSet<T> {
    fn extend<I: IntoIterator<Item = &'a Interval<T>>>(&mut self, intervals: I) {
        self.add_all(intervals);
    }
}

impl<T: Domain> From<Interval<T>> for IntervalSet<T> {
    fn from(interval: Interval<T>) -> Self {
        Self::from([interval])
    }
}

impl<T: Domain, const N: usize> From<[Interval<T>; N]> for IntervalSet<T> {
    fn from(intervals: [Interval<T>; N]) -> Self {
        Self::from_iter(intervals)
    }
}

impl<T: Domain> From<Vec<Interval<T>>> for IntervalSet<T> {
    fn from(intervals: Vec<Interval<T>>) -> Self {
        Self::from_iter(intervals)
    }
}
