//! When the clocks of a time zone show a given time.

use jiff::{
    Timestamp,
    civil::{Date, DateTime},
    tz::{AmbiguousOffset, Offset, TimeZone},
};

use super::{OnTimeline, SECOND};

/// The position of the first instant at which the clocks show `time` or a later one, and whether
/// they skip that time. It may lie beyond the instants that `jiff` has.
pub(crate) fn first_showing(time: DateTime, zone: &TimeZone) -> (i128, bool) {
    let at = |offset: Offset| time.position() - i128::from(offset.seconds()) * SECOND;
    match zone.to_ambiguous_timestamp(time).offset() {
        AmbiguousOffset::Unambiguous { offset } | AmbiguousOffset::Fold { before: offset, .. } => {
            (at(offset), false)
        }
        // Read with the offset from after the jump, a skipped time is shortly before the jump.
        AmbiguousOffset::Gap { after, .. } => {
            let before_jump = Timestamp::UNIX_EPOCH.at_position(at(after));
            let jump = before_jump.and_then(|it| zone.following(it).next());
            (jump.map_or(at(after), |jump| jump.timestamp().position()), true)
        }
    }
}

/// When a day begins: at its first midnight, or as the clocks jump over the only one.
pub(crate) fn first_instant(day: Date, zone: &TimeZone) -> Option<Timestamp> {
    Timestamp::UNIX_EPOCH.at_position(first_showing(day.into(), zone).0)
}
