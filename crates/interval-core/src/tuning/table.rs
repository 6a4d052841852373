//! A table on the top bits of the sort key, which narrows a search to a few values at one load.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::Domain;

/// Where the values of each bucket of keys start in a sorted list. It is empty if it would not pay.
#[derive(Clone)]
pub(crate) struct Table {
    least: u128,
    shift: u32,
    starts: Vec<u32>,
}

impl Table {
    pub(crate) const NONE: Self = Self { least: 0, shift: 0, starts: Vec::new() };

    /// Takes at most `u32::MAX` values.
    pub(crate) fn new<T: Domain>(values: &[T]) -> Self {
        let Some(key) = T::SORT_KEY.filter(|_| values.len() >= 64) else { return Self::NONE };
        // Outliers would leave most buckets empty, so the outermost values share the end buckets.
        let outliers = values.len() / 128;
        let least = (key.of)(&values[outliers]);
        let width = (key.of)(&values[values.len() - 1 - outliers]) - least;
        let shift = (u128::BITS - width.leading_zeros()).saturating_sub(values.len().ilog2() - 1);

        let mut table = Self { least, shift, starts: vec![0; (width >> shift) as usize + 2] };
        for value in values {
            let bucket = table.bucket((key.of)(value));
            table.starts[bucket + 1] += 1;
        }
        (1..table.starts.len()).for_each(|bucket| table.starts[bucket] += table.starts[bucket - 1]);
        table
    }

    #[inline]
    fn bucket(&self, key: u128) -> usize {
        (key.saturating_sub(self.least) >> self.shift).min(self.starts.len() as u128 - 2) as usize
    }

    /// The part of the list, of `len` values, outside which all are below `value` or above it.
    #[inline]
    pub(crate) fn narrow<T: Domain>(&self, value: &T, len: usize) -> Range<usize> {
        let Some(key) = T::SORT_KEY.filter(|_| !self.starts.is_empty()) else { return 0..len };
        let bucket = self.bucket((key.of)(value));
        self.starts[bucket] as usize..self.starts[bucket + 1] as usize
    }
}
