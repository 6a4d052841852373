//! The cells of one line, or of several if a quoted cell has line breaks in it.

use std::ops::Range;

#[derive(Clone, Default)]
pub struct Record {
    /// The line on which it begins.
    pub line: usize,
    pub last_line: usize,
    /// Whether its line starts with `#`. It may still be a header, or a row whose first cell does.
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

    /// Whether a space was trimmed from the end of a cell.
    pub fn ended_in_space(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|range| self.text[range.end..].starts_with(' '))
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
        self.text += cell;
        self.cells.push(trimmed(&self.text, start..self.text.len()));
        // This keeps a space that begins the next cell from seeming to end this one.
        self.text.push(',');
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

/// Whether a line begins as a comment in prose does.
pub fn is_remark(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('#')
        .is_some_and(|rest| rest.trim_start_matches('#').starts_with(' '))
}
