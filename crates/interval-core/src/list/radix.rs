//! A radix sort that adapts to where the keys lie.
//!
//! A long list is first dealt into buckets that fit the cache. Each bucket is then sorted on the
//! highest bits that vary *within it*, so outliers and clusters cost a further round on a few
//! records, never more passes over all of them.

use alloc::{vec, vec::Vec};

/// Below this many records, comparing is faster than counting.
pub(super) const MIN_LEN: usize = 256;
/// Up to this many records are sorted in two passes, without dealing them into buckets first.
const CACHE_LEN: usize = 1 << 15;
/// The most bits that one pass sorts on.
const DIGIT_BITS: u32 = 11;

/// The number of bits that `n` needs.
#[inline]
pub(super) fn bit_len(n: u128) -> u32 {
    u128::BITS - n.leading_zeros()
}

/// Sorts `records` by `key`, in no particular order on ties, and returns a spare list as long.
pub(super) fn sort<R: Copy + Default>(records: &mut [R], key: impl Fn(&R) -> u64 + Copy) -> Vec<R> {
    let mut spare = vec![R::default(); records.len()];
    sort_using(records, &mut spare, key);
    spare
}

fn sort_using<R: Copy>(records: &mut [R], spare: &mut [R], key: impl Fn(&R) -> u64 + Copy) {
    if records.len() < MIN_LEN {
        return records.sort_unstable_by_key(key);
    }
    let (min, max) =
        records.iter().map(key).fold((u64::MAX, 0), |(min, max), k| (min.min(k), max.max(k)));
    let key_bits = bit_len((max - min).into());
    let len_bits = bit_len(records.len() as u128);
    if key_bits == 0 {
        return;
    }

    if records.len() > CACHE_LEN {
        let bits = (len_bits - 12).min(DIGIT_BITS);
        let shift = key_bits.saturating_sub(bits);
        let ends = deal(records, spare, bits, |record| (key(record) - min) >> shift);
        let mut start = 0;
        for end in ends {
            sort_using(&mut spare[start..end], &mut records[start..end], key);
            records[start..end].copy_from_slice(&spare[start..end]);
            start = end;
        }
    } else {
        let bits = key_bits.div_ceil(2).min(len_bits).min(DIGIT_BITS);
        let shift = key_bits.saturating_sub(2 * bits);
        let prefix = |record: &R| (key(record) - min) >> shift;
        deal(records, spare, bits, prefix);
        deal(spare, records, bits, |record| prefix(record) >> bits);
        if shift > 0 {
            for ties in records.chunk_by_mut(|a, b| prefix(a) == prefix(b)) {
                if ties.len() > 1 {
                    sort_using(ties, &mut spare[..ties.len()], key);
                }
            }
        }
    }
}

/// Copies the records in stable order of the low `bits` of `digit`, and says where each digit ends.
fn deal<R: Copy>(from: &[R], to: &mut [R], bits: u32, digit: impl Fn(&R) -> u64) -> Vec<usize> {
    let mut next = vec![0; 1 << bits];
    let mask = next.len() - 1;
    for record in from {
        next[digit(record) as usize & mask] += 1;
    }
    let mut total = 0;
    for count in &mut next {
        total += core::mem::replace(count, total);
    }
    for record in from {
        let slot = &mut next[digit(record) as usize & mask];
        to[*slot] = *record;
        *slot += 1;
    }
    next
}
