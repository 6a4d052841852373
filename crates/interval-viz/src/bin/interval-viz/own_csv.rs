//! What the writer and the reader of the command's own CSV agree on: its columns, and how a text is
//! kept from being run as a formula.

use std::borrow::Cow;

/// The columns, in the order in which they are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OwnColumn {
    /// One part of the name, counted from 0.
    Name(usize),
    Period,
    Start,
    End,
    Bounds,
    Length,
    Count,
    Labels,
}

impl OwnColumn {
    pub fn header(self) -> Cow<'static, str> {
        match self {
            Self::Name(0) => "row".into(),
            Self::Name(index) => format!("row{}", index + 1).into(),
            Self::Period => "period".into(),
            Self::Start => "start".into(),
            Self::End => "end".into(),
            Self::Bounds => "bounds".into(),
            Self::Length => "length".into(),
            Self::Count => "count".into(),
            Self::Labels => "labels".into(),
        }
    }
}

/// The columns, if these are exactly the headers that `--format csv` writes above intervals.
pub fn columns<'a>(headers: impl Iterator<Item = &'a str>) -> Option<Vec<OwnColumn>> {
    let (mut headers, mut columns) = (headers.peekable(), Vec::new());
    let mut take = |column: OwnColumn| {
        let is_next = headers.next_if(|header| *header == column.header()).is_some();
        columns.extend(is_next.then_some(column));
        is_next
    };
    (0..).map(OwnColumn::Name).take_while(|&name| take(name)).for_each(drop);
    take(OwnColumn::Period);
    let has_intervals = [OwnColumn::Start, OwnColumn::End, OwnColumn::Bounds, OwnColumn::Length]
        .into_iter()
        .all(&mut take);
    take(OwnColumn::Count);
    take(OwnColumn::Labels);
    // A spreadsheet may save empty columns after the last.
    (has_intervals && headers.all(str::is_empty)).then_some(columns)
}

/// A spreadsheet runs a cell that begins with one of these as a formula.
const FORMULA_STARTS: [char; 10] = ['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'];

/// A spreadsheet that does not split at commas ignores our quotes, and may begin a cell after these.
const OTHER_SEPARATORS: [char; 3] = [';', '\t', '\n'];

/// The cell for a text, with a `'` wherever a formula could begin.
///
/// | Text | Cell |
/// |---|---|
/// | `=A1` | `'=A1` |
/// | `'=A1` | `''=A1`, so that taking one off gives back any text |
/// | `x;=A1` | `x;'=A1`, and a space after it |
///
/// The space says that there are guards inside the cell. Without it, `x;'=A1` is that very text, as it
/// is in the CSV of earlier releases. No text ends in a space, since every cell is trimmed when it is read.
pub fn guarded(text: &str) -> Cow<'_, str> {
    let front = if needs_front_guard(text) { "'" } else { "" };
    let mut parts = text.split_inclusive(OTHER_SEPARATORS);
    let first = parts.next().unwrap_or("");
    if !parts.clone().any(could_be_formula) {
        return if front.is_empty() { text.into() } else { format!("{front}{text}").into() };
    }
    let mut cell = format!("{front}{first}");
    for (spaces, rest) in parts.map(after_spaces) {
        let guard = if could_be_formula(rest) || rest.starts_with('\'') { "'" } else { "" };
        cell.extend([spaces, guard, rest]);
    }
    (cell + " ").into()
}

/// The text of a trimmed cell that [`guarded`] wrote.
pub fn unguarded(cell: &str, ended_in_space: bool) -> Cow<'_, str> {
    let cell = cell.strip_prefix('\'').filter(|rest| needs_front_guard(rest)).unwrap_or(cell);
    if !ended_in_space {
        return cell.into();
    }
    let mut parts = cell.split_inclusive(OTHER_SEPARATORS);
    let mut text = parts.next().unwrap_or("").to_owned();
    for (spaces, rest) in parts.map(after_spaces) {
        text.extend([spaces, rest.strip_prefix('\'').unwrap_or(rest)]);
    }
    text.into()
}

fn needs_front_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

/// A spreadsheet may drop the spaces and quotes that a cell begins with.
fn could_be_formula(part: &str) -> bool {
    part.trim_start_matches([' ', '"']).starts_with(FORMULA_STARTS)
}

fn after_spaces(part: &str) -> (&str, &str) {
    part.split_at(part.len() - part.trim_start_matches(' ').len())
}
