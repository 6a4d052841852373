//! Reading a map.

use core::iter::FusedIterator;

use super::{
    IntervalMap,
    iter::{MapIter, MapRange},
};
use crate::{domain::Domain, interval::Interval, set::IntervalSet, store::Gaps};

impl<T: Domain, V> IntervalMap<T, V> {
    /// Returns the value at `key`.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!((map.get(&5), map.get(&9)), (Some(&'b'), None));
    /// ```
    #[inline]
    #[must_use]
    pub fn get(&self, key: &T) -> Option<&V> {
        self.0.get(key)
    }

    /// Returns the whole entry that holds `key`.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.get_entry(&2), Some((Interval::from(1..5), &'a')));
    /// ```
    #[must_use]
    pub fn get_entry(&self, key: &T) -> Option<(Interval<T>, &V)> {
        self.0.get_entry(key)
    }

    /// Returns whether there is a value at `key`, in O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert!(map.contains_key(&8) && !map.contains_key(&9));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains_key(&self, key: &T) -> bool {
        self.0.contains(key)
    }

    /// Returns whether any of `interval` has a value, in O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert!(map.intersects(&Interval::at_least(8)) && !map.intersects(&Interval::at_least(9)));
    /// ```
    #[must_use]
    pub fn intersects(&self, interval: &Interval<T>) -> bool {
        self.overlapping(interval).next().is_some()
    }

    /// Returns whether all of `interval` has a value.
    ///
    /// It takes O(log n) time, plus the entries up to the first gap.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert!(map.covers(&Interval::from(3..7)) && !map.covers(&Interval::from(0..7)));
    /// ```
    #[must_use]
    pub fn covers(&self, interval: &Interval<T>) -> bool {
        self.gaps(interval).next().is_none()
    }

    /// Returns the lowest entry, in O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.first(), Some((Interval::from(1..5), &'a')));
    /// ```
    #[must_use]
    pub fn first(&self) -> Option<(Interval<T>, &V)> {
        self.0.first()
    }

    /// Returns the highest entry, in O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.last(), Some((Interval::from(5..9), &'b')));
    /// ```
    #[must_use]
    pub fn last(&self) -> Option<(Interval<T>, &V)> {
        self.0.last()
    }

    /// Iterates over the value of each entry, in order. It takes O(1) time for each, and clones no end.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.values().collect::<String>(), "ab");
    /// ```
    #[must_use]
    pub fn values(
        &self,
    ) -> impl DoubleEndedIterator<Item = &V> + ExactSizeIterator + FusedIterator + Clone {
        self.0.values()
    }

    /// Iterates over the entries, in order.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.iter().map(|(_, value)| value).collect::<String>(), "ab");
    /// ```
    #[inline]
    pub fn iter(&self) -> MapIter<'_, T, V> {
        self.into_iter()
    }

    /// Iterates, from either end, over the entries that intersect `interval`. They come whole.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert!(map.overlapping(&Interval::at_least(7)).eq([(Interval::from(5..9), &'b')]));
    /// ```
    pub fn overlapping(&self, interval: &Interval<T>) -> MapRange<'_, T, V> {
        MapRange { entries: self.0.overlapping(interval), window: None }
    }

    /// Like [`overlapping`](Self::overlapping), with the entries cut to `window`.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert!(map.within(&Interval::at_least(7)).eq([(Interval::from(7..9), &'b')]));
    /// ```
    pub fn within(&self, window: &Interval<T>) -> MapRange<'_, T, V> {
        MapRange { entries: self.0.overlapping(window), window: Some(window.clone()) }
    }

    /// Iterates, from either end, over the parts of `window` that have no value.
    ///
    /// It takes O(log n) time to begin, and then O(1) for each entry that it passes.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert!(map.gaps(&Interval::from(3..12)).eq([Interval::from(9..12)]));
    /// ```
    #[inline]
    pub fn gaps(&self, window: &Interval<T>) -> Gaps<'_, T, V> {
        self.0.gaps(window)
    }

    /// Returns the set of all places that have a value.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.keys().to_string(), "{[1, 8]}");
    /// ```
    #[must_use]
    pub fn keys(&self) -> IntervalSet<T> {
        IntervalSet::from_groups(self.iter().map(|(interval, _)| interval))
    }

    /// Returns the smallest interval that holds every entry.
    ///
    /// It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'b')]);
    /// assert_eq!(map.span(), Interval::from(1..9));
    /// ```
    #[must_use]
    pub fn span(&self) -> Interval<T> {
        self.0.span()
    }
}
