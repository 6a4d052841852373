//! Finding, counting and listing the values of a discrete interval.

use core::{
    iter::FusedIterator,
    mem,
    ops::Bound::{Excluded, Unbounded},
};

use super::repr::Interval;
use crate::{
    cut::Side,
    domain::{self, Discrete, Domain},
};

impl<T: Discrete> Interval<T> {
    /// Returns the least value that the interval holds, which is `None` only if it is empty.
    ///
    /// Unlike [`lower`](Self::lower), it also has an answer for an unbounded end.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::at_most(9_u8).first_value(), Some(0));
    /// assert_eq!(Interval::open(1, 5).first_value(), Some(2));
    /// ```
    #[doc(alias = "min")]
    #[inline]
    #[must_use]
    pub fn first_value(&self) -> Option<T> {
        self.non_empty()?.lower_cut().cloned().value_beside(Side::Below)
    }

    /// Returns the greatest value that the interval holds, which is `None` only if it is empty.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::at_least(9_u8).last_value(), Some(255));
    /// assert_eq!(Interval::from(1..5).last_value(), Some(4));
    /// ```
    #[doc(alias = "max")]
    #[inline]
    #[must_use]
    pub fn last_value(&self) -> Option<T> {
        self.non_empty()?.upper_cut().cloned().value_beside(Side::Above)
    }

    /// Converts the first value and the one *after* the last, and makes a half-open interval of them.
    ///
    /// Use this where each value stands for a stretch of something, such as a millisecond or a block
    /// of bytes. `f` must keep values in order. An unbounded end stays unbounded. If no value follows
    /// the last, the upper end of the result is unbounded too.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let (millis, seconds) = (Interval::from(100..4000), |n| f64::from(n) / 1000.0);
    /// assert_eq!(millis.map_half_open(seconds), Interval::from(0.1..4.0));
    /// assert_eq!(millis.map(seconds), Interval::closed(0.1, 3.999));
    /// ```
    #[must_use]
    pub fn map_half_open<U: Domain>(&self, mut f: impl FnMut(T) -> U) -> Interval<U> {
        let Some((lower, _)) = self.bounds() else { return Interval::empty() };
        let next = self.upper_cut().cloned().value_beside(Side::Below);
        Interval::new(lower.cloned().map(&mut f), next.map(f).map_or(Unbounded, Excluded))
    }

    /// Returns how many values the interval holds, or `None` if that exceeds `u128::MAX`.
    ///
    /// That is so for all IPv6 addresses, and `None` sorts first. To sort by size, use
    /// [`cmp_length`](Self::cmp_length).
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::<u64>::unbounded().count(), Some(1 << 64));
    /// assert_eq!(Interval::<u128>::unbounded().count(), None);
    /// ```
    #[must_use]
    #[doc(alias = "len")]
    pub fn count(&self) -> Option<u128> {
        self.iter().remaining()
    }

    /// Iterates over the values, from either end. `nth` and `step_by` [jump](Discrete::jump_by) over
    /// the values that they skip.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::greater_than(252u8).iter().rev().eq([255, 254, 253]));
    /// ```
    pub fn iter(&self) -> Values<T> {
        self.clone().into_iter()
    }
}

/// The iterator of [`Interval::iter`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Values<T> {
    /// The first and last value still to come.
    ends: Option<(T, T)>,
}

impl<T: Discrete> Values<T> {
    fn remaining(&self) -> Option<u128> {
        self.ends.as_ref().map_or(Some(0), |(first, last)| first.steps_to(last).checked_add(1))
    }

    /// Whether a value is left after skipping `n`.
    fn outlasts((first, last): &(T, T), n: usize) -> bool {
        n as u128 <= first.steps_to(last)
    }
}

impl<T: Discrete> Iterator for Values<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let (first, last) = self.ends.as_mut()?;
        match first.successor() {
            Some(next) if first != last => Some(mem::replace(first, next)),
            _ => self.ends.take().map(|(first, _)| first),
        }
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        let (first, last) = self.ends.take().filter(|ends| Self::outlasts(ends, n))?;
        self.ends = Some((domain::steps_up(&first, n as u128)?, last));
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.remaining().and_then(|len| usize::try_from(len).ok());
        (len.unwrap_or(usize::MAX), len)
    }

    /// Stops at `usize::MAX`. [`Interval::count`] goes further.
    fn count(self) -> usize {
        self.size_hint().0
    }

    fn last(mut self) -> Option<T> {
        self.next_back()
    }

    fn min(mut self) -> Option<T> {
        self.next()
    }

    fn max(mut self) -> Option<T> {
        self.next_back()
    }
}

impl<T: Discrete> DoubleEndedIterator for Values<T> {
    fn next_back(&mut self) -> Option<T> {
        let (first, last) = self.ends.as_mut()?;
        match last.predecessor() {
            Some(previous) if first != last => Some(mem::replace(last, previous)),
            _ => self.ends.take().map(|(_, last)| last),
        }
    }

    fn nth_back(&mut self, n: usize) -> Option<T> {
        let (first, last) = self.ends.take().filter(|ends| Self::outlasts(ends, n))?;
        self.ends = Some((first, domain::steps_down(&last, n as u128)?));
        self.next_back()
    }
}

impl<T: Discrete> FusedIterator for Values<T> {}

impl<T: Discrete> IntoIterator for Interval<T> {
    type Item = T;
    type IntoIter = Values<T>;

    fn into_iter(self) -> Values<T> {
        if self.is_empty() {
            return Values { ends: None };
        }
        let (lower, upper) = self.into_cuts();
        Values { ends: lower.value_beside(Side::Below).zip(upper.value_beside(Side::Above)) }
    }
}

impl<T: Discrete> IntoIterator for &Interval<T> {
    type Item = T;
    type IntoIter = Values<T>;

    fn into_iter(self) -> Values<T> {
        self.iter()
    }
}
