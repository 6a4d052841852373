//! Putting records in the order of their cuts as written, in any domain.

use alloc::vec::{self, Vec};
use core::mem;

use super::radix;
use crate::{Domain, cut::Cut, domain::sort_key, iterate::forward};

/// Sorts records in place, in no particular order on ties.
#[inline]
pub(crate) fn sort_by_cut<T: Domain, R: Clone>(
    records: &mut [R],
    cut: impl Fn(&R) -> Cut<&T> + Copy,
) {
    // The radix sort copies each record several times, which is slow if it owns memory or is large.
    let is_light = !mem::needs_drop::<R>() && size_of::<R>() <= 64;
    match radix_key::<T>(records.len()) {
        Some(key) if is_light => sort_by_key(records, cut, key),
        _ => sort_by_comparing(records, cut),
    }
}

fn sort_by_key<T: Domain, R: Clone>(
    records: &mut [R],
    cut: impl Fn(&R) -> Cut<&T> + Copy,
    key: impl Fn(&T) -> u128 + Copy,
) {
    // The radix sort sees a window of 64 bits around some record's key.
    let middle = cut(&records[records.len() / 2]).value().map_or(0, key);
    let origin = if middle >> u64::BITS == 0 { 0 } else { middle - (1 << 63) };
    let rough = |record: &R| match cut(record) {
        Cut::BelowAll => 0,
        Cut::At(value, _) => u64::try_from(key(value).saturating_sub(origin)).unwrap_or(u64::MAX),
        Cut::AboveAll => u64::MAX,
    };
    radix::sort(records, rough);
    // It leaves ties beyond that window, and between the two sides of one value.
    if !records.is_sorted_by(|a, b| cut(a).cmp_written(cut(b)).is_le()) {
        records
            .chunk_by_mut(|a, b| rough(a) == rough(b))
            .for_each(|ties| sort_by_comparing(ties, cut));
    }
}

/// The way for short lists, and for a domain without a sort key.
fn sort_by_comparing<T: Domain, R>(records: &mut [R], cut: impl Fn(&R) -> Cut<&T>) {
    records.sort_unstable_by(|a, b| cut(a).cmp_written(cut(b)));
}

/// The domain's sort key, if it has one and there are enough records for it to pay.
#[inline]
fn radix_key<T: Domain>(len: usize) -> Option<impl Fn(&T) -> u128 + Copy> {
    (len >= radix::MIN_LEN).then(sort_key::<T>)?
}

/// Yields the indices of `records`, by their cuts and then by index.
pub(crate) fn order<T: Domain, R>(records: &[R], cut: impl Fn(&R) -> Cut<&T> + Copy) -> Order {
    let mut indices = Vec::from_iter(0..records.len() as u64);
    let index_bits = usize::BITS - records.len().leading_zeros();
    sort_indices(&mut indices, index_bits, |index| cut(&records[index as usize]));
    Order(indices.into_iter())
}

pub(crate) struct Order(vec::IntoIter<u64>);

forward!([] Order => usize, |index| index as usize);

/// Sorts ascending `indices` by their cuts, and keeps ties in order.
///
/// Each becomes one word: the leading bits of its sort key, and then the index. So the radix sort
/// moves eight bytes for each record, whatever a record is.
fn sort_indices<'a, T: Domain + 'a>(
    indices: &mut [u64],
    index_bits: u32,
    cut: impl Fn(u64) -> Cut<&'a T> + Copy,
) {
    let Some(key) = radix_key::<T>(indices.len()) else {
        return sort_indices_by_comparing(indices, cut);
    };
    // One bit is for the side, and one leaves room for the unbounded cuts.
    let key_bits = u64::BITS - index_bits - 2;
    let whole_domain = T::least().zip(T::greatest()).map(|(min, max)| (key(&min), key(&max)));
    let (min, max) =
        whole_domain.filter(|(min, max)| (max - min) >> key_bits == 0).unwrap_or_else(|| {
            let keys = indices.iter().filter_map(|&index| cut(index).value()).map(key);
            keys.fold((u128::MAX, 0), |(min, max), key| (min.min(key), max.max(key)))
        });
    // If the keys differ in more bits than there is room for, the lowest are dropped for now.
    let width = max.saturating_sub(min);
    let dropped = (u128::BITS - width.leading_zeros()).saturating_sub(key_bits);
    for word in indices.iter_mut() {
        let rough = match cut(*word) {
            Cut::BelowAll => 0,
            Cut::At(value, side) if dropped == 0 => 1 + 2 * (key(value) - min) as u64 + side as u64,
            Cut::At(value, _) => 1 + 2 * ((key(value) - min) >> dropped) as u64,
            Cut::AboveAll => 3 + 2 * (width >> dropped) as u64,
        };
        *word += rough << index_bits;
    }
    radix::sort(indices, |&word| word);

    let keep_index = |word: &mut u64| *word &= (1 << index_bits) - 1;
    if dropped == 0 {
        return indices.iter_mut().for_each(keep_index);
    }
    // Records that tie on the leading bits are close together, so another round tells them apart.
    for ties in indices.chunk_by_mut(|a, b| (a ^ b) >> index_bits == 0) {
        ties.iter_mut().for_each(keep_index);
        if ties.len() > 1 {
            sort_indices(ties, index_bits, cut);
        }
    }
}

fn sort_indices_by_comparing<'a, T: Domain + 'a>(
    indices: &mut [u64],
    cut: impl Fn(u64) -> Cut<&'a T>,
) {
    // Looking each cut up would miss the cache at every comparison, so a long list copies them out.
    if indices.len() < radix::MIN_LEN {
        return indices.sort_by(|&a, &b| cut(a).cmp_written(cut(b)));
    }
    let mut cuts = Vec::from_iter(indices.iter().map(|&index| (cut(index).cloned(), index)));
    cuts.sort_by(|(a, _), (b, _)| a.as_ref().cmp_written(b.as_ref()));
    indices.iter_mut().zip(cuts).for_each(|(slot, (_, index))| *slot = index);
}
