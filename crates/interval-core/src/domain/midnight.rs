//! The start of a day in a time zone.

use jiff::{
    Timestamp,
    civil::{Date, Time},
    tz::{AmbiguousOffset, TimeZone},
};

/// When a day begins: the earlier of two midnights, or the instant at which the clocks jump over the only one.
pub(crate) fn first_instant(day: Date, zone: &TimeZone) -> Option<Timestamp> {
    let midnight = zone.to_ambiguous_timestamp(day.to_datetime(Time::MIN));
    let is_skipped = matches!(midnight.offset(), AmbiguousOffset::Gap { .. });
    let earlier = midnight.earlier().ok()?;
    if is_skipped { Some(zone.following(earlier).next()?.timestamp()) } else { Some(earlier) }
}
