//! Measuring and moving a whole set.

use core::ops::Sub;

use super::IntervalSet;
use crate::{
    domain::{self, Discrete, Domain},
    interval::Interval,
    measure::{Amount, Measure, Motion, zero},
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

    /// Goes `length` forward from `from`, counting only what the set holds. With a set of working
    /// hours, that is a deadline.
    ///
    /// In a continuous domain, the result is the least value, not below `from`, such that the set
    /// holds `length` between the two. So a deadline falls on the close of one day, and not on the
    /// opening of the next. In a discrete domain it skips `length` of the set's values, beginning
    /// at `from`, and returns the next. So among weekdays, Friday and 1 give Monday.
    ///
    /// It is `None` if the set runs out, or `length` is negative or NaN. It takes O(log n) time, plus
    /// the intervals that it passes.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let hours = IntervalSet::from([9.0..17.0, 33.0..41.0].map(Interval::from));
    /// assert_eq!([2.0, 3.0, 11.0].map(|it| hours.advance(&15.0, it)), [Some(17.0), Some(34.0), None]);
    ///
    /// let weekdays = IntervalSet::from([1..=5, 8..=12].map(Interval::from));
    /// assert_eq!([5, 6].map(|day| weekdays.advance(&day, 1)), [Some(8), Some(9)]);
    /// ```
    #[doc(alias("deadline", "busday_offset"))]
    #[must_use]
    pub fn advance<L>(&self, from: &T, length: L) -> Option<T>
    where
        T: Measure<Length = L>,
        L: Amount<T> + Clone + PartialOrd + Sub<Output = L>,
    {
        let (is_discrete, ahead) = (T::STEPS.is_some(), Interval::at_least(from.clone()));
        let start_of = |piece: &Interval<T>| piece.lower().cloned().or_else(T::least);
        let mut passed = zero::<T>();
        if !length.partial_cmp(&passed)?.is_ge() {
            return None;
        } else if length == passed && !is_discrete {
            return start_of(ahead.non_empty()?);
        }
        for piece in self.within(&ahead) {
            let end = || piece.upper().cloned().or_else(T::greatest);
            // The lengths are added as `length()` adds them, so that floats round in the same way.
            // A total that does not fit is more than any length.
            match piece.length().and_then(|it| T::total_length(passed.clone(), it)) {
                Some(total) if total < length || total == length && is_discrete => passed = total,
                Some(total) if total == length => return end(),
                _ => {
                    let reached = (length - passed).move_value(&start_of(&piece)?, 1)?;
                    let end = end().filter(|end| *end < reached);
                    return Some(end.unwrap_or(reached)).filter(domain::is_value);
                }
            }
        }
        None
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
