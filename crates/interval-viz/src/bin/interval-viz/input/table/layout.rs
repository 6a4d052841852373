//! Where a table's rows are, and which of their cells are wanted.

use super::{
    cells::looks_like_value,
    columns::Columns,
    head::Head,
    records::{Dialect, Record},
};
use crate::{
    error::{Failure, Origin},
    progress::Progress,
    table::formula,
};

pub struct Layout<'a> {
    pub dialect: Dialect,
    pub columns: Columns<usize>,
    pub header: Option<Record>,
    /// The lines before this one are the title and the header.
    pub first_line: usize,
    pub comments: Comments,
    /// A row with more cells than its header has probably lost the quotes around one.
    pub most_cells: usize,
    /// In the command's own CSV, the column of the brackets.
    pub bounds: Option<usize>,
    pub date_format: Option<&'a str>,
    /// The first few rows, for warnings to go by.
    pub sample: Vec<Record>,
}

/// Which of the lines that start with `#` are comments.
#[derive(Clone, Copy)]
pub enum Comments {
    All,
    /// A row's first cell may start with `#` too, as `#12` and `#N/A` do.
    UnlessRows,
    None,
}

impl<'a> Layout<'a> {
    /// A table that has neither a title nor a header.
    pub fn bare(dialect: Dialect, columns: Columns<usize>, date_format: Option<&'a str>) -> Self {
        Self {
            dialect,
            columns,
            header: None,
            first_line: 0,
            comments: Comments::UnlessRows,
            most_cells: usize::MAX,
            bounds: None,
            date_format,
            sample: Vec::new(),
        }
    }

    pub fn rows_of<'h>(&self, head: &'h Head) -> impl Iterator<Item = &'h Record> {
        head.records.iter().filter(|it| matches!(self.is_row(it), Ok(true)))
    }

    pub fn take_sample(&mut self, head: &Head) {
        self.sample = self.rows_of(head).cloned().collect();
    }

    /// `skipped` is a record above the rows that looks like one of them.
    pub fn warn_of_title(&self, skipped: Option<&Record>, progress: &mut Progress) {
        if let Some(Record { line, .. }) = skipped {
            progress.warn(format_args!(
                "line {line} is taken for a title, and the rows begin after line {}",
                self.first_line - 1
            ));
        }
    }

    /// How many of a record's two ends look like values.
    pub fn values(&self, record: &Record) -> usize {
        self.ends_look_right(|column| record.cell(column)).into_iter().filter(|it| *it).count()
    }

    fn ends_look_right<'c>(&self, cell: impl Fn(usize) -> &'c str) -> [bool; 2] {
        let is_value = |columns: &[usize]| {
            columns.iter().any(|&it| looks_like_value(cell(it), self.date_format))
        };
        let is_amount = |column| {
            cell(column).trim_start_matches(['P', 'T']).starts_with(|c: char| c.is_ascii_digit())
        };
        [
            is_value(&self.columns.start),
            is_value(&self.columns.end) || self.columns.duration.is_some_and(is_amount),
        ]
    }

    pub fn is_comment(&self, record: &Record) -> bool {
        record.may_be_comment
            && match self.comments {
                Comments::All => true,
                Comments::UnlessRows => {
                    record.len() == 1 || record.is_remark() && self.values(record) < 2
                }
                Comments::None => false,
            }
    }

    /// Whether a record is one of the table's rows. One that does not fit the columns is an error.
    pub fn is_row(&self, record: &Record) -> Result<bool, Failure> {
        // Files that were joined together have their header again.
        let is_header = self.header.as_ref().is_some_and(|header| header.has_cells_of(record));
        let needed = self.columns.of_ends().chain(self.columns.row).max().unwrap_or(0);
        if record.line < self.first_line || is_header || self.is_comment(record) {
            Ok(false)
        } else if record.len() <= needed {
            Err(Origin::Cell(record.line, needed + 1).fault("the row stops before this column"))
        } else if record.width() > self.most_cells {
            Err(Origin::Cell(record.line, record.width()).fault(
                "the header has no such column: put a cell that holds the separator in quotes",
            ))
        } else {
            Ok(true)
        }
    }

    /// Whether a line inside a quoted cell has ends where a row would, as after a stray quote.
    pub fn hides_rows(&self, record: &Record) -> bool {
        let has_ends = |line: &str, first_column: usize| {
            let cell = |column: usize| {
                let mut cells = line.split(char::from(self.dialect.separator()));
                column.checked_sub(first_column).and_then(|it| cells.nth(it)).unwrap_or("").trim()
            };
            self.ends_look_right(cell) == [true; 2]
        };
        let hides = |(column, cell): (usize, &str)| {
            cell.split_once('\n').is_some_and(|(first, rest)| {
                has_ends(first, column) || rest.lines().any(|line| has_ends(line, 0))
            })
        };
        record.spans_lines() && self.bounds.is_none() && record.cells().enumerate().any(hides)
    }

    /// The user's text in a column, if there is such a column.
    pub fn text<'r>(&self, record: &'r Record, column: Option<usize>) -> &'r str {
        let cell = column.map_or("", |it| record.cell(it));
        if self.bounds.is_some() { formula::unguarded(cell) } else { cell }
    }
}
