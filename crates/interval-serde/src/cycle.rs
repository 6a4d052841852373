//! The calendar repeats every 400 years. That lets the year 10000, which `jiff` does not have, be
//! worked out as 9600.

use jiff::{
    Span,
    civil::{DateTime, datetime},
};

pub(crate) const YEARS: i16 = 400;

/// The start of the year 10000, one cycle earlier.
pub(crate) const END_OF_TIME: DateTime = datetime(10_000 - YEARS, 1, 1, 0, 0, 0, 0);

pub(crate) fn span() -> Span {
    Span::new().years(YEARS)
}
