//! Merging the intervals of a list that intersect or touch.

use alloc::{vec, vec::Vec};
use core::{borrow::Borrow, cmp::Ordering};

use super::Members;
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    interval::{Interval, out_of_line},
    measure::Amount,
    pair::Adjacent,
    room::trimmed,
    tuning,
};

/// Merges the intervals that intersect or are adjacent.
///
/// Like every list operation, it takes intervals or references in any order, ignores empty ones,
/// and returns sorted, disjoint intervals. For a list of std ranges, add `.map(Interval::from)`.
///
/// ```
/// use interval_core::{Interval, group};
///
/// let xs = [Interval::closed(6, 9), Interval::closed(20, 30), Interval::closed(1, 5)];
/// assert_eq!(group(&xs), [Interval::closed(1, 9), Interval::closed(20, 30)]);
/// ```
#[doc(alias("merge", "coalesce"))]
#[inline]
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
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn group_with<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let mut intervals = intervals.into_iter();
    if intervals.size_hint().1 == Some(1) {
        let only = intervals.find(|interval| !interval.borrow().is_empty());
        return only.map_or_else(Vec::new, |interval| vec![interval.borrow().clone()]);
    }
    let mut others = Vec::new();
    let groups = tuning::group_usual(intervals, adjacent, &mut others);
    if others.is_empty() {
        return trimmed(groups);
    }
    out_of_line(|| trimmed(join(groups, sort_and_merge(others, adjacent), adjacent)))
}

/// The plain form of grouping, which is right for any list.
fn sort_and_merge<T: Domain>(mut list: Vec<Interval<T>>, adjacent: Adjacent) -> Vec<Interval<T>> {
    list.retain(|interval| !interval.is_empty());
    tuning::sort_by_cut(&mut list, Interval::lower_cut);
    list.dedup_by(|next, group| adjacent.absorb(group, next));
    list
}

/// Groups two lists that are each grouped. Only intervals where the lists meet are looked at twice.
fn join<T: Domain>(
    a: Vec<Interval<T>>,
    b: Vec<Interval<T>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let (many, few) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if few.is_empty() {
        return many;
    }
    let mut joined = Vec::with_capacity(many.len() + few.len());
    let mut append = |run: &[Interval<T>]| {
        let absorbed = joined
            .last_mut()
            .map_or(0, |last| run.iter().take_while(|next| adjacent.absorb(last, next)).count());
        joined.extend_from_slice(&run[absorbed..]);
    };
    let mut rest = &many[..];
    for next in few {
        let before = rest.iter().take_while(|group| group.lower_cut() < next.lower_cut()).count();
        append(&rest[..before]);
        append(&[next]);
        rest = &rest[before..];
    }
    append(rest);
    joined
}

/// Like [`group`], and also bridges every gap whose length is at most `amount`.
///
/// It never moves an end. With a negative amount or NaN it is `group`. A gap between floats is as
/// long as `amount` if rounding explains the difference, so 0.3 bridges the gap from 0.8 to 1.1.
///
/// ```
/// use interval_core::{Interval, group_within};
///
/// let xs = [240..=248_u8, 250..=255, 0..=9].map(Interval::from);
/// assert_eq!(group_within(&xs, 1), [0..=9, 240..=255].map(Interval::from));
/// ```
#[must_use]
pub fn group_within<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    amount: impl Amount<T>,
) -> Vec<Interval<T>> {
    let mut groups = group(intervals);
    if amount.amount_sign().is_some_and(Ordering::is_ge) {
        groups.dedup_by(|next, group| {
            let joins = group.with_cuts(next, |a, b| bridges(&amount, a.upper, b.lower), || false);
            if joins {
                *group = group.span(next);
            }
            joins
        });
    }
    trimmed(groups)
}

/// Whether `amount` reaches across the gap between two cuts.
#[inline]
fn bridges<T: Domain, A: Amount<T>>(amount: &A, from: Cut<&T>, to: Cut<&T>) -> bool {
    // In a discrete domain a gap is measured from its first value to the one after its last.
    let gap = from.cloned().respelt(Side::Below).value().zip(to.value());
    gap.is_some_and(|(low, high)| (A::RULES.bridges)(amount, &low, high))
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
    let inputs: Vec<_> = intervals.into_iter().map(|input| input.borrow().clone()).collect();
    let mut indices: Vec<_> = tuning::order(&inputs, Interval::lower_cut).collect();
    if inputs.iter().any(Interval::is_empty) {
        indices.retain(|&index| !inputs[index].is_empty());
    }

    let mut groups: Vec<_> = indices.iter().map(|&index| inputs[index].clone()).collect();
    let (mut starts, mut position) = (vec![0], 0);
    groups.dedup_by(|next, group| {
        let joins = adjacent.absorb(group, next);
        position += 1;
        starts.extend((!joins).then_some(position));
        joins
    });
    Members::from_runs(trimmed(groups), starts, indices)
}
