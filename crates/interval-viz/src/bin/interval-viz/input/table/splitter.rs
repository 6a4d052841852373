//! Splitting lines into cells.

use anyhow::Result;
use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::{
    habits::{is_null, looks_like_value},
    record::{Record, is_remark},
};
use crate::{
    input::lines::{LONGEST, Lines, has},
    messages::Origin,
    value::kind::ValueKind,
};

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

pub struct Splitter<'a> {
    lines: Lines<'a>,
    dialect: Dialect,
    csv: Reader,
    record: Record,
    /// The text of a record without its quotes, and where each cell of it stops.
    bytes: Vec<u8>,
    stops: Vec<usize>,
}

impl<'a> Splitter<'a> {
    pub fn new(lines: Lines<'a>, dialect: Dialect) -> Self {
        let csv = ReaderBuilder::new().delimiter(dialect.separator()).build();
        Self {
            lines,
            dialect,
            csv,
            record: Record::default(),
            bytes: Vec::new(),
            stops: Vec::new(),
        }
    }

    /// Moves on to the next record that holds anything, and says whether there is one.
    pub fn advance(&mut self) -> Result<bool> {
        while self.read()? {
            if self.record.width() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn current(&self) -> &Record {
        &self.record
    }

    fn read(&mut self) -> Result<bool> {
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
            Dialect::Bed => split_bed(text, record),
            Dialect::Separated(separator) if !has(text, b'"') => record.split(text, separator),
            Dialect::Separated(_) => {
                let text = text.to_owned();
                self.read_quoted(text, is_comment)?;
            }
        }
        Ok(true)
    }

    /// Reads a record that begins with `text`, and goes on to further lines while a quote is open.
    fn read_quoted(&mut self, mut text: String, is_comment: bool) -> Result<()> {
        let origin = Origin::Line(self.record.line);
        let (mut len, mut cells, mut total) = (0, 0, 0);
        self.csv.reset();
        loop {
            text.push('\n');
            total += text.len();
            if total > LONGEST + 1 {
                return Err(origin.fault("a quote is not closed within 1 MiB"));
            }
            // Each byte may be a cell's, or may end one.
            if self.bytes.len() <= total {
                self.bytes.resize(total + 1, 0);
                self.stops.resize(total + 1, 0);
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

/// Splits a line at its tabs, which lets a label have spaces in it. If that does not give a name and
/// two ends, the line was typed or edited by hand, and any run of blanks separates its fields.
fn split_bed(line: &str, record: &mut Record) {
    if is_bed_heading(line) {
        return;
    }
    record.split(line, b'\t');
    if is_digits(record.cell(1)) && is_digits(record.cell(2)) {
        return;
    }
    let is_end = |column: usize| match record.cell(column) {
        "" => !record
            .cells()
            .skip(column)
            .find(|cell| !cell.is_empty())
            .is_some_and(|cell| cell.split_whitespace().all(is_number)),
        end if end.contains(char::is_whitespace) && end.split_whitespace().all(is_number) => false,
        end => is_null(end) || looks_like_value(end, None),
    };
    // With no stray blank, as in a header, the tabs are all that there is to go by.
    let is_tidy =
        record.cells().take(3).all(|cell| !cell.is_empty() && !cell.contains(char::is_whitespace));
    if record.len() < 3 || !(is_tidy || is_end(1) && is_end(2)) {
        record.clear();
        line.split_whitespace().for_each(|field| record.push(field));
    }
    // R writes 100000 as 1e+05.
    for column in 1..record.len().min(3) {
        let float = record
            .cell(column)
            .parse::<f64>()
            .ok()
            .filter(|_| record.cell(column).contains(['e', 'E']));
        if let Some(whole) = float.filter(|float| float.fract() == 0.0 && float.abs() < 1e15) {
            record.set(column, &whole.to_string());
        }
    }
}

fn is_digits(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_number(cell: &str) -> bool {
    ValueKind::of(cell).is_some_and(ValueKind::is_number)
}

/// Whether a line of BED that begins like this holds settings for a genome browser, and no row.
pub fn is_bed_heading(line: &str) -> bool {
    let rest =
        ["track", "browser"].into_iter().find_map(|word| line.trim_start().strip_prefix(word));
    rest.is_some_and(|rest| rest.chars().next().is_none_or(char::is_whitespace))
}
