//! The trait `Domain`, and the types of its constants.

use core::fmt;

use super::spelling::Spelling;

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
/// values. If its values have neighbours, implement [`Discrete`](crate::Discrete) instead. For a type from another
/// crate, use [`Continuous`](crate::Continuous).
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
    /// This is for generic code to read. Implementing [`Discrete`](crate::Discrete) is what sets it.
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

/// The neighbours of a [`Discrete`](crate::Discrete) type's values, for code that is generic over every [`Domain`].
///
/// # Example
///
/// ```
/// use interval_core::Domain;
///
/// fn next<T: Domain>(value: &T) -> Option<T> {
///     T::STEPS?.successor(value)
/// }
///
/// assert_eq!(next(&4), Some(5));
/// assert_eq!(next(&4.0), None);
/// ```
#[derive(Clone)]
pub struct Steps<T> {
    pub(super) is_value: fn(&T) -> bool,
    // `up` and `down` are given only values for which `is_value` holds.
    pub(crate) up: fn(&T) -> Option<T>,
    pub(crate) down: fn(&T) -> Option<T>,
}

impl<T> Steps<T> {
    /// Returns the next value, if this one and that are within the limits.
    #[inline]
    #[must_use]
    pub fn successor(&self, value: &T) -> Option<T> {
        Some(value).filter(|value| (self.is_value)(value)).and_then(self.up)
    }

    /// Returns the previous value, if this one and that are within the limits.
    #[inline]
    #[must_use]
    pub fn predecessor(&self, value: &T) -> Option<T> {
        Some(value).filter(|value| (self.is_value)(value)).and_then(self.down)
    }
}

impl<T> fmt::Debug for Steps<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Steps").finish_non_exhaustive()
    }
}

/// A domain's map to integers that grow with its values. Users cannot name this.
#[derive(Debug)]
pub struct SortKey<T> {
    /// The key of a value.
    pub(super) of: fn(&T) -> u128,
    /// Turns a key back into its value. Only a discrete domain whose keys count up in ones has this.
    pub(super) value: Option<fn(u128) -> T>,
    /// Whether different values always get different keys. In a type of 256 bits they cannot.
    pub(super) tells_apart: fn() -> bool,
}

impl<T> SortKey<T> {
    pub(crate) const fn one_way(of: fn(&T) -> u128) -> Option<Self> {
        Some(Self { of, value: None, tells_apart: || true })
    }
}

/// Where a value of the type stands in relation to the domain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Standing {
    Inside,
    TooLow,
    TooHigh,
    /// NaN.
    Nowhere,
}

/// How a domain tells its own values from the rest of its type. Users cannot name this.
#[derive(Debug)]
pub struct Extent<T> {
    /// It is never asked about NaN.
    pub(super) standing: fn(&T) -> Standing,
    /// Picks one spelling for a value that has several.
    pub(super) normal: fn(T) -> T,
}

impl<T: Domain> Extent<T> {
    /// The values from `least` to `greatest`.
    pub(super) const LIMITS: Self = Self {
        standing: |value| {
            if T::least().is_some_and(|least| *value < least) {
                Standing::TooLow
            } else if T::greatest().is_some_and(|greatest| *value > greatest) {
                Standing::TooHigh
            } else {
                Standing::Inside
            }
        },
        normal: |value| value,
    };

    /// All that the type can hold, which saves making its limits to compare with.
    pub(super) const WHOLE_TYPE: Self = Self { standing: |_| Standing::Inside, ..Self::LIMITS };
}

#[inline]
pub(crate) fn standing<T: Domain>(value: &T) -> Standing {
    match value.partial_cmp(value) {
        Some(_) => (T::EXTENT.standing)(value),
        None => Standing::Nowhere,
    }
}

/// Whether an interval can hold this: it is not NaN, infinite or beyond a limit.
#[inline]
pub(crate) fn is_value<T: Domain>(value: &T) -> bool {
    standing(value) == Standing::Inside
}

/// The one spelling of a value that intervals store.
#[inline]
pub(crate) fn normal<T: Domain>(value: T) -> T {
    (T::EXTENT.normal)(value)
}
