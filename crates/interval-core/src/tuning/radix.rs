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

/// Sorts `records` by `key`, in no particular order on ties. It copies them freely.
#[inline]
pub(super) fn sort<R: Clone>(records: &mut [R], key: impl Fn(&R) -> u64 + Copy) {
    if records.len() < MIN_LEN {
        records.sort_unstable_by_key(key);
    } else if records.is_sorted_by(|a, b| key(a) >= key(b)) {
        records.reverse();
    } else if !finish_by_insertion(records, key) {
        sort_using(records, &mut Vec::new(), key);
    }
}

/// Sorts words by all but their `LOW_BITS`. It is compiled once, for all the domains that pack into words.
pub(super) fn sort_words<const LOW_BITS: u32>(words: &mut [u64]) {
    sort(words, |word| word >> LOW_BITS);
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

fn sort_using<R: Clone>(records: &mut [R], spare: &mut Vec<R>, key: impl Fn(&R) -> u64 + Copy) {
    if records.len() < MIN_LEN {
        return records.sort_unstable_by_key(key);
    }
    if size_of_val(records) <= CACHE_BYTES || records.len() < 2 << DIGIT_BITS {
        return sort_in_cache(records, spare, key);
    }
    let Some(buckets) = Buckets::for_most(records, key) else {
        return records.sort_unstable_by_key(key);
    };
    let mut start = 0;
    for end in deal_in_place(records, move |record| buckets.number(key(record))) {
        sort_using(&mut records[mem::replace(&mut start, end)..end], spare, key);
    }
}

/// Two passes sort on the highest bits that vary. Records that tie on those go round again.
fn sort_in_cache<R: Clone>(records: &mut [R], spare: &mut Vec<R>, key: impl Fn(&R) -> u64 + Copy) {
    let (min, max) =
        records.iter().map(key).fold((u64::MAX, 0), |(min, max), key| (min.min(key), max.max(key)));
    let Some(key_bits) = (max - min).checked_ilog2().map(|top_bit| top_bit + 1) else { return };
    // A table of counts should be no longer than the records.
    let digit_bits = key_bits.div_ceil(2).min(records.len().ilog2()).min(DIGIT_BITS);
    let shift = key_bits.saturating_sub(2 * digit_bits);
    let digits = move |record: &R| ((key(record) - min) >> shift) as usize;

    if spare.len() < records.len() {
        *spare = records.to_vec();
    }
    sort_two_digits(records, &mut spare[..records.len()], digit_bits, digits);
    if shift > 0 {
        for ties in records.chunk_by_mut(|a, b| digits(a) == digits(b)) {
            if ties.len() > 1 {
                sort_using(ties, spare, key);
            }
        }
    }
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
    let mask = ((1 << bits) - 1) % SLOTS;
    let (low, high) = (|digits| digits & mask, |digits: usize| (digits >> bits) % SLOTS);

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
pub(crate) fn counts_to_starts<N: Copy + Default + AddAssign>(counts: &mut [N]) {
    let mut total = N::default();
    counts.iter_mut().for_each(|count| total += mem::replace(count, total));
}

/// Copies each record to the `next` place for its digit, which keeps ties in order.
#[cfg_attr(not(debug_assertions), inline(always))]
fn deal<R: Clone>(from: &[R], to: &mut [R], next: &mut [u32], digit: impl Fn(&R) -> usize) {
    for record in from {
        let slot = &mut next[digit(record)];
        to[mem::replace(slot, *slot + 1) as usize] = record.clone();
    }
}

/// Equal stretches of keys from `min` on. The first and the last also take all beyond them.
#[derive(Clone, Copy)]
struct Buckets {
    min: u64,
    shift: u32,
    last: u64,
}

impl Buckets {
    /// Buckets for the keys in a sample of a list that does not fit the cache. The sample's two
    /// extremes are left out, so that no outlier stretches them.
    ///
    /// There are none if keys are often repeated. Comparing is quick then, and dealing is slow,
    /// since each record has to wait for the count of the one before.
    fn for_most<R>(records: &[R], key: impl Fn(&R) -> u64) -> Option<Self> {
        const SAMPLE: usize = 256;

        let mut keys = Vec::from_iter(records.iter().step_by(records.len() / SAMPLE).map(key));
        keys.sort_unstable();
        keys.dedup();
        let [_, min, .., max, _] = keys[..] else { return None };
        // `min` and `max` fall into different buckets, so dealing again always comes to an end.
        let bits = (records.len() >> DIGIT_BITS).ilog2().min(BUCKET_BITS);
        let shift = ((max - min).ilog2() + 1).saturating_sub(bits);
        (keys.len() > SAMPLE * 2 / 3).then_some(Self { min, shift, last: (1 << bits) - 1 })
    }

    #[inline]
    fn number(self, key: u64) -> usize {
        (key.saturating_sub(self.min) >> self.shift).min(self.last) as usize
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
