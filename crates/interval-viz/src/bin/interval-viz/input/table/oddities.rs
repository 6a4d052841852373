//! Rows that can be read, but may not mean what they were meant to.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::{
    ends::{ReadRow, shared_date},
    habits::is_null,
    record::Record,
    schema::Schema,
    splitter::Dialect,
};
use crate::{
    args::{Ends, Operation},
    dataset::{ListItem, Needs},
    messages::{Messages, and_others},
    value::{Endpoint, kind::ValueKind},
};

/// In the order of their warnings.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Oddity {
    NoEnds,
    /// It has no end, but a total counts it as far as something else goes.
    StillRunning,
    Empty,
    /// It lies in the time that the clocks of `--zone` skip.
    Skipped,
    AllDay,
    OtherBounds,
    HidesRows,
}

/// The rows that are odd in one way.
struct OddRows {
    first_line: usize,
    others: usize,
}

#[derive(Default)]
pub struct Oddities {
    found: BTreeMap<Oddity, OddRows>,
    has_timed_row: bool,
}

impl Oddities {
    fn note(&mut self, oddity: Oddity, record: &Record) {
        let first = OddRows { first_line: record.line, others: 0 };
        self.found.entry(oddity).and_modify(|rows| rows.others += 1).or_insert(first);
    }

    /// Looks at any row, since a stray quote in one that is not wanted may hide some that are.
    pub fn look_at_quotes(&mut self, schema: &Schema<'_>, record: &Record) {
        if schema.hides_rows(record) {
            self.note(Oddity::HidesRows, record);
        }
    }

    pub fn look_at<T: Endpoint>(
        &mut self,
        schema: &Schema<'_>,
        needs: Needs,
        kind: ValueKind,
        record: &Record,
        row: &ReadRow<'_, T>,
    ) {
        let (args, [start, end]) = (schema.args, &row.ends);
        let is_own = schema.bounds.is_some();

        match &row.item {
            ListItem::Milestone(_) if args.zone.is_some() && are_rising_clock_times(start, end) => {
                self.note(Oddity::Skipped, record);
            }
            // With one date for both ends, it may be meant to last 24 hours.
            ListItem::Milestone(_) if needs.shows_milestones && shared_date(schema).is_none() => {}
            ListItem::Milestone(_) => self.note(Oddity::Empty, record),
            ListItem::ClosedPoint(_) => {}
            ListItem::Interval(interval) => match (interval.lower(), interval.upper()) {
                _ if interval.is_empty() => self.note(Oddity::Empty, record),
                (None, None) if !is_own => self.note(Oddity::NoEnds, record),
                (Some(_), None) if args.total && end.is_empty() => {
                    let has_window =
                        args.within.is_some() && args.operation != Operation::Complement;
                    let has_duration =
                        schema.columns.duration.is_some_and(|column| !is_null(record.cell(column)));
                    if (args.input.len() > 1 || has_window || kind == ValueKind::Time)
                        && !has_duration
                    {
                        self.note(Oddity::StillRunning, record);
                    }
                }
                (_, Some(_)) if T::STEPS.is_none() && args.input.len() == 1 => {
                    let bracket =
                        args.table.ends.map(|ends| if ends == Ends::Closed { ')' } else { ']' });
                    if schema
                        .bounds
                        .zip(bracket)
                        .is_some_and(|(column, other)| record.cell(column).ends_with(other))
                    {
                        self.note(Oddity::OtherBounds, record);
                    }
                }
                _ => {}
            },
        }
        if kind.has_date_and_time() {
            self.has_timed_row |= start.contains(':') || end.contains(':');
            if !end.contains(':') && ValueKind::of(end).is_some() && !is_own {
                self.note(Oddity::AllDay, record);
            }
        }
    }

    pub fn warn(&self, schema: &Schema<'_>, kind: ValueKind, messages: &mut Messages) {
        for (oddity, OddRows { first_line, others }) in &self.found {
            let (has, note) = match oddity {
                Oddity::NoEnds => (
                    "no start and no end, and so holds every value",
                    "\nnote: if it is not data, such as a summary below the table, delete it",
                ),
                Oddity::StillRunning if schema.args.input.len() > 1 => {
                    ("no end, and so counts for as long as the other file does", "")
                }
                Oddity::StillRunning if schema.args.within.is_some() => {
                    ("no end, and so counts for as long as the window does", "")
                }
                Oddity::StillRunning => ("no end, and so counts until midnight", ""),
                Oddity::Empty => {
                    ("a start that is its end, and so holds no value", whole_day(schema, kind))
                }
                Oddity::Skipped => {
                    ("only times that the clocks of `--zone` skip, and so holds no value", "")
                }
                Oddity::AllDay if !self.has_timed_row => continue,
                Oddity::AllDay if schema.ends == Ends::Closed => {
                    ("an end with a date but no time, and so includes all of that day", "")
                }
                Oddity::AllDay => (
                    "an end with a date but no time, and so stops where that day begins",
                    "\nnote: to include its last day, give it the end time `24:00`",
                ),
                Oddity::OtherBounds => {
                    ("`bounds` that are not those of `--ends`, and is read by its `bounds`", "")
                }
                Oddity::HidesRows => ("a quote that takes in what look like further rows", ""),
            };
            messages.warn(format_args!(
                "the row on line {first_line} has {has}{}{note}",
                and_others(*others)
            ));
        }
    }
}

/// How to write a row that lasts a whole day, if the ends are such that it could.
fn whole_day(schema: &Schema<'_>, kind: ValueKind) -> &'static str {
    match kind {
        _ if schema.columns.duration.is_some() || schema.dialect == Dialect::Bed => "",
        ValueKind::Date => {
            "\nnote: a whole day ends on the next date, or on its own with `--ends closed`"
        }
        ValueKind::Time => "\nnote: a whole day is `00:00` to `24:00`",
        _ if kind.has_date_and_time() => {
            "\nnote: a whole day is `00:00` to `24:00`; for 24 hours from another time, give the end its own date, or use `--duration`"
        }
        _ => "",
    }
}

fn are_rising_clock_times(start: &str, end: &str) -> bool {
    let clock = |text: &str| {
        text.parse::<DateTime>().ok().filter(|_| ValueKind::of(text) == Some(ValueKind::Datetime))
    };
    clock(start).zip(clock(end)).is_some_and(|(start, end)| start < end)
}
