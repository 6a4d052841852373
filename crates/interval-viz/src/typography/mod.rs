//! Making any text safe to show, and fitting it to a width.

mod direction;
mod metrics;
mod wrap;

use unicode_width::UnicodeWidthChar;

pub(crate) use self::{
    metrics::{Font, columns, pixels},
    wrap::{Breaks, wrapped},
};

/// A user's text, made harmless and given its own direction.
pub(crate) fn prepared(text: &str) -> String {
    direction::isolated(harmless(text))
}

/// Like [`prepared`], for a name. One of more than 120 characters is cut, and nothing else cuts a name.
pub(crate) fn name(text: &str) -> String {
    const MOST_VISIBLE: usize = 120;
    // Accents and joiners take no room and so do not count, but there must be some end to them.
    const MOST: usize = 10 * MOST_VISIBLE;

    let fits = |text: &str| {
        text.chars().nth(MOST).is_none()
            && text.chars().filter(|c| c.width() != Some(0)).count() <= MOST_VISIBLE
    };
    shortened(text, fits)
}

/// Replaces the characters that XML forbids, that a terminal obeys, or that reorder other text.
pub(crate) fn harmless(text: &str) -> String {
    text.chars().map(|c| replacement(c).unwrap_or(c)).collect()
}

/// Like [`harmless`], but it loses nothing: each such character is written as its code, `\u{1b}`.
pub(crate) fn with_codes(text: &str) -> String {
    let written = |c: char| match replacement(c) {
        Some(_) => c.escape_unicode().to_string(),
        None => c.to_string(),
    };
    text.chars().map(written).collect()
}

fn replacement(c: char) -> Option<char> {
    match c {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => Some(' '),
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}' => {
            Some('\u{FFFD}')
        }
        _ => c.is_control().then_some('\u{FFFD}'),
    }
}

/// Like [`prepared`], with as much of the text's start and end as `fits` around an ellipsis.
pub(crate) fn shortened(text: &str, fits: impl Fn(&str) -> bool) -> String {
    let text = harmless(text);
    if fits(&text) {
        return direction::isolated(text);
    }
    let chars: Vec<char> = text.chars().collect();
    let keeping = |kept: usize| {
        let (start, end) = (&chars[..kept - kept / 3], &chars[chars.len() - kept / 3..]);
        format!("{}…{}", String::from_iter(start).trim_end(), String::from_iter(end).trim_start())
    };
    let (mut fitting, mut too_many) = (0, chars.len());
    while too_many - fitting > 1 {
        let kept = fitting.midpoint(too_many);
        if fits(&keeping(kept)) {
            fitting = kept;
        } else {
            too_many = kept;
        }
    }
    direction::isolated(keeping(fitting))
}
