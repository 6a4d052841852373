//! One interval or set for each argument or line.

use std::{fmt::Display, iter, mem, str::FromStr};

use interval_core::{Interval, IntervalSet, spelling::annotation_len};

use super::{Value, source::Source};
use crate::{
    args::Args,
    error::{Failure, Origin},
    kind::{self, FORMS, Kind},
};

/// Visits the lines of `source` that hold something, or else the arguments.
pub fn for_each(
    args: &Args,
    source: Option<&mut Source>,
    mut visit: impl FnMut(Origin, &str) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let Some(source) = source else {
        return (1..)
            .zip(&args.intervals)
            .try_for_each(|(number, text)| visit(Origin::Argument(number), text.trim_start()));
    };
    let mut lines = source.lines()?;
    while let Some(line) = lines.next()? {
        let text = line.before(line.text.find('#'))?;
        if !text.trim().is_empty() {
            visit(Origin::Line(line.number), text)?;
        }
    }
    Ok(())
}

/// Whether a line is meant as an interval or a set, though it may still be a wrong one.
pub fn is_notation(text: &str) -> bool {
    let text = text.trim();
    let is_range = text.contains("..")
        && ends(text).all(|it| is_end(it) || it.starts_with(|c: char| c.is_ascii_digit()));
    is_range || text.starts_with(['[', '(', ']', '{', '∅']) || text.eq_ignore_ascii_case("empty")
}

fn is_end(word: &str) -> bool {
    Kind::of(word).is_some()
        || kind::is_unbounded(word)
        || word == "∅"
        || word.eq_ignore_ascii_case("empty")
}

/// The text of each end, with the name of its zone if it has one.
pub fn ends(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    let bracketed = iter::from_fn(move || {
        let mut len = 0;
        while let Some(found) = rest[len..].find(['[', ']', '(', ')', '{', '}']) {
            len += found;
            match annotation_len(rest, len) {
                Some(zone) => len += zone,
                None => {
                    let part = &rest[..len];
                    rest = &rest[len + 1..];
                    return Some(part);
                }
            }
        }
        Some(mem::take(&mut rest)).filter(|last| !last.is_empty())
    });
    // Beside a semicolon, a comma is a decimal point.
    let words = bracketed
        .flat_map(|part| part.split(['"', '=', if part.contains(';') { ';' } else { ',' }]));
    words.flat_map(|word| word.split("..")).map(str::trim)
}

/// Adds an interval, or those of a set. An operand must come to one.
pub fn read<T: Value>(
    origin: Origin,
    text: &str,
    is_operand: bool,
    intervals: &mut Vec<Interval<T>>,
) -> Result<(), Failure> {
    if !text.trim_start().starts_with('{') {
        intervals.push(parse(origin, text)?);
        return Ok(());
    }
    match parse::<IntervalSet<T>>(origin, text)? {
        set if !is_operand => intervals.extend(set),
        set if set.len() <= 1 => intervals.push(set.span()),
        set => {
            return Err(origin.fault(format_args!(
                "found a set of {} intervals, but this operation takes single ones",
                set.len()
            )));
        }
    }
    Ok(())
}

pub fn parse<V: FromStr<Err: Display>>(origin: Origin, text: &str) -> Result<V, Failure> {
    text.parse().map_err(|error| {
        let forms = if ends(text).all(is_end) { String::new() } else { format!("\nnote: {FORMS}") };
        let advice = match origin {
            _ if is_notation(text) => "",
            Origin::Argument(_) => "\nnote: to read a file, use `--input`",
            Origin::Line(_) => {
                "\nnote: to read a table, give `--ends closed` or `--ends half-open`"
            }
            _ => "",
        };
        origin.fault(format_args!("{error}{forms}{advice}"))
    })
}
