//! Converts the dates and times of `jiff` by their fields. The other crates' tests use this too.

use chrono::{FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use jiff::{
    Timestamp,
    civil::{Date, DateTime, Time},
    tz::Offset,
};

pub fn chrono_date(day: Date) -> NaiveDate {
    NaiveDate::from_ymd_opt(day.year().into(), day.month() as u32, day.day() as u32).unwrap()
}

pub fn chrono_time(at: Time) -> NaiveTime {
    let [hour, minute, second] = [at.hour(), at.minute(), at.second()].map(|field| field as u32);
    NaiveTime::from_hms_nano_opt(hour, minute, second, at.subsec_nanosecond() as u32).unwrap()
}

pub fn chrono_datetime(at: DateTime) -> NaiveDateTime {
    chrono_date(at.date()).and_time(chrono_time(at.time()))
}

pub fn chrono_utc(at: Timestamp) -> chrono::DateTime<Utc> {
    chrono_datetime(Offset::UTC.to_datetime(at)).and_utc()
}

pub fn chrono_fixed(at: Timestamp) -> chrono::DateTime<FixedOffset> {
    chrono_utc(at)
        .with_timezone(&FixedOffset::east_opt(1800 * (at.as_second() % 20) as i32).unwrap())
}

pub fn time_date(day: Date) -> time::Date {
    let month = time::Month::try_from(day.month() as u8).unwrap();
    time::Date::from_calendar_date(day.year().into(), month, day.day() as u8).unwrap()
}

pub fn time_time(at: Time) -> time::Time {
    let [hour, minute, second] = [at.hour(), at.minute(), at.second()].map(|field| field as u8);
    time::Time::from_hms_nano(hour, minute, second, at.subsec_nanosecond() as u32).unwrap()
}

pub fn time_datetime(at: DateTime) -> time::PrimitiveDateTime {
    time_date(at.date()).with_time(time_time(at.time()))
}

pub fn time_utc(at: Timestamp) -> time::UtcDateTime {
    time_datetime(Offset::UTC.to_datetime(at)).as_utc()
}

pub fn time_offset(at: Timestamp) -> time::OffsetDateTime {
    time_utc(at).to_offset(
        time::UtcOffset::from_whole_seconds(1800 * (at.as_second() % 20) as i32).unwrap(),
    )
}
