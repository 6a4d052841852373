//! From the cells of one row to its interval.

use std::borrow::Cow;

use interval_core::{__private::parse_ends, Interval};
use jiff::civil::Date;

use super::{
    cells::{Habits, is_null},
    layout::Layout,
    records::Record,
};
use crate::{
    args::Kind,
    error::{Failure, Origin, quoted},
    input::{
        kind::{self, FORMS},
        lines::has,
    },
    value::Value,
};

/// The text of an end as the table has it, with its date and its time joined.
pub type Cell<'r> = (Origin, Cow<'r, str>);

/// The start and the end. With a duration, the end is empty.
pub fn cells<'r>(layout: &Layout<'_>, record: &'r Record) -> Result<[Cell<'r>; 2], Failure> {
    let columns = &layout.columns;
    let (start, mut end) = (joined(&columns.start, record)?, joined(&columns.end, record)?);
    // A timer that is still running has the date of its start, and no end.
    if let Some(date) = shared_date(layout)
        && columns.end.iter().all(|&it| it == date || is_null(record.cell(it)))
        && start.1 != end.1
    {
        end.1 = "".into();
    }
    Ok([start, end])
}

/// The ends of a row that has two plain integers, the smaller first. Large files have little else,
/// and such a row needs none of the rules for cells, which take a third of the time.
pub fn plain(layout: &Layout<'_>, record: &Record) -> Option<[i64; 2]> {
    // With up to 15 digits it is exact as a float too, so it says nothing of the table's kind.
    let integer = |columns: &[usize]| match *columns {
        [column] if (1..=15).contains(&record.cell(column).len()) => {
            let digit = |byte: u8| byte.is_ascii_digit().then(|| i64::from(byte - b'0'));
            record.cell(column).bytes().try_fold(0, |sum, byte| Some(10 * sum + digit(byte)?))
        }
        _ => None,
    };
    let (start, end) = (integer(&layout.columns.start)?, integer(&layout.columns.end)?);
    let has_rules = layout.bounds.is_some() || layout.date_format.is_some() || record.spans_lines();
    (start < end && !has_rules).then_some([start, end])
}

/// The interval of a [`plain`] row, if the values are integers.
pub fn of_plain<T: Value>([start, end]: [i64; 2], includes_end: bool) -> Option<Interval<T>> {
    let interval = if includes_end { Interval::closed } else { Interval::closed_open };
    Some(interval(T::from_plain(start)?, T::from_plain(end)?))
}

/// The column that the start and the end both take their date from, if there is one.
fn shared_date(layout: &Layout<'_>) -> Option<usize> {
    match (&layout.columns.start[..], &layout.columns.end[..]) {
        (start @ [_, _], end @ [_, _]) => start.iter().copied().find(|it| end.contains(it)),
        _ => None,
    }
}

fn joined<'r>(columns: &[usize], record: &'r Record) -> Result<Cell<'r>, Failure> {
    let cell = |column| Some(record.cell(column)).filter(|it| !is_null(it)).unwrap_or("");
    let origin = |column: usize| Origin::Cell(record.line, column + 1);
    let (date, time) = match *columns {
        [column] => return Ok((origin(column), cell(column).into())),
        [time, date] if Kind::of(cell(time)) == Some(Kind::Time) => (date, time),
        [date, time] => (date, time),
        _ => return Ok((Origin::Line(record.line), "".into())),
    };
    // A spreadsheet may save a date with a midnight after it.
    let midnights = [" 00:00:00", "T00:00:00", " 00:00", " 0:00:00", " 0:00", " 12:00:00 AM"];
    let day = midnights.iter().find_map(|it| cell(date).strip_suffix(it)).unwrap_or(cell(date));
    match (day, cell(time)) {
        (day, "") => Ok((origin(date), day.into())),
        ("", _) => Err(origin(date).fault("the row has a time, but no date to go with it")),
        (day, time) => Ok((origin(date), format!("{day} {time}").into())),
    }
}

/// What the second reading knows.
pub struct Parser<'a> {
    pub layout: &'a Layout<'a>,
    pub habits: &'a Habits<'a>,
    pub kind: Kind,
    pub includes_end: bool,
}

impl Parser<'_> {
    /// The interval of a row. If that is empty, its start comes with it.
    pub fn row<T: Value>(&self, record: &Record) -> Result<(Interval<T>, Option<T>), Failure> {
        if let Some(interval) =
            plain(self.layout, record).and_then(|it| of_plain(it, self.includes_end))
        {
            return Ok((interval, None));
        }
        let cells = cells(self.layout, record)?;
        let start = self.whole(self.habits.end(cells[0].0, &cells[0].1)?);
        let end = self.whole(self.habits.end(cells[1].0, &cells[1].1)?);
        let between = |ends: [&str; 2], included| {
            parse_ends::<T>(ends, included).map_err(|it| unreadable(&cells, ends, it))
        };
        let first = || between([&start; 2], [true; 2]).map(|it| it.lower().cloned());

        let interval = match self.layout.columns.duration {
            Some(column) => self.lasting(first()?, record, column)?,
            None => {
                let included = self.included(record)?;
                // A shift from 22:00 to 06:00 ends on the day after its date.
                let overnight = |error| match shared_date(self.layout).and_then(|_| next_day(&end))
                {
                    Some(end) => between([&start, &end], included).map_err(|_| error),
                    None => Err(error),
                };
                between([&start, &end], included).or_else(overnight)?
            }
        };
        let start = if interval.is_empty() { first().ok().flatten() } else { None };
        Ok((interval, start))
    }

    /// A column of integers with gaps in it is often saved as floats.
    fn whole<'c>(&self, number: Cow<'c, str>) -> Cow<'c, str> {
        if !matches!(self.kind, Kind::Int | Kind::Date) || !has(&number, b'.') {
            return number;
        }
        let whole = number.trim_end_matches('0').strip_suffix('.').filter(|it| !it.is_empty());
        whole.map(str::to_owned).map_or(number, Cow::from)
    }

    fn included(&self, record: &Record) -> Result<[bool; 2], Failure> {
        let Some(column) = self.layout.bounds else { return Ok([true, self.includes_end]) };
        match record.cell(column).as_bytes() {
            [open @ (b'[' | b'('), close @ (b']' | b')')] => Ok([*open == b'[', *close == b']']),
            _ => Err(Origin::Cell(record.line, column + 1).fault(format_args!(
                "found {}, expected `[)`, `[]`, `()` or `(]`",
                quoted(record.cell(column))
            ))),
        }
    }

    fn lasting<T: Value>(
        &self,
        start: Option<T>,
        record: &Record,
        column: usize,
    ) -> Result<Interval<T>, Failure> {
        let (origin, cell) = (Origin::Cell(record.line, column + 1), record.cell(column));
        let start = match start {
            None if is_null(cell) => return Ok(Interval::unbounded()),
            None => {
                return Err(origin.fault("the row has a duration, but no start to count it from"));
            }
            Some(start) if is_null(cell) => return Ok(Interval::at_least(start)),
            Some(start) => start,
        };
        let amount = T::amount(&self.whole(self.habits.amount(origin, cell)?))
            .map_err(|cause| origin.fault(cause))?;
        match start.after(amount) {
            // Three days are three days, whichever way the ends are written.
            Some(end) if self.includes_end && T::STEPS.is_none() => {
                Ok(Interval::closed(start, end))
            }
            Some(end) => Ok(Interval::closed_open(start, end)),
            // It may still end exactly where its type does, as a shift until 24:00 does.
            None => {
                let rest = match (T::STEPS.and(T::greatest()), T::limits()) {
                    (Some(last), _) => Some(Interval::closed(start, last)),
                    (None, limits) => limits.map(|_| Interval::at_least(start)),
                };
                let fault = match self.kind {
                    Kind::Time => {
                        "the row lasts past 24:00: give `--start` its date too, or `--domain elapsed`"
                    }
                    _ => "the row lasts past the last value that there is",
                };
                rest.filter(|it| !it.is_shorter_than(amount)).ok_or_else(|| origin.fault(fault))
            }
        }
    }
}

fn next_day(end: &str) -> Option<String> {
    let (date, time) = end.split_once(['T', ' '])?;
    Some(format!("{}T{time}", date.parse::<Date>().ok()?.tomorrow().ok()?))
}

/// The error for ends that the parser has refused, with the `cause` on one `side`.
fn unreadable(cells: &[Cell<'_>; 2], ends: [&str; 2], (side, cause): (usize, String)) -> Failure {
    let (origin, cell) = &cells[side];
    if Kind::of(ends[side]).is_some() || kind::is_unbounded(ends[side]) {
        return origin.fault(format_args!("{cause}{}", kind::advice(ends)));
    }
    origin.fault(format_args!(
        "cannot read {}\nnote: {FORMS}; for dates in another form, give `--date-format`",
        quoted(cell)
    ))
}
