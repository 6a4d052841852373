//! The outcome as a figure.

use std::{io, mem};

use anyhow::{Result, bail};
use interval_core::Interval;
use interval_viz::{
    Figure, Numbers, Row, Theme,
    internal::{self, COLUMN_WIDTHS, MOST_BARS, PIXEL_WIDTHS, SCALES},
};
use unicode_normalization::UnicodeNormalization;

use super::sink::Sink;
use crate::{
    args::{Args, Ends, FigureArgs, Named, NumbersArg, Operation, OutputFormat, ThemeArg},
    dataset::{ListName, NamedList},
    messages::{Messages, quoted},
    operation::{Detail, Operands, Outcome, ResultRow},
    value::{Endpoint, kind::ValueKind},
};

pub fn check_sizes(args: &FigureArgs, format: OutputFormat) -> Result<()> {
    let widths = if format == OutputFormat::Text { COLUMN_WIDTHS } else { PIXEL_WIDTHS };
    if args.width.is_some_and(|width| !widths.contains(&width)) {
        bail!("`--width` is from {} to {} in this format", widths.start(), widths.end());
    }
    if args.scale.is_some_and(|scale| !SCALES.contains(&scale)) {
        bail!("`--scale` is from {} to {}", SCALES.start(), SCALES.end());
    }
    Ok(())
}

pub fn of<T: Endpoint>(
    mut outcome: Outcome<T>,
    args: &Args,
    kind: ValueKind,
    messages: &mut Messages,
) -> Result<Figure> {
    let mut labels = Vec::from_iter(args.figure.labels.iter().map(|label| label.trim()));
    if let Some(list) = outcome.single_list()
        && (outcome.operation != Operation::Rows || has_row_for_each_line(list))
    {
        // The label of an input that lies outside the window is left out with it.
        let mut stayed = list.stayed.iter();
        labels.retain(|_| stayed.next() != Some(&false));
    }
    let mut figure = match take_single_list(&mut outcome) {
        Some(list) => with_inputs(&outcome, list),
        None => {
            if args.table.label.is_some()
                && args.input.len() == 1
                && !outcome.operation.has_members()
            {
                messages.warn(
                    "`--label` is not used, since a figure of several names shows only the results",
                );
            }
            of_results(&mut outcome)
        }
    };
    if outcome.shape.ends == Ends::HalfOpen {
        figure = figure.half_open();
    }
    styled(labelled(figure, &labels, messages), &args.figure, kind, messages)
}

pub fn text(figure: Figure, args: &Args, sink: &Sink<'_>) -> String {
    let terminal =
        terminal_size::terminal_size_of(io::stdout()).filter(|_| matches!(sink, Sink::Stdout));
    let columns =
        args.figure.width.map(|width| width as usize).or(terminal.map(|(width, _)| width.0.into()));
    match columns {
        Some(columns) => figure.columns(columns).to_text(),
        None => figure.to_text(),
    }
}

/// The input of an operation on one list, which can be drawn above its result.
fn take_single_list<T: Endpoint>(outcome: &mut Outcome<T>) -> Option<NamedList<T>> {
    let blank = NamedList::with_capacity(ListName::default(), 0);
    match (outcome.operation, &mut outcome.operands[..]) {
        (Operation::Rows, _) => None,
        (_, [Operands::List(list)]) => Some(mem::replace(list, blank)),
        // With no names there are no results. An empty list shows just that, except for `complement`.
        (Operation::Group | Operation::Split, []) => Some(blank),
        _ => None,
    }
}

/// The figure that the library has for the operation.
fn with_inputs<T: Endpoint>(outcome: &Outcome<T>, list: NamedList<T>) -> Figure {
    let NamedList { intervals, labels, .. } = list;
    let labelled = if labels.is_empty() { 0 } else { intervals.len() };
    let figure = match (outcome.operation, &intervals[..]) {
        (Operation::Intersection, [a, b]) => Figure::intersection(a, b),
        (Operation::Span, [a, b]) => Figure::span(a, b),
        (Operation::Union, [a, b]) => Figure::union(a, b),
        (Operation::Gap, [a, b]) => Figure::gap(a, b),
        (Operation::Minus, [a, b]) => Figure::minus(a, b),
        (Operation::Difference, [a, b]) => Figure::difference(a, b),
        (Operation::SymmetricDifference, [a, b]) => Figure::symmetric_difference(a, b),
        (Operation::Relation, [a, b]) => Figure::relation(a, b),
        (Operation::Group, _) => match outcome.option_values.gap {
            Some(gap) => Figure::group_within(intervals, gap),
            None => Figure::group_with(intervals, outcome.adjacent),
        },
        (Operation::Complement, _) => match &outcome.option_values.window {
            Some(window) => Figure::complement_within(intervals, window),
            None => Figure::complement(intervals),
        },
        _ => Figure::split(intervals),
    };
    figure.labels((0..labelled).map(|index| labels.get(index)))
}

/// A figure with a row for the results of each name.
fn of_results<T: Endpoint>(outcome: &mut Outcome<T>) -> Figure {
    let mut rows = Vec::new();
    for operands in mem::take(&mut outcome.operands) {
        match (outcome.operation, operands) {
            (Operation::Rows, Operands::List(list)) => rows.extend(as_they_are(list)),
            (Operation::Split, operands) => rows.push(of_pieces(outcome, operands)),
            (_, operands) if outcome.operation == Operation::Group && outcome.shape.has_labels => {
                let groups = outcome.results(&operands, Detail::Labels);
                rows.push(Row::named(
                    operands.name(),
                    groups.map(|group| (group.item.into_interval(), group.labels.join(", "))),
                ));
            }
            (_, operands) => {
                let results = outcome.results(&operands, Detail::Intervals);
                rows.push(Row::new(
                    operands.name(),
                    results.map(|result| result.item.into_interval()),
                ));
            }
        }
    }
    let markers = outcome
        .option_values
        .markers
        .drain(..)
        .map(|marker| Row::marker(marker.name, marker.value));
    Figure::rows(rows.into_iter().chain(markers))
}

/// The inputs are not drawn, so each piece of `split` says what it comes from. A gap is left blank.
fn of_pieces<T: Endpoint>(outcome: &Outcome<T>, operands: Operands<T>) -> Row<T> {
    let covered = |detail| outcome.results(&operands, detail).filter(|piece| !piece.is_gap());
    let bar = |piece: ResultRow<'_, T>| {
        let clash = piece.count.filter(|&count| count > 1).map(|count| format!("{count} at once"));
        (piece.item.into_interval(), piece.labels.join(", "), clash.unwrap_or_default())
    };
    // Nested rows have far more labels than pieces, and those of pieces that do not fit are never shown.
    let has_labels = outcome.shape.has_labels;
    let shows_labels = has_labels && covered(Detail::Counts).nth(MOST_BARS).is_none();
    let pieces = covered(if shows_labels { Detail::Labels } else { Detail::Counts });
    let pieces = Row::categorized(operands.name(), pieces.take(MOST_BARS + 1).map(bar));
    let Operands::List(NamedList { name, intervals, labels, .. }) = operands else { return pieces };
    let whole = if has_labels {
        Row::named(
            name,
            intervals.into_iter().enumerate().map(|(index, input)| (input, labels.get(index))),
        )
    } else {
        Row::new(name, intervals)
    };
    internal::pieces_of(whole, pieces)
}

/// Up to 30 lines of the notation get a row each in `rows`. More would not fit a page.
fn has_row_for_each_line<T>(list: &NamedList<T>) -> bool {
    (1..=30).contains(&list.line_lens.len())
}

/// One row, or for a few lines of the notation a row for each.
fn as_they_are<T: Endpoint>(list: NamedList<T>) -> Vec<Row<T>> {
    let (places, is_by_line) = (Vec::from_iter(list.milestones()), has_row_for_each_line(&list));
    let NamedList { name, mut intervals, labels, categories, line_lens, .. } = list;
    let mut milestones = Vec::new();
    for (index, at) in places {
        intervals[index] = Interval::point(at);
        milestones.push(index);
    }
    if is_by_line {
        let mut next = 0;
        let row = |(line, len): (usize, &usize)| {
            let own = next..next + len;
            next = own.end;
            let milestones = milestones
                .iter()
                .filter(|index| own.contains(index))
                .map(|index| index - own.start);
            internal::with_milestones(Row::new(line, &intervals[own.clone()]), milestones.collect())
        };
        return line_lens.iter().enumerate().map(row).collect();
    }
    let row = if labels.is_empty() && categories.is_empty() {
        Row::new(name, intervals)
    } else {
        let bar = |(index, interval)| (interval, labels.get(index), categories.get(index));
        Row::categorized(name, intervals.into_iter().enumerate().map(bar))
    };
    vec![internal::with_milestones(row, milestones)]
}

fn labelled(figure: Figure, labels: &[&str], messages: &mut Messages) -> Figure {
    let (given, inputs) = (labels.len(), internal::nameable_inputs(&figure));
    if given > inputs {
        messages.warn(format_args!(
            "{} of the {given} labels are not used: the figure has {inputs} inputs to name",
            given - inputs
        ));
    }
    if labels.is_empty() { figure } else { figure.labels(labels) }
}

fn styled(
    mut figure: Figure,
    args: &FigureArgs,
    kind: ValueKind,
    messages: &mut Messages,
) -> Result<Figure> {
    let numbers = match (args.numbers, kind) {
        (None, _) => Numbers::Plain,
        (Some(NumbersArg::Hex), ValueKind::Int) => Numbers::Hex,
        (Some(NumbersArg::Offset), ValueKind::Int | ValueKind::Float) => Numbers::Offset,
        (Some(_), _) => bail!(
            "`--numbers hex` is for integers and `--numbers offset` for numbers, but each end is {kind}"
        ),
    };
    let theme = match args.theme {
        ThemeArg::Auto => Theme::Auto,
        ThemeArg::Light => Theme::Light,
        ThemeArg::Dark => Theme::Dark,
        ThemeArg::Print => Theme::Print,
    };
    for Named { name, value: color } in &args.color {
        // The table may write an accent otherwise than the keyboard does.
        let mut spellings = vec![name.clone(), name.nfc().collect(), name.nfd().collect()];
        spellings.dedup();
        spellings.retain(|spelling| internal::has_name(&figure, spelling));
        if spellings.is_empty() {
            messages.warn(format_args!(
                "`--color` is given for {}, but no bar is drawn with that category, label or row",
                quoted(name)
            ));
        }
        for spelling in spellings {
            figure = figure.color(spelling, *color);
        }
    }
    if let Some(title) = &args.title {
        figure = figure.title(title);
    }
    if let Some(title) = &args.axis_title {
        figure = figure.axis_title(title);
    }
    if let Some(scale) = args.scale {
        figure = figure.scale(scale);
    }
    if let Some(width) = args.width {
        figure = figure.width(width);
    }
    Ok(figure.numbers(numbers).theme(theme))
}
