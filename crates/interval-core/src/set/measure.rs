//! Measuring and moving a whole set.

use super::IntervalSet;
use crate::{
    Amount, Discrete, Domain, Measure,
    measure::{Motion, zero},
};

impl<T: Discrete> IntervalSet<T> {
    /// Returns how many values the set holds, or `None` if that exceeds `u128::MAX`.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert_eq!(IntervalSet::from([1..=4, 6..=9].map(Interval::from)).count(), Some(8));
    /// ```
    #[must_use]
    pub fn count(&self) -> Option<u128> {
        self.length()
    }
}

impl<T: Domain> IntervalSet<T> {
    /// Returns the sum of its intervals' [lengths](crate::Interval::length), if each has one and
    /// the sum fits.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert_eq!(IntervalSet::from([0.0..1.5, 4.0..5.0].map(Interval::from)).length(), Some(2.5));
    /// ```
    #[must_use]
    pub fn length<L>(&self) -> Option<L>
    where
        T: Measure<Length = L>,
    {
        self.iter().try_fold(zero::<T>(), |sum, it| T::total_length(sum, it.length()?))
    }

    /// Returns the set of its intervals, each [shifted](crate::Interval::shift).
    ///
    /// It takes O(n) time, or O(n log n) if the intervals change their order.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4_u8, 6..=9].map(Interval::from));
    /// assert_eq!(set.shift(-5).to_string(), "{[1, 4]}");
    /// ```
    #[must_use]
    pub fn shift(&self, amount: impl Amount<T>) -> Self {
        self.iter().map(|interval| interval.moved(&amount, Motion::SHIFT)).collect()
    }

    /// Returns the set of its intervals, each [padded](crate::Interval::pad).
    ///
    /// It takes O(n) time, or O(n log n) if the intervals change their order.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert_eq!(IntervalSet::from([1..=4, 6..=9].map(Interval::from)).pad(1).to_string(), "{[0, 10]}");
    /// ```
    #[must_use]
    pub fn pad(&self, amount: impl Amount<T>) -> Self {
        self.iter().map(|interval| interval.moved(&amount, Motion::PAD)).collect()
    }
}
