//! Asking a set about values and intervals.

use core::iter::FusedIterator;

use super::IntervalSet;
use crate::{domain::Domain, interval::Interval, store::Gaps};

impl<T: Domain> IntervalSet<T> {
    /// Returns whether the set holds `value`.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert!(IntervalSet::from(Interval::closed(1, 5)).contains(&5));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains(&self, value: &T) -> bool {
        self.0.contains(value)
    }

    /// Returns whether the set holds every value of `interval`.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(1, 4), Interval::closed(6, 9)]);
    /// assert!(set.covers(&Interval::closed(6, 8)));
    /// assert!(!set.covers(&Interval::closed(4, 6)));
    /// ```
    #[must_use]
    pub fn covers(&self, interval: &Interval<T>) -> bool {
        interval.is_subset(&self.overlapping(interval).next().unwrap_or_default())
    }

    /// Iterates, in order, over the set's intervals that intersect `interval`. They come whole.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(1, 4), Interval::closed(6, 9)]);
    /// assert!(set.overlapping(&Interval::closed(5, 7)).eq([Interval::closed(6, 9)]));
    /// ```
    pub fn overlapping<'a>(
        &'a self,
        interval: &Interval<T>,
    ) -> impl DoubleEndedIterator<Item = Interval<T>> + FusedIterator + Clone + use<'a, T> {
        self.0.overlapping(interval).map(|(interval, ())| interval)
    }

    /// Like [`overlapping`](Self::overlapping), with the intervals cut to `window`.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(1, 4), Interval::closed(6, 9)]);
    /// assert!(set.within(&Interval::closed(5, 7)).eq([Interval::closed(6, 7)]));
    /// ```
    pub fn within<'a>(
        &'a self,
        window: &Interval<T>,
    ) -> impl DoubleEndedIterator<Item = Interval<T>> + FusedIterator + Clone + use<'a, T> {
        let (whole, window) = (self.overlapping(window), window.clone());
        whole.map(move |interval| interval & &window)
    }

    /// Returns the smallest interval that holds the whole set.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(1, 4), Interval::closed(6, 9)]);
    /// assert_eq!(set.span(), Interval::closed(1, 9));
    /// ```
    #[must_use]
    pub fn span(&self) -> Interval<T> {
        self.0.span()
    }

    /// Returns the interval that holds `value`, if there is one.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert_eq!((set.get(&7), set.get(&5)), (Some(Interval::closed(6, 9)), None));
    /// ```
    #[must_use]
    pub fn get(&self, value: &T) -> Option<Interval<T>> {
        self.0.get_entry(value).map(|(interval, ())| interval)
    }

    /// Returns the lowest interval.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert_eq!(set.first(), Some(Interval::closed(1, 4)));
    /// ```
    #[must_use]
    pub fn first(&self) -> Option<Interval<T>> {
        self.0.first().map(|(interval, ())| interval)
    }

    /// Returns the highest interval.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert_eq!(set.last(), Some(Interval::closed(6, 9)));
    /// ```
    #[must_use]
    pub fn last(&self) -> Option<Interval<T>> {
        self.0.last().map(|(interval, ())| interval)
    }

    /// Iterates, from either end, over the parts of `window` that the set lacks.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert_eq!(set.gaps(&Interval::at_least(2)).next(), Some(Interval::point(5)));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn gaps(&self, window: &Interval<T>) -> Gaps<'_, T> {
        self.0.gaps(window)
    }

    /// Returns whether the set holds any value of `interval`.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert!(set.intersects(&Interval::closed(5, 6)) && !set.intersects(&Interval::point(5)));
    /// ```
    #[must_use]
    pub fn intersects(&self, interval: &Interval<T>) -> bool {
        self.overlapping(interval).next().is_some()
    }
}
