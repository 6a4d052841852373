//! The result of a difference.

use core::{array, fmt, iter, ops::Deref, slice};

use crate::{domain::Domain, interval::Interval};

/// Up to two non-empty intervals, in order, held without allocating.
///
/// It dereferences to a slice, and compares with an array.
///
/// # Example
///
/// ```
/// # use interval_core::Interval;
/// let rest = Interval::closed(1, 15).difference(&Interval::closed(5, 10));
/// assert_eq!(rest.len(), 2);
/// assert_eq!(rest[0], Interval::closed(1, 4));
/// assert_eq!(rest.into_iter().last(), Some(Interval::closed(11, 15)));
/// ```
#[derive(Clone, Copy)]
pub struct Pieces<T> {
    slots: [Interval<T>; 2],
    len: usize,
}

impl<T: Domain> Pieces<T> {
    /// Keeps those of the two that are not empty.
    #[inline]
    pub(super) fn new(first: Interval<T>, second: Interval<T>) -> Self {
        let len = usize::from(!first.is_empty()) + usize::from(!second.is_empty());
        Self { slots: if first.is_empty() { [second, first] } else { [first, second] }, len }
    }
}

impl<T> Deref for Pieces<T> {
    type Target = [Interval<T>];

    #[inline]
    fn deref(&self) -> &[Interval<T>] {
        &self.slots[..self.len]
    }
}

impl<T: Domain + fmt::Debug> fmt::Debug for Pieces<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

impl<T: Domain> PartialEq for Pieces<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Domain> Eq for Pieces<T> {}

impl<T: Domain, const N: usize> PartialEq<[Interval<T>; N]> for Pieces<T> {
    fn eq(&self, other: &[Interval<T>; N]) -> bool {
        **self == *other
    }
}

impl<'a, T> IntoIterator for &'a Pieces<T> {
    type Item = &'a Interval<T>;
    type IntoIter = slice::Iter<'a, Interval<T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Domain> IntoIterator for Pieces<T> {
    type Item = Interval<T>;
    type IntoIter = PiecesIntoIter<T>;

    #[inline]
    fn into_iter(self) -> PiecesIntoIter<T> {
        PiecesIntoIter(self.slots.into_iter().take(self.len))
    }
}

/// The iterator that takes the intervals out of [`Pieces`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct PiecesIntoIter<T: Domain>(iter::Take<array::IntoIter<Interval<T>, 2>>);

crate::iterate::forward!([T: Domain] PiecesIntoIter<T> => Interval<T>);
