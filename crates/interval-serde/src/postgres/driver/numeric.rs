//! The binary form of `numeric`, to and from its text.
//!
//! It is 16-bit words: the number of digits, the power of the first, a sign, the decimal places to
//! show, and then the digits, in base 10,000.

// The word for the sign also marks the values that have no digits.
const POSITIVE: u16 = 0;
const NEGATIVE: u16 = 0x4000;
const NAN: u16 = 0xC000;
const INFINITY: u16 = 0xD000;
const MINUS_INFINITY: u16 = 0xF000;

/// `text` is a finite float or a decimal, without an exponent.
pub(super) fn from_text(text: &str) -> Vec<u8> {
    let unsigned = text.trim_start_matches('-');
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let [before, after] = [whole, fraction].map(|part| part.len().next_multiple_of(4));
    let padded = format!("{whole:0>before$}{fraction:0<after$}");
    let digits = padded
        .as_bytes()
        .chunks(4)
        .map(|four| four.iter().fold(0, |sum, digit| sum * 10 + u16::from(digit - b'0')));
    let sign = if text.starts_with('-') { NEGATIVE } else { POSITIVE };
    let head = [digits.len() as u16, (before / 4 - 1) as u16, sign, fraction.len() as u16];
    head.into_iter().chain(digits).flat_map(u16::to_be_bytes).collect()
}

/// The text of a number, or `None` if the bytes are malformed. A huge power is written as an
/// exponent, so that a few bytes cannot ask for a long run of zeros.
pub(super) fn to_text(bytes: &[u8]) -> Option<String> {
    let (words, []) = bytes.as_chunks() else { return None };
    let (head, digits) = words.split_first_chunk::<4>()?;
    let [count, power, sign, places] = head.map(u16::from_be_bytes);
    if usize::from(count) != digits.len() {
        return None;
    }
    let sign = match sign {
        POSITIVE => "",
        NEGATIVE => "-",
        NAN => return Some("NaN".into()),
        INFINITY => return Some("Infinity".into()),
        MINUS_INFINITY => return Some("-Infinity".into()),
        _ => return None,
    };
    let digit = |word: &[u8; 2]| Some(u16::from_be_bytes(*word)).filter(|&digit| digit < 10_000);
    let digits: String =
        digits.iter().map(|word| Some(format!("{:04}", digit(word)?))).collect::<Option<_>>()?;

    // How many of the decimal digits stand before the point.
    let point = 4 * (isize::from(power.cast_signed()) + 1);
    if point.abs() > 100 {
        return Some(format!("{sign}0.{digits}0e{point}"));
    }
    let (leading, point) = ("0".repeat(point.min(0).unsigned_abs()), point.max(0).unsigned_abs());
    let padded = format!("{leading}{digits:0<point$}");
    let (whole, fraction) = padded.split_at(point);
    let (fraction, places) = (fraction.trim_end_matches('0'), usize::from(places.min(100)));
    let dot = if fraction.is_empty() && places == 0 { "" } else { "." };
    Some(format!("{sign}{:0>1}{dot}{fraction:0<places$}", whole.trim_start_matches('0')))
}
