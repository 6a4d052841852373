//! Tables, as spreadsheets and people save them.

mod cells;
mod columns;
mod dates;
mod head;
mod numbers;
mod reading;
mod records;

use std::borrow::Cow;

use interval_core::spelling::parse_ends;

use self::{
    cells::Habits,
    columns::Columns,
    records::{Record, Records},
};
use super::{List, Value, lines::has, notation, source::Source};
use crate::{
    args::{Args, Ends},
    error::{Failure, Origin, quoted, refused},
    kind::{self, FORMS, Inference, Kind},
    progress::Progress,
};

pub struct Table<'a> {
    columns: Columns<'a>,
    includes_end: bool,
    habits: Habits<'a>,
}

impl<'a> Table<'a> {
    /// `None` if `source` is not a table.
    pub fn find(
        source: &mut Source,
        all: &'a Args,
        progress: &mut Progress,
    ) -> Result<Option<Self>, Failure> {
        let args = &all.table;
        let name = source.path.to_string_lossy().to_lowercase();
        let is = |extension| name.trim_end_matches(".gz").ends_with(extension);
        if !args.are_given()
            && (![".csv", ".tsv", ".bed"].into_iter().any(is) || is_notation(source)?)
        {
            return Ok(None);
        }
        let ends = args.ends.or(is(".bed").then_some(Ends::HalfOpen)).ok_or(refused(
            "a table does not say whether its end is included: give `--ends closed` or `--ends half-open`",
        ))?;
        let columns = Columns::find(source, args, is(".bed"), progress)?;
        let habits = Habits::new(args, columns.separator, all.domain);
        Ok(Some(Self { columns, includes_end: ends == Ends::Closed, habits }))
    }

    pub fn has_row_column(&self) -> bool {
        self.columns.row.is_some()
    }

    /// The first reading. `count` says whether it wants the row of that name.
    pub fn survey(
        &mut self,
        source: &mut Source,
        inference: &mut Inference,
        mut count: impl FnMut(Origin, &str) -> Result<bool, Failure>,
    ) -> Result<(), Failure> {
        let Self { columns, habits, .. } = self;
        for_each_row(source, columns, |record| {
            let is_wanted = count(Origin::Line(record.line), columns.row_name(record))?;
            for (origin, cell) in columns.ends_of(record) {
                // The rows that are not wanted still show how the table writes its dates.
                let end = habits.learn(origin, cell);
                if is_wanted {
                    end?.map_or(Ok(()), |end| inference.see(origin, &end))?;
                }
            }
            Ok(())
        })?;
        habits.settled().try_for_each(|(origin, end)| inference.see(origin, &end))
    }

    /// The second reading. `place` says which of the `lists` the row of that name goes in, if any.
    /// Returns the warnings.
    pub fn read<T: Value>(
        &self,
        source: &mut Source,
        kind: Kind,
        mut place: impl FnMut(Origin, &str) -> Result<Option<usize>, Failure>,
        lists: &mut [List<T>],
    ) -> Result<Vec<String>, Failure> {
        let mut oddities = [
            Oddity::new("no start and no end, and so holds every value"),
            Oddity::new("a start that is its end, and so holds no value"),
            Oddity::new("a quote that takes in what look like further rows"),
        ];
        for_each_row(source, &self.columns, |record| {
            oddities[2].note(self.columns.hides_rows(record), record.line);
            let Some(place) = place(Origin::Line(record.line), self.columns.row_name(record))?
            else {
                return Ok(());
            };
            let cells = self.columns.ends_of(record);
            let [start, end] = cells.map(|(origin, cell)| self.end(origin, cell, kind));
            let (start, end) = (start?, end?);
            let interval = parse_ends([&start, &end], self.includes_end)
                .map_err(|fault| unreadable(cells, [&start, &end], fault))?;
            oddities[0].note(start.is_empty() && end.is_empty(), record.line);
            oddities[1].note(interval.is_empty(), record.line);

            let List { intervals, labels, .. } = &mut lists[place];
            intervals.push(interval);
            let label = self.columns.label;
            labels.extend(label.map(|column| record.cell(column).to_owned()));
            Ok(())
        })?;
        Ok(oddities.iter().filter_map(Oddity::warning).collect())
    }

    fn end<'c>(&self, origin: Origin, cell: &'c str, kind: Kind) -> Result<Cow<'c, str>, Failure> {
        let end = self.habits.end(origin, cell)?;
        // A column of integers with gaps in it is often saved as floats.
        let with_point = (kind == Kind::Int && has(&end, b'.'))
            .then(|| end.trim_end_matches('0').strip_suffix('.'));
        Ok(with_point
            .flatten()
            .filter(|it| !it.is_empty())
            .map(str::to_owned)
            .map_or(end, Cow::from))
    }
}

/// The error for ends that the parser has refused, with the `cause` on one `side`.
fn unreadable(
    cells: [(Origin, &str); 2],
    ends: [&str; 2],
    (side, cause): (usize, String),
) -> Failure {
    let (origin, cell) = cells[side];
    if Kind::of(ends[side]).is_some() || kind::is_unbounded(ends[side]) {
        return origin.fault(cause);
    }
    origin.fault(format_args!(
        "cannot read {}\nnote: {FORMS}; for dates in another form, give `--date-format`",
        quoted(cell)
    ))
}

/// Whether the first line that holds anything is in the notation, or there is none.
fn is_notation(source: &mut Source) -> Result<bool, Failure> {
    let mut lines = source.lines()?;
    while let Some(line) = lines.next()? {
        let text = line.before(line.text.find('#'))?;
        if !text.trim().is_empty() {
            return Ok(notation::is_notation(text));
        }
    }
    Ok(true)
}

fn for_each_row(
    source: &mut Source,
    columns: &Columns<'_>,
    mut visit: impl FnMut(&Record) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut records = Records::new(source.lines()?, columns.separator, columns.is_bed);
    while let Some(record) = records.next()? {
        if columns.is_row(record)? {
            visit(record)?;
        }
    }
    Ok(())
}

/// Rows that can be read, but may not mean what they were meant to.
struct Oddity {
    has: &'static str,
    first_line: usize,
    count: usize,
}

impl Oddity {
    fn new(has: &'static str) -> Self {
        Self { has, first_line: usize::MAX, count: 0 }
    }

    fn note(&mut self, is_odd: bool, line: usize) {
        if is_odd {
            (self.first_line, self.count) = (self.first_line.min(line), self.count + 1);
        }
    }

    fn warning(&self) -> Option<String> {
        let others = match self.count.checked_sub(1)? {
            0 => String::new(),
            others => format!("; so it is with {others} more"),
        };
        Some(format!("the row on line {} has {}{others}", self.first_line, self.has))
    }
}
