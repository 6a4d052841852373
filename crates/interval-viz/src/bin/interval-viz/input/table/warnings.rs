//! Warnings about a table as a whole, such as that its columns may not be the ones that were meant.

use super::{bed, habits, misfits::says_total, record::Record, schema::Schema, splitter::Dialect};
use crate::{
    messages::{Messages, quoted},
    value::kind::ValueKind,
};

/// A check on the first cell of each row, with what it has found so far. It runs in the first reading,
/// since a table of plain integers has no second.
pub enum Doubts {
    /// Neither check applies to this table.
    None,
    /// A BED file whose `--row` columns leave out the chromosome may mix several chromosomes. This holds
    /// the first two different ones, which are enough for the warning.
    Chromosomes(Vec<String>),
    /// A table may end in a row of sums. This holds the line of the latest row, if that begins with a
    /// word such as `Total`.
    Total(Option<usize>),
}

impl Doubts {
    pub fn new(schema: &Schema<'_>) -> Self {
        match schema.dialect {
            Dialect::Bed if !schema.columns.row.contains(&0) => Self::Chromosomes(Vec::new()),
            Dialect::Separated(_) if !schema.is_own_csv() && !schema.columns.start.contains(&0) => {
                Self::Total(None)
            }
            _ => Self::None,
        }
    }

    pub fn look_at(&mut self, record: &Record) {
        match self {
            Self::Chromosomes(seen)
                if seen.len() < 2 && seen.iter().all(|name| name != record.cell(0)) =>
            {
                seen.push(record.cell(0).to_owned());
            }
            Self::Total(line) => *line = says_total(record.cell(0)).then_some(record.line),
            _ => {}
        }
    }

    pub fn warn(&self, messages: &mut Messages) {
        match self {
            Self::Chromosomes(seen) if seen.len() == 2 => messages.warn(format_args!(
                "the names leave out the chromosome, so {} and {} are mixed: to keep them apart, give `--row 1` first",
                quoted(&seen[0]),
                quoted(&seen[1])
            )),
            Self::Total(Some(line)) => messages.warn(format_args!(
                "the last row, on line {line}, looks like a summary: delete it if it is not data"
            )),
            _ => {}
        }
    }
}

pub fn of_schema(schema: &Schema<'_>, messages: &mut Messages) {
    let bounds = schema
        .header
        .as_ref()
        .and_then(|header| header.cells().position(|title| title.eq_ignore_ascii_case("bounds")));
    let has_brackets = |column| {
        schema.sample.iter().any(|record| ["[)", "[]", "()", "(]"].contains(&record.cell(column)))
    };
    if bed::looks_like(schema) {
        messages.warn("this looks like BED, whose first column is a name: if it is, give `--input-format bed`");
    } else if !schema.is_own_csv() && bounds.is_some_and(has_brackets) {
        messages.warn("the column `bounds` is not used, since the header is not exactly one that `--format csv` writes");
    }
}

pub fn of_kind(schema: &Schema<'_>, kind: ValueKind, may_be_dates: bool, messages: &mut Messages) {
    if schema.sample.is_empty() || schema.is_own_csv() {
        return;
    }
    if kind == ValueKind::Date {
        of_unit_among_dates(schema, messages);
    }
    if kind == ValueKind::Datetime {
        of_utc_in_another_zone(schema, messages);
    }
    if kind == ValueKind::Time
        && let Some(options) = options_with_dates(schema)
    {
        messages.warn(format_args!(
            "only times of day are read, so different days are mixed: to read the dates too, give `{options}`"
        ));
    } else if matches!(kind, ValueKind::Date | ValueKind::Datetime)
        && let Some(options) = options_with_times(schema)
    {
        messages.warn(format_args!(
            "only the dates are read: to read their times too, give `{options}`"
        ));
    } else if may_be_dates {
        messages.warn("every end looks like a date, but is read as an integer: give `--domain date`, or `--domain int` if that is right");
    }
}

/// A time without an offset is read from the clocks of `--zone`, whatever its header says.
fn of_utc_in_another_zone(schema: &Schema<'_>, messages: &mut Messages) {
    let Some((header, zone)) = schema.header.as_ref().zip(schema.args.zone.as_ref()) else {
        return;
    };
    let says_utc =
        |title: &&str| ["UTC", "GMT"].iter().any(|name| title.to_uppercase().contains(name));
    if let Some(title) = schema.columns.of_ends().map(|column| header.cell(column)).find(says_utc)
        && !zone.iana_name().is_some_and(|name| says_utc(&name))
    {
        messages.warn(format_args!(
            "the times under {} have no offset, so they are read from the clocks of `--zone`: if they are in UTC, first write them to a CSV with `rows --zone UTC`, and read that",
            quoted(title)
        ));
    }
}

/// Among dates a plain number counts days, whatever unit the header of the durations names.
fn of_unit_among_dates(schema: &Schema<'_>, messages: &mut Messages) {
    let Some((header, column)) = schema.header.as_ref().zip(schema.columns.duration) else {
        return;
    };
    // A duration that has its own unit is refused among dates, with advice of its own.
    let has_unit = |cell: &str| {
        !habits::is_null(cell) && cell.contains(|c: char| c.is_alphabetic() || c == ':')
    };
    if let Some(example) = example_in_unit_of(header.cell(column))
        && !schema.sample.iter().any(|record| has_unit(record.cell(column)))
    {
        messages.warn(format_args!(
            "the starts are dates, so a number under {} counts days: if that is wrong, write each with its unit, as in `{example}`, and give `--domain datetime`",
            quoted(header.cell(column))
        ));
    }
}

/// A duration in the unit that a header names, if that is not the day.
fn example_in_unit_of(title: &str) -> Option<&'static str> {
    const UNITS: [(&str, &[&str], &str); 7] = [
        ("hour", &["h", "hh", "hr", "hrs"], "8h"),
        ("minute", &["m", "min", "mins"], "90m"),
        ("millis", &["ms", "msec"], "500ms"),
        ("second", &["s", "sec", "secs"], "30s"),
        ("week", &["wk", "wks"], "2w"),
        ("month", &["mo", "mos"], "3mo"),
        ("year", &["yr", "yrs"], "1y"),
    ];

    let title = title.to_lowercase();
    // `Min days`, `Night(s)` and `Days this year` do count days, but `Hours a day` does not.
    let before_days = ["day", "night"].iter().filter_map(|word| title.find(word)).min();
    let words = Vec::from_iter(title.split(|c: char| !c.is_alphabetic()));
    let is_named = |name: &str, short: &[&str]| match before_days {
        Some(end) => title[..end].contains(name),
        None => title.contains(name) || words.iter().any(|word| short.contains(word)),
    };
    UNITS.iter().find(|(name, short, _)| is_named(name, short)).map(|(.., example)| *example)
}

/// A file without names that has only its ends, such as opening hours, is surely meant for all.
pub fn of_missing_names(schema: &Schema<'_>, messages: &mut Messages) {
    let Schema { columns, header, sample, .. } = schema;
    let is_other = |(column, cell): (usize, &str)| {
        !cell.is_empty() && columns.of_ends().all(|end| end != column)
    };
    let has_others =
        header.iter().chain(sample).any(|record| record.cells().enumerate().any(is_other));
    if columns.row.is_empty() && !schema.is_own_csv() && has_others {
        messages
            .warn("it has no `--row` column, so all of it stands for every name of the other file");
    }
}

/// The options that would read each time with its date, if some column has dates.
fn options_with_dates(schema: &Schema<'_>) -> Option<String> {
    let Schema { columns, header, sample, .. } = schema;
    let has_dates = |column: &usize| {
        let mut cells = sample
            .iter()
            .map(|record| record.cell(*column))
            .filter(|cell| !habits::is_null(cell))
            .peekable();
        !columns.row.contains(column)
            && cells.peek().is_some()
            && cells.all(habits::looks_like_date)
    };
    let dates = Vec::from_iter((0..sample.iter().map(Record::len).max()?).filter(has_dates));
    let title = |column: usize| header.as_ref().map_or("", |header| header.cell(column));
    let words = |column| {
        let title = title(column).to_lowercase();
        ["start", "begin", "from", "end"].map(|word| title.contains(word))
    };
    // `End date` goes with `End time`, and `Date` with any. Failing that, a date stands before its time.
    let date_of = |time: usize| {
        let is_kin = |date| words(date).contains(&true) && words(date) == words(time);
        let is_plain =
            |date| ["date", "day"].iter().any(|word| title(date).eq_ignore_ascii_case(word));
        dates
            .iter()
            .copied()
            .min_by_key(|&date| (!is_kin(date), !is_plain(date), date > time, date.abs_diff(time)))
    };
    options(schema, |time| Some([date_of(time)?, time]))
}

/// The options that would read each date with its time, if `Start date` has a `Start time` beside it.
fn options_with_times(schema: &Schema<'_>) -> Option<String> {
    let Schema { columns, header, sample, .. } = schema;
    let header = header.as_ref().filter(|_| columns.start.len() == 1)?;
    options(schema, |date| {
        let title = header.cell(date).to_lowercase().replace("date", "time");
        let time = header.cells().position(|other| other.to_lowercase() == title)?;
        let has_times = sample
            .iter()
            .any(|record| record.cell(time).contains(':') && !record.cell(date).contains(':'));
        (has_times && columns.of_ends().all(|column| column != time)).then_some([date, time])
    })
}

/// `--start` and `--end`, each with the date and the time that `pair` finds for its present column.
fn options(
    Schema { columns, header, .. }: &Schema<'_>,
    pair: impl Fn(usize) -> Option<[usize; 2]>,
) -> Option<String> {
    // A header is given by name if it can be typed and is the only one of that name.
    let word = |column: usize| {
        let title = header.as_ref().map_or("", |header| header.cell(column));
        let alike =
            header.iter().flat_map(Record::cells).filter(|other| other.eq_ignore_ascii_case(title));
        let can_be_typed =
            title.starts_with(char::is_alphabetic) && !title.contains(char::is_control);
        let quoted = shlex::try_quote(title).ok().filter(|_| can_be_typed && alike.count() == 1);
        quoted.map_or((column + 1).to_string(), String::from)
    };
    let ends = [("--start", columns.start.first()), ("--end", columns.end.first())];
    let options = ends.into_iter().filter_map(|(option, column)| Some((option, *column?)));
    let options = options.map(|(option, column)| {
        let [date, time] = pair(column)?.map(word);
        Some(format!("{option} {date} {option} {time}"))
    });
    Some(options.collect::<Option<Vec<_>>>()?.join(" "))
}
