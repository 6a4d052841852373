//! Tables that can be read, but may not mean what they were meant to.

use super::{bed, cells, layout::Layout, records::Record};
use crate::{args::Kind, error::and_others};

/// The rows that are odd in one way.
pub struct Oddity {
    has: &'static str,
    first_line: usize,
    count: usize,
}

impl Oddity {
    pub fn new(has: &'static str) -> Self {
        Self { has, first_line: usize::MAX, count: 0 }
    }

    pub fn note(&mut self, is_odd: bool, line: usize) {
        if is_odd {
            (self.first_line, self.count) = (self.first_line.min(line), self.count + 1);
        }
    }

    pub fn warning(&self) -> Option<String> {
        let others = and_others(self.count.checked_sub(1)?);
        Some(format!("the row on line {} has {}{others}", self.first_line, self.has))
    }
}

pub fn of_layout(layout: &Layout<'_>) -> Option<&'static str> {
    let bounds = layout
        .header
        .as_ref()
        .and_then(|it| it.cells().position(|it| it.eq_ignore_ascii_case("bounds")));
    let has_brackets =
        |column| layout.sample.iter().any(|it| ["[)", "[]", "()", "(]"].contains(&it.cell(column)));
    if bed::looks_like(layout) {
        Some(
            "this looks like BED, whose first column is a name: if it is, give `--input-format bed`",
        )
    } else if layout.bounds.is_none() && bounds.is_some_and(has_brackets) {
        Some(
            "the column `bounds` is not used, since the header is not exactly one that `--format csv` writes",
        )
    } else {
        None
    }
}

pub fn of_kind(layout: &Layout<'_>, kind: Kind, may_be_dates: bool) -> Option<String> {
    let is_doubtful = !layout.sample.is_empty() && layout.bounds.is_none();
    if is_doubtful && kind == Kind::Time {
        let options = options_with_dates(layout)?;
        Some(format!(
            "only times of day are read, so different days are mixed: to read the dates too, give `{options}`"
        ))
    } else if is_doubtful && matches!(kind, Kind::Date | Kind::Datetime) {
        let options = options_with_times(layout)?;
        Some(format!("only the dates are read: to read their times too, give `{options}`"))
    } else if is_doubtful && may_be_dates {
        Some("every end looks like a date, but is read as an integer: give `--domain date`, or `--domain int` if that is right".into())
    } else {
        None
    }
}

/// The options that would read each time with its date, if some column has dates.
fn options_with_dates(layout: &Layout<'_>) -> Option<String> {
    let Layout { columns, header, sample, .. } = layout;
    let has_dates = |column: &usize| {
        let mut cells =
            sample.iter().map(|it| it.cell(*column)).filter(|it| !cells::is_null(it)).peekable();
        columns.row != Some(*column) && cells.peek().is_some() && cells.all(cells::looks_like_date)
    };
    let dates = Vec::from_iter((0..sample.iter().map(Record::len).max()?).filter(has_dates));
    let title = |column: usize| header.as_ref().map_or("", |it| it.cell(column));
    let words = |column| {
        let title = title(column).to_lowercase();
        ["start", "begin", "from", "end"].map(|word| title.contains(word))
    };
    // `End date` goes with `End time`, and `Date` with any. Failing that, a date stands before its time.
    let date_of = |time: usize| {
        let is_kin = |date| words(date).contains(&true) && words(date) == words(time);
        let is_plain = |date| ["date", "day"].iter().any(|it| title(date).eq_ignore_ascii_case(it));
        dates
            .iter()
            .copied()
            .min_by_key(|&date| (!is_kin(date), !is_plain(date), date > time, date.abs_diff(time)))
    };
    options(layout, |time| Some([date_of(time)?, time]))
}

/// The options that would read each date with its time, if `Start date` has a `Start time` beside it.
fn options_with_times(layout: &Layout<'_>) -> Option<String> {
    let Layout { columns, header, sample, .. } = layout;
    let header = header.as_ref().filter(|_| columns.start.len() == 1)?;
    options(layout, |date| {
        let title = header.cell(date).to_lowercase().replace("date", "time");
        let time = header.cells().position(|it| it.to_lowercase() == title)?;
        let has_times =
            sample.iter().any(|it| it.cell(time).contains(':') && !it.cell(date).contains(':'));
        (has_times && columns.of_ends().all(|it| it != time)).then_some([date, time])
    })
}

/// `--start` and `--end`, each with the date and the time that `pair` finds for its present column.
fn options(
    Layout { columns, header, .. }: &Layout<'_>,
    pair: impl Fn(usize) -> Option<[usize; 2]>,
) -> Option<String> {
    // A header is given by name if it can be typed and is the only one of that name.
    let word = |column: usize| {
        let title = header.as_ref().map_or("", |it| it.cell(column));
        let alike =
            header.iter().flat_map(Record::cells).filter(|it| it.eq_ignore_ascii_case(title));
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
