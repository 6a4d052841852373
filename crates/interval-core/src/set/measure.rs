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
        self.iter().try_fold(zero::<T>(), |sum, interval| T::total_length(sum, interval.length()?))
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
    /// let deadlines = [2.0, 3.0, 11.0].map(|length| hours.advance(&15.0, length));
    /// assert_eq!(deadlines, [Some(17.0), Some(34.0), None]);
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
        let ahead = Interval::at_least(from.clone());
        if length == zero::<T>() && T::STEPS.is_none() {
            return start_of(ahead.non_empty()?);
        }
        match use_up(length, self.within(&ahead))? {
            RunsOut::AtFarEnd(piece) => end_of(&piece),
            RunsOut::Inside { piece, rest } => {
                let reached = rest.move_value(&start_of(&piece)?, 1)?;
                // Rounding must not carry the result out of the piece.
                let end = end_of(&piece).filter(|end| *end < reached);
                Some(end.unwrap_or(reached)).filter(domain::is_value)
            }
        }
    }

    /// Goes `length` back from `until`, counting only what the set holds. With a set of working
    /// hours, that is the latest time to begin.
    ///
    /// It is the mirror image of [`advance`](Self::advance). In a continuous domain, the result is
    /// the greatest value, not above `until`, such that the set holds `length` between the two. So
    /// it falls on the opening of one day, and not on the close of the day before. In a discrete
    /// domain it skips `length` of the set's values, going down from `until`, and returns the next.
    /// So among weekdays, Monday and 1 give Friday, and Sunday and 1 give Thursday.
    ///
    /// It is `None` if the set runs out, or `length` is negative or NaN. It takes O(log n) time, plus
    /// the intervals that it passes.
    ///
    /// ```
    /// # use interval_core::IntervalSet;
    /// let hours = IntervalSet::from_ranges([9.0..17.0, 33.0..41.0]);
    /// let starts = [1.0, 3.0, 10.0].map(|length| hours.rewind(&34.0, length));
    /// assert_eq!(starts, [Some(33.0), Some(15.0), None]);
    ///
    /// let weekdays = IntervalSet::from_ranges([1..=5, 8..=12]);
    /// assert_eq!([8, 7].map(|day| weekdays.rewind(&day, 1)), [Some(5), Some(4)]);
    /// ```
    #[must_use]
    pub fn rewind<L>(&self, until: &T, length: L) -> Option<T>
    where
        T: Measure<Length = L>,
        L: Amount<T> + Clone + PartialOrd + Sub<Output = L>,
    {
        let behind = Interval::at_most(until.clone());
        if length == zero::<T>() && T::STEPS.is_none() {
            return end_of(behind.non_empty()?);
        }
        match use_up(length, self.within(&behind).rev())? {
            RunsOut::AtFarEnd(piece) => start_of(&piece),
            RunsOut::Inside { piece, rest } => {
                // A piece with no lower end may still be cut short by the type.
                rest.move_value(&end_of(&piece)?, -1)?;
                // Moving the piece's end, and not its last value, counts the end of a day as 24:00.
                // Only rounding can leave nothing of the piece.
                let before = piece.moved(&rest, Motion::SHORTEN);
                before.non_empty().map_or_else(|| start_of(&piece), end_of)
            }
        }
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

/// Where a length runs out, on the way through some intervals.
enum RunsOut<T, L> {
    /// Just as this piece does.
    AtFarEnd(Interval<T>),
    /// After `rest` of this piece.
    Inside { piece: Interval<T>, rest: L },
}

/// Counts `length` off the pieces, unless it is negative or they have too little.
fn use_up<T, L>(length: L, pieces: impl Iterator<Item = Interval<T>>) -> Option<RunsOut<T, L>>
where
    T: Measure<Length = L>,
    L: Clone + PartialOrd + Sub<Output = L>,
{
    let mut passed = zero::<T>();
    if length.partial_cmp(&passed)?.is_lt() {
        return None;
    }
    for piece in pieces {
        // The lengths are added as `length()` adds them, so that floats round in the same way.
        // A total that does not fit is more than any length.
        match piece.length().and_then(|own| T::total_length(passed.clone(), own)) {
            Some(total) if total < length => passed = total,
            // In a discrete domain the result is the value after those that are counted.
            Some(total) if total == length && T::STEPS.is_some() => passed = total,
            Some(total) if total == length => return Some(RunsOut::AtFarEnd(piece)),
            _ => return Some(RunsOut::Inside { piece, rest: length - passed }),
        }
    }
    None
}

fn start_of<T: Domain>(piece: &Interval<T>) -> Option<T> {
    piece.lower().cloned().or_else(T::least)
}

fn end_of<T: Domain>(piece: &Interval<T>) -> Option<T> {
    piece.upper().cloned().or_else(T::greatest)
}
