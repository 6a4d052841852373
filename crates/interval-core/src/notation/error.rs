//! What can be wrong with the notation.

use alloc::{boxed::Box, string::String};
use core::fmt::{self, Write};

/// Text is not the notation of an [`Interval`](crate::Interval) or
/// [`IntervalSet`](crate::IntervalSet).
///
/// The message gives the position, what was found there and what was expected. It quotes at most
/// a few words, however long the text is.
///
/// # Example
///
/// ```
/// # use interval_core::Interval;
/// let error = "[1, 300]".parse::<Interval<u8>>().unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "cannot read the end `300`: number too large to fit in target type (at character 5)"
/// );
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause} (at character {character})", ElementPrefix(*element))]
pub struct ParseError {
    cause: Box<Cause>,
    /// Counted from 1.
    character: usize,
    element: Option<usize>,
}

struct ElementPrefix(Option<usize>);

impl fmt::Display for ElementPrefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |index| write!(f, "in the element at index {index}: "))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("found nothing, expected an interval such as `[1, 5]`, or `empty`")]
    Nothing,
    #[error("found {0} without brackets or `..`, expected an interval such as `[1, 5]` or `1..=5`")]
    Bare(Excerpt),
    #[error("found {0}, expected a closing bracket: `]` or `)`")]
    Unclosed(Excerpt),
    #[error("found {0} after the closing bracket, expected nothing more")]
    Trailing(Excerpt),
    #[error("found too many ends in {0}, expected two")]
    TooManyEnds(Excerpt),
    #[error("found too many commas in {0}, expected two ends without thousands separators")]
    Thousands(Excerpt),
    #[error("the comma in {0} is ambiguous: drop a thousands separator, or write a decimal point")]
    AmbiguousComma(Excerpt),
    #[error("found {0}, expected two ends, or one value in square brackets such as `[5]`")]
    NotAPoint(Excerpt),
    #[error("found `...`, expected `..` or `..=` between the ends")]
    ThreeDots,
    #[error("found {0} in a range with `..`, expected only its two ends")]
    StrayMark(Excerpt),
    #[error("found nothing after `..=`, expected the upper end")]
    NoInclusiveEnd,
    #[error("found {0} as the lower end, expected a value or `-∞`")]
    InfiniteLower(Excerpt),
    #[error("found {0} as the upper end, expected a value or `+∞`")]
    InfiniteUpper(Excerpt),
    #[error("cannot read the end {0}: {1}")]
    Value(Excerpt, String),
    #[error("the end {0} is out of range for the type, expected a finite value")]
    OutOfRange(Excerpt),
    #[error("the end {0} is NaN, expected a value that has a place in the order")]
    NaN(Excerpt),
    #[error("the ends are reversed: {0} is above {1}, expected the lower end first{2}")]
    Reversed(Excerpt, Excerpt, &'static str),
    #[error("found an opening quote that is never closed, expected a second `\"`")]
    UnclosedQuote,
    #[error("found a quote inside the end {0}, expected quotes around the whole end or none")]
    StrayQuote(Excerpt),
    #[error(r#"found the unknown escape {0}, expected `\"`, `\\` or `\u{{…}}` with a code point"#)]
    Escape(Excerpt),
    #[error("found {0}, expected a set in braces such as `{{[1, 4], [11, 15]}}`")]
    NotASet(Excerpt),
    #[error("found {0}, expected `,` or the set's closing `}}`")]
    UnclosedSet(Excerpt),
}

/// A cause, and the part of the input where it lies.
pub(super) struct Fault<'a>(pub(super) &'a str, pub(super) Cause);

impl Fault<'_> {
    /// Makes the error. The fault's text is a slice of `input`.
    pub(super) fn within(self, input: &str, element: Option<usize>) -> ParseError {
        let Self(place, cause) = self;
        let offset = place.as_ptr().addr() - input.as_ptr().addr();
        let character = input[..offset].chars().count() + 1;
        ParseError { cause: Box::new(cause), character, element }
    }
}

/// The start of some input, safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt(String);

impl From<&str> for Excerpt {
    fn from(text: &str) -> Self {
        Self(abridged(text, 40))
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            f.write_str("the end of the text")
        } else {
            write!(f, "`{}`", self.0)
        }
    }
}

/// At most about `limit` characters of a message, with invisible characters escaped.
pub(super) fn abridged(message: impl fmt::Display, limit: usize) -> String {
    struct Limited {
        text: String,
        room: usize,
    }

    impl Write for Limited {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            text.chars().try_for_each(|c| {
                // A quote or a backslash is visible, so it loses the backslash that this adds.
                let shown = c.escape_debug().skip(usize::from("\\\"'".contains(c)));
                self.room = self.room.checked_sub(shown.len()).ok_or(fmt::Error)?;
                self.text.extend(shown);
                Ok(())
            })
        }
    }

    let mut out = Limited { text: String::new(), room: limit };
    if write!(out, "{message}").is_err() {
        out.text.push('…');
    }
    out.text
}
