//! Telling the kind of value from the look of the ends.
//!
//! Trying each type in turn would not do: a date also parses as its midnight, and an integer that
//! is too large as a float, and either would change the interval in silence.

use crate::{error::Failure, kind::Kind, origin::Origin};

/// The one kind that all ends have. Integers may stand among floats.
pub fn kind<'a>(entries: impl Iterator<Item = (Origin, &'a str)>) -> Result<Kind, Failure> {
    let (mut known, mut inexact) = (None, None);
    for (origin, text) in entries {
        // Beside a semicolon, a comma is a decimal point.
        let separator = if text.contains(';') { ';' } else { ',' };
        let words =
            text.split(['[', ']', '(', ')', '"', '=', separator]).flat_map(|it| it.split(".."));
        for word in words.map(|word| word.trim().trim_start_matches(['+', '-', '−'])) {
            let Some(found) = kind_of(word).map(|kind| (origin, kind)) else { continue };
            if found.1 == Kind::Int && !is_exact_as_float(word) {
                inexact.get_or_insert(origin);
            }
            let first = *known.get_or_insert(found);
            match (first.1, found.1) {
                (Kind::Int, Kind::Float) => known = Some(found),
                (Kind::Float, Kind::Int) => {}
                (a, b) if a == b => {}
                _ => return Err(Failure::Mixed { first, found }),
            }
        }
    }
    match (known.map_or(Kind::Int, |(_, kind)| kind), inexact) {
        (Kind::Float, Some(origin)) => Err(Failure::Rounded(origin)),
        (kind, _) => Ok(kind),
    }
}

/// `None` for an infinity, and for text that the parser will refuse in any domain.
fn kind_of(unsigned: &str) -> Option<Kind> {
    let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
    match (unsigned.len() - rest.len(), rest.as_bytes()) {
        (1.., []) => Some(Kind::Int),
        (4.., [b'-', _, _, b'-', ..]) => Some(match rest.split_once(['T', 't', ' ']) {
            None => Kind::Date,
            Some((_, time)) if time.contains(['Z', 'z', '+', '-']) => Kind::Timestamp,
            Some(_) => Kind::Datetime,
        }),
        (1.., [b'.' | b',' | b'e' | b'E', ..]) | (0, [b'.' | b',', b'0'..=b'9', ..]) => {
            Some(Kind::Float)
        }
        _ => None,
    }
}

fn is_exact_as_float(digits: &str) -> bool {
    let digits = digits.trim_start_matches('0');
    digits.len() < 16 || digits.parse().is_ok_and(|float: f64| format!("{float:.0}") == digits)
}
