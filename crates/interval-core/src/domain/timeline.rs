//! Dates and times as positions on one line, so that their arithmetic is written once.

use super::definition::Domain;

/// In nanoseconds, as every position is.
pub const SECOND: i128 = 1_000_000_000;
/// A day of 24 hours.
pub const DAY: i128 = 86_400 * SECOND;

/// What a type's values stand for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TimeKind {
    /// Whole days.
    Date,
    /// Times of day, with no date.
    Time,
    /// Readings of a clock together with their date.
    DateTime,
    /// Instants, with or without a zone.
    Instant,
}

/// A date or time type, whose values are numbered in nanoseconds.
///
/// Positions count from the start of 1970, in UTC for an instant, or from midnight for a time of
/// day. An `i128` holds them with room to spare, so a sum that leaves the type does not overflow.
pub trait OnTimeline: Domain {
    /// What the values stand for.
    const KIND: TimeKind;
    /// Whether days are counted on clocks that can change.
    const HAS_ZONE: bool = false;

    /// A leap second has no room of its own, and shares the position of the nanosecond before it.
    fn position(&self) -> i128;

    /// The value at a position, in the zone of this one, if the type reaches that far.
    fn at_position(&self, position: i128) -> Option<Self>;

    /// The value that data at a position is read as. Unlike `at_position`, this never makes up an
    /// offset to reach further.
    fn read_at(&self, position: i128) -> Option<Self> {
        self.at_position(position)
    }

    /// The position at which the clocks in this value's zone show `change` of what they show at it.
    fn with_clocks(&self, change: impl FnOnce(i128) -> i128) -> i128 {
        change(self.position())
    }

    /// Whether this is a leap second, which no format can hold.
    fn is_leap_second(&self) -> bool {
        self.at_position(self.position()).as_ref() != Some(self)
    }
}

/// Puts a type with a `date()` and a `time()` on the timeline. `$join` makes one of the two.
macro_rules! date_with_time {
    ($type:ty, $join:ident) => {
        impl OnTimeline for $type {
            const KIND: TimeKind = TimeKind::DateTime;

            #[inline]
            fn position(&self) -> i128 {
                self.date().position() + self.time().position()
            }

            fn at_position(&self, position: i128) -> Option<Self> {
                let time = self.time().at_position(position.rem_euclid(DAY))?;
                Some(self.date().at_position(position)?.$join(time))
            }
        }
    };
}

/// Makes a type on the timeline a continuous domain.
///
/// `key` numbers its values in their order. `extent` says whether the type holds values beyond its
/// limits.
macro_rules! time_domain {
    (
        $(#[$attribute:meta])*
        impl$(<$zone:ident: $bound:ident>)? for $time:ty {
            spelling: $spelling:ident,
            key: $key:expr,
            extent: $extent:ident,
            least: $least:expr,
            greatest: $greatest:expr,
        }
    ) => {
        $(#[$attribute])*
        impl$(<$zone: $bound>)? Domain for $time {
            const EXTENT: Extent<Self> = Extent::$extent;
            const SORT_KEY: Option<SortKey<Self>> =
                SortKey::one_way(|value| super::discrete::number(&$key(value)));
            const SPELLING: Option<Spelling<Self>> = Some(Spelling::$spelling);

            fn least() -> Option<Self> {
                $least
            }

            fn greatest() -> Option<Self> {
                $greatest
            }

            fn distance(low: &Self, high: &Self) -> Option<f64> {
                let nanos = high.position() - low.position();
                Some((nanos / SECOND) as f64 + (nanos % SECOND) as f64 / 1e9)
            }
        }
    };
}

pub(super) use {date_with_time, time_domain};
