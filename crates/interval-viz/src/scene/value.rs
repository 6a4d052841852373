//! What an end is: a number, a time or an address.
//!
//! The ends of any type are drawn, and `Display` is all that they have in common. So each is printed
//! and recognized here, once, and everything after this works on the typed value.

use std::{
    fmt::{self, Display},
    net::Ipv4Addr,
    ops::Bound,
};

use interval_core::{Continuous, Domain, Interval};

use super::{calendar::DateTime, number::Numeral};

#[derive(Clone)]
pub(crate) struct EndValue {
    pub(crate) text: String,
    pub(super) recognized: RecognizedAs,
}

#[derive(Clone)]
pub(super) enum RecognizedAs {
    Number(Numeral),
    Address(Ipv4Addr),
    Time(DateTime),
    Other,
}

impl EndValue {
    pub(super) fn of<T: Domain + Display>(value: &T) -> Self {
        Self::read(printed(value).to_string())
    }

    fn read(text: String) -> Self {
        let recognized = Numeral::read(&text)
            .map(RecognizedAs::Number)
            .or_else(|| text.parse().ok().map(RecognizedAs::Address))
            .or_else(|| DateTime::read(&text).map(RecognizedAs::Time));
        Self { text, recognized: recognized.unwrap_or(RecognizedAs::Other) }
    }

    /// The end of a day, which no type of time has as a value.
    pub(super) fn end_of_day() -> Self {
        Self::read("24:00:00".to_owned())
    }

    pub(super) fn number(&self) -> Option<Numeral> {
        if let RecognizedAs::Number(number) = self.recognized { Some(number) } else { None }
    }

    /// `None` unless it is a time without a date.
    pub(super) fn second_of_day(&self) -> Option<i64> {
        let DateTime { day: None, time: Some(time), .. } = self.time()? else { return None };
        Some(time.second)
    }

    pub(super) fn time(&self) -> Option<&DateTime> {
        if let RecognizedAs::Time(time) = &self.recognized { Some(time) } else { None }
    }
}

/// The whole notation of an interval, for its tooltip.
pub(crate) fn notation<T: Domain + Display>(interval: &Interval<T>) -> String {
    interval.map(|end| Continuous(Printed(end))).to_string()
}

/// Like [`notation`], but a discrete interval ends before the next value, if there is one.
pub(crate) fn half_open_notation<T: Domain + Display>(interval: &Interval<T>) -> String {
    let (Some((lower, _)), Some(next)) = (interval.bounds(), value_after(interval)) else {
        return notation(interval);
    };
    let printed = |end: T| Continuous(Printed(end));
    Interval::new(lower.cloned().map(printed), Bound::Excluded(printed(next))).to_string()
}

/// The value that follows a discrete interval.
pub(super) fn value_after<T: Domain>(interval: &Interval<T>) -> Option<T> {
    T::STEPS?.successor(interval.upper()?)
}

pub(super) fn printed<T: Domain + Display>(value: &T) -> impl Display {
    Printed(value.clone())
}

/// Prints the dates and times of `chrono` and `time` in ISO 8601, as those of `jiff` print
/// themselves, so that all are drawn alike.
#[derive(Clone, PartialEq, PartialOrd)]
struct Printed<T>(T);

impl<T: Domain + Display> Display for Printed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match T::SPELLING.and_then(|spelling| spelling.write?(&self.0).ok()) {
            Some(text) => f.write_str(&text),
            None => self.0.fmt(f),
        }
    }
}
