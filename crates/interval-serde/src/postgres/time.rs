//! Dates and times as PostgreSQL has them. Every type comes down to a position: the nanoseconds
//! since 1970, which are in UTC for an instant.

use std::fmt::Debug;

use interval_core::__private::{Cycles, DAY, Misread, OnTimeline, SECOND, TimeKind, Written};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime},
    tz::TimeZone,
};

use super::element::{AfterGreatest, Element, Parsed, ReadElement, Refusal, Subtype, by_the_rules};

/// The server counts days or microseconds from the start of 2000.
const EPOCH: i128 = 10_957 * DAY;
const MICROSECOND: i128 = 1000;
/// Its first date is 24 November 4714 BC, and its times stop as the year 294277 begins.
const FIRST: i128 = EPOCH - 2_451_545 * DAY;
const END_OF_TIMES: i128 = EPOCH + 106_751_983 * DAY;
/// From `EPOCH` to the start of the year 10000.
const DAYS_TO_10000: i64 = 2_921_940;

/// To the server, the common end date 9999-12-31 differs from an unbounded end.
const AFTER_9999: Option<AfterGreatest> =
    Some(AfterGreatest { text: "10000-01-01", stored: DAYS_TO_10000 });

/// The nanoseconds in one of the units that the server counts for this type.
fn unit<T: OnTimeline>() -> i128 {
    if T::KIND == TimeKind::Date { DAY } else { MICROSECOND }
}

/// The position of a value that the server would neither refuse nor round.
fn accepted<T: OnTimeline + Debug>(value: &T) -> Result<i128, Refusal> {
    let refusal = match value.position() {
        _ if value.is_leap_second() => Refusal::LeapSecond,
        position if position % MICROSECOND != 0 => Refusal::TooFine,
        ..FIRST => Refusal::TooEarly,
        END_OF_TIMES.. if T::KIND != TimeKind::Date => Refusal::TooLate,
        position => return Ok(position),
    };
    Err(refusal(format!("{value:?}")))
}

/// Writes the date, the time if there is one, and the era if it is BC. Text with a space is quoted.
fn print<T: OnTimeline + Debug>(value: &T) -> Result<String, Refusal> {
    let position = accepted(value)?;
    let (cycles, shown) = Cycles::split_position(position);
    let year = i128::from(shown.year()) + cycles.years();
    let (year, era) = if year > 0 { (year, "") } else { (1 - year, " BC") };
    let time = match T::KIND {
        TimeKind::Date => String::new(),
        TimeKind::Instant => format!(" {}+00", shown.time()),
        TimeKind::Time | TimeKind::DateTime => format!(" {}", shown.time()),
    };
    let text = format!("{year:04}-{:02}-{:02}{time}{era}", shown.month(), shown.day());
    Ok(if text.contains(' ') { format!("\"{text}\"") } else { text })
}

/// The position that the server's text stands for.
fn position_of(text: &str, kind: TimeKind) -> Parsed<i128> {
    fn start<J: OnTimeline>(iso: &str) -> Parsed<i128> {
        // The server takes a bare date for its midnight.
        Ok(by_the_rules::<J>(iso)?.first().ok_or(Misread::OutOfRange)?.position())
    }

    let (text, bc) = text.strip_suffix(" BC").map_or((text, false), |text| (text, true));
    let (year, rest) = text
        .split_once('-')
        .filter(|(year, _)| year.len() >= 4 && year.bytes().all(|byte| byte.is_ascii_digit()))
        .ok_or("expected a date in the ISO style, such as 2024-01-31")?;
    let year = match year.parse::<i32>().map_err(|_| Misread::OutOfRange)? {
        0 => return Err("there is no year 0000".into()),
        year if bc => 1 - year,
        year => year,
    };
    if rest.len() > 64 {
        return Err("this is too long to be a date or time".into());
    }
    let (cycles, year) = Cycles::split_year(year.into());
    let iso = format!("{year:04}-{rest}");
    let stand_in = match kind {
        TimeKind::Date => start::<Date>(&iso)?,
        TimeKind::Instant => start::<Timestamp>(&iso)?,
        TimeKind::Time | TimeKind::DateTime => start::<DateTime>(&iso)?,
    };
    Ok(stand_in + cycles.nanos())
}

/// The value at a position, in the zone of `anchor`.
///
/// If the type stops in the year 9999, an end may also be past it, as far as the end of that year.
/// For an instant, that is the end of the year in any zone.
fn end_at<T: OnTimeline>(position: i128, anchor: &T) -> Parsed<Written<T>> {
    const WESTMOST_OFFSET: i128 = 16 * 3600 * SECOND;

    let slack = if T::KIND == TimeKind::Instant { WESTMOST_OFFSET } else { 0 };
    let is_near = (0..=EPOCH + i128::from(DAYS_TO_10000) * DAY + slack).contains(&position);
    // A far offset takes an `OffsetDateTime` further still, and what it wrote must open.
    let past =
        (is_near || anchor.at_position(position).is_some()).then_some(Written::Past(position));
    Ok(anchor.read_at(position).map(Written::Value).or(past).ok_or(Misread::OutOfRange)?)
}

macro_rules! writable {
    ($($time:ty $(where $zone:ident)?: $subtype:ident $(, $after:expr)?;)*) => {$(
        impl$(<$zone: chrono::TimeZone>)? Element for $time {
            const SUBTYPE: Subtype = Subtype::$subtype;
            $(const AFTER_GREATEST: Option<AfterGreatest> = $after;)?

            fn print(&self) -> Result<String, Refusal> {
                print(self)
            }

            fn to_stored(&self) -> Result<Option<i64>, Refusal> {
                Ok(((accepted(self)? - EPOCH) / unit::<Self>()).try_into().ok())
            }
        }
    )*};
}

/// `$anchor` is any value of the type, and in UTC if the type has a zone. Ends are read in its zone.
macro_rules! readable {
    ($($time:ty: $anchor:expr;)*) => {$(
        impl ReadElement for $time {
            fn parse(text: &str) -> Parsed<Written<Self>> {
                end_at(position_of(text, Self::KIND)?, &$anchor)
            }

            fn from_stored(count: i64) -> Parsed<Written<Self>> {
                end_at(EPOCH + i128::from(count) * unit::<Self>(), &$anchor)
            }
        }
    )*};
}

writable! {
    Date: Date, AFTER_9999;
    DateTime: Timestamp;
    Timestamp: Timestamptz;
    ZonedDateTime: Timestamptz;
}

readable! {
    Date: Self::ZERO;
    DateTime: Self::ZERO;
    Timestamp: Self::UNIX_EPOCH;
    ZonedDateTime: Self::new(Timestamp::UNIX_EPOCH, TimeZone::UTC);
}

#[cfg(feature = "chrono-0_4")]
writable! {
    chrono::NaiveDate: Date;
    chrono::NaiveDateTime: Timestamp;
    chrono::DateTime<Tz> where Tz: Timestamptz;
}

#[cfg(feature = "chrono-0_4")]
readable! {
    chrono::NaiveDate: Self::MIN;
    chrono::NaiveDateTime: Self::MIN;
    chrono::DateTime<chrono::Utc>: Self::UNIX_EPOCH;
    chrono::DateTime<chrono::FixedOffset>: chrono::DateTime::UNIX_EPOCH.fixed_offset();
}

// With its feature `large-dates`, `time` goes on past the year 9999.
#[cfg(feature = "time-0_3")]
writable! {
    time::Date: Date, if Self::MAX.year() == 9999 { AFTER_9999 } else { None };
    time::PrimitiveDateTime: Timestamp;
    time::OffsetDateTime: Timestamptz;
    time::UtcDateTime: Timestamptz;
}

#[cfg(feature = "time-0_3")]
readable! {
    time::Date: Self::MIN;
    time::PrimitiveDateTime: Self::MIN;
    time::OffsetDateTime: Self::UNIX_EPOCH;
    time::UtcDateTime: Self::UNIX_EPOCH;
}
