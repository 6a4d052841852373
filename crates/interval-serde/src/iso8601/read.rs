//! Reading the forms of an ISO 8601 interval.

use std::ops::Bound;

use interval_core::Interval;
use jiff::{Span, fmt::temporal::SpanParser};

use super::{abbreviation::completions, cause::Cause, moment::Moment};

/// A cause, and the part of the input where it lies.
type Fault<'a> = (&'a str, Cause);

/// Far more than any date with a zone takes. It keeps a huge input from being copied.
const LONGEST_PART: usize = 256;

enum Part<'a> {
    Unbounded,
    Duration(Span),
    Moment(&'a str),
}

pub(super) fn interval<T: Moment>(input: &str) -> Result<Interval<T>, Fault<'_>> {
    let text = input.trim();
    let [left, right] = halves(text)?;
    let counting =
        |duration| move |cause| (duration, Cause::Arithmetic(From::from(duration), cause));
    let end_bound = if T::STEPS.is_some() { Bound::Included } else { Bound::Excluded };

    let (lower, upper) = match (part::<T>(left)?, part::<T>(right)?) {
        (Part::Unbounded, Part::Unbounded) => (Bound::Unbounded, Bound::Unbounded),
        (Part::Unbounded, Part::Moment(end)) => (Bound::Unbounded, end_bound(moment(end, end)?)),
        (Part::Moment(start), Part::Unbounded) => {
            (Bound::Included(moment(start, start)?), Bound::Unbounded)
        }
        (Part::Moment(start), Part::Moment(end)) => {
            (Bound::Included(moment(start, start)?), end_bound(completed(start, end)?))
        }
        (Part::Moment(start), Part::Duration(span)) => {
            let first = moment(start, start)?;
            (Bound::Included(first), T::end_after(start, span).map_err(counting(right))?)
        }
        (Part::Duration(span), Part::Moment(end)) => {
            let last = moment(end, end)?;
            if span.is_zero() {
                return Ok(Interval::empty());
            }
            (Bound::Included(T::start_before(end, span).map_err(counting(left))?), end_bound(last))
        }
        (Part::Duration(_), _) => return Err((left, Cause::Unanchored(left.into()))),
        (_, Part::Duration(_)) => return Err((right, Cause::Unanchored(right.into()))),
    };
    Interval::try_new(lower, upper).map_err(|_| (text, Cause::Reversed(text.into())))
}

/// Splits at the one `/` that is not in the name of a time zone.
fn halves(text: &str) -> Result<[&str; 2], Fault<'_>> {
    let mut in_zone = false;
    let mut parts = text.split(|c| {
        in_zone = (in_zone || c == '[') && c != ']';
        c == '/' && !in_zone
    });
    let is_repeat = |part: &str| {
        part.strip_prefix('R')
            .is_some_and(|count| count.bytes().all(|b| b"-0123456789".contains(&b)))
    };
    match [parts.next(), parts.next(), parts.next()] {
        [Some(first), Some(_), _] if is_repeat(first) => Err((text, Cause::Repeating(text.into()))),
        [Some(left), Some(right), None] => Ok([left.trim(), right.trim()]),
        _ => Err((text, Cause::NotTwoParts(text.into()))),
    }
}

fn part<T: Moment>(text: &str) -> Result<Part<'_>, Fault<'_>> {
    if text.len() > LONGEST_PART {
        return Err((text, Cause::TooLong(text.into())));
    } else if text.is_empty() || text == ".." {
        return Ok(Part::Unbounded);
    } else if !text.trim_start_matches(['+', '-']).starts_with(['P', 'p']) {
        return Ok(Part::Moment(text));
    }
    let cause = match SpanParser::new().parse_span(text) {
        Err(error) => Cause::Part(text.into(), error.into()),
        Ok(span) if span.is_negative() => Cause::Negative(text.into()),
        Ok(_) if T::STEPS.is_some() && text.contains(['T', 't']) => Cause::TimeOnDates(text.into()),
        Ok(span) => return Ok(Part::Duration(span)),
    };
    Err((text, cause))
}

/// Parses `full`, and blames `typed` if that fails.
fn moment<'a, T: Moment>(typed: &'a str, full: &str) -> Result<T, Fault<'a>> {
    T::parse(full).map_err(|cause| (typed, Cause::Part(typed.into(), cause)))
}

fn completed<'a, T: Moment>(start: &str, end: &'a str) -> Result<T, Fault<'a>> {
    let (likeliest, other) = completions(start, end).map_err(|cause| (end, cause))?;
    moment(end, &likeliest).or_else(|fault| other.and_then(|it| T::parse(&it).ok()).ok_or(fault))
}
