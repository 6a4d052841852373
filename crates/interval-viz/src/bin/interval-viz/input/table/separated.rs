//! Finding the schema of a table whose cells have a separator between them.

use anyhow::{Result, anyhow};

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
    messages::Messages,
    own_csv::{self, OwnColumn},
};

/// In the order in which they are trusted. A comma may also be in a number or a title.
const SEPARATORS: [u8; 4] = *b"\t;|,";

/// Looks for a header with all the names that are wanted, and failing that goes by place.
pub fn schema<'a>(
    source: &mut Source,
    given: &Columns<Wanted<'_>>,
    args: &'a Args,
    messages: &mut Messages,
) -> Result<Schema<'a>> {
    let heads =
        SEPARATORS.iter().map(|&separator| Head::read(source, Dialect::Separated(separator)));
    let heads = heads.collect::<Result<Vec<_>>>()?;
    let by_name = given.or_ends(Wanted::Name("start"), Wanted::Name("end"));
    // The separator is the first that gives a header with every name that is wanted, and the command's
    // own header wins. Columns that are all given by number would match any record.
    let mut headers = heads.iter().filter_map(|head| Some((head, head.header(&by_name)?)));
    let own = headers.clone().find(|(_, header)| own_csv::columns(header.cells()).is_some());
    if let Some((head, header)) = own.or_else(|| headers.next().filter(|_| by_name.has_names())) {
        return under_header(head, header, &by_name, args, messages);
    }
    if let Some(schema) = by_place(&heads, given, args, messages)? {
        return Ok(schema);
    }
    let likeliest = heads
        .into_iter()
        .rev()
        .max_by_key(|head| head.records.iter().map(Record::width).sum::<usize>());
    Err(likeliest.map_or_else(|| anyhow!("found no table"), |head| head.into_error(&by_name)))
}

fn under_header<'a>(
    head: &Head,
    header: &Record,
    wanted: &Columns<Wanted<'_>>,
    args: &'a Args,
    messages: &mut Messages,
) -> Result<Schema<'a>> {
    let mut schema = Schema {
        header: Some(header.clone()),
        first_line: header.line + 1,
        most_cells: header.len(),
        ..Schema::bare(head.dialect, wanted.find(Some(header), &head.records)?, args)
    };
    // The command's own CSV also supplies its names, its labels and its brackets.
    let own = own_csv::columns(header.cells()).unwrap_or_default();
    let place = |wanted| own.iter().position(|column| *column == wanted);
    let columns = &mut schema.columns;
    if columns.of_ends().map(Some).eq([OwnColumn::Start, OwnColumn::End].map(place)) {
        if columns.row.is_empty() {
            columns.row = (0..).map_while(|index| place(OwnColumn::Name(index))).collect();
        }
        columns.label = columns.label.or(place(OwnColumn::Labels));
        (schema.bounds, schema.comments) = (place(OwnColumn::Bounds), Comments::None);
    }
    schema.warn_of_title(
        head.records
            .iter()
            .find(|record| record.line < header.line && schema.count_of_values(record) == 2),
        messages,
    );
    schema.take_sample(head);
    Ok(schema)
}

/// The schema of a table whose columns are given by number, or are the first two.
fn by_place<'a>(
    heads: &[Head],
    given: &Columns<Wanted<'_>>,
    args: &'a Args,
    messages: &mut Messages,
) -> Result<Option<Schema<'a>>> {
    let wanted = given.or_ends(Wanted::Number(0), Wanted::Number(1));
    if wanted.has_names() {
        return Ok(None);
    }
    let mut schema = Schema::bare(Dialect::Separated(b','), wanted.find(None, [])?, args);
    let Some(head) = likeliest(heads, &schema) else { return Ok(None) };
    let first_row = head
        .records
        .iter()
        .position(|record| schema.count_of_values(record) > 0 && !schema.is_comment(record));
    let above = &head.records[..first_row.unwrap_or(head.records.len())];
    let (header, title) = match above {
        [title @ .., last] if last.width() > 1 && !last.may_be_comment => (Some(last), title),
        _ => (None, above),
    };
    // A header that lacks `start` or `end` does not say that its first columns are those.
    if header.is_some() && given.of_ends().count() < wanted.of_ends().count() {
        return Ok(None);
    }
    schema.columns = wanted.find(
        None,
        head.records.iter().filter(|record| header.is_some() || !schema.is_comment(record)),
    )?;
    (schema.dialect, schema.header) = (head.dialect, header.cloned());
    schema.first_line = above.last().map_or(0, |record| record.line + 1);
    schema.most_cells = header.map_or(usize::MAX, Record::len);

    let may_be_row = |record: &&Record| {
        !record.may_be_comment
            && record.cell(0) != "sep="
            && has_ends(record, &schema)
            && (header.is_none() || record.width() > 1)
    };
    let is_numeric = |record: &&Record| {
        record.cell(schema.columns.start[0]).starts_with(|c: char| c.is_ascii_digit())
    };
    schema.warn_of_title(title.iter().find(may_be_row).or(header.filter(is_numeric)), messages);
    schema.take_sample(head);
    Ok(Some(schema))
}

fn has_ends(record: &Record, schema: &Schema<'_>) -> bool {
    schema.columns.of_ends().all(|column| column < record.len())
}

/// The head that has rows in the columns of the ends, or else one that has nothing but comments.
fn likeliest<'h>(heads: &'h [Head], schema: &Schema<'_>) -> Option<&'h Head> {
    let has_row = |head: &Head, least| {
        head.records
            .iter()
            .any(|record| has_ends(record, schema) && schema.count_of_values(record) >= least)
    };
    let is_blank = |head: &&Head| {
        head.failure.is_none() && head.records.iter().all(|record| record.may_be_comment)
    };
    // Both ends of one row are better evidence of the separator than one is.
    let fitting =
        [2, 1].into_iter().find_map(|least| heads.iter().find(|head| has_row(head, least)));
    fitting.or(heads.first().filter(is_blank))
}
