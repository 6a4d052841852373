//! Merging the intervals of a list that intersect or touch.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{Members, order, packed};
use crate::{Domain, Interval};

/// What grouping does with intervals that touch without sharing a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Adjacent {
    /// `[1, 5]` and `[6, 9]` become `[1, 9]`.
    #[default]
    Merge,
    /// `[1, 5]` and `[6, 9]` stay apart.
    Keep,
}

impl Adjacent {
    /// Extends `group` over `next` if that joins it. `next` does not begin before `group`.
    #[inline]
    pub(super) fn absorb<T: Domain>(self, group: &mut Interval<T>, next: &Interval<T>) -> bool {
        let joins = match self {
            Self::Merge => !group.upper.precedes(&next.lower),
            Self::Keep => next.lower.precedes(&group.upper),
        };
        if joins {
            group.upper = group.upper.max(&next.upper);
        }
        joins
    }
}

/// Merges the intervals that intersect or are adjacent.
///
/// Like every list operation, it takes intervals or references in any order, ignores empty ones,
/// and returns sorted, disjoint intervals.
///
/// ```
/// use interval_core::{Interval, group};
///
/// let xs = [Interval::closed(6, 9), Interval::closed(20, 30), Interval::closed(1, 5)];
/// assert_eq!(group(&xs), [Interval::closed(1, 9), Interval::closed(20, 30)]);
/// ```
#[must_use]
pub fn group<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Vec<Interval<T>> {
    group_with(intervals, Adjacent::Merge)
}

/// Like [`group`], with a choice of whether adjacent intervals merge.
///
/// ```
/// use interval_core::{Adjacent, Interval, group_with};
///
/// let xs = [Interval::closed(1, 5), Interval::closed(6, 9)];
/// assert_eq!(group_with(&xs, Adjacent::Keep), xs);
/// ```
#[must_use]
pub fn group_with<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let intervals = intervals.into_iter();
    if !order::radix_pays::<T>(intervals.size_hint().1.unwrap_or(usize::MAX)) {
        return sort_and_merge(intervals, adjacent);
    }
    let intervals: Vec<_> = intervals.collect();
    let in_order = intervals.iter().filter_map(|it| it.borrow().non_empty());
    if in_order.clone().is_sorted_by_key(|it| &it.lower) {
        return merge(in_order, adjacent);
    }
    packed::group(&intervals, adjacent).unwrap_or_else(|| {
        let order = order::by_lower_cut(&intervals);
        merge(order.iter().map(|&i| intervals[i].borrow()), adjacent)
    })
}

/// The plain path: one list, sorted by comparison and merged in place.
fn sort_and_merge<T: Domain>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let mut groups: Vec<Interval<T>> = intervals.map(|it| it.borrow().clone()).collect();
    groups.retain(|it| !it.is_empty());
    groups.sort_by(|a, b| a.lower.cmp_written(&b.lower));
    groups.dedup_by(|next, group| adjacent.absorb(group, next));
    groups
}

/// Groups non-empty intervals that are in order of their lower cuts.
fn merge<'a, T: Domain + 'a>(
    in_order: impl Iterator<Item = &'a Interval<T>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let mut groups = Vec::new();
    for next in in_order {
        if !groups.last_mut().is_some_and(|group| adjacent.absorb(group, next)) {
            groups.push(next.clone());
        }
    }
    groups
}

/// Like [`group`], and also says which inputs are in each group.
///
/// ```
/// use interval_core::{Interval, group_find};
///
/// let xs = [Interval::closed(6, 9), Interval::closed(20, 30), Interval::closed(1, 5)];
/// let groups = group_find(&xs);
/// assert_eq!(groups.iter().next(), Some((&Interval::closed(1, 9), &[0, 2][..])));
/// ```
#[must_use]
pub fn group_find<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Members<T> {
    group_find_with(intervals, Adjacent::Merge)
}

/// Like [`group_find`], with a choice of whether adjacent intervals merge.
///
/// ```
/// use interval_core::{Adjacent, Interval, group_find_with};
///
/// let meetings = [Interval::from(9..10), Interval::from(10..12), Interval::from(11..13)];
/// let groups = group_find_with(&meetings, Adjacent::Keep);
/// let clashes: Vec<_> = groups.iter().map(|(_, ids)| ids).filter(|ids| ids.len() > 1).collect();
/// assert_eq!(clashes, [[1, 2]]);
/// ```
#[must_use]
pub fn group_find_with<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> Members<T> {
    let intervals: Vec<_> = intervals.into_iter().collect();
    let order = order::by_lower_cut(&intervals);
    let (mut groups, mut starts) = (Vec::new(), Vec::new());
    for (position, &index) in order.iter().enumerate() {
        let next = intervals[index].borrow();
        if !groups.last_mut().is_some_and(|group| adjacent.absorb(group, next)) {
            groups.push(next.clone());
            starts.push(position);
        }
    }
    Members::from_runs(groups, starts, order)
}
