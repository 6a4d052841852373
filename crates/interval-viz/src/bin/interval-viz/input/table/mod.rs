//! Tables, as spreadsheets and people save them.
//!
//! Take the line `Ann;01.03.2027 9:00;01.03.2027 17:00` under the header `who;start;end`.
//!
//! | Step | What happens |
//! |---|---|
//! | open | The `splitter` cuts lines into `record`s. From the `head` of those, `separated` or `bed` finds the `schema`: the separator, the header and the `columns`. |
//! | survey | The first reading counts a row for `Ann`. `habits` keeps the dates open, since the day or the month may be first. |
//! | settle | Other rows have shown that the day is first, so the ends are dates with times. |
//! | read | In the second reading, `habits` respells the start as `2027-03-01T09:00`, and `ends` makes the interval. |
//!
//! An end may have one column for its date and another for its time. `ends` joins the two before either
//! reading looks at them. If the start and the end share their date, it also puts an end that is before
//! its start on the next day. A row whose start is its end becomes a milestone, which keeps its place.
//!
//! `plain` is a quicker way for rows of two integers. `misfits` says why a row is refused, `oddities`
//! warns of rows that can be read but look wrong, and `warnings` does so for the table as a whole.

mod bed;
mod columns;
mod dates;
mod ends;
mod habits;
mod head;
mod meaning;
mod misfits;
mod numbers;
mod oddities;
mod plain;
mod record;
mod schema;
mod separated;
mod splitter;
mod warnings;

use anyhow::{Result, bail};

use self::{
    columns::{Columns, Wanted},
    ends::JoinedEnd,
    habits::Habits,
    oddities::Oddities,
    plain::{PlainEnds, PlainRows},
    record::Record,
    schema::Schema,
    splitter::Splitter,
    warnings::Doubts,
};
pub use self::{
    habits::{amount_by_pattern, end_by_pattern},
    splitter::is_bed_heading,
};
use super::{
    inference::Inference,
    lines::check_row_count,
    names::{Names, Spellings},
    source::Source,
};
use crate::{
    args::{Args, Ends, InputFormat},
    dataset::{Dataset, DatasetShape, LabelUse, ListItem, Needs},
    messages::{Messages, Origin},
    value::{Endpoint, kind::ValueKind},
};

/// One table, and all that is known of it. It is opened, surveyed, settled and then read.
pub struct TableReader<'a> {
    source: Source,
    schema: Schema<'a>,
    habits: Habits<'a>,
    names: Names,
    plain_rows: PlainRows,
    needs: Needs,
    has_labels: bool,
    /// Whether the output has a use for the labels and categories.
    keeps_texts: bool,
    own_ends: OwnEnds,
}

/// What a row of the command's own CSV shows of the `--ends` that it was written with. Of all the rows,
/// the one that is furthest down this list decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum OwnEnds {
    Unknown,
    /// This is weak evidence for half-open ends, since a milestone has `[)` with closed ends too.
    Milestone,
    /// This is not sure either, since the greatest value has `]` with half-open ends too.
    Closed,
    HalfOpen,
}

impl<'a> TableReader<'a> {
    /// `ends` is how its rows are to be read, if the command line says.
    pub fn open(
        mut source: Source,
        format: InputFormat,
        ends: Option<Ends>,
        args: &'a Args,
        needs: Needs,
        messages: &mut Messages,
    ) -> Result<Self> {
        let mut find = |given: &Columns<_>| match format {
            InputFormat::Bed => bed::schema(&mut source, given, args, messages),
            _ => separated::schema(&mut source, given, args, messages),
        };
        let given = Columns::given(&args.table)?;
        let schema = if args.input.len() == 1 { find(&given) } else { one_of_two(given, find) };
        if let Ok(schema) = &schema {
            warnings::of_schema(schema, messages);
        }

        // A missing `--ends` is reported before any fault of the schema.
        let is_own = schema.as_ref().is_ok_and(Schema::is_own_csv);
        let is_implied = is_own || args.table.duration.is_some();
        let Some(ends) = ends.or(is_implied.then_some(Ends::HalfOpen)) else {
            bail!(
                "a table does not say whether its end is included: give `--ends closed` or `--ends half-open`"
            );
        };
        let schema = Schema { ends, ..schema? };
        let columns = &schema.columns;
        let has_labels = columns.label.is_some() && (args.table.label.is_some() || is_own);
        let keeps_texts = columns.label.or(columns.category).is_some()
            && (needs.labels == LabelUse::Any
                || needs.labels == LabelUse::IfAskedFor && has_labels);
        Ok(Self {
            source,
            habits: Habits::new(args, schema.dialect.separator()),
            names: Names::new(columns.row.len(), args.table.only.as_deref(), needs.most_names),
            plain_rows: PlainRows::new(!keeps_texts),
            schema,
            needs,
            has_labels,
            keeps_texts,
            own_ends: OwnEnds::Unknown,
        })
    }

    /// The first reading.
    pub fn survey(
        &mut self,
        inference: &mut Inference,
        spellings: &mut Spellings,
        messages: &mut Messages,
    ) -> Result<()> {
        let Self { source, schema, habits, names, plain_rows, own_ends, .. } = self;
        let mut doubts = Doubts::new(schema);
        let mut rows = DataRows::new(source, schema)?;
        while let Some(record) = rows.next("looking at", messages)? {
            let name = schema.name(record);
            let list = names.count(Origin::Line(record.line), &name)?;
            let plain = PlainEnds::of(schema, record);
            if list.is_some() {
                spellings.see(&name);
                if let Some(column) = schema.columns.category {
                    spellings.see(&schema.text(record, column));
                }
                doubts.look_at(record);
            }
            // A row on several lines is never plain, so pushing it brings about the second reading. That warns
            // if it has a stray quote, which may hide wanted rows even where the row itself is not wanted.
            if list.is_some() || record.spans_lines() {
                plain_rows.push(list.unwrap_or(0), plain);
            }
            if plain.is_none() || inference.learns_from_integers() {
                let evidence = learn_from(record, list.is_some(), schema, habits, inference);
                *own_ends = evidence
                    .map_err(|error| misfits::explained(error, schema, record))?
                    .max(*own_ends);
            }
        }
        doubts.warn(messages);
        Ok(())
    }

    /// Decides what the first reading has left open, once all the input has been seen.
    pub fn settle(&mut self, has_addresses: bool, inference: &mut Inference) -> Result<()> {
        self.habits.settle(has_addresses, inference)
    }

    /// The second reading.
    pub fn read<T: Endpoint>(
        mut self,
        kind: ValueKind,
        spellings: &Spellings,
        messages: &mut Messages,
    ) -> Result<Dataset<T>> {
        let (shape, mut lists) = (self.shape(), self.names.empty_lists(spellings));
        let schema = &self.schema;
        if self.plain_rows.drain_into(&mut lists, schema.ends).is_some() {
            return Ok(Dataset { lists, shape });
        }
        let mut oddities = Oddities::default();
        let mut rows = DataRows::new(&mut self.source, schema)?;
        while let Some(record) = rows.next("reading", messages)? {
            oddities.look_at_quotes(schema, record);
            let Some(list) = self.names.list_of(&schema.name(record)) else { continue };
            let list = &mut lists[list];
            if let Some(interval) =
                PlainEnds::of(schema, record).and_then(|plain| plain.interval(schema.ends))
            {
                list.push(ListItem::Interval(interval));
            } else {
                misfits::refuse_total(schema, record)?;
                let texts = ends::texts(schema, record)?;
                let row = ends::read(schema, &self.habits, kind, record, &texts)
                    .map_err(|error| misfits::explained(error, schema, record))?;
                oddities.look_at(schema, self.needs, kind, record, &row);
                list.push(row.item);
            }
            if let Some(column) = schema.columns.label.filter(|_| self.keeps_texts) {
                list.labels.push(&schema.text(record, column));
            }
            if let Some(column) = schema.columns.category.filter(|_| self.keeps_texts) {
                list.categories.push(spellings.of_cell(&schema.text(record, column)));
            }
        }
        oddities.warn(schema, messages);
        Ok(Dataset { lists, shape })
    }

    /// What the output needs to know of the table besides its rows, such as how to write their ends.
    fn shape(&self) -> DatasetShape {
        let own = match (self.schema.bounds, self.own_ends) {
            (None, _) => self.schema.ends,
            (Some(_), OwnEnds::Unknown | OwnEnds::Closed) => Ends::Closed,
            (Some(_), OwnEnds::Milestone | OwnEnds::HalfOpen) => Ends::HalfOpen,
        };
        DatasetShape {
            name_columns: self.schema.columns.row.len(),
            has_labels: self.has_labels,
            ends: self.schema.args.table.ends.unwrap_or(own),
        }
    }

    /// Those of its `--row` columns, if it has them.
    pub fn names(&self) -> Option<&Names> {
        (!self.schema.columns.row.is_empty()).then_some(&self.names)
    }

    pub fn warn_of_kind(&self, kind: ValueKind, may_be_dates: bool, messages: &mut Messages) {
        warnings::of_kind(&self.schema, kind, may_be_dates, messages);
    }

    pub fn warn_if_it_stands_for_all(&self, messages: &mut Messages) {
        warnings::of_missing_names(&self.schema, messages);
    }
}

/// Learns from the ends of a row, and returns what its brackets show. A row that is not wanted still
/// shows how the table writes its dates.
fn learn_from(
    record: &Record,
    is_wanted: bool,
    schema: &Schema<'_>,
    habits: &mut Habits<'_>,
    inference: &mut Inference,
) -> Result<OwnEnds> {
    let [start, end] = match ends::texts(schema, record) {
        Err(_) if !is_wanted => return Ok(OwnEnds::Unknown),
        texts => texts?,
    };
    for JoinedEnd { origin, text } in [&start, &end] {
        habits.learn_end(*origin, text, is_wanted.then_some(&mut *inference))?;
    }
    if let Some(column) = schema.columns.duration {
        habits.learn_duration(Origin::cell(record.line, column), record.cell(column), inference);
    }
    Ok(match schema.bounds.filter(|_| !end.text.is_empty()).map(|column| record.cell(column)) {
        None => OwnEnds::Unknown,
        Some(bounds) if !bounds.ends_with(')') => OwnEnds::Closed,
        Some(_) if start.text == end.text => OwnEnds::Milestone,
        Some(_) => OwnEnds::HalfOpen,
    })
}

/// The schema of one of two files. Their labels are not used, and either may lack the `--row` columns.
fn one_of_two<'a, 'w>(
    given: Columns<Wanted<'w>>,
    mut find: impl FnMut(&Columns<Wanted<'w>>) -> Result<Schema<'a>>,
) -> Result<Schema<'a>> {
    let with_row = Columns { label: None, ..given };
    let (mut schema, error) = match find(&with_row) {
        Ok(schema) => (schema, None),
        Err(error) => (find(&Columns { row: Vec::new(), ..with_row.clone() })?, Some(error)),
    };
    // A number may be that of a column which this file has its ends in, or does not have.
    let ends = Vec::from_iter(schema.columns.of_ends());
    let width =
        schema.header.iter().chain(&schema.sample).map(Record::len).max().unwrap_or(usize::MAX);
    let is_there = |wanted: &&Wanted<'_>| {
        wanted
            .places(schema.header.as_ref())
            .iter()
            .any(|column| *column < width && !ends.contains(column))
    };
    let (there, wanted) = (with_row.row.iter().filter(is_there).count(), with_row.row.len());
    // A header that stands twice is a fault of its own, and not a sign that the file has no names.
    let is_ambiguous = |wanted: &Wanted<'_>| wanted.places(schema.header.as_ref()).len() > 1;
    match error {
        _ if 0 < there && there < wanted => {
            bail!(
                "it has {there} of the {wanted} `--row` columns, but each file must have all of them or none"
            )
        }
        Some(error) if with_row.row.iter().any(is_ambiguous) => Err(error),
        _ => {
            schema.columns.row.retain(|column| !ends.contains(column));
            Ok(schema)
        }
    }
}

/// The records of a table that are its rows.
struct DataRows<'a> {
    splitter: Splitter<'a>,
    schema: &'a Schema<'a>,
    last_needed_column: usize,
    count: usize,
}

impl<'a> DataRows<'a> {
    fn new(source: &'a mut Source, schema: &'a Schema<'a>) -> Result<Self> {
        let splitter = Splitter::new(source.lines()?, schema.dialect);
        Ok(Self { splitter, schema, last_needed_column: schema.last_needed_column(), count: 0 })
    }

    /// `verb` says, in the progress, what is being done with the rows.
    fn next(&mut self, verb: &str, messages: &Messages) -> Result<Option<&Record>> {
        while self.splitter.advance()? {
            let (schema, record) = (self.schema, self.splitter.current());
            let is_row = schema.is_row(record, self.last_needed_column);
            if is_row.map_err(|error| misfits::explained(error, schema, record))? {
                self.count += 1;
                check_row_count(self.count, schema.args.max_rows, Origin::Line(record.line))?;
                messages.reached(verb, self.count);
                return Ok(Some(self.splitter.current()));
            }
        }
        Ok(None)
    }
}
