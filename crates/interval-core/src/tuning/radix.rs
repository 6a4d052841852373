//! A radix sort of words that adapts to where the keys lie.
//!
//! A long list is first dealt, in place, into buckets that fit the cache: touching fresh memory
//! costs more than sorting it. Each bucket is then sorted on the highest bits that vary *within
//! it*, so outliers and clusters cost one more round for the words concerned.

use alloc::vec::Vec;
use core::{mem, ops::AddAssign};

/// Below this many words, comparing is faster than counting.
pub(super) const MIN_LEN: usize = 256;
/// Words that take more room than this are dealt into buckets first.
const CACHE_BYTES: usize = 1 << 19;
/// The most bits that pick a bucket.
const BUCKET_BITS: u32 = 8;
/// The most bits that one pass sorts on.
const DIGIT_BITS: u32 = 11;

/// Sorts `words` by all but their lowest `payload_bits`, in no particular order on ties.
pub(super) fn sort(words: &mut [u64], payload_bits: u32) {
    let key = move |word: &u64| word >> payload_bits;
    if words.is_sorted_by(|a, b| key(a) >= key(b)) {
        words.reverse();
    } else if !words.is_sorted_by_key(key) {
        sort_using(words, &mut Vec::new(), key);
    }
}

fn sort_using(words: &mut [u64], spare: &mut Vec<u64>, key: impl Fn(&u64) -> u64 + Copy) {
    if words.len() < MIN_LEN {
        return words.sort_unstable_by_key(key);
    }
    let (min, max) =
        words.iter().map(key).fold((u64::MAX, 0), |(min, max), k| (min.min(k), max.max(k)));
    if let Some(top_bit) = (max - min).checked_ilog2() {
        sort_within(words, spare, key, min, top_bit + 1);
    }
}

/// Sorts words whose keys exceed `min` by a number of at most `key_bits` bits.
fn sort_within(
    words: &mut [u64],
    spare: &mut Vec<u64>,
    key: impl Fn(&u64) -> u64 + Copy,
    min: u64,
    key_bits: u32,
) {
    let leading = |shift: u32| move |word: &u64| ((key(word) - min) >> shift) as usize;

    if size_of_val(words) > CACHE_BYTES {
        let bits = (words.len() >> DIGIT_BITS).ilog2().min(BUCKET_BITS);
        let shift = key_bits.saturating_sub(bits);
        let mut start = 0;
        for (number, end) in (0..).zip(deal_in_place(words, leading(shift))) {
            let bucket = &mut words[mem::replace(&mut start, end)..end];
            if shift <= 2 * digit_bits(bucket) && size_of_val(bucket) <= CACHE_BYTES {
                // Two passes finish it, so there is no need to look for its least key.
                sort_within(bucket, spare, key, min.wrapping_add(number << shift), shift);
            } else {
                sort_using(bucket, spare, key);
            }
        }
        return;
    }

    let bits = key_bits.div_ceil(2).min(digit_bits(words));
    let shift = key_bits.saturating_sub(2 * bits);
    let prefix = leading(shift);
    if spare.len() < words.len() {
        *spare = words.to_vec();
    }
    sort_two_digits(words, &mut spare[..words.len()], bits, prefix);
    if shift > 0 {
        for ties in words.chunk_by_mut(|a, b| prefix(a) == prefix(b)) {
            if ties.len() > 1 {
                sort_using(ties, spare, key);
            }
        }
    }
}

/// The widest digit whose table of counts is no longer than the words.
fn digit_bits(words: &[u64]) -> u32 {
    words.len().checked_ilog2().unwrap_or(0).min(DIGIT_BITS)
}

/// Sorts on two digits of `bits` each: on the low one into `spare`, and on the high one back.
#[inline(never)]
fn sort_two_digits(
    words: &mut [u64],
    spare: &mut [u64],
    bits: u32,
    digits: impl Fn(&u64) -> usize,
) {
    // A fixed size and a remainder save a bounds check on every access.
    const SLOTS: usize = 1 << DIGIT_BITS;
    let mask = (1 << bits) - 1;
    let (low, high) = (|digits| (digits & mask) % SLOTS, |digits: usize| (digits >> bits) % SLOTS);

    let (mut lows, mut highs) = ([0u32; SLOTS], [0u32; SLOTS]);
    for digits in words.iter().map(&digits) {
        lows[low(digits)] += 1;
        highs[high(digits)] += 1;
    }
    counts_to_starts(&mut lows[..=mask]);
    counts_to_starts(&mut highs[..=mask]);
    deal(words, spare, &mut lows, |word| low(digits(word)));
    deal(spare, words, &mut highs, |word| high(digits(word)));
}

#[inline]
fn counts_to_starts<N: Copy + Default + AddAssign>(counts: &mut [N]) {
    let mut total = N::default();
    counts.iter_mut().for_each(|count| total += mem::replace(count, total));
}

/// Copies each word to the `next` place for its digit, which keeps ties in order.
#[inline]
fn deal(from: &[u64], to: &mut [u64], next: &mut [u32], digit: impl Fn(&u64) -> usize) {
    for word in from {
        let slot = &mut next[digit(word)];
        let place = mem::replace(slot, *slot + 1);
        to[place as usize] = *word;
    }
}

/// Moves the words into order of `bucket`, and returns where each bucket ends.
#[inline(never)]
fn deal_in_place(words: &mut [u64], bucket: impl Fn(&u64) -> usize) -> Vec<usize> {
    const BUCKETS: usize = 1 << BUCKET_BITS;
    let mut next = [0; BUCKETS];
    words.iter().for_each(|word| next[bucket(word) % BUCKETS] += 1);
    counts_to_starts(&mut next);
    let ends: Vec<_> = next[1..].iter().copied().chain([words.len()]).collect();
    // Each swap sends one word home. What comes back waits for a later round, so that no swap
    // depends on the one before and their cache misses overlap.
    while next != *ends {
        for (unfinished, &end) in ends.iter().enumerate() {
            for index in next[unfinished]..end {
                let slot = &mut next[bucket(&words[index]) % BUCKETS];
                words.swap(index, mem::replace(slot, *slot + 1));
            }
        }
    }
    ends
}
