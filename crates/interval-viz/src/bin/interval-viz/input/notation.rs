//! One interval or set for each argument or line.

use std::{borrow::Cow, fmt::Display, iter, mem, str::FromStr};

use interval_core::{
    __private::{annotation_len, parse_ends},
    Interval, IntervalSet,
};

use super::{
    kind::{self, FORMS},
    source::Source,
};
use crate::{
    args::{Args, Kind},
    error::{Failure, Origin, quoted},
    table::{List, Needs},
    value::Value,
};

/// Visits the lines of `source` that hold something, or else the arguments.
pub fn for_each(
    args: &Args,
    source: Option<&mut Source>,
    mut visit: impl FnMut(Origin, &str) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let Some(source) = source else {
        return (1..).zip(&args.intervals).try_for_each(|(number, text)| {
            visit(Origin::Argument(number), &in_decimal(text.trim_start()))
        });
    };
    let mut lines = source.lines()?;
    while let Some(line) = lines.next()? {
        let text = line.before(line.text.find('#'))?;
        if !text.trim().is_empty() {
            visit(Origin::Line(line.number), &in_decimal(text))?;
        }
    }
    Ok(())
}

/// The first line that holds anything.
pub fn first_line(source: &mut Source) -> Result<Option<String>, Failure> {
    let mut lines = source.lines()?;
    while let Some(line) = lines.next()? {
        let text = line.before(line.text.find('#'))?;
        if !text.trim().is_empty() {
            return Ok(Some(text.to_owned()));
        }
    }
    Ok(None)
}

/// The text with each integer such as `0x8000` written in decimal.
pub fn in_decimal(text: &str) -> Cow<'_, str> {
    // Beside a point or a colon, it would become part of a float or an address.
    if !text.contains(['x', 'X']) || text.replace("..", "").contains(['.', ':']) {
        return text.into();
    }
    let is_of_word = |c: char| c.is_alphanumeric() || c == '_';
    let decimal = |piece: &str| {
        let word = piece.trim_end_matches(|c| !is_of_word(c));
        let digits = word.strip_prefix("0x").or(word.strip_prefix("0X"))?.replace('_', "");
        Some(format!("{}{}", u128::from_str_radix(&digits, 16).ok()?, &piece[word.len()..]))
    };
    text.split_inclusive(|c| !is_of_word(c))
        .map(|it| decimal(it).unwrap_or_else(|| it.to_owned()))
        .collect()
}

/// Whether a line is an interval or a set whose ends all look right.
pub fn is_surely_notation(text: &str) -> bool {
    is_notation(text) && ends(&in_decimal(text)).all(is_end)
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
    needs: Needs,
    list: &mut List<T>,
) -> Result<(), Failure> {
    let before = list.intervals.len();
    if text.trim_start().starts_with('{') {
        read_set(origin, text, is_operand, &mut list.intervals)?;
    } else {
        let interval: Interval<T> = parse(origin, text)?;
        let milestone =
            (needs.milestones && interval.is_empty()).then(|| milestone(text)).flatten();
        list.milestones.extend(milestone.is_some().then_some(before));
        list.intervals.push(milestone.unwrap_or(interval));
    }
    // Only `rows`, which is what has milestones, keeps the lines apart.
    list.lines.extend(needs.milestones.then_some(list.intervals.len() - before));
    Ok(())
}

/// The point that an interval such as `5..5` begins and ends at.
fn milestone<T: Value>(text: &str) -> Option<Interval<T>> {
    match Vec::from_iter(ends(text).filter(|it| !it.is_empty()))[..] {
        [start, end] if start == end => marker(start).ok().map(Interval::point),
        _ => None,
    }
}

/// Reads one value. A date among times is its first instant.
pub fn marker<T: Value>(text: &str) -> Result<T, Failure> {
    let (origin, text) = (Origin::Option("--marker"), in_decimal(text));
    let point = parse_ends::<T>([&text; 2], [true; 2]).map_err(|(_, cause)| origin.fault(cause))?;
    point.lower().cloned().ok_or_else(|| {
        origin.fault(format_args!("{} is no value to draw a line at", quoted(&text)))
    })
}

fn read_set<T: Value>(
    origin: Origin,
    text: &str,
    is_operand: bool,
    intervals: &mut Vec<Interval<T>>,
) -> Result<(), Failure> {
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
    in_decimal(text).parse().map_err(|error| {
        let integers = text.split('\t').skip(1).take(2).filter(|it| it.parse::<u64>().is_ok());
        if matches!(origin, Origin::Line(_)) && integers.count() == 2 {
            return origin.fault(
                "this looks like BED: give `--input-format bed`, or for another table `--ends closed` or `--ends half-open`",
            );
        }
        let forms = if ends(text).all(is_end) { String::new() } else { format!("\nnote: {FORMS}") };
        let advice = match origin {
            _ if is_notation(text) => kind::advice(ends(text)),
            Origin::Argument(_) => "\nnote: to read a file, use `--input`",
            Origin::Line(_) => {
                "\nnote: to read a table, give `--ends closed` or `--ends half-open`, or `--input-format bed`"
            }
            _ => "",
        };
        origin.fault(format_args!("{error}{forms}{advice}"))
    })
}
