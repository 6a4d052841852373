//! What the command needs to know of each kind of value.

mod elapsed;
mod length;

use std::{
    fmt::{self, Debug, Display},
    net::{Ipv4Addr, Ipv6Addr},
    str::FromStr,
};

use interval_core::{Amount, Domain};
use jiff::{
    Span, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

pub use self::{elapsed::Elapsed, length::Length};
use crate::error::quoted;

pub trait Value: Domain + Display + FromStr<Err: Display> + 'static {
    /// What a gap or a duration is.
    type Amount: Amount<Self> + Copy + Debug;

    /// Reads an amount that is not negative, or says why it cannot.
    fn amount(text: &str) -> Result<Self::Amount, String>;

    /// How far it is from here to a value that is not below.
    fn length_to(&self, to: &Self) -> Length;

    /// `None` if that is past the last value.
    fn after(&self, amount: Self::Amount) -> Option<Self> {
        amount.move_value(self, 1)
    }

    /// The value of a plain integer, if this is the type that large files of those are read as.
    fn from_plain(_: i64) -> Option<Self> {
        None
    }

    /// Writes the value so that it reads back as the same kind.
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }

    /// For a type that has no unbounded ends in a table: its first value, what follows its last, and
    /// the length between the two.
    fn limits() -> Option<(Self, &'static str, Length)> {
        None
    }
}

/// Displays as [`Value::write`] writes.
#[derive(Clone, PartialEq, PartialOrd)]
pub struct Written<T>(pub T);

impl<T: Value> Display for Written<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f)
    }
}

/// Discrete values, whose amounts and lengths count values.
macro_rules! counted {
    ($($value:ty, $what:literal, |$from:ident, $to:ident| $steps:expr $(, { $($more:tt)* })?;)*) => {$(
        impl Value for $value {
            type Amount = i128;

            fn amount(text: &str) -> Result<i128, String> {
                let amount = text.parse().ok().filter(|it| *it >= 0);
                amount.ok_or_else(|| not_an_amount(text, $what))
            }

            fn length_to(&self, $to: &Self) -> Length {
                let $from = self;
                Length::count($steps)
            }

            $($($more)*)?
        }
    )*};
}

counted! {
    i64, "a whole number", |from, to| from.abs_diff(*to).into(), {
        fn from_plain(plain: i64) -> Option<Self> {
            Some(plain)
        }
    };
    i128, "a whole number", |from, to| from.abs_diff(*to);
    Date, "a whole number of days; for hours, give `--start` a column of times too, or `--domain datetime` to count from midnight", |from, to| {
        (to.duration_since(*from).as_hours() / 24).unsigned_abs().into()
    };
    Ipv4Addr, "a whole number of addresses", |from, to| from.to_bits().abs_diff(to.to_bits()).into();
    Ipv6Addr, "a whole number of addresses", |from, to| from.to_bits().abs_diff(to.to_bits());
}

/// Times, whose lengths are in seconds.
macro_rules! timed {
    ($($value:ty, |$from:ident, $to:ident| $duration:expr $(, { $($more:tt)* })?;)*) => {$(
        impl Value for $value {
            type Amount = Span;

            fn amount(text: &str) -> Result<Span, String> {
                span(text)
            }

            fn length_to(&self, $to: &Self) -> Length {
                let $from = self;
                Length::Nanoseconds($duration.as_nanos())
            }

            $($($more)*)?
        }
    )*};
}

timed! {
    Time, |from, to| to.duration_since(*from), {
        fn limits() -> Option<(Self, &'static str, Length)> {
            Some((Self::midnight(), "24:00:00", Length::Nanoseconds(86_400 * 1_000_000_000)))
        }
    };
    DateTime, |from, to| to.duration_since(*from);
    Timestamp, |from, to| to.duration_since(*from);
    ZonedDateTime, |from, to| to.timestamp().duration_since(from.timestamp());
}

impl Value for f64 {
    type Amount = Self;

    fn amount(text: &str) -> Result<Self, String> {
        let amount = text.parse().ok().filter(|it: &Self| it.is_finite() && *it >= 0.0);
        amount.ok_or_else(|| not_an_amount(text, "a number"))
    }

    fn length_to(&self, to: &Self) -> Length {
        Length::Float(length::decimal_sum(*to, -self))
    }

    fn after(&self, amount: Self) -> Option<Self> {
        Some(length::decimal_sum(*self, amount)).filter(|it| it.is_finite())
    }

    /// With `2.0` for `2`, which would be read as an integer.
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // `Debug` writes the point except before an exponent.
        let text = format!("{self:?}");
        f.write_str(&if text.contains('.') { text } else { text.replace('e', ".0e") })
    }
}

fn span(text: &str) -> Result<Span, String> {
    let span = text.parse().ok().filter(|it: &Span| !it.is_negative());
    span.ok_or_else(|| {
        not_an_amount(text, "a time with its unit, such as `1:30:00`, `90m` or `PT90M`")
    })
}

fn not_an_amount(text: &str, expected: &str) -> String {
    let sign = if text.starts_with(['-', '−']) { ", which is negative" } else { "" };
    let is_time_among_numbers = expected.ends_with("number") && text.parse::<Span>().is_ok();
    let note = match is_time_among_numbers {
        true => {
            "\nnote: the ends are numbers; if they stand for dates and times, save them as text"
        }
        false => "",
    };
    format!("found the amount {}{sign}, expected {expected}{note}", quoted(text))
}
