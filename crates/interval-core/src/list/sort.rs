//! Putting records in order of their cuts, in any domain.

use super::radix;
use crate::{Domain, cut::Cut, domain};

/// Whether a radix sort is available, and worth its set-up for `len` records.
#[inline]
pub(super) fn radix_pays<T: Domain>(len: usize) -> bool {
    T::HOOKS.key.is_some() && len >= radix::MIN_LEN
}

/// Sorts by cut as written. Where equal values can be told apart, ties keep their order.
pub(super) fn by_cut<T: Domain, R: Clone>(records: &mut [R], cut: impl Fn(&R) -> Cut<&T> + Copy) {
    let order = |a: &R, b: &R| cut(a).cmp_written(cut(b));
    if !radix_pays::<T>(records.len()) {
        return records.sort_by(order);
    }
    let keys = records.iter().filter_map(|record| cut(record).value()).map(domain::key);
    let (min, max) = keys.fold((u128::MAX, 0), |(min, max), key| (min.min(key), max.max(key)));
    let width = max.saturating_sub(min);
    let shift = (width >> u64::BITS).checked_ilog2().map_or(0, |top_bit| top_bit + 1);
    // This key ignores sides and may drop low bits, but never puts two cuts the wrong way round.
    let rough = move |record: &R| match cut(record) {
        Cut::At(value, _) if shift == 0 => (domain::key(value) - min) as u64,
        Cut::At(value, _) => ((domain::key(value) - min) >> shift) as u64,
        Cut::BelowAll => 0,
        Cut::AboveAll => (width >> shift) as u64,
    };
    radix::sort(records, rough);
    for ties in records.chunk_by_mut(|a, b| rough(a) == rough(b)) {
        if ties.len() > 1 {
            ties.sort_unstable_by(order);
        }
    }
}
