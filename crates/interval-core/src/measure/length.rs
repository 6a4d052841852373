//! How long an interval is.

use core::{cmp::Ordering, ops::Add};

use crate::{domain::Domain, interval::Interval};

/// A [`Domain`] whose intervals have a [`length`](Interval::length).
///
/// | Domain | Length |
/// |---|---|
/// | any [`Discrete`](crate::Discrete) type | `u128`, the number of values |
/// | `f32`, `f64`, `Decimal` | the same type |
/// | `Duration`, `SystemTime` | `Duration` |
/// | `Timestamp`, `ZonedDateTime`, `DateTime`, `Time` | `SignedDuration` |
/// | the times of `chrono`, and of `time` | `TimeDelta`, and `time::Duration` |
///
/// You need to name this trait only to measure a continuous type of your own.
///
/// # Example
///
/// ```
/// use interval_core::{Domain, Interval, Measure};
///
/// #[derive(Clone, PartialEq, PartialOrd)]
/// struct Celsius(f64);
///
/// impl Domain for Celsius {}
///
/// impl Measure for Celsius {
///     type Length = f64;
///
///     fn length_between(low: &Self, high: &Self) -> Option<f64> {
///         Some(high.0 - low.0)
///     }
/// }
///
/// assert_eq!(Interval::closed(Celsius(18.0), Celsius(21.5)).length(), Some(3.5));
/// ```
#[diagnostic::on_unimplemented(
    message = "an interval of `{Self}` has no length",
    label = "not a `Measure`",
    note = "integers, addresses, floats, decimals, dates and times have lengths; text has only an order",
    note = "for a date or time of `chrono` or `time`, turn on the feature `chrono-0_4` or `time-0_3`, and use it without a wrapper",
    note = "for your own continuous type, implement `interval_core::Measure`",
    note = "a type inside `Continuous` cannot implement it: give it a newtype of your own"
)]
pub trait Measure: Domain {
    /// What lengths are given as. Its default is zero.
    type Length: Default + PartialOrd + Add<Output = Self::Length>;

    /// Returns the length from `low` up to `high`, or `None` if that does not fit.
    ///
    /// Both are values of the domain, and `low` is never above `high`.
    #[must_use]
    fn length_between(low: &Self, high: &Self) -> Option<Self::Length>;

    /// Returns the sum of two lengths, or `None` if that does not fit. The default uses `+`.
    #[must_use]
    fn total_length(a: Self::Length, b: Self::Length) -> Option<Self::Length> {
        Some(a + b)
    }

    /// The length of an interval that is not empty.
    #[doc(hidden)]
    fn length_of_interval(interval: &Interval<Self>) -> Option<Self::Length> {
        let low = interval.lower().cloned().or_else(Self::least)?;
        Self::length_between(&low, &interval.upper().cloned().or_else(Self::greatest)?)
    }
}

impl<T: Domain> Interval<T> {
    /// Returns how long the interval is, which in a discrete domain is its number of values.
    ///
    /// An unbounded end reaches to the edge of the domain. The result is `None` if there is no
    /// edge, or the length does not fit [its type](Measure). Since `None` sorts below every length,
    /// compare with [`cmp_length`](Self::cmp_length) or [`is_shorter_than`](Self::is_shorter_than).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::open_closed(3.0, 10.0).length(), Some(7.0));
    /// assert_eq!(Interval::at_least(250_u8).length(), Some(6));
    /// assert_eq!(Interval::at_least(0.0).length(), None);
    /// ```
    #[doc(alias("duration", "width", "size"))]
    #[must_use]
    // With `T: Measure` alone, the compiler would tell a string's user to implement `Discrete`.
    pub fn length<L>(&self) -> Option<L>
    where
        T: Measure<Length = L>,
    {
        if self.is_empty() { Some(zero::<T>()) } else { T::length_of_interval(self) }
    }

    /// Compares the lengths of two intervals. One that has no [`length`](Self::length) is longer than
    /// any that has, and equal to another that has none.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let mut blocks = [Interval::<u128>::unbounded(), Interval::from(0..256), Interval::point(7)];
    /// blocks.sort_by(Interval::cmp_length);
    /// assert_eq!(blocks.map(|block| block.length()), [Some(1), Some(256), None]);
    /// ```
    #[must_use]
    pub fn cmp_length<L: PartialOrd>(&self, other: &Self) -> Ordering
    where
        T: Measure<Length = L>,
    {
        match (self.length(), other.length()) {
            (Some(a), Some(b)) => a.partial_cmp(&b).unwrap_or(Ordering::Equal),
            (a, b) => a.is_none().cmp(&b.is_none()),
        }
    }
}

pub(crate) fn zero<T: Measure>() -> T::Length {
    T::Length::default()
}
