//! The kinds of value that the command knows, and telling them from the look of the ends.
//!
//! Trying each type in turn would not do: a date also parses as its midnight, and an integer that
//! is too large as a float, and either would change the interval in silence.

use std::{
    fmt,
    net::{Ipv4Addr, Ipv6Addr},
};

use anyhow::Result;
use interval_core::__private::infinity_is_negative;
use jiff::{Span, civil::Date};

use crate::{
    args::{Args, ValueKind},
    messages::Origin,
    value::Elapsed,
};

/// For a message about an end that is of no kind.
pub const FORMS: &str = "an end is an integer (5), a float (2.5), a date (2027-05-31), a time (09:30), \
    both (2027-05-31T09:30), perhaps with an offset (Z, +02:00) or a zone ([Europe/Paris]), or an address \
    (10.0.0.1, ::1)";

impl ValueKind {
    /// `None` for an infinity, and for text that the parser will refuse in any domain.
    pub fn of(end: &str) -> Option<Self> {
        let unsigned = without_sign(end);
        let (digits, rest) =
            unsigned.split_at(unsigned.bytes().take_while(u8::is_ascii_digit).count());
        match (digits.len(), rest.as_bytes()) {
            (1.., []) => Some(Self::Int),
            (4.., [b'-', _, _, b'-', day @ ..]) => {
                let mut time = day
                    .iter()
                    .take_while(|&&byte| byte != b'[')
                    .skip_while(|byte| !matches!(byte, b'T' | b't' | b' '))
                    .peekable();
                let plain = if time.peek().is_some() { Self::Datetime } else { Self::Date };
                let has_offset = time.any(|byte| matches!(byte, b'Z' | b'z' | b'+' | b'-'));
                Some(if has_offset {
                    Self::Timestamp
                } else if end.ends_with(']') {
                    Self::Zoned
                } else {
                    plain
                })
            }
            _ if end.parse::<Ipv4Addr>().is_ok() => Some(Self::Ipv4),
            _ if end.parse::<Ipv6Addr>().is_ok() => Some(Self::Ipv6),
            (1.., [b':', ..]) => Some(Self::Time),
            _ if rest.matches('.').count() > 1 => None,
            _ if !rest.bytes().all(|byte| byte.is_ascii_digit() || b".,eE+-".contains(&byte))
                && !rest.contains('−') =>
            {
                None
            }
            (1.., [b'.' | b',' | b'e' | b'E', ..]) | (0, [b'.' | b',', b'0'..=b'9', ..]) => {
                Some(Self::Float)
            }
            _ => None,
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Int | Self::Float)
    }

    pub fn has_date_and_time(self) -> bool {
        matches!(self, Self::Datetime | Self::Timestamp | Self::Zoned)
    }
}

impl fmt::Display for ValueKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Int => "an integer",
            Self::Float => "a float",
            Self::Date => "a date",
            Self::Time => "a time of day",
            Self::Elapsed => "an elapsed time",
            Self::Datetime => "a date and time without an offset",
            Self::Timestamp => "a date and time with an offset",
            Self::Zoned => "a date or time in a named zone",
            Self::Ipv4 => "an IPv4 address",
            Self::Ipv6 => "an IPv6 address",
        })
    }
}

fn without_sign(end: &str) -> &str {
    end.trim_start_matches(['+', '-', '−'])
}

/// Whether an end is left out or spells an infinity.
pub fn is_unbounded(end: &str) -> bool {
    end.is_empty() || infinity_is_negative(end).is_some()
}

/// Works out the one kind that all ends have. Integers may stand among floats, and times with an
/// offset and a zone among those with only a zone. With `--zone`, any dates with times may be mixed.
#[derive(Default)]
pub struct Inference {
    given: Option<ValueKind>,
    known: Option<(Origin, ValueKind)>,
    /// What the options suggest, for an input that has no ends at all.
    fallback: Option<ValueKind>,
    has_zone: bool,
    is_known_from_other_file: bool,
    /// Where the first integer is that no float equals.
    inexact: Option<Origin>,
    /// Whether some integer comes near the limits of `i64`.
    pub is_wide: bool,
    /// Whether a duration has a fraction, and so makes floats of integers.
    has_fraction: bool,
    /// Whether some integer is not a date such as 20270131.
    has_plain_number: bool,
}

impl Inference {
    pub fn new(args: &Args) -> Self {
        let has_zone = args.zone.is_some();
        let fallback = (has_zone || args.per.is_some()).then_some(ValueKind::Datetime);
        Self { given: args.domain, fallback, has_zone, ..Self::default() }
    }

    pub fn begin_file(&mut self) {
        self.is_known_from_other_file = self.known.is_some();
    }

    /// Whether one more small integer would teach it nothing.
    pub fn has_plain_integers(&self) -> bool {
        self.given.is_some()
            || self.has_plain_number && matches!(self.known, Some((_, ValueKind::Int)))
    }

    pub fn see(&mut self, origin: Origin, end: &str) -> Result<()> {
        self.is_wide |= is_wide(end);
        let Some(found) = ValueKind::of(end).filter(|_| self.given.is_none()) else {
            return Ok(());
        };
        self.has_plain_number |= found == ValueKind::Int && !is_compact_date(end);
        if found == ValueKind::Int && !is_exact_as_float(without_sign(end)) {
            self.inexact.get_or_insert(origin);
        }
        match (*self.known.get_or_insert((origin, found)), found) {
            ((_, ValueKind::Int), ValueKind::Float)
            | ((_, ValueKind::Timestamp), ValueKind::Zoned) => {
                (self.known, self.is_known_from_other_file) = (Some((origin, found)), false);
            }
            ((_, ValueKind::Float), ValueKind::Int)
            | ((_, ValueKind::Zoned), ValueKind::Timestamp) => {}
            ((_, known), _) if known == found => {}
            ((_, known), _)
                if self.has_zone && known.has_date_and_time() && found.has_date_and_time() => {}
            ((first, known), _) => {
                let advice = match [known, found] {
                    [ValueKind::Date, ValueKind::Datetime]
                    | [ValueKind::Datetime, ValueKind::Date] => {
                        ", or give `--domain datetime` to read a date as its whole day"
                    }
                    [ValueKind::Date, other] | [other, ValueKind::Date]
                        if self.has_zone && other.has_date_and_time() =>
                    {
                        ", or give `--domain datetime` to read a date as its whole day"
                    }
                    [
                        ValueKind::Timestamp | ValueKind::Zoned,
                        ValueKind::Date | ValueKind::Datetime,
                    ]
                    | [ValueKind::Datetime, ValueKind::Timestamp | ValueKind::Zoned] => {
                        ", or give `--zone` to say whose clocks are meant"
                    }
                    [ValueKind::Datetime, ValueKind::Time] => {
                        ", or give `--end` twice, for its date and its time"
                    }
                    [ValueKind::Time, ValueKind::Datetime] => {
                        ", with a row for each day that a time is meant for"
                    }
                    _ => "",
                };
                let file = if self.is_known_from_other_file { " of the first file" } else { "" };
                return Err(origin.fault(format_args!(
                    "found {found}, but {first}{file} has {known}: write all ends alike{advice}"
                )));
            }
        }
        Ok(())
    }

    /// In an option, a date may stand for its day among times.
    pub fn see_option(&mut self, origin: Origin, value: &str) -> Result<()> {
        let is_among_times = self.has_zone || matches!(self.known, Some((_, ValueKind::Datetime)));
        if is_among_times && ValueKind::of(value) == Some(ValueKind::Date) {
            Ok(())
        } else {
            self.see(origin, value)
        }
    }

    pub fn see_gap(&mut self, gap: &str) {
        self.fallback = match ValueKind::of(gap) {
            _ if gap.parse::<Span>().is_ok() || self.has_zone => Some(ValueKind::Datetime),
            Some(ValueKind::Int) if self.fallback.is_some() => Some(ValueKind::Date),
            Some(ValueKind::Float) => Some(ValueKind::Float),
            _ => self.fallback,
        };
    }

    /// Whether some end can only be an IPv4 address.
    pub fn has_addresses(&self) -> bool {
        self.given.or(self.known.map(|(_, kind)| kind)) == Some(ValueKind::Ipv4)
    }

    pub fn see_duration(&mut self, duration: &str) {
        self.is_wide |= is_wide(duration);
        self.has_fraction |= ValueKind::of(duration) == Some(ValueKind::Float);
    }

    /// Whether all the ends are taken for integers, though each could be a date.
    pub fn may_be_dates(&self) -> bool {
        matches!(self.known, Some((_, ValueKind::Int))) && !self.has_plain_number
    }

    pub fn kind(&self) -> Result<ValueKind> {
        let known = self.known.map(|(_, kind)| {
            if kind == ValueKind::Int && self.has_fraction { ValueKind::Float } else { kind }
        });
        match (self.given.or(known).or(self.fallback).unwrap_or(ValueKind::Int), self.inexact) {
            (ValueKind::Float, Some(origin)) => Err(origin.fault(
                "an integer here would be rounded, since other ends are floats: give `--domain float` to allow that",
            )),
            (kind, _) => Ok(kind),
        }
    }
}

fn is_exact_as_float(digits: &str) -> bool {
    let digits = digits.trim_start_matches('0');
    digits.len() < 16 || digits.parse().is_ok_and(|float: f64| format!("{float:.0}") == digits)
}

/// Two numbers of up to 18 digits have a sum that an `i64` holds.
fn is_wide(number: &str) -> bool {
    without_sign(number).len() > 18
}

/// Whether an integer could be a date of our time, as 20270131 could.
fn is_compact_date(digits: &str) -> bool {
    digits.len() == 8 && digits.parse().is_ok_and(|date: Date| (1900..2200).contains(&date.year()))
}

/// What to add to the message for ends that have been refused.
pub fn advice<'a>(ends: impl IntoIterator<Item = &'a str>) -> &'static str {
    let times = ends.into_iter().filter(|end| ValueKind::of(end) == Some(ValueKind::Time));
    let times = Vec::from_iter(times.map(|time| time.parse::<Elapsed>().ok()));
    let [midnight, day] = ["00:00", "24:00"].map(|time| time.parse::<Elapsed>().ok());
    match times[..] {
        _ if times.iter().any(|time| *time > day) => {
            "\nnote: for hours beyond 24, give `--domain elapsed`; for minutes and seconds, add `--date-format %M:%S`"
        }
        [_, end] if end == midnight => "\nnote: the midnight that ends a day is `24:00`",
        _ => "",
    }
}
