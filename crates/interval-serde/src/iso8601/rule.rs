//! Whether an interval includes its end, and writing one by that rule.

use std::ops::Bound::{Excluded, Included, Unbounded};

use interval_core::{__private::Written, Domain, Interval};

use super::{cause::IsoCause, moment::Moment};
use crate::{
    error::Error,
    marker::{ByType, Closed, HalfOpen},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// Dates include their end, and times exclude it.
    ByType,
    Closed,
    HalfOpen,
}

/// A marker that stands for a rule.
pub trait HasRule {
    const RULE: Rule;
}

impl HasRule for ByType {
    const RULE: Rule = Rule::ByType;
}

impl HasRule for Closed {
    const RULE: Rule = Rule::Closed;
}

impl HasRule for HalfOpen {
    const RULE: Rule = Rule::HalfOpen;
}

impl Rule {
    pub(super) fn includes_end<T: Domain>(self) -> bool {
        self == Self::Closed || self == Self::ByType && T::STEPS.is_some()
    }

    pub(super) fn write<T: Moment>(self, interval: &Interval<T>) -> Result<String, Error> {
        self.spell(interval).map_err(Error::new)
    }

    fn spell<T: Moment>(self, interval: &Interval<T>) -> Result<String, IsoCause> {
        let (lower, upper) = interval.bounds().ok_or(IsoCause::Empty)?;
        // No format holds an inexact end, so that comes before the causes that advise another.
        let [start, end] =
            [interval.lower(), interval.upper()].map(|end| end.map(exact).transpose());
        let (start, end) = (start?, end?);
        if let Excluded(_) = lower {
            return Err(IsoCause::OpenStart);
        }
        let end = match (upper, self.includes_end::<T>()) {
            (Included(_), true) | (Excluded(_), false) => end,
            (Included(last), false) => {
                T::STEPS.ok_or(IsoCause::ClosedEnd)?.successor(last).map(|next| next.to_string())
            }
            (Excluded(end), true) => Some(
                T::SPELLING
                    .and_then(|spelling| (spelling.day_before)(end))
                    .ok_or(IsoCause::OpenEnd)?,
            ),
            (Unbounded, _) => None,
        };
        Ok([start, end].map(|text| text.unwrap_or_else(|| "..".into())).join("/"))
    }
}

/// The text of an end, unless that names another instant. `jiff` rounds an offset to minutes, and only
/// a zone with a name brings the seconds back.
fn exact<T: Moment>(moment: &T) -> Result<String, IsoCause> {
    let text = moment.to_string();
    if T::read(&text).ok().as_ref().and_then(Written::first) == Some(moment) {
        Ok(text)
    } else {
        Err(IsoCause::Inexact(text.as_str().into()))
    }
}
