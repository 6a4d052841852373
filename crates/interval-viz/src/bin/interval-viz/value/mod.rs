//! What the command needs to know of each kind of value.

mod calendar;
mod elapsed;
pub mod kind;
mod length;

use std::{
    fmt::{self, Debug, Display},
    net::{Ipv4Addr, Ipv6Addr},
    str::FromStr,
};

use interval_core::{__private::OnTimeline, Amount, Discrete, Domain, Interval};
use jiff::{
    Span, SpanRelativeTo, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

use self::calendar::Periods;
pub use self::{calendar::Per, elapsed::Elapsed, length::ExactLength};
use crate::messages::{SERIAL_DATES, quoted};

pub trait Endpoint: Domain + Display + FromStr<Err: Display> + 'static {
    /// What a gap or a duration is.
    type Amount: Amount<Self> + Copy + Debug;

    /// Reads an amount that is not negative, or says why it cannot.
    fn amount(text: &str) -> Result<Self::Amount, String>;

    /// How far it is from here up to another value. For times it may also be negative.
    fn length_to(&self, to: &Self) -> ExactLength;

    /// The end of a row that starts here and lasts an `amount`. `_written` is the text of the start.
    /// It is `None` if that is past the last value.
    fn after(&self, amount: Self::Amount, _written: &str) -> Option<Self> {
        amount.move_value(self, 1)
    }

    /// Only `i64` gives a value. It lets generic code take the quick way for rows of plain integers.
    fn from_plain(_: i64) -> Option<Self> {
        None
    }

    /// The reverse of [`from_plain`](Self::from_plain), for the quick way of writing BED.
    fn to_plain(&self) -> Option<i64> {
        None
    }

    /// Only `ZonedDateTime` gives the interval back. With `--zone`, generic code has that type.
    fn from_zoned(_: Interval<ZonedDateTime>) -> Option<Interval<Self>> {
        None
    }

    /// Cuts an interval that has both its ends, if this type lies on a calendar.
    fn periods(_: &Interval<Self>, _: Per) -> Option<Periods<Self>> {
        None
    }

    /// Writes the value so that it reads back as the same kind.
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }

    /// Only the time of day has one. A table writes its unbounded ends as `00:00:00` and `24:00:00`.
    fn midnight() -> Option<Self> {
        None
    }
}

/// Displays as [`Endpoint::write`] writes.
#[derive(Clone, PartialEq, PartialOrd)]
pub struct Spelt<T>(pub T);

impl<T: Endpoint> Display for Spelt<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f)
    }
}

impl Endpoint for i64 {
    type Amount = i128;

    fn amount(text: &str) -> Result<i128, String> {
        count(text).ok_or_else(|| not_a_number(text, "a whole number"))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::count(self.steps_to(to))
    }

    fn from_plain(plain: i64) -> Option<Self> {
        Some(plain)
    }

    fn to_plain(&self) -> Option<i64> {
        Some(*self)
    }
}

impl Endpoint for i128 {
    type Amount = i128;

    fn amount(text: &str) -> Result<i128, String> {
        count(text).ok_or_else(|| not_a_number(text, "a whole number"))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::count(self.steps_to(to))
    }
}

impl Endpoint for Ipv4Addr {
    type Amount = i128;

    fn amount(text: &str) -> Result<i128, String> {
        count(text).ok_or_else(|| not_an_amount(text, "a whole number of addresses"))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::count(self.steps_to(to))
    }
}

impl Endpoint for Ipv6Addr {
    type Amount = i128;

    fn amount(text: &str) -> Result<i128, String> {
        count(text).ok_or_else(|| not_an_amount(text, "a whole number of addresses"))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::count(self.steps_to(to))
    }
}

impl Endpoint for Date {
    type Amount = i128;

    fn amount(text: &str) -> Result<i128, String> {
        const DAYS: &str = "a whole number of days; for hours, write each with its unit, as in `8h`, \
            and give `--start` a column of times too, or `--domain datetime` to count from midnight";

        count(text).ok_or_else(|| not_an_amount(text, DAYS))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::count(self.steps_to(to))
    }

    fn periods(interval: &Interval<Self>, per: Per) -> Option<Periods<Self>> {
        Some(calendar::periods(interval, per, |date| *date))
    }
}

impl Endpoint for Time {
    type Amount = Span;

    fn amount(text: &str) -> Result<Span, String> {
        span(text)
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::Nanoseconds(to.position() - self.position())
    }

    fn midnight() -> Option<Self> {
        Some(Self::MIN)
    }
}

impl Endpoint for DateTime {
    type Amount = Span;

    fn amount(text: &str) -> Result<Span, String> {
        span(text)
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::Nanoseconds(to.position() - self.position())
    }

    fn periods(interval: &Interval<Self>, per: Per) -> Option<Periods<Self>> {
        Some(calendar::periods(interval, per, |time| time.date()))
    }
}

impl Endpoint for Timestamp {
    type Amount = Span;

    fn amount(text: &str) -> Result<Span, String> {
        span(text)
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::Nanoseconds(to.position() - self.position())
    }

    /// Days and months are counted at the offset that the start was written with.
    fn after(&self, amount: Span, written: &str) -> Option<Self> {
        if calendar::has_dates(amount)
            && let Some(offset) = calendar::written_offset(written)
        {
            return Some(amount.move_value(&ZonedDateTime::new(*self, offset), 1)?.timestamp());
        }
        amount.move_value(self, 1)
    }
}

impl Endpoint for ZonedDateTime {
    type Amount = Span;

    fn amount(text: &str) -> Result<Span, String> {
        span(text)
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::Nanoseconds(to.position() - self.position())
    }

    /// Days and months are counted in the zone that the start was written with. `--zone` changes only
    /// how the row is shown.
    fn after(&self, amount: Span, written: &str) -> Option<Self> {
        let as_written =
            || calendar::written_zone(written).or_else(|| calendar::written_offset(written));
        let zone = calendar::has_dates(amount).then(as_written).flatten();
        let start = zone.map_or_else(|| self.clone(), |zone| self.with_time_zone(zone));
        Some(amount.move_value(&start, 1)?.with_time_zone(self.time_zone().clone()))
    }

    fn from_zoned(interval: Interval<Self>) -> Option<Interval<Self>> {
        Some(interval)
    }

    fn periods(interval: &Interval<Self>, per: Per) -> Option<Periods<Self>> {
        Some(calendar::periods(interval, per, calendar::day_of_zoned))
    }
}

impl Endpoint for Elapsed {
    type Amount = Self;

    fn amount(text: &str) -> Result<Self, String> {
        let duration = span(text)?.to_duration(SpanRelativeTo::days_are_24_hours());
        duration
            .map(|duration| Self(duration.as_nanos()))
            .map_err(|_| not_an_amount(text, "no months or years"))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::Nanoseconds(to.0 - self.0)
    }
}

impl Endpoint for f64 {
    type Amount = Self;

    fn amount(text: &str) -> Result<Self, String> {
        let amount = text.parse().ok().filter(|float: &Self| float.is_finite() && *float >= 0.0);
        amount.ok_or_else(|| not_a_number(text, "a number"))
    }

    fn length_to(&self, to: &Self) -> ExactLength {
        ExactLength::Float(length::decimal_sum(*to, -self))
    }

    fn after(&self, amount: Self, _: &str) -> Option<Self> {
        Some(length::decimal_sum(*self, amount)).filter(|end| end.is_finite())
    }

    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        length::write_float(*self, f)
    }
}

fn count(text: &str) -> Option<i128> {
    text.parse().ok().filter(|count| *count >= 0)
}

fn span(text: &str) -> Result<Span, String> {
    let span = text.parse().ok().filter(|span: &Span| !span.is_negative());
    span.ok_or_else(|| {
        not_an_amount(text, "a time with its unit, such as `1:30:00`, `90m` or `PT90M`")
    })
}

fn not_an_amount(text: &str, expected: &str) -> String {
    let sign = if text.starts_with(['-', '−']) { ", which is negative" } else { "" };
    format!("found the amount {}{sign}, expected {expected}", quoted(text))
}

/// A time among numbers suggests that a spreadsheet has saved the dates as serial numbers.
fn not_a_number(text: &str, expected: &str) -> String {
    not_an_amount(text, expected) + if text.parse::<Span>().is_ok() { SERIAL_DATES } else { "" }
}
