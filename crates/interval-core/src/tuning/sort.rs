//! Putting records in the order of their cuts as written, in any domain.

use alloc::vec::{self, Vec};
use core::{cmp::Ordering, mem};

use super::radix;
use crate::{
    cut::{Cut, Side},
    domain::{Domain, sort_key},
    interval::Interval,
    iterate::forward,
};

/// Sorts records in place, in no particular order on ties.
#[inline]
pub(crate) fn sort_by_cut<T: Domain, R: Clone>(
    records: &mut [R],
    cut: impl Fn(&R) -> Cut<&T> + Copy,
) {
    // Comparing two values needs no branch, so it is much quicker to leave the sides until later.
    sort_by_value(records, cut);
    let compare = |a: &R, b: &R| cut(a).cmp_written(cut(b));
    if !records.is_sorted_by(|a, b| compare(a, b).is_le()) {
        let at_one_value = records.chunk_by_mut(|a, b| cut(a).value() == cut(b).value());
        for ties in at_one_value {
            let mut below = 0;
            for index in 0..ties.len() {
                if matches!(cut(&ties[index]), Cut::BelowAll | Cut::At(_, Side::Below)) {
                    ties.swap(below, index);
                    below += 1;
                }
            }
        }
    }
}

/// Like [`sort_by_cut`], but takes the two sides of a value for a tie.
#[inline]
pub(super) fn sort_by_value<T: Domain, R: Clone>(
    records: &mut [R],
    cut: impl Fn(&R) -> Cut<&T> + Copy,
) {
    let sort_by_comparing = |records: &mut [R]| {
        records.sort_unstable_by(|a, b| match (cut(a), cut(b)) {
            // The sort asks only whether one is less, and then one comparison is all that is left.
            (Cut::At(x, _), Cut::At(y, _)) if x < y => Ordering::Less,
            (Cut::At(x, _), Cut::At(y, _)) if x > y => Ordering::Greater,
            (Cut::At(..), Cut::At(..)) => Ordering::Equal,
            (a, b) => a.cmp_written(b),
        });
    };
    // The radix sort copies each record several times, which is slow if it owns memory or is large.
    if const { T::SORT_KEY.is_none() || mem::needs_drop::<R>() || size_of::<R>() > 64 } {
        return sort_by_comparing(records);
    }
    let Some(key) = radix_key::<T>(records.len()) else {
        return sort_by_comparing(records);
    };
    sort_by_radix(records, cut, key, sort_by_comparing);
}

#[inline(never)]
fn sort_by_radix<T: Domain, R: Clone>(
    records: &mut [R],
    cut: impl Fn(&R) -> Cut<&T> + Copy,
    key: impl Fn(&T) -> u128 + Copy,
    sort_by_comparing: impl Fn(&mut [R]),
) {
    // It sees a window of 64 bits around some record's key. What lies beyond ties, and is compared.
    let middle = cut(&records[records.len() / 2]).value().map_or(0, key);
    let origin = if middle >> u64::BITS == 0 { 0 } else { middle - (1 << 63) };
    let rough = move |record: &R| match cut(record) {
        Cut::BelowAll => 0,
        Cut::At(value, _) => u64::try_from(key(value).saturating_sub(origin)).unwrap_or(u64::MAX),
        Cut::AboveAll => u64::MAX,
    };
    radix::sort(records, rough);
    let start = records.partition_point(|record| rough(record) == 0);
    let end = records.partition_point(|record| rough(record) < u64::MAX);
    sort_by_comparing(&mut records[..start]);
    sort_by_comparing(&mut records[end..]);
}

/// The domain's sort key, if it has one and there are enough records for it to pay.
#[inline]
fn radix_key<T: Domain>(len: usize) -> Option<impl Fn(&T) -> u128 + Copy> {
    (len >= radix::MIN_LEN).then(sort_key::<T>)?
}

/// Yields the indices of `records`, by their cuts and then by index.
pub(crate) fn order<T: Domain, R>(records: &[R], cut: impl Fn(&R) -> Cut<&T> + Copy) -> Order {
    if const { T::SORT_KEY.is_none() } {
        // Looking each cut up would miss the cache at every comparison, so they are copied out.
        let mut cuts = Vec::from_iter(records.iter().map(|record| cut(record).cloned()).zip(0..));
        cuts.sort_by(|(a, _), (b, _)| a.as_ref().cmp_written(b.as_ref()));
        return Order(Vec::from_iter(cuts.iter().map(|&(_, index)| index)).into_iter());
    }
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
    radix::sort_words::<0>(indices);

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

/// The indices of rows in the order in which they begin, and then in their own. Empty ones are last.
pub(crate) fn order_by_start<T: Domain, V>(rows: &[(Interval<T>, V)]) -> Order {
    order(rows, |(interval, _)| match interval.lower_cut() {
        _ if interval.is_empty() => Cut::AboveAll,
        cut if cut.is_bottom() => Cut::BelowAll,
        cut => cut,
    })
}

/// The rows themselves in that order.
pub(crate) fn sorted_by_start<T: Domain, V>(
    rows: impl IntoIterator<Item = (Interval<T>, V)>,
) -> Vec<(Interval<T>, V)> {
    let mut rows =
        Vec::from_iter(rows.into_iter().map(|(interval, value)| (interval, Some(value))));
    let mut sorted = Vec::with_capacity(rows.len());
    order_by_start(&rows).for_each(|index| {
        let (interval, value) = &mut rows[index];
        sorted.push((mem::take(interval), value.take().expect("an order has each index once")));
    });
    sorted
}
