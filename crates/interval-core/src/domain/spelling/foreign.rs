//! The dates and times of other crates, which are read and written as the matching type of `jiff`.

use alloc::{
    borrow::Cow,
    format,
    string::{String, ToString},
};

use jiff::{
    Timestamp,
    civil::{Date, DateTime, Time},
};

use super::{Misread, Parser, Spelling, Unwritable, Written, times::pieces};
use crate::domain::{
    cycle::Cycles,
    foreign::Foreign,
    timeline::{DAY, OnTimeline, SECOND, TimeKind},
};

#[expect(private_bounds, reason = "the constant is private too")]
impl<T: Foreign> Spelling<T> {
    pub(crate) const FOREIGN: Self = Self {
        write: Some(write),
        day_before: |end| match T::KIND {
            TimeKind::DateTime if end.position() % DAY == 0 => {
                text_at::<Date>(end.position() - DAY)
            }
            _ => None,
        },
        drops_offset: T::drops_offset,
        has_from_str: T::HAS_FROM_STR,
        if_reversed: if matches!(T::KIND, TimeKind::Time) {
            Spelling::TIME.if_reversed
        } else {
            ""
        },
        ..Self::reading(read)
    };
}

fn read<T: Foreign>(text: &str, parse: Parser<T>) -> Result<Written<T>, Misread> {
    let (text, cycles) =
        if T::KIND == TimeKind::Time { (text.into(), Cycles::default()) } else { as_iso(text) };
    let (first, next) = match T::KIND {
        TimeKind::Date => positions(Spelling::DATE.read(&text)?),
        TimeKind::Time => positions(Spelling::TIME.read(&text)?),
        TimeKind::DateTime => positions(Spelling::DATE_TIME.read(&text)?),
        TimeKind::Instant => positions(Spelling::TIMESTAMP.read(&text)?),
    };
    let offset = pieces(&text, "").ok().and_then(|(pieces, _)| pieces.to_numeric_offset());
    let anchor = T::anchor(offset.map_or(0, |offset| offset.seconds()), parse)
        .ok_or(Misread::Expected("a type whose time zone can be read, such as `Utc`"))?;
    let value_at = |position| anchor.read_at(position + cycles.nanos());
    match (value_at(first), next) {
        (Some(first), Some(next)) => Ok(Written::Period { first, next: value_at(next) }),
        (Some(value), None) => Ok(Written::Value(value)),
        (None, _) if cycles == Cycles::default() && first > 0 => Ok(Written::Past(first)),
        (None, _) => Err(Misread::OutOfRange),
    }
}

/// The position at which an end begins, and if it is a whole day, the one at which that stops. These
/// may be past the values of `jiff`, and still be values of `chrono` or `time`.
fn positions<J: OnTimeline>(end: Written<J>) -> (i128, Option<i128>) {
    match end {
        Written::Value(value) => (value.position(), None),
        Written::Period { first, .. } => (first.position(), Some(first.position() + DAY)),
        Written::Past(position) => (position, None),
    }
}

/// Respells what `chrono` prints, such as `+12000-03-01 09:00:00 UTC`, for `jiff` to read.
///
/// A year with a sign is replaced by its stand-in, and the cycles to add come back too.
fn as_iso(text: &str) -> (Cow<'_, str>, Cycles) {
    let text: Cow<'_, str> = match text.rsplit_once(' ') {
        Some((time, "UTC")) => format!("{time}Z").into(),
        Some((time, offset)) if offset.starts_with(['+', '-']) => format!("{time}{offset}").into(),
        _ => text.into(),
    };
    let digits = text.strip_prefix(['+', '-']).and_then(|rest| rest.find('-'));
    let Some((year, rest)) =
        digits.filter(|len| (4..=6).contains(len)).map(|len| text.split_at(1 + len))
    else {
        return (text, Cycles::default());
    };
    match year.parse().map(Cycles::split_year) {
        Ok((cycles, year)) => (format!("{year}{rest}").into(), cycles),
        Err(_) => (text, Cycles::default()),
    }
}

fn write<T: Foreign>(value: &T) -> Result<String, Unwritable> {
    if value.is_leap_second() {
        return Err(Unwritable::LeapSecond);
    }
    let position = value.position();
    let with_offset = |offset: i32| {
        Some(datetime_text(position + i128::from(offset) * SECOND)? + &offset_text(offset))
    };
    let text = match T::KIND {
        TimeKind::Date => text_at::<Date>(position),
        TimeKind::Time => text_at::<Time>(position),
        TimeKind::DateTime => datetime_text(position),
        TimeKind::Instant if position < Timestamp::MIN.position() => None,
        TimeKind::Instant => with_offset(value.offset_seconds()).or_else(|| with_offset(0)),
    };
    text.ok_or(Unwritable::OutOfRange)
}

fn text_at<J: OnTimeline + Default + ToString>(position: i128) -> Option<String> {
    J::default().at_position(position).map(|value| value.to_string())
}

/// The end of the year 9999 can be written too, so that an interval can hold all of its last day.
fn datetime_text(position: i128) -> Option<String> {
    let is_end = position == DateTime::MAX.position() + 1;
    text_at::<DateTime>(position).or_else(|| is_end.then(|| format!("{}T24:00:00", Date::MAX)))
}

/// `Z` or `+01:00`, with seconds only if there are any.
fn offset_text(offset: i32) -> String {
    let (sign, size) = (if offset < 0 { '-' } else { '+' }, offset.unsigned_abs());
    match (size / 3600, size / 60 % 60, size % 60) {
        (0, 0, 0) => "Z".into(),
        (hours, minutes, 0) => format!("{sign}{hours:02}:{minutes:02}"),
        (hours, minutes, seconds) => format!("{sign}{hours:02}:{minutes:02}:{seconds:02}"),
    }
}

/// The start of 1970 on clocks with this offset.
#[cfg(feature = "chrono-0_4")]
pub(in crate::domain) fn epoch_text(offset: i32) -> String {
    format!("1970-01-01T00:00:00{}", offset_text(offset))
}
