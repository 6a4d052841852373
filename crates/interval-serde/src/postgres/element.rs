//! The types that PostgreSQL has ranges of, and the numbers among them.

use std::error::Error;

use interval_core::{
    __private::{Excerpt, Written},
    Domain,
};

pub(super) type Parsed<T> = Result<T, Box<dyn Error>>;

#[diagnostic::on_unimplemented(
    message = "`interval-serde` has no PostgreSQL range of `{Self}`",
    note = "use `i32`, `i64` or `f64`, or with the feature `jiff` of `interval-serde`, `Date`, \
            `DateTime`, `Timestamp` or `ZonedDateTime`, or with its feature `rust_decimal`, `Decimal`",
    note = "for a date or time from `chrono` or `time`, turn on its feature `chrono-0_4` or `time-0_3`"
)]
pub trait Element: Domain {
    const SUBTYPE: Subtype;

    /// Whether the server's type has `infinity` and `-infinity`.
    const HAS_INFINITY: bool = !matches!(Self::SUBTYPE, Subtype::Int4 | Subtype::Int8);

    /// Set if the server has a value after this discrete type's greatest.
    const AFTER_GREATEST: Option<AfterGreatest> = None;

    fn print(&self) -> Result<String, Refusal>;

    /// The integer that the server stores. `numeric` has none.
    fn to_stored(&self) -> Result<Option<i64>, Refusal> {
        Ok(None)
    }
}

/// An element that can be read too. That is all but a `DateTime` of `chrono` in some zones.
#[diagnostic::on_unimplemented(
    message = "`interval-serde` cannot read a PostgreSQL range of `{Self}`",
    note = "use `i32`, `i64` or `f64`; a date, time or decimal needs its crate's feature of \
            `interval-serde`: `jiff`, `chrono-0_4`, `time-0_3` or `rust_decimal`",
    note = "the server keeps no zone, so read a `DateTime` of `chrono` in `Utc` or `FixedOffset`"
)]
pub trait ReadElement: Element {
    fn parse(text: &str) -> Parsed<Written<Self>>;

    fn from_stored(number: i64) -> Parsed<Written<Self>> {
        Self::parse(&number.to_string())
    }
}

/// What can go wrong with an end or a range.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("found {0}, expected {1}")]
    Expected(Excerpt, &'static str),
    #[error("cannot read the end {0}: {1}")]
    End(Excerpt, Box<dyn Error>),
    #[error("the ends of {0} are reversed, expected the lower end first")]
    Reversed(Excerpt),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL would round {0} to microseconds, so round it first")]
    TooFine(String),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL refuses {0}, which is before its first date, 4714-11-24 BC")]
    TooEarly(String),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL refuses {0}, which is after its last time, in the year 294276")]
    TooLate(String),
    #[cfg(feature = "jiff")]
    #[error("PostgreSQL has no leap second, and would read {0} as the next second")]
    LeapSecond(String),
}

/// A value that only the server has, in its two forms.
#[derive(Clone, Copy, Debug)]
pub struct AfterGreatest {
    pub text: &'static str,
    pub stored: i64,
}

/// The server's type of a range's ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subtype {
    Int4,
    Int8,
    Numeric,
    Date,
    Timestamp,
    Timestamptz,
}

macro_rules! integers {
    ($($int:ty: $subtype:ident,)*) => {$(
        impl Element for $int {
            const SUBTYPE: Subtype = Subtype::$subtype;

            fn print(&self) -> Result<String, Refusal> {
                Ok(self.to_string())
            }

            fn to_stored(&self) -> Result<Option<i64>, Refusal> {
                Ok(Some((*self).into()))
            }
        }

        impl ReadElement for $int {
            fn parse(text: &str) -> Parsed<Written<Self>> {
                let is_next = text.parse() == Ok(i128::from(Self::MAX) + 1);
                Ok(if is_next { Written::Past(0) } else { Written::Value(text.parse()?) })
            }
        }
    )*};
}

integers!(i32: Int4, i64: Int8,);

impl Element for f64 {
    const SUBTYPE: Subtype = Subtype::Numeric;

    fn print(&self) -> Result<String, Refusal> {
        Ok(self.to_string())
    }
}

impl ReadElement for f64 {
    fn parse(text: &str) -> Parsed<Written<Self>> {
        match text.parse::<Self>()? {
            value if value.is_nan() => Err("NaN has no place in the order".into()),
            value if value.is_infinite() => Err("it is out of range for f64".into()),
            value => Ok(Written::Value(value)),
        }
    }
}

#[cfg(feature = "rust_decimal")]
impl Element for rust_decimal::Decimal {
    const SUBTYPE: Subtype = Subtype::Numeric;

    fn print(&self) -> Result<String, Refusal> {
        Ok(self.to_string())
    }
}

#[cfg(feature = "rust_decimal")]
impl ReadElement for rust_decimal::Decimal {
    fn parse(text: &str) -> Parsed<Written<Self>> {
        if text.eq_ignore_ascii_case("nan") {
            return Err("NaN has no place in the order, expected a decimal number".into());
        }
        by_the_rules(text)
    }
}

/// Reads text by the rules that all formats share.
#[cfg(any(feature = "jiff", feature = "rust_decimal"))]
pub(super) fn by_the_rules<T: Domain>(text: &str) -> Parsed<Written<T>> {
    Ok(T::SPELLING.ok_or("the type has no text")?.read(text)?)
}
