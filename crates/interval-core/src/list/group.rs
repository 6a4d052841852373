//! Merging the intervals of a list that intersect or touch.

use alloc::{vec, vec::Vec};
use core::{borrow::Borrow, mem};

use super::{Members, packed::PackedIntervals, sort};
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
    /// Extends `group` over `next` if that joins it. No value of `next` is below `group`.
    #[inline(always)]
    pub(super) fn absorb<T: Domain>(self, group: &mut Interval<T>, next: &Interval<T>) -> bool {
        let (old, new) = (group.cuts(), next.cuts());
        let joins = match self {
            Self::Merge => !old.upper.precedes(new.lower),
            Self::Keep => new.lower.precedes(old.upper),
        };
        if joins {
            *group = old.span(new).to_interval();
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
    let mut intervals = intervals.into_iter();
    if !sort::radix_pays::<T>(intervals.size_hint().1.unwrap_or(usize::MAX)) {
        return sort_and_merge(intervals.map(|it| it.borrow().clone()).collect(), adjacent);
    }

    // Much real data is sorted already, and needs only this one pass.
    let (sorted, stray) = merge_while_sorted(&mut intervals, adjacent);
    let Some(stray) = stray else { return sorted };

    let mut packed = PackedIntervals::around(&stray, intervals.size_hint().0 + sorted.len() + 1);
    let mut misfits = Vec::new();
    sorted.into_iter().chain([stray]).for_each(|it| packed.push_or(&it, &mut misfits));
    intervals.for_each(|it| packed.push_or(it.borrow(), &mut misfits));

    let mut groups = packed.group(adjacent);
    if misfits.is_empty() {
        return groups;
    }
    let mut misfits = sort_and_merge(misfits, adjacent);
    if groups.is_empty() {
        return misfits;
    }
    groups.append(&mut misfits);
    // The stable sort finds the two sorted runs, and merges them in linear time.
    groups.sort_by(|a, b| a.lower().cmp_written(b.lower()));
    merge(groups, adjacent)
}

/// Groups intervals up to the first that begins before the group in hand, and returns that too.
fn merge_while_sorted<T: Domain>(
    intervals: &mut impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> (Vec<Interval<T>>, Option<Interval<T>>) {
    let mut groups = Vec::new();
    let Some(mut group) = intervals.find_map(|it| it.borrow().non_empty().cloned()) else {
        return (groups, None);
    };
    let mut stray = None;
    for next in intervals {
        let Some(next) = next.borrow().non_empty() else { continue };
        if next.lower() < group.lower() {
            stray = Some(next.clone());
            break;
        }
        if !adjacent.absorb(&mut group, next) {
            groups.push(mem::replace(&mut group, next.clone()));
        }
    }
    groups.push(group);
    (groups, stray)
}

/// The plain path: one list, sorted and merged in place.
fn sort_and_merge<T: Domain>(mut list: Vec<Interval<T>>, adjacent: Adjacent) -> Vec<Interval<T>> {
    list.retain(|it| !it.is_empty());
    sort::by_cut(&mut list, Interval::lower);
    merge(list, adjacent)
}

fn merge<T: Domain>(mut sorted: Vec<Interval<T>>, adjacent: Adjacent) -> Vec<Interval<T>> {
    sorted.dedup_by(|next, group| adjacent.absorb(group, next));
    // A long list that made few groups should not keep its memory.
    sorted.shrink_to(sorted.len().max(32) * 2);
    sorted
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
    let mut inputs: Vec<_> = intervals.into_iter().map(|it| it.borrow().clone()).zip(0..).collect();
    inputs.retain(|(interval, _)| !interval.is_empty());
    sort::by_cut(&mut inputs, |(interval, _)| interval.lower());

    let indices = inputs.iter().map(|&(_, index)| index).collect();
    // Collecting from the list itself reuses its memory.
    let mut groups: Vec<_> = inputs.into_iter().map(|(interval, _)| interval).collect();
    let (mut starts, mut position) = (vec![0], 0);
    groups.dedup_by(|next, group| {
        let joins = adjacent.absorb(group, next);
        position += 1;
        starts.extend((!joins).then_some(position));
        joins
    });
    groups.shrink_to_fit();
    Members::from_runs(groups, starts, indices)
}
