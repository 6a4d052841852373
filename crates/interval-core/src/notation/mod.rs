//! The notation: `[1, 5)`, `∅` and `{[1, 4], [11, 15]}`, written and read.

mod end;
mod error;
mod read;
mod scan;
mod write;

pub use error::{Excerpt, ParseError};
pub use read::{faithful, parse_ends};

/// The minus signs that people type and paste.
const MINUS: [char; 2] = ['-', '−'];

/// Whether `text` spells an infinity, and if so whether a negative one.
fn infinity_is_negative(text: &str) -> Option<bool> {
    let word = text.strip_prefix(MINUS).or(text.strip_prefix('+')).unwrap_or(text);
    let spelt = ["∞", "inf", "infinity"].iter().any(|it| word.eq_ignore_ascii_case(it));
    spelt.then(|| text.starts_with(MINUS))
}
