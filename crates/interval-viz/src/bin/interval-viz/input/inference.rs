//! Working out the one kind of value that all the ends of the input have.

use anyhow::{Error, Result, anyhow};
use jiff::{Span, civil::Date};

use crate::{
    args::Args,
    messages::Origin,
    value::kind::{ValueKind, without_sign},
};

/// What the ends have shown so far. Integers may stand among floats, and times with an
/// offset and a zone among those with only a zone. With `--zone`, any dates with times may be mixed.
#[derive(Default)]
pub struct Inference {
    given: Option<ValueKind>,
    /// The kind so far.
    known: Option<KindSeen>,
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

/// A kind, and the first end that had it.
#[derive(Clone, Copy)]
struct KindSeen {
    kind: ValueKind,
    origin: Origin,
}

impl Inference {
    pub fn new(args: &Args) -> Self {
        let has_zone = args.zone.is_some();
        let fallback = (has_zone || args.per.is_some()).then_some(ValueKind::Datetime);
        Self { given: args.domain, fallback, has_zone, ..Self::default() }
    }

    fn known_kind(&self) -> Option<ValueKind> {
        self.known.map(|known| known.kind)
    }

    pub fn begin_file(&mut self) {
        self.is_known_from_other_file = self.known.is_some();
    }

    /// Whether one more small integer could still teach it anything.
    pub fn learns_from_integers(&self) -> bool {
        let is_sure = self.has_plain_number && self.known_kind() == Some(ValueKind::Int);
        self.given.is_none() && !is_sure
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
        let seen = KindSeen { kind: found, origin };
        let known = *self.known.get_or_insert(seen);
        match (known.kind, found) {
            (ValueKind::Int, ValueKind::Float) | (ValueKind::Timestamp, ValueKind::Zoned) => {
                self.known = Some(seen);
                self.is_known_from_other_file = false;
            }
            (ValueKind::Float, ValueKind::Int) | (ValueKind::Zoned, ValueKind::Timestamp) => {}
            _ if known.kind == found => {}
            _ if self.has_zone && known.kind.has_date_and_time() && found.has_date_and_time() => {}
            _ => return Err(self.clash(known, seen)),
        }
        Ok(())
    }

    /// The error for an end that is not of the kind that is known.
    fn clash(&self, known: KindSeen, found: KindSeen) -> Error {
        let file = if self.is_known_from_other_file { " of the first file" } else { "" };
        let way_to_mix = self.way_to_mix(known.kind, found.kind);
        for (date, other, file) in [(found, known, ""), (known, found, file)] {
            if date.kind == ValueKind::Date
                && other.kind.has_date_and_time()
                && let Some(blank) = date.origin.blank_time()
            {
                return anyhow!(
                    "{blank}{file}: the time is blank, though other ends have one: fill it in{way_to_mix}"
                );
            }
        }
        found.origin.fault(format_args!(
            "found {}, but {}{file} has {}: write all ends alike{way_to_mix}",
            found.kind, known.origin, known.kind
        ))
    }

    /// Advice for ends of two kinds, if there is a way to read them together.
    fn way_to_mix(&self, known: ValueKind, found: ValueKind) -> &'static str {
        use ValueKind::{Date, Datetime, Time, Timestamp, Zoned};

        const WHOLE_DAYS: &str = ", or give `--domain datetime` to read a date as its whole day";

        match (known, found) {
            (Date, Datetime) | (Datetime, Date) => WHOLE_DAYS,
            (Date, Timestamp | Zoned) | (Timestamp | Zoned, Date) if self.has_zone => WHOLE_DAYS,
            (Timestamp | Zoned, Date | Datetime) | (Datetime, Timestamp | Zoned) => {
                ", or give `--zone` to say whose clocks are meant"
            }
            (Datetime, Time) => ", or give `--end` twice, for its date and its time",
            (Time, Datetime) => ", with a row for each day that a time is meant for",
            _ => "",
        }
    }

    /// In an option, a date may stand for its day among times.
    pub fn see_option(&mut self, origin: Origin, value: &str) -> Result<()> {
        let is_among_times = self.has_zone || self.known_kind() == Some(ValueKind::Datetime);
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
        self.given.or(self.known_kind()) == Some(ValueKind::Ipv4)
    }

    pub fn see_duration(&mut self, duration: &str) {
        self.is_wide |= is_wide(duration);
        self.has_fraction |= ValueKind::of(duration) == Some(ValueKind::Float);
    }

    /// Whether all the ends are taken for integers, though each could be a date.
    pub fn may_be_dates(&self) -> bool {
        self.known_kind() == Some(ValueKind::Int) && !self.has_plain_number
    }

    pub fn kind(&self) -> Result<ValueKind> {
        let known = self.known_kind().map(|kind| {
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
