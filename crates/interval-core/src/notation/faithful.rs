//! Writing text only if it reads back equal.

use alloc::string::{String, ToString};
use core::{fmt::Display, str::FromStr};

use super::error::Excerpt;
use crate::{
    domain::{Domain, Unwritable},
    interval::Interval,
    set::IntervalSet,
};

/// Text would not read back as the value that it was written from.
#[derive(Debug, thiserror::Error)]
pub enum Unfaithful {
    #[error("cannot write {0}: an end does not read back as the same value")]
    OtherValue(Excerpt),
    #[error("{}", Unwritable::OffsetSeconds)]
    OtherOffset,
}

/// An interval or a set whose ends can be printed and parsed.
pub trait Notated: Display + FromStr + PartialEq {
    /// Whether an end would come back with another offset from UTC, which `==` does not notice.
    fn drops_offset(&self) -> bool;
}

impl<T: Domain + Display + FromStr<Err: Display>> Notated for Interval<T> {
    fn drops_offset(&self) -> bool {
        let mut ends = self.lower().into_iter().chain(self.upper());
        T::SPELLING.is_some_and(|spelling| ends.any(spelling.drops_offset))
    }
}

impl<T: Domain + Display + FromStr<Err: Display>> Notated for IntervalSet<T> {
    fn drops_offset(&self) -> bool {
        T::SPELLING.is_some() && self.iter().any(|interval| interval.drops_offset())
    }
}

/// The notation of `value`.
///
/// # Errors
///
/// Fails unless that reads back equal, and with the same offsets.
pub fn faithful(value: &impl Notated) -> Result<String, Unfaithful> {
    let text = value.to_string();
    if text.parse().as_ref().ok() != Some(value) {
        Err(Unfaithful::OtherValue(text.as_str().into()))
    } else if value.drops_offset() {
        Err(Unfaithful::OtherOffset)
    } else {
        Ok(text)
    }
}
