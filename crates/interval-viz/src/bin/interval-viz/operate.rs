//! Applying the operation.

use std::{
    fmt::Display,
    io,
    net::{Ipv4Addr, Ipv6Addr},
};

use interval_core::{Adjacent, Domain, Interval};
use interval_viz::{
    Figure, Row,
    internal::{COLUMN_WIDTHS, PIXEL_WIDTHS, nameable_inputs},
};
use jiff::{Timestamp, ZonedDateTime, civil};

use crate::{
    args::{Args, Format, Operation},
    error::{Failure, refused},
    input::{Input, List, Value},
    kind::Kind,
    progress::Progress,
};

/// The whole output.
pub fn render(args: &Args, progress: &mut Progress) -> Result<Vec<u8>, Failure> {
    let format = args.format()?;
    let widths = if format == Format::Text { COLUMN_WIDTHS } else { PIXEL_WIDTHS };
    if args.width.is_some_and(|width| !widths.contains(&width)) {
        return Err(refused(format_args!(
            "`--width` is from {} to {} in this format",
            widths.start(),
            widths.end()
        )));
    }
    let input = Input::survey(args, progress)?;
    let job = Job { args, format, progress };
    match input.kind {
        // It takes half the memory.
        Kind::Int if !input.is_wide => job.run::<i64>(input, ToString::to_string),
        Kind::Int => job.run::<i128>(input, ToString::to_string),
        Kind::Float => job.run::<f64>(input, with_decimal_points),
        Kind::Date => job.run::<civil::Date>(input, ToString::to_string),
        Kind::Time => job.run::<civil::Time>(input, ToString::to_string),
        Kind::Datetime => job.run::<civil::DateTime>(input, ToString::to_string),
        Kind::Timestamp => job.run::<Timestamp>(input, ToString::to_string),
        Kind::Zoned => job.run::<ZonedDateTime>(input, ToString::to_string),
        Kind::Ipv4 => job.run::<Ipv4Addr>(input, ToString::to_string),
        Kind::Ipv6 => job.run::<Ipv6Addr>(input, ToString::to_string),
    }
}

struct Job<'a> {
    args: &'a Args,
    format: Format,
    progress: &'a mut Progress,
}

impl Job<'_> {
    /// `spell` writes one interval of a result.
    fn run<T: Value>(
        self,
        input: Input<'_>,
        spell: fn(&Interval<T>) -> String,
    ) -> Result<Vec<u8>, Failure> {
        let Self { args, format, progress } = self;
        let window = input.window()?;
        let mut lists = input.lists::<T>(progress)?;
        progress.doing("working it out".to_owned());
        let adjacent = if args.keep_adjacent { Adjacent::Keep } else { Adjacent::Merge };
        if format == Format::Result {
            let intervals = lists
                .into_iter()
                .map(|list| list.intervals)
                .reduce(|all, more| [all, more].concat());
            return result(args.operation, intervals.unwrap_or_default(), window, adjacent, spell)
                .map(String::into_bytes);
        }

        let figure = if args.operation == Operation::Rows {
            Figure::rows(lists.into_iter().map(row))
        } else {
            let List { intervals, labels, .. } = lists.pop().unwrap_or_default();
            figure(args.operation, intervals, window.as_ref(), adjacent)?.labels(labels)
        };
        let inputs = nameable_inputs(&figure);
        if let spare @ 1.. = args.labels.len().saturating_sub(inputs) {
            progress.warn(format!(
                "{spare} of the {} labels are not used: the figure has {inputs} inputs to name",
                args.labels.len()
            ));
        }
        let mut figure = args.title.iter().fold(figure, Figure::title).theme(args.theme());
        if !args.labels.is_empty() {
            figure = figure.labels(args.labels.iter().map(|label| label.trim()));
        }
        Ok(match format {
            Format::Svg => args.width.into_iter().fold(figure, Figure::width).to_svg().into_bytes(),
            Format::Png => args.width.into_iter().fold(figure, Figure::width).to_png()?,
            _ => columns(args).into_iter().fold(figure, Figure::columns).to_text().into_bytes(),
        })
    }
}

fn columns(args: &Args) -> Option<usize> {
    let terminal =
        || terminal_size::terminal_size_of(io::stdout()).filter(|_| args.output_file().is_none());
    args.width.map(|width| width as usize).or_else(|| terminal().map(|(width, _)| width.0.into()))
}

fn row<T: Domain>(List { name, intervals, labels }: List<T>) -> Row<T> {
    if labels.len() < intervals.len() {
        Row::new(name, intervals)
    } else {
        Row::named(name, intervals.into_iter().zip(labels))
    }
}

fn figure<T: Domain + Display>(
    operation: Operation,
    intervals: Vec<Interval<T>>,
    window: Option<&Interval<T>>,
    adjacent: Adjacent,
) -> Result<Figure, Failure> {
    let of_two = match (operation, window) {
        (Operation::Group, _) => return Ok(Figure::group_with(intervals, adjacent)),
        (Operation::Complement, Some(window)) => {
            return Ok(Figure::complement_within(intervals, window));
        }
        (Operation::Complement, None) => return Ok(Figure::complement(intervals)),
        (Operation::Split, _) => return Ok(Figure::split(intervals)),
        (Operation::Rows, _) => return Ok(Figure::rows([Row::new("", intervals)])),
        (Operation::Intersection, _) => Figure::intersection,
        (Operation::Span, _) => Figure::span,
        (Operation::Union, _) => Figure::union,
        (Operation::Gap, _) => Figure::gap,
        (Operation::Minus, _) => Figure::minus,
        (Operation::Difference, _) => Figure::difference,
        (Operation::SymmetricDifference, _) => Figure::symmetric_difference,
        (Operation::Relation, _) => Figure::relation,
    };
    two(&intervals).map(|[a, b]| of_two(a, b))
}

fn result<T: Domain>(
    operation: Operation,
    intervals: Vec<Interval<T>>,
    window: Option<Interval<T>>,
    adjacent: Adjacent,
    spell: fn(&Interval<T>) -> String,
) -> Result<String, Failure> {
    let two_pieces =
        |_| refused("`minus` would leave two pieces: use `difference`, which gives both");
    let results = match (operation, two(&intervals)) {
        (Operation::Rows, _) => intervals,
        (Operation::Group, _) => interval_core::group_with(intervals, adjacent),
        (Operation::Complement, _) => {
            interval_core::complement_within(intervals, &window.unwrap_or(Interval::unbounded()))
        }
        (Operation::Split, _) => interval_core::split(intervals),
        (_, Err(error)) => return Err(error),
        (Operation::Intersection, Ok([a, b])) => vec![a.intersection(b)],
        (Operation::Span, Ok([a, b])) => vec![a.span(b)],
        (Operation::Union, Ok([a, b])) => vec![a.union(b)],
        (Operation::Gap, Ok([a, b])) => vec![a.gap(b)],
        (Operation::Minus, Ok([a, b])) => vec![a.minus(b).map_err(two_pieces)?],
        (Operation::Difference, Ok([a, b])) => a.difference(b).to_vec(),
        (Operation::SymmetricDifference, Ok([a, b])) => a.symmetric_difference(b).to_vec(),
        (Operation::Relation, Ok([a, b])) => {
            return Ok(a
                .relation(b)
                .map_or("none\n".to_owned(), |relation| format!("{relation}\n")));
        }
    };
    Ok(results.iter().map(|interval| spell(interval) + "\n").collect())
}

fn two<T>(intervals: &[Interval<T>]) -> Result<&[Interval<T>; 2], Failure> {
    intervals.try_into().map_err(|_| {
        refused(format_args!("this operation takes two intervals, found {}", intervals.len()))
    })
}

/// The notation with `2.0` for `2`, so that it is inferred to be of floats when it is read again.
fn with_decimal_points(interval: &Interval<f64>) -> String {
    // `Debug` writes the point except before an exponent.
    let point =
        |end: &str| if end.contains('.') { end.to_owned() } else { end.replace('e', ".0e") };
    format!("{interval:?}").split(", ").map(point).collect::<Vec<_>>().join(", ")
}
