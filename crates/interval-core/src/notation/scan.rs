//! Finding the ends of an interval in text, without reading their values.

use super::error::{Cause, Fault};

/// One end as it was typed, without the space around it.
#[derive(Clone, Copy)]
pub(super) struct Typed<'a> {
    pub(super) text: &'a str,
    pub(super) closed: bool,
}

/// The two ends of an interval, or `None` for the empty one.
pub(super) type Shape<'a> = Option<[Typed<'a>; 2]>;

/// Scans the interval at the start of `text`, and returns what follows it too.
///
/// An interval without brackets runs up to the first of the bytes `stops`.
pub(super) fn interval<'a>(text: &'a str, stops: &[u8]) -> Result<(Shape<'a>, &'a str), Fault<'a>> {
    let text = text.trim_start();
    if text.starts_with(['[', '(', ']']) {
        return bracketed(text).map(|(ends, rest)| (Some(ends), rest));
    }
    let (bare, rest) = text.split_at(find(text, |rest| stops.contains(&rest[0]))?);
    match bare.trim_end() {
        "" => Err(Fault(bare, Cause::Nothing)),
        bare if is_empty_sign(bare) => Ok((None, rest)),
        bare => Ok((Some(dotted(bare)?), rest)),
    }
}

pub(super) fn is_empty_sign(text: &str) -> bool {
    text == "∅" || text.eq_ignore_ascii_case("empty")
}

/// `[1, 5)`, `]1; 5[` or `[5]`.
fn bracketed(text: &str) -> Result<([Typed<'_>; 2], &str), Fault<'_>> {
    let (opening, body) = text.split_at(1);
    let (inside, rest) = body.split_at(find(body, |rest| b"[](){}".contains(&rest[0]))?);
    let Some(after) = rest.strip_prefix([']', ')', '[']) else {
        return Err(Fault(rest, Cause::Unclosed(rest.into())));
    };
    let whole = &text[..text.len() - after.len()];
    let closed = [opening == "[", rest.starts_with(']')];

    let separator = if split(inside, ";")?.is_some() { ";" } else { "," };
    let [lower, upper] = match split(inside, separator)? {
        Some([_, upper]) if split(upper, separator)?.is_some() => {
            let grouped = separator == "," && has_thousands(inside);
            let cause = if grouped { Cause::Thousands } else { Cause::TooManyEnds };
            return Err(Fault(whole, cause(whole.into())));
        }
        Some(ends) => ends,
        None if closed == [true, true] && !inside.trim().is_empty() => [inside, inside],
        None => return Err(Fault(whole, Cause::NotAPoint(whole.into()))),
    };
    Ok(([typed(lower, closed[0]), typed(upper, closed[1])], after))
}

/// `1..5`, `1..=5` and Rust's other ranges.
fn dotted(text: &str) -> Result<[Typed<'_>; 2], Fault<'_>> {
    let [lower, rest] = split(text, "..")?.ok_or_else(|| Fault(text, Cause::Bare(text.into())))?;
    let (upper, closed) = rest.strip_prefix('=').map_or((rest, false), |upper| (upper, true));
    let stray = &text[find(text, |rest| b",;[](){}".contains(&rest[0]))?..];
    if rest.starts_with('.') {
        Err(Fault(&text[lower.len()..], Cause::ThreeDots))
    } else if closed && upper.is_empty() {
        Err(Fault(upper, Cause::NoInclusiveEnd))
    } else if has_thousands(stray) {
        Err(Fault(text, Cause::Thousands(text.into())))
    } else if split(upper, "..")?.is_some() {
        Err(Fault(text, Cause::TooManyEnds(text.into())))
    } else if !stray.is_empty() {
        Err(Fault(stray, Cause::StrayMark(stray[..1].into())))
    } else {
        Ok([typed(lower, true), typed(upper, closed)])
    }
}

fn typed(text: &str, closed: bool) -> Typed<'_> {
    Typed { text: text.trim(), closed }
}

/// Whether a comma is followed by exactly three digits.
pub(super) fn has_thousands(text: &str) -> bool {
    text.split(',').skip(1).any(|after| after.bytes().take_while(u8::is_ascii_digit).count() == 3)
}

fn split<'a>(text: &'a str, separator: &str) -> Result<Option<[&'a str; 2]>, Fault<'a>> {
    let (before, rest) = text.split_at(find(text, |rest| rest.starts_with(separator.as_bytes()))?);
    Ok(rest.strip_prefix(separator).map(|after| [before, after]))
}

/// The first offset outside quotes and annotations where `matches` holds, or else the length.
fn find(text: &str, matches: impl Fn(&[u8]) -> bool) -> Result<usize, Fault<'_>> {
    let bytes = text.as_bytes();
    let mut offset = 0;
    while let rest @ [first, ..] = &bytes[offset..] {
        offset += match (first, annotation_len(text, offset)) {
            (b'"', _) => {
                quoted_len(rest).ok_or_else(|| Fault(&text[offset..], Cause::UnclosedQuote))?
            }
            (_, Some(len)) => len,
            _ if matches(rest) => break,
            _ => 1,
        };
    }
    Ok(offset)
}

/// The length of the quoted text that `bytes` start with, quotes included.
pub(super) fn quoted_len(bytes: &[u8]) -> Option<usize> {
    let mut escaped = false;
    let inside = bytes[1..].iter().position(|&byte| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    })?;
    Some(inside + 2)
}

/// The length of the annotation at `offset`, if one follows a time there. People paste zones such
/// as `[Europe/Paris]` unquoted.
#[inline]
#[must_use]
pub fn annotation_len(text: &str, offset: usize) -> Option<usize> {
    let (before, rest) = text.as_bytes().split_at(offset);
    let name = rest.strip_prefix(b"[")?;
    before.last().filter(|byte| byte.is_ascii_digit() || b"Zz]".contains(byte))?;
    let len = name.iter().position(|b| !b.is_ascii_alphanumeric() && !b"/_+-:=!".contains(b))?;
    (len > 0 && name[len] == b']').then_some(len + 2)
}

/// The minus signs that people type and paste.
const MINUS: [char; 2] = ['-', '−'];

/// Whether `text` spells an infinity, and if so whether a negative one.
#[inline]
#[must_use]
pub fn infinity_is_negative(text: &str) -> Option<bool> {
    let word = text.strip_prefix(MINUS).or(text.strip_prefix('+')).unwrap_or(text);
    let spelt = ["∞", "inf", "infinity"].iter().any(|name| word.eq_ignore_ascii_case(name));
    spelt.then(|| text.starts_with(MINUS))
}
