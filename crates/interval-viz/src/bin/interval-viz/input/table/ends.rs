//! From the cells of one row to its interval.

use std::borrow::Cow;

use anyhow::{Error, Result};
use interval_core::Interval;
use jiff::civil::{Date, Time};

use super::{
    habits::{Habits, is_null},
    record::Record,
    schema::Schema,
};
use crate::{
    args::Ends,
    dataset::ListItem,
    input::{
        lines::has,
        zone::{self, BadEnd},
    },
    messages::{Origin, SERIAL_DATES, quoted},
    value::{
        Endpoint,
        kind::{self, FORMS, ValueKind},
    },
};

/// The text of an end, with its date and its time joined.
pub struct JoinedEnd<'r> {
    pub origin: Origin,
    pub text: Cow<'r, str>,
}

/// The start and the end, as the table has them. With a duration, the end is empty.
pub fn texts<'r>(schema: &Schema<'_>, record: &'r Record) -> Result<[JoinedEnd<'r>; 2]> {
    let columns = &schema.columns;
    let (start, mut end) = (joined(&columns.start, record)?, joined(&columns.end, record)?);
    // A timer that is still running has a start time, but only the shared date for its end. If the
    // start has no time either, the row is an all-day one, and that date is its end.
    let is_all_day = start.text == end.text;
    if let Some(date) = shared_date(schema)
        && columns.end.iter().all(|&column| column == date || is_null(record.cell(column)))
        && !is_all_day
    {
        end.text = "".into();
    }
    Ok([start, end])
}

/// The column that the start and the end both take their date from, if there is one.
pub fn shared_date(schema: &Schema<'_>) -> Option<usize> {
    match (&schema.columns.start[..], &schema.columns.end[..]) {
        (start @ [_, _], end @ [_, _]) => start.iter().copied().find(|column| end.contains(column)),
        _ => None,
    }
}

/// Reads an end from its one column, or from two that hold its date and its time in either order.
fn joined<'r>(columns: &[usize], record: &'r Record) -> Result<JoinedEnd<'r>> {
    let cell = |column| Some(record.cell(column)).filter(|cell| !is_null(cell)).unwrap_or("");
    let end_at = |column, text| JoinedEnd { origin: Origin::cell(record.line, column), text };
    let is_time_first = |first: &str, second: &str| {
        // An all-day row has only its date, in whichever column that is.
        ValueKind::of(first) == Some(ValueKind::Time) || first.is_empty() && !second.contains(':')
    };
    let (date, time) = match *columns {
        [column] => return Ok(end_at(column, cell(column).into())),
        [first, second] if is_time_first(cell(first), cell(second)) => (second, first),
        [first, second] => (first, second),
        _ => return Ok(JoinedEnd { origin: Origin::Line(record.line), text: "".into() }),
    };
    // A spreadsheet may save a date with a midnight after it.
    let midnights = [" 00:00:00", "T00:00:00", " 00:00", " 0:00:00", " 0:00", " 12:00:00 AM"];
    let day = midnights
        .iter()
        .find_map(|midnight| cell(date).strip_suffix(midnight))
        .unwrap_or(cell(date));
    match (day, cell(time)) {
        (day, "") => {
            let (line, column, time_column) = (record.line, date + 1, time + 1);
            let origin = Origin::DateWithoutTime { line, column, time_column };
            Ok(JoinedEnd { origin, text: day.into() })
        }
        ("", _) => {
            Err(Origin::cell(record.line, date)
                .fault("the row has a time, but no date to go with it"))
        }
        (day, time) => Ok(end_at(date, format!("{day} {time}").into())),
    }
}

/// What a row holds, and its two ends as the notation writes them.
pub struct ReadRow<'t, T> {
    pub item: ListItem<T>,
    pub ends: [Cow<'t, str>; 2],
    /// Whether the end was moved past midnight. `ends` still has it as it was written.
    pub is_overnight: bool,
}

/// Reads a row from its [`texts`].
pub fn read<'t, T: Endpoint>(
    schema: &Schema<'_>,
    habits: &Habits<'_>,
    kind: ValueKind,
    record: &Record,
    texts: &'t [JoinedEnd<'_>; 2],
) -> Result<ReadRow<'t, T>> {
    let zone = schema.args.zone.as_ref();
    let start = without_zero_fraction(habits.end(texts[0].origin, &texts[0].text)?, kind);
    let end = without_zero_fraction(habits.end(texts[1].origin, &texts[1].text)?, kind);
    let first_value =
        || zone::value::<T>(&start, zone).map_err(|bad| unreadable(texts, [&start; 2], bad));
    let mut is_overnight = false;
    let interval = if let Some(column) = schema.columns.duration {
        let (origin, cell) = (Origin::cell(record.line, column), record.cell(column));
        match first_value()? {
            first if is_null(cell) => first.map_or(Interval::unbounded(), Interval::at_least),
            None => {
                return Err(origin.fault("the row has a duration, but no start to count it from"));
            }
            Some(first) => {
                let amount = T::amount(&without_zero_fraction(habits.amount(origin, cell)?, kind));
                let interval =
                    amount.and_then(|amount| lasting(first, &start, amount, schema.ends));
                interval.map_err(|cause| origin.fault(cause))?
            }
        }
    } else {
        let included = included(schema, record)?;
        let until = |end: &str| zone::between::<T>([&start, end], included, zone);
        match until(&end) {
            Ok(interval) => interval,
            // Only the parser can compare the ends, and it does not say in a type why it refuses them.
            // A later end mends reversed ends. Any other fault remains, and is reported as it was first found.
            Err(bad) => {
                let overnight = past_midnight(schema, kind, &end).and_then(|end| until(&end).ok());
                is_overnight = overnight.is_some();
                overnight.ok_or_else(|| unreadable(texts, [&start, &end], bad))?
            }
        }
    };
    let is_closed_point = schema.bounds.is_some_and(|column| record.cell(column) == "[]")
        && interval.lower() == interval.upper();
    let item = match (interval.is_empty(), interval.lower()) {
        // An empty interval has lost its ends, so the start is read again to place the milestone.
        (true, _) => first_value().ok().flatten().map(ListItem::Milestone),
        (false, value) => value.filter(|_| is_closed_point).cloned().map(ListItem::ClosedPoint),
    };
    Ok(ReadRow {
        item: item.unwrap_or(ListItem::Interval(interval)),
        ends: [start, end],
        is_overnight,
    })
}

/// Turns `12.0` into `12`, since a column of integers with gaps in it is often saved as floats. Among
/// dates, such a column holds a number of days, or dates such as `20270301`.
fn without_zero_fraction(number: Cow<'_, str>, kind: ValueKind) -> Cow<'_, str> {
    if !matches!(kind, ValueKind::Int | ValueKind::Date) || !has(&number, b'.') {
        return number;
    }
    let whole = number.trim_end_matches('0').strip_suffix('.').filter(|whole| !whole.is_empty());
    whole.map(str::to_owned).map_or(number, Cow::from)
}

/// Whether the start is included, and the end.
fn included(schema: &Schema<'_>, record: &Record) -> Result<[bool; 2]> {
    let Some(column) = schema.bounds else { return Ok([true, schema.ends == Ends::Closed]) };
    match record.cell(column).as_bytes() {
        [open @ (b'[' | b'('), close @ (b']' | b')')] => Ok([*open == b'[', *close == b']']),
        _ => Err(Origin::cell(record.line, column).fault(format_args!(
            "found {}, expected `[)`, `[]`, `()` or `(]`",
            quoted(record.cell(column))
        ))),
    }
}

/// The interval that lasts an amount from a start. `written` is the text of that start.
fn lasting<T: Endpoint>(
    start: T,
    written: &str,
    amount: T::Amount,
    ends: Ends,
) -> Result<Interval<T>, String> {
    let is_time_of_day = T::midnight().is_some();
    match start.after(amount, written) {
        // A duration counts discrete values, so for those `--ends closed` must not add one.
        Some(end) if ends == Ends::Closed && T::STEPS.is_none() => Ok(Interval::closed(start, end)),
        Some(end) => Ok(Interval::closed_open(start, end)),
        // It may still end exactly where its type does, as a shift until 24:00 does.
        None => {
            let rest = match T::STEPS.and(T::greatest()) {
                Some(last) => Some(Interval::closed(start, last)),
                None => is_time_of_day.then(|| Interval::at_least(start)),
            };
            let fault = match is_time_of_day {
                true => {
                    "the row lasts past 24:00: give `--start` its date too, or `--domain elapsed`"
                }
                false => "the row lasts past the last value that there is",
            };
            rest.filter(|rest| !rest.is_shorter_than(amount)).ok_or_else(|| fault.to_owned())
        }
    }
}

/// What an end means if it is before its start. With one date for both, a shift from 22:00 to 06:00
/// ends on the next day. With no date, one from 21:00 to 00:00 ends at 24:00.
fn past_midnight(schema: &Schema<'_>, kind: ValueKind, end: &str) -> Option<String> {
    if kind == ValueKind::Time {
        return (end.parse::<Time>().ok()? == Time::MIN).then(|| "24:00".to_owned());
    }
    let (date, time) = end.split_once(['T', ' ']).filter(|_| shared_date(schema).is_some())?;
    Some(format!("{}T{time}", date.parse::<Date>().ok()?.tomorrow().ok()?))
}

/// The error for ends that the parser has refused.
fn unreadable(
    texts: &[JoinedEnd<'_>; 2],
    ends: [&str; 2],
    BadEnd { side, cause }: BadEnd,
) -> Error {
    let JoinedEnd { origin, text } = &texts[side];
    if ValueKind::of(ends[side]).is_some() || kind::is_unbounded(ends[side]) {
        return origin.fault(format_args!("{cause}{}", kind::advice(ends)));
    }
    if text.split_once(' ').is_some_and(|(day, time)| {
        day.len() == 5 && day.parse::<u32>().is_ok() && time.contains(':')
    }) {
        return origin.fault(format_args!("cannot read {}{SERIAL_DATES}", quoted(text)));
    }
    origin.fault(format_args!(
        "cannot read {}\nnote: {FORMS}; for dates in another form, give `--date-format`",
        quoted(text)
    ))
}
