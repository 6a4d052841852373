//! Where a table's rows are, and which of their cells are wanted.

use std::borrow::Cow;

use anyhow::Result;

use super::{
    columns::Columns, habits::looks_like_value, head::Head, record::Record, splitter::Dialect,
};
use crate::{
    args::{Args, Ends},
    dataset::ListName,
    messages::{Messages, Origin},
    own_csv::unguarded,
};

pub struct Schema<'a> {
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
    /// Whether a row's end is included, if there is no such column.
    pub ends: Ends,
    pub args: &'a Args,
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

impl<'a> Schema<'a> {
    /// A table that has neither a title nor a header. Its `ends` is a placeholder, which
    /// `TableReader::open` replaces once it knows whether the table is the command's own CSV.
    pub fn bare(dialect: Dialect, columns: Columns<usize>, args: &'a Args) -> Self {
        Self {
            dialect,
            columns,
            header: None,
            first_line: 0,
            comments: Comments::UnlessRows,
            most_cells: usize::MAX,
            bounds: None,
            ends: Ends::Closed,
            args,
            sample: Vec::new(),
        }
    }

    /// Whether the command wrote this table, so that its brackets, names and guards are known.
    #[inline]
    pub fn is_own_csv(&self) -> bool {
        self.bounds.is_some()
    }

    pub fn rows_of<'h>(&self, head: &'h Head) -> impl Iterator<Item = &'h Record> {
        let needed = self.last_needed_column();
        head.records.iter().filter(move |record| matches!(self.is_row(record, needed), Ok(true)))
    }

    /// Every row must reach this far, though it may leave out a label or a category after that.
    pub fn last_needed_column(&self) -> usize {
        self.columns.of_ends().chain(self.columns.row.iter().copied()).max().unwrap_or(0)
    }

    pub fn take_sample(&mut self, head: &Head) {
        self.sample = self.rows_of(head).cloned().collect();
    }

    /// `skipped` is a record above the rows that looks like one of them.
    pub fn warn_of_title(&self, skipped: Option<&Record>, messages: &mut Messages) {
        if let Some(Record { line, .. }) = skipped {
            messages.warn(format_args!(
                "line {line} is taken for a title, and the rows begin after line {}",
                self.first_line - 1
            ));
        }
    }

    /// How many of a record's two ends look like values.
    pub fn count_of_values(&self, record: &Record) -> usize {
        self.ends_look_right(|column| record.cell(column))
            .into_iter()
            .filter(|&is_value| is_value)
            .count()
    }

    fn ends_look_right<'c>(&self, cell: impl Fn(usize) -> &'c str) -> [bool; 2] {
        let is_value = |columns: &[usize]| {
            columns.iter().any(|&column| {
                looks_like_value(cell(column), self.args.table.date_format.as_deref())
            })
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
                    record.len() == 1 || record.is_remark() && self.count_of_values(record) < 2
                }
                Comments::None => false,
            }
    }

    /// Whether a record is one of the table's rows. One that stops before the `needed` column is an
    /// error, and so is one that has too many.
    pub fn is_row(&self, record: &Record, needed: usize) -> Result<bool> {
        // Files that were joined together have their header again.
        let is_header = self.header.as_ref().is_some_and(|header| header.has_cells_of(record));

        if record.line < self.first_line || is_header || self.is_comment(record) {
            Ok(false)
        } else if record.len() <= needed {
            Err(Origin::cell(record.line, needed).fault("the row stops before this column"))
        } else if record.width() > self.most_cells {
            Err(Origin::cell(record.line, record.width() - 1).fault(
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
                column
                    .checked_sub(first_column)
                    .and_then(|index| cells.nth(index))
                    .unwrap_or("")
                    .trim()
            };
            self.ends_look_right(cell) == [true; 2]
        };
        let hides = |(column, cell): (usize, &str)| {
            cell.split_once('\n').is_some_and(|(first, rest)| {
                has_ends(first, column) || rest.lines().any(|line| has_ends(line, 0))
            })
        };
        record.spans_lines() && !self.is_own_csv() && record.cells().enumerate().any(hides)
    }

    /// The user's text in a column.
    pub fn text<'r>(&self, record: &'r Record, column: usize) -> Cow<'r, str> {
        let cell = record.cell(column);
        if self.is_own_csv() { unguarded(cell, record.ended_in_space(column)) } else { cell.into() }
    }

    /// The texts of the `--row` columns, with [`ListName::SEPARATOR`] between them.
    #[inline]
    pub fn name<'r>(&self, record: &'r Record) -> Cow<'r, str> {
        match self.columns.row[..] {
            [column] if !self.is_own_csv() => record.cell(column).into(),
            _ => self.joined_name(record),
        }
    }

    fn joined_name<'r>(&self, record: &'r Record) -> Cow<'r, str> {
        let mut parts = self.columns.row.iter().map(|&column| self.text(record, column));
        let mut name = parts.next().unwrap_or_default();
        for part in parts {
            name.to_mut().push(ListName::SEPARATOR);
            name.to_mut().push_str(&part);
        }
        name
    }
}
