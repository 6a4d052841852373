//! What the algebra needs to know about the values in an interval.

#[cfg(feature = "chrono-0_4")]
mod chrono;
#[cfg(feature = "jiff")]
mod clocks;
#[cfg(feature = "jiff")]
mod cycle;
#[cfg(feature = "rust_decimal")]
mod decimal;
mod discrete;
mod extent;
mod float;
#[cfg(any(feature = "chrono-0_4", feature = "time-0_3"))]
mod foreign;
mod integer;
#[cfg(feature = "jiff")]
mod jiff;
mod key;
mod spelling;
mod std_time;
mod text;
#[cfg(feature = "time-0_3")]
mod time;
#[cfg(feature = "jiff")]
mod timeline;
mod wrapper;

#[cfg(feature = "jiff")]
pub(crate) use clocks::{first_instant, first_showing};
#[cfg(feature = "jiff")]
pub use cycle::Cycles;
pub use discrete::{Discrete, Steps};
pub(crate) use discrete::{steps_between, steps_down, steps_up};
use extent::Extent;
pub(crate) use extent::{Standing, is_value, normal, standing};
pub(crate) use key::{SortKey, key_of, sort_key, value_of_key};
#[cfg(feature = "jiff")]
pub use spelling::Parts;
pub use spelling::{Misread, Offsets, Spelling, Unwritable, Written};
#[cfg(feature = "jiff")]
pub use timeline::{DAY, Kind, OnTimeline, SECOND};
pub use wrapper::Continuous;

/// A type whose values can be the ends of an [`Interval`](crate::Interval).
///
/// | Kind | Built in | With the feature `jiff` |
/// |---|---|---|
/// | discrete | every integer, `char`, `Ipv4Addr`, `Ipv6Addr` | `civil::Date` |
/// | continuous | `f32`, `f64`, `String`, `&str`, `Duration`, `SystemTime` | `Timestamp`, `ZonedDateTime`, `civil::DateTime`, `civil::Time` |
///
/// The features `chrono-0_4` and `time-0_3` add the dates and times of those two crates, and
/// `rust_decimal` adds `Decimal`, which is continuous.
///
/// An empty `impl` makes your type a continuous domain, in which there is always room between two
/// values. If its values have neighbours, implement [`Discrete`] instead. For a type from another
/// crate, use [`Continuous`].
///
/// The order must be total, except that a value which does not equal itself is treated like NaN:
/// it lies in no interval. Nor does a value beyond [`least`](Self::least) or
/// [`greatest`](Self::greatest), so an end out there is moved in to the limit.
///
/// # Example
///
/// ```
/// use interval_core::{Domain, Interval};
///
/// #[derive(Clone, PartialEq, PartialOrd)]
/// struct Version(u32, u32);
///
/// impl Domain for Version {}
///
/// let supported = Interval::closed_open(Version(1, 4), Version(2, 0));
/// assert!(supported.contains(&Version(1, 99)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the end of an interval",
    label = "not a `Domain`, as `Continuous<{Self}>` would be",
    note = "for another crate's type, wrap it in `interval_core::Continuous`, unless it is one of these:",
    note = "for a date or time from `jiff` 1, turn on the feature `jiff` of `interval-core`",
    note = "for one from `chrono`, turn on the feature `chrono-0_4`; for one from `time`, `time-0_3`",
    note = "for `Decimal`, turn on the feature `rust_decimal`",
    note = "for `IpAddr`, keep one set for each family: `Ipv4Addr` and `Ipv6Addr` are domains",
    note = "for your own type, write `impl Domain for YourType {{}}`, or implement `Discrete` if its values have neighbours"
)]
pub trait Domain: Clone + PartialOrd {
    /// How to move between neighbouring values, or `None` in a continuous domain.
    ///
    /// This is for generic code to read. Implementing [`Discrete`] is what sets it.
    const STEPS: Option<Steps<Self>> = None;

    #[doc(hidden)]
    const EXTENT: Extent<Self> = Extent::LIMITS;

    #[doc(hidden)]
    const SORT_KEY: Option<SortKey<Self>> = None;

    #[doc(hidden)]
    const SPELLING: Option<Spelling<Self>> = None;

    // False for a built-in type that lacks `Display` or `FromStr`, so that no message advises the
    // notation for it.
    #[doc(hidden)]
    const MAY_HAVE_TEXT: bool = match Self::SPELLING {
        Some(spelling) => spelling.has_from_str,
        None => true,
    };

    /// Returns the value below which there is nothing, if there is one.
    ///
    /// ```
    /// use interval_core::{Domain, Interval};
    /// use std::time::Duration;
    ///
    /// assert_eq!(Duration::least(), Some(Duration::ZERO));
    /// assert!(Interval::less_than(Duration::ZERO).is_empty());
    /// ```
    #[must_use]
    fn least() -> Option<Self> {
        None
    }

    /// Returns the value above which there is nothing, if there is one.
    ///
    /// ```
    /// use interval_core::Domain;
    ///
    /// assert_eq!(u8::greatest(), Some(255));
    /// assert_eq!(f64::greatest(), None); // floats model the real line
    /// ```
    #[must_use]
    fn greatest() -> Option<Self> {
        None
    }

    /// Returns roughly how far apart two values are, so that they can be drawn to scale.
    ///
    /// `low` is never above `high`. Any unit will do, and no operation depends on the answer. It
    /// counts steps in a discrete domain and seconds in the built-in times. `None`, the default,
    /// means that values have an order but no distance.
    ///
    /// ```
    /// use interval_core::Domain;
    ///
    /// assert_eq!(Domain::distance(&'a', &'e'), Some(4.0));
    /// assert_eq!(Domain::distance(&"ant", &"elk"), None);
    /// ```
    #[must_use]
    fn distance(low: &Self, high: &Self) -> Option<f64> {
        let _ = (low, high);
        None
    }
}
