//! From the texts of two ends to their interval, which with `--zone` is one of times in that zone.

use anyhow::{Result, bail};
use interval_core::{__private::parse_ends, Interval};
use jiff::{Timestamp, ZonedDateTime, civil::DateTime, tz::TimeZone};

use crate::{
    args::ValueKind,
    messages::{SERIAL_DATES, quoted},
    value::Endpoint,
};

/// Which end is at fault, 0 or 1, and why.
pub type BadEnd = (usize, String);

/// The kind of the ends in a zone, given how they are written.
pub fn kind(written: ValueKind) -> Result<ValueKind> {
    match written {
        ValueKind::Datetime | ValueKind::Timestamp | ValueKind::Zoned => Ok(ValueKind::Zoned),
        ValueKind::Date => bail!(
            "`--zone` is for dates with times, but each end is a date: leave it out, or give `--domain datetime` to read a date as its whole day"
        ),
        ValueKind::Int | ValueKind::Float => {
            bail!("`--zone` is for dates with times, but each end is {written}{SERIAL_DATES}")
        }
        _ => bail!("`--zone` is for dates with times, but each end is {written}"),
    }
}

/// Reads a start and an end, each of which is `included` or not.
pub fn between<T: Endpoint>(
    ends: [&str; 2],
    included: [bool; 2],
    zone: Option<&TimeZone>,
) -> Result<Interval<T>, BadEnd> {
    match zone {
        Some(zone) => Ok(T::from_zoned(in_zone(ends, included, zone)?).unwrap_or_default()),
        None => parse_ends(ends, included),
    }
}

/// Reads one value. A date among times is its first instant. It is `None` for an empty text.
pub fn value<T: Endpoint>(text: &str, zone: Option<&TimeZone>) -> Result<Option<T>, BadEnd> {
    // A time that the clocks skip is no point, but an interval can begin at it.
    let end = if zone.is_some() { "" } else { text };
    Ok(between::<T>([text, end], [true; 2], zone)?.lower().cloned())
}

fn in_zone(
    ends: [&str; 2],
    included: [bool; 2],
    zone: &TimeZone,
) -> Result<Interval<ZonedDateTime>, BadEnd> {
    let read = |ends, form| match form {
        Some(TimeForm::Offset) => Ok(parse_ends::<Timestamp>(ends, included)?
            .map(|instant| ZonedDateTime::new(instant, zone.clone()))),
        Some(TimeForm::Zone) => Ok(parse_ends::<ZonedDateTime>(ends, included)?
            .map(|time| time.with_time_zone(zone.clone()))),
        _ => Ok(parse_ends::<DateTime>(ends, included)?.localize(zone)),
    };
    match ends.map(TimeForm::of) {
        [start @ Some(_), end @ Some(_)] if start != end => {
            let (from, until) = (read([ends[0], ""], start)?, read(["", ends[1]], end)?);
            if from.lower().zip(until.upper()).is_some_and(|(start, end)| start > end) {
                let [start, end] = ends.map(quoted);
                return Err((
                    0,
                    format!(
                        "the ends are reversed: {start} is above {end}, expected the lower end first"
                    ),
                ));
            }
            Ok(from.intersection(&until))
        }
        [start, end] => read(ends, start.or(end)),
    }
}

/// What a time says of where it is.
#[derive(Clone, Copy, PartialEq)]
enum TimeForm {
    /// Nothing, so it is what the clocks of `--zone` show.
    Clock,
    Offset,
    Zone,
}

impl TimeForm {
    fn of(end: &str) -> Option<Self> {
        Some(match ValueKind::of(end)? {
            // Beside a zone's name, an offset may have been rounded to the minute.
            _ if end.ends_with(']') => Self::Zone,
            ValueKind::Timestamp => Self::Offset,
            _ => Self::Clock,
        })
    }
}
