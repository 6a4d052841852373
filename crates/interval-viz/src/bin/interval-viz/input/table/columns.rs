//! A table's separator and columns, and which of its records are rows.

use super::{
    cells::looks_like_value,
    head::{Choice, Head, OPTIONS, Wanted},
    records::Record,
};
use crate::{
    args::TableArgs,
    error::{Failure, Origin, refused},
    input::source::Source,
    progress::Progress,
};

/// In the order in which they are trusted. A comma may also be in a number or a title.
const SEPARATORS: [u8; 4] = *b"\t;|,";

pub struct Columns<'a> {
    pub separator: u8,
    pub is_bed: bool,
    date_format: Option<&'a str>,
    /// Each is counted from 0.
    ends: [usize; 2],
    pub label: Option<usize>,
    pub row: Option<usize>,
    header: Option<Record>,
    /// The lines before this one are the title and the header.
    first_line: usize,
}

impl<'a> Columns<'a> {
    pub fn find(
        source: &mut Source,
        args: &'a TableArgs,
        is_bed: bool,
        progress: &mut Progress,
    ) -> Result<Self, Failure> {
        let mut given = [None; 4];
        for (wanted, text) in given.iter_mut().zip([&args.start, &args.end, &args.label, &args.row])
        {
            *wanted = text.as_deref().map(Wanted::read).transpose()?;
        }
        let or =
            |defaults: Choice<'static>| [0, 1, 2, 3].map(|index| given[index].or(defaults[index]));
        let number = |column| Some(Wanted::Number(column));
        let by_place =
            or(if is_bed { [1, 2, 3, 0].map(number) } else { [number(0), number(1), None, None] });
        let by_name = if is_bed {
            by_place
        } else {
            or([Some(Wanted::Name("start")), Some(Wanted::Name("end")), None, None])
        };
        let has_names = |choice: &Choice<'_>| choice.iter().flatten().any(|it| it.name().is_some());

        let separators = if is_bed { &SEPARATORS[..1] } else { &SEPARATORS };
        let heads = separators
            .iter()
            .map(|&it| Head::read(source, it, is_bed))
            .collect::<Result<Vec<_>, _>>()?;
        let date_format = args.date_format.as_deref();
        let mut columns = Self {
            separator: 0,
            is_bed,
            date_format,
            ends: [0, 1],
            label: None,
            row: None,
            header: None,
            first_line: 0,
        };

        if let Some((head, header)) = heads
            .iter()
            .filter(|_| has_names(&by_name))
            .find_map(|head| Some((head, head.header(&by_name)?)))
        {
            columns.settle(head, &by_name, Some(header), header.line + 1)?;
            columns.warn_of(
                head.records.iter().find(|it| it.line < header.line && columns.values(it) == 2),
                progress,
            );
            return Ok(columns);
        }
        if let [Some(Wanted::Number(start)), Some(Wanted::Number(end)), ..] = by_place
            && !has_names(&by_place)
        {
            columns.ends = [start, end];
            if let Some((head, above)) = columns.first_row(&heads) {
                let (header, title) = match above {
                    [title @ .., last] if last.width() > 1 && !last.may_be_comment => {
                        (Some(last), title)
                    }
                    _ => (None, above),
                };
                // A header that lacks `start` or `end` does not say that its first columns are those.
                if header.is_none() || !has_names(&by_name) {
                    columns.settle(
                        head,
                        &by_place,
                        header,
                        above.last().map_or(0, |it| it.line + 1),
                    )?;
                    let may_be_row = |it: &&Record| {
                        !it.may_be_comment
                            && it.len() > start.max(end)
                            && (header.is_none() || it.width() > 1)
                    };
                    let is_numeric =
                        |it: &&Record| it.cell(start).starts_with(|c: char| c.is_ascii_digit());
                    columns.warn_of(
                        title
                            .iter()
                            .filter(|it| it.cell(0) != "sep=")
                            .find(may_be_row)
                            .or(header.filter(is_numeric)),
                        progress,
                    );
                    return Ok(columns);
                }
            }
        }
        let likeliest = heads
            .into_iter()
            .rev()
            .max_by_key(|head| head.records.iter().map(Record::width).sum::<usize>());
        Err(likeliest.map_or(refused("found no table"), |head| head.into_failure(&by_name)))
    }

    /// The head that has rows in the columns of the ends, and its records above the first of them.
    fn first_row<'h>(&self, heads: &'h [Head]) -> Option<(&'h Head, &'h [Record])> {
        // Both ends of one row are better evidence of the separator than one is.
        let has_row = |head: &Head, least| {
            head.records
                .iter()
                .any(|it| it.len() > self.ends[0].max(self.ends[1]) && self.values(it) >= least)
        };
        let is_blank = |head: &&Head| {
            head.failure.is_none() && head.records.iter().all(|it| it.may_be_comment)
        };
        let fitting =
            [2, 1].into_iter().find_map(|least| heads.iter().find(|head| has_row(head, least)));
        let head = fitting.or(heads.first().filter(|head| self.is_bed || is_blank(head)))?;
        let is_row = |it: &Record| match self.is_bed {
            true => !it.may_be_comment && !it.cell(self.ends[0]).to_lowercase().contains("start"),
            false => self.values(it) > 0 && !self.is_comment(it),
        };
        Some((
            head,
            &head.records[..head.records.iter().position(is_row).unwrap_or(head.records.len())],
        ))
    }

    fn settle(
        &mut self,
        head: &Head,
        choice: &Choice<'_>,
        header: Option<&Record>,
        first_line: usize,
    ) -> Result<(), Failure> {
        let widest = head
            .records
            .iter()
            .filter(|it| !self.is_comment(it) || header.is_some())
            .map(Record::len)
            .max()
            .unwrap_or(usize::MAX);
        let mut found = [None; 4];
        for ((found, wanted), option) in found.iter_mut().zip(choice).zip(OPTIONS) {
            *found = match *Vec::from_iter(wanted.iter().flat_map(|it| it.places(header))) {
                [] => None,
                [column] if column < widest => Some(column),
                // A BED file need not name its features.
                [_] if self.is_bed && option == "--label" => None,
                [column] => {
                    return Err(refused(format_args!(
                        "`{option}` is column {}, but the table has {widest}",
                        column + 1
                    )));
                }
                [first, second, ..] => {
                    let (first, second) = (first + 1, second + 1);
                    return Err(refused(format_args!(
                        "columns {first} and {second} have the same header: give `{option}` a number"
                    )));
                }
            };
        }
        let [start, end, label, row] = found;
        let (separator, ends) = (head.separator, [start.unwrap_or(0), end.unwrap_or(1)]);
        *self = Self { separator, ends, label, row, header: header.cloned(), first_line, ..*self };
        Ok(())
    }

    fn warn_of(&self, skipped: Option<&Record>, progress: &mut Progress) {
        if let Some(Record { line, .. }) = skipped {
            progress.warn(format!(
                "line {line} is taken for a title, and the rows begin after line {}",
                self.first_line - 1
            ));
        }
    }

    /// How many of a record's two ends look like values.
    fn values(&self, record: &Record) -> usize {
        self.ends
            .into_iter()
            .filter(|&column| looks_like_value(record.cell(column), self.date_format))
            .count()
    }

    /// A row's first cell may start with `#` too, as `#12` and `#N/A` do.
    fn is_comment(&self, record: &Record) -> bool {
        record.may_be_comment
            && (self.is_bed || record.len() == 1 || record.is_remark() && self.values(record) < 2)
    }

    /// Whether a record is one of the table's rows. One that does not fit the columns is an error.
    pub fn is_row(&self, record: &Record) -> Result<bool, Failure> {
        // Files that were joined together have their header again.
        let is_header = self.header.as_ref().is_some_and(|header| header.has_cells_of(record));
        let needed = self.ends[0].max(self.ends[1]).max(self.row.unwrap_or(0));
        match &self.header {
            _ if record.line < self.first_line || is_header || self.is_comment(record) => Ok(false),
            _ if record.len() <= needed => {
                Err(Origin::Cell(record.line, needed + 1).fault("the row stops before this column"))
            }
            Some(header) if record.width() > header.len() && !self.is_bed => {
                Err(Origin::Cell(record.line, record.width()).fault(
                    "the header has no such column: put a cell that holds the separator in quotes",
                ))
            }
            _ => Ok(true),
        }
    }

    /// Whether a line inside a quoted cell has ends where a row would, as after a stray quote.
    pub fn hides_rows(&self, record: &Record) -> bool {
        let has_ends = |line: &str, first_column: usize| {
            let cell = |column: usize| {
                line.split(char::from(self.separator)).nth(column.checked_sub(first_column)?)
            };
            self.ends.into_iter().all(|column| {
                cell(column).is_some_and(|it| looks_like_value(it.trim(), self.date_format))
            })
        };
        let hides = |(column, cell): (usize, &str)| {
            cell.split_once('\n').is_some_and(|(first, rest)| {
                has_ends(first, column) || rest.lines().any(|line| has_ends(line, 0))
            })
        };
        record.spans_lines() && record.cells().enumerate().any(hides)
    }

    pub fn ends_of<'r>(&self, record: &'r Record) -> [(Origin, &'r str); 2] {
        self.ends.map(|column| (Origin::Cell(record.line, column + 1), record.cell(column)))
    }

    pub fn row_name<'r>(&self, record: &'r Record) -> &'r str {
        self.row.map_or("", |column| record.cell(column))
    }
}
