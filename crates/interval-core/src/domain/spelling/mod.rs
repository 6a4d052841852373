//! What the text of one end means. The notation, the wire formats and the command all read by
//! these rules.

#![expect(missing_docs, reason = "public only to the sibling crates")]

#[cfg(feature = "rust_decimal")]
mod decimal;
#[cfg(any(feature = "chrono-0_4", feature = "time-0_3"))]
pub(super) mod foreign;
#[cfg(feature = "jiff")]
pub(super) mod parts;
#[cfg(feature = "jiff")]
mod times;

use alloc::{boxed::Box, string::String};
use core::panic::RefUnwindSafe;

/// The type's own way to read a text, such as its `FromStr`.
pub type Parser<T> = fn(&str) -> Option<T>;

/// A time zone, as the seconds from UTC that it has at each Unix time.
pub type Offsets = dyn Fn(i64) -> i32 + Send + Sync + RefUnwindSafe;

type ReadText<T> = fn(&str, Parser<T>) -> Result<Written<T>, Misread>;
type WriteText<T> = fn(&T) -> Result<String, Unwritable>;

/// The rules of a type whose own `FromStr` would misread or refuse an ordinary end.
#[derive(Debug)]
pub struct Spelling<T> {
    reader: ReadText<T>,
    /// Writes an end as a decimal's digits or in ISO 8601. It is set if the type's own `Serialize`
    /// could write something else.
    pub write: Option<WriteText<T>>,
    /// Whether a carrier may hold an end as a number, as well as in a string.
    pub is_number: bool,
    /// For an excluded upper end at midnight, the date before it. Included, that means the same.
    pub day_before: fn(&T) -> Option<String>,
    /// Whether the text of this end would be read back with another offset from UTC.
    pub(crate) drops_offset: fn(&T) -> bool,
    /// Set for a type whose ends have a time zone.
    pub zone: Option<fn(&T) -> Box<Offsets>>,
    /// What to add to the message for reversed ends.
    pub(crate) if_reversed: &'static str,
    pub(super) has_from_str: bool,
}

impl<T> Spelling<T> {
    #[cfg(any(feature = "jiff", feature = "rust_decimal"))]
    const fn reading(reader: ReadText<T>) -> Self {
        Self {
            reader,
            write: None,
            is_number: false,
            day_before: |_| None,
            drops_offset: |_| false,
            zone: None,
            if_reversed: "",
            has_from_str: true,
        }
    }

    /// The text to write for an end, or `None` if the type's own form will do.
    ///
    /// # Errors
    ///
    /// Says why no text would read back as this end.
    pub fn text_of(&self, end: &T) -> Result<Option<String>, Unwritable> {
        if (self.drops_offset)(end) {
            return Err(Unwritable::OffsetSeconds);
        }
        self.write.map(|write| write(end)).transpose()
    }

    /// Reads an end.
    ///
    /// # Errors
    ///
    /// Says why the text is not an end of this type.
    pub fn read(&self, text: &str) -> Result<Written<T>, Misread> {
        self.read_with(text, |_| None)
    }

    /// Like `read`, for a type that may be a `DateTime` of `chrono`, whose zone only `parse` can make.
    ///
    /// # Errors
    ///
    /// Fails as `read` does.
    pub fn read_with(&self, text: &str, parse: Parser<T>) -> Result<Written<T>, Misread> {
        (self.reader)(text, parse)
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
    /// Something just past the type's last value. For a time, the number is its position.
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

/// Why a date or time has no ISO 8601 text that reads back equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unwritable {
    #[error(
        "cannot write an end that is a leap second, since it would read back as the next second"
    )]
    LeapSecond,
    #[error(
        "cannot write an end beyond the years -9999 to 9999, which is as far as this format goes"
    )]
    OutOfRange,
    #[error(
        "cannot write an end whose offset from UTC has seconds, since it would not read back with them: convert it to UTC first"
    )]
    OffsetSeconds,
}
