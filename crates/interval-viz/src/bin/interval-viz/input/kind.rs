//! The kinds of value that the command knows, and telling them from the look of the ends.
//!
//! Trying each type in turn would not do: a date also parses as its midnight, and an integer that
//! is too large as a float, and either would change the interval in silence.

use std::{
    fmt,
    net::{Ipv4Addr, Ipv6Addr},
};

use interval_core::__private::infinity_is_negative;

use jiff::civil::Date;

use crate::{
    args::Kind,
    error::{Failure, Origin},
    value::Elapsed,
};

/// For a message about an end that is of no kind.
pub const FORMS: &str = "an end is an integer (5), a float (2.5), a date (2027-05-31), a time (09:30), \
    both (2027-05-31T09:30), perhaps with an offset (Z, +02:00) or a zone ([Europe/Paris]), or an address \
    (10.0.0.1, ::1)";

impl Kind {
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
                    .take_while(|&&it| it != b'[')
                    .skip_while(|it| !matches!(it, b'T' | b't' | b' '))
                    .peekable();
                let plain = if time.peek().is_some() { Self::Datetime } else { Self::Date };
                let has_offset = time.any(|it| matches!(it, b'Z' | b'z' | b'+' | b'-'));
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
}

impl fmt::Display for Kind {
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
/// offset and a zone among those with only a zone.
#[derive(Default)]
pub struct Inference {
    given: Option<Kind>,
    known: Option<(Origin, Kind)>,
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
    pub fn new(given: Option<Kind>) -> Self {
        Self { given, ..Self::default() }
    }

    pub fn begin_file(&mut self) {
        self.is_known_from_other_file = self.known.is_some();
    }

    /// Whether one more small integer would teach it nothing.
    pub fn has_plain_integers(&self) -> bool {
        self.given.is_some() || self.has_plain_number && matches!(self.known, Some((_, Kind::Int)))
    }

    pub fn see(&mut self, origin: Origin, end: &str) -> Result<(), Failure> {
        self.is_wide |= is_wide(end);
        let Some(found) = Kind::of(end).filter(|_| self.given.is_none()) else { return Ok(()) };
        self.has_plain_number |= found == Kind::Int && !is_compact_date(end);
        if found == Kind::Int && !is_exact_as_float(without_sign(end)) {
            self.inexact.get_or_insert(origin);
        }
        match (*self.known.get_or_insert((origin, found)), found) {
            ((_, Kind::Int), Kind::Float) | ((_, Kind::Timestamp), Kind::Zoned) => {
                (self.known, self.is_known_from_other_file) = (Some((origin, found)), false);
            }
            ((_, Kind::Float), Kind::Int) | ((_, Kind::Zoned), Kind::Timestamp) => {}
            ((_, known), _) if known == found => {}
            ((first, known), _) => {
                let advice = match [known, found] {
                    [Kind::Date, Kind::Datetime] | [Kind::Datetime, Kind::Date] => {
                        ", or give `--domain datetime` to read a date as its whole day"
                    }
                    [Kind::Datetime, Kind::Time] => {
                        ", or give `--end` twice, for its date and its time"
                    }
                    [Kind::Time, Kind::Datetime] => {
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

    /// A date may mark its midnight among times.
    pub fn see_marker(&mut self, value: &str) -> Result<(), Failure> {
        match (self.known, Kind::of(value)) {
            (Some((_, Kind::Datetime)), Some(Kind::Date)) => Ok(()),
            _ => self.see(Origin::Option("--marker"), value),
        }
    }

    pub fn see_duration(&mut self, duration: &str) {
        self.is_wide |= is_wide(duration);
        self.has_fraction |= Kind::of(duration) == Some(Kind::Float);
    }

    /// Whether all the ends are taken for integers, though each could be a date.
    pub fn may_be_dates(&self) -> bool {
        matches!(self.known, Some((_, Kind::Int))) && !self.has_plain_number
    }

    pub fn kind(&self) -> Result<Kind, Failure> {
        let known = self
            .known
            .map(|(_, it)| if it == Kind::Int && self.has_fraction { Kind::Float } else { it });
        match (self.given.or(known).unwrap_or(Kind::Int), self.inexact) {
            (Kind::Float, Some(origin)) => Err(origin.fault(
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
    let times = ends.into_iter().filter(|it| Kind::of(it) == Some(Kind::Time));
    let times = Vec::from_iter(times.map(|it| it.parse::<Elapsed>().ok()));
    let [midnight, day] = ["00:00", "24:00"].map(|it| it.parse::<Elapsed>().ok());
    match times[..] {
        _ if times.iter().any(|it| *it > day) => {
            "\nnote: for hours beyond 24, give `--domain elapsed`; for minutes and seconds, add `--date-format %M:%S`"
        }
        [_, end] if end == midnight => "\nnote: the midnight that ends a day is `24:00`",
        _ => "",
    }
}
