//! Applying the operation.

use std::{fmt::Display, str::FromStr};

use interval_core::{Adjacent, Domain, Interval};
use interval_viz::Figure;

use crate::{
    args::{Args, Format, Operation},
    error::Failure,
    input::{self, Input},
};

/// The whole output. `spell` writes one interval of a result.
pub fn render<T: Domain + Display + FromStr<Err: Display>>(
    args: &Args,
    format: Format,
    input: &Input<'_>,
    spell: fn(&Interval<T>) -> String,
) -> Result<String, Failure> {
    let parse =
        |(origin, text): (_, &str)| text.parse().map_err(|error| Failure::Parse(origin, error));
    let intervals: Vec<Interval<T>> = input.entries().map(parse).collect::<Result<_, _>>()?;
    let window = input::window(args).map(parse).transpose()?;
    let adjacent = if args.keep_adjacent { Adjacent::Keep } else { Adjacent::Merge };
    if format == Format::Result {
        return result(args.operation, &intervals, window.as_ref(), adjacent, spell);
    }
    let mut figure =
        figure(args.operation, &intervals, window.as_ref(), adjacent)?.theme(args.theme());
    if let Some(title) = &args.title {
        figure = figure.title(title);
    }
    let figure = figure.labels(args.labels.iter().map(|label| label.trim()));
    Ok(if format == Format::Svg { figure.to_svg() } else { figure.to_text() })
}

fn figure<T: Domain + Display>(
    operation: Operation,
    intervals: &[Interval<T>],
    window: Option<&Interval<T>>,
    adjacent: Adjacent,
) -> Result<Figure, Failure> {
    let of_two = match operation {
        Operation::Group => return Ok(Figure::group_with(intervals, adjacent)),
        Operation::Complement => {
            let within = |window| Figure::complement_within(intervals, window);
            return Ok(window.map_or_else(|| Figure::complement(intervals), within));
        }
        Operation::Split => return Ok(Figure::split(intervals)),
        Operation::Intersection => Figure::intersection,
        Operation::Span => Figure::span,
        Operation::Union => Figure::union,
        Operation::Gap => Figure::gap,
        Operation::Minus => Figure::minus,
        Operation::Difference => Figure::difference,
        Operation::SymmetricDifference => Figure::symmetric_difference,
        Operation::Relation => Figure::relation,
    };
    two(intervals).map(|[a, b]| of_two(a, b))
}

fn result<T: Domain>(
    operation: Operation,
    intervals: &[Interval<T>],
    window: Option<&Interval<T>>,
    adjacent: Adjacent,
    spell: fn(&Interval<T>) -> String,
) -> Result<String, Failure> {
    let results = match (operation, two(intervals)) {
        (Operation::Group, _) => interval_core::group_with(intervals, adjacent),
        (Operation::Complement, _) => {
            interval_core::complement_within(intervals, window.unwrap_or(&Interval::unbounded()))
        }
        (Operation::Split, _) => interval_core::split(intervals),
        (_, Err(error)) => return Err(error),
        (Operation::Intersection, Ok([a, b])) => vec![a.intersection(b)],
        (Operation::Span, Ok([a, b])) => vec![a.span(b)],
        (Operation::Union, Ok([a, b])) => vec![a.union(b)],
        (Operation::Gap, Ok([a, b])) => vec![a.gap(b)],
        (Operation::Minus, Ok([a, b])) => vec![a.minus(b).map_err(|_| Failure::TwoPieces)?],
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
    intervals.try_into().map_err(|_| Failure::NotTwo(intervals.len()))
}
