//! Cutting a list at every end.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{
    Members,
    sweep::{Event, Visitor, sweep},
};
use crate::{
    domain::Domain,
    interval::Interval,
    room::{trimmed, with_room},
};

/// Cuts the span of the intervals at each of their ends. The gaps between them are pieces too.
///
/// ```
/// use interval_core::{Interval, split};
///
/// let pieces = split([Interval::closed(0, 20), Interval::closed(10, 30)]);
/// assert_eq!(format!("{pieces:?}"), "[[0, 9], [10, 20], [21, 30]]");
/// ```
#[must_use]
pub fn split<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Vec<Interval<T>> {
    let mut pieces = Vec::new();
    sweep::<T, { Event::NO_BITS }>(intervals, &mut pieces);
    trimmed(pieces)
}

impl<T> Visitor<T> for Vec<Interval<T>> {
    fn expect(&mut self, events: usize) {
        *self = with_room(events);
    }

    #[inline]
    fn event(&mut self, _: Event) {}

    #[inline]
    fn piece(&mut self, piece: Interval<T>) {
        self.push(piece);
    }
}

/// Like [`split`], and also says how many intervals cover each piece.
///
/// ```
/// use interval_core::{Interval, split_count};
///
/// let calls = [Interval::closed(0, 20), Interval::closed(10, 30), Interval::closed(40, 50)];
/// let busiest = split_count(&calls).into_iter().max_by_key(|&(_, count)| count);
/// assert_eq!(busiest, Some((Interval::closed(10, 20), 2)));
/// ```
#[must_use]
pub fn split_count<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Vec<(Interval<T>, usize)> {
    let mut counter = Counter { entries: Vec::new(), count: 0 };
    sweep::<T, { Event::KIND_BITS }>(intervals, &mut counter);
    trimmed(counter.entries)
}

/// Makes an entry of each piece and the number of intervals that cover it.
struct Counter<T> {
    entries: Vec<(Interval<T>, usize)>,
    count: usize,
}

impl<T> Visitor<T> for Counter<T> {
    fn expect(&mut self, events: usize) {
        self.entries = with_room(events);
    }

    #[inline]
    fn event(&mut self, event: Event) {
        self.count = self.count + 2 * usize::from(event.begins()) - 1;
    }

    #[inline]
    fn piece(&mut self, piece: Interval<T>) {
        self.entries.push((piece, self.count));
    }
}

/// Like [`split`], and also says which intervals cover each piece.
///
/// Deeply nested intervals make this result quadratic in size. [`split_count`] and
/// [`split_for_each`] stay linear in memory.
///
/// ```
/// use interval_core::{Interval, split_find};
///
/// let pieces = split_find([Interval::closed(1, 9), Interval::empty(), Interval::closed(1, 9)]);
/// assert!(pieces.iter().eq([(&Interval::closed(1, 9), &[0, 2][..])]));
/// ```
#[must_use]
pub fn split_find<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Members<T> {
    let mut pieces = Members::new();
    split_for_each(intervals, |piece, members| pieces.push(piece.clone(), members));
    pieces
}

/// Like [`split_find`], but hands each piece and its members to `visit` instead of keeping them.
///
/// Each piece takes time in proportion to its members, so deeply nested intervals take quadratic
/// time, even if `visit` does not read them. [`split_count`] does not.
///
/// ```
/// use interval_core::{Interval, split_for_each};
///
/// let loads = [3, 4];
/// let mut peak = 0;
/// split_for_each([Interval::closed(0, 20), Interval::closed(10, 30)], |_, members| {
///     peak = peak.max(members.iter().map(|&i| loads[i]).sum());
/// });
/// assert_eq!(peak, 7);
/// ```
pub fn split_for_each<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    visit: impl FnMut(&Interval<T>, &[usize]),
) {
    let mut tracker = Tracker { visit, members: Vec::new(), changed: Vec::new() };
    sweep::<T, { Event::INDEX_BITS }>(intervals, &mut tracker);
}

/// Keeps the indices of the intervals that cover the piece in hand.
struct Tracker<F> {
    visit: F,
    members: Vec<usize>,
    /// The intervals that have begun or stopped since the last piece.
    changed: Vec<usize>,
}

impl<T, F: FnMut(&Interval<T>, &[usize])> Visitor<T> for Tracker<F> {
    fn event(&mut self, event: Event) {
        self.changed.push(event.index());
    }

    fn piece(&mut self, piece: Interval<T>) {
        toggle(&mut self.members, &self.changed);
        self.changed.clear();
        (self.visit)(&piece, &self.members);
    }
}

/// Adds each changed index that the sorted `members` lack, and removes each that they have.
fn toggle(members: &mut Vec<usize>, changed: &[usize]) {
    /// Each single change shifts the list, so beyond this many, one merge is cheaper.
    const SINGLY: usize = 16;

    if changed.len() <= SINGLY {
        for &index in changed {
            match members.binary_search(&index) {
                Ok(position) => _ = members.remove(position),
                Err(position) => members.insert(position, index),
            }
        }
    } else {
        members.extend(changed);
        members.sort();
        let once = members.chunk_by(|a, b| a == b).filter(|same| same.len() == 1);
        *members = once.map(|same| same[0]).collect();
    }
}
