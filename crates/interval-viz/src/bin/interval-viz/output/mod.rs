//! Writing the outcome. Whatever can be refused is refused before the first byte is written.

mod bed;
mod figure;
mod rows;
mod sink;
mod spreadsheet;

use std::io::Write;

use interval_core::Continuous;

use self::rows::Rows;
pub use self::sink::Sink;
use crate::{
    args::{Args, Format, Kind, Operation},
    error::{Failure, refused},
    operation::Outcome,
    progress::Progress,
    table::{Labels, Needs},
    value::{Value, Written},
};

pub struct Output<'a> {
    args: &'a Args,
    format: Format,
    sink: Sink<'a>,
}

impl<'a> Output<'a> {
    pub fn new(args: &'a Args, sink: Sink<'a>) -> Result<Self, Failure> {
        let format = args.format()?;
        figure::check_width(args.figure.width, format)?;
        if args.total && !matches!(format, Format::Csv | Format::Json) {
            return Err(refused(
                "`--total` writes a table: give `--format csv` or `--format json`",
            ));
        }
        Ok(Self { args, format, sink })
    }

    pub fn needs(&self) -> Needs {
        let (labels, most_names) = match self.format {
            Format::Text | Format::Svg | Format::Png => (Labels::Any, 1000),
            Format::Csv | Format::Json if self.args.operation.has_members() && !self.args.total => {
                (Labels::IfAskedFor, 1_000_000)
            }
            Format::Csv | Format::Json | Format::Bed | Format::Result => (Labels::None, 1_000_000),
        };
        let milestones = self.args.operation == Operation::Rows && self.format != Format::Result;
        Needs { labels, milestones, most_names }
    }

    pub fn write<T: Value>(
        self,
        outcome: Outcome<T>,
        kind: Kind,
        progress: &mut Progress,
    ) -> Result<(), Failure> {
        let Self { args, format, sink } = self;
        let has_figure_options = !args.figure.marker.is_empty() || args.table.category.is_some();
        if has_figure_options && !matches!(format, Format::Text | Format::Svg | Format::Png) {
            progress.warn("`--marker` and `--category` show only in a figure");
        }
        let bytes = match format {
            Format::Text => {
                figure::text(figure::of(outcome, args, kind, progress)?, args, &sink).into_bytes()
            }
            Format::Svg => figure::of(outcome, args, kind, progress)?.to_svg().into_bytes(),
            Format::Png => figure::of(outcome, args, kind, progress)?.to_png()?,
            Format::Result => return notation(outcome, sink, progress),
            Format::Csv => {
                let rows = Rows::new(outcome, args.total, kind)?;
                return sink.write(progress, |out| spreadsheet::csv(&rows, out));
            }
            Format::Json => {
                let rows = Rows::new(outcome, args.total, kind)?;
                return sink.write(progress, |out| spreadsheet::json(&rows, out));
            }
            Format::Bed => return bed::write(outcome, kind, sink, progress),
        };
        sink.write(progress, |out| out.write_all(&bytes))
    }
}

/// One interval a line, with no place for a name.
fn notation<T: Value>(
    outcome: Outcome<T>,
    sink: Sink<'_>,
    progress: &mut Progress,
) -> Result<(), Failure> {
    match outcome.operation {
        Operation::Relation => {
            let relation = outcome.relation().map_or("none".to_owned(), |it| it.to_string());
            return sink.write(progress, |out| writeln!(out, "{relation}"));
        }
        Operation::Rows if outcome.table.lists.len() > 1 => {
            progress.warn(
                "`--format result` leaves out the names of the rows; `--format csv` keeps them",
            );
        }
        _ => outcome.refuse_several_names(", or keep them apart with `--format csv`")?,
    }
    let results = outcome.results(false)?;
    sink.write(progress, |out| {
        let mut intervals = results.iter().flat_map(|it| &it.list.intervals);
        intervals.try_for_each(|it| writeln!(out, "{}", it.map(|end| Continuous(Written(end)))))
    })
}
