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

/// Defines the module's format as ISO 8601 with one rule for the end.
macro_rules! by_rule {
    ($rule:ident for $format:ty, in $module:literal) => {
        use interval_core::{Interval, __private::read_string};
        use serde::{Deserializer, Serializer};

        use crate::{
            adapter::{Path, Readable, Writable, sets_are_lists, with_functions},
            error::Error,
            iso8601::{moment::Moment, rule::Rule},
        };

        with_functions!(for $format);
        sets_are_lists!();

        /// Writes an interval as `start/end`.
        ///
        /// # Errors
        ///
        /// Fails for the empty interval, for times with kinds of end that this form does not have,
        /// and for a zoned time whose text would name another instant.
        ///
        /// # Example
        ///
        /// ```
        #[doc = concat!("use interval_serde::", $module, "::to_string;")]
        ///
        /// let from_march = interval_core::Interval::at_least(jiff::civil::date(2024, 3, 1));
        /// assert_eq!(to_string(&from_march)?, "2024-03-01/..");
        /// # Ok::<(), interval_serde::Error>(())
        /// ```
        pub fn to_string<T: Moment>(interval: &Interval<T>) -> Result<String, Error> {
            Rule::$rule.write(interval).map_err(Error::new)
        }

        /// Reads an interval in any of the forms that [`iso8601`](crate::iso8601) lists.
        ///
        /// # Errors
        ///
        /// Fails if the text is malformed, has reversed ends, or has an end that the type cannot
        /// hold.
        ///
        /// # Example
        ///
        /// ```
        #[doc = concat!("use interval_serde::", $module, "::from_str;")]
        ///
        /// assert_eq!(from_str::<jiff::civil::Date>("2024-02-01/P1M")?.count(), Some(29));
        /// # Ok::<(), interval_serde::Error>(())
        /// ```
        pub fn from_str<T: Moment>(text: &str) -> Result<Interval<T>, Error> {
            crate::iso8601::read::interval(text, Rule::$rule).map_err(|(place, cause)| Error::at(text, place, cause))
        }

        impl<T: Moment> Writable<Format> for Interval<T> {
            fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&to_string(self).map_err(|error| path.refuse(&error))?)
            }
        }

        impl<'de, T: Moment> Readable<'de, Format> for Interval<T> {
            const IS_STRING: bool = true;

            fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let expecting = "an ISO 8601 interval in a string, such as \"2024-01-01/2024-01-31\"";
                read_string(deserializer, expecting, from_str)
            }
        }
    };
}

by_rule!(ByType for crate::Iso8601<()>, in "iso8601");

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
    by_rule!(Closed for crate::iso8601::rule::Closed, in "iso8601::closed");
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
    by_rule!(HalfOpen for crate::iso8601::rule::HalfOpen, in "iso8601::half_open");
}
