//! Grouping a stream.

use core::{
    borrow::Borrow,
    fmt,
    iter::{Enumerate, FusedIterator},
};

use crate::{cut::Cut, domain::Domain, interval::Interval, pair::Adjacent};

/// Groups a stream whose lower ends never decrease, holding only one group at a time.
///
/// If an input is out of order, the iterator yields the groups of everything before it, then an
/// [`UnsortedError`], and ends. Empty intervals may stand anywhere.
///
/// ```
/// use interval_core::{Interval, group_sorted};
///
/// let endless = (0i64..).map(|n| Interval::closed(10 * n, 10 * n + 4));
/// assert_eq!(group_sorted(endless).nth(2), Some(Ok(Interval::closed(20, 24))));
///
/// let unsorted = [Interval::closed(5, 9), Interval::closed(1, 2)];
/// let error = group_sorted(&unsorted).collect::<Result<Vec<_>, _>>().unwrap_err();
/// assert_eq!(error.index(), 1);
/// ```
pub fn group_sorted<T: Domain, I: IntoIterator<Item: Borrow<Interval<T>>>>(
    intervals: I,
) -> GroupSorted<T, I::IntoIter> {
    GroupSorted {
        input: Some(intervals.into_iter().enumerate()),
        group: None,
        last_lower: Cut::BelowAll,
        error: None,
    }
}

/// The iterator of [`group_sorted`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct GroupSorted<T, I> {
    /// `None` once the input has ended or failed.
    input: Option<Enumerate<I>>,
    group: Option<Interval<T>>,
    last_lower: Cut<T>,
    error: Option<UnsortedError>,
}

impl<T: Domain, I: Iterator<Item: Borrow<Interval<T>>>> Iterator for GroupSorted<T, I> {
    type Item = Result<Interval<T>, UnsortedError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while let Some((index, item)) = self.input.as_mut().and_then(Iterator::next) {
            let Some(next) = item.borrow().non_empty() else { continue };
            if next.lower_cut().precedes(self.last_lower.as_ref()) {
                self.error = Some(UnsortedError { index });
                break;
            }
            self.last_lower = next.lower_cut().cloned();
            let group = self.group.get_or_insert_with(|| next.clone());
            if !Adjacent::Merge.absorb(group, next) {
                return self.group.replace(next.clone()).map(Ok);
            }
        }
        self.input = None;
        self.group.take().map(Ok).or_else(|| self.error.take().map(Err))
    }
}

impl<T: Domain, I: Iterator<Item: Borrow<Interval<T>>>> FusedIterator for GroupSorted<T, I> {}

impl<T, I> fmt::Debug for GroupSorted<T, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GroupSorted").finish_non_exhaustive()
    }
}

/// The input of [`group_sorted`] is not sorted by lower end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the interval at index {index} is out of order; sort by lower end, or use `group`")]
pub struct UnsortedError {
    index: usize,
}

impl UnsortedError {
    /// Returns the index of the first interval that begins before an earlier one.
    #[must_use]
    pub fn index(&self) -> usize {
        self.index
    }
}
