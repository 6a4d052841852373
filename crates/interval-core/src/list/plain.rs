//! The plain path of grouping, which serves every domain.

use alloc::vec::Vec;

use super::{Adjacent, room::trimmed};
use crate::{Domain, Interval};

/// Sorts by comparison and merges in place. The sort is stable, and linear on a few sorted runs.
pub(super) fn group<T: Domain>(mut list: Vec<Interval<T>>, adjacent: Adjacent) -> Vec<Interval<T>> {
    list.retain(|interval| !interval.is_empty());
    list.sort_by(|a, b| a.lower().cmp_written(b.lower()));
    list.dedup_by(|next, group| adjacent.absorb(group, next));
    trimmed(list)
}
