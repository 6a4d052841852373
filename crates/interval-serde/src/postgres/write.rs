//! Writing ranges and multiranges as the server would print them.

use std::ops::Bound;

use interval_core::{Interval, IntervalSet};

use super::{cause::Cause, element::Element};
use crate::{Error, error::InElement};

pub(super) fn range<T: Element>(interval: &Interval<T>) -> Result<String, Error> {
    spelt(interval).map_err(Error::new)
}

pub(super) fn multirange<T: Element>(set: &IntervalSet<T>) -> Result<String, Error> {
    let range = |(index, it)| spelt(&it).map_err(|cause| Error::new(InElement(index, cause)));
    let ranges = set.iter().enumerate().map(range).collect::<Result<Vec<_>, _>>()?;
    Ok(format!("{{{}}}", ranges.join(",")))
}

fn spelt<T: Element>(interval: &Interval<T>) -> Result<String, Cause> {
    let Some((lower, upper)) = interval.bounds() else { return Ok("empty".into()) };
    let (opening, lower) = match lower {
        Bound::Included(value) => ('[', value.print()?),
        Bound::Excluded(value) => ('(', value.print()?),
        Bound::Unbounded => ('(', String::new()),
    };
    let (upper, closing) = match (upper, T::STEPS) {
        (Bound::Included(last), Some(steps)) => match steps.successor(last) {
            Some(next) => (next.print()?, ')'),
            None => (T::AFTER_GREATEST.into(), ')'),
        },
        (Bound::Included(value), None) => (value.print()?, ']'),
        (Bound::Excluded(value), _) => (value.print()?, ')'),
        (Bound::Unbounded, _) => (String::new(), ')'),
    };
    Ok(format!("{opening}{lower},{upper}{closing}"))
}
