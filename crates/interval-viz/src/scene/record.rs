//! The exact data of a row, whatever the picture makes of it.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval};

use super::{Name, value};
use crate::{checksum::Checksum, options::MOST_LISTED};

#[derive(Clone, Default)]
pub(crate) struct Record {
    /// How many intervals there are, the empty ones included.
    pub(crate) len: usize,
    /// Of the intervals with their names, in whatever order they come.
    pub(crate) checksum: Checksum,
    /// Of the same in their order, which says what label each will get.
    pub(crate) ordered_checksum: Checksum,
    /// Sorted by interval. There are none if they would be too many to list.
    pub(crate) entries: Vec<Entry>,
}

#[derive(Clone)]
pub(crate) struct Entry {
    /// Its place in the row as that was given.
    pub(crate) index: usize,
    pub(crate) notation: String,
    pub(crate) name: Name,
}

impl Record {
    /// There is a name for each interval, or none at all.
    pub(super) fn new<T: Domain + Display>(intervals: &[Interval<T>], names: &[Name]) -> Self {
        let unnamed = Name::default();
        let name = |index: usize| names.get(index).unwrap_or(&unnamed);
        let mut record = Self { len: intervals.len(), ..Self::default() };
        for (index, interval) in intervals.iter().enumerate() {
            let checksum = checksum(interval, name(index));
            record.checksum += checksum;
            record.ordered_checksum += checksum.at(index);
        }
        if intervals.len() <= MOST_LISTED {
            let mut indices = Vec::from_iter(0..intervals.len());
            indices.sort_by_key(|&index| (&intervals[index], name(index)));
            let entry = |index: usize| Entry {
                index,
                notation: value::notation(&intervals[index]),
                name: name(index).clone(),
            };
            record.entries = indices.into_iter().map(entry).collect();
        }
        record
    }
}

fn checksum<T: Domain + Display>(interval: &Interval<T>, name: &Name) -> Checksum {
    let mut checksum = Checksum::EMPTY;
    for end in interval.bounds().into_iter().flat_map(<[_; 2]>::from) {
        checksum = match end {
            Bound::Included(end) => checksum.with_byte(b'[').with(value::printed(end)),
            Bound::Excluded(end) => checksum.with_byte(b'(').with(value::printed(end)),
            Bound::Unbounded => checksum.with_byte(b'.'),
        };
    }
    if let Some(own) = &name.own {
        checksum = checksum.with_byte(b'n').with(own);
    }
    if let Some(category) = &name.category {
        checksum = checksum.with_byte(b'c').with(category);
    }
    checksum
}
