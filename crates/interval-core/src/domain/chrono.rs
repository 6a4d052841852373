//! The dates and times of `chrono`.

use core::any::type_name;

use chrono::{
    DateTime, Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Offset, TimeZone,
    Timelike,
};

use super::{
    definition::{Domain, Extent, SortKey},
    foreign::{Foreign, discrete_date, without_zone},
    spelling::{Parser, Spelling, foreign::epoch_text},
    timeline::{DAY, OnTimeline, SECOND, TimeKind, date_with_time, time_domain},
};

/// 1 January 1970, as `chrono` numbers days.
const EPOCH_DAY: i128 = 719_163;

discrete_date!(
    NaiveDate,
    |date: Self| date.num_days_from_ce(),
    Self::from_num_days_from_ce_opt,
    succ_opt,
    pred_opt
);

impl OnTimeline for NaiveDate {
    const KIND: TimeKind = TimeKind::Date;

    #[inline]
    fn position(&self) -> i128 {
        (i128::from(self.num_days_from_ce()) - EPOCH_DAY) * DAY
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        Self::from_num_days_from_ce_opt((position.div_euclid(DAY) + EPOCH_DAY).try_into().ok()?)
    }
}

/// The sort key of a time. `chrono` keeps a leap second in the second before it, whose nanoseconds then
/// run on to two billion. All of those share one position, so the key gives each second twice the room.
#[inline]
fn key(position: i128, nanosecond: u32) -> i128 {
    2 * (position - i128::from(nanosecond).min(SECOND - 1)) + i128::from(nanosecond)
}

time_domain! {
    /// Its greatest value is the end of a leap second at 23:59:60.
    impl for NaiveTime {
        spelling: FOREIGN,
        key: |time: &Self| key(time.position(), time.nanosecond()),
        extent: WHOLE_TYPE,
        least: Some(Self::MIN),
        greatest: Self::from_hms_nano_opt(23, 59, 59, 1_999_999_999),
    }
}

impl OnTimeline for NaiveTime {
    const KIND: TimeKind = TimeKind::Time;

    #[inline]
    fn position(&self) -> i128 {
        i128::from(self.num_seconds_from_midnight()) * SECOND
            + i128::from(self.nanosecond()).min(SECOND - 1)
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        let (second, nanosecond) = (position.div_euclid(SECOND), position.rem_euclid(SECOND));
        Self::from_num_seconds_from_midnight_opt(second.try_into().ok()?, nanosecond as u32)
    }
}

time_domain! {
    impl for NaiveDateTime {
        spelling: FOREIGN,
        key: |time: &Self| key(time.position(), time.nanosecond()),
        extent: LIMITS,
        least: Some(Self::MIN),
        greatest: Some(Self::MAX),
    }
}

date_with_time!(NaiveDateTime, and_time);

time_domain! {
    /// Ordered by instant. It declares no limits, since there is no way to make a value of any zone.
    impl<Tz: TimeZone> for DateTime<Tz> {
        spelling: FOREIGN,
        key: |time: &Self| key(time.position(), time.timestamp_subsec_nanos()),
        extent: WHOLE_TYPE,
        least: None,
        greatest: None,
    }
}

impl<Tz: TimeZone> OnTimeline for DateTime<Tz> {
    const KIND: TimeKind = TimeKind::Instant;

    #[inline]
    fn position(&self) -> i128 {
        self.naive_utc().position()
    }

    fn at_position(&self, position: i128) -> Option<Self> {
        Some(self.timezone().from_utc_datetime(&self.naive_utc().at_position(position)?))
    }
}

impl<Tz: TimeZone> Foreign for DateTime<Tz> {
    const HAS_FROM_STR: bool = true;

    fn offset_seconds(&self) -> i32 {
        self.offset().fix().local_minus_utc()
    }

    /// Any other zone works its offsets out for itself. `TypeId` cannot tell, since `Tz` may borrow.
    fn drops_offset(&self) -> bool {
        self.offset_seconds() % 60 != 0 && type_name::<Tz>() == type_name::<FixedOffset>()
    }

    /// `chrono` parses no offset with seconds, so such an instant is read in UTC.
    fn anchor(offset_seconds: i32, parse: Parser<Self>) -> Option<Self> {
        parse(&epoch_text(offset_seconds)).or_else(|| parse(&epoch_text(0)))
    }
}

without_zone!(has_from_str: true, NaiveDate: MIN, NaiveTime: MIN, NaiveDateTime: MIN);
