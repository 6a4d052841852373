//! Reading dates and times with `jiff`, without letting it drop a part that the type cannot hold.

use std::any::type_name;

use jiff::{
    Span,
    civil::{Date, DateTime, Time, date},
    fmt::temporal::Pieces,
    tz::Offset,
};

/// Why text is not a date or time of the wanted type.
#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error(transparent)]
    Jiff(#[from] jiff::Error),
    #[error("it has {0}, which the type cannot hold")]
    Has(&'static str),
    #[error("it has no offset from UTC, such as `Z` or `+01:00`")]
    NoOffset,
}

/// The calendar repeats after this long. That lets the year 10000, which `jiff` does not have, be
/// worked out as 9600.
pub(crate) const CYCLE_YEARS: i16 = 400;

/// The day after `Date::MAX`, one cycle earlier.
pub(crate) const AFTER_LAST_DATE: Date = date(10_000 - CYCLE_YEARS, 1, 1);

pub(crate) fn cycle() -> Span {
    Span::new().years(CYCLE_YEARS)
}

pub(crate) fn read_date(text: &str) -> Result<Date, Unreadable> {
    let pieces = Pieces::parse(text)?;
    if pieces.time().is_some() {
        return Err(Unreadable::Has("a time of day"));
    }
    read_datetime(text).map(DateTime::date)
}

pub(crate) fn read_datetime(text: &str) -> Result<DateTime, Unreadable> {
    let pieces = Pieces::parse(text)?;
    if pieces.offset().is_some() || pieces.time_zone_annotation().is_some() {
        return Err(Unreadable::Has("an offset or time zone"));
    }
    Ok(text.parse()?)
}

pub(crate) fn read_time(text: &str) -> Result<Time, Unreadable> {
    match text.parse()? {
        _ if Pieces::parse(text).is_ok() => Err(Unreadable::Has("a date")),
        _ if text.contains(['+', '-', '[']) => Err(Unreadable::Has("an offset or time zone")),
        time => Ok(time),
    }
}

/// If `T` is a civil type, a function that says what is wrong with a text for it.
///
/// An end may borrow from its input, so it has no `TypeId`, and is known by its name instead.
pub(crate) fn checker<T>() -> Option<fn(&str) -> Option<Unreadable>> {
    match type_name::<T>() {
        name if name == type_name::<Date>() => Some(|text| read_date(text).err()),
        name if name == type_name::<DateTime>() => Some(|text| read_datetime(text).err()),
        name if name == type_name::<Time>() => Some(|text| read_time(text).err()),
        _ => None,
    }
}

/// Reads an instant as its local time and offset, which need not be in the range of `Timestamp`.
pub(crate) fn read_instant(text: &str) -> Result<(DateTime, Offset), Unreadable> {
    let pieces = Pieces::parse(text)?;
    let (time, offset) =
        pieces.time().zip(pieces.to_numeric_offset()).ok_or(Unreadable::NoOffset)?;
    Ok((pieces.date().to_datetime(time), offset))
}
