//! Putting records in order of their cuts, in any domain.

use super::radix;
use crate::{Domain, cut::Cut, domain};

/// Whether a radix sort is available, and worth its set-up for `len` records.
#[inline]
pub(super) fn radix_pays<T: Domain>(len: usize) -> bool {
    T::HOOKS.key.is_some() && len >= radix::MIN_LEN
}

/// Sorts by cut as written. Where equal values can be told apart, ties keep their order.
#[inline]
pub(super) fn by_cut<T: Domain, R: Clone>(records: &mut [R], cut: impl Fn(&R) -> Cut<&T> + Copy) {
    let order = |a: &R, b: &R| cut(a).cmp_written(cut(b));
    if !radix_pays::<T>(records.len()) {
        return records.sort_by(order);
    }
    // Unbounded cuts have no key, and go to their ends of the list first.
    let (mut low, mut high, mut index) = (0, records.len(), 0);
    while index < high {
        match cut(&records[index]) {
            Cut::At(..) => index += 1,
            Cut::BelowAll => {
                records.swap(index, low);
                (low, index) = (low + 1, index + 1);
            }
            Cut::AboveAll => {
                high -= 1;
                records.swap(index, high);
            }
        }
    }
    let records = &mut records[low..high];
    radix::sort(records, |record| cut(record).value().map_or(0, domain::key));
    // A key knows the value but not its side.
    for ties in records.chunk_by_mut(|a, b| cut(a).value() == cut(b).value()) {
        if ties.len() > 1 {
            ties.sort_unstable_by(order);
        }
    }
}
