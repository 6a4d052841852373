//! What the text of one end means. The notation, the wire formats and the command all read by
//! these rules.

#![expect(missing_docs, reason = "public only to the sibling crates")]

#[cfg(feature = "rust_decimal")]
mod decimal;
#[cfg(feature = "jiff")]
mod parts;
#[cfg(feature = "jiff")]
mod times;

use alloc::string::String;

#[cfg(feature = "jiff")]
pub use self::parts::Parts;

/// The rules of a type whose own `FromStr` would misread or refuse an ordinary end.
#[derive(Debug)]
pub struct Spelling<T> {
    pub read: fn(&str) -> Result<Written<T>, Misread>,
    /// Set for a number that only text carries exactly.
    pub digits: Option<fn(&T) -> String>,
    /// The bare date that, included, means what this upper end does when excluded.
    pub day_before: fn(&T) -> Option<String>,
    /// The seconds from UTC that the zone of this end has at a Unix time.
    pub offset_at: Option<fn(&T, i64) -> i32>,
    /// What to add to the message for reversed ends.
    pub(crate) if_reversed: &'static str,
}

impl<T> Spelling<T> {
    #[cfg(any(feature = "jiff", feature = "rust_decimal"))]
    const fn reading(read: fn(&str) -> Result<Written<T>, Misread>) -> Self {
        Self { read, digits: None, day_before: |_| None, offset_at: None, if_reversed: "" }
    }
}

/// An end as it was written, which may say more than a value does.
#[derive(Clone, Debug, PartialEq)]
pub enum Written<T> {
    Value(T),
    /// All from `first` up to `next`, such as a day. `None` is past the type's last value.
    Period {
        first: T,
        next: Option<T>,
    },
    /// A time just past the type's last value. Of two, the later has the greater number.
    Past(i128),
}

impl<T> Written<T> {
    /// The value that this begins with, if the type has it.
    pub fn first(&self) -> Option<&T> {
        match self {
            Self::Value(first) | Self::Period { first, .. } => Some(first),
            Self::Past(_) => None,
        }
    }
}

/// Why text is not an end of the wanted type.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Misread {
    #[error("it has {0}, which the type cannot hold")]
    Has(&'static str),
    #[error("it has no {0}")]
    Lacks(&'static str),
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("there is no such {0}")]
    NoSuch(&'static str),
    #[error("its offset is not that of its time zone at that time")]
    WrongOffset,
    #[error("it is out of range for the type")]
    OutOfRange,
}
