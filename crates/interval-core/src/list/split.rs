//! Cutting a list at every end.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{
    Members,
    sweep::{SortedEnds, Step},
};
use crate::{Domain, Interval};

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
    map_pieces(intervals, |piece, _| piece)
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
    map_pieces(intervals, |piece, count| (piece, count))
}

fn map_pieces<T: Domain, R>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    entry: impl Fn(Interval<T>, usize) -> R,
) -> Vec<R> {
    let ends = SortedEnds::of(intervals.into_iter().map(|interval| (0, interval)), 1);
    let (mut pieces, mut count) = (Vec::with_capacity(ends.len()), 0);
    ends.sweep(|step| match step {
        Step::End(end) => count = count + 2 * usize::from(end.is_lower()) - 1,
        Step::Piece(piece) => pieces.push(entry(piece, count)),
    });
    pieces.shrink_to_fit();
    pieces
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
    mut visit: impl FnMut(&Interval<T>, &[usize]),
) {
    let intervals: Vec<_> = intervals.into_iter().enumerate().collect();
    let (mut members, mut changed, len) = (Vec::new(), Vec::new(), intervals.len());
    SortedEnds::of(intervals.into_iter(), len).sweep(|step| match step {
        Step::End(end) => changed.push(end.index()),
        Step::Piece(piece) => {
            toggle(&mut members, &changed);
            changed.clear();
            visit(&piece, &members);
        }
    });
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
