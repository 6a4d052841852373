//! Text that runs from right to left.
//!
//! A figure runs from left to right, so the `)` that ends an Arabic name would be drawn at its right.
//! Unicode's *isolates*, which are invisible, give such a name a direction of its own.

const LEFT_TO_RIGHT: char = '\u{2066}';
const RIGHT_TO_LEFT: char = '\u{2067}';
pub(super) const END: char = '\u{2069}';

pub(super) fn begins_isolate(c: char) -> bool {
    matches!(c, LEFT_TO_RIGHT | RIGHT_TO_LEFT)
}

/// The text between isolates if it needs them, in the direction of its first letter.
pub(super) fn isolated(text: String) -> String {
    if !text.chars().any(is_right_to_left) {
        return text;
    }
    let starts_left =
        text.chars().find(|c| c.is_alphabetic()).is_some_and(|first| !is_right_to_left(first));
    format!("{}{text}{END}", if starts_left { LEFT_TO_RIGHT } else { RIGHT_TO_LEFT })
}

/// The blocks that Unicode keeps for such scripts: Hebrew to Arabic, their presentation forms, and
/// two of historic and newer ones.
fn is_right_to_left(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}'
        | '\u{10800}'..='\u{10FFF}' | '\u{1E800}'..='\u{1EFFF}')
}
