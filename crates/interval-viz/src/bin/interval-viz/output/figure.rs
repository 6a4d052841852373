//! The outcome as a figure.

use std::io;

use interval_core::Interval;
use interval_viz::{
    Figure, Row,
    internal::{COLUMN_WIDTHS, PIXEL_WIDTHS, nameable_inputs},
};

use super::Sink;
use crate::{
    args::{Args, FigureArgs, Format, Kind, Numbers, Operation, Theme},
    error::{Failure, refused},
    operation::{Outcome, Results},
    progress::Progress,
    table::List,
    value::Value,
};

/// Up to this many lines of the notation get a row each in `rows`. More would not fit a page.
const MOST_LINES: usize = 30;

pub fn check_width(width: Option<u32>, format: Format) -> Result<(), Failure> {
    let widths = if format == Format::Text { COLUMN_WIDTHS } else { PIXEL_WIDTHS };
    if width.is_some_and(|width| !widths.contains(&width)) {
        let (least, most) = widths.into_inner();
        return Err(refused(format_args!("`--width` is from {least} to {most} in this format")));
    }
    Ok(())
}

pub fn of<T: Value>(
    mut outcome: Outcome<T>,
    args: &Args,
    kind: Kind,
    progress: &mut Progress,
) -> Result<Figure, Failure> {
    let figure = match outcome.diagram()? {
        Some(figure) => figure,
        None => {
            let markers =
                Vec::from_iter(outcome.markers.drain(..).map(|(name, at)| Row::marker(name, at)));
            let (operation, has_labels) = (outcome.operation, outcome.table.has_labels);
            let rows =
                outcome.results(true)?.into_iter().flat_map(|it| rows(it, operation, has_labels));
            Figure::rows(rows.chain(markers))
        }
    };
    styled(figure, &args.figure, kind, progress)
}

pub fn text(figure: Figure, args: &Args, sink: &Sink<'_>) -> String {
    let terminal =
        terminal_size::terminal_size_of(io::stdout()).filter(|_| matches!(sink, Sink::Stdout));
    let columns =
        args.figure.width.map(|it| it as usize).or(terminal.map(|(width, _)| width.0.into()));
    columns.into_iter().fold(figure, Figure::columns).to_text()
}

fn rows<T: Value>(
    Results { list, members }: Results<T>,
    operation: Operation,
    has_labels: bool,
) -> Vec<Row<T>> {
    let List { name, intervals, labels, categories, lines, .. } = list;
    if let Some(members) = members.filter(|_| has_labels || operation == Operation::Split) {
        // The inputs are not drawn, so a result says what it comes from. A gap is left blank.
        let mut inputs = members.inputs();
        let bar = |(interval, &count): (Interval<T>, &usize)| {
            let inputs = if has_labels { inputs.next().unwrap_or_default() } else { Vec::new() };
            let names = Vec::from_iter(
                inputs.into_iter().map(|it| labels.get(it)).filter(|it| !it.is_empty()),
            );
            let is_clash = operation == Operation::Split && count > 1;
            let category = if is_clash { format!("{count} at once") } else { String::new() };
            (count > 0).then(|| (interval, names.join(", "), category))
        };
        vec![Row::categorized(name, intervals.into_iter().zip(&members.counts).filter_map(bar))]
    } else if operation != Operation::Rows {
        vec![Row::new(name, intervals)]
    } else if (1..=MOST_LINES).contains(&lines.len()) {
        let mut intervals = intervals.into_iter();
        lines
            .iter()
            .enumerate()
            .map(|(line, &len)| Row::new(line, intervals.by_ref().take(len)))
            .collect()
    } else if labels.is_empty() && categories.is_empty() {
        vec![Row::new(name, intervals)]
    } else {
        let bars = intervals
            .into_iter()
            .enumerate()
            .map(|(at, it)| (it, labels.get(at), categories.get(at)));
        vec![Row::categorized(name, bars)]
    }
}

fn styled(
    mut figure: Figure,
    args: &FigureArgs,
    kind: Kind,
    progress: &mut Progress,
) -> Result<Figure, Failure> {
    let (labels, inputs) = (args.labels.len(), nameable_inputs(&figure));
    if labels > inputs {
        progress.warn(format_args!(
            "{} of the {labels} labels are not used: the figure has {inputs} inputs to name",
            labels - inputs
        ));
    }
    if labels > 0 {
        figure = figure.labels(args.labels.iter().map(|label| label.trim()));
    }
    let numbers = match (args.numbers, kind) {
        (None, _) => interval_viz::Numbers::Plain,
        (Some(Numbers::Hex), Kind::Int) => interval_viz::Numbers::Hex,
        (Some(Numbers::Offset), Kind::Int | Kind::Float) => interval_viz::Numbers::Offset,
        (Some(_), _) => {
            return Err(refused(format_args!(
                "`--numbers hex` is for integers and `--numbers offset` for numbers, but each end is {kind}"
            )));
        }
    };
    let theme = match args.theme {
        Theme::Auto => interval_viz::Theme::Auto,
        Theme::Light => interval_viz::Theme::Light,
        Theme::Dark => interval_viz::Theme::Dark,
    };
    figure = args.title.iter().fold(figure, Figure::title);
    figure = args.axis_title.iter().fold(figure, Figure::axis_title);
    Ok(args.width.into_iter().fold(figure, Figure::width).numbers(numbers).theme(theme))
}
