//! Tables, as spreadsheets and people save them.
//!
//! Lines are split into `records`. From the `head` of those, `separated` or `bed` finds the `layout`.
//! Then `cells` respells each end as the notation would have it, and `ends` makes the interval.

mod bed;
mod cells;
mod columns;
mod dates;
mod ends;
mod head;
mod kept;
mod layout;
mod numbers;
mod reading;
mod records;
mod separated;
mod warnings;

use interval_core::Interval;

pub use self::separated::is_own_header;
use self::{
    cells::Habits,
    columns::{Columns, Wanted},
    ends::Parser,
    kept::Kept,
    layout::Layout,
    records::{Record, Records},
    warnings::Oddity,
};
use super::{kind::Inference, source::Source};
use crate::{
    args::{Args, Ends, InputFormat, Kind},
    error::{Failure, Origin, refused},
    progress::Progress,
    table::{Labels, List, Needs},
    value::Value,
};

pub struct Reader<'a> {
    layout: Layout<'a>,
    habits: Habits<'a>,
    /// `None` until the rows of the command's own CSV have shown it.
    ends: Option<Ends>,
    has_labels: bool,
    needs: Needs,
    /// Whether the output has a use for the labels and categories.
    keeps_texts: bool,
    /// Whether a row with no end could pass unseen into a total, as a running timer's would.
    is_summed_with_other: bool,
    kept: Kept,
}

impl<'a> Reader<'a> {
    pub fn open(
        source: &mut Source,
        format: InputFormat,
        args: &'a Args,
        needs: Needs,
        progress: &mut Progress,
    ) -> Result<Self, Failure> {
        let (options, is_bed) = (&args.table, format == InputFormat::Bed);
        let find = if is_bed { bed::layout } else { separated::layout };
        let mut find =
            |given: &Columns<_>| find(source, given, options.date_format.as_deref(), progress);
        let given = Columns::given(options)?;
        let layout = if args.input.len() == 1 { find(&given) } else { one_of_two(given, find) };
        layout.iter().filter_map(warnings::of_layout).for_each(|warning| progress.warn(warning));

        let is_own = matches!(layout, Ok(Layout { bounds: Some(_), .. }));
        let ends =
            options.ends.or((is_bed || options.duration.is_some()).then_some(Ends::HalfOpen));
        if ends.is_none() && !is_own {
            return Err(refused(
                "a table does not say whether its end is included: give `--ends closed` or `--ends half-open`",
            ));
        }
        let layout = layout?;
        let has_labels = layout.columns.label.is_some() && (options.label.is_some() || is_own);
        let keeps_texts = (needs.labels == Labels::Any
            || needs.labels == Labels::IfAskedFor && has_labels)
            && layout.columns.label.or(layout.columns.category).is_some();
        Ok(Self {
            needs,
            keeps_texts,
            is_summed_with_other: args.total && args.input.len() > 1,
            kept: Kept::new(!keeps_texts),
            habits: Habits::new(options, layout.dialect.separator(), args.domain),
            layout,
            ends,
            has_labels,
        })
    }

    pub fn has_names(&self) -> bool {
        self.layout.columns.row.is_some()
    }

    pub fn has_labels(&self) -> bool {
        self.has_labels
    }

    pub fn ends(&self) -> Ends {
        self.ends.unwrap_or(Ends::Closed)
    }

    /// Whether it has more columns than those of its ends.
    pub fn has_other_columns(&self) -> bool {
        let Layout { columns, header, sample, bounds, .. } = &self.layout;
        let is_other = |(column, cell): (usize, &str)| {
            !cell.is_empty() && columns.of_ends().all(|end| end != column)
        };
        bounds.is_none()
            && header.iter().chain(sample).any(|record| record.cells().enumerate().any(is_other))
    }

    pub fn warning_of_kind(&self, kind: Kind, may_be_dates: bool) -> Option<String> {
        warnings::of_kind(&self.layout, kind, may_be_dates)
    }

    /// The first reading. `count` says which list the row of that name will go in, if any.
    pub fn survey(
        &mut self,
        source: &mut Source,
        inference: &mut Inference,
        mut count: impl FnMut(Origin, &str) -> Result<Option<usize>, Failure>,
    ) -> Result<(), Failure> {
        let Self { layout, habits, ends, kept, .. } = self;
        for_each_row(source, layout, |record| {
            let list = count(Origin::Line(record.line), layout.text(record, layout.columns.row))?;
            let (is_wanted, plain) = (list.is_some(), ends::plain(layout, record));
            // A stray quote may hide rows that are wanted, and only the second reading warns of that.
            if is_wanted || record.spans_lines() {
                kept.push(list.unwrap_or(0), plain);
            }
            if plain.is_some() && inference.has_plain_integers() {
                return Ok(());
            }
            // The rows that are not wanted still show how the table writes its dates.
            let cells = match ends::cells(layout, record) {
                Err(_) if !is_wanted => return Ok(()),
                cells => cells?,
            };
            for (origin, cell) in &cells {
                let end = habits.learn(*origin, cell);
                if is_wanted {
                    end?.map_or(Ok(()), |end| inference.see(*origin, &end))?;
                }
            }
            if let Some(column) = layout.columns.duration {
                inference.see_duration(&habits.learn_amount(record.cell(column)));
            }
            if layout.bounds.is_some_and(|it| record.cell(it).ends_with(')'))
                && !cells[1].1.is_empty()
            {
                ends.get_or_insert(Ends::HalfOpen);
            }
            Ok(())
        })?;
        habits.settled().try_for_each(|(origin, end)| inference.see(origin, &end))
    }

    /// The second reading. `place` says which of the `lists` the row of that name goes in, if any.
    /// Returns the warnings.
    pub fn read<T: Value>(
        self,
        source: &mut Source,
        kind: Kind,
        mut place: impl FnMut(Origin, &str) -> Result<Option<usize>, Failure>,
        lists: &mut [List<T>],
    ) -> Result<Vec<String>, Failure> {
        let (layout, columns, includes_end) =
            (&self.layout, &self.layout.columns, self.ends() == Ends::Closed);
        if self.kept.fill(includes_end, lists).is_some() {
            return Ok(Vec::new());
        }
        let parser = Parser { layout, habits: &self.habits, kind, includes_end };
        let mut endless = Oddity::new("no start and no end, and so holds every value");
        let mut empty = Oddity::new("a start that is its end, and so holds no value");
        let mut running = Oddity::new("no end, and so counts for as long as the other file does");
        let mut swallowed = Oddity::new("a quote that takes in what look like further rows");
        for_each_row(source, layout, |record| {
            swallowed.note(layout.hides_rows(record), record.line);
            let Some(place) = place(Origin::Line(record.line), layout.text(record, columns.row))?
            else {
                return Ok(());
            };
            let (list, (mut interval, start)) = (&mut lists[place], parser.row::<T>(record)?);
            // Among half-open rows of our own, a closed point is a milestone that we have written.
            let was_milestone =
                layout.bounds.is_some_and(|it| !includes_end && record.cell(it) == "[]")
                    && interval.lower() == interval.upper();
            if self.needs.milestones && (start.is_some() || was_milestone) {
                list.milestones.push(list.intervals.len());
                interval = start.map_or(interval, Interval::point);
            }
            let has_no_end = interval.lower().is_none() && interval.upper().is_none();
            empty.note(has_no_end && interval.is_empty(), record.line);
            endless
                .note(has_no_end && !interval.is_empty() && layout.bounds.is_none(), record.line);
            let is_running = || {
                interval.upper().is_none()
                    && columns.of_ends().any(|it| cells::is_null(record.cell(it)))
            };
            running.note(self.is_summed_with_other && !has_no_end && is_running(), record.line);
            list.intervals.push(interval);
            for (texts, column) in
                [(&mut list.labels, columns.label), (&mut list.categories, columns.category)]
            {
                if self.keeps_texts && column.is_some() {
                    texts.push(layout.text(record, column));
                }
            }
            Ok(())
        })?;
        Ok([endless, running, empty, swallowed].iter().filter_map(Oddity::warning).collect())
    }
}

/// The layout of one of two files. Their labels are not used, and either may lack the `--row` column.
fn one_of_two<'a, 'b>(
    given: Columns<Wanted<'b>>,
    mut find: impl FnMut(&Columns<Wanted<'b>>) -> Result<Layout<'a>, Failure>,
) -> Result<Layout<'a>, Failure> {
    let with_row = Columns { label: None, ..given };
    let mut layout = find(&with_row).or_else(|error| {
        let layout = find(&Columns { row: None, ..with_row.clone() })?;
        let has_it_twice =
            with_row.row.is_some_and(|it| it.places(layout.header.as_ref()).len() > 1);
        if has_it_twice { Err(error) } else { Ok(layout) }
    })?;
    let columns = &mut layout.columns;
    columns.row = columns.row.filter(|&row| columns.of_ends().all(|end| end != row));
    Ok(layout)
}

fn for_each_row(
    source: &mut Source,
    layout: &Layout<'_>,
    mut visit: impl FnMut(&Record) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut records = Records::new(source.lines()?, layout.dialect);
    while let Some(record) = records.next()? {
        if layout.is_row(record)? {
            visit(record)?;
        }
    }
    Ok(())
}
