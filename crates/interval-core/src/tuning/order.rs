//! Putting records in order, in any domain.

use alloc::vec::{self, Vec};
use core::cmp::Ordering;

use super::radix;
use crate::{Domain, cut::Cut, domain::sort_key, iterate::forward};

/// Sorts small records by a value of theirs, in no particular order on ties.
pub(super) fn sort_by_value<T: Domain, R: Clone>(
    records: &mut [R],
    value: impl Fn(&R) -> &T + Copy,
) {
    let compare = |a: &R, b: &R| match value(a) < value(b) {
        true => Ordering::Less,
        false if value(a) > value(b) => Ordering::Greater,
        false => Ordering::Equal,
    };
    let Some(key) = sort_key::<T>().filter(|_| records.len() >= radix::MIN_LEN) else {
        return records.sort_unstable_by(compare);
    };
    // The radix sort sees a window of 64 bits. What lies beyond it ties, and is compared.
    let middle = key(value(&records[records.len() / 2]));
    let origin = if middle >> u64::BITS == 0 { 0 } else { middle - (1 << 63) };
    let rough =
        |record: &R| u64::try_from(key(value(record)).saturating_sub(origin)).unwrap_or(u64::MAX);
    radix::sort(records, rough);
    let (low, high) = (
        records.partition_point(|it| rough(it) == 0),
        records.partition_point(|it| rough(it) < u64::MAX),
    );
    records[..low].sort_unstable_by(compare);
    records[high..].sort_unstable_by(compare);
}

/// Yields the indices of `records`, by their cuts as written and then by index.
///
/// Each record becomes one word: the leading bits of its sort key, and then its index. So the radix
/// sort moves eight bytes a record, whatever a record is.
pub(crate) fn order<T: Domain, R>(records: &[R], cut: impl Fn(&R) -> Cut<&T> + Copy) -> Order {
    let mut indices: Vec<u64>;
    if T::SORT_KEY.is_some() {
        indices = (0..records.len() as u64).collect();
        let index_bits = usize::BITS - records.len().leading_zeros();
        sort_by_key(&mut indices, index_bits, |index| cut(&records[index as usize]));
    } else {
        let mut cuts: Vec<_> = records.iter().map(|it| cut(it).cloned()).zip(0..).collect();
        cuts.sort_by(|(a, _), (b, _)| a.as_ref().cmp_written(b.as_ref()));
        indices = cuts.iter().map(|&(_, index)| index).collect();
    }
    Order(indices.into_iter())
}

pub(crate) struct Order(vec::IntoIter<u64>);

forward!([] Order => usize, |index| index as usize);

/// Sorts ascending `indices` by their cuts, and keeps ties in order.
fn sort_by_key<'a, T: Domain + 'a>(
    indices: &mut [u64],
    index_bits: u32,
    cut: impl Fn(u64) -> Cut<&'a T> + Copy,
) {
    let Some(key) = sort_key::<T>().filter(|_| indices.len() >= radix::MIN_LEN) else {
        return indices.sort_by(|&a, &b| cut(a).cmp_written(cut(b)));
    };
    // One bit is for the side, and one leaves room for the unbounded cuts.
    let key_bits = u64::BITS - index_bits - 2;
    let whole_domain = T::least().zip(T::greatest()).map(|(min, max)| (key(&min), key(&max)));
    let (min, max) =
        whole_domain.filter(|(min, max)| (max - min) >> key_bits == 0).unwrap_or_else(|| {
            let keys = indices.iter().filter_map(|&index| cut(index).value()).map(key);
            keys.fold((u128::MAX, 0), |(min, max), key| (min.min(key), max.max(key)))
        });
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
    for ties in indices.chunk_by_mut(|a, b| (a ^ b) >> index_bits == 0) {
        ties.iter_mut().for_each(keep_index);
        if ties.len() > 1 {
            sort_by_key(ties, index_bits, cut);
        }
    }
}
