//! Sets of values, kept as intervals.

mod algebra;
mod collect;
mod iter;
mod merge;
mod row;
mod store;

use core::hash::{Hash, Hasher};

pub use iter::{SetIntoIter, SetIter};

use self::{row::Row, store::Store};
use crate::{Domain, Interval, cut::Cut, domain};

/// Any values of a domain, stored as the fewest intervals that hold them, in order.
///
/// Sets form a Boolean algebra under `|`, `&`, `-`, `^` and `!`, each of which takes linear time.
/// A lookup takes logarithmic time. An edit takes a lookup and moves a few kilobytes, which in a
/// set of many millions grows with the square root of its size.
///
/// To serialize one, name a format of `interval-serde` on its field.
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
pub struct IntervalSet<T> {
    store: Store<T>,
    // The store knows places only. These say that the set reaches an edge of the domain and that
    // the end there was written unbounded.
    unbounded_below: bool,
    unbounded_above: bool,
}

impl<T> IntervalSet<T> {
    /// Makes an empty set.
    ///
    /// ```
    /// # use interval_core::IntervalSet;
    /// assert_eq!(IntervalSet::<u8>::new().to_string(), "{}");
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self { store: Store::new(), unbounded_below: false, unbounded_above: false }
    }

    /// Returns the number of intervals, not of values.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert_eq!(IntervalSet::from([Interval::closed(1, 5), Interval::closed(6, 9)]).len(), 1);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        (self.store.cut_count() + usize::from(self.store.starts_inside())).div_ceil(2)
    }

    /// Returns whether the set holds no value.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert!(IntervalSet::from(Interval::open(1, 2)).is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Wraps a store, keeping each unbounded spelling only if the store reaches that edge.
    fn from_store(store: Store<T>, unbounded_below: bool, unbounded_above: bool) -> Self {
        Self {
            unbounded_below: unbounded_below && store.starts_inside(),
            unbounded_above: unbounded_above && store.ends_inside(),
            store,
        }
    }
}

impl<T: Domain> IntervalSet<T> {
    /// Adds the values of `interval`. To add many at once, `extend` is faster.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut set = IntervalSet::from(Interval::closed(1, 5));
    /// set.insert(Interval::closed(6, 9));
    /// assert_eq!(set.to_string(), "{[1, 9]}");
    /// ```
    pub fn insert(&mut self, interval: Interval<T>) {
        if !interval.is_empty() {
            self.paint(&interval, true);
            self.unbounded_below |= interval.lower() == Cut::BelowAll;
            self.unbounded_above |= interval.upper() == Cut::AboveAll;
        }
    }

    /// Takes out the values of `interval`.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let mut set = IntervalSet::from(Interval::closed(0.0, 2.0));
    /// set.remove(&Interval::point(1.0));
    /// assert_eq!(set.to_string(), "{[0, 1), (1, 2]}");
    /// ```
    pub fn remove(&mut self, interval: &Interval<T>) {
        if !interval.is_empty() {
            self.paint(interval, false);
            self.unbounded_below &= self.store.starts_inside();
            self.unbounded_above &= self.store.ends_inside();
        }
    }

    fn paint(&mut self, interval: &Interval<T>, inside: bool) {
        let (lower, upper) = (interval.lower().canonical(), interval.upper().canonical());
        self.store.paint(lower.as_ref(), upper.as_ref(), inside);
    }

    /// Returns whether the set holds `value`.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// assert!(IntervalSet::from(Interval::closed(1, 5)).contains(&5));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains(&self, value: &T) -> bool {
        domain::is_value(value) && self.store.contains(value)
    }

    /// Returns whether the set holds every value of `interval`.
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
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(1, 4), Interval::closed(6, 9)]);
    /// assert!(set.overlapping(&Interval::closed(5, 7)).eq([Interval::closed(6, 9)]));
    /// ```
    pub fn overlapping<'a>(
        &'a self,
        interval: &Interval<T>,
    ) -> impl Iterator<Item = Interval<T>> + Clone + use<'a, T> {
        let mut position =
            self.store.locate(interval.lower().canonical().as_ref(), Row::count_up_to);
        let interval = interval.clone();
        core::iter::repeat_with(move || self.interval_up(&mut position))
            .take_while(move |next| next.intersects(&interval))
    }

    /// Returns the smallest interval that holds the whole set.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(1, 4), Interval::closed(6, 9)]);
    /// assert_eq!(set.span(), Interval::closed(1, 9));
    /// ```
    #[must_use]
    pub fn span(&self) -> Interval<T> {
        let (first, last) = (self.iter().next(), self.iter().next_back());
        first.unwrap_or_default().span(&last.unwrap_or_default())
    }

    /// Iterates over the intervals, in order and by value.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([Interval::closed(6, 9), Interval::closed(1, 4)]);
    /// assert!(set.iter().eq([Interval::closed(1, 4), Interval::closed(6, 9)]));
    /// ```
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
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<T: Domain> Eq for IntervalSet<T> {}

impl<T: Domain + Hash> Hash for IntervalSet<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len().hash(state);
        self.iter().for_each(|interval| interval.hash(state));
    }
}
