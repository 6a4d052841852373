//! ISO 8601 time intervals: `"2024-01-01/2024-01-31"`.
//!
//! The ends are `jiff`'s `civil::Date`, `civil::DateTime`, `civil::Time`, `Timestamp` or
//! `ZonedDateTime`. **An interval of dates includes its last day; one of times excludes its end.**
//! A set is a list. Writing the empty interval, or times with other kinds of end, is an error.
//! For a system with another rule, use [`closed`] or [`half_open`].
//!
//! | Text | Means |
//! |---|---|
//! | `2024-01-01/P1M` | `[2024-01-01, 2024-01-31]` |
//! | `P1M/2024-02-29` | `[2024-02-01, 2024-02-29]` |
//! | `2024-02-15/03-14` | `[2024-02-15, 2024-03-14]` |
//! | `2024-02-15T13:30Z/15:30` | `[2024-02-15T13:30:00Z, 2024-02-15T15:30:00Z)` |
//! | `2024-W07-4--2024-050` | `[2024-02-15, 2024-02-19]` |
//! | `2004-06/2006-08` | `[2004-06-01, 2006-08-31]` |
//! | `2024-02-15/..`, `2024-02-15/` | `[2024-02-15, +∞)` |
//!
//! It always writes `start/end`. Days and months are added to a `Timestamp` at the offset that it
//! is written with, and to a `ZonedDateTime` in its zone. Repeating intervals are refused.
//!
//! ```
//! use interval_core::Interval;
//! use jiff::civil::Date;
//!
//! #[derive(serde::Deserialize)]
//! struct Booking {
//!     #[serde(with = "interval_serde::iso8601")]
//!     stay: Interval<Date>,
//! }
//!
//! let booking: Booking = serde_json::from_str(r#"{"stay": "2024-02-01/P1M"}"#)?;
//! assert_eq!(booking.stay.count(), Some(29));
//! # Ok::<(), serde_json::Error>(())
//! ```

mod abbreviation;
mod cause;
mod dates;
mod moment;
mod read;
mod rule;

use interval_core::{__private::read_string, Interval};
use serde::{Deserializer, Serializer};

use self::{
    moment::Moment,
    rule::{HasRule, Rule},
};
use crate::{
    adapter::{Path, Readable, Writable, with_functions},
    error::Error,
    marker::{AsIso8601, ByType},
};

with_functions!(AsIso8601<ByType>);

/// Writes an interval as `start/end`.
///
/// # Errors
///
/// Fails for the empty interval, for times with kinds of end that this form does not have, and for
/// a zoned time whose text would name another instant.
///
/// # Example
///
/// ```
/// let from_march = interval_core::Interval::at_least(jiff::civil::date(2024, 3, 1));
/// assert_eq!(interval_serde::iso8601::to_string(&from_march)?, "2024-03-01/..");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub fn to_string<T: Moment>(interval: &Interval<T>) -> Result<String, Error> {
    Rule::ByType.write(interval)
}

/// Reads an interval in any of the forms that [this module](self) lists.
///
/// # Errors
///
/// Fails if the text is malformed, has reversed ends, or has an end that the type cannot hold.
///
/// # Example
///
/// ```
/// let february = interval_serde::iso8601::from_str::<jiff::civil::Date>("2024-02-01/P1M")?;
/// assert_eq!(february.count(), Some(29));
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub fn from_str<T: Moment>(text: &str) -> Result<Interval<T>, Error> {
    read::interval(text, Rule::ByType)
}

impl<T: Moment, E: HasRule> Writable<AsIso8601<E>> for Interval<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&E::RULE.write(self).map_err(|error| path.refuse(&error))?)
    }
}

impl<'de, T: Moment, E: HasRule> Readable<'de, AsIso8601<E>> for Interval<T> {
    const IS_STRING: bool = true;

    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let expecting = "an ISO 8601 interval in a string, such as \"2024-01-01/2024-01-31\"";
        read_string(deserializer, expecting, |text| read::interval(text, E::RULE))
    }
}

/// ISO 8601 intervals that always include their end, as in STAC and the OGC APIs.
///
/// A lone instant is a point. The excluded midnight of a `DateTime` or a `ZonedDateTime` is written
/// as the date before it.
///
/// ```
/// use interval_core::Interval;
/// use interval_serde::iso8601::closed;
/// use jiff::Timestamp;
///
/// let search: Interval<Timestamp> = closed::from_str("../2018-03-18T12:31:12Z")?;
/// assert_eq!(search.to_string(), "(-∞, 2018-03-18T12:31:12Z]");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub mod closed {
    use super::{AsIso8601, Error, Interval, Moment, Rule, read, with_functions};
    use crate::marker::Closed;

    with_functions!(AsIso8601<Closed>);

    /// Writes an interval as `start/end`, with the end included.
    ///
    /// # Errors
    ///
    /// Fails as [`iso8601::to_string`](super::to_string) does.
    pub fn to_string<T: Moment>(interval: &Interval<T>) -> Result<String, Error> {
        Rule::Closed.write(interval)
    }

    /// Reads an interval in any of the forms that [`iso8601`](super) lists, with the end included.
    ///
    /// # Errors
    ///
    /// Fails as [`iso8601::from_str`](super::from_str) does.
    pub fn from_str<T: Moment>(text: &str) -> Result<Interval<T>, Error> {
        read::interval(text, Rule::Closed)
    }
}

/// ISO 8601 intervals that always exclude their end, as in Druid and Luxon.
///
/// ```
/// use interval_core::Interval;
/// use interval_serde::iso8601::half_open;
/// use jiff::civil::date;
///
/// let day = Interval::point(date(2013, 8, 31));
/// assert_eq!(half_open::to_string(&day)?, "2013-08-31/2013-09-01");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub mod half_open {
    use super::{AsIso8601, Error, Interval, Moment, Rule, read, with_functions};
    use crate::marker::HalfOpen;

    with_functions!(AsIso8601<HalfOpen>);

    /// Writes an interval as `start/end`, with the end excluded.
    ///
    /// # Errors
    ///
    /// Fails as [`iso8601::to_string`](super::to_string) does.
    pub fn to_string<T: Moment>(interval: &Interval<T>) -> Result<String, Error> {
        Rule::HalfOpen.write(interval)
    }

    /// Reads an interval in any of the forms that [`iso8601`](super) lists, with the end excluded.
    ///
    /// # Errors
    ///
    /// Fails as [`iso8601::from_str`](super::from_str) does.
    pub fn from_str<T: Moment>(text: &str) -> Result<Interval<T>, Error> {
        read::interval(text, Rule::HalfOpen)
    }
}
