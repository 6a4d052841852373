//! Sizing the long lists. Room that is never written costs next to nothing, but growing a list
//! copies it.

use alloc::vec::Vec;

/// An empty list with room for `len` items. That is a hint, so failing to get it is no failure.
#[inline]
pub(crate) fn with_room<R>(len: usize) -> Vec<R> {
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
pub(crate) fn trimmed<R>(mut list: Vec<R>) -> Vec<R> {
    if list.capacity() > 2 * list.len().max(32) {
        list.shrink_to_fit();
    }
    list
}
