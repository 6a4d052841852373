//! Dates and times as PostgreSQL has them. Text and binary both come down to a time since 2000.

use interval_core::spelling::{Misread, Written};
use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, date},
    tz::{Offset, TimeZone},
};

use super::{
    element::{Element, Parsed, Subtype, by_the_rules},
    refusal::Refusal,
};
use crate::cycle;

const EPOCH: DateTime = date(2000, 1, 1).at(0, 0, 0, 0);

/// 24 November 4714 BC.
const FIRST_DATE: Date = date(-4713, 11, 24);

/// From `EPOCH` to the start of the year 10000.
const DAYS_TO_END: i64 = 2_921_940;

fn days(count: i64) -> SignedDuration {
    SignedDuration::from_secs(count.saturating_mul(86_400))
}

/// The time from `EPOCH` to `text`, a `T` that `local` puts on the calendar.
fn since_epoch<T: Element>(text: &str, local: fn(T) -> DateTime) -> Parsed<SignedDuration> {
    let (text, bc) = text.strip_suffix(" BC").map_or((text, false), |text| (text, true));
    let (year, rest) = text
        .split_once('-')
        .filter(|(year, _)| year.len() >= 4 && year.bytes().all(|byte| byte.is_ascii_digit()))
        .ok_or("expected a date in the ISO style, such as 2024-01-31")?;
    let year = match year.parse::<i32>() {
        Ok(0) => return Err("there is no year 0000".into()),
        Ok(year @ ..=10_000) => {
            if bc {
                1 - year
            } else {
                year
            }
        }
        _ => return Err(Misread::OutOfRange.into()),
    };
    if rest.len() > 64 {
        return Err("this is too long to be a date or time".into());
    }
    let cycles = i32::from(year >= 9999);
    let iso = format!("{:+07}-{rest}", year - cycles * i32::from(cycle::YEARS));
    // The server takes a bare date for its midnight.
    let moment = by_the_rules::<T>(&iso)?.first().cloned().ok_or(Misread::OutOfRange)?;
    Ok(EPOCH.duration_until(local(moment)) + cycle::DURATION * cycles)
}

/// `value` if the type has it. Otherwise it may be past the type by as much as `slack` into 10000.
fn or_past<T>(
    value: Option<T>,
    since: SignedDuration,
    slack: SignedDuration,
) -> Parsed<Written<T>> {
    let is_near = since.is_positive() && since <= days(DAYS_TO_END) + slack;
    let past = is_near.then_some(Written::Past(since.as_nanos()));
    Ok(value.map(Written::Value).or(past).ok_or(Misread::OutOfRange)?)
}

/// The time from `EPOCH` to a value that the server would neither refuse nor round.
fn accepted(datetime: DateTime) -> Result<SignedDuration, Refusal> {
    if datetime.nanosecond() != 0 {
        Err(Refusal::TooFine(datetime))
    } else if datetime.date() < FIRST_DATE {
        Err(Refusal::TooEarly(datetime.date()))
    } else {
        Ok(EPOCH.duration_until(datetime))
    }
}

/// Writes the date, then `rest`, then the era if it is BC. Text with a space goes in quotes.
fn dated(datetime: DateTime, rest: &str) -> Result<String, Refusal> {
    accepted(datetime)?;
    let date = datetime.date();
    let (year, era) = if date.year() > 0 { (date.year(), "") } else { (1 - date.year(), " BC") };
    let text = format!("{year:04}-{:02}-{:02}{rest}{era}", date.month(), date.day());
    Ok(if text.contains(' ') { format!("\"{text}\"") } else { text })
}

fn microseconds(datetime: DateTime) -> Result<Option<i64>, Refusal> {
    accepted(datetime).map(|since| since.as_micros().try_into().ok())
}

impl Element for Date {
    const SUBTYPE: Subtype = Subtype::Date;

    /// To the server, the common end date 9999-12-31 differs from an unbounded end.
    const AFTER_GREATEST: Option<(&'static str, i64)> = Some(("10000-01-01", DAYS_TO_END));

    fn print(&self) -> Result<String, Refusal> {
        dated((*self).into(), "")
    }

    fn parse(text: &str) -> Parsed<Written<Self>> {
        Self::from_stored(since_epoch::<Self>(text, Into::into)?.as_hours() / 24)
    }

    fn to_stored(&self) -> Result<Option<i64>, Refusal> {
        accepted((*self).into()).map(|since| Some(since.as_hours() / 24))
    }

    fn from_stored(count: i64) -> Parsed<Written<Self>> {
        or_past(EPOCH.date().checked_add(days(count)).ok(), days(count), SignedDuration::ZERO)
    }
}

macro_rules! times {
    ($($time:ty: $subtype:ident, $offset:literal, $spelt_as:ty, $local:expr, $from_since:expr;)*) => {$(
        impl Element for $time {
            const SUBTYPE: Subtype = Subtype::$subtype;

            fn print(&self) -> Result<String, Refusal> {
                let local = $local(self.clone().into());
                dated(local, &format!(" {}{}", local.time(), $offset))
            }

            fn parse(text: &str) -> Parsed<Written<Self>> {
                $from_since(since_epoch::<$spelt_as>(text, $local)?)
            }

            fn to_stored(&self) -> Result<Option<i64>, Refusal> {
                microseconds($local(self.clone().into()))
            }

            fn from_stored(count: i64) -> Parsed<Written<Self>> {
                $from_since(SignedDuration::from_micros(count))
            }
        }
    )*};
}

times! {
    DateTime: Timestamp, "", DateTime, std::convert::identity::<DateTime>, civil;
    Timestamp: Timestamptz, "+00", Timestamp, in_utc, instant;
    ZonedDateTime: Timestamptz, "+00", Timestamp, in_utc, instant;
}

fn in_utc(instant: Timestamp) -> DateTime {
    Offset::UTC.to_datetime(instant)
}

fn civil(since: SignedDuration) -> Parsed<Written<DateTime>> {
    or_past(EPOCH.checked_add(since).ok(), since, SignedDuration::ZERO)
}

/// The last `Timestamp` is on 9999-12-30, so the common end date, in any zone, is past it.
fn instant<T: From<ZonedDateTime>>(since: SignedDuration) -> Parsed<Written<T>> {
    const WESTMOST_OFFSET: SignedDuration = SignedDuration::from_hours(16);

    let instant = EPOCH.checked_add(since).and_then(|utc| Offset::UTC.to_timestamp(utc)).ok();
    or_past(instant.map(|it| ZonedDateTime::new(it, TimeZone::UTC).into()), since, WESTMOST_OFFSET)
}
