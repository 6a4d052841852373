//! Writing the outcome. Whatever can be refused is refused before the first byte is written.

mod bed;
mod figure;

mod sink;
mod spreadsheet;
mod table_lines;

use std::io::Write;

use anyhow::{Result, bail};
use interval_core::Continuous;

pub use self::sink::Sink;
use self::table_lines::TableLines;
use crate::{
    args::{Args, Operation, OutputFormat},
    dataset::{LabelUse, Needs},
    messages::Messages,
    operation::{Detail, Outcome},
    value::{Endpoint, Spelt, kind::ValueKind},
};

/// What is to be written, and where.
pub struct OutputPlan<'a> {
    args: &'a Args,
    format: OutputFormat,
    sink: Sink<'a>,
}

impl<'a> OutputPlan<'a> {
    /// Refuses the options that the format cannot obey, or warns of them.
    pub fn new(args: &'a Args, sink: Sink<'a>, messages: &mut Messages) -> Result<Self> {
        let format = args.format()?;
        figure::check_sizes(&args.figure, format)?;
        if let (Some(option), false) =
            (args.given_of(&["--total", "--per"]).first(), format.has_columns())
        {
            bail!("`{option}` writes a table: give `--format csv` or `--format json`");
        }
        let plan = Self { args, format, sink };
        plan.warn_of_unused_options(messages);
        Ok(plan)
    }

    fn warn_of_unused_options(&self, messages: &mut Messages) {
        const OF_PICTURES: [&str; 3] = ["--theme", "--color", "--scale"];
        const OF_FIGURES: [&str; 7] = [
            "--title",
            "--axis-title",
            "--labels",
            "--marker",
            "--category",
            "--numbers",
            "--width",
        ];

        let Self { args, format, .. } = *self;
        if !format.is_figure() {
            for option in args.given_of(&OF_FIGURES) {
                messages.warn(format_args!("`{option}` shows only in a figure"));
            }
        }
        if !matches!(format, OutputFormat::Svg | OutputFormat::Png) {
            for option in args.given_of(&OF_PICTURES) {
                messages.warn(format_args!("`{option}` shows only in a figure in SVG or PNG"));
            }
        }
        let reason = if args.input.len() > 1 {
            "two files are combined as sets"
        } else if args.total {
            "a total has no labels; to get one for each, give that column as `--row`"
        } else if matches!(format, OutputFormat::Bed | OutputFormat::Result) {
            "this format has no labels"
        } else if format.has_columns() && !args.operation.has_members() {
            "only the results of `rows`, `group` and `split` have labels"
        } else {
            return;
        };
        if args.table.label.is_some() {
            messages.warn(format_args!("`--label` is not used, since {reason}"));
        }
    }

    pub fn needs(&self) -> Needs {
        let Self { args, format, .. } = *self;
        let labels = if args.input.len() > 1 {
            LabelUse::None
        } else if format.is_figure() {
            LabelUse::Any
        } else if format.has_columns() && args.operation.has_members() && !args.total {
            LabelUse::IfAskedFor
        } else {
            LabelUse::None
        };
        Needs {
            labels,
            shows_milestones: args.operation == Operation::Rows
                && format != OutputFormat::Result
                && !args.total,
            most_names: if format.is_figure() { 1000 } else { 1_000_000 },
        }
    }

    pub fn write<T: Endpoint>(
        self,
        outcome: Outcome<T>,
        kind: ValueKind,
        messages: &mut Messages,
    ) -> Result<()> {
        let Self { args, format, sink } = self;
        if !format.is_figure() {
            refuse_what_is_no_list(&outcome, format)?;
        }
        let bytes = match format {
            OutputFormat::Text => {
                figure::text(figure::of(outcome, args, kind, messages)?, args, &sink).into_bytes()
            }
            OutputFormat::Svg => figure::of(outcome, args, kind, messages)?.to_svg().into_bytes(),
            OutputFormat::Png => figure::of(outcome, args, kind, messages)?.to_png()?,
            OutputFormat::Result => return notation(&outcome, sink, messages),
            OutputFormat::Bed => return bed::write(&outcome, kind, sink, messages),
            OutputFormat::Csv | OutputFormat::Json => {
                let mut lines = TableLines::new(&outcome, args, kind)?;
                let write =
                    if format == OutputFormat::Csv { spreadsheet::csv } else { spreadsheet::json };
                sink.write(messages, |out| write(&mut lines, out))?;
                lines.warn_of_endless_totals(messages);
                return Ok(());
            }
        };
        sink.write(messages, |out| out.write_all(&bytes))
    }
}

/// A figure can show a relation, or that `minus` has failed. A list of intervals cannot.
fn refuse_what_is_no_list<T: Endpoint>(outcome: &Outcome<T>, format: OutputFormat) -> Result<()> {
    match (outcome.operation, outcome.pair()) {
        (Operation::Relation, _) if format != OutputFormat::Result => {
            bail!("`relation` has no table: use `--format result`")
        }
        (Operation::Minus, Some([a, b])) if a.minus(b).is_err() => {
            bail!("`minus` would leave two pieces: use `difference`, which gives both")
        }
        _ => Ok(()),
    }
}

/// One interval a line, with no place for a name.
fn notation<T: Endpoint>(
    outcome: &Outcome<T>,
    sink: Sink<'_>,
    messages: &mut Messages,
) -> Result<()> {
    match (outcome.operation, outcome.pair()) {
        (Operation::Relation, Some([a, b])) => {
            let relation = a.relation(b).map_or("none".to_owned(), |relation| relation.to_string());
            return sink.write(messages, |out| writeln!(out, "{relation}"));
        }
        (Operation::Rows, _) if outcome.operands.len() > 1 => {
            messages.warn(
                "`--format result` leaves out the names of the rows; `--format csv` keeps them",
            );
        }
        _ => outcome.refuse_several_names(", or keep them apart with `--format csv`")?,
    }
    sink.write(messages, |out| {
        for result in outcome
            .operands
            .iter()
            .flat_map(|operands| outcome.results(operands, Detail::Intervals))
        {
            writeln!(out, "{}", result.item.into_interval().map(|end| Continuous(Spelt(end))))?;
        }
        Ok(())
    })
}
