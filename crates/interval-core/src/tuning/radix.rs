//! A radix sort that adapts to where the keys lie.
//!
//! A long list is first dealt, in place, into buckets that fit the cache: touching fresh memory
//! costs more than sorting it. Each bucket is then sorted on the highest bits that vary *within
//! it*, so outliers and clusters cost one more round for the records concerned.

use alloc::vec::Vec;
use core::{mem, ops::AddAssign};

/// Below this many records, comparing is faster than counting.
pub(super) const MIN_LEN: usize = 256;
/// Records that take more room than this are dealt into buckets first.
const CACHE_BYTES: usize = 1 << 19;
/// The most bits that pick a bucket.
const BUCKET_BITS: u32 = 8;
/// The most bits that one pass sorts on.
const DIGIT_BITS: u32 = 11;

/// The largest record that is worth moving about. Others are sorted by their [`order`](super::order).
pub(super) const MAX_SIZE: usize = 32;

/// Sorts `records` by `key`, in no particular order on ties.
pub(super) fn sort<R: Clone>(records: &mut [R], key: impl Fn(&R) -> u64 + Copy) {
    if records.is_sorted_by(|a, b| key(a) >= key(b)) {
        records.reverse();
    } else if !finish_by_insertion(records, key) {
        match usual_range(records, key) {
            Some((min, key_bits)) => sort_in_buckets(records, &mut Vec::new(), key, min, key_bits),
            None => sort_using(records, &mut Vec::new(), key),
        }
    }
}

/// Sorts records that are nearly in order, as the upper ends are once the lower ones are sorted.
/// It gives up, and says so, as soon as they have taken more than a few moves each.
fn finish_by_insertion<R: Clone>(records: &mut [R], key: impl Fn(&R) -> u64) -> bool {
    const MOVES_EACH: usize = 6;

    let mut moves = 0;
    for index in 1..records.len() {
        if key(&records[index - 1]) > key(&records[index]) {
            let (record, mut place) = (records[index].clone(), index);
            while place > 0 && key(&records[place - 1]) > key(&record) {
                records[place] = records[place - 1].clone();
                place -= 1;
            }
            records[place] = record;
            moves += index - place;
            if moves > MOVES_EACH * index {
                return false;
            }
        }
    }
    true
}

/// The least of nearly all keys of a long list, and the bits in which those differ, from a sample.
fn usual_range<R>(records: &[R], key: impl Fn(&R) -> u64) -> Option<(u64, u32)> {
    const SAMPLE: usize = 256;

    if fits_cache(records) {
        return None;
    }
    let mut keys: Vec<_> = records.iter().step_by(records.len() / SAMPLE).map(key).collect();
    keys.sort_unstable();
    let (min, max) = (keys[1], keys[keys.len() - 2]);
    Some((min, (max - min).checked_ilog2()? + 1))
}

fn fits_cache<R>(records: &[R]) -> bool {
    size_of_val(records) <= CACHE_BYTES || records.len() < 2 << DIGIT_BITS
}

fn sort_using<R: Clone>(records: &mut [R], spare: &mut Vec<R>, key: impl Fn(&R) -> u64 + Copy) {
    if records.len() < MIN_LEN {
        return records.sort_unstable_by_key(key);
    }
    let (min, max) =
        records.iter().map(key).fold((u64::MAX, 0), |(min, max), k| (min.min(k), max.max(k)));
    match (max - min).checked_ilog2() {
        Some(top_bit) if fits_cache(records) => {
            sort_in_cache(records, spare, key, min, top_bit + 1);
        }
        Some(top_bit) => sort_in_buckets(records, spare, key, min, top_bit + 1),
        None => {}
    }
}

/// Deals by `key_bits` bits above `min`. Keys beyond those go to the first and the last bucket.
fn sort_in_buckets<R: Clone>(
    records: &mut [R],
    spare: &mut Vec<R>,
    key: impl Fn(&R) -> u64 + Copy,
    min: u64,
    key_bits: u32,
) {
    let bits = (records.len() >> DIGIT_BITS).ilog2().min(BUCKET_BITS);
    let (shift, last) = (key_bits.saturating_sub(bits), (1 << bits) - 1);
    let ends =
        deal_in_place(records, |it| (key(it).saturating_sub(min) >> shift).min(last) as usize);
    let mut start = 0;
    for (number, end) in (0..=last).zip(ends) {
        let bucket = &mut records[mem::replace(&mut start, end)..end];
        if (1..last).contains(&number)
            && bucket.len() >= MIN_LEN
            && fits_cache(bucket)
            && shift <= 2 * digit_bits(bucket)
        {
            // Two passes finish it, so there is no need to look for its least key.
            sort_in_cache(bucket, spare, key, min + (number << shift), shift);
        } else {
            sort_using(bucket, spare, key);
        }
    }
}

/// Sorts records whose keys exceed `min` by a number of at most `key_bits` bits.
fn sort_in_cache<R: Clone>(
    records: &mut [R],
    spare: &mut Vec<R>,
    key: impl Fn(&R) -> u64 + Copy,
    min: u64,
    key_bits: u32,
) {
    let bits = key_bits.div_ceil(2).min(digit_bits(records));
    let shift = key_bits.saturating_sub(2 * bits);
    let prefix = move |record: &R| ((key(record) - min) >> shift) as usize;
    if spare.len() < records.len() {
        *spare = records.to_vec();
    }
    sort_two_digits(records, &mut spare[..records.len()], bits, prefix);
    if shift > 0 {
        for ties in records.chunk_by_mut(|a, b| prefix(a) == prefix(b)) {
            if ties.len() > 1 {
                sort_using(ties, spare, key);
            }
        }
    }
}

/// The widest digit whose table of counts is no longer than the records.
fn digit_bits<R>(records: &[R]) -> u32 {
    records.len().checked_ilog2().unwrap_or(0).min(DIGIT_BITS)
}

/// Sorts on two digits of `bits` each: on the low one into `spare`, and on the high one back.
#[inline(never)]
fn sort_two_digits<R: Clone>(
    records: &mut [R],
    spare: &mut [R],
    bits: u32,
    digits: impl Fn(&R) -> usize,
) {
    // A fixed size and a remainder save a bounds check on every access.
    const SLOTS: usize = 1 << DIGIT_BITS;
    let mask = (1 << bits) - 1;
    let (low, high) = (|digits| (digits & mask) % SLOTS, |digits: usize| (digits >> bits) % SLOTS);

    let (mut lows, mut highs) = ([0u32; SLOTS], [0u32; SLOTS]);
    for digits in records.iter().map(&digits) {
        lows[low(digits)] += 1;
        highs[high(digits)] += 1;
    }
    counts_to_starts(&mut lows[..=mask]);
    counts_to_starts(&mut highs[..=mask]);
    deal(records, spare, &mut lows, |record| low(digits(record)));
    deal(spare, records, &mut highs, |record| high(digits(record)));
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn counts_to_starts<N: Copy + Default + AddAssign>(counts: &mut [N]) {
    let mut total = N::default();
    counts.iter_mut().for_each(|count| total += mem::replace(count, total));
}

/// Copies each record to the `next` place for its digit, which keeps ties in order.
#[cfg_attr(not(debug_assertions), inline(always))]
fn deal<R: Clone>(from: &[R], to: &mut [R], next: &mut [u32], digit: impl Fn(&R) -> usize) {
    for record in from {
        let slot = &mut next[digit(record)];
        let place = mem::replace(slot, *slot + 1);
        to[place as usize] = record.clone();
    }
}

/// Moves the records into order of `bucket`, and returns where each bucket ends.
#[inline(never)]
fn deal_in_place<R>(records: &mut [R], bucket: impl Fn(&R) -> usize) -> Vec<usize> {
    const BUCKETS: usize = 1 << BUCKET_BITS;
    let mut next = [0; BUCKETS];
    records.iter().for_each(|record| next[bucket(record) % BUCKETS] += 1);
    counts_to_starts(&mut next);
    let ends: Vec<_> = next[1..].iter().copied().chain([records.len()]).collect();
    // Each swap sends one record home. What comes back waits for a later round, so that no swap
    // depends on the one before and their cache misses overlap.
    while next != *ends {
        for (unfinished, &end) in ends.iter().enumerate() {
            for index in next[unfinished]..end {
                let slot = &mut next[bucket(&records[index]) % BUCKETS];
                records.swap(index, mem::replace(slot, *slot + 1));
            }
        }
    }
    ends
}
