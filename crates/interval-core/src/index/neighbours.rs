//! The rows beside a query: before it, after it, or nearest to it.

use core::iter::{self, FusedIterator};

use super::{IntervalIndex, hits::Hits};
use crate::{
    cut::Cut, domain::Domain, interval::Interval, measure::Measure, search::count_leading,
};

impl<T: Domain, V> IntervalIndex<T, V> {
    /// Iterates over the rows that lie wholly before `interval`, the nearest first.
    ///
    /// Rows that stop at one place come in the order of hits. An empty query has none before it. It
    /// takes O(log n) time to begin, and O(1) for each row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from_ranges([(0..5, 'a'), (1..3, 'b'), (4..9, 'c')]);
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
            .map(|(interval, value)| (interval.clone(), value))
    }

    /// Iterates over the rows that lie wholly after `interval`, the nearest first.
    ///
    /// That is the order of hits. An empty query has none after it. It takes O(log n) time to begin,
    /// and O(1) for each row.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from_ranges([(0..5, 'a'), (1..3, 'b'), (4..9, 'c')]);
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
            .map_or(findable.len(), |query| self.lowers.count_before(query.upper_cut()));
        findable[begun..].iter().map(|(interval, value)| (interval.clone(), value))
    }

    /// Iterates over the rows that intersect `interval`, or if none does, over all those on either
    /// side with the shortest gap to it.
    ///
    /// A row that touches the query has a gap of zero. An empty query has no nearest row.
    ///
    /// It takes O(log n) time, plus the rows that it gives.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalIndex};
    /// let index = IntervalIndex::from([(Interval::closed(0, 3), 'a'), (Interval::closed(9, 12), 'b')]);
    /// let nearest = |at| index.nearest(&Interval::point(at)).map(|(_, name)| name).collect::<String>();
    /// assert_eq!([nearest(5), nearest(6), nearest(10)], ["a", "ab", "b"]);
    /// ```
    #[doc(alias = "closest")]
    pub fn nearest<L>(&self, interval: &Interval<T>) -> Hits<'_, T, V>
    where
        T: Measure<Length = L>,
    {
        match self.ended_and_begun(interval) {
            (ended, begun) if ended == begun && !interval.is_empty() => {
                Hits::new(self, widened(self, interval, ended))
            }
            _ => self.overlapping(interval),
        }
    }
}

/// Widens a query that has `before` rows below it and the rest above, until it hits the nearest.
fn widened<T: Measure, V>(
    index: &IntervalIndex<T, V>,
    query: &Interval<T>,
    before: usize,
) -> Interval<T> {
    let (lower, upper) = query.clone().into_cuts();
    let below = before.checked_sub(1).and_then(|rank| index.uppers.get(rank));
    let above = index.lowers.get(before);
    let gap_below = below.clone().map(|end| Interval::between(end, lower));
    let gap_above = above.clone().map(|end| Interval::between(upper, end));

    // Lengths only choose the side. Within it the order decides, since rounding can give one length
    // to many gaps. Ends at one value tie, whether they are open or closed.
    let ties = |end: Option<Cut<T>>, nearest: &Option<Cut<T>>| {
        end.and_then(Cut::value).as_ref() == nearest.as_ref().and_then(|cut| cut.as_ref().value())
    };
    let (mut ended, mut begun) = (before, before);
    let is_nearest = |gap: &Option<Interval<T>>, other: &Option<Interval<T>>| {
        gap.as_ref()
            .is_some_and(|gap| other.as_ref().is_none_or(|other| gap.cmp_length(other).is_le()))
    };
    if is_nearest(&gap_below, &gap_above) {
        ended -= count_leading(before, |n| ties(index.uppers.get(before - 1 - n), &below));
    }
    if is_nearest(&gap_above, &gap_below) {
        let rest = index.lowers.len() - before;
        begun += count_leading(rest, |n| ties(index.lowers.get(before + n), &above));
    }
    Interval::between(
        ended.checked_sub(1).and_then(|rank| index.uppers.get(rank)).unwrap_or(Cut::BelowAll),
        index.lowers.get(begun).unwrap_or(Cut::AboveAll),
    )
}
