//! The types that can end an ISO 8601 interval.

use std::{fmt::Display, ops::Bound};

use interval_core::Domain;
use jiff::{
    Span, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

use super::cause::Cause;
use crate::civil::{self, AFTER_LAST_DATE, Unreadable};

#[diagnostic::on_unimplemented(
    message = "ISO 8601 has no interval of `{Self}`",
    note = "use `Date`, `DateTime`, `Time`, `Timestamp` or `ZonedDateTime` from `jiff` 1"
)]
pub trait Moment: Domain + Display {
    fn parse(text: &str) -> Result<Self, Unreadable>;

    /// What lies `span` after `text`, which may be negative.
    fn shifted(text: &str, span: Span) -> Result<Self, Unreadable>;

    /// The upper bound of the interval that lasts `span` from `start`.
    fn end_after(start: &str, span: Span) -> Result<Bound<Self>, Unreadable> {
        Self::shifted(start, span).map(Bound::Excluded)
    }

    /// The start of the interval that lasts `span` up to `end`.
    fn start_before(end: &str, span: Span) -> Result<Self, Unreadable> {
        Self::shifted(end, -span)
    }

    fn print(&self) -> Result<String, Cause> {
        Ok(self.to_string())
    }
}

impl Moment for Date {
    fn parse(text: &str) -> Result<Self, Unreadable> {
        civil::read_date(text)
    }

    fn shifted(text: &str, span: Span) -> Result<Self, Unreadable> {
        Ok(Self::parse(text)?.checked_add(span)?)
    }

    fn end_after(start: &str, span: Span) -> Result<Bound<Self>, Unreadable> {
        let a_cycle_earlier = Self::shifted(start, -civil::cycle()).ok();
        if a_cycle_earlier.and_then(|start| start.checked_add(span).ok()) == Some(AFTER_LAST_DATE) {
            return Ok(Bound::Included(Self::MAX));
        }
        Self::shifted(start, span).map(Bound::Excluded)
    }

    /// The last day is included, so the duration counts back from the day after it.
    fn start_before(end: &str, span: Span) -> Result<Self, Unreadable> {
        Ok(match Self::parse(end)?.tomorrow() {
            Ok(after) => after.checked_sub(span)?,
            Err(_) => AFTER_LAST_DATE.checked_sub(span)?.checked_add(civil::cycle())?,
        })
    }
}

impl Moment for DateTime {
    fn parse(text: &str) -> Result<Self, Unreadable> {
        civil::read_datetime(text)
    }

    fn shifted(text: &str, span: Span) -> Result<Self, Unreadable> {
        Ok(Self::parse(text)?.checked_add(span)?)
    }
}

impl Moment for Time {
    fn parse(text: &str) -> Result<Self, Unreadable> {
        civil::read_time(text)
    }

    fn shifted(text: &str, span: Span) -> Result<Self, Unreadable> {
        Ok(Self::parse(text)?.checked_add(span)?)
    }
}

impl Moment for Timestamp {
    fn parse(text: &str) -> Result<Self, Unreadable> {
        let (local, offset) = civil::read_instant(text)?;
        Ok(offset.to_timestamp(local)?)
    }

    fn shifted(text: &str, span: Span) -> Result<Self, Unreadable> {
        let (local, offset) = civil::read_instant(text)?;
        Ok(offset.to_timestamp(local.checked_add(span)?)?)
    }
}

impl Moment for ZonedDateTime {
    fn parse(text: &str) -> Result<Self, Unreadable> {
        Ok(text.parse()?)
    }

    fn shifted(text: &str, span: Span) -> Result<Self, Unreadable> {
        Ok(Self::parse(text)?.checked_add(span)?)
    }

    /// The text rounds an offset to minutes, which loses the instant in a zone that has no name.
    fn print(&self) -> Result<String, Cause> {
        let text = self.to_string();
        match Self::parse(&text) {
            Ok(read) if read == *self => Ok(text),
            _ => Err(Cause::Inexact(text.as_str().into())),
        }
    }
}
