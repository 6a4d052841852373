//! How much room lists get.
//!
//! In one long list, room that is never written costs next to nothing, but growing copies the whole
//! list. In the many short lists of a collection, spare room adds up.

use alloc::vec::Vec;
use core::ops::Range;

/// An empty list with room for `len` items. That is a hint, so failing to get it is no failure.
#[inline]
pub(crate) fn with_room<X>(len: usize) -> Vec<X> {
    // The fallible way is not inlined, which a short list would notice.
    if len <= 1024 {
        return Vec::with_capacity(len);
    }
    let mut list = Vec::new();
    _ = list.try_reserve_exact(len);
    list
}

/// Gives back a result's spare room, if it has more than growing would have left.
#[inline]
pub(crate) fn trimmed<X>(mut list: Vec<X>) -> Vec<X> {
    if list.capacity() > 2 * list.len().max(32) {
        list.shrink_to_fit();
    }
    list
}

/// The capacity to which a collection's full list of `len` items grows.
///
/// A long one grows by a quarter, since doubling would waste a third of a large collection. A short
/// one doubles from 128 bytes, since a small collection spends most of its time in the allocator.
#[inline]
pub(crate) fn grown<X>(len: usize) -> usize {
    let size = size_of::<X>().max(1);
    if len * size < 256 { (2 * len).clamp(128 / size, 256 / size) } else { len + len / 4 }
}

/// Makes room for `more` items in a collection's list.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn make_room<X>(list: &mut Vec<X>, more: usize) {
    let needed = list.len() + more;
    if list.capacity() < needed {
        let capacity = grown::<X>(list.len()).max(needed);
        // Allocating is quicker than growing from nothing.
        match list.capacity() {
            0 => *list = Vec::with_capacity(capacity),
            _ => list.reserve_exact(capacity - list.len()),
        }
    }
}

/// Gives back the room of a collection's list, once removals have left more than growing would.
#[inline]
pub(crate) fn release_room<X>(list: &mut Vec<X>) {
    if list.capacity() > (list.len() + list.len() / 4 + 2).max(grown::<X>(0)) {
        list.shrink_to_fit();
    }
}

/// `Vec::splice` for a collection's list, and for only a few new items.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn splice<X>(
    list: &mut Vec<X>,
    mut range: Range<usize>,
    mut items: impl ExactSizeIterator<Item = X>,
) {
    let replaced = range.len().min(items.len());
    for (slot, item) in list[range.start..][..replaced].iter_mut().zip(&mut items) {
        *slot = item;
    }
    range.start += replaced;

    let added = items.len();
    make_room(list, added);
    if added == 0 {
        list.drain(range);
    } else if list.len() - range.start <= 64 {
        // Shifting so few items once for each new one is quicker than a rotation.
        items.zip(range.start..).for_each(|(item, index)| list.insert(index, item));
    } else {
        list.extend(items);
        list[range.start..].rotate_right(added);
    }
}
