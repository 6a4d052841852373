//! Making an interval, and reading its ends.

use core::ops::Bound::{self, Excluded, Included, Unbounded};

use super::repr::{Interval, Repr};
use crate::{
    cut::{Cut, Side},
    domain::{self, Domain, Standing},
};

impl<T> Interval<T> {
    /// Makes `∅`, which holds no value.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::empty(), Interval::open(1, 2));
    /// ```
    #[must_use]
    pub const fn empty() -> Self {
        Self(Repr::EMPTY)
    }

    /// Makes `(-∞, +∞)`, which holds the whole domain.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::<u8>::unbounded(), Interval::closed(0, 255));
    /// ```
    #[must_use]
    pub const fn unbounded() -> Self {
        Self(Repr::UNBOUNDED)
    }
}

impl<T: Domain> Interval<T> {
    /// Makes an interval from any two ends.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use std::ops::Bound;
    ///
    /// assert_eq!(Interval::new(Bound::Excluded(1), Bound::Unbounded), Interval::at_least(2));
    /// ```
    #[inline]
    #[must_use]
    pub fn new(lower: Bound<T>, upper: Bound<T>) -> Self {
        match (Cut::lower(lower), Cut::upper(upper)) {
            (Some(lower), Some(upper)) => Self::between(lower, upper),
            _ => Self::empty(),
        }
    }

    /// Makes an interval from ends that come from outside the program.
    ///
    /// For a booking's start and end, that is usually `Included(start), Excluded(end)`.
    ///
    /// # Errors
    ///
    /// Fails if an end is NaN or the lower is above the upper. Equal ends with an open side are
    /// not a mistake, and make an empty interval.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::{BoundsError, Interval};
    /// use std::ops::Bound::{Excluded, Included};
    ///
    /// assert_eq!(Interval::try_new(Included(5), Included(1)), Err(BoundsError::Reversed));
    /// assert_eq!(Interval::try_new(Included(5), Excluded(5)), Ok(Interval::empty()));
    /// ```
    pub fn try_new(lower: Bound<T>, upper: Bound<T>) -> Result<Self, BoundsError> {
        let [from, to] = [&lower, &upper].map(|end| match end {
            Included(value) | Excluded(value) => Some(value),
            Unbounded => None,
        });
        if from.into_iter().chain(to).any(|value| domain::standing(value) == Standing::Nowhere) {
            Err(BoundsError::NaN)
        } else if from.zip(to).is_some_and(|(from, to)| from > to) {
            Err(BoundsError::Reversed)
        } else {
            Ok(Self::new(lower, upper))
        }
    }

    /// Makes `[lower, upper]`, which holds both ends.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::closed(1, 5).contains(&5));
    /// ```
    #[inline]
    #[must_use]
    pub fn closed(lower: T, upper: T) -> Self {
        Self::new(Included(lower), Included(upper))
    }

    /// Makes `(lower, upper)`, which holds neither end.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::open(1, 5), Interval::closed(2, 4));
    /// ```
    #[inline]
    #[must_use]
    pub fn open(lower: T, upper: T) -> Self {
        Self::new(Excluded(lower), Excluded(upper))
    }

    /// Makes `[lower, upper)`, which holds the lower end only.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed_open(1, 5), Interval::closed(1, 4));
    /// ```
    #[inline]
    #[must_use]
    pub fn closed_open(lower: T, upper: T) -> Self {
        Self::new(Included(lower), Excluded(upper))
    }

    /// Makes `(lower, upper]`, which holds the upper end only.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::open_closed(1, 5), Interval::closed(2, 5));
    /// ```
    #[inline]
    #[must_use]
    pub fn open_closed(lower: T, upper: T) -> Self {
        Self::new(Excluded(lower), Included(upper))
    }

    /// Makes `[value, value]`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::point(3).count(), Some(1));
    /// ```
    #[inline]
    #[must_use]
    pub fn point(value: T) -> Self {
        Self::closed(value.clone(), value)
    }

    /// Makes `[lower, +∞)`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::at_least(1).contains(&i32::MAX));
    /// ```
    #[inline]
    #[must_use]
    pub fn at_least(lower: T) -> Self {
        Self::new(Included(lower), Unbounded)
    }

    /// Makes `(lower, +∞)`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::greater_than(u8::MAX).is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn greater_than(lower: T) -> Self {
        Self::new(Excluded(lower), Unbounded)
    }

    /// Makes `(-∞, upper]`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::at_most(5u8).count(), Some(6));
    /// ```
    #[inline]
    #[must_use]
    pub fn at_most(upper: T) -> Self {
        Self::new(Unbounded, Included(upper))
    }

    /// Makes `(-∞, upper)`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::less_than(0u8).is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn less_than(upper: T) -> Self {
        Self::new(Unbounded, Excluded(upper))
    }

    /// Returns whether the interval holds no value.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::open(1, 2).is_empty());
    /// assert!(!Interval::open(1.0, 2.0).is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.holds_nothing()
    }
}

impl<T> Interval<T> {
    /// Returns whether the interval holds `value`. None holds NaN or an infinity.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::at_least(0.0).contains(&-0.0));
    /// assert!(!Interval::at_least(0.0).contains(&f64::INFINITY));
    /// ```
    #[inline]
    #[must_use]
    // With the bound on the `impl`, the compiler would tell the user of another crate's type to
    // implement `Discrete`, and would leave out the advice on `Domain`.
    pub fn contains(&self, value: &T) -> bool
    where
        T: Domain,
    {
        domain::is_value(value)
            && self.lower_cut() <= Cut::At(value, Side::Below)
            && Cut::At(value, Side::Above) <= self.upper_cut()
    }
}

impl<T: Domain> Interval<T> {
    /// Returns the lower and upper end, or `None` if the interval is empty.
    ///
    /// In a discrete domain no end is `Excluded`. If you want two plain values, convert to `Range` or
    /// `RangeInclusive`, which says whether you mean the end to be included.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use std::ops::Bound::{Excluded, Included, Unbounded};
    ///
    /// assert_eq!(Interval::less_than(5).bounds(), Some((Unbounded, Included(&4))));
    /// assert_eq!(Interval::less_than(5.0).bounds(), Some((Unbounded, Excluded(&5.0))));
    ///
    /// let std::ops::Range { start, end } = Interval::closed(1, 4).try_into()?;
    /// assert_eq!((start, end), (1, 5));
    /// # Ok::<(), interval_core::RangeError>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn bounds(&self) -> Option<(Bound<&T>, Bound<&T>)> {
        (!self.is_empty()).then(|| {
            (self.lower_cut().into_bound(Side::Below), self.upper_cut().into_bound(Side::Above))
        })
    }

    /// Returns the value of the lower end, open or closed, or `None` if it is unbounded or the
    /// interval is empty.
    ///
    /// For integers, addresses and dates, [`first_value`](Self::first_value) is the safer call. For
    /// the `start` of a `Range`, use [`to_range`](Self::to_range).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::open(1.0, 5.0).lower(), Some(&1.0));
    /// assert_eq!(Interval::open(1, 5).lower(), Some(&2));
    /// assert_eq!(Interval::at_most(5_u8).lower(), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn lower(&self) -> Option<&T> {
        self.non_empty()?.lower_cut().value()
    }

    /// Like [`lower`](Self::lower), for the upper end.
    ///
    /// In a discrete domain that is the last value, which is one less than the `end` of a `Range`.
    /// For that, use [`to_range`](Self::to_range).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::from(1..5).upper(), Some(&4));
    /// assert_eq!(Interval::from(1.0..5.0).upper(), Some(&5.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn upper(&self) -> Option<&T> {
        self.non_empty()?.upper_cut().value()
    }

    /// Applies `f`, which must keep values in order, to the values in [`bounds`](Self::bounds).
    ///
    /// To convert where a discrete interval stops, and not its last value, use
    /// [`map_half_open`](Self::map_half_open).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use std::time::Duration;
    ///
    /// let clip = Interval::from(1.5..4.0).map(Duration::from_secs_f64);
    /// assert_eq!(format!("{clip:?}"), "[1.5s, 4s)");
    /// assert_eq!(Interval::from(1..5).map(f64::from), Interval::closed(1.0, 4.0));
    /// ```
    #[must_use]
    pub fn map<U: Domain>(&self, mut f: impl FnMut(T) -> U) -> Interval<U> {
        let Some((lower, upper)) = self.bounds() else { return Interval::empty() };
        Interval::new(lower.cloned().map(&mut f), upper.cloned().map(f))
    }

    #[inline]
    pub(crate) fn non_empty(&self) -> Option<&Self> {
        (!self.is_empty()).then_some(self)
    }
}

impl<T> Default for Interval<T> {
    /// Makes the empty interval.
    fn default() -> Self {
        Self::empty()
    }
}

/// Why [`Interval::try_new`] refused two ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BoundsError {
    /// The lower end is above the upper.
    #[error("the ends are reversed: the lower end is above the upper")]
    Reversed,
    /// An end is NaN, or some other value that does not equal itself.
    #[error("an end is NaN, which has no place in the order")]
    NaN,
}
