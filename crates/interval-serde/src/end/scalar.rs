//! A number as a carrier of text holds it, which may be in quotes.

use std::fmt;

use serde::{
    Deserializer,
    de::{Error, Expected, MapAccess, Unexpected, Visitor},
};

use crate::carrier::Carrier;

pub(super) enum Scalar {
    Integer(i128),
    Float(f64),
    Text(String),
}

impl Scalar {
    /// Reads any number or text. An error for anything else says what is `expected`.
    pub(super) fn read<'de, D: Deserializer<'de>>(
        from: D,
        expected: &dyn Expected,
    ) -> Result<Self, D::Error> {
        // In XML a number looks like any other element, so it has to be asked for as text.
        match Carrier::reading(&from) {
            Carrier::Xml => from.deserialize_string(AnyScalar(expected)),
            _ => from.deserialize_any(AnyScalar(expected)),
        }
    }

    /// A float gives its shortest digits, which are those that were written if they were few.
    pub(super) fn into_text(self) -> String {
        match self {
            Self::Integer(number) => number.to_string(),
            Self::Float(number) => number.to_string(),
            Self::Text(text) => text,
        }
    }

    /// Reads text as a number if it is one. `1e999` stays text, since it would round to an infinity.
    pub(super) fn unquoted(self) -> Self {
        let Self::Text(text) = &self else { return self };
        let text = text.trim();
        let is_exact = |number: &f64| number.is_finite() || text.ends_with(char::is_alphabetic);
        let float = || text.parse().ok().filter(is_exact).map(Self::Float);
        text.parse().ok().map(Self::Integer).or_else(float).unwrap_or(self)
    }
}

pub(super) struct AnyScalar<'a>(pub(super) &'a dyn Expected);

impl<'de> Visitor<'de> for AnyScalar<'_> {
    type Value = Scalar;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Scalar, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Scalar, E> {
        self.visit_i128(number.into())
    }

    fn visit_i128<E: Error>(self, number: i128) -> Result<Scalar, E> {
        Ok(Scalar::Integer(number))
    }

    fn visit_u128<E: Error>(self, number: u128) -> Result<Scalar, E> {
        Ok(number.try_into().map_or(Scalar::Float(number as f64), Scalar::Integer))
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Scalar, E> {
        Ok(Scalar::Float(number))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Scalar, E> {
        // Even with all its digits, a float is shorter than this. The limit saves copying a huge text.
        if text.len() > 2000 {
            return Err(E::invalid_type(Unexpected::Other("a long string"), &self));
        }
        Ok(Scalar::Text(text.into()))
    }

    /// With its feature `arbitrary_precision`, `serde_json` hands over a number as a map of one key.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Scalar, A::Error> {
        match map.next_key::<String>()?.as_deref() {
            Some("$serde_json::private::Number") => map.next_value().map(Scalar::Text),
            _ => Err(Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
