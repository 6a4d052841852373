//! Conversion from and to the ranges of the standard library.

use core::ops::{
    Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

use super::repr::Interval;
use crate::{cut::Side, domain::Domain};

macro_rules! from_ranges {
    ($($range:ty),*) => {$(
        impl<T: Domain> From<$range> for Interval<T> {
            #[inline]
            fn from(range: $range) -> Self {
                // `end_bound` also knows whether an inclusive range has been iterated to its end.
                Self::new(range.start_bound().cloned(), range.end_bound().cloned())
            }
        }
    )*};
}

from_ranges!(
    Range<T>,
    RangeInclusive<T>,
    RangeFrom<T>,
    RangeTo<T>,
    RangeToInclusive<T>,
    RangeFull,
    (Bound<T>, Bound<T>)
);

impl<T: Domain> Interval<T> {
    /// Returns the half-open range with the same values, whose `start` and `end` mean what they do
    /// in all other Rust code.
    ///
    /// # Errors
    ///
    /// Fails if there is no such range. For integers, that is when the interval holds the type's
    /// `MAX`. A continuous interval must include its lower end and exclude its upper.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let word = Interval::from(4..9);
    /// assert_eq!(&"the quick fox"[word.to_range()?], "quick");
    /// assert_eq!((word.to_range()?.end, word.upper()), (9, Some(&8)));
    /// # Ok::<(), interval_core::RangeError>(())
    /// ```
    #[doc(alias("start", "end"))]
    pub fn to_range(&self) -> Result<Range<T>, RangeError> {
        self.clone().try_into()
    }
}

/// Gives the half-open range with the same values, if there is one.
///
/// ```
/// # use interval_core::Interval;
/// use std::ops::Range;
///
/// assert_eq!(Range::try_from(Interval::at_most(4u8)), Ok(0..5));
/// assert!(Range::try_from(Interval::closed(1u8, 255)).is_err());
/// ```
impl<T: Domain> TryFrom<Interval<T>> for Range<T> {
    type Error = RangeError;

    fn try_from(interval: Interval<T>) -> Result<Self, RangeError> {
        if interval.is_empty() {
            let least = T::least().ok_or(RangeError(RangeCause::Empty))?;
            return Ok(least.clone()..least);
        }
        let (lower, upper) = interval.into_cuts();
        let start = lower.value_beside(Side::Below).ok_or(RangeError(RangeCause::NoFirst))?;
        let end = upper.value_beside(Side::Below).ok_or(RangeError(RangeCause::NoNext))?;
        Ok(start..end)
    }
}

/// Gives the inclusive range with the same values, if there is one.
///
/// ```
/// # use interval_core::Interval;
/// use std::ops::RangeInclusive;
///
/// assert_eq!(RangeInclusive::try_from(Interval::at_least(1u8)), Ok(1..=255));
/// assert!(RangeInclusive::try_from(Interval::closed_open(1.0, 2.0)).is_err());
/// ```
impl<T: Domain> TryFrom<Interval<T>> for RangeInclusive<T> {
    type Error = RangeError;

    fn try_from(interval: Interval<T>) -> Result<Self, RangeError> {
        if interval.is_empty() {
            let reversed = T::greatest().zip(T::least()).map(|(start, end)| start..=end);
            return reversed.filter(Self::is_empty).ok_or(RangeError(RangeCause::Empty));
        }
        let (lower, upper) = interval.into_cuts();
        let start = lower.value_beside(Side::Below).ok_or(RangeError(RangeCause::NoFirst))?;
        let end = upper.value_beside(Side::Above).ok_or(RangeError(RangeCause::NoLast))?;
        Ok(start..=end)
    }
}

/// No `Range` or `RangeInclusive` holds the same values as the interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct RangeError(RangeCause);

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
enum RangeCause {
    #[error("the interval is empty, and its domain has no limits to make an empty range from")]
    Empty,
    #[error("the interval has no first value to start a range: its lower end is open or unbounded")]
    NoFirst,
    #[error("the interval has no last value to end a range: its upper end is open or unbounded")]
    NoLast,
    #[error("no value comes right after the interval to end a half-open range")]
    NoNext,
}
