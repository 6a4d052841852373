//! A table on the top bits of the sort key, which narrows a search to a few values at one load.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::{Domain, domain::sort_key};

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
        let Some(key) = sort_key::<T>().filter(|_| values.len() >= 64) else { return Self::NONE };
        let range = |outliers: usize| {
            let least = key(&values[outliers]);
            (least, key(&values[values.len() - 1 - outliers]) - least)
        };
        // Far outliers would leave most buckets empty. Then the outermost values share the end ones.
        let (whole, usual) = (range(0), range(values.len() / 128));
        let (least, width) = if whole.1 / 2 <= usual.1 { whole } else { usual };
        let shift = (u128::BITS - width.leading_zeros()).saturating_sub(values.len().ilog2());

        let mut table = Self { least, shift, starts: vec![0; (width >> shift) as usize + 2] };
        for (value, count) in values.iter().zip(1..) {
            let bucket = table.bucket(key(value));
            table.starts[bucket + 1] = count;
        }
        table.starts.iter_mut().fold(0, |before, start| {
            *start = before.max(*start);
            *start
        });
        table
    }

    #[inline]
    fn bucket(&self, key: u128) -> usize {
        (key.saturating_sub(self.least) >> self.shift).min(self.starts.len() as u128 - 2) as usize
    }

    /// The part of the list, of `len` values, outside which all are below `value` or above it.
    #[inline]
    pub(crate) fn narrow<T: Domain>(&self, value: &T, len: usize) -> Range<usize> {
        let Some(key) = sort_key::<T>().filter(|_| !self.starts.is_empty()) else { return 0..len };
        let bucket = self.bucket(key(value));
        self.starts[bucket] as usize..self.starts[bucket + 1] as usize
    }
}
