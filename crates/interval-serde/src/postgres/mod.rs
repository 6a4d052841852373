//! The text of PostgreSQL's ranges and multiranges: `"[1,5)"`, `"empty"`, `"{[1,5),[11,16)}"`.
//!
//! | Rust | PostgreSQL |
//! |---|---|
//! | `i32` | `int4range` |
//! | `i64` | `int8range` |
//! | `f64` | `numrange`; a decimal reads as the nearest float |
//! | `Decimal` | `numrange`, with every digit |
//! | a date: `civil::Date`, `NaiveDate`, `time::Date` | `daterange` |
//! | a date and time: `civil::DateTime`, `NaiveDateTime`, `PrimitiveDateTime` | `tsrange` |
//! | an instant: `Timestamp`, `ZonedDateTime`, `chrono::DateTime`, `OffsetDateTime`, `UtcDateTime` | `tstzrange`, which keeps no zone, so it comes back in UTC |
//!
//! An `IntervalSet` is the matching multirange. Dates and times need their crate's feature, which is
//! `jiff`, `chrono-0_4` or `time-0_3`, and `Decimal` needs `rust_decimal`.
//!
//! With the feature `postgres-types-0_2` or `sqlx-0_9`, the wrapper [`Postgres`](crate::Postgres) is
//! also a query parameter and a column value. sqlx cannot name a multirange, so there a set travels
//! as text: bind it as `$1::text::int4multirange`, and select it as `seats::text`.
//!
//! It reads the server's output in any time zone, if `DateStyle` is the default, ISO, and writes only
//! what the server accepts. So a time finer than a microsecond, or a date before 24 November
//! 4714 BC, is an error.
//!
//! ```
//! use interval_core::{Interval, IntervalSet};
//! use interval_serde::postgres;
//!
//! let seats = IntervalSet::from([Interval::closed(1, 4), Interval::closed(11, 15)]);
//! assert_eq!(postgres::to_string(&seats)?, "{[1,5),[11,16)}");
//! assert_eq!(postgres::from_str("(0,4]"), Ok(Interval::closed(1, 4)));
//! # Ok::<(), interval_serde::Error>(())
//! ```

#[cfg(any(feature = "postgres-types-0_2", feature = "sqlx-0_9"))]
mod driver;
mod element;
mod range;
mod read;
#[cfg(feature = "jiff")]
mod time;
mod write;

use interval_core::{__private::read_string, Interval, IntervalSet};
use serde::{Deserializer, Serializer};

use self::{
    element::{Element, ReadElement},
    sealed::{Literal, ReadLiteral},
};
use crate::{
    adapter::{Path, Readable, Writable, with_functions},
    advice::Advice,
    carrier::Carrier,
    error::Error,
    marker::AsPostgres,
};

with_functions!(AsPostgres);

/// Writes an `Interval` as a range, or an `IntervalSet` as a multirange, to bind as a parameter.
///
/// # Errors
///
/// Fails if the server would refuse or round an end.
///
/// # Example
///
/// ```
/// # use interval_core::Interval;
/// assert_eq!(interval_serde::postgres::to_string(&Interval::at_least(1.5))?, "[1.5,)");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub fn to_string(value: &impl Literal) -> Result<String, Error> {
    value.print()
}

/// Reads a range as an `Interval`, or a multirange as an `IntervalSet`.
///
/// # Errors
///
/// Fails if the text is malformed, has reversed ends, or has an end that the type cannot hold.
///
/// # Example
///
/// ```
/// # use interval_core::IntervalSet;
/// let set: IntervalSet<i64> = interval_serde::postgres::from_str("{[1,5),[11,)}")?;
/// assert_eq!(set.to_string(), "{[1, 4], [11, +∞)}");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub fn from_str<V: ReadLiteral>(text: &str) -> Result<V, Error> {
    V::parse(text)
}

mod sealed {
    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a PostgreSQL range or multirange",
        note = "this takes one `Interval` or `IntervalSet`; collect a list into an `IntervalSet`"
    )]
    pub trait Literal {
        fn print(&self) -> Result<String, crate::Error>;
    }

    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a PostgreSQL range or multirange",
        note = "this gives one `Interval` or `IntervalSet`"
    )]
    pub trait ReadLiteral: Sized {
        fn parse(text: &str) -> Result<Self, crate::Error>;
    }
}

impl<T: Element> Literal for Interval<T> {
    fn print(&self) -> Result<String, Error> {
        write::range(self)
    }
}

impl<T: Element> Literal for IntervalSet<T> {
    fn print(&self) -> Result<String, Error> {
        write::multirange(self)
    }
}

impl<T: ReadElement> ReadLiteral for Interval<T> {
    fn parse(text: &str) -> Result<Self, Error> {
        read::range(text)
    }
}

impl<T: ReadElement> ReadLiteral for IntervalSet<T> {
    fn parse(text: &str) -> Result<Self, Error> {
        read::multirange(text)
    }
}

impl<T: Element> Writable<AsPostgres> for Interval<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        let text = write::range(self).map_err(|error| {
            let advice = Advice::for_interval(self, Carrier::writing(&serializer));
            path.refuse(&format_args!("{error}{advice}"))
        })?;
        serializer.serialize_str(&text)
    }
}

impl<T: Element> Writable<AsPostgres> for IntervalSet<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        let text = write::multirange(self).map_err(|error| {
            let at_fault = self.iter().find(|interval| write::range(interval).is_err());
            let carrier = Carrier::writing(&serializer);
            let advice = Advice::for_interval(&at_fault.unwrap_or_default(), carrier);
            path.refuse(&format_args!("{error}{advice}"))
        })?;
        serializer.serialize_str(&text)
    }
}

impl<'de, T: ReadElement> Readable<'de, AsPostgres> for Interval<T> {
    const IS_STRING: bool = true;

    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_string(deserializer, "a PostgreSQL range in a string, such as \"[1,5)\"", read::range)
    }
}

impl<'de, T: ReadElement> Readable<'de, AsPostgres> for IntervalSet<T> {
    const IS_STRING: bool = true;

    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let expecting = "a PostgreSQL multirange in a string, such as \"{[1,5),[11,16)}\"";
        read_string(deserializer, expecting, read::multirange)
    }
}
