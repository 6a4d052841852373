//! One interval or set for each argument or line.

use std::{borrow::Cow, fmt::Display, iter, mem, ops::Bound, str::FromStr};

use anyhow::Result;
use interval_core::{__private::annotation_len, Interval, IntervalSet};
use jiff::{civil::DateTime, tz::TimeZone};

use super::{inference::Inference, lines::check_row_count, source::Source, zone};
use crate::{
    args::{Args, Ends, Operation},
    dataset::{Dataset, DatasetShape, ListItem, ListName, NamedList},
    messages::{Messages, Origin, quoted},
    value::{
        Elapsed, Endpoint,
        kind::{self, FORMS, ValueKind},
    },
};

pub struct NotationReader<'a> {
    args: &'a Args,
    /// Without one, it reads the arguments.
    source: Option<Source>,
}

impl<'a> NotationReader<'a> {
    pub fn new(args: &'a Args, source: Option<Source>) -> Self {
        Self { args, source }
    }

    /// The first reading.
    pub fn survey(&mut self, inference: &mut Inference, messages: &mut Messages) -> Result<()> {
        let is_elapsed = self.args.domain == Some(ValueKind::Elapsed);
        let pattern = self.args.table.date_format.as_deref().filter(|_| is_elapsed);
        let is_otherwise_by_pattern = |end: &str| {
            pattern
                .and_then(|pattern| Elapsed::by_pattern(end, pattern))
                .is_some_and(|time| end.parse() != Ok(time))
        };
        let mut doubtful = None;
        self.for_each("looking at", messages, |origin, text| {
            ends(text).try_for_each(|end| {
                if doubtful.is_none() && is_otherwise_by_pattern(end) {
                    doubtful = Some(quoted(end));
                }
                inference.see(origin, end)
            })
        })?;
        if let Some(end) = doubtful {
            messages.warn(format_args!("`--date-format` is not used for a file in the notation, so {end} begins with its hours"));
        }
        Ok(())
    }

    /// The second reading.
    pub fn read<T: Endpoint>(mut self, messages: &Messages) -> Result<Dataset<T>> {
        let (args, zone) = (self.args, self.args.zone.as_ref());
        let is_operand = args.operation.takes_two() && args.input.len() < 2;
        let mut list = NamedList::with_capacity(ListName::default(), 0);
        self.for_each("reading", messages, |origin, text| {
            let before = list.intervals.len();
            if text.trim_start().starts_with('{') {
                read_set(origin, text, is_operand, zone, &mut list.intervals)?;
            } else {
                let interval = interval(origin, text, zone)?;
                let milestone = interval.is_empty().then(|| milestone(text, zone)).flatten();
                list.push(milestone.map_or(ListItem::Interval(interval), ListItem::Milestone));
            }
            list.line_lens.extend(
                (args.operation == Operation::Rows).then_some(list.intervals.len() - before),
            );
            Ok(())
        })?;
        let shape = DatasetShape {
            name_columns: 0,
            has_labels: false,
            ends: args.table.ends.unwrap_or(Ends::Closed),
        };
        Ok(Dataset { lists: vec![list], shape })
    }

    /// Visits the lines that hold something, or else the arguments.
    fn for_each(
        &mut self,
        verb: &str,
        messages: &Messages,
        mut visit: impl FnMut(Origin, &str) -> Result<()>,
    ) -> Result<()> {
        let mut rows = 0;
        let mut counted = |origin, text: &str| {
            rows += 1;
            check_row_count(rows, self.args.max_rows, origin)?;
            messages.reached(verb, rows);
            visit(origin, &in_decimal(text))
        };
        let Some(source) = &mut self.source else {
            let mut arguments = (1..).zip(&self.args.intervals);
            return arguments.try_for_each(|(number, text)| {
                counted(Origin::Argument(number), text.trim_start())
            });
        };
        let mut lines = source.lines()?;
        while let Some(line) = lines.next()? {
            let text = line.before(line.text.find('#'))?;
            if !text.trim().is_empty() {
                counted(Origin::Line(line.number), text)?;
            }
        }
        Ok(())
    }
}

/// The first line that holds anything.
pub fn first_line(source: &mut Source) -> Result<Option<String>> {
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
        .map(|piece| decimal(piece).unwrap_or_else(|| piece.to_owned()))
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
        && ends(text).all(|end| is_end(end) || end.starts_with(|c: char| c.is_ascii_digit()));
    is_range || text.starts_with(['[', '(', ']', '{', '∅']) || text.eq_ignore_ascii_case("empty")
}

fn is_end(word: &str) -> bool {
    ValueKind::of(word).is_some()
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

/// The text with another in the place of each end for which `replacement` gives one.
pub fn replace_ends<'t>(
    text: &'t str,
    mut replacement: impl FnMut(&'t str) -> Option<String>,
) -> String {
    let (mut replaced, mut copied) = (String::new(), 0);
    for end in ends(text).filter(|end| !end.is_empty()) {
        if let Some(other) = replacement(end) {
            // Each end is a slice of the text.
            let start = end.as_ptr().addr() - text.as_ptr().addr();
            replaced.extend([&text[copied..start], &other]);
            copied = start + end.len();
        }
    }
    replaced + &text[copied..]
}

pub fn interval<T: Endpoint>(
    origin: Origin,
    text: &str,
    zone: Option<&TimeZone>,
) -> Result<Interval<T>> {
    let Some(zone) = zone else { return parse(origin, text) };
    let outline = Outline::of(text);
    outline.filled(origin, &outline.parse::<Interval<f64>, Interval<DateTime>>(origin)?, zone)
}

/// An interval or a set whose ends are replaced by their indices, as in `[0.0, 1.0)`.
///
/// The notation reads all ends as one type, but with `--zone` each may be of another. So it is left
/// to read the brackets, and the ends are then read as the cells of a table are.
struct Outline<'t> {
    written: &'t str,
    text: String,
    ends: Vec<&'t str>,
}

impl<'t> Outline<'t> {
    fn of(written: &'t str) -> Self {
        let mut ends = Vec::new();
        let text = replace_ends(written, |end| {
            ValueKind::of(end)?;
            ends.push(end);
            Some(format!("{}.0", ends.len() - 1))
        });
        Self { written, text, ends }
    }

    /// Reads it as `OfIndices`. An error must quote what was written, so that is then read as `OfTimes`.
    fn parse<OfIndices: FromStr, OfTimes: FromStr<Err: Display>>(
        &self,
        origin: Origin,
    ) -> Result<OfIndices> {
        self.text.parse().or_else(|_| {
            parse::<OfTimes>(origin, self.written)?;
            Err(origin.fault(format_args!("cannot read {}", quoted(self.written))))
        })
    }

    fn filled<T: Endpoint>(
        &self,
        origin: Origin,
        indices: &Interval<f64>,
        zone: &TimeZone,
    ) -> Result<Interval<T>> {
        let Some((lower, upper)) = indices.bounds() else { return Ok(Interval::empty()) };
        let end = |index: Option<&f64>| {
            index.and_then(|&index| self.ends.get(index as usize)).map_or("", |end| end)
        };
        let included = [lower, upper].map(|bound| matches!(bound, Bound::Included(_)));
        zone::between([end(indices.lower()), end(indices.upper())], included, Some(zone))
            .map_err(|bad| origin.fault(bad.cause))
    }
}

/// The value that an interval such as `5..5` begins and ends at.
fn milestone<T: Endpoint>(text: &str, zone: Option<&TimeZone>) -> Option<T> {
    match Vec::from_iter(ends(text).filter(|end| !end.is_empty()))[..] {
        [start, end] if start == end => zone::value(start, zone).ok()?,
        _ => None,
    }
}

/// Adds the intervals of a set. An operand must come to one.
fn read_set<T: Endpoint>(
    origin: Origin,
    text: &str,
    is_operand: bool,
    zone: Option<&TimeZone>,
    intervals: &mut Vec<Interval<T>>,
) -> Result<()> {
    let set: IntervalSet<T> = match zone {
        Some(zone) => {
            let outline = Outline::of(text);
            let members =
                outline.parse::<IntervalSet<f64>, IntervalSet<DateTime>>(origin)?.into_iter();
            members.map(|indices| outline.filled(origin, &indices, zone)).collect::<Result<_>>()?
        }
        None => parse(origin, text)?,
    };
    match set {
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

fn parse<V: FromStr<Err: Display>>(origin: Origin, text: &str) -> Result<V> {
    in_decimal(text).parse().map_err(|error| {
        let integers = text.split('\t').skip(1).take(2).filter(|cell| cell.parse::<u64>().is_ok());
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
