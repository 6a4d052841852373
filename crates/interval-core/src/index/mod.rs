//! Finding which of many intervals hit a query.
//!
//! A row misses a query only by stopping before it or by beginning after it. So the two kinds of
//! end are sorted apart, and two searches count the hits. A scan of the rows lists them, from the
//! place that `checkpoints` gives.

mod checkpoints;
mod ends;
mod hits;
mod neighbours;

use alloc::vec::{self, Vec};
use core::{fmt, slice};

pub use self::hits::Hits;
use self::{checkpoints::Checkpoints, ends::SortedEnds};
use crate::{
    domain::Domain,
    interval::Interval,
    iterate::{debug_rows, forward},
    tuning::{order, sorted_by_start},
};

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

impl<T: Domain, V> IntervalIndex<T, V> {
    /// Like `collect`, from rows with the ranges of the standard library or anything else that
    /// converts to an interval.
    ///
    /// It takes O(n log n) time.
    ///
    /// # Panics
    ///
    /// Panics if there are more than `u32::MAX` rows.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::IntervalIndex;
    /// let rooms = IntervalIndex::from_ranges([(0..5, "a"), (3..9, "b")]);
    /// assert_eq!([4, 5].map(|place| rooms.containing(&place).count()), [2, 1]);
    /// ```
    #[must_use]
    pub fn from_ranges(rows: impl IntoIterator<Item = (impl Into<Interval<T>>, V)>) -> Self {
        rows.into_iter().map(|(range, value)| (range.into(), value)).collect()
    }
}

impl<T: Domain, V> FromIterator<(Interval<T>, V)> for IntervalIndex<T, V> {
    /// It takes O(n log n) time.
    ///
    /// # Panics
    ///
    /// Panics if there are more than `u32::MAX` rows.
    fn from_iter<I: IntoIterator<Item = (Interval<T>, V)>>(rows: I) -> Self {
        let rows = sorted_by_start(rows);
        assert!(u32::try_from(rows.len()).is_ok(), "an index holds at most `u32::MAX` rows");

        let findable = &rows[..rows.partition_point(|row| !row.0.is_empty())];
        let by_rank =
            Vec::from_iter(order(findable, |row| row.0.upper_cut()).map(|row| row as u32));
        Self {
            lowers: SortedEnds::new(findable.iter().map(|row| row.0.lower_cut())),
            uppers: SortedEnds::new(
                by_rank.iter().map(|&row| findable[row as usize].0.upper_cut()),
            ),
            checkpoints: Checkpoints::new(&by_rank),
            by_rank,
            rows,
        }
    }
}

impl<T: Domain, V, const N: usize> From<[(Interval<T>, V); N]> for IntervalIndex<T, V> {
    fn from(rows: [(Interval<T>, V); N]) -> Self {
        Self::from_iter(rows)
    }
}

/// The iterator of [`IntervalIndex::iter`].
#[must_use = "iterators are lazy"]
pub struct IndexIter<'a, T, V>(slice::Iter<'a, (Interval<T>, V)>);

forward!(['a, T: Domain, V] IndexIter<'a, T, V> => (Interval<T>, &'a V), |(interval, value)| (interval.clone(), value));
debug_rows!(IndexIter);

impl<T, V> Clone for IndexIter<'_, T, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, T: Domain, V> IntoIterator for &'a IntervalIndex<T, V> {
    type Item = (Interval<T>, &'a V);
    type IntoIter = IndexIter<'a, T, V>;

    fn into_iter(self) -> IndexIter<'a, T, V> {
        IndexIter(self.rows.iter())
    }
}

/// The iterator that takes the rows out of an [`IntervalIndex`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct IndexIntoIter<T: Domain, V>(vec::IntoIter<(Interval<T>, V)>);

forward!([T: Domain, V] IndexIntoIter<T, V> => (Interval<T>, V));

impl<T: Domain, V> IntoIterator for IntervalIndex<T, V> {
    type Item = (Interval<T>, V);
    type IntoIter = IndexIntoIter<T, V>;

    fn into_iter(self) -> IndexIntoIter<T, V> {
        IndexIntoIter(self.rows.into_iter())
    }
}
