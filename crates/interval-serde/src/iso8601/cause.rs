//! What can go wrong with an ISO 8601 interval.

use crate::{civil::Unreadable, error::Excerpt};

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("found {0}, expected two parts around a `/`, such as `2024-01-01/2024-01-31`")]
    NotTwoParts(Excerpt),
    #[error("found the repeating interval {0}, expected a single one")]
    Repeating(Excerpt),
    #[error("found {0}, which is too long to be a date, time or duration")]
    TooLong(Excerpt),
    #[error("cannot read {0}: {1}")]
    Part(Excerpt, Unreadable),
    #[error("the duration {0} needs a date or time on its other side")]
    Unanchored(Excerpt),
    #[error("found the negative duration {0}, expected a positive one")]
    Negative(Excerpt),
    #[error("the duration {0} has a time part, expected whole days in an interval of dates")]
    TimeOnDates(Excerpt),
    #[error("cannot count the duration {0} from the other side: {1}")]
    Arithmetic(Excerpt, Unreadable),
    #[error("the end {0} could be a day, an hour or a minute; give a time as `hh:mm`")]
    Ambiguous(Excerpt),
    #[error("the ends of {0} are reversed, expected the start first")]
    Reversed(Excerpt),
    #[error("ISO 8601 cannot express the empty interval")]
    Empty,
    #[error("ISO 8601 cannot express {0}: its intervals of times are [start, end)")]
    NotHalfOpen(&'static str),
    #[error("cannot write {0}: it does not read back as the same instant")]
    Inexact(Excerpt),
}
