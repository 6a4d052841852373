//! Lines with any ending, of a bounded length.

use std::{
    io::{BufRead, BufReader, Read},
    path::Path,
};

use anyhow::{Context, Result};
use encoding_rs::Encoding;

use crate::messages::Origin;

/// The most bytes of a line, apart from its comment.
pub const LONGEST: usize = 1 << 20;

pub struct Lines<'a> {
    path: &'a Path,
    reader: BufReader<Box<dyn Read + 'a>>,
    legacy: &'static Encoding,
    number: usize,
    bytes: Vec<u8>,
    decoded: String,
    /// The byte that ended the last line, or `None` if that was too long to be read to its end.
    ending: Option<u8>,
}

pub struct Line<'a> {
    pub number: usize,
    /// Only its start, if it is too long.
    pub text: &'a str,
    is_whole: bool,
}

impl<'a> Lines<'a> {
    pub fn new(
        path: &'a Path,
        reader: BufReader<Box<dyn Read + 'a>>,
        legacy: &'static Encoding,
    ) -> Self {
        Self {
            path,
            reader,
            legacy,
            number: 0,
            bytes: Vec::new(),
            decoded: String::new(),
            ending: Some(b'\n'),
        }
    }

    pub fn next(&mut self) -> Result<Option<Line<'_>>> {
        while self.ending.is_none() && self.read()? {}
        if !self.read()? {
            return Ok(None);
        }
        self.number += 1;
        let text = match str::from_utf8(&self.bytes) {
            Ok(text) => text,
            Err(_) => {
                self.decoded = self.legacy.decode_with_bom_removal(&self.bytes).0.into_owned();
                &self.decoded
            }
        };
        // Files that were joined together can have a byte-order mark on any line.
        let text = match text.as_bytes() {
            [0x80..=0xFF, ..] => text.trim_start_matches('\u{FEFF}').trim_start_matches("ï»¿"),
            _ => text,
        };
        Ok(Some(Line { number: self.number, text, is_whole: self.ending.is_some() }))
    }

    /// Reads up to a line's end or the limit, and says whether there was anything to read.
    fn read(&mut self) -> Result<bool> {
        self.bytes.clear();
        while self.bytes.len() <= LONGEST {
            let buffer =
                self.reader.fill_buf().with_context(|| format!("cannot read {:?}", self.path))?;
            if self.ending.take() == Some(b'\r') && buffer.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }
            let buffer = &buffer[..buffer.len().min(LONGEST + 1 - self.bytes.len())];
            let len = memchr::memchr2(b'\n', b'\r', buffer).unwrap_or(buffer.len());
            self.bytes.extend_from_slice(&buffer[..len]);
            if buffer.is_empty() {
                self.ending = Some(b'\n');
                return Ok(!self.bytes.is_empty());
            }
            self.ending = buffer.get(len).copied();
            self.reader.consume(len + usize::from(self.ending.is_some()));
            if self.ending.is_some() {
                break;
            }
        }
        Ok(true)
    }
}

impl<'a> Line<'a> {
    /// What stands before the `comment`, which begins at that offset if there is one.
    pub fn before(&self, comment: Option<usize>) -> Result<&'a str> {
        let (origin, text) =
            (Origin::Line(self.number), &self.text[..comment.unwrap_or(self.text.len())]);
        if has(text, b'\0') {
            Err(origin.fault("this is not text; save a spreadsheet as CSV"))
        } else if !self.is_whole && comment.is_none() {
            Err(origin.fault("the line is too long: the limit is 1 MiB"))
        } else {
            Ok(text)
        }
    }
}

/// Refuses a row that is one more than `--max-rows` allows.
pub fn check_row_count(rows: usize, most: usize, origin: Origin) -> Result<()> {
    if rows > most {
        return Err(origin.fault(format_args!(
            "there are more than {most} rows: raise `--max-rows` to allow that"
        )));
    }
    Ok(())
}

/// Whether a text has this ASCII byte. On lines as short as a table's, it beats `str::contains`.
pub fn has(text: &str, byte: u8) -> bool {
    text.bytes().fold(false, |found, other| found | (other == byte))
}
