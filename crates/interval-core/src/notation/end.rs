//! Reading the value of one end.

use alloc::string::String;
use core::{fmt::Display, ops::Bound, str::FromStr};

use super::{
    error::{Cause, Excerpt, abridged},
    scan::{self, Typed},
};
use crate::{
    cut::Side,
    domain::{self, Domain, Standing, Written},
};

/// Reads the end on one `side` of an interval.
pub(super) fn bound<T: Domain + FromStr<Err: Display>>(
    Typed { text, closed }: Typed<'_>,
    side: Side,
) -> Result<Bound<Written<T>>, Cause> {
    match (scan::infinity_is_negative(text), side) {
        (Some(false), Side::Below) => Err(Cause::InfiniteLower(text.into())),
        (Some(true), Side::Above) => Err(Cause::InfiniteUpper(text.into())),
        (Some(_), _) => Ok(Bound::Unbounded),
        (None, _) if text.is_empty() => Ok(Bound::Unbounded),
        (None, _) => value(text).map(if closed { Bound::Included } else { Bound::Excluded }),
    }
}

fn value<T: Domain + FromStr<Err: Display>>(text: &str) -> Result<Written<T>, Cause> {
    if text.contains('"') {
        return literal(&unquoted(text)?, text);
    }
    // The text as it stands goes first, so that a string keeps its minus signs and commas.
    literal(text, text).or_else(|cause| match cause {
        Cause::Value(..) if scan::has_thousands(text) => Err(Cause::AmbiguousComma(text.into())),
        Cause::Value(..) if text.contains(['−', ',']) => {
            literal(&text.replace('−', "-").replace(',', "."), text)
        }
        cause => Err(cause),
    })
}

/// Parses exactly `text`, and quotes `typed` if that fails.
fn literal<T: Domain + FromStr<Err: Display>>(
    text: &str,
    typed: &str,
) -> Result<Written<T>, Cause> {
    let found = || Excerpt::from(typed);
    let misread = |cause| Cause::Value(found(), abridged(cause, 160));
    if let Some(spelling) = T::SPELLING {
        return spelling.read_with(text, |text| text.parse().ok()).map_err(misread);
    }
    let value = text.parse().map_err(|error| Cause::Value(found(), abridged(error, 160)))?;
    #[cfg(feature = "jiff")]
    if let Some(dropped) = domain::Parts::dropped_by::<T>() {
        dropped.refuse_in(text).map_err(misread)?;
    }
    match domain::standing(&value) {
        Standing::Nowhere => Err(Cause::NaN(found())),
        // With no limit to stop at, this is a number that has overflowed to an infinity.
        Standing::TooLow if T::least().is_none() => Err(Cause::OutOfRange(found())),
        Standing::TooHigh if T::greatest().is_none() => Err(Cause::OutOfRange(found())),
        _ => Ok(Written::Value(value)),
    }
}

fn unquoted(text: &str) -> Result<String, Cause> {
    if !text.starts_with('"') || scan::quoted_len(text.as_bytes()) != Some(text.len()) {
        return Err(Cause::StrayQuote(text.into()));
    }
    let mut rest = &text[1..text.len() - 1];
    let mut value = String::new();
    while let Some((plain, escape)) = rest.split_once('\\') {
        let (c, after) =
            escaped(escape).ok_or_else(|| Cause::Escape(rest[plain.len()..].into()))?;
        value.push_str(plain);
        value.push(c);
        rest = after;
    }
    Ok(value + rest)
}

/// Reads what follows a backslash, and returns the rest too.
fn escaped(text: &str) -> Option<(char, &str)> {
    if let Some(rest) = text.strip_prefix(['"', '\\']) {
        return Some((text.chars().next()?, rest));
    }
    let (digits, rest) = text.strip_prefix("u{")?.split_once('}')?;
    let code = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
    Some((char::from_u32(code)?, rest))
}
