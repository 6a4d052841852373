//! Putting cuts in order, in any domain.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::radix;
use crate::{Domain, Interval, cut::Cut, domain};

/// Whether a radix sort is available, and worth its set-up for `len` records.
#[inline]
pub(super) fn radix_pays<T: Domain>(len: usize) -> bool {
    T::HOOKS.key.is_some() && len >= radix::MIN_LEN
}

/// Sorts ascending `ids` by their cuts as written, keeping ties in order.
pub(super) fn by_cut<'a, T: Domain + 'a>(
    mut ids: Vec<usize>,
    cut: impl Fn(usize) -> &'a Cut<T>,
) -> Vec<usize> {
    if !radix_pays::<T>(ids.len()) || ids.is_sorted_by_key(|&id| cut(id)) {
        ids.sort_by(|&a, &b| cut(a).cmp_written(cut(b)));
        return ids;
    }

    let keys = ids.iter().filter_map(|&id| cut(id).value()).map(domain::key);
    let (min, max) = keys.fold((u128::MAX, 0), |(min, max), key| (min.min(key), max.max(key)));
    // A rough key may tie where the cuts differ, but never puts them the wrong way round.
    let shift = radix::bit_len(max.saturating_sub(min)).saturating_sub(u64::BITS);
    let rough = |key: u128| ((key - min) >> shift) as u64;
    let rough_key = |id| match cut(id) {
        Cut::BelowAll => 0,
        Cut::At(value, _) => rough(domain::key(value)),
        Cut::AboveAll => rough(max.max(min)),
    };

    let mut records: Vec<(u64, usize)> = ids.iter().map(|&id| (rough_key(id), id)).collect();
    radix::sort(&mut records, |&(key, _)| key);
    for ties in records.chunk_by_mut(|a, b| a.0 == b.0) {
        ties.sort_unstable_by(|&(_, a), &(_, b)| cut(a).cmp_written(cut(b)).then(a.cmp(&b)));
    }
    ids.clear();
    ids.extend(records.iter().map(|&(_, id)| id));
    ids
}

/// The indices of the intervals that are not empty, in order of their lower cuts.
pub(super) fn by_lower_cut<T: Domain>(intervals: &[impl Borrow<Interval<T>>]) -> Vec<usize> {
    let mut ids = Vec::with_capacity(intervals.len());
    ids.extend((0..intervals.len()).filter(|&i| !intervals[i].borrow().is_empty()));
    by_cut(ids, |i| &intervals[i].borrow().lower)
}
