//! BED: a name, a start and a half-open end, and then perhaps a label and more.

use super::{
    cells::{is_null, looks_like_value},
    columns::{Columns, Wanted},
    head::Head,
    layout::{Comments, Layout},
    records::{Dialect, Record},
};
use crate::{
    args::Kind,
    error::{Failure, quoted},
    input::source::Source,
    progress::Progress,
    table::is_bed_heading,
};

pub fn layout<'a>(
    source: &mut Source,
    given: &Columns<Wanted<'_>>,
    date_format: Option<&'a str>,
    progress: &mut Progress,
) -> Result<Layout<'a>, Failure> {
    let head = Head::read(source, Dialect::Bed)?;
    let mut wanted = given.or_ends(Wanted::Number(1), Wanted::Number(2));
    (wanted.row, wanted.label) =
        (wanted.row.or(Some(Wanted::Number(0))), wanted.label.or(Some(Wanted::Number(3))));
    // A file need not name its features, so this column may be missing.
    let label = wanted.label.take_if(|it| matches!(it, Wanted::Number(_)));

    let header = match wanted.start[0] {
        Wanted::Number(start) if !wanted.has_names() => {
            let is_header = |it: &&Record| it.cell(start).to_lowercase().contains("start");
            head.records.iter().filter(|it| !it.may_be_comment).take_while(is_header).last()
        }
        _ if head.header(&wanted).is_none() => return Err(head.into_failure(&wanted)),
        _ => head.header(&wanted),
    };
    let mut columns = wanted
        .find(header, head.records.iter().filter(|it| header.is_some() || !it.may_be_comment))?;
    columns.label = columns.label.or(label.and_then(|it| it.places(None).pop()));
    let layout = Layout {
        header: header.cloned(),
        first_line: header.map_or(0, |it| it.line + 1),
        comments: Comments::All,
        ..Layout::bare(Dialect::Bed, columns, date_format)
    };
    // R puts quotes around names by default. They are part of the name to bedtools too.
    if let Some(name) = layout.rows_of(&head).map(|it| it.cell(0)).find(|it| it.starts_with('"')) {
        progress.warn(format_args!(
            "BED has no quotes, so those in {} are part of the name: save the file without them",
            quoted(name)
        ));
    }
    let is_skipped = |it: &&Record| it.line + 1 < layout.first_line && layout.values(it) == 2;
    layout.warn_of_title(head.records.iter().find(is_skipped), progress);
    Ok(layout)
}

/// Splits a line at its tabs, which lets a label have spaces in it. If that does not give a name and
/// two ends, the line was typed or edited by hand, and any run of blanks separates its fields.
pub fn split(line: &str, record: &mut Record) {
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
            .find(|it| !it.is_empty())
            .is_some_and(|it| it.split_whitespace().all(is_number)),
        end if end.contains(char::is_whitespace) && end.split_whitespace().all(is_number) => false,
        end => is_null(end) || looks_like_value(end, None),
    };
    // With no stray blank, as in a header, the tabs are all that there is to go by.
    let is_tidy =
        record.cells().take(3).all(|it| !it.is_empty() && !it.contains(char::is_whitespace));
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
        if let Some(whole) = float.filter(|it| it.fract() == 0.0 && it.abs() < 1e15) {
            record.set(column, &whole.to_string());
        }
    }
}

fn is_digits(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_number(cell: &str) -> bool {
    matches!(Kind::of(cell), Some(Kind::Int | Kind::Float))
}

/// Whether the rows of a table that is not read as BED look like it.
pub fn looks_like(layout: &Layout<'_>) -> bool {
    let Layout { columns, header, sample, .. } = layout;
    let has_ends = |it: &Record| match [1, 2].map(|column| it.cell(column).parse::<u64>()) {
        [Ok(start), Ok(end)] => start <= end,
        _ => false,
    };
    let is_chromosome =
        |it: &Record| it.cell(0).trim_start_matches('#').to_lowercase().starts_with("chr");
    // Either the name is taken for a start, or the names are left out and so are mixed.
    let is_misread = header.is_none() && columns.start == [0]
        || columns.row.is_none()
            && columns.start == [1]
            && header.iter().chain(sample).take(1).all(is_chromosome);
    layout.dialect.separator() == b'\t'
        && !sample.is_empty()
        && sample.iter().all(has_ends)
        && is_misread
}
