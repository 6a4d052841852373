//! What the command needs to know of each kind of value.

mod elapsed;
mod length;

use std::{
    fmt::{self, Debug, Display},
    net::{Ipv4Addr, Ipv6Addr},
    str::FromStr,
};

use interval_core::{
    __private::{DAY, OnTimeline},
    Amount, Discrete, Domain,
};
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

/// Discrete values, whose amounts and lengths count values. `$refusal` says why a text is no amount.
macro_rules! counted {
    ($($value:ty, $refusal:expr $(, { $($more:tt)* })?;)*) => {$(
        impl Value for $value {
            type Amount = i128;

            fn amount(text: &str) -> Result<i128, String> {
                text.parse().ok().filter(|it| *it >= 0).ok_or(text).map_err($refusal)
            }

            fn length_to(&self, to: &Self) -> Length {
                Length::count(self.steps_to(to))
            }

            $($($more)*)?
        }
    )*};
}

counted! {
    i64, |text| not_a_number(text, "a whole number"), {
        fn from_plain(plain: i64) -> Option<Self> {
            Some(plain)
        }
    };
    i128, |text| not_a_number(text, "a whole number");
    Date, |text| not_an_amount(
        text,
        "a whole number of days; for hours, give `--start` a column of times too, or `--domain datetime` to count from midnight",
    );
    Ipv4Addr, |text| not_an_amount(text, "a whole number of addresses");
    Ipv6Addr, |text| not_an_amount(text, "a whole number of addresses");
}

/// Times, whose lengths are in seconds.
macro_rules! timed {
    ($($value:ty $(, { $($more:tt)* })?;)*) => {$(
        impl Value for $value {
            type Amount = Span;

            fn amount(text: &str) -> Result<Span, String> {
                span(text)
            }

            fn length_to(&self, to: &Self) -> Length {
                Length::Nanoseconds(to.position() - self.position())
            }

            $($($more)*)?
        }
    )*};
}

timed! {
    Time, {
        fn limits() -> Option<(Self, &'static str, Length)> {
            Some((Self::midnight(), "24:00:00", Length::Nanoseconds(DAY)))
        }
    };
    DateTime;
    Timestamp;
    ZonedDateTime;
}

impl Value for f64 {
    type Amount = Self;

    fn amount(text: &str) -> Result<Self, String> {
        let amount = text.parse().ok().filter(|it: &Self| it.is_finite() && *it >= 0.0);
        amount.ok_or_else(|| not_a_number(text, "a number"))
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
    format!("found the amount {}{sign}, expected {expected}", quoted(text))
}

/// A time among numbers suggests that a spreadsheet has saved the dates as serial numbers.
fn not_a_number(text: &str, expected: &str) -> String {
    let note = "\nnote: the ends are numbers; if they stand for dates and times, save them as text";
    not_an_amount(text, expected) + if text.parse::<Span>().is_ok() { note } else { "" }
}
