//! BED: a name, a start and a half-open end, and then perhaps a label and more.

use anyhow::Result;

use super::{
    columns::{Columns, Wanted},
    head::Head,
    record::Record,
    schema::{Comments, Schema},
    splitter::Dialect,
};
use crate::{
    args::Args,
    input::source::Source,
    messages::{Messages, quoted},
};

pub fn schema<'a>(
    source: &mut Source,
    given: &Columns<Wanted<'_>>,
    args: &'a Args,
    messages: &mut Messages,
) -> Result<Schema<'a>> {
    let head = Head::read(source, Dialect::Bed)?;
    let mut wanted = given.or_ends(Wanted::Number(1), Wanted::Number(2));
    wanted.row.extend(given.row.is_empty().then_some(Wanted::Number(0)));
    wanted.label.get_or_insert(Wanted::Number(3));
    // A file need not name its features, so this column may be missing.
    let label = wanted.label.take_if(|label| matches!(label, Wanted::Number(_)));

    let header = match wanted.start[0] {
        Wanted::Number(start) if !wanted.has_names() => {
            let is_header = |record: &&Record| record.cell(start).to_lowercase().contains("start");
            head.records.iter().filter(|record| !record.may_be_comment).take_while(is_header).last()
        }
        _ if head.header(&wanted).is_none() => return Err(head.into_error(&wanted)),
        _ => head.header(&wanted),
    };
    let mut columns = wanted.find(
        header,
        head.records.iter().filter(|record| header.is_some() || !record.may_be_comment),
    )?;
    columns.label = columns.label.or(label.and_then(|label| label.places(None).pop()));
    let schema = Schema {
        header: header.cloned(),
        first_line: header.map_or(0, |header| header.line + 1),
        comments: Comments::All,
        ..Schema::bare(Dialect::Bed, columns, args)
    };
    // R puts quotes around names by default. They are part of the name to bedtools too.
    if let Some(name) =
        schema.rows_of(&head).map(|record| record.cell(0)).find(|name| name.starts_with('"'))
    {
        messages.warn(format_args!(
            "BED has no quotes, so those in {} are part of the name: save the file without them",
            quoted(name)
        ));
    }
    let is_skipped = |record: &&Record| {
        record.line + 1 < schema.first_line && schema.count_of_values(record) == 2
    };
    schema.warn_of_title(head.records.iter().find(is_skipped), messages);
    Ok(schema)
}

/// Whether the rows of a table that is not read as BED look like it.
pub fn looks_like(schema: &Schema<'_>) -> bool {
    let Schema { columns, header, sample, .. } = schema;
    let has_ends = |record: &Record| match [1, 2].map(|column| record.cell(column).parse::<u64>()) {
        [Ok(start), Ok(end)] => start <= end,
        _ => false,
    };
    let is_chromosome =
        |record: &Record| record.cell(0).trim_start_matches('#').to_lowercase().starts_with("chr");
    // Read as a table, its first column would be taken for the start, or be left out so that the
    // chromosomes are mixed.
    let is_misread = header.is_none() && columns.start == [0]
        || columns.row.is_empty()
            && columns.start == [1]
            && header.iter().chain(sample).take(1).all(is_chromosome);
    schema.dialect.separator() == b'\t'
        && !sample.is_empty()
        && sample.iter().all(has_ends)
        && is_misread
}
