//! The dates and times of `time`.

use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime, Time, UtcDateTime, UtcOffset};

use super::{
    definition::{Domain, Extent, SortKey},
    foreign::{Foreign, discrete_date, without_zone},
    spelling::{Parser, Spelling},
    timeline::{DAY, OnTimeline, SECOND, TimeKind, date_with_time, time_domain},
};

/// The Julian day of 1 January 1970.
const EPOCH_DAY: i128 = 2_440_588;
/// The seconds of the largest offset, 25:59:59.
const FURTHEST_OFFSET: i32 = 93_599;

discrete_date!(
    Date,
    Self::to_julian_day,
    |day| Self::from_julian_day(day).ok(),
    next_day,
    previous_day
);

time_domain! {
    impl for Time {
        spelling: FOREIGN,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::MIDNIGHT),
        greatest: Some(Self::MAX),
    }
}

time_domain! {
    impl for PrimitiveDateTime {
        spelling: FOREIGN,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::MIN),
        greatest: Some(Self::MAX),
    }
}

time_domain! {
    impl for UtcDateTime {
        spelling: FOREIGN,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: Some(Self::MIN),
        greatest: Some(Self::MAX),
    }
}

time_domain! {
    impl for OffsetDateTime {
        spelling: FOREIGN,
        key: Self::position,
        extent: WHOLE_TYPE,
        least: with_offset(PrimitiveDateTime::MIN, FURTHEST_OFFSET),
        greatest: with_offset(PrimitiveDateTime::MAX, -FURTHEST_OFFSET),
    }
}

fn with_offset(shown: PrimitiveDateTime, seconds: i32) -> Option<OffsetDateTime> {
    Some(shown.assume_offset(UtcOffset::from_whole_seconds(seconds).ok()?))
}

impl OnTimeline for Date {
    const KIND: TimeKind = TimeKind::Date;

    #[inline]
    fn position(&self) -> i128 {
        (i128::from(self.to_julian_day()) - EPOCH_DAY) * DAY
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        Self::from_julian_day((position.div_euclid(DAY) + EPOCH_DAY).try_into().ok()?).ok()
    }
}

impl OnTimeline for Time {
    const KIND: TimeKind = TimeKind::Time;

    #[inline]
    fn position(&self) -> i128 {
        (*self - Self::MIDNIGHT).whole_nanoseconds()
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        (0..DAY)
            .contains(&position)
            .then(|| Self::MIDNIGHT + Duration::nanoseconds(position as i64))
    }
}

date_with_time!(PrimitiveDateTime, with_time);

impl OnTimeline for UtcDateTime {
    const KIND: TimeKind = TimeKind::Instant;

    #[inline]
    fn position(&self) -> i128 {
        self.unix_timestamp_nanos()
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        PrimitiveDateTime::MIN.at_position(position).map(PrimitiveDateTime::as_utc)
    }
}

impl OnTimeline for OffsetDateTime {
    const KIND: TimeKind = TimeKind::Instant;

    #[inline]
    fn position(&self) -> i128 {
        self.unix_timestamp_nanos()
    }

    /// The first and last hours of the type can be shown only with a far offset.
    fn at_position(&self, position: i128) -> Option<Self> {
        self.read_at(position)
            .or_else(|| shown_with(FURTHEST_OFFSET, position))
            .or_else(|| shown_with(-FURTHEST_OFFSET, position))
    }

    /// `to_offset` panics on a value with a far offset, so none is made from data.
    fn read_at(&self, position: i128) -> Option<Self> {
        shown_with(self.offset_seconds(), position).or_else(|| shown_with(0, position))
    }
}

/// The instant at a position, if clocks with this offset can show it.
fn shown_with(offset_seconds: i32, position: i128) -> Option<OffsetDateTime> {
    let shown = position + i128::from(offset_seconds) * SECOND;
    with_offset(PrimitiveDateTime::MIN.at_position(shown)?, offset_seconds)
}

impl Foreign for OffsetDateTime {
    const HAS_FROM_STR: bool = false;

    fn offset_seconds(&self) -> i32 {
        self.offset().whole_seconds()
    }

    fn anchor(offset_seconds: i32, _: Parser<Self>) -> Option<Self> {
        with_offset(PrimitiveDateTime::MIN, offset_seconds)
    }
}

without_zone!(has_from_str: false, Date: MIN, Time: MIDNIGHT, PrimitiveDateTime: MIN, UtcDateTime: MIN);
