//! A radix sort that adapts to where the keys lie.
//!
//! A long list is first dealt, in place, into buckets that fit the cache: touching fresh memory
//! costs more than sorting it. Each bucket is then sorted on the highest bits that vary *within
//! it*, so outliers and clusters cost one more round for the records concerned.

use alloc::{vec, vec::Vec};
use core::mem;

/// Below this many records, comparing is faster than counting.
pub(super) const MIN_LEN: usize = 256;
/// Records that take more room than this are dealt into buckets first.
const CACHE_BYTES: usize = 1 << 19;
/// There are two to the power of this many buckets.
const BUCKET_BITS: u32 = 8;
/// The most bits that one pass sorts on.
const DIGIT_BITS: u32 = 11;

/// Sorts `records` by `key`, in no particular order on ties.
pub(super) fn sort<R: Clone>(records: &mut [R], key: impl Fn(&R) -> u128 + Copy) {
    if records.is_sorted_by(|a, b| key(a) >= key(b)) {
        records.reverse();
    } else if !records.is_sorted_by_key(key) {
        sort_using(records, &mut Vec::new(), key);
    }
}

fn sort_using<R: Clone>(records: &mut [R], spare: &mut Vec<R>, key: impl Fn(&R) -> u128 + Copy) {
    if records.len() < MIN_LEN {
        return records.sort_unstable_by_key(key);
    }
    let (min, max) =
        records.iter().map(key).fold((u128::MAX, 0), |(min, max), k| (min.min(k), max.max(k)));
    let Some(top_bit) = (max - min).checked_ilog2() else { return };
    let (key_bits, len_bits) = (top_bit + 1, records.len().ilog2());
    // Lets the compiler use narrow shifts when the keys turn out to be narrow.
    let leading = |bits: u32| {
        let shift = key_bits.saturating_sub(bits);
        move |record: &R| match key_bits {
            ..=u64::BITS => ((key(record) - min) as u64 >> (shift % u64::BITS)) as usize,
            _ => ((key(record) - min) >> shift) as usize,
        }
    };

    if size_of_val(records) > CACHE_BYTES {
        let mut start = 0;
        for end in deal_in_place(records, leading(BUCKET_BITS)) {
            sort_using(&mut records[start..end], spare, key);
            start = end;
        }
        return;
    }

    let bits = key_bits.div_ceil(2).min(len_bits).min(DIGIT_BITS);
    let prefix = leading(2 * bits);
    if spare.len() < records.len() {
        *spare = records.to_vec();
    }
    let halfway = &mut spare[..records.len()];
    deal(records, halfway, bits, prefix);
    deal(halfway, records, bits, |record| prefix(record) >> bits);
    if 2 * bits < key_bits {
        for ties in records.chunk_by_mut(|a, b| prefix(a) == prefix(b)) {
            if ties.len() > 1 {
                sort_using(ties, spare, key);
            }
        }
    }
}

/// Where each value of the low `bits` of `digit` starts once the records are in that order.
fn starts<R>(records: &[R], bits: u32, digit: impl Fn(&R) -> usize) -> Vec<usize> {
    let mut counts = vec![0; 1 << bits];
    let mask = counts.len() - 1;
    records.iter().for_each(|record| counts[digit(record) & mask] += 1);
    let mut total = 0;
    counts.iter_mut().for_each(|count| total += mem::replace(count, total));
    counts
}

/// Copies the records in stable order of the low `bits` of `digit`.
fn deal<R: Clone>(from: &[R], to: &mut [R], bits: u32, digit: impl Fn(&R) -> usize) {
    let mut next = starts(from, bits, &digit);
    let mask = next.len() - 1;
    for record in from {
        let slot = &mut next[digit(record) & mask];
        to[*slot] = record.clone();
        *slot += 1;
    }
}

/// Moves the records into order of `bucket`, and returns where each bucket ends.
fn deal_in_place<R>(records: &mut [R], bucket: impl Fn(&R) -> usize) -> Vec<usize> {
    let mut next = starts(records, BUCKET_BITS, &bucket);
    let ends: Vec<_> = next[1..].iter().copied().chain([records.len()]).collect();
    // Each swap sends one record home. What comes back waits for a later round, so that no swap
    // depends on the one before and their cache misses overlap.
    while next != ends {
        for (unfinished, &end) in ends.iter().enumerate() {
            for index in next[unfinished]..end {
                let slot = &mut next[bucket(&records[index])];
                records.swap(index, *slot);
                *slot += 1;
            }
        }
    }
    ends
}
