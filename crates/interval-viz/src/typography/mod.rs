//! Making any text safe to show, and short enough.

mod metrics;

pub(crate) use metrics::{Font, columns, pixels};

/// Replaces the characters that XML forbids, that a terminal obeys, or that reorder other text.
pub(crate) fn harmless(text: &str) -> String {
    let replace = |c: char| match c {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}' => '\u{FFFD}',
        c if c.is_control() => '\u{FFFD}',
        c => c,
    };
    text.chars().map(replace).collect()
}

/// A value's text, with an exponent if it is a float that prints as a long run of zeros.
pub(crate) fn brief(value: &str, discrete: bool) -> String {
    let exponent = |text: String| Some(text).filter(|it| it.len() + 8 < value.len());
    let double = value.parse::<f64>().ok().filter(|it| !discrete && it.to_string() == value);
    double.and_then(|it| exponent(format!("{it:e}"))).unwrap_or_else(|| value.to_owned())
}

/// The text of the two ends in the notation of an interval that is not empty.
pub(crate) fn ends(notation: &str) -> Option<[&str; 2]> {
    let inside = notation.get(1..notation.len() - 1)?;
    // An end that holds a comma is quoted, so the first comma outside quotes is the separator.
    let (mut quoted, mut escaped) = (false, false);
    let comma = inside.bytes().position(|byte| {
        quoted ^= byte == b'"' && !escaped;
        escaped = quoted && byte == b'\\' && !escaped;
        byte == b',' && !quoted
    })?;
    Some([&inside[..comma], inside[comma..].strip_prefix(", ")?])
}

/// The notation with each of its ends passed through `change`.
pub(crate) fn map_ends(notation: &str, mut change: impl FnMut(&str) -> String) -> String {
    let Some([lower, upper]) = ends(notation) else { return notation.to_owned() };
    let (open, close) = (&notation[..1], &notation[notation.len() - 1..]);
    format!("{open}{}, {}{close}", change(lower), change(upper))
}

/// As much of a text's start and end as `fits`, around an ellipsis.
pub(crate) fn shortened(text: &str, fits: impl Fn(&str) -> bool) -> String {
    if fits(text) {
        return text.to_owned();
    }
    let chars: Vec<char> = text.chars().collect();
    let keeping = |kept: usize| {
        let (start, end) = (&chars[..kept - kept / 3], &chars[chars.len() - kept / 3..]);
        format!("{}…{}", String::from_iter(start).trim_end(), String::from_iter(end).trim_start())
    };
    let (mut fitting, mut too_many) = (0, chars.len());
    while too_many - fitting > 1 {
        let kept = fitting.midpoint(too_many);
        *if fits(&keeping(kept)) { &mut fitting } else { &mut too_many } = kept;
    }
    keeping(fitting)
}
