//! The kinds of value that the command knows, and telling them from the look of the ends.
//!
//! Trying each type in turn would not do: a date also parses as its midnight, and an integer that
//! is too large as a float, and either would change the interval in silence.

use std::{
    fmt,
    net::{Ipv4Addr, Ipv6Addr},
};

use clap::ValueEnum;
use interval_core::__private::infinity_is_negative;

use super::elapsed::Elapsed;

/// For a message about an end that is of no kind.
pub const FORMS: &str = "an end is an integer (5), a float (2.5), a date (2027-05-31), a time (09:30), \
    both (2027-05-31T09:30), perhaps with an offset (Z, +02:00) or a zone ([Europe/Paris]), or an address \
    (10.0.0.1, ::1)";

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ValueKind {
    Int,
    Float,
    Date,
    Time,
    Elapsed,
    Datetime,
    Timestamp,
    Zoned,
    Ipv4,
    Ipv6,
}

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

pub fn without_sign(end: &str) -> &str {
    end.trim_start_matches(['+', '-', '−'])
}

/// Whether an end is left out or spells an infinity.
pub fn is_unbounded(end: &str) -> bool {
    end.is_empty() || infinity_is_negative(end).is_some()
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
