//! The types that PostgreSQL has ranges of, and the numbers among them.

use std::{error::Error, ops::Bound};

use interval_core::Domain;

use super::cause::Cause;

pub(super) type Parsed<T> = Result<T, Box<dyn Error>>;

#[diagnostic::on_unimplemented(
    message = "`interval-serde` has no PostgreSQL range of `{Self}`",
    note = "use `i32`, `i64` or `f64`, or with the feature `jiff` of `interval-serde`, `Date`, \
            `DateTime`, `Timestamp` or `ZonedDateTime`"
)]
pub trait Element: Domain {
    /// Whether the server's type has `infinity` and `-infinity`.
    const HAS_INFINITY: bool = true;

    /// How to write the excluded end after a discrete type's greatest value. Nothing is unbounded.
    const AFTER_GREATEST: &'static str = "";

    fn print(&self) -> Result<String, Cause>;

    fn parse(text: &str) -> Parsed<Self>;

    /// The meaning of an upper end that [`parse`](Self::parse) refused, if it is only just too high.
    fn past_the_end(_text: &str, _included: bool) -> Option<Bound<Self>> {
        None
    }
}

macro_rules! integers {
    ($($int:ty)*) => {$(
        impl Element for $int {
            const HAS_INFINITY: bool = false;

            fn print(&self) -> Result<String, Cause> {
                Ok(self.to_string())
            }

            fn parse(text: &str) -> Parsed<Self> {
                Ok(text.parse()?)
            }

            fn past_the_end(text: &str, included: bool) -> Option<Bound<Self>> {
                let is_next = text.parse() == Ok(i128::from(Self::MAX) + 1);
                (is_next && !included).then_some(Bound::Included(Self::MAX))
            }
        }
    )*};
}

integers!(i32 i64);

impl Element for f64 {
    fn print(&self) -> Result<String, Cause> {
        Ok(self.to_string())
    }

    fn parse(text: &str) -> Parsed<Self> {
        match text.parse::<Self>()? {
            value if value.is_nan() => Err("NaN has no place in the order".into()),
            value if value.is_infinite() => Err("it is out of range for f64".into()),
            value => Ok(value),
        }
    }
}
