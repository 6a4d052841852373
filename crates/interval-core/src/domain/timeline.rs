//! Dates and times as positions on one line, so that their arithmetic is written once.

use super::Domain;

pub(crate) const SECOND: i128 = 1_000_000_000;
pub(crate) const DAY: i128 = 86_400 * SECOND;

/// What a type's values stand for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// Whole days.
    Date,
    /// Times of day, with no date.
    Time,
    /// Instants, or readings of a clock together with their date.
    DateTime,
}

/// A date or time type, whose values are numbered in nanoseconds.
///
/// Positions count from the start of 1970, in UTC for an instant, or from midnight for a time of
/// day. An `i128` holds them with room to spare, so a sum that leaves the type does not overflow.
pub(crate) trait OnTimeline: Domain {
    const KIND: Kind = Kind::DateTime;
    /// Whether days are counted on clocks that can change.
    const HAS_ZONE: bool = false;

    fn position(&self) -> i128;

    /// The value at a position, in the zone of this one, if the type reaches that far.
    fn at_position(&self, position: i128) -> Option<Self>;

    /// The position at which the clocks in this value's zone show `change` of what they show at it.
    fn with_clocks(&self, change: impl FnOnce(i128) -> i128) -> i128 {
        change(self.position())
    }
}
