//! Finding which of many intervals hit a query.
//!
//! A row misses a query only by stopping before it or by beginning after it. So the two kinds of
//! end are sorted apart, and two searches count the hits. A scan of the rows lists them, from the
//! place that `checkpoints` gives.

mod checkpoints;
mod collect;
mod ends;
mod hits;
mod iter;
mod nearest;
mod sides;
mod table;

use alloc::vec::Vec;
use core::fmt;

use self::{checkpoints::Checkpoints, ends::SortedEnds};
pub use self::{
    hits::Hits,
    iter::{IndexIntoIter, IndexIter},
};
use crate::{domain::Domain, interval::Interval};

/// Rows of an interval and a value, which may overlap, arranged to find those that hit a query.
///
/// It is built once, by `collect`, from up to `u32::MAX` rows in any order. A query takes
/// logarithmic time plus its hits, whatever the rows are. Hits come in the order in which they
/// begin, and then in input order. A row with an empty interval is kept, but is never a hit.
///
/// For rows that come and go, use an [`IntervalTree`](crate::IntervalTree). For one value at each
/// place, use an [`IntervalMap`](crate::IntervalMap).
///
/// # Example
///
/// ```
/// use interval_core::{Interval, IntervalIndex};
///
/// let talks = [(10..12, "parsers"), (9..17, "workshop"), (14..15, "traits")];
/// let index: IntervalIndex<_, _> = talks.into_iter().map(|(at, name)| (at.into(), name)).collect();
///
/// let clashes: Vec<_> = index.overlapping(&Interval::from(11..14)).map(|(_, name)| *name).collect();
/// assert_eq!(clashes, ["workshop", "parsers"]);
/// ```
#[derive(Clone)]
pub struct IntervalIndex<T, V> {
    lowers: SortedEnds<T, false>,
    uppers: SortedEnds<T, true>,
    checkpoints: Checkpoints,
    /// The numbers of the rows, in the order of `uppers`.
    by_rank: Vec<u32>,
    /// In the order of `lowers`, and then the empty rows.
    rows: Vec<(Interval<T>, V)>,
}

impl<T, V> IntervalIndex<T, V> {
    /// Returns the number of rows, with the empty ones.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// assert_eq!(IntervalIndex::from([(Interval::from(5..5), 'a')]).len(), 1);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Returns whether there is no row.
    ///
    /// It takes O(1) time.
    ///
    /// ```
    /// # use interval_core::IntervalIndex;
    /// assert!(IntervalIndex::<u8, char>::default().is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }
}

impl<T: Domain, V> IntervalIndex<T, V> {
    /// Iterates over the rows that intersect `interval`.
    ///
    /// It takes O(log n) time, plus the hits.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(Interval::from(0.0..1.0), 'a'), (Interval::from(1.0..2.0), 'b')]);
    /// assert!(index.overlapping(&Interval::at_least(1.0)).eq([(Interval::from(1.0..2.0), &'b')]));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn overlapping(&self, interval: &Interval<T>) -> Hits<'_, T, V> {
        Hits::new(self, interval.clone())
    }

    /// Iterates over the rows that hold `value`.
    ///
    /// It takes O(log n) time, plus the hits.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(Interval::from(3..9), 'a'), (Interval::from(0..5), 'b')]);
    /// assert_eq!(index.containing(&4).map(|(_, name)| name).collect::<String>(), "ba");
    /// ```
    #[doc(alias = "stab")]
    #[inline]
    pub fn containing(&self, value: &T) -> Hits<'_, T, V> {
        Hits::new(self, Interval::point(value.clone()))
    }

    /// Returns how many rows intersect `interval`, in O(log n) time however many they are.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index: IntervalIndex<_, _> = (0..1000).map(|n| (Interval::at_least(n), ())).collect();
    /// assert_eq!(index.count_overlapping(&Interval::less_than(600)), 600);
    /// ```
    #[inline]
    #[must_use]
    pub fn count_overlapping(&self, interval: &Interval<T>) -> usize {
        let (ended, begun) = self.ended_and_begun(interval);
        begun - ended
    }

    /// Returns whether any row intersects `interval`, in O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(Interval::from(9..12), 'a')]);
    /// assert!(index.intersects(&Interval::from(11..13)) && !index.intersects(&Interval::from(12..13)));
    /// ```
    #[inline]
    #[must_use]
    pub fn intersects(&self, interval: &Interval<T>) -> bool {
        self.count_overlapping(interval) > 0
    }

    /// Iterates over all rows in the order of hits, and then over the empty ones.
    ///
    /// It takes O(1) time for each row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(Interval::empty(), 'a'), (Interval::from(0..5), 'b')]);
    /// assert_eq!(index.iter().map(|(_, name)| name).collect::<String>(), "ba");
    /// ```
    pub fn iter(&self) -> IndexIter<'_, T, V> {
        self.into_iter()
    }

    /// How many rows stop before a query, and how many begin before it stops.
    #[inline]
    fn ended_and_begun(&self, query: &Interval<T>) -> (usize, usize) {
        if query.is_empty() {
            return (0, 0);
        }
        (self.uppers.count_before(query.lower_cut()), self.lowers.count_before(query.upper_cut()))
    }
}

impl<T, V> Default for IntervalIndex<T, V> {
    fn default() -> Self {
        let (lowers, uppers) = (SortedEnds::NONE, SortedEnds::NONE);
        Self {
            lowers,
            uppers,
            checkpoints: Checkpoints::NONE,
            by_rank: Vec::new(),
            rows: Vec::new(),
        }
    }
}

/// Two indexes are equal if they [iterate](IntervalIndex::iter) over equal rows.
impl<T: Domain, V: PartialEq> PartialEq for IntervalIndex<T, V> {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows
    }
}

impl<T: Domain, V: Eq> Eq for IntervalIndex<T, V> {}

impl<T: Domain + fmt::Debug, V: fmt::Debug> fmt::Debug for IntervalIndex<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
