//! The rows on one side of a query.

use core::iter::{self, FusedIterator};

use super::IntervalIndex;
use crate::{domain::Domain, interval::Interval, search::count_leading};

impl<T: Domain, V> IntervalIndex<T, V> {
    /// Iterates over the rows that lie wholly before `interval`, the nearest first.
    ///
    /// Rows that stop at one place come in the order of hits. An empty query has none before it. It
    /// takes O(log n) time to begin, and O(1) for each row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(0..5, 'a'), (1..3, 'b'), (4..9, 'c')].map(|(at, it)| (at.into(), it)));
    /// assert_eq!(index.before(&Interval::from(5..6)).map(|(_, name)| name).collect::<String>(), "ab");
    /// ```
    #[doc(alias("upstream", "previous"))]
    pub fn before<'a>(
        &'a self,
        interval: &Interval<T>,
    ) -> impl FusedIterator<Item = (Interval<T>, &'a V)> + Clone + use<'a, T, V> {
        let (mut left, _) = self.ended_and_begun(interval);
        let ties = iter::from_fn(move || {
            let nearest = left.checked_sub(1)?;
            let len = count_leading(left, |n| self.uppers.are_equal(nearest - n, nearest));
            left -= len;
            Some(&self.by_rank[left..=nearest])
        });
        ties.fuse()
            .flatten()
            .map(|&row| &self.rows[row as usize])
            .map(|row| (row.0.clone(), &row.1))
    }

    /// Iterates over the rows that lie wholly after `interval`, the nearest first.
    ///
    /// That is the order of hits. An empty query has none after it. It takes O(log n) time to begin,
    /// and O(1) for each row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(0..5, 'a'), (1..3, 'b'), (4..9, 'c')].map(|(at, it)| (at.into(), it)));
    /// assert_eq!(index.after(&Interval::point(0)).map(|(_, name)| name).collect::<String>(), "bc");
    /// ```
    #[doc(alias("downstream", "next"))]
    pub fn after<'a>(
        &'a self,
        interval: &Interval<T>,
    ) -> impl FusedIterator<Item = (Interval<T>, &'a V)> + Clone + use<'a, T, V> {
        let findable = &self.rows[..self.lowers.len()];
        let begun = interval
            .non_empty()
            .map_or(findable.len(), |it| self.lowers.count_before(it.upper_cut()));
        findable[begun..].iter().map(|row| (row.0.clone(), &row.1))
    }
}
