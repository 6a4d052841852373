//! The exact data of a row, whatever the picture makes of it.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval};

use super::{name::Name, sorting, value};
use crate::{checksum::Checksum, options::MOST_LISTED};

#[derive(Clone, Default)]
pub(crate) struct ExactData {
    /// How many intervals there are, the empty ones included.
    pub(crate) len: usize,
    /// Covers the intervals and their names. It is the same in whatever order they come.
    pub(crate) checksum: Checksum,
    /// Covers their order too, which matters if they are given labels by their places.
    pub(crate) ordered_checksum: Checksum,
    /// Sorted by interval. There are none if they would be too many to list.
    pub(crate) listed: Vec<ListedInterval>,
}

#[derive(Clone)]
pub(crate) struct ListedInterval {
    /// Its place in the row as that was given.
    pub(crate) index: usize,
    pub(crate) notation: String,
    pub(crate) name: Name,
}

impl ExactData {
    /// There is a name for each interval, or none at all.
    pub(super) fn new<T: Domain + Display>(intervals: &[Interval<T>], names: &[Name]) -> Self {
        let unnamed = Name::default();
        let name = |index: usize| names.get(index).unwrap_or(&unnamed);
        let mut data = Self { len: intervals.len(), ..Self::default() };
        for (index, interval) in intervals.iter().enumerate() {
            let checksum = checksum(interval, name(index));
            data.checksum += checksum;
            data.ordered_checksum += checksum.at(index);
        }
        if intervals.len() <= MOST_LISTED {
            let key = |index: usize| (&intervals[index], name(index));
            for index in sorting::sorted_indices(intervals.len(), &|a, b| key(a).cmp(&key(b))) {
                let notation = value::notation(&intervals[index]);
                data.listed.push(ListedInterval { index, notation, name: name(index).clone() });
            }
        }
        data
    }
}

fn checksum<T: Domain + Display>(interval: &Interval<T>, name: &Name) -> Checksum {
    let with_end = |checksum: Checksum, end: Bound<&T>| match end {
        Bound::Included(end) => checksum.with_byte(b'[').with(value::printed(end)),
        Bound::Excluded(end) => checksum.with_byte(b'(').with(value::printed(end)),
        Bound::Unbounded => checksum.with_byte(b'.'),
    };
    let mut checksum = Checksum::EMPTY;
    if let Some((lower, upper)) = interval.bounds() {
        checksum = with_end(with_end(checksum, lower), upper);
    }
    if let Some(own) = &name.own {
        checksum = checksum.with_byte(b'n').with(own);
    }
    if let Some(category) = &name.category {
        checksum = checksum.with_byte(b'c').with(category);
    }
    checksum
}
