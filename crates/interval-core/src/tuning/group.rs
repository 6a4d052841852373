//! Grouping, by the fastest way that the list allows.
//!
//! The intervals of a long list nearly all have the same kinds of end, so they are handled as bare
//! pairs of values. The few that are unbounded or have other ends are grouped apart, and joined in.

use alloc::vec::Vec;
use core::{borrow::Borrow, convert::identity, mem};

use super::{
    merge::{Merger, join},
    order::{order, sort_by_value},
    packed::{self, PackedPairs},
    radix,
    room::{trimmed, with_room},
};
use crate::{
    Adjacent, Domain, Interval,
    cut::{Cut, Side},
};

pub(crate) fn group<T: Domain>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    trimmed(match intervals.size_hint() {
        (_, Some(..radix::MIN_LEN)) => {
            group_whole(intervals.map(|it| it.borrow().clone()).collect(), adjacent)
        }
        (len, _) => group_as_pairs(intervals, len, adjacent),
    })
}

/// The plain way: sorts the intervals themselves, and merges them in place.
fn group_whole<T: Domain>(mut list: Vec<Interval<T>>, adjacent: Adjacent) -> Vec<Interval<T>> {
    list.retain(|interval| !interval.is_empty());
    list.sort_by(|a, b| a.lower_cut().cmp_written(b.lower_cut()));
    list.dedup_by(|next, group| adjacent.absorb(group, next));
    list
}

fn group_as_pairs<T: Domain>(
    mut intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    len: usize,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let sample: Vec<_> = intervals.by_ref().take(packed::SAMPLE).collect();
    let merger = Merger { sides: usual_sides(sample.iter().map(Borrow::borrow)), adjacent };
    let packed = PackedPairs::like(sample.iter().map(Borrow::borrow));

    let mut odd = Vec::new();
    let mut pairs = sample.into_iter().chain(intervals).filter_map(|interval| {
        let pair = merger.pair(interval.borrow());
        if pair.is_none() {
            set_aside(interval.borrow(), &mut odd);
        }
        pair
    });

    // Much real data is sorted already, and needs only this one pass. It clones values freely.
    let (mut groups, mut stray) = (with_room(len), None);
    if is_heavy::<T>() {
        stray = pairs.next();
    } else {
        let sorted = while_ascending(&mut pairs, &mut stray);
        merger.merge(&mut groups, sorted, |reach, start| merger.separates(reach, start), identity);
    }
    if stray.is_some() {
        let earlier = mem::take(&mut groups).into_iter().filter_map(|it| merger.pair(&it));
        groups = sort_and_merge(earlier.chain(stray).chain(pairs), len, packed, merger);
    }
    join(groups, group_whole(odd, adjacent), adjacent)
}

/// The kinds of end that most of the intervals have.
fn usual_sides<'a, T: Domain + 'a>(
    sample: impl Iterator<Item = &'a Interval<T>> + Clone,
) -> (Side, Side) {
    use Side::{Above, Below};

    let count = |&sides: &_| sample.clone().filter_map(|it| it.ends_on(sides)).count();
    let choices = [(Above, Below), (Above, Above), (Below, Above), (Below, Below)];
    choices.into_iter().max_by_key(count).unwrap_or((Below, Below))
}

#[cold]
fn set_aside<T: Domain>(interval: &Interval<T>, odd: &mut Vec<Interval<T>>) {
    odd.extend(interval.non_empty().cloned());
}

/// Yields pairs until one begins before the last, and leaves that one in `stray`.
#[inline]
fn while_ascending<T: Domain>(
    pairs: impl Iterator<Item = (T, T)>,
    stray: &mut Option<(T, T)>,
) -> impl Iterator<Item = (T, T)> {
    let mut last = None;
    pairs.map_while(move |pair| {
        if last.replace(pair.0.clone()).is_some_and(|last| pair.0 < last) {
            *stray = Some(pair);
            return None;
        }
        Some(pair)
    })
}

/// Sorts each pair in the smallest form that holds it.
fn sort_and_merge<T: Domain>(
    pairs: impl Iterator<Item = (T, T)>,
    len: usize,
    packed: Option<PackedPairs<T>>,
    merger: Merger,
) -> Vec<Interval<T>> {
    let (mut groups, mut wide) = (Vec::new(), with_room(if packed.is_some() { 0 } else { len }));
    match packed {
        Some(mut packed) => {
            packed.fill(pairs, len, &mut wide);
            let (value, positions) = (packed.value_at(), packed.sorted());
            groups.reserve_exact(positions.len());
            merger.merge(&mut groups, positions, |a, b| merger.separates(a, b), value);
        }
        None => pairs.for_each(|pair| wide.push(pair)),
    }
    join(groups, merge_wide(wide, merger), merger.adjacent)
}

fn merge_wide<T: Domain>(mut pairs: Vec<(T, T)>, merger: Merger) -> Vec<Interval<T>> {
    let mut groups = Vec::with_capacity(pairs.len());
    let separates = |reach: &&T, start: &&T| merger.separates(*reach, *start);
    if T::SORT_KEY.is_some() && is_heavy::<T>() {
        let order = order(&pairs, |(lower, _)| Cut::At(lower, Side::Below));
        let sorted = order.map(|index| (&pairs[index].0, &pairs[index].1));
        merger.merge(&mut groups, sorted, separates, T::clone);
        return groups;
    }
    sort_by_value(&mut pairs, |(lower, _)| lower);
    if is_heavy::<T>() {
        merger.merge(&mut groups, pairs.iter().map(|(a, b)| (a, b)), separates, T::clone);
    } else {
        merger.merge(&mut groups, pairs.into_iter(), |a, b| merger.separates(a, b), identity);
    }
    groups
}

/// Whether values are better lent than copied.
const fn is_heavy<T>() -> bool {
    mem::needs_drop::<T>() || size_of::<(T, T)>() > radix::MAX_SIZE
}
