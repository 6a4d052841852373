//! When the clocks of a time zone show a given time.

use jiff::{
    Timestamp,
    civil::{Date, DateTime},
    tz::{AmbiguousOffset, Offset, TimeZone},
};

use super::timeline::{OnTimeline, SECOND};

/// When the clocks first show a time, or a later one.
pub(crate) struct Showing {
    /// It may lie beyond the instants that `jiff` has.
    pub(crate) position: i128,
    /// The clocks jump over the time itself.
    pub(crate) is_skipped: bool,
}

pub(crate) fn first_showing(time: DateTime, zone: &TimeZone) -> Showing {
    let at = |offset: Offset| time.position() - i128::from(offset.seconds()) * SECOND;
    match zone.to_ambiguous_timestamp(time).offset() {
        AmbiguousOffset::Unambiguous { offset } | AmbiguousOffset::Fold { before: offset, .. } => {
            Showing { position: at(offset), is_skipped: false }
        }
        // Read with the offset from after the jump, a skipped time is shortly before the jump.
        AmbiguousOffset::Gap { after, .. } => {
            let before_jump = Timestamp::UNIX_EPOCH.at_position(at(after));
            let jump = before_jump.and_then(|instant| zone.following(instant).next());
            let position = jump.map_or(at(after), |jump| jump.timestamp().position());
            Showing { position, is_skipped: true }
        }
    }
}

/// When a day begins: at its first midnight, or as the clocks jump over the only one.
pub(crate) fn first_instant(day: Date, zone: &TimeZone) -> Option<Timestamp> {
    Timestamp::UNIX_EPOCH.at_position(first_showing(day.into(), zone).position)
}
