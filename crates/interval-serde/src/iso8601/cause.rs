//! What can go wrong with an ISO 8601 interval.

use interval_core::__private::{Excerpt, Misread};

#[derive(Debug, thiserror::Error)]
pub enum IsoCause {
    #[error("found {0}, expected two parts around a `/`, such as `2024-01-01/2024-01-31`")]
    NotTwoParts(Excerpt),
    #[error("found the repeating interval {0}, expected a single one")]
    Repeating(Excerpt),
    #[error("found {0}, which is too long to be a date, time or duration")]
    TooLong(Excerpt),
    #[error("cannot read {0}: {1}")]
    Part(Excerpt, Misread),
    #[error(
        "cannot read {0}: it is malformed or too long, expected a duration such as `P1M` or `PT1H30M`"
    )]
    Duration(Excerpt),
    #[error("the duration {0} needs a date or time on its other side")]
    Unanchored(Excerpt),
    #[error("found the negative duration {0}, expected a positive one")]
    Negative(Excerpt),
    #[error("the duration {0} has a time part, expected whole days in an interval of dates")]
    TimeOnDates(Excerpt),
    #[error(
        "cannot count the duration {0} from the other side: it leaves the range of the type{1}"
    )]
    Arithmetic(Excerpt, &'static str),
    #[error("the end {0} could be a day, an hour or a minute; give a time as `hh:mm`")]
    DayOrTime(Excerpt),
    #[error(
        "the end {0} is ambiguous: it could be a month and day, or a time; put a `T` before a time"
    )]
    DateOrTime(Excerpt),
    #[error("the ends of {0} are reversed, expected the start first{1}")]
    Reversed(Excerpt, &'static str),
    #[error("ISO 8601 cannot express the empty interval; `text` can")]
    Empty,
    #[error("ISO 8601 cannot express an open start; `text` can")]
    OpenStart,
    #[error(
        "this form of ISO 8601 cannot express a closed end; `iso8601::closed` can, and `text` takes both kinds"
    )]
    ClosedEnd,
    #[error(
        "this form of ISO 8601 cannot express an open end; `iso8601::half_open` can, and `text` takes both kinds"
    )]
    OpenEnd,
    #[error("cannot write {0}: it does not read back as the same instant")]
    Inexact(Excerpt),
}
