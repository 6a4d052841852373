//! Sets of values, kept as intervals: the type, and how to build, edit and list one.

mod algebra;
mod measure;
mod query;

use alloc::vec::Vec;
use core::{
    borrow::Borrow,
    fmt,
    hash::{Hash, Hasher},
};

use crate::{
    domain::Domain,
    interval::Interval,
    iterate::forward,
    list::group,
    store::{AllEntries, INLINE, IntoEntries, Store},
};

/// Any values of a domain, stored as the fewest intervals that hold them, in order.
///
/// A lookup takes logarithmic time, and an edit a lookup plus the intervals that it touches. Sets
/// form a Boolean algebra under `|`, `&`, `-`, `^` and `!`, which take one pass at most. `&` and the
/// assigning forms, such as `|=`, cost only a lookup or an edit for each interval of a small operand.
/// The operand on the right may also be an [`Interval`].
///
/// In the costs of the methods, n is the number of intervals, and m that of the other set.
///
/// With the feature `serde` it serializes as its notation. `interval-serde` has other forms.
///
/// # Example
///
/// ```
/// use interval_core::{Interval, IntervalSet};
///
/// let mut free = IntervalSet::from(Interval::closed(1, 15));
/// free.remove(&Interval::closed(5, 10));
/// assert_eq!(free.to_string(), "{[1, 4], [11, 15]}");
///
/// let wanted: IntervalSet<i32> = "{[3, 12]}".parse()?;
/// assert_eq!((&free & &wanted).to_string(), "{[3, 4], [11, 12]}");
///
/// free -= IntervalSet::from(vec![Interval::at_most(2), Interval::at_least(12)]);
/// assert_eq!(free.to_string(), "{[3, 4], [11, 11]}");
/// # Ok::<(), interval_core::ParseError>(())
/// ```
#[derive(Clone)]
pub struct IntervalSet<T>(Store<T, ()>);

impl<T> IntervalSet<T> {
    /// Makes an empty set.
    ///
    /// It allocates nothing. Nor does a set of one or two intervals, unless its ends own memory.
    ///
    /// ```
    /// # use interval_core::IntervalSet;
    /// assert_eq!(IntervalSet::<u8>::new().to_string(), "{}");
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self(Store::new())
    }

    /// Returns the number of intervals, not of values.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert_eq!(IntervalSet::from([Interval::closed(1, 5), Interval::closed(6, 9)]).len(), 1);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Returns whether the set holds no value.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert!(IntervalSet::from(Interval::open(1, 2)).is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Takes out every value.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut set = IntervalSet::from(Interval::closed(1, 5));
    /// set.clear();
    /// assert!(set.is_empty());
    /// ```
    pub fn clear(&mut self) {
        *self = Self::new();
    }
}

impl<T: Domain> IntervalSet<T> {
    /// Adds the values of `interval`. To add many at once, `extend` is faster.
    ///
    /// It takes O(log n) time, plus the intervals that it swallows.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut set = IntervalSet::from(Interval::closed(1, 5));
    /// set.insert(Interval::closed(6, 9));
    /// assert_eq!(set.to_string(), "{[1, 9]}");
    /// ```
    #[inline]
    pub fn insert(&mut self, interval: Interval<T>) {
        self.0.paint(&interval, Some(()));
    }

    /// Takes out the values of `interval`.
    ///
    /// It takes O(log n) time, plus the intervals that it takes out.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut set = IntervalSet::from(Interval::closed(0.0, 2.0));
    /// set.remove(&Interval::point(1.0));
    /// assert_eq!(set.to_string(), "{[0, 1), (1, 2]}");
    /// ```
    pub fn remove(&mut self, interval: &Interval<T>) {
        self.0.paint(interval, None);
    }

    /// Keeps only the intervals for which `keep` is true. It sees each once, in order.
    ///
    /// It takes O(n) time. If `keep` panics, the set stays as it was.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut free = IntervalSet::from([1..=2, 6..=9].map(Interval::from));
    /// free.retain(|slot| !slot.is_shorter_than(3));
    /// assert_eq!(free.to_string(), "{[6, 9]}");
    /// ```
    pub fn retain(&mut self, keep: impl FnMut(&Interval<T>) -> bool) {
        *self = Self::from_groups(self.iter().filter(keep));
    }

    /// Gives back the room that edits have left spare, which is at most about as much as is in use.
    ///
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut set = IntervalSet::from(Interval::closed(1, 5));
    /// set.shrink_to_fit();
    /// assert_eq!(set.len(), 1);
    /// ```
    pub fn shrink_to_fit(&mut self) {
        self.retain(|_| true);
    }

    /// Iterates over the intervals, in order and by value.
    ///
    /// It takes O(log n) time to begin, and O(1) for each item.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(6, 9), Interval::closed(1, 4)]);
    /// assert!(set.iter().eq([Interval::closed(1, 4), Interval::closed(6, 9)]));
    /// ```
    #[inline]
    pub fn iter(&self) -> SetIter<'_, T> {
        self.into_iter()
    }
}

impl<T> Default for IntervalSet<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Domain> PartialEq for IntervalSet<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.has_intervals_of(&other.0)
    }
}

impl<T: Domain> Eq for IntervalSet<T> {}

impl<T: Domain + Hash> Hash for IntervalSet<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash_intervals(state);
    }
}

impl<T: Domain> IntervalSet<T> {
    /// Like `collect`, from the ranges of the standard library or anything else that converts to an
    /// interval.
    ///
    /// It takes O(n log n) time, or O(n) if the ranges are sorted.
    ///
    /// ```
    /// # use interval_core::IntervalSet;
    /// assert_eq!(IntervalSet::from_ranges([7..9, 0..5]).to_string(), "{[0, 4], [7, 8]}");
    /// ```
    #[must_use]
    pub fn from_ranges(ranges: impl IntoIterator<Item = impl Into<Interval<T>>>) -> Self {
        ranges.into_iter().map(Into::<Interval<T>>::into).collect()
    }

    #[inline]
    fn from_any(intervals: impl Iterator<Item = impl Borrow<Interval<T>>>) -> Self {
        // Grouping allocates a list, which a set that fits inline has no need of.
        if intervals.size_hint().1.is_none_or(|most| most > INLINE / 2) {
            return Self::from_groups(group(intervals));
        }
        let mut set = Self::new();
        intervals.for_each(|interval| set.0.paint(interval.borrow(), Some(())));
        set
    }

    /// Takes sorted intervals that are disjoint and not empty.
    pub(crate) fn from_groups(groups: impl IntoIterator<Item = Interval<T>>) -> Self {
        Self(groups.into_iter().map(|group| (group, ())).collect())
    }
}

/// It takes O(n log n) time, or O(n) if the intervals are sorted.
impl<T: Domain> FromIterator<Interval<T>> for IntervalSet<T> {
    fn from_iter<I: IntoIterator<Item = Interval<T>>>(intervals: I) -> Self {
        Self::from_any(intervals.into_iter())
    }
}

impl<'a, T: Domain> FromIterator<&'a Interval<T>> for IntervalSet<T> {
    fn from_iter<I: IntoIterator<Item = &'a Interval<T>>>(intervals: I) -> Self {
        Self::from_any(intervals.into_iter())
    }
}

/// It collects the intervals into a set, and adds that with `|=`.
impl<T: Domain> Extend<Interval<T>> for IntervalSet<T> {
    fn extend<I: IntoIterator<Item = Interval<T>>>(&mut self, intervals: I) {
        *self |= Self::from_iter(intervals);
    }
}

impl<'a, T: Domain> Extend<&'a Interval<T>> for IntervalSet<T> {
    fn extend<I: IntoIterator<Item = &'a Interval<T>>>(&mut self, intervals: I) {
        *self |= Self::from_iter(intervals);
    }
}

impl<T: Domain> From<Interval<T>> for IntervalSet<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(interval: Interval<T>) -> Self {
        let mut set = Self::new();
        set.0.paint(&interval, Some(()));
        set
    }
}

impl<T: Domain, const N: usize> From<[Interval<T>; N]> for IntervalSet<T> {
    fn from(intervals: [Interval<T>; N]) -> Self {
        Self::from_iter(intervals)
    }
}

impl<T: Domain> From<Vec<Interval<T>>> for IntervalSet<T> {
    fn from(intervals: Vec<Interval<T>>) -> Self {
        Self::from_iter(intervals)
    }
}

/// The iterator of [`IntervalSet::iter`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct SetIter<'a, T>(AllEntries<'a, T, ()>);

forward!([T: Domain] SetIter<'_, T> => Interval<T>, |(interval, ())| interval);

impl<T: Domain + fmt::Debug> fmt::Debug for SetIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<'a, T: Domain> IntoIterator for &'a IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIter<'a, T>;

    #[inline]
    fn into_iter(self) -> SetIter<'a, T> {
        SetIter(self.0.iter())
    }
}

/// The iterator that takes the intervals out of an [`IntervalSet`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct SetIntoIter<T: Domain>(IntoEntries<T, ()>);

forward!([T: Domain] SetIntoIter<T> => Interval<T>, |(interval, ())| interval);

impl<T: Domain + fmt::Debug> fmt::Debug for SetIntoIter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.remaining().map(|(interval, ())| interval)).finish()
    }
}

/// It is lazy, takes O(1) time for each item, and frees memory as it goes.
impl<T: Domain> IntoIterator for IntervalSet<T> {
    type Item = Interval<T>;
    type IntoIter = SetIntoIter<T>;

    fn into_iter(self) -> SetIntoIter<T> {
        SetIntoIter(IntoEntries::new(self.0))
    }
}
