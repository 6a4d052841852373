//! ISO 8601 time intervals: `"2024-01-01/2024-01-31"`.
//!
//! The ends are `jiff`'s `civil::Date`, `civil::DateTime`, `civil::Time`, `Timestamp` or
//! `ZonedDateTime`. **An interval of dates includes its last day; one of times excludes its end.**
//! A set is a list. Writing the empty interval, or times with other kinds of end, is an error.
//!
//! | Text | Means |
//! |---|---|
//! | `2024-01-01/P1M` | `[2024-01-01, 2024-01-31]` |
//! | `P1M/2024-02-29` | `[2024-02-01, 2024-02-29]` |
//! | `2024-02-15/03-14` | `[2024-02-15, 2024-03-14]` |
//! | `2024-02-15T13:30Z/15:30` | `[2024-02-15T13:30:00Z, 2024-02-15T15:30:00Z)` |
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
mod moment;
mod read;

use std::ops::Bound;

use interval_core::Interval;
use serde::{Deserializer, Serializer};

use self::{cause::Cause, moment::Moment};
use crate::{
    Error,
    adapter::{Path, Readable, Writable, read_string, sets_are_lists, with_functions},
};

with_functions!(Iso8601);
sets_are_lists!();

/// Writes an interval as `start/end`.
///
/// # Errors
///
/// Fails for the empty interval, for times that are not `[start, end)`, and for a zoned time whose
/// text would name another instant.
///
/// # Example
///
/// ```
/// # use interval_core::Interval;
/// use jiff::civil::date;
///
/// let january = Interval::closed_open(date(2024, 1, 1), date(2024, 2, 1));
/// assert_eq!(interval_serde::iso8601::to_string(&january)?, "2024-01-01/2024-01-31");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub fn to_string<T: Moment>(interval: &Interval<T>) -> Result<String, Error> {
    let print = || {
        let (lower, upper) = interval.bounds().ok_or(Cause::Empty)?;
        let start = match lower {
            Bound::Included(start) => start.print()?,
            Bound::Excluded(_) => return Err(Cause::NotHalfOpen("an open start")),
            Bound::Unbounded => "..".into(),
        };
        let end = match upper {
            Bound::Included(_) if T::STEPS.is_none() => {
                return Err(Cause::NotHalfOpen("a closed end"));
            }
            Bound::Included(end) | Bound::Excluded(end) => end.print()?,
            Bound::Unbounded => "..".into(),
        };
        Ok(format!("{start}/{end}"))
    };
    print().map_err(Error::new)
}

/// Reads an interval in any of the forms that the [module](self) lists.
///
/// # Errors
///
/// Fails if the text is malformed, has reversed ends, or has an end that the type cannot hold.
///
/// # Example
///
/// ```
/// # use interval_core::Interval;
/// let lunch: Interval<jiff::civil::Time> = interval_serde::iso8601::from_str("12:30/PT45M")?;
/// assert_eq!(lunch.to_string(), "[12:30:00, 13:15:00)");
/// # Ok::<(), interval_serde::Error>(())
/// ```
pub fn from_str<T: Moment>(text: &str) -> Result<Interval<T>, Error> {
    read::interval(text).map_err(|(place, cause)| Error::at(text, place, cause))
}

impl<T: Moment> Writable<Format> for Interval<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&to_string(self).map_err(|error| path.refuse(&error))?)
    }
}

impl<'de, T: Moment> Readable<'de, Format> for Interval<T> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let expecting = "an ISO 8601 interval in a string, such as \"2024-01-01/2024-01-31\"";
        read_string(deserializer, expecting, from_str)
    }
}
