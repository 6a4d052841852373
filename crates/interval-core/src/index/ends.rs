//! The lower ends of all rows, or the upper, sorted for counting.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::{
    cut::Cut,
    domain::{Domain, key_of, sort_key},
    search::first_not,
    store::{CutList, InnerCut},
    tuning::counts_to_starts,
};

/// Ascending cuts, with a table that narrows a search of them.
#[derive(Clone)]
pub(super) struct SortedEnds<T, const UPPER: bool> {
    cuts: CutList<T>,
    table: KeyTable,
}

impl<T, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) const NONE: Self = Self { cuts: CutList::new(), table: KeyTable::NONE };

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.cuts.len()
    }

    /// How many cuts come before the inner ones. No row stops at the bottom of the domain.
    #[inline]
    fn at_bottom(&self) -> usize {
        if UPPER { 0 } else { self.cuts.inner_range().start }
    }
}

impl<T: Domain, const UPPER: bool> SortedEnds<T, UPPER> {
    pub(super) fn new<'a>(sorted: impl ExactSizeIterator<Item = Cut<&'a T>>) -> Self
    where
        T: 'a,
    {
        let mut cuts = CutList::with_capacity(sorted.len());
        sorted.for_each(|cut| cuts.push(cut.canonical()));
        cuts.shrink_to_fit();
        Self { table: KeyTable::new(cuts.inner().values), cuts }
    }

    /// The cut of this rank, unless it is at the edge of the domain or there is none.
    pub(super) fn get(&self, rank: usize) -> Option<Cut<T>> {
        self.cuts.inner_range().contains(&rank).then(|| self.cuts.get(rank).cloned())
    }

    /// Whether the cuts of two ranks are at one place.
    pub(super) fn are_equal(&self, rank: usize, other: usize) -> bool {
        self.cuts.get(rank) == self.cuts.get(other)
    }

    /// How many rows begin below a query that stops at `cut`, or for upper ends, how many stop at or
    /// below a query that begins there.
    #[inline]
    pub(super) fn count_before(&self, cut: Cut<&T>) -> usize {
        let inner = match cut {
            Cut::BelowAll => 0,
            Cut::AboveAll => self.cuts.inner().values.len(),
            // A discrete domain stores the cuts below values, and the query is spelt closed.
            Cut::At(value, _) if T::STEPS.is_some() => {
                self.count_while(value, |end| end.value <= value)
            }
            Cut::At(value, side) if UPPER => {
                self.count_while(value, |end| end <= InnerCut { value, side })
            }
            Cut::At(value, side) => self.count_while(value, |end| end < InnerCut { value, side }),
        };
        self.at_bottom() + inner
    }

    /// Like `count_before`, but up to a few short if that saves loading the cuts. The benchmark's row
    /// `index list, dense` takes a third longer without it.
    #[inline]
    pub(super) fn count_most_before(&self, cut: Cut<&T>) -> usize {
        match cut.value().map(|value| self.table.narrow(value, self.cuts.inner().values.len())) {
            Some(near) if near.len() <= 8 => self.at_bottom() + near.start,
            _ => self.count_before(cut),
        }
    }

    #[inline]
    fn count_while(&self, near: &T, is_before: impl Fn(InnerCut<&T>) -> bool) -> usize {
        let inner = self.cuts.inner();
        first_not(self.table.narrow(near, inner.values.len()), |index| is_before(inner.get(index)))
    }
}

/// A table on the top bits of the sort key, which narrows a search to a few values at one load.
///
/// It says where the values of each bucket of keys start in a sorted list. It is empty for a short
/// list, and in a domain that has no sort key.
#[derive(Clone)]
struct KeyTable {
    least: u128,
    shift: u32,
    /// The greatest position, which is a key less `least` and shifted.
    last: u64,
    /// Buckets for each position, times 2³².
    scale: u64,
    starts: Vec<u32>,
}

impl KeyTable {
    const NONE: Self = Self { least: 0, shift: 0, last: 0, scale: 0, starts: Vec::new() };

    /// Takes at most `u32::MAX` values.
    fn new<T: Domain>(values: &[T]) -> Self {
        let Some(key) = sort_key::<T>().filter(|_| values.len() >= 64) else { return Self::NONE };
        let range = |outliers: usize| {
            let least = key(&values[outliers]);
            (least, key(&values[values.len() - 1 - outliers]) - least)
        };
        // Far outliers would leave most buckets empty. Then the outermost values share the end ones.
        let (whole, usual) = (range(0), range(values.len() / 128));
        let (least, width) = if whole.1 / 2 <= usual.1 { whole } else { usual };
        let shift = (u128::BITS - width.leading_zeros()).saturating_sub(31);
        let last = (width >> shift) as u64;
        // A power of two of buckets would be quicker to find, but their memory would go in steps.
        let buckets = (values.len() as u64 * 5 / 8).min(last + 1);
        let (scale, starts) = ((buckets << 32) / (last + 1), vec![0; buckets as usize + 1]);

        let mut table = Self { least, shift, last, scale, starts };
        for value in values {
            let bucket = table.bucket(key(value));
            table.starts[bucket] += 1;
        }
        counts_to_starts(&mut table.starts);
        table
    }

    #[inline]
    fn bucket(&self, key: u128) -> usize {
        let position = (key.saturating_sub(self.least) >> self.shift).min(self.last.into()) as u64;
        ((position * self.scale) >> 32) as usize
    }

    /// The part of the list, of `len` values, outside which all are below `value` or above it.
    #[inline]
    fn narrow<T: Domain>(&self, value: &T, len: usize) -> Range<usize> {
        if T::SORT_KEY.is_none() || self.starts.is_empty() {
            return 0..len;
        }
        let bucket = self.bucket(key_of(value));
        self.starts[bucket] as usize..self.starts[bucket + 1] as usize
    }
}
