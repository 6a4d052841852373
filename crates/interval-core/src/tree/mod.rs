//! Overlapping rows that come and go. `node` has the structure and its invariants.

mod collect;
mod hits;
mod iter;
mod node;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;
use core::fmt;

use self::node::{Node, TreeRow};
pub use self::{
    hits::{TreeHits, TreeHitsMut},
    iter::{TreeIntoIter, TreeIter, TreeIterMut},
};
use crate::{
    domain::Domain,
    interval::Interval,
    room::{make_room, release_room},
};

/// Rows of an interval and a value, which may overlap, and can be added and removed at any time.
///
/// It keeps duplicates. Rows and hits come in the order of their intervals, and equal intervals in
/// the order in which they were inserted. A row with an empty interval is kept, but is never a hit.
///
/// If the rows never change, an [`IntervalIndex`](crate::IntervalIndex) is faster, and can also
/// count hits and find the nearest row. For one value at each place, use an
/// [`IntervalMap`](crate::IntervalMap).
///
/// # Example
///
/// ```
/// use interval_core::{Interval, IntervalTree};
///
/// let mut bookings = IntervalTree::new();
/// bookings.insert(Interval::from(9..12), "workshop");
/// bookings.insert(Interval::from(14..15), "review");
///
/// let request = Interval::from(11..13);
/// assert!(bookings.overlapping(&request).map(|(_, name)| *name).eq(["workshop"]));
///
/// bookings.remove(&Interval::from(9..12), &"workshop");
/// assert!(!bookings.intersects(&request));
/// ```
#[derive(Clone)]
pub struct IntervalTree<T, V> {
    /// These sort first and are never hits, so keeping them apart saves the nodes a test.
    empty_rows: Vec<TreeRow<T, V>>,
    root: Node<T, V>,
    len: usize,
}

impl<T, V> IntervalTree<T, V> {
    /// Makes an empty tree. It allocates nothing.
    ///
    /// ```
    /// # use interval_core::IntervalTree;
    /// assert_eq!(IntervalTree::<u8, char>::new().len(), 0);
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self { empty_rows: Vec::new(), root: Node::EMPTY, len: 0 }
    }

    /// Returns the number of rows, with the empty ones, in O(1) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// assert_eq!(IntervalTree::from([(Interval::from(5..5), 'a')]).len(), 1);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Returns whether there is no row, in O(1) time.
    ///
    /// ```
    /// # use interval_core::IntervalTree;
    /// assert!(IntervalTree::<u8, char>::new().is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Takes out every row, in O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let mut tree = IntervalTree::from([(Interval::from(1..5), 'a')]);
    /// tree.clear();
    /// assert!(tree.is_empty());
    /// ```
    pub fn clear(&mut self) {
        *self = Self::new();
    }
}

impl<T: Domain, V> IntervalTree<T, V> {
    /// Adds a row, even if there is an equal one already. It takes O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let mut tree = IntervalTree::from([(Interval::from(1..5), 'a')]);
    /// tree.insert(Interval::from(1..5), 'a');
    /// assert_eq!(tree.containing(&3).count(), 2);
    /// ```
    pub fn insert(&mut self, interval: Interval<T>, value: V) {
        if interval.is_empty() {
            make_room(&mut self.empty_rows, 1);
            self.empty_rows.push((interval, value));
        } else {
            self.root.insert(interval, value);
        }
        self.len += 1;
    }

    /// Takes out the first row with an equal interval and an equal value, and returns its value.
    ///
    /// It takes O(log n) time, plus the rows with an equal interval. To pick the row by a part of
    /// its value, use [`remove_if`](Self::remove_if), and for any other test, [`retain`](Self::retain).
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let mut tree = IntervalTree::from([(Interval::from(1..5), 'a')]);
    /// assert_eq!(tree.remove(&Interval::from(1..9), &'a'), None);
    /// assert_eq!(tree.remove(&Interval::from(1..5), &'a'), Some('a'));
    /// ```
    pub fn remove(&mut self, interval: &Interval<T>, value: &V) -> Option<V>
    where
        V: PartialEq,
    {
        self.remove_if(interval, |candidate| candidate == value)
    }

    /// Takes out the first row with an equal interval for whose value `is_wanted` is true, and
    /// returns that value.
    ///
    /// It takes O(log n) time, plus the rows with an equal interval, which are all that it asks about.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let mut bookings = IntervalTree::from_ranges([(9..12, (17, "talk")), (9..12, (18, "lab"))]);
    /// assert_eq!(bookings.remove_if(&Interval::from(9..12), |(id, _)| *id == 18), Some((18, "lab")));
    /// ```
    pub fn remove_if(
        &mut self,
        interval: &Interval<T>,
        mut is_wanted: impl FnMut(&V) -> bool,
    ) -> Option<V> {
        let removed = if interval.is_empty() {
            let index = self.empty_rows.iter().position(|(_, value)| is_wanted(value))?;
            let (_, removed) = self.empty_rows.remove(index);
            release_room(&mut self.empty_rows);
            removed
        } else {
            self.root.remove(interval, &mut is_wanted)?
        };
        self.len -= 1;
        Some(removed)
    }

    /// Iterates over the rows that intersect `interval`.
    ///
    /// Each hit, and finding that there are no more, takes O(log n) time at worst.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let tree = IntervalTree::from([(Interval::from(0.0..1.0), 'a'), (Interval::from(1.0..2.0), 'b')]);
    /// assert!(tree.overlapping(&Interval::at_least(1.0)).eq([(Interval::from(1.0..2.0), &'b')]));
    /// ```
    #[inline]
    pub fn overlapping(&self, interval: &Interval<T>) -> TreeHits<'_, T, V> {
        TreeHits::new(&self.root, interval.clone())
    }

    /// Like [`overlapping`](Self::overlapping), and at its cost, with values that you can change.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let mut reads = IntervalTree::from_ranges([(0..5, 0), (5..9, 0)]);
    /// reads.overlapping_mut(&Interval::from(2..5)).for_each(|(_, count)| *count += 1);
    /// assert!(reads.iter().map(|(_, count)| *count).eq([1, 0]));
    /// ```
    #[inline]
    pub fn overlapping_mut(&mut self, interval: &Interval<T>) -> TreeHitsMut<'_, T, V> {
        TreeHitsMut::new(&mut self.root, interval.clone())
    }

    /// Iterates over the rows that hold `value`, at the cost of [`overlapping`](Self::overlapping).
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let tree = IntervalTree::from([(Interval::from(3..9), 'a'), (Interval::from(0..5), 'b')]);
    /// assert_eq!(tree.containing(&4).map(|(_, name)| name).collect::<String>(), "ba");
    /// ```
    #[doc(alias = "stab")]
    #[inline]
    pub fn containing(&self, value: &T) -> TreeHits<'_, T, V> {
        TreeHits::new(&self.root, Interval::point(value.clone()))
    }

    /// Returns whether any row intersects `interval`, in O(log n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalTree};
    /// let tree = IntervalTree::from([(Interval::from(9..12), 'a')]);
    /// assert!(tree.intersects(&Interval::from(11..13)) && !tree.intersects(&Interval::from(12..13)));
    /// ```
    #[must_use]
    pub fn intersects(&self, interval: &Interval<T>) -> bool {
        self.overlapping(interval).next().is_some()
    }
}

impl<T, V> Default for IntervalTree<T, V> {
    fn default() -> Self {
        Self::new()
    }
}

/// Two trees are equal if they [iterate](IntervalTree::iter) over equal rows.
impl<T: Domain, V: PartialEq> PartialEq for IntervalTree<T, V> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.iter().eq(other)
    }
}

impl<T: Domain, V: Eq> Eq for IntervalTree<T, V> {}

impl<T: Domain + fmt::Debug, V: fmt::Debug> fmt::Debug for IntervalTree<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
