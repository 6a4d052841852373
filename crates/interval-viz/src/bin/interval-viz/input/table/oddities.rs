//! Rows that can be read, but may not mean what they were meant to.

use std::collections::BTreeMap;

use jiff::{
    SignedDuration,
    civil::{DateTime, Time},
};

use super::{
    ends::{ReadRow, shared_date},
    habits::is_null,
    record::Record,
    schema::Schema,
    splitter::Dialect,
};
use crate::{
    args::{Args, Ends, Operation},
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
    /// It has the date of its start for its end too, but no end time, and there is a total to take.
    BlankEndTime,
    Empty,
    /// It lies in the time that the clocks of `--zone` skip.
    Skipped,
    /// The column for the time of its start is blank, though it is not a row of whole days.
    BlankStartTime,
    /// Its end is a date alone, among dates with times.
    EndWithoutTime,
    /// It runs into the next day, but its end may be a time in the afternoon that lacks its `PM`.
    LongOvernight,
    /// In the command's own CSV, its closing bracket is not the one that `--ends` asks for.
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
    /// How to write a whole day, if some row that holds no value may have been meant as one.
    whole_day_note: Option<&'static str>,
}

impl Oddities {
    fn note(&mut self, oddity: Oddity, record: &Record) {
        let first = OddRows { first_line: record.line, others: 0 };
        self.found.entry(oddity).and_modify(|rows| rows.others += 1).or_insert(first);
    }

    fn note_empty(&mut self, schema: &Schema<'_>, kind: ValueKind, record: &Record, start: &str) {
        self.note(Oddity::Empty, record);
        self.whole_day_note = self.whole_day_note.or_else(|| whole_day(schema, kind, start));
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
        let is_own = schema.is_own_csv();

        match &row.item {
            ListItem::Milestone(_) if args.zone.is_some() && are_rising_clock_times(start, end) => {
                self.note(Oddity::Skipped, record);
            }
            // With one date for both ends, it may be meant to last 24 hours.
            ListItem::Milestone(_) if needs.shows_milestones && shared_date(schema).is_none() => {}
            ListItem::Milestone(_) => self.note_empty(schema, kind, record, start),
            ListItem::ClosedPoint(_) => {}
            ListItem::Interval(interval) => match (interval.lower(), interval.upper()) {
                _ if interval.is_empty() => self.note_empty(schema, kind, record, start),
                (None, None) if !is_own => self.note(Oddity::NoEnds, record),
                (Some(_), None) if args.total && end.is_empty() => {
                    let has_duration =
                        schema.columns.duration.is_some_and(|column| !is_null(record.cell(column)));
                    if is_cut_short(args, kind) && !has_duration {
                        self.note(Oddity::StillRunning, record);
                    } else if shared_date(schema).is_some() {
                        self.note(Oddity::BlankEndTime, record);
                    }
                }
                // Among discrete values, either bracket can be rewritten as the other.
                (_, Some(_)) if T::STEPS.is_none() && contradicts_ends(schema, record) => {
                    self.note(Oddity::OtherBounds, record);
                }
                _ => {}
            },
        }
        if kind.has_date_and_time() {
            self.has_timed_row |= start.contains(':') || end.contains(':');
            if !end.contains(':') && ValueKind::of(end).is_some() && !is_own {
                self.note(Oddity::EndWithoutTime, record);
            } else if schema.columns.start.len() == 2
                && ValueKind::of(start) == Some(ValueKind::Date)
                && !clock_of(end).starts_with("24:")
            {
                self.note(Oddity::BlankStartTime, record);
            }
            if row.is_overnight && may_lack_pm(start, end) {
                self.note(Oddity::LongOvernight, record);
            }
        }
    }

    pub fn warn(&self, schema: &Schema<'_>, messages: &mut Messages) {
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
                Oddity::BlankEndTime => ("a blank end time, and so never ends", ""),
                Oddity::Empty => (
                    "a start that is its end, and so holds no value",
                    self.whole_day_note.unwrap_or(""),
                ),
                Oddity::Skipped => {
                    ("only times that the clocks of `--zone` skip, and so holds no value", "")
                }
                Oddity::BlankStartTime => (
                    "a blank start time, and so begins at midnight",
                    "\nnote: if that is meant, give it the start time `00:00`",
                ),
                Oddity::EndWithoutTime if !self.has_timed_row => continue,
                Oddity::EndWithoutTime if schema.ends == Ends::Closed => {
                    ("an end with a date but no time, and so includes all of that day", "")
                }
                Oddity::EndWithoutTime => (
                    "an end with a date but no time, and so stops where that day begins",
                    "\nnote: to include its last day, give it the end time `24:00`",
                ),
                Oddity::LongOvernight => (
                    "an end before its start, and so lasts more than 16 hours, into the next day",
                    "\nnote: write a time in the afternoon as `17:00` or `5:00 PM`; if the next day is meant, give the end its own date, or use `--duration`",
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

/// Whether a row that has no end is given one, by another file, a window or the end of the day.
fn is_cut_short(args: &Args, kind: ValueKind) -> bool {
    // The window of a complement cuts the result, and not the rows.
    let has_window = args.within.is_some() && args.operation != Operation::Complement;
    args.input.len() > 1 || has_window || kind == ValueKind::Time
}

/// Whether the `bounds` of a row say the opposite of `--ends`. With two files, that may be meant for the other.
fn contradicts_ends(schema: &Schema<'_>, record: &Record) -> bool {
    let Some((column, ends)) = schema.bounds.zip(schema.args.table.ends) else { return false };
    let opposite = if ends == Ends::Closed { ')' } else { ']' };
    schema.args.input.len() == 1 && record.cell(column).ends_with(opposite)
}

/// How to write a whole day, if a row that ends at this `start` may have been meant as one.
fn whole_day(schema: &Schema<'_>, kind: ValueKind, start: &str) -> Option<&'static str> {
    const BY_DATES: &str =
        "\nnote: a whole day ends on the next date, or on its own with `--ends closed`";
    const BY_TIMES: &str = "\nnote: a whole day is `00:00` to `24:00`";
    const ON_ONE_DATE: &str = "\nnote: a whole day is `00:00` to `24:00`; for 24 hours from another time, give the end its own date, or use `--duration`";

    let time = clock_of(start).parse::<Time>().ok();
    // A time with seconds was taken by a clock, and not chosen as the start of a day's shift.
    let is_round = time.is_none_or(|time| time.second() == 0 && time.subsec_nanosecond() == 0);
    match kind {
        _ if schema.columns.duration.is_some() || schema.dialect == Dialect::Bed => None,
        ValueKind::Date => Some(BY_DATES),
        ValueKind::Time => is_round.then_some(BY_TIMES),
        _ if !kind.has_date_and_time() => None,
        _ if shared_date(schema).is_some() => is_round.then_some(ON_ONE_DATE),
        _ if !start.contains(':') => Some(BY_DATES),
        _ => (time == Some(Time::MIN)).then_some(BY_TIMES),
    }
}

/// Whether a row that ends on the next day is very long, and has times that a 12-hour clock could show.
fn may_lack_pm(start: &str, end: &str) -> bool {
    let [Ok(start), Ok(end)] = [start, end].map(|text| clock_of(text).parse::<Time>()) else {
        return false;
    };
    let length = SignedDuration::from_hours(24) + end.duration_since(start);
    start.hour() < 13 && end.hour() < 13 && length > SignedDuration::from_hours(16)
}

/// The time of day in an end, without its date and its offset. It is empty if there is none.
fn clock_of(end: &str) -> &str {
    let mut parts = end.split(|c: char| !c.is_ascii_digit() && !":.,".contains(c));
    parts.find(|part| part.contains(':')).unwrap_or("")
}

fn are_rising_clock_times(start: &str, end: &str) -> bool {
    let clock = |text: &str| {
        text.parse::<DateTime>().ok().filter(|_| ValueKind::of(text) == Some(ValueKind::Datetime))
    };
    clock(start).zip(clock(end)).is_some_and(|(start, end)| start < end)
}
