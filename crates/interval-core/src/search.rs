//! Finding where a sorted run stops passing a test.

use core::{hint::select_unpredictable, ops::Range};

use crate::domain::Domain;

/// How to search up to a few thousand sorted values.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Search {
    /// For values that are in the cache, as those of a directory or a small set are.
    Binary,
    /// For values that are not. Two rounds of loads do not depend on each other, so their waits
    /// overlap. It compares more, so it is used only where comparing is cheap. Without it, the
    /// benchmark's row set `contains` takes twice as long, and set `insert` half as long again.
    Strided,
}

impl Search {
    /// So few values lie in a few lines of the cache, and are never searched by strides.
    const MOST_WITHOUT_STRIDES: usize = 64;

    /// `partition_point`.
    #[inline]
    pub(crate) fn count_while<T: Domain>(
        self,
        values: &[T],
        is_before: impl Fn(&T) -> bool,
    ) -> usize {
        match self {
            Self::Strided if values.len() > Self::MOST_WITHOUT_STRIDES => {
                count_in_rounds(values, is_before)
            }
            // The loads of a count do not wait for each other, as those of a search do.
            Self::Strided if values.len() <= 16 && T::SORT_KEY.is_some() => {
                values.iter().filter(|value| is_before(value)).count()
            }
            _ => values.partition_point(is_before),
        }
    }
}

/// A list of several blocks gets a round that picks one, before the two rounds within it.
#[inline(never)]
fn count_in_rounds<T: Domain>(values: &[T], is_before: impl Fn(&T) -> bool) -> usize {
    const BLOCK: usize = 256;

    if values.len() <= 2 * BLOCK {
        return count_by_strides::<T, _, 16>(values, is_before);
    }
    let blocks = values.chunks_exact(BLOCK);
    let passed = BLOCK * blocks.filter(|block| is_before(&block[BLOCK - 1])).count();
    let block = &values[passed..values.len().min(passed + BLOCK)];
    passed + count_by_strides::<T, _, 16>(block, is_before)
}

/// The [strided](Search::Strided) search, of any items that are compared by ends of type `T`.
#[inline]
pub(crate) fn count_by_strides<T: Domain, X, const STRIDE: usize>(
    items: &[X],
    is_before: impl Fn(&X) -> bool,
) -> usize {
    if T::SORT_KEY.is_none() {
        return items.partition_point(is_before);
    }
    let strides = items.chunks_exact(STRIDE);
    let passed = STRIDE * strides.filter(|stride| is_before(&stride[STRIDE - 1])).count();
    passed + items[passed..].iter().take(STRIDE - 1).filter(|item| is_before(item)).count()
}

/// `partition_point` over numbers: the first in `range` that is not before, or else its end.
#[inline]
pub(crate) fn first_not(range: Range<usize>, is_before: impl Fn(usize) -> bool) -> usize {
    let (mut start, mut len) = (range.start, range.len());
    while len > 1 {
        let middle = start + len / 2;
        start = select_unpredictable(is_before(middle), middle, start);
        len -= len / 2;
    }
    start + usize::from(len == 1 && is_before(start))
}

/// How many of `0..len` pass a test that a run from the start passes. It takes time logarithmic in
/// the length of that run, however long the rest is.
pub(crate) fn count_leading(len: usize, passes: impl Fn(usize) -> bool) -> usize {
    let (mut passed, mut probe) = (0, 0);
    while probe < len && passes(probe) {
        passed = probe + 1;
        probe = probe.saturating_add(passed);
    }
    first_not(passed..probe.min(len), passes)
}
