//! The notation: `[1, 5)`, `∅` and `{[1, 4], [11, 15]}`, written and read.

mod end;
mod error;
mod faithful;
mod read;
mod scan;
mod write;

pub use error::{Excerpt, ParseError};
pub use faithful::faithful;
pub use read::parse_ends;
pub use scan::annotation_len;
pub use write::write_end;

/// The minus signs that people type and paste.
const MINUS: [char; 2] = ['-', '−'];

/// Whether `text` spells an infinity, and if so whether a negative one.
#[inline]
#[must_use]
pub fn infinity_is_negative(text: &str) -> Option<bool> {
    let word = text.strip_prefix(MINUS).or(text.strip_prefix('+')).unwrap_or(text);
    let spelt = ["∞", "inf", "infinity"].iter().any(|it| word.eq_ignore_ascii_case(it));
    spelt.then(|| text.starts_with(MINUS))
}
