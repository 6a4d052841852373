//! A table on the top bits of the sort key, which narrows a search to a few values at one load.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::{
    domain::{Domain, key_of, sort_key},
    tuning::counts_to_starts,
};

/// Where the values of each bucket of keys start in a sorted list. It is empty if it would not pay.
#[derive(Clone)]
pub(super) struct Table {
    least: u128,
    shift: u32,
    /// The greatest position, which is a key less `least` and shifted.
    last: u64,
    /// Buckets for each position, times 2³².
    scale: u64,
    starts: Vec<u32>,
}

impl Table {
    pub(super) const NONE: Self =
        Self { least: 0, shift: 0, last: 0, scale: 0, starts: Vec::new() };

    /// Takes at most `u32::MAX` values.
    pub(super) fn new<T: Domain>(values: &[T]) -> Self {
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
    pub(super) fn narrow<T: Domain>(&self, value: &T, len: usize) -> Range<usize> {
        if T::SORT_KEY.is_none() || self.starts.is_empty() {
            return 0..len;
        }
        let bucket = self.bucket(key_of(value));
        self.starts[bucket] as usize..self.starts[bucket + 1] as usize
    }
}
