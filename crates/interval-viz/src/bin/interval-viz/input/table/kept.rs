//! Rows kept from the first reading, which spare a table of plain integers its second.

use super::ends;
use crate::{table::List, value::Value};

/// These take 144 MB. Keeping more would let an endless input fill the memory before it is refused.
const MOST_ROWS: usize = 12_000_000;

/// The memory grows by this many rows at a time, since doubling would overshoot that limit.
const STEP: usize = 500_000;

/// The list, the start and the end of every row so far. It is `None` once one could not be kept.
pub struct Kept(Option<Vec<[u32; 3]>>);

impl Kept {
    pub fn new(is_of_use: bool) -> Self {
        Self(is_of_use.then(Vec::new))
    }

    /// Keeps a row that is [`ends::plain`] and fits 32 bits, as genomes do. Any other row ends the keeping.
    pub fn push(&mut self, list: usize, ends: Option<[i64; 2]>) {
        let push = |rows: &mut Vec<[u32; 3]>| {
            let [start, end] = ends.filter(|_| rows.len() < MOST_ROWS)?.map(u32::try_from);
            if rows.len() == rows.capacity() {
                rows.try_reserve_exact(STEP).ok()?;
            }
            rows.push([list.try_into().ok()?, start.ok()?, end.ok()?]);
            Some(())
        };
        if self.0.as_mut().is_some_and(|rows| push(rows).is_none()) {
            self.0 = None;
        }
    }

    /// Puts each row in its list, or gives `None` if the file must be read again.
    pub fn fill<T: Value>(self, includes_end: bool, lists: &mut [List<T>]) -> Option<()> {
        // A type either takes every plain integer or none, so this fails before it has added a row.
        self.0?.into_iter().try_for_each(|[list, start, end]| {
            let interval = ends::of_plain([start.into(), end.into()], includes_end)?;
            lists[list as usize].intervals.push(interval);
            Some(())
        })
    }
}
