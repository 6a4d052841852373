//! An end that is text, and what can be wrong with it.

use std::{borrow::Cow, fmt};

use interval_core::__private::{Excerpt, Misread};
use serde::de::{Error, Expected, Unexpected, Visitor};

use super::scalar::{AnyScalar, Scalar};

pub(super) const DAY_AFTER_LAST: &str = "+010000-01-01";

/// Whether this is the date that follows the last one of `jiff`.
pub(crate) fn is_day_after_last(text: &str) -> bool {
    text == "10000-01-01" || text == DAY_AFTER_LAST
}

pub(super) fn misread<E: Error>(text: &str, cause: &Misread) -> E {
    E::custom(format_args!("cannot read the end {}: {cause}", Excerpt::from(text)))
}

/// What a carrier gives when it is asked for text.
pub(super) enum TextOrNumber<'de> {
    Text(Cow<'de, str>),
    /// Some carriers give what they have, whatever was asked for, and some types take it.
    Number(Scalar),
}

/// Reads text of any length, borrowed if the carrier lends it. The field is for its errors to name.
pub(super) struct AnyText<'a>(pub(super) &'a dyn Expected);

impl<'de> Visitor<'de> for AnyText<'_> {
    type Value = TextOrNumber<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }

    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<TextOrNumber<'de>, E> {
        Ok(TextOrNumber::Text(text.into()))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<TextOrNumber<'de>, E> {
        self.visit_string(text.into())
    }

    fn visit_string<E: Error>(self, text: String) -> Result<TextOrNumber<'de>, E> {
        Ok(TextOrNumber::Text(text.into()))
    }

    fn visit_borrowed_bytes<E: Error>(self, bytes: &'de [u8]) -> Result<TextOrNumber<'de>, E> {
        self.utf8(bytes).map(|text| TextOrNumber::Text(text.into()))
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<TextOrNumber<'de>, E> {
        self.utf8(bytes).and_then(|text| self.visit_str(text))
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<TextOrNumber<'de>, E> {
        AnyScalar(self.0).visit_i64(number).map(TextOrNumber::Number)
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<TextOrNumber<'de>, E> {
        AnyScalar(self.0).visit_u64(number).map(TextOrNumber::Number)
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<TextOrNumber<'de>, E> {
        AnyScalar(self.0).visit_f64(number).map(TextOrNumber::Number)
    }
}

impl AnyText<'_> {
    fn utf8<'b, E: Error>(&self, bytes: &'b [u8]) -> Result<&'b str, E> {
        str::from_utf8(bytes).map_err(|_| E::invalid_value(Unexpected::Bytes(bytes), self.0))
    }
}
