//! The shortcuts for grouping.
//!
//! Much real data is sorted already, so a long list is merged as it comes, in one pass. If it turns
//! out not to be sorted, its intervals are sorted in the smallest form that holds them: one word
//! each in a numbered domain, or else bare pairs of values. A short list is sorted as [`Bounded`]
//! records, which need only one allocation.
//!
//! Each of these routes is here for a row of the benchmark, which is this much slower without it:
//!
//! | Route | Row of `group` | Slower by |
//! |---|---|---|
//! | `Bounded` records | lists of 10, and of 100 | a third |
//! | one pass | sorted | a quarter |
//! | words | piled | a quarter |
//! | pairs | `f64` | as much again |
//! | the plain form, with `join` | a few unbounded | a sixth without `join`. Only the plain form takes every interval |

use alloc::vec::Vec;
use core::{borrow::Borrow, convert::identity, mem};

use super::{
    bounded::{self, Bounded},
    merge::Merger,
    packed::{Packing, SAMPLE},
    radix,
    sort::sort_by_value,
};
use crate::{
    cut::{Cut, Side},
    domain::Domain,
    interval::Interval,
    pair::Adjacent,
    room::with_room,
};

/// The payload is the interval's length. 24 bits for that leave 40 of the word for the position.
type PairPacking<T> = Packing<T, LENGTH_BITS>;
const LENGTH_BITS: u32 = 24;

/// Returns the groups of the intervals that a shortcut suits, and adds the rest to `others`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn group_usual<T: Domain>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
    others: &mut Vec<Interval<T>>,
) -> Vec<Interval<T>> {
    // The ways for long lists copy values freely, so they do not suit those that own memory.
    let (len, most) = intervals.size_hint();
    if const { mem::needs_drop::<T>() } || most.is_some_and(|most| most < radix::MIN_LEN) {
        let mut list = with_room(len);
        add_records(intervals, Bounded::of, &mut list, others);
        return bounded::group(list, adjacent);
    }
    group_long(intervals, adjacent, others)
}

#[inline(never)]
fn group_long<T: Domain>(
    mut intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
    others: &mut Vec<Interval<T>>,
) -> Vec<Interval<T>> {
    let len = intervals.size_hint().0;
    let sample = Vec::from_iter(intervals.by_ref().take(SAMPLE));
    let merger = Merger::like(&sample, adjacent);
    let packing = PairPacking::around(&sample).filter(|packing| {
        let packed = sample.iter().filter_map(|interval| pack(packing, interval.borrow()));
        2 * packed.count() > sample.len()
    });
    let mut intervals = sample.into_iter().chain(intervals);

    let mut groups = with_room(len);
    let Some(stray) = merge_while_sorted(&mut intervals, merger, &mut groups, others) else {
        return groups;
    };
    // What is merged so far is sorted again with the rest.
    groups.push(stray);
    match packing {
        Some(packing) => {
            let pack = |interval: &Interval<T>| pack(&packing, interval);
            let words = records(&mut groups, intervals, len, pack, others);
            group_words(words, &packing, merger, &mut groups);
        }
        None => {
            let pair = |interval: &Interval<T>| merger.pair(interval);
            let pairs = records(&mut groups, intervals, len, pair, others);
            group_pairs(pairs, merger, &mut groups);
        }
    }
    groups
}

fn group_words<T: Domain>(
    mut words: Vec<u64>,
    packing: &PairPacking<T>,
    merger: Merger,
    groups: &mut Vec<Interval<T>>,
) {
    radix::sort_words::<LENGTH_BITS>(&mut words);
    let pairs =
        words.into_iter().map(PairPacking::<T>::unpack).map(|(at, length)| (at, at + length));
    merger.merge(groups, pairs, |a, b| merger.separates(a, b), |at| packing.value_at(at));
}

fn group_pairs<T: Domain>(mut pairs: Vec<(T, T)>, merger: Merger, groups: &mut Vec<Interval<T>>) {
    sort_by_value(&mut pairs, |(lower, _)| Cut::At(lower, Side::Below));
    merger.merge(groups, pairs.into_iter(), |a, b| merger.separates(a, b), identity);
}

/// Merges intervals into `groups` until one begins before the last did, and returns that one.
#[inline(never)]
fn merge_while_sorted<T: Domain>(
    intervals: &mut impl Iterator<Item = impl Borrow<Interval<T>>>,
    merger: Merger,
    groups: &mut Vec<Interval<T>>,
    others: &mut Vec<Interval<T>>,
) -> Option<Interval<T>> {
    let (mut last_start, mut stray) = (None, None);
    let usual = intervals.filter_map(|interval| {
        let pair = merger.pair(interval.borrow());
        if pair.is_none() {
            set_aside(interval.borrow(), others);
        }
        pair
    });
    let sorted = usual.map_while(|pair| {
        if last_start.replace(pair.0.clone()).is_some_and(|last| pair.0 < last) {
            stray = Some(pair);
            return None;
        }
        Some(pair)
    });
    merger.merge(groups, sorted, |reach, start| merger.separates(reach, start), identity);
    stray.map(|(lower, upper)| merger.interval(lower, upper))
}

#[inline]
fn pack<T: Domain>(packing: &PairPacking<T>, interval: &Interval<T>) -> Option<u64> {
    let (first, last) = packing.positions(interval)?;
    (last - first <= PairPacking::<T>::LAST_PAYLOAD)
        .then(|| PairPacking::<T>::pack(first, last - first))
}

/// Makes a record of each interval that suits one, out of `earlier` and then `later`.
#[inline(never)]
fn records<T: Domain, R>(
    earlier: &mut Vec<Interval<T>>,
    later: impl Iterator<Item = impl Borrow<Interval<T>>>,
    len: usize,
    record: impl Fn(&Interval<T>) -> Option<R> + Copy,
    others: &mut Vec<Interval<T>>,
) -> Vec<R> {
    let mut records = with_room(len);
    add_records(earlier.drain(..), record, &mut records, others);
    add_records(later, record, &mut records, others);
    records
}

#[inline]
fn add_records<T: Domain, R>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    record: impl Fn(&Interval<T>) -> Option<R>,
    records: &mut Vec<R>,
    others: &mut Vec<Interval<T>>,
) {
    intervals.for_each(|interval| match record(interval.borrow()) {
        Some(record) => records.push(record),
        None => set_aside(interval.borrow(), others),
    });
}

#[cold]
fn set_aside<T: Domain>(interval: &Interval<T>, others: &mut Vec<Interval<T>>) {
    others.push(interval.clone());
}
