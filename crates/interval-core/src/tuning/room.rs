//! Sizing lists. In a long one, room that is never written costs next to nothing, but growing it
//! copies it. In the many short ones of a collection, spare room adds up.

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

/// Makes room for `more` items in a node of a collection. A full one grows by a quarter, since
/// doubling would waste a third of a large collection.
#[inline]
pub(crate) fn make_room<R>(list: &mut Vec<R>, more: usize) {
    if list.len() + more > list.capacity() {
        list.reserve_exact(more.max(list.len() / 4));
    }
}

/// Gives back the room of such a node, once removals have left more than growing would.
#[inline]
pub(crate) fn release_room<R>(list: &mut Vec<R>) {
    if list.capacity() > list.len() + list.len() / 4 + 2 {
        list.shrink_to_fit();
    }
}
