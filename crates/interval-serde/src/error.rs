//! Errors, and keeping them short.

use std::{
    collections::VecDeque,
    fmt::{self, Display, Write},
};

/// Text is not in a format, or the format cannot express an interval.
///
/// Functions such as [`postgres::to_string`](crate::postgres::to_string) return it. Through serde,
/// the same message arrives in the serializer's own error type.
///
/// # Example
///
/// ```
/// use interval_core::Interval;
///
/// let error = interval_serde::postgres::from_str::<Interval<i32>>("[1,5").unwrap_err();
/// assert_eq!(error.to_string(), "found the end of the text, expected `]` or `)` (at character 5)");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl Display) -> Self {
        Self(cause.to_string())
    }

    /// A mistake that starts at `place`, which is a slice of `input`.
    pub(crate) fn at(input: &str, place: &str, cause: impl Display) -> Self {
        let offset = place.as_ptr().addr() - input.as_ptr().addr();
        Self(format!("{cause} (at character {})", input[..offset].chars().count() + 1))
    }
}

/// A mistake inside a list, set or map.
#[derive(Debug, thiserror::Error)]
#[error("in the element at index {0}: {1}")]
pub(crate) struct InElement<E>(pub(crate) usize, pub(crate) E);

/// Cuts the middle out of a long message. Serde's own quote a wrong string whole, however long.
pub(crate) fn shortened<E: serde::de::Error>(error: E) -> E {
    abridged(&error).map_or(error, E::custom)
}

/// The start and end of a message, if it is long.
fn abridged(message: &impl Display) -> Option<String> {
    let mut ends = MessageEnds::default();
    write!(ends, "{message}").ok()?;
    ends.cut.then(|| format!("{}…{}", ends.head, String::from_iter(ends.tail)))
}

#[derive(Default)]
struct MessageEnds {
    head: String,
    tail: VecDeque<char>,
    cut: bool,
}

impl Write for MessageEnds {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        const HEAD: usize = 200;
        const TAIL: usize = 160;

        let mut chars = text.chars();
        while self.head.len() < HEAD
            && let Some(c) = chars.next()
        {
            self.head.push(c);
        }
        let skipped = chars.as_str().char_indices().nth_back(TAIL).map_or(0, |(offset, _)| offset);
        self.tail.extend(chars.as_str()[skipped..].chars());
        let excess = self.tail.len().saturating_sub(TAIL);
        self.tail.drain(..excess);
        self.cut |= excess > 0;
        Ok(())
    }
}
