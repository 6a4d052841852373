//! Splitting lines into cells.

use std::ops::Range;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::bed;
use crate::{
    error::{Failure, Origin},
    input::lines::{LONGEST, Lines, has},
};

#[derive(Clone, Default)]
pub struct Record {
    /// The line on which it begins.
    pub line: usize,
    last_line: usize,
    /// Whether that starts with `#`. It may still be a header, or a row whose first cell does.
    pub may_be_comment: bool,
    text: String,
    /// Where each cell is in the text, without the space around it.
    cells: Vec<Range<usize>>,
}

impl Record {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// It is empty if the record is too short to have it.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |range| &self.text[range.clone()])
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        (0..self.len()).map(|column| self.cell(column))
    }

    /// How many cells it has, up to the last that holds something.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn has_cells_of(&self, other: &Self) -> bool {
        self.len() == other.len() && self.cells().eq(other.cells())
    }

    /// Whether it begins as a comment in prose does, and not as `#12` or `#N/A`.
    pub fn is_remark(&self) -> bool {
        self.may_be_comment && (self.cell(0) == "#" || is_remark(self.cell(0)))
    }

    pub fn spans_lines(&self) -> bool {
        self.last_line > self.line
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.cells.clear();
    }

    pub fn push(&mut self, cell: &str) {
        let start = self.text.len();
        self.text += cell.trim();
        self.cells.push(start..self.text.len());
    }

    /// Puts another text in a cell.
    pub fn set(&mut self, column: usize, cell: &str) {
        self.push(cell);
        self.cells.swap_remove(column);
    }

    /// Fills an empty record with the cells of a line that has no quotes.
    pub fn split(&mut self, line: &str, separator: u8) {
        self.text += line;
        let (bytes, mut start) = (line.as_bytes(), 0);
        for end in memchr::memchr_iter(separator, bytes).chain([line.len()]) {
            let is_bare = start == end
                || bytes[start].is_ascii_graphic() && bytes[end - 1].is_ascii_graphic();
            self.cells.push(if is_bare { start..end } else { trimmed(line, start..end) });
            start = end + 1;
        }
    }
}

fn trimmed(line: &str, cell: Range<usize>) -> Range<usize> {
    let start = cell.end - line[cell.clone()].trim_start().len();
    start..start + line[cell].trim().len()
}

/// How a line is split into cells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// With quotes, as in CSV.
    Separated(u8),
    Bed,
}

impl Dialect {
    pub fn separator(self) -> u8 {
        if let Self::Separated(separator) = self { separator } else { b'\t' }
    }
}

fn is_remark(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('#')
        .is_some_and(|it| it.trim_start_matches('#').starts_with(' '))
}

pub struct Records<'a> {
    lines: Lines<'a>,
    dialect: Dialect,
    csv: Reader,
    record: Record,
    bytes: Vec<u8>,
    stops: Vec<usize>,
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>, dialect: Dialect) -> Self {
        let csv = ReaderBuilder::new().delimiter(dialect.separator()).build();
        let (bytes, stops) = (vec![0; LONGEST + 2], vec![0; LONGEST + 2]);
        Self { lines, dialect, csv, record: Record::default(), bytes, stops }
    }

    /// The next record that holds anything.
    pub fn next(&mut self) -> Result<Option<&Record>, Failure> {
        while self.read()? {
            if self.record.width() > 0 {
                return Ok(Some(&self.record));
            }
        }
        Ok(None)
    }

    fn read(&mut self) -> Result<bool, Failure> {
        let Some(line) = self.lines.next()? else { return Ok(false) };
        let record = &mut self.record;
        record.clear();
        record.last_line = line.number;
        (record.line, record.may_be_comment) =
            (line.number, line.text.trim_start().starts_with('#'));
        // A line that cannot be split into cells is skipped only if it is surely no row.
        let is_comment = record.may_be_comment
            && (is_remark(line.text) || !has(line.text, self.dialect.separator()));
        let text = match line.before(None) {
            Err(_) if is_comment => return Ok(true),
            text => text?,
        };
        match self.dialect {
            Dialect::Bed => bed::split(text, record),
            Dialect::Separated(separator) if !has(text, b'"') => record.split(text, separator),
            Dialect::Separated(_) => {
                let text = text.to_owned();
                self.read_quoted(text, is_comment)?;
            }
        }
        Ok(true)
    }

    /// Reads a record that begins with `text`, and goes on to further lines while a quote is open.
    fn read_quoted(&mut self, mut text: String, is_comment: bool) -> Result<(), Failure> {
        let origin = Origin::Line(self.record.line);
        let (mut len, mut cells, mut total) = (0, 0, 0);
        self.csv.reset();
        loop {
            text.push('\n');
            total += text.len();
            if total > LONGEST + 1 {
                return Err(origin.fault("a quote is not closed within 1 MiB"));
            }
            let (result, _, wrote, stopped) = self.csv.read_record(
                text.as_bytes(),
                &mut self.bytes[len..],
                &mut self.stops[cells..],
            );
            (len, cells) = (len + wrote, cells + stopped);
            if result == ReadRecordResult::Record {
                break;
            } else if is_comment {
                return Ok(());
            }
            let line = self.lines.next()?.ok_or_else(|| origin.fault("a quote is never closed"))?;
            (self.record.last_line, text) = (line.number, line.before(None)?.to_owned());
        }
        let mut start = 0;
        for &stop in &self.stops[..cells] {
            self.record.push(&String::from_utf8_lossy(&self.bytes[start..stop]));
            start = stop;
        }
        Ok(())
    }
}
