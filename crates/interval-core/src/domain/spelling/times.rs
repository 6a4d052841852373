//! Dates and times: bare dates, `24:00`, second 60, and the last hours of the year 9999.

use alloc::{
    borrow::Cow,
    format,
    string::{String, ToString},
};

use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time, date},
    fmt::temporal::Pieces,
    tz::{Offset, TimeZone},
};

use super::{Misread, Spelling, Written, parts::Parts};
use crate::domain::{clocks::first_instant, timeline::OnTimeline};

type Read<T> = Result<Written<T>, Misread>;

impl Spelling<Date> {
    pub(crate) const DATE: Self = Self::reading(|text, _| {
        let (pieces, _) = pieces(text, "a date such as `2027-05-31`")?;
        Parts::NOT_IN_DATE.refuse_in_pieces(&pieces)?;
        Ok(Written::Value(pieces.date()))
    });
}

impl Spelling<DateTime> {
    pub(crate) const DATE_TIME: Self = Self {
        day_before: |end| {
            Some(end.date().yesterday().ok().filter(|_| end.time() == Time::MIN)?.to_string())
        },
        ..Self::reading(|text, _| date_time(text))
    };
}

impl Spelling<Time> {
    pub(crate) const TIME: Self = Self {
        if_reversed: "; to pass midnight, use two intervals, or ends with a date",
        ..Self::reading(|text, _| time(text))
    };
}

impl Spelling<Timestamp> {
    pub(crate) const TIMESTAMP: Self = Self::reading(|text, _| {
        // Most ends need no rule, and `jiff` reads those faster.
        let may_be_leap = text.as_bytes().windows(2).any(|digits| digits == b"60");
        if !may_be_leap && let Ok(instant) = text.parse() {
            return Ok(Written::Value(instant));
        }
        let (pieces, carry) = pieces(text, "a time with an offset, such as `2027-05-31T09:30Z`")?;
        let missing = Misread::Lacks("offset from UTC, such as `Z` or `+01:00`");
        instant(&pieces, pieces.to_numeric_offset().ok_or(missing)?, carry)
    });
}

impl Spelling<ZonedDateTime> {
    pub(crate) const ZONED: Self = Self {
        day_before: zoned_day_before,
        // `jiff` rounds an offset to minutes, and only a zone with a name brings the seconds back.
        drops_offset: |end| {
            end.offset().seconds() % 60 != 0 && end.time_zone().iana_name().is_none()
        },
        zone: Some(|end| {
            let (zone, own) = (end.time_zone().clone(), end.timestamp());
            alloc::boxed::Box::new(move |second| {
                zone.to_offset(Timestamp::from_second(second).unwrap_or(own)).seconds()
            })
        }),
        ..Self::reading(|text, _| zoned(text))
    };
}

const SECOND: SignedDuration = SignedDuration::from_secs(1);

fn date_time(text: &str) -> Read<DateTime> {
    let (pieces, carry) = pieces(text, "a date and time such as `2027-05-31T09:30`")?;
    Parts::NOT_IN_DATE_TIME.refuse_in_pieces(&pieces)?;
    let day = pieces.date();
    Ok(match pieces.time() {
        None => Written::Period { first: day.into(), next: day.tomorrow().ok().map(Into::into) },
        Some(time) => {
            let past = Written::Past(day.to_datetime(time).position() + carry.as_nanos());
            day.to_datetime(time).checked_add(carry).map_or(past, Written::Value)
        }
    })
}

fn time(text: &str) -> Read<Time> {
    let start = text.find(['T', 't', ' ']).filter(|&at| !text[..at].contains(':'));
    let (text, carry) = ordinary_clock(text, start.map_or(0, |at| at + 1))?;
    Parts::NOT_IN_TIME.refuse_in(&text)?;
    let time: Time = text.parse().map_err(|error| explain(&error, "a time such as `09:30`"))?;
    let past = Written::Past(time.position() + carry.as_nanos());
    Ok(time.checked_add(carry).map_or(past, Written::Value))
}

fn zoned(text: &str) -> Read<ZonedDateTime> {
    let (pieces, carry) = pieces(text, "a zoned time such as `2027-05-31T09:30[Europe/Paris]`")?;
    let zone = pieces.to_time_zone().map_err(|_| Misread::NoSuch("time zone"))?;
    let zone = zone.ok_or(Misread::Lacks("time zone, such as `[Europe/Paris]`"))?;
    let in_zone = |instant| ZonedDateTime::new(instant, zone.clone());
    let next_day = || first_instant(pieces.date().tomorrow().ok()?, &zone).map(in_zone);
    let parsed = |pieces: &Pieces<'_>| pieces.to_string().parse::<ZonedDateTime>().ok();

    let value = match pieces.time() {
        None => {
            if let Some(first) = first_instant(pieces.date(), &zone).map(in_zone) {
                return Ok(Written::Period { first, next: next_day() });
            }
            None
        }
        Some(LAST_SECOND) if !carry.is_zero() && pieces.offset().is_none() => next_day(),
        Some(_) if carry.is_zero() => text.parse().ok(),
        Some(_) => parsed(&pieces).and_then(|before| before.checked_add(carry).ok()),
    };
    if let Some(value) = value {
        return Ok(Written::Value(value));
    }
    // The zone refuses it, or it is beyond the type.
    let offset = pieces.to_numeric_offset().unwrap_or_else(|| last_offset(&zone));
    match instant(&pieces, offset, carry)? {
        Written::Past(order) => Ok(Written::Past(order)),
        // `24:00` may have the offset of the day that begins.
        Written::Value(at) if zone.to_offset(at) == offset && !carry.is_zero() => {
            Ok(Written::Value(in_zone(at)))
        }
        _ if pieces.offset().is_some() => Err(Misread::WrongOffset),
        _ => Err(Misread::OutOfRange),
    }
}

fn last_offset(zone: &TimeZone) -> Offset {
    zone.to_offset(Timestamp::MAX)
}

fn zoned_day_before(end: &ZonedDateTime) -> Option<String> {
    let whole = end.to_string();
    let day = end.checked_sub(SECOND).ok()?.date();
    let text = format!("{day}{}", &whole[whole.find('[')?..]);
    matches!(zoned(&text), Ok(Written::Period { next: Some(next), .. }) if next == *end)
        .then_some(text)
}

fn instant(pieces: &Pieces<'_>, offset: Offset, carry: SignedDuration) -> Read<Timestamp> {
    let local = pieces.date().to_datetime(pieces.time().unwrap_or(Time::MIN));
    let since = DateTime::from(date(1970, 1, 1)).duration_until(local) + carry
        - offset.duration_since(Offset::UTC);
    match Timestamp::UNIX_EPOCH.checked_add(since) {
        Ok(instant) => Ok(Written::Value(instant)),
        Err(_) if since.is_positive() => Ok(Written::Past(since.as_nanos())),
        Err(_) => Err(Misread::OutOfRange),
    }
}

/// The parts of a text that has a date, and the second to add if its time was `24:00` or second 60.
pub(super) fn pieces(
    text: &str,
    expected: &'static str,
) -> Result<(Pieces<'static>, SignedDuration), Misread> {
    let date_len =
        text.bytes().take_while(|byte| byte.is_ascii_digit() || b"+-".contains(byte)).count();
    let has_clock = text[date_len..].starts_with(['T', 't', ' ']);
    let (text, carry) = ordinary_clock(text, if has_clock { date_len + 1 } else { text.len() })?;
    Ok((Pieces::parse(&*text).map_err(|error| explain(&error, expected))?.into_owned(), carry))
}

const LAST_SECOND: Time = Time::constant(23, 59, 59, 0);

/// Prepares the time that begins at `start` for `jiff`, and says what to add to the result.
///
/// `jiff` refuses `24:00`, so that becomes `23:59:59`. It reads second 60 as second 59. In both cases,
/// one second is then to be added.
fn ordinary_clock(text: &str, start: usize) -> Result<(Cow<'_, str>, SignedDuration), Misread> {
    if text.len() > 256 {
        return Err(Misread::Expected("a date or time, but this is too long to be one"));
    }
    let (before, rest) = text.split_at(start);
    let len =
        rest.bytes().take_while(|byte| byte.is_ascii_digit() || b":.,".contains(byte)).count();
    let (clock, after) = rest.split_at(len);
    let (whole, fraction) = clock.split_once(['.', ',']).unwrap_or((clock, "0"));
    let is_midnight = ["24", "2400", "24:00", "240000", "24:00:00"].contains(&whole)
        && !fraction.is_empty()
        && fraction.bytes().all(|byte| byte == b'0');
    Ok(if is_midnight {
        (format!("{before}23:59:59{after}").into(), SECOND)
    } else if whole.len() >= 6 && whole.ends_with("60") {
        (text.into(), SECOND)
    } else {
        (text.into(), SignedDuration::ZERO)
    })
}

/// Puts an error of `jiff` in a user's words.
///
/// `jiff` names the field at fault only in its message. If a release words that differently, the
/// text is still refused, for a vaguer reason, and the test below fails.
fn explain(error: &jiff::Error, expected: &'static str) -> Misread {
    let message = error.to_string();
    let mut fields = ["month", "day", "hour", "minute", "second"].into_iter();
    match fields.find(|field| message.contains(&format!("'{field}'"))) {
        Some(field) => Misread::NoSuch(field),
        None if error.is_range() => Misread::OutOfRange,
        None => Misread::Expected(expected),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_messages_of_jiff_still_name_the_field_at_fault() {
        let faults = [
            ("2027-13-01T09:30", "month"),
            ("2027-05-32T09:30", "day"),
            ("2027-02-29T09:30", "day"),
            ("2027-05-31T25:30", "hour"),
            ("2027-05-31T09:61", "minute"),
            ("2027-05-31T09:30:61", "second"),
        ];
        for (text, field) in faults {
            let error = Pieces::parse(text).unwrap_err();
            assert_eq!(
                explain(&error, "a time"),
                Misread::NoSuch(field),
                "`explain` looks for '{field}' in the message of jiff, which is now: {error}"
            );
        }
    }
}
