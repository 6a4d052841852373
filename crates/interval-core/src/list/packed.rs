//! The fastest path: bounded intervals of a numbered domain, packed into one `u64` each.
//!
//! A word holds a distance from the least start in its high bits and a payload in its low bits.
//! Sorting moves a quarter of the bytes of an `Interval<i64>`, and never looks back at the input.
//! Each function returns `None` where that does not fit, and the caller takes the general path.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{
    Adjacent,
    order::radix_pays,
    radix::{self, bit_len},
    sweep::End,
};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain::{key, value_of_key},
};

/// Where the keys of a list lie.
struct Extent {
    min: u128,
    max: u128,
    longest: u128,
}

impl Extent {
    fn of<T: Domain>(intervals: &[impl Borrow<Interval<T>>]) -> Option<Self> {
        if T::HOOKS.value_of_key.is_none() || !radix_pays::<T>(intervals.len()) {
            return None;
        }
        let mut extent = Self { min: u128::MAX, max: 0, longest: 0 };
        for interval in intervals.iter().filter_map(|it| it.borrow().non_empty()) {
            let (first, last) = keys(interval)?;
            extent.min = extent.min.min(first);
            extent.max = extent.max.max(last);
            extent.longest = extent.longest.max(last - first);
        }
        Some(extent)
    }

    /// Whether a distance one past the greatest still leaves `payload_bits` free in a word.
    fn leaves_room_for(&self, payload_bits: u32) -> bool {
        self.max
            .checked_sub(self.min)
            .is_some_and(|width| bit_len(width) + payload_bits < u64::BITS)
    }

    /// The distances of an interval's first and last value, unless it is empty.
    #[inline]
    fn distances<T: Domain>(&self, interval: &Interval<T>) -> Option<(u64, u64)> {
        let (first, last) = keys(interval.non_empty()?)?;
        Some(((first - self.min) as u64, (last - self.min) as u64))
    }

    #[inline]
    fn value<T: Domain>(&self, distance: u64) -> Option<T> {
        value_of_key(self.min + u128::from(distance))
    }
}

#[inline]
fn keys<T: Domain>(interval: &Interval<T>) -> Option<(u128, u128)> {
    interval.closed_ends().map(|(first, last)| (key(first), key(last)))
}

/// Groups the intervals. The payload is an interval's length.
pub(super) fn group<T: Domain>(
    intervals: &[impl Borrow<Interval<T>>],
    adjacent: Adjacent,
) -> Option<Vec<Interval<T>>> {
    let extent = Extent::of(intervals)?;
    let shift = bit_len(extent.longest);
    if !extent.leaves_room_for(shift) {
        return None;
    }
    let mut words = Vec::with_capacity(intervals.len());
    let ends = intervals.iter().filter_map(|it| extent.distances(it.borrow()));
    words.extend(ends.map(|(first, last)| (first << shift) + (last - first)));
    let mut lasts = radix::sort(&mut words, |word| word >> shift);

    // Whether an interval opens a group is a coin toss on real data, so this loop has no branch:
    // it always writes, and moves on only when a group opens. The firsts replace the words.
    let slack = u64::from(adjacent == Adjacent::Merge);
    let (mut group, mut group_first, mut reach) = (0, 0, 0);
    for index in 0..words.len() {
        let first = words[index] >> shift;
        let last = first + (words[index] - (first << shift));
        let opens = first > reach + slack;
        group += usize::from(opens);
        group_first = core::hint::select_unpredictable(opens, first, group_first);
        reach = reach.max(last);
        (words[group], lasts[group]) = (group_first, reach);
    }

    let interval =
        |first, last| Some(Interval::from_closed_ends(extent.value(first)?, extent.value(last)?));
    let ends = words[..=group].iter().zip(&lasts);
    Some(ends.map(|(&first, &last)| interval(first, last).unwrap_or_default()).collect())
}

/// Sorts the ends of the intervals. The payload is the [`End`].
pub(super) fn ends<T: Domain, B: Borrow<Interval<T>>>(
    intervals: &[B],
) -> Option<impl Iterator<Item = (Cut<T>, End)> + use<T, B>> {
    let extent = Extent::of(intervals)?;
    let shift = bit_len(End::upper(intervals.len()).0 as u128);
    let top = Cut::At(value_of_key(extent.max)?, Side::Above);
    if !extent.leaves_room_for(shift) {
        return None;
    }
    let mut words = Vec::with_capacity(2 * intervals.len());
    for (index, interval) in intervals.iter().enumerate() {
        if let Some((first, last)) = extent.distances(interval.borrow()) {
            let word = |distance: u64, end: End| (distance << shift) + end.0 as u64;
            words.extend([word(first, End::lower(index)), word(last + 1, End::upper(index))]);
        }
    }
    radix::sort(&mut words, |word| word >> shift);

    let width = (extent.max - extent.min) as u64;
    Some(words.into_iter().map(move |word| {
        let distance = word >> shift;
        let value = if distance <= width { extent.value(distance) } else { None };
        let cut = value.map_or_else(|| top.clone(), |value| Cut::At(value, Side::Below));
        (cut, End((word - (distance << shift)) as usize))
    }))
}
