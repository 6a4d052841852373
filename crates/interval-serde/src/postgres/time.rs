//! Dates and times as PostgreSQL spells them. They are respelt as ISO 8601 for `jiff` to read.

use std::ops::Bound;

use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, date},
    tz::{Offset, TimeZone},
};

use super::{
    cause::Cause,
    element::{Element, Parsed},
};
use crate::civil::{self, AFTER_LAST_DATE, CYCLE_YEARS};

/// 24 November 4714 BC.
const FIRST_DATE: Date = date(-4713, 11, 24);

/// The text with a signed year in place of `BC`, moved back by `years`.
fn iso(text: &str, years: i16) -> Parsed<String> {
    let (text, bc) = text.strip_suffix(" BC").map_or((text, false), |text| (text, true));
    let (year, rest) = text
        .split_once('-')
        .filter(|(year, _)| year.len() >= 4 && year.bytes().all(|byte| byte.is_ascii_digit()))
        .ok_or("expected a date in the ISO style, such as 2024-01-31")?;
    let year = match year.parse::<i32>()? {
        0 => return Err("there is no year 0000".into()),
        year if bc => 1 - year,
        year => year,
    };
    if rest.len() > 64 {
        return Err("this is too long to be a date or time".into());
    }
    Ok(format!("{:+07}-{rest}", i64::from(year) - i64::from(years)))
}

/// Writes the date, then `rest`, then the era if it is BC. Text with a space goes in quotes.
fn dated(date: Date, rest: &str) -> Result<String, Cause> {
    if date < FIRST_DATE {
        return Err(Cause::TooEarly(date));
    }
    let (year, era) = if date.year() > 0 { (date.year(), "") } else { (1 - date.year(), " BC") };
    let text = format!("{year:04}-{:02}-{:02}{rest}{era}", date.month(), date.day());
    Ok(if text.contains(' ') { format!("\"{text}\"") } else { text })
}

fn timed(datetime: DateTime, offset: &str) -> Result<String, Cause> {
    if datetime.nanosecond() != 0 {
        return Err(Cause::TooFine(datetime));
    }
    dated(datetime.date(), &format!(" {}{offset}", datetime.time()))
}

impl Element for Date {
    /// To the server, the common end date 9999-12-31 differs from an unbounded end.
    const AFTER_GREATEST: &'static str = "10000-01-01";

    fn print(&self) -> Result<String, Cause> {
        dated(*self, "")
    }

    fn parse(text: &str) -> Parsed<Self> {
        Ok(civil::read_date(&iso(text, 0)?)?)
    }

    fn past_the_end(text: &str, included: bool) -> Option<Bound<Self>> {
        (text == Self::AFTER_GREATEST && !included).then_some(Bound::Included(Self::MAX))
    }
}

impl Element for DateTime {
    fn print(&self) -> Result<String, Cause> {
        timed(*self, "")
    }

    fn parse(text: &str) -> Parsed<Self> {
        Ok(civil::read_datetime(&iso(text, 0)?)?)
    }
}

impl Element for Timestamp {
    fn print(&self) -> Result<String, Cause> {
        timed(Offset::UTC.to_datetime(*self), "+00")
    }

    fn parse(text: &str) -> Parsed<Self> {
        let (local, offset) = civil::read_instant(&iso(text, 0)?)?;
        Ok(offset.to_timestamp(local)?)
    }

    /// The last `Timestamp` is on 9999-12-30, so the common end date is past it. That day, in any
    /// zone, reads as unbounded, which is the same set.
    fn past_the_end(text: &str, _included: bool) -> Option<Bound<Self>> {
        const WESTMOST_OFFSET: SignedDuration = SignedDuration::from_hours(16);

        let (local, offset) = civil::read_instant(&iso(text, CYCLE_YEARS).ok()?).ok()?;
        let utc = Offset::UTC.to_datetime(offset.to_timestamp(local).ok()?);
        let last = Offset::UTC.to_datetime(Self::MAX) - civil::cycle();
        let end_of_day = DateTime::from(AFTER_LAST_DATE) + WESTMOST_OFFSET;
        (last < utc && utc <= end_of_day).then_some(Bound::Unbounded)
    }
}

impl Element for ZonedDateTime {
    fn print(&self) -> Result<String, Cause> {
        self.timestamp().print()
    }

    fn parse(text: &str) -> Parsed<Self> {
        Timestamp::parse(text).map(in_utc)
    }

    fn past_the_end(text: &str, included: bool) -> Option<Bound<Self>> {
        Some(Timestamp::past_the_end(text, included)?.map(in_utc))
    }
}

fn in_utc(instant: Timestamp) -> ZonedDateTime {
    ZonedDateTime::new(instant, TimeZone::UTC)
}
