//! Maps with one value at each place.

mod collect;
mod combine;
mod iter;
mod query;

use alloc::vec::Vec;
use core::{
    fmt,
    hash::{Hash, Hasher},
    mem,
};

pub use self::{
    collect::OverlapError,
    iter::{MapIntoIter, MapIter, MapRange},
};
use crate::{domain::Domain, interval::Interval, store::Store};

/// A value at each of some places of a domain, such as the price on each day.
///
/// Its entries are sorted, disjoint and not empty. Those that touch and have equal values are
/// always one entry, so two maps are equal exactly when they give the same answer everywhere. An
/// edit or a query takes logarithmic time, plus the entries that it touches. In the costs of the
/// methods, n is the number of entries, and m that of the other map.
///
/// For intervals that overlap and must all be kept, use an [`IntervalTree`](crate::IntervalTree)
/// or an [`IntervalIndex`](crate::IntervalIndex).
///
/// # Example
///
/// ```
/// use interval_core::{Interval, IntervalMap};
///
/// let mut prices = IntervalMap::new();
/// prices.insert(Interval::closed(1, 31), 80);
/// prices.insert(Interval::closed(24, 26), 120);
/// assert_eq!(prices.get(&25), Some(&120));
/// assert_eq!(format!("{prices:?}"), "{[1, 23]: 80, [24, 26]: 120, [27, 31]: 80}");
/// ```
#[doc(alias = "RangeMap")]
#[derive(Clone)]
pub struct IntervalMap<T, V>(Store<T, V>);

impl<T, V> IntervalMap<T, V> {
    /// Makes an empty map.
    ///
    /// It allocates nothing.
    ///
    /// ```
    /// # use interval_core::IntervalMap;
    /// assert_eq!(IntervalMap::<u8, char>::new().get(&1), None);
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self(Store::new())
    }

    /// Returns the number of entries.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let map = IntervalMap::from([(Interval::from(1..5), 'a'), (Interval::from(5..9), 'a')]);
    /// assert_eq!(map.len(), 1);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Returns whether no place has a value.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// assert!(IntervalMap::from([(Interval::open(1, 2), 'a')]).is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Takes out every entry.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let mut map = IntervalMap::from([(Interval::closed(1, 5), 'a')]);
    /// map.clear();
    /// assert!(map.is_empty());
    /// ```
    pub fn clear(&mut self) {
        *self = Self::new();
    }
}

impl<T: Domain, V: Clone + PartialEq> IntervalMap<T, V> {
    /// Gives all of `interval` this value, trimming or splitting the entries that were there.
    ///
    /// Neighbours with an equal value join the new entry, which keeps the new value. It takes O(log
    /// n) time, plus the entries that it replaces.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let mut map = IntervalMap::from([(Interval::closed(0.0, 9.0), 'a')]);
    /// map.insert(Interval::point(5.0), 'b');
    /// assert_eq!(format!("{map:.0?}"), "{[0, 5): 'a', [5, 5]: 'b', (5, 9]: 'a'}");
    /// ```
    #[inline]
    pub fn insert(&mut self, interval: Interval<T>, value: V) {
        self.0.paint(&interval, Some(value));
    }

    /// Leaves all of `interval` without a value.
    ///
    /// It takes O(log n) time, plus the entries that it takes out.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let mut map = IntervalMap::from([(Interval::closed(0, 9), 'a')]);
    /// map.remove(&Interval::at_least(5));
    /// assert_eq!(format!("{map:?}"), "{[0, 4]: 'a'}");
    /// ```
    pub fn remove(&mut self, interval: &Interval<T>) {
        self.0.paint(interval, None);
    }
}

impl<T: Domain, V: PartialEq> IntervalMap<T, V> {
    /// Keeps only the entries for which `keep` is true. It sees each once, in order.
    ///
    /// It takes O(n) time. If `keep` panics, the map stays as it was.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let mut depth = IntervalMap::from([(Interval::from(1..5), 0), (Interval::from(5..9), 3)]);
    /// depth.retain(|_, &reads| reads > 0);
    /// assert_eq!(depth.to_string(), "{[5, 8]: 3}");
    /// ```
    pub fn retain(&mut self, mut keep: impl FnMut(&Interval<T>, &V) -> bool) {
        let answers = Vec::from_iter(self.iter().map(|(interval, value)| keep(&interval, value)));
        self.0 = mem::take(self).0.filtered(answers);
    }
}

impl<T, V> Default for IntervalMap<T, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Domain + fmt::Debug, V: fmt::Debug> fmt::Debug for IntervalMap<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<T: Domain, V: PartialEq> PartialEq for IntervalMap<T, V> {
    fn eq(&self, other: &Self) -> bool {
        self.0.has_intervals_of(&other.0) && self.values().eq(other.values())
    }
}

impl<T: Domain, V: Eq> Eq for IntervalMap<T, V> {}

impl<T: Domain + Hash, V: Hash> Hash for IntervalMap<T, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash_intervals(state);
        self.values().for_each(|value| value.hash(state));
    }
}
