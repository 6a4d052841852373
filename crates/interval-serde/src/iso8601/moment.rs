//! The types that can end an ISO 8601 interval, and counting a duration from one.

use std::fmt::Display;

use interval_core::{
    __private::{Cycles, DAY, Misread, OnTimeline, Written, position_after},
    Domain,
};
use jiff::{
    Span, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    fmt::temporal::Pieces,
    tz::Offset,
};

use super::dates;

/// A date or time that can be an end in ISO 8601.
///
/// Several methods also take the `text` that the value was read from. That has what the value has
/// lost: the offset of a `Timestamp`, or a time that the clocks of a zone skip.
#[diagnostic::on_unimplemented(
    message = "ISO 8601 has no interval of `{Self}`",
    note = "use `Date`, `DateTime`, `Time`, `Timestamp` or `ZonedDateTime` from `jiff` 1"
)]
pub trait Moment: Domain + Display {
    fn read(text: &str) -> Result<Written<Self>, Misread> {
        by_the_rules(text)
    }

    /// The date and time on the clock.
    fn local(&self, text: &str) -> DateTime;

    /// What lies `span` later, which may be negative.
    fn shifted(&self, text: &str, span: Span) -> Option<Self>;

    /// What lies `span` before an end that is past the type's last value.
    ///
    /// It reads the same text in an earlier year, which the type has, counts back from there, and
    /// adds the years again. `begin_at` picks the value to count from, if that end is a whole day.
    fn before_past(
        text: &str,
        span: Span,
        begin_at: fn(Written<Self>) -> Option<Self>,
    ) -> Option<Self> {
        let (cycles, stand_in) = Cycles::split_year(9999);
        let earlier = text.replacen("9999", &stand_in.to_string(), 1);
        let start = begin_at(Self::read(&earlier).ok()?)?.shifted(&earlier, -span)?;
        start.shifted(&start.to_string(), Span::new().years(cycles.years() as i64))
    }

    /// The end of what lasts `span` from here. It may be as late as the year 9999 goes.
    fn end_after(&self, text: &str, span: Span) -> Option<Written<Self>> {
        self.shifted(text, span).map(Written::Value).or_else(|| {
            let end_of_9999 = DateTime::MAX.position() + 1;
            (position_after(self.local(text), &span) <= end_of_9999).then_some(Written::Past(0))
        })
    }
}

fn by_the_rules<T: Domain>(text: &str) -> Result<Written<T>, Misread> {
    T::SPELLING
        .ok_or(Misread::Expected("a date or time"))
        .and_then(|spelling| spelling.read(&dates::respelt(text)?))
}

impl Moment for Date {
    fn read(text: &str) -> Result<Written<Self>, Misread> {
        match dates::period(text)?.map_or_else(|| by_the_rules(text), Ok)? {
            Written::Value(first) => Ok(Written::Period { first, next: first.tomorrow().ok() }),
            period => Ok(period),
        }
    }

    fn local(&self, _: &str) -> DateTime {
        (*self).into()
    }

    fn shifted(&self, _: &str, span: Span) -> Option<Self> {
        self.checked_add(span).ok()
    }
}

impl Moment for DateTime {
    fn local(&self, _: &str) -> DateTime {
        *self
    }

    fn shifted(&self, _: &str, span: Span) -> Option<Self> {
        self.checked_add(span).ok()
    }
}

/// A time of day is taken to be on 9999-12-31. The rule for the end of that year then lets a duration
/// reach 24:00, and no further.
impl Moment for Time {
    fn read(text: &str) -> Result<Written<Self>, Misread> {
        Self::SPELLING.ok_or(Misread::Expected("a time")).and_then(|spelling| spelling.read(text))
    }

    fn local(&self, _: &str) -> DateTime {
        Date::MAX.to_datetime(*self)
    }

    fn shifted(&self, _: &str, span: Span) -> Option<Self> {
        self.checked_add(span).ok()
    }

    fn before_past(_: &str, span: Span, _: fn(Written<Self>) -> Option<Self>) -> Option<Self> {
        let midnight = DateTime::ZERO;
        let back = midnight.position() - position_after(midnight, &-span);
        Self::MIN.at_position(DAY - back)
    }
}

impl Moment for Timestamp {
    fn local(&self, text: &str) -> DateTime {
        offset_in(text).to_datetime(*self)
    }

    fn shifted(&self, text: &str, span: Span) -> Option<Self> {
        offset_in(text).to_timestamp(self.local(text).checked_add(span).ok()?).ok()
    }
}

/// The offset that follows the time in `text`, whatever the spelling of that time and its date.
fn offset_in(text: &str) -> Offset {
    let clock = text.split_once(['T', 't', ' ']).map_or("", |(_, clock)| clock);
    let probe =
        format!("2000-01-01T00{}", clock.trim_start_matches(|c| "0123456789:.,".contains(c)));
    Pieces::parse(&probe).ok().and_then(|pieces| pieces.to_numeric_offset()).unwrap_or(Offset::UTC)
}

impl Moment for ZonedDateTime {
    /// Goes by the text, since the value shows a later time if the clocks skip the one that was written.
    fn local(&self, text: &str) -> DateTime {
        let written = text.split_once('[').and_then(|(civil, _)| DateTime::read(civil).ok());
        written.and_then(|civil| civil.first().copied()).unwrap_or_else(|| self.datetime())
    }

    fn shifted(&self, text: &str, span: Span) -> Option<Self> {
        let days = Span::new().years(span.get_years()).months(span.get_months());
        let days = days.weeks(span.get_weeks()).days(span.get_days());
        if days.is_zero() {
            return self.checked_add(span).ok();
        }
        let zone = self.time_zone();
        let moved = Self::new(
            zone.to_timestamp(self.local(text).checked_add(days).ok()?).ok()?,
            zone.clone(),
        );
        moved.checked_add(span.years(0).months(0).weeks(0).days(0)).ok()
    }
}
