//! From the texts of two ends to their interval, which with `--zone` is one of times in that zone.

use anyhow::{Result, bail};
use interval_core::{__private::parse_ends, Interval};
use jiff::{Timestamp, ZonedDateTime, civil::DateTime, tz::TimeZone};

use crate::{
    messages::{SERIAL_DATES, quoted},
    value::{Endpoint, kind::ValueKind},
};

/// Why two ends make no interval.
pub struct BadEnd {
    /// 0 if the start is at fault, and 1 if the end is.
    pub side: usize,
    pub cause: String,
}

fn parse<T: Endpoint>(ends: [&str; 2], included: [bool; 2]) -> Result<Interval<T>, BadEnd> {
    parse_ends(ends, included).map_err(|(side, cause)| BadEnd { side, cause })
}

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
        None => parse(ends, included),
    }
}

/// Reads one value. A date among times is its first instant. It is `None` for an empty text.
pub fn value<T: Endpoint>(text: &str, zone: Option<&TimeZone>) -> Result<Option<T>, BadEnd> {
    // In a zone, `[02:30, 02:30]` is empty if the clocks skip that time. `[02:30, ∞)` still has a start.
    let end = if zone.is_some() { "" } else { text };
    Ok(between::<T>([text, end], [true; 2], zone)?.lower().cloned())
}

fn in_zone(
    ends: [&str; 2],
    included: [bool; 2],
    zone: &TimeZone,
) -> Result<Interval<ZonedDateTime>, BadEnd> {
    let read =
        |ends, form| match form {
            Some(TimeForm::Offset) => Ok(parse::<Timestamp>(ends, included)?
                .map(|instant| ZonedDateTime::new(instant, zone.clone()))),
            Some(TimeForm::Zone) => Ok(parse::<ZonedDateTime>(ends, included)?
                .map(|time| time.with_time_zone(zone.clone()))),
            _ => Ok(parse::<DateTime>(ends, included)?.localize(zone)),
        };
    match ends.map(TimeForm::of) {
        [start @ Some(_), end @ Some(_)] if start != end => {
            let (from, until) = (read([ends[0], ""], start)?, read(["", ends[1]], end)?);
            if from.lower().zip(until.upper()).is_some_and(|(start, end)| start > end) {
                let [start, end] = ends.map(quoted);
                let cause = format!(
                    "the ends are reversed: {start} is above {end}, expected the lower end first"
                );
                return Err(BadEnd { side: 0, cause });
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
            // A time with both an offset and a zone goes by the zone, since the offset may have been rounded.
            _ if end.ends_with(']') => Self::Zone,
            ValueKind::Timestamp => Self::Offset,
            _ => Self::Clock,
        })
    }
}
