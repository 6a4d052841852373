//! Laying entries over each other, to make new values from old ones.

use alloc::{vec, vec::Vec};
use core::{iter::once, mem};

use super::IntervalMap;
use crate::{
    cut::Cut, domain::Domain, interval::Interval, list::group_find_with, pair::Adjacent,
    store::Builder,
};

impl<T: Domain, V> IntervalMap<T, V> {
    /// Returns the map of what `merge` makes of the two maps' values, in one pass.
    ///
    /// `merge` is not asked about places where neither has a value. Its `None` leaves a gap.
    ///
    /// It takes O(n + m) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let prices = IntervalMap::from([(Interval::closed(1, 31), 80)]);
    /// let rebates = IntervalMap::from([(Interval::at_least(20), 15)]);
    /// let due = prices.combine(&rebates, |price, rebate| Some(price? - rebate.unwrap_or(&0)));
    /// assert_eq!(format!("{due:?}"), "{[1, 19]: 80, [20, 31]: 65}");
    /// ```
    #[must_use]
    pub fn combine<W, X: Clone + PartialEq>(
        &self,
        other: &IntervalMap<T, W>,
        mut merge: impl FnMut(Option<&V>, Option<&W>) -> Option<X>,
    ) -> IntervalMap<T, X> {
        let mut built = Builder::new();
        overlay(self.0.iter(), other.0.iter(), |piece, x, y| {
            if let Some(value) = merge(x, y) {
                built.push(&piece, value);
            }
        });
        IntervalMap(built.finish())
    }

    /// Returns the map of what `convert` makes of each entry's value, in O(n) time. Neighbours that
    /// become equal are joined.
    ///
    /// ```
    /// # use interval_core::IntervalMap;
    /// let prices = IntervalMap::from_ranges([(1..5, 80), (5..9, 90), (9..12, 120)]);
    /// assert_eq!(prices.map_values(|&price| price > 100).to_string(), "{[1, 8]: false, [9, 11]: true}");
    /// ```
    #[must_use]
    pub fn map_values<W: PartialEq>(&self, mut convert: impl FnMut(&V) -> W) -> IntervalMap<T, W> {
        IntervalMap(self.iter().map(|(interval, value)| (interval, convert(value))).collect())
    }
}

impl<T: Domain, V: Clone + PartialEq> IntervalMap<T, V> {
    /// Calls `change` for each entry and each gap inside `interval`, in order, and stores its
    /// answers there. `None` is a gap. If `change` panics, or a value's `==` or `clone` does, the map
    /// stays as it was.
    ///
    /// It takes O(log n) time, plus the entries inside `interval`.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let mut guests = IntervalMap::from([(Interval::closed(0, 9), 2)]);
    /// guests.update(&Interval::closed(5, 14), |before| Some(before.unwrap_or(&0) + 1));
    /// assert_eq!(format!("{guests:?}"), "{[0, 4]: 2, [5, 9]: 3, [10, 14]: 1}");
    /// ```
    pub fn update(
        &mut self,
        interval: &Interval<T>,
        mut change: impl FnMut(Option<&V>) -> Option<V>,
    ) {
        if interval.is_empty() {
            return;
        }
        let mut answers = Vec::new();
        overlay(self.within(interval), once((interval.clone(), ())), |piece, old, _| {
            answers.push((piece, change(old)));
        });
        self.0.paint_pieces(interval, answers);
    }

    /// Builds a map from rows that may overlap, where `merge` makes one value of an earlier and a
    /// later row's.
    ///
    /// `merge` must be associative. This takes O(n log n) time and calls, however the rows overlap.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalMap};
    /// let loads = [(Interval::closed(0, 20), 3), (Interval::closed(10, 30), 4)];
    /// let total = IntervalMap::aggregate(loads, |earlier, later| earlier + later);
    /// assert_eq!(format!("{total:?}"), "{[0, 9]: 3, [10, 20]: 7, [21, 30]: 4}");
    /// ```
    #[doc(alias("coverage", "genomecov"))]
    #[must_use]
    pub fn aggregate(
        rows: impl IntoIterator<Item = (Interval<T>, V)>,
        mut merge: impl FnMut(&V, &V) -> V,
    ) -> Self {
        let mut rows = Vec::from_iter(rows.into_iter().map(|(at, value)| (at, Some(value))));
        let groups = group_find_with(rows.iter().map(|(interval, _)| interval), Adjacent::Keep);
        let entries = groups.iter().flat_map(|(_, members)| merged(&mut rows, members, &mut merge));
        Self(entries.filter_map(|(interval, value)| Some((interval, value?))).collect())
    }
}

/// An interval with a value, until that is moved out.
type Pending<T, V> = (Interval<T>, Option<V>);

/// The entries that the rows with these ascending numbers make, from those of each half.
fn merged<T: Domain, V: Clone>(
    rows: &mut [Pending<T, V>],
    members: &[usize],
    merge: &mut impl FnMut(&V, &V) -> V,
) -> Vec<Pending<T, V>> {
    if let [only] = members {
        return vec![mem::take(&mut rows[*only])];
    }
    let (earlier, later) = members.split_at(members.len() / 2);
    let halves = [merged(rows, earlier, merge), merged(rows, later, merge)];
    let [(xs, mut x_values), (ys, mut y_values)] =
        halves.map(|half| half.into_iter().unzip::<_, _, Vec<_>, Vec<_>>());

    let mut entries = Vec::with_capacity(2 * (xs.len() + ys.len()));
    overlay(xs.iter().cloned().zip(0_usize..), ys.iter().cloned().zip(0_usize..), |piece, x, y| {
        // Where one entry stands alone, its last piece takes its value, and any other a clone.
        let alone = |whole: &Interval<T>, value: &mut Option<V>| {
            if piece.upper_cut().precedes(whole.upper_cut()) { value.clone() } else { value.take() }
        };
        let value = match (x, y) {
            (Some(x), Some(y)) => {
                Option::zip(x_values[x].as_ref(), y_values[y].as_ref()).map(|(x, y)| merge(x, y))
            }
            (Some(x), None) => alone(&xs[x], &mut x_values[x]),
            (None, y) => y.and_then(|y| alone(&ys[y], &mut y_values[y])),
        };
        entries.push((piece, value));
    });
    entries
}

/// Cuts two runs of entries at each other's ends, and visits in order each piece that either has.
/// A piece that both have is the intersection of their entries, also in the form of its ends.
fn overlay<T: Domain, X: Copy, Y: Copy>(
    mut xs: impl Iterator<Item = (Interval<T>, X)>,
    mut ys: impl Iterator<Item = (Interval<T>, Y)>,
    mut visit: impl FnMut(Interval<T>, Option<X>, Option<Y>),
) {
    let (mut left, mut right) = (xs.next(), ys.next());
    while let (Some((a, x)), Some((b, y))) = (&mut left, &mut right) {
        if a.lower_cut().precedes(b.lower_cut()) {
            visit(take_below(a, b.lower_cut()), Some(*x), None);
        } else if b.lower_cut().precedes(a.lower_cut()) {
            visit(take_below(b, a.lower_cut()), None, Some(*y));
        } else {
            let shared = take_below(a, b.upper_cut());
            visit(take_below(b, shared.upper_cut()) & shared, Some(*x), Some(*y));
        }
        let (a_is_over, b_is_over) = (a.is_empty(), b.is_empty());
        if a_is_over {
            left = xs.next();
        }
        if b_is_over {
            right = ys.next();
        }
    }
    left.into_iter().chain(xs).for_each(|(a, x)| visit(a, Some(x), None));
    right.into_iter().chain(ys).for_each(|(b, y)| visit(b, None, Some(y)));
}

/// Takes the part below `limit` out of an interval that begins below it.
#[inline]
fn take_below<T: Domain>(interval: &mut Interval<T>, limit: Cut<&T>) -> Interval<T> {
    if !limit.precedes(interval.upper_cut()) {
        return mem::take(interval);
    }
    let (lower, upper) = mem::take(interval).into_cuts();
    *interval = Interval::between(limit.cloned(), upper);
    Interval::between(lower, limit.cloned())
}
