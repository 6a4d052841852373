//! Splitting lines into cells.

use std::ops::Range;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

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
        self.text == other.text && self.cells == other.cells
    }

    /// Whether it begins as a comment in prose does, and not as `#12` or `#N/A`.
    pub fn is_remark(&self) -> bool {
        self.may_be_comment && (self.cell(0) == "#" || is_remark(self.cell(0)))
    }

    pub fn spans_lines(&self) -> bool {
        self.last_line > self.line
    }

    fn push(&mut self, cell: &str) {
        let is_bare = [cell.bytes().next(), cell.bytes().next_back()]
            .iter()
            .flatten()
            .all(u8::is_ascii_graphic);
        let start = self.text.len();
        self.text += if is_bare { cell } else { cell.trim() };
        self.cells.push(start..self.text.len());
    }

    /// Adds the cells of a line that has no quotes.
    fn split(&mut self, line: &str, separator: u8) {
        let mut start = 0;
        for cell in line.as_bytes().split(|&byte| byte == separator) {
            self.push(&line[start..start + cell.len()]);
            start += cell.len() + 1;
        }
    }
}

fn is_remark(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('#')
        .is_some_and(|it| it.trim_start_matches('#').starts_with(' '))
}

pub struct Records<'a> {
    lines: Lines<'a>,
    separator: u8,
    is_bed: bool,
    csv: Reader,
    record: Record,
    bytes: Vec<u8>,
    stops: Vec<usize>,
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>, separator: u8, is_bed: bool) -> Self {
        let csv = ReaderBuilder::new().delimiter(separator).build();
        Self {
            lines,
            separator,
            is_bed,
            csv,
            record: Record::default(),
            bytes: vec![0; LONGEST + 2],
            stops: vec![0; LONGEST + 2],
        }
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
        record.text.clear();
        record.cells.clear();
        record.last_line = line.number;
        (record.line, record.may_be_comment) =
            (line.number, line.text.trim_start().starts_with('#'));
        // A line that cannot be split into cells is skipped only if it is surely no row.
        let is_comment =
            is_remark(line.text) || record.may_be_comment && !has(line.text, self.separator);
        let text = match line.before(None) {
            Err(_) if is_comment => return Ok(true),
            text => text?,
        };
        if self.is_bed {
            let is_heading = matches!(text.split_whitespace().next(), Some("track" | "browser"));
            match has(text, b'\t') {
                _ if is_heading => {}
                true => record.split(text, b'\t'),
                false => text.split_whitespace().for_each(|cell| record.push(cell)),
            }
            return Ok(true);
        } else if !has(text, b'"') {
            record.split(text, self.separator);
            return Ok(true);
        }
        let text = text.to_owned();
        self.read_quoted(text, is_comment).map(|()| true)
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
