//! What a list leaves uncovered.

use alloc::vec::Vec;
use core::{borrow::Borrow, mem};

use super::group::group;
use crate::{cut::Cut, domain::Domain, interval::Interval, room::trimmed};

/// Returns all of the domain that no interval covers.
///
/// ```
/// use interval_core::{Interval, complement};
///
/// let used = [Interval::closed(0u8, 10), Interval::closed(20, 30)];
/// assert_eq!(complement(&used), [Interval::closed(11, 19), Interval::at_least(31)]);
/// ```
#[must_use]
pub fn complement<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Vec<Interval<T>> {
    gaps(group(intervals), &Interval::unbounded())
}

/// Returns the part of `window` that no interval covers, such as the free slots of a day.
///
/// ```
/// use interval_core::{Interval, complement_within};
///
/// let meetings = [Interval::from(8.0..10.0), Interval::from(13.0..14.5)];
/// let free = complement_within(&meetings, &Interval::from(9.0..17.0));
/// assert_eq!(free, [Interval::from(10.0..13.0), Interval::from(14.5..17.0)]);
/// ```
#[must_use]
pub fn complement_within<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    window: &Interval<T>,
) -> Vec<Interval<T>> {
    gaps(
        group(intervals.into_iter().filter(|interval| interval.borrow().intersects(window))),
        window,
    )
}

/// Replaces each group by the gap before it, so the list is allocated once.
fn gaps<T: Domain>(mut pieces: Vec<Interval<T>>, window: &Interval<T>) -> Vec<Interval<T>> {
    let mut from = Cut::BelowAll;
    for piece in &mut pieces {
        let (lower, upper) = mem::take(piece).into_cuts();
        *piece = window & Interval::between(mem::replace(&mut from, upper), lower);
    }
    pieces.reserve_exact(1);
    pieces.push(window & Interval::between(from, Cut::AboveAll));
    pieces.retain(|piece| !piece.is_empty());
    trimmed(pieces)
}
