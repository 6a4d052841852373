//! Finding the layout of a table whose cells have a separator between them.

use super::{
    columns::{Columns, Wanted},
    head::Head,
    layout::{Comments, Layout},
    records::{Dialect, Record},
};
use crate::{
    error::{Failure, refused},
    input::source::Source,
    progress::Progress,
};

/// In the order in which they are trusted. A comma may also be in a number or a title.
const SEPARATORS: [u8; 4] = *b"\t;|,";

/// Looks for a header with all the names that are wanted, and failing that goes by place.
pub fn layout<'a>(
    source: &mut Source,
    given: &Columns<Wanted<'_>>,
    date_format: Option<&'a str>,
    progress: &mut Progress,
) -> Result<Layout<'a>, Failure> {
    let heads = SEPARATORS.iter().map(|&it| Head::read(source, Dialect::Separated(it)));
    let heads = heads.collect::<Result<Vec<_>, _>>()?;
    let by_name = given.or_ends(Wanted::Name("start"), Wanted::Name("end"));
    let mut headers = heads.iter().filter_map(|head| Some((head, head.header(&by_name)?)));
    let own = headers.clone().find(|(_, header)| is_own_header(header.cells()));
    if let Some((head, header)) = own.or_else(|| headers.next().filter(|_| by_name.has_names())) {
        return under_header(head, header, &by_name, date_format, progress);
    }
    if let Some(layout) = by_place(&heads, given, date_format, progress)? {
        return Ok(layout);
    }
    let likeliest = heads
        .into_iter()
        .rev()
        .max_by_key(|it| it.records.iter().map(Record::width).sum::<usize>());
    Err(likeliest.map_or(refused("found no table"), |head| head.into_failure(&by_name)))
}

/// Whether these are exactly the headers that `--format csv` writes.
pub fn is_own_header<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut cells = cells.peekable();
    let mut has = |name| cells.next_if_eq(&name).is_some();
    let found = ["row", "start", "end", "bounds", "length", "count", "labels"].map(&mut has);
    // A spreadsheet may save empty columns after the last.
    matches!(found, [_, true, true, true, true, _, _]) && cells.all(str::is_empty)
}

fn under_header<'a>(
    head: &Head,
    header: &Record,
    wanted: &Columns<Wanted<'_>>,
    date_format: Option<&'a str>,
    progress: &mut Progress,
) -> Result<Layout<'a>, Failure> {
    let mut layout = Layout {
        header: Some(header.clone()),
        first_line: header.line + 1,
        most_cells: header.len(),
        ..Layout::bare(head.dialect, wanted.find(Some(header), &head.records)?, date_format)
    };
    let column = |name| header.cells().position(|it| it == name);
    let columns = &mut layout.columns;
    if is_own_header(header.cells()) && columns.of_ends().map(Some).eq(["start", "end"].map(column))
    {
        (columns.row, columns.label) =
            (columns.row.or(column("row")), columns.label.or(column("labels")));
        (layout.bounds, layout.comments) = (column("bounds"), Comments::None);
    }
    layout.warn_of_title(
        head.records.iter().find(|it| it.line < header.line && layout.values(it) == 2),
        progress,
    );
    layout.take_sample(head);
    Ok(layout)
}

/// The layout of a table whose columns are given by number, or are the first two.
fn by_place<'a>(
    heads: &[Head],
    given: &Columns<Wanted<'_>>,
    date_format: Option<&'a str>,
    progress: &mut Progress,
) -> Result<Option<Layout<'a>>, Failure> {
    let wanted = given.or_ends(Wanted::Number(0), Wanted::Number(1));
    if wanted.has_names() {
        return Ok(None);
    }
    let mut layout = Layout::bare(Dialect::Separated(b','), wanted.find(None, [])?, date_format);
    let Some(head) = likeliest(heads, &layout) else { return Ok(None) };
    let first_row =
        head.records.iter().position(|it| layout.values(it) > 0 && !layout.is_comment(it));
    let above = &head.records[..first_row.unwrap_or(head.records.len())];
    let (header, title) = match above {
        [title @ .., last] if last.width() > 1 && !last.may_be_comment => (Some(last), title),
        _ => (None, above),
    };
    // A header that lacks `start` or `end` does not say that its first columns are those.
    if header.is_some() && given.of_ends().count() < wanted.of_ends().count() {
        return Ok(None);
    }
    layout.columns = wanted
        .find(None, head.records.iter().filter(|it| header.is_some() || !layout.is_comment(it)))?;
    (layout.dialect, layout.header) = (head.dialect, header.cloned());
    layout.first_line = above.last().map_or(0, |it| it.line + 1);
    layout.most_cells = header.map_or(usize::MAX, Record::len);

    let may_be_row = |it: &&Record| {
        !it.may_be_comment
            && it.cell(0) != "sep="
            && has_ends(it, &layout)
            && (header.is_none() || it.width() > 1)
    };
    let is_numeric =
        |it: &&Record| it.cell(layout.columns.start[0]).starts_with(|c: char| c.is_ascii_digit());
    layout.warn_of_title(title.iter().find(may_be_row).or(header.filter(is_numeric)), progress);
    layout.take_sample(head);
    Ok(Some(layout))
}

fn has_ends(record: &Record, layout: &Layout<'_>) -> bool {
    layout.columns.of_ends().all(|column| column < record.len())
}

/// The head that has rows in the columns of the ends, or else one that has nothing but comments.
fn likeliest<'h>(heads: &'h [Head], layout: &Layout<'_>) -> Option<&'h Head> {
    let has_row = |head: &Head, least| {
        head.records.iter().any(|it| has_ends(it, layout) && layout.values(it) >= least)
    };
    let is_blank =
        |head: &&Head| head.failure.is_none() && head.records.iter().all(|it| it.may_be_comment);
    // Both ends of one row are better evidence of the separator than one is.
    let fitting =
        [2, 1].into_iter().find_map(|least| heads.iter().find(|head| has_row(head, least)));
    fitting.or(heads.first().filter(is_blank))
}
