//! Writing ranges and multiranges as the server would print them.

use std::ops::Bound;

use interval_core::{Interval, IntervalSet};

use super::{
    element::{Element, Refusal},
    range,
};
use crate::error::{Error, InElement};

pub(super) fn range<T: Element>(interval: &Interval<T>) -> Result<String, Error> {
    spelt(interval).map_err(Error::new)
}

pub(super) fn multirange<T: Element>(set: &IntervalSet<T>) -> Result<String, Error> {
    let range =
        |(index, interval)| spelt(&interval).map_err(|cause| Error::new(InElement(index, cause)));
    let ranges = set.iter().enumerate().map(range).collect::<Result<Vec<_>, _>>()?;
    Ok(format!("{{{}}}", ranges.join(",")))
}

fn spelt<T: Element>(interval: &Interval<T>) -> Result<String, Refusal> {
    let Some([lower, upper]) = range::ends(interval) else { return Ok("empty".into()) };
    let text = |end: &Bound<Option<T>>| match end {
        Bound::Included(Some(value)) | Bound::Excluded(Some(value)) => value.print(),
        Bound::Unbounded => Ok(String::new()),
        _ => Ok(T::AFTER_GREATEST.map_or("", |after| after.text).into()),
    };
    let opening = if matches!(lower, Bound::Included(_)) { '[' } else { '(' };
    let closing = if matches!(upper, Bound::Included(_)) { ']' } else { ')' };
    Ok(format!("{opening}{},{}{closing}", text(&lower)?, text(&upper)?))
}
