//! The quick way for rows of two plain integers, which large files such as genome tracks consist of.
//!
//! Such a row needs none of the rules for cells, which take a third of the time. And a table of them
//! leaves nothing open, so its rows are kept from the first reading to spare it the second.

use interval_core::Interval;

use super::{record::Record, schema::Schema};
use crate::{args::Ends, dataset::NamedList, value::Endpoint};

/// These take 144 MB. Keeping more would let an endless input fill the memory before it is refused.
const MOST_ROWS: usize = 12_000_000;

/// The memory grows by this many rows at a time, since doubling would overshoot that limit.
const STEP: usize = 500_000;

/// Two integers, the smaller first.
#[derive(Clone, Copy)]
pub struct PlainEnds {
    start: i64,
    end: i64,
}

impl PlainEnds {
    pub fn of(schema: &Schema<'_>, record: &Record) -> Option<Self> {
        // With up to 15 digits it is exact as a float too, so it says nothing of the table's kind.
        let integer = |columns: &[usize]| match *columns {
            [column] if (1..=15).contains(&record.cell(column).len()) => {
                let digit = |byte: u8| byte.is_ascii_digit().then(|| i64::from(byte - b'0'));
                record.cell(column).bytes().try_fold(0, |sum, byte| Some(10 * sum + digit(byte)?))
            }
            _ => None,
        };
        let (start, end) = (integer(&schema.columns.start)?, integer(&schema.columns.end)?);
        let has_rules =
            schema.is_own_csv() || schema.args.table.date_format.is_some() || record.spans_lines();
        (start < end && !has_rules).then_some(Self { start, end })
    }

    /// `None` unless the values are integers.
    pub fn interval<T: Endpoint>(self, ends: Ends) -> Option<Interval<T>> {
        let (start, end) = (T::from_plain(self.start)?, T::from_plain(self.end)?);
        Some(if ends == Ends::Closed {
            Interval::closed(start, end)
        } else {
            Interval::closed_open(start, end)
        })
    }
}

/// Every row so far. It is `None` once one could not be kept.
pub struct PlainRows(Option<Vec<PlainRow>>);

/// Its numbers have 32 bits, as those of genomes do.
struct PlainRow {
    list: u32,
    start: u32,
    end: u32,
}

impl PlainRows {
    pub fn new(is_of_use: bool) -> Self {
        Self(is_of_use.then(Vec::new))
    }

    /// Keeps a row that is plain and small enough. Any other row ends the keeping.
    pub fn push(&mut self, list: usize, ends: Option<PlainEnds>) {
        let push = |rows: &mut Vec<PlainRow>| {
            let PlainEnds { start, end } = ends.filter(|_| rows.len() < MOST_ROWS)?;
            if rows.len() == rows.capacity() {
                rows.try_reserve_exact(STEP).ok()?;
            }
            rows.push(PlainRow {
                list: list.try_into().ok()?,
                start: start.try_into().ok()?,
                end: end.try_into().ok()?,
            });
            Some(())
        };
        if self.0.as_mut().is_some_and(|rows| push(rows).is_none()) {
            self.0 = None;
        }
    }

    /// Puts each row in its list, or gives `None` if the file must be read again.
    pub fn drain_into<T: Endpoint>(
        &mut self,
        lists: &mut [NamedList<T>],
        ends: Ends,
    ) -> Option<()> {
        // A type either takes every plain integer or none, so this fails before it has added a row.
        self.0.take()?.into_iter().try_for_each(|row| {
            let interval =
                PlainEnds { start: row.start.into(), end: row.end.into() }.interval(ends)?;
            lists[row.list as usize].intervals.push(interval);
            Some(())
        })
    }
}
