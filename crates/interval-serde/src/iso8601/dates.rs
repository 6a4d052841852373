//! The dates of ISO 8601 that `jiff` does not read: weeks, ordinal days, months and years.

use std::borrow::Cow;

use interval_core::__private::{Misread, Written};
use jiff::{
    Span, ToSpan,
    civil::{Date, ISOWeekDate, Weekday},
};

/// The text, with a week date or an ordinal date at its start respelt as a calendar date.
pub(super) fn respelt(text: &str) -> Result<Cow<'_, str>, Misread> {
    let (date, rest) = text.split_at(text.find(['T', 't', ' ', '[']).unwrap_or(text.len()));
    Ok(match days(date).transpose()? {
        Some(Days { first, span: None }) => format!("{first}{rest}").into(),
        _ => text.into(),
    })
}

/// All the days of a year, a month or a week, if the text names one.
pub(super) fn period(text: &str) -> Result<Option<Written<Date>>, Misread> {
    Ok(match days(text).transpose()? {
        Some(Days { first, span: Some(span) }) => {
            Some(Written::Period { first, next: first.checked_add(span).ok() })
        }
        _ => None,
    })
}

/// The days that a text names.
struct Days {
    first: Date,
    /// How long they last, if that is more than one day.
    span: Option<Span>,
}

/// Reads `date`, if it has the shape of one of this module's dates.
fn days(date: &str) -> Option<Result<Days, Misread>> {
    let (year, rest) = date.split_at_checked(4)?;
    let shape = String::from_iter(date.chars().map(|c| if c.is_ascii_digit() { '0' } else { c }));
    let year = year.parse().ok()?;
    let digits = rest.replace(['-', 'W'], "");
    let in_week = |weekday| {
        let week = digits[..2].parse().ok()?;
        Some(
            ISOWeekDate::new(year, week, Weekday::from_monday_one_offset(weekday).ok()?)
                .ok()?
                .date(),
        )
    };
    let in_month = |month| Date::new(year, month, 1).ok();
    let (first, span, what) = match &*shape {
        "0000" => (in_month(1), Some(1.year()), "year"),
        "0000-00" => (in_month(digits.parse().ok()?), Some(1.month()), "month"),
        "0000-W00" | "0000W00" => (in_week(1), Some(1.week()), "week"),
        "0000-W00-0" | "0000W000" => (in_week(digits[2..].parse().ok()?), None, "week or weekday"),
        "0000-000" | "0000000" => {
            (in_month(1)?.with().day_of_year(digits.parse().ok()?).build().ok(), None, "day")
        }
        _ => return None,
    };
    Some(first.map(|first| Days { first, span }).ok_or(Misread::NoSuch(what)))
}
