//! Reading the forms of an ISO 8601 interval.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use interval_core::{
    __private::{Disorder, Written, interval_of},
    Interval,
};
use jiff::{Span, fmt::temporal::SpanParser};

use super::{
    abbreviation::{Completion, complete},
    cause::IsoCause,
    moment::Moment,
    rule::Rule,
};
use crate::{end::is_day_after_last, error::Error};

/// A cause, and the part of the input where it lies.
type Located<'a> = (&'a str, IsoCause);

/// Far more than any date with a zone takes. It keeps a huge input from being copied.
const LONGEST_PART: usize = 256;

enum Part<'a> {
    Unbounded,
    Duration(Span),
    Moment(&'a str),
}

pub(super) fn interval<T: Moment>(input: &str, rule: Rule) -> Result<Interval<T>, Error> {
    parse(input, rule).map_err(|(place, cause)| Error::at(input, place, cause))
}

fn parse<T: Moment>(input: &str, rule: Rule) -> Result<Interval<T>, Located<'_>> {
    let text = input.trim();
    let [left, right] = match halves(text)? {
        Some(halves) => halves,
        None if rule == Rule::Closed && matches!(part::<T>(text)?, Part::Moment(_)) => [text, text],
        None => return Err((text, IsoCause::NotTwoParts(text.into()))),
    };
    let too_far = |duration| {
        (duration, IsoCause::Arithmetic(From::from(duration), Disorder::reversed::<T>().advice))
    };
    let end_bound = if rule.includes_end::<T>() { Included } else { Excluded };
    let end = |start, end| match end {
        _ if T::STEPS.is_some() && rule == Rule::HalfOpen && is_day_after_last(end) => {
            Ok(Excluded(Written::Past(0)))
        }
        _ => completed(start, end).map(end_bound),
    };

    let (lower, upper) = match (part::<T>(left)?, part::<T>(right)?) {
        (Part::Unbounded, Part::Unbounded) => (Unbounded, Unbounded),
        (Part::Unbounded, Part::Moment(last)) => (Unbounded, end("", last)?),
        (Part::Moment(start), Part::Unbounded) => (Included(moment(start, start)?), Unbounded),
        (Part::Moment(start), Part::Moment(last)) => {
            (Included(moment(start, start)?), end(start, last)?)
        }
        (Part::Moment(start), Part::Duration(span)) => {
            let from = moment::<T>(start, start)?;
            let Some(first) = from.first() else { return Ok(Interval::empty()) };
            let reached = first.end_after(start, span).ok_or_else(|| too_far(right))?;
            (
                Included(from),
                if T::STEPS.is_some() { Excluded(reached) } else { end_bound(reached) },
            )
        }
        (Part::Duration(span), Part::Moment(last)) => {
            let upper = end("", last)?;
            if span.is_zero() && !matches!(upper, Included(Written::Value(_))) {
                return Ok(Interval::empty());
            }
            (
                Included(Written::Value(
                    start_before(&upper, last, span).ok_or_else(|| too_far(left))?,
                )),
                upper,
            )
        }
        (Part::Duration(_), _) => return Err((left, IsoCause::Unanchored(left.into()))),
        (_, Part::Duration(_)) => return Err((right, IsoCause::Unanchored(right.into()))),
    };
    interval_of(lower, upper)
        .map_err(|Disorder { advice, .. }| (text, IsoCause::Reversed(text.into(), advice)))
}

/// The start of what lasts `span` up to `end`. A day that is included is counted whole.
fn start_before<T: Moment>(end: &Bound<Written<T>>, text: &str, span: Span) -> Option<T> {
    let following = |end| match end {
        Written::Period { next, .. } => next,
        end => end.first().cloned(),
    };
    match end {
        Included(Written::Period { next: Some(next), .. }) => {
            // Days count from the date, though its first instant may not be midnight.
            let full = next.to_string();
            let (date, zone) =
                (full.split('T').next()?, full.find('[').map_or("", |at| &full[at..]));
            next.shifted(&format!("{date}{zone}"), -span)
        }
        Included(Written::Period { .. }) => T::before_past(text, span, following),
        Included(end) | Excluded(end) => match end.first() {
            Some(end) => end.shifted(text, -span),
            None if is_day_after_last(text) => T::before_past("9999-12-31", span, following),
            None => T::before_past(text, span, |end| end.first().cloned()),
        },
        Unbounded => None,
    }
}

/// Splits at the one `/` that is not in the name of a time zone, or else at a `--`.
fn halves(text: &str) -> Result<Option<[&str; 2]>, Located<'_>> {
    let mut in_zone = false;
    let mut parts = text.split(|c| {
        in_zone = (in_zone || c == '[') && c != ']';
        c == '/' && !in_zone
    });
    let is_repeat = |part: &str| {
        part.strip_prefix('R')
            .is_some_and(|count| count.bytes().all(|b| b"-0123456789".contains(&b)))
    };
    let halves = match [parts.next(), parts.next(), parts.next()] {
        [Some(first), Some(_), _] if is_repeat(first) => {
            return Err((text, IsoCause::Repeating(text.into())));
        }
        [Some(left), Some(right), None] => Some((left, right)),
        [_, None, _] => text.split_once("--"),
        _ => return Err((text, IsoCause::NotTwoParts(text.into()))),
    };
    Ok(halves.map(|(left, right)| [left.trim(), right.trim()]))
}

fn part<T: Moment>(text: &str) -> Result<Part<'_>, Located<'_>> {
    if text.len() > LONGEST_PART {
        return Err((text, IsoCause::TooLong(text.into())));
    } else if text.is_empty() || text == ".." {
        return Ok(Part::Unbounded);
    } else if !text.trim_start_matches(['+', '-']).starts_with(['P', 'p']) {
        return Ok(Part::Moment(text));
    }
    let cause = match SpanParser::new().parse_span(text) {
        Err(_) => IsoCause::Duration(text.into()),
        Ok(span) if span.is_negative() => IsoCause::Negative(text.into()),
        Ok(span) if T::STEPS.is_some() && !span.years(0).months(0).weeks(0).days(0).is_zero() => {
            IsoCause::TimeOnDates(text.into())
        }
        Ok(span) => return Ok(Part::Duration(span)),
    };
    Err((text, cause))
}

/// Parses `full`, and blames `typed` if that fails.
fn moment<'a, T: Moment>(typed: &'a str, full: &str) -> Result<Written<T>, Located<'a>> {
    T::read(full).map_err(|cause| (typed, IsoCause::Part(typed.into(), cause)))
}

/// Reads an end that may be shortened.
fn completed<'a, T: Moment>(start: &str, end: &'a str) -> Result<Written<T>, Located<'a>> {
    let Completion { likeliest, fallback } = complete(start, end).map_err(|cause| (end, cause))?;
    moment(end, &likeliest)
        .or_else(|fault| fallback.and_then(|text| T::read(&text).ok()).ok_or(fault))
}
