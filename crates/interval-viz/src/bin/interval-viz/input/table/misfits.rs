//! Why a row cannot be read, where the likely cause is not the way in which its ends are written.

use anyhow::{Error, Result, anyhow};

use super::{
    habits::{is_null, looks_like_value},
    record::Record,
    schema::Schema,
};
use crate::messages::{Origin, quoted};

/// What programs and people write where they have no value.
const MISSING: [&str; 14] =
    ["na", "n/a", "#n/a", "<na>", "nan", "nat", "none", "nil", "tbd", "-", "–", "—", "?", "."];

/// The words that a line below a table begins with.
const SUMMARIES: [&str; 7] = ["total", "subtotal", "grand", "sum", "average", "mean", "count"];

const NOT_DATA: &str = "the row may not be data, such as units under the header or a summary below the table: \
    delete it, or put `# ` before it";

/// The error for a row that has been refused, with its likely cause if it has one.
pub fn explained(error: Error, schema: &Schema<'_>, record: &Record) -> Error {
    let date_format = schema.args.table.date_format.as_deref();
    let is_word = |cell: &str| {
        !is_null(cell)
            && !cell.contains(|c: char| c.is_ascii_digit())
            && !looks_like_value(cell, date_format)
    };
    let word = schema.columns.of_ends().find(|&column| is_word(record.cell(column)));
    match word.map(|column| (Origin::cell(record.line, column), record.cell(column))) {
        Some((origin, cell)) if MISSING.contains(&&*cell.to_lowercase()) && !is_summary(record) => origin.fault(format_args!(
            "cannot read {}, which looks like a missing value: fill it in, delete the row, or empty the cell to make that end unbounded",
            quoted(cell)
        )),
        Some((origin, cell)) => origin.fault(format_args!("cannot read {}\nnote: {NOT_DATA}", quoted(cell))),
        None if is_summary(record) || is_prose(record) && schema.count_of_values(record) == 0 => {
            // What the error advises would be for a row of data.
            let cause = error.to_string();
            anyhow!("{}\nnote: {NOT_DATA}", cause.lines().next().unwrap_or(""))
        }
        None if is_bare_sum(schema, record) => anyhow!("{error}\nnote: {NOT_DATA}"),
        None => error,
    }
}

pub fn says_total(cell: &str) -> bool {
    let word = cell.strip_suffix(':').unwrap_or(cell);
    ["total", "totals", "subtotal", "grand total", "sum"]
        .iter()
        .any(|total| word.eq_ignore_ascii_case(total))
}

/// Refuses a line such as `Total,,,38`, which would be read as a row that holds every value.
pub fn refuse_total(schema: &Schema<'_>, record: &Record) -> Result<()> {
    if !schema.is_own_csv()
        && schema.columns.of_ends().all(|column| is_null(record.cell(column)))
        && let Some(word) = record.cells().find(|cell| says_total(cell))
    {
        return Err(Origin::Line(record.line)
            .fault(format_args!("{} has no start and no end\nnote: {NOT_DATA}", quoted(word))));
    }
    Ok(())
}

/// Whether it is like `,,38:30`: a number or a time that has neither a start nor any words beside it.
fn is_bare_sum(schema: &Schema<'_>, record: &Record) -> bool {
    record.cell(0).is_empty()
        && schema.columns.start.iter().all(|&column| record.cell(column).is_empty())
        && record.cells().all(|cell| cell.chars().all(|c| c.is_ascii_digit() || ":.,".contains(c)))
}

fn is_summary(record: &Record) -> bool {
    let mut first_words = record.cells().filter_map(|cell| cell.split([' ', ':']).next());
    first_words.any(|word| {
        SUMMARIES
            .iter()
            .any(|summary| word.trim_end_matches(['s', 'S']).eq_ignore_ascii_case(summary))
    })
}

/// Whether it has just one cell, with a longer word than those in `Mon 1 Mar`.
fn is_prose(record: &Record) -> bool {
    let mut words = record.cell(0).split(|c: char| !c.is_alphabetic());
    record.width() == 1 && (record.len() == 1 || words.any(|word| word.chars().count() > 3))
}
