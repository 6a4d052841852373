//! Listing the rows that a query hits.

use core::{iter::FusedIterator, slice};

use super::IntervalIndex;
use crate::{domain::Domain, interval::Interval, iterate::debug_rows};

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
}

/// The iterator over the rows that a query of an [`IntervalIndex`] finds.
#[must_use = "iterators are lazy"]
pub struct Hits<'a, T, V> {
    index: &'a IntervalIndex<T, V>,
    query: Interval<T>,
    /// The numbers of rows that begin before the query, and may reach it.
    copies: slice::Iter<'a, u32>,
    rest: slice::Iter<'a, (Interval<T>, V)>,
    yielded: usize,
}

/// About how many rows fit in the cache. Above this, the scan starts from an estimate.
///
/// With an exact count at every size, the benchmark's row `index list, dense` takes half as long
/// again. With an estimate at every size, `index list, real` takes a third longer.
const ROWS_IN_CACHE: usize = 1 << 16;

impl<'a, T: Domain, V> Hits<'a, T, V> {
    // Out of line, the query goes through memory, and a lookup takes half as long again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(index: &'a IntervalIndex<T, V>, query: Interval<T>) -> Self {
        let ended = if index.rows.len() > ROWS_IN_CACHE {
            let ended =
                query.non_empty().map(|query| index.uppers.count_most_before(query.lower_cut()));
            // The scan mostly passes this row, which can load while the checkpoint does. That saves
            // a sixth of the benchmark's row `index list, dense`.
            ended.inspect(|&near| index.rows.get(near).iter().for_each(|row| row.0.preload()))
        } else {
            // Here counting is quicker than a scan that finds nothing.
            let (ended, begun) = index.ended_and_begun(&query.clone());
            (ended < begun).then_some(ended)
        };
        let start = ended.and_then(|ended| index.checkpoints.after(ended));
        let (copies, rest) = start.map_or_else(Default::default, |(copies, next_row)| {
            (copies.iter(), index.rows[next_row..index.lowers.len()].iter())
        });
        Self { index, query, copies, rest, yielded: 0 }
    }
}

impl<'a, T: Domain, V> Iterator for Hits<'a, T, V> {
    type Item = (Interval<T>, &'a V);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (interval, value) = match self.copies.next() {
                Some(&row) => &self.index.rows[row as usize],
                None => self.rest.next().filter(|row| !self.query.stops_before(&row.0))?,
            };
            if !interval.stops_before(&self.query) {
                self.yielded += 1;
                return Some((interval.clone(), value));
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.index.count_overlapping(&self.query) - self.yielded;
        (len, Some(len))
    }

    /// Without these two plain loops, the benchmark's row `index list, 10,000 nested` takes nearly
    /// twice as long.
    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, mut folded: B, mut f: F) -> B {
        for &row in self.copies {
            let (interval, value) = &self.index.rows[row as usize];
            if !interval.stops_before(&self.query) {
                folded = f(folded, (interval.clone(), value));
            }
        }
        for (interval, value) in self.rest {
            if self.query.stops_before(interval) {
                break;
            }
            if !interval.stops_before(&self.query) {
                folded = f(folded, (interval.clone(), value));
            }
        }
        folded
    }

    fn count(self) -> usize {
        self.len()
    }
}

impl<T: Domain, V> ExactSizeIterator for Hits<'_, T, V> {}

impl<T: Domain, V> FusedIterator for Hits<'_, T, V> {}

impl<T: Clone, V> Clone for Hits<'_, T, V> {
    fn clone(&self) -> Self {
        let Self { query, copies, rest, .. } = self;
        Self { query: query.clone(), copies: copies.clone(), rest: rest.clone(), ..*self }
    }
}

debug_rows!(Hits);
