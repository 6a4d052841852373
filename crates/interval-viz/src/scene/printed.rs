//! The text of ends and intervals.

use std::fmt::{self, Display};

use interval_core::{Continuous, Domain, Interval};

/// An end as a figure prints it. The dates and times of `chrono` and `time` are printed in ISO 8601,
/// as those of `jiff` print themselves, so that all are drawn alike.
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

pub(super) fn value<T: Domain + Display>(value: &T) -> String {
    Printed(value.clone()).to_string()
}

pub(super) fn notation<T: Domain + Display>(interval: &Interval<T>) -> String {
    interval.map(|end| Continuous(Printed(end))).to_string()
}
