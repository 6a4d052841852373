//! The shortcuts for grouping.
//!
//! Much real data is sorted already, and is merged as it comes, in one pass. If a long list turns
//! out not to be, the intervals of a numbered domain are sorted as one word each. Any other bounded
//! intervals are sorted as [`Bounded`] records.

use alloc::vec::Vec;
use core::{borrow::Borrow, convert::identity, mem};

use super::{
    bounded::{self, Bounded},
    merge::Merger,
    packed::{SAMPLE, Window},
    radix,
    room::with_room,
};
use crate::{Adjacent, Domain, Interval};

/// The payload is the interval's length. 24 bits for that leave 40 of the word for the position.
type PairWindow<T> = Window<T, 24>;

/// Returns the groups of the intervals that a shortcut suits, and all the other intervals.
#[inline]
pub(crate) fn group_usual<T: Domain>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> (Vec<Interval<T>>, Vec<Interval<T>>) {
    // The first two shortcuts copy values freely, so they do not suit those that own memory.
    let (len, most) = intervals.size_hint();
    if mem::needs_drop::<T>() || most.is_some_and(|most| most < radix::MIN_LEN) {
        let (mut list, mut others) = (with_room(len), Vec::new());
        collect_bounded(intervals, &mut list, &mut others);
        return (bounded::group(list, adjacent), others);
    }
    group_long(intervals, adjacent)
}

fn group_long<T: Domain>(
    mut intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> (Vec<Interval<T>>, Vec<Interval<T>>) {
    let len = intervals.size_hint().0;
    let sample = Vec::from_iter(intervals.by_ref().take(SAMPLE));
    let merger = Merger::like(&sample, adjacent);
    let window = PairWindow::around(&sample).filter(|window| {
        2 * sample.iter().filter_map(|it| pack(window, it.borrow())).count() > sample.len()
    });
    let mut intervals = sample.into_iter().chain(intervals);

    let (mut groups, mut others) = (with_room(len), Vec::new());
    let Some(stray) = merge_while_sorted(&mut intervals, merger, &mut groups, &mut others) else {
        return (groups, others);
    };
    // What is merged so far is sorted again with the rest.
    groups.push(stray);
    let Some(window) = window else {
        // This list takes over the room that `groups` has, if its records are of the same size.
        let mut list: Vec<_> = groups.into_iter().filter_map(|it| Bounded::of(&it)).collect();
        _ = list.try_reserve_exact(len.saturating_sub(list.len()));
        collect_bounded(mem::take(&mut others).into_iter(), &mut list, &mut others);
        collect_bounded(intervals, &mut list, &mut others);
        return (bounded::group(list, adjacent), others);
    };
    let mut words = with_room(len);
    pack_all(groups.drain(..), &window, &mut words, &mut others);
    pack_all(intervals, &window, &mut words, &mut others);
    PairWindow::<T>::sort(&mut words);

    let pairs =
        words.into_iter().map(PairWindow::<T>::unpack).map(|(at, length)| (at, at + length));
    merger.merge(&mut groups, pairs, |a, b| merger.separates(a, b), |at| window.value_at(at));
    (groups, others)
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
fn pack<T: Domain>(window: &PairWindow<T>, interval: &Interval<T>) -> Option<u64> {
    let (first, last) = window.positions(interval)?;
    (last - first <= PairWindow::<T>::LAST_PAYLOAD)
        .then(|| PairWindow::<T>::pack(first, last - first))
}

#[inline(never)]
fn pack_all<T: Domain>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    window: &PairWindow<T>,
    words: &mut Vec<u64>,
    others: &mut Vec<Interval<T>>,
) {
    // As a local, the list's length can stay in a register.
    let mut packed = mem::take(words);
    intervals.for_each(|interval| match pack(window, interval.borrow()) {
        Some(word) => packed.push(word),
        None => set_aside(interval.borrow(), others),
    });
    *words = packed;
}

#[cold]
fn set_aside<T: Domain>(interval: &Interval<T>, others: &mut Vec<Interval<T>>) {
    others.push(interval.clone());
}

#[inline]
fn collect_bounded<T: Domain>(
    intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    list: &mut Vec<Bounded<T>>,
    others: &mut Vec<Interval<T>>,
) {
    intervals.for_each(|interval| match Bounded::of(interval.borrow()) {
        Some(bounded) => list.push(bounded),
        None => set_aside(interval.borrow(), others),
    });
}
