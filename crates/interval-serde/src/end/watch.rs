//! Reading an end with the type's own `Deserialize`, and watching what it is given.
//!
//! Some things can only be seen on the way in. Serde narrows a large number to an infinite `f32`,
//! which would pass for an unbounded end. A wrapped civil type drops the parts of a text that it
//! cannot hold. And the type itself refuses a number in quotes, an empty cell, and an excluded end
//! that is one past its greatest value.
//!
//! The type may be a user's, so it is given only what the data holds, and is never tried on more.

use std::{borrow::Cow, fmt};

use serde::{
    Deserialize, Deserializer,
    de::{Error, SeqAccess, Unexpected, Visitor},
};

use super::{
    notes::{Allowed, Given, Notes, Seen},
    scalar::{AnyScalar, Scalar},
    text::{AnyText, TextOrNumber, is_day_after_last},
};
use crate::carrier::Carrier;

/// Stands between `inner` and the `Deserialize` of an end. `inner` is a deserializer, or for a
/// moment the visitor of a newtype.
pub(super) struct Watch<'a, I> {
    pub(super) inner: I,
    pub(super) allowed: Allowed,
    pub(super) notes: &'a Notes,
}

/// Gives a number to a visitor that has asked for one.
fn give_number<'de, V: Visitor<'de>, E: Error>(
    scalar: Scalar,
    visitor: V,
    notes: &Notes,
) -> Result<V::Value, E> {
    match scalar {
        Scalar::Text(text) => give_text(text.into(), visitor, notes),
        Scalar::Float(number) => {
            notes.given.set(Given::Double(number));
            visitor.visit_f64(number)
        }
        Scalar::Integer(number) => {
            notes.given.set(Given::Signed(number));
            match (u64::try_from(number), i64::try_from(number)) {
                (Ok(number), _) => visitor.visit_u64(number),
                (_, Ok(number)) => visitor.visit_i64(number),
                _ => Err(E::invalid_value(
                    Unexpected::Other(&format!("integer `{number}`")),
                    &visitor,
                )),
            }
        }
    }
}

fn give_text<'de, V: Visitor<'de>, E: Error>(
    text: Cow<'de, str>,
    visitor: V,
    notes: &Notes,
) -> Result<V::Value, E> {
    notes.given.set(Given::Text((&*text).into()));
    if text.trim().is_empty() {
        notes.seen.set(if text.is_empty() { Seen::Empty } else { Seen::Space });
    }
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
        Cow::Owned(text) => visitor.visit_string(text),
    }
}

/// Gives a visitor that has asked for text what the carrier has answered.
fn give_answer<'de, V: Visitor<'de>, E: Error>(
    answer: TextOrNumber<'de>,
    visitor: V,
    allowed: Allowed,
    notes: &Notes,
) -> Result<V::Value, E> {
    match answer {
        TextOrNumber::Number(number) => give_number(number, visitor, notes),
        TextOrNumber::Text(text) if allowed.past && is_day_after_last(&text) => {
            notes.seen.set(Seen::Past);
            give_text("9999-12-31".into(), visitor, notes)
        }
        TextOrNumber::Text(text) => {
            #[cfg(feature = "jiff")]
            if let Some(dropped) = interval_core::__private::Parts::dropped_by::<V::Value>() {
                dropped.refuse_in(&text).map_err(|cause| super::text::misread(&text, &cause))?;
            }
            give_text(text, visitor, notes)
        }
    }
}

macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $($argument: $type,)* visitor: V) -> Result<V::Value, D::Error> {
            self.inner.$method($($argument,)* visitor)
        }
    )*};
}

/// An integer of up to 64 bits may be in quotes, or be one past the type's greatest.
macro_rules! integers {
    ($($method:ident $visit:ident $int:ty;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            const PAST: i128 = <$int>::MAX as i128 + 1;

            let mut scalar = match (self.inner.is_human_readable(), self.allowed.past) {
                (true, _) => Scalar::read(self.inner, &visitor)?.unquoted(),
                (false, true) => self.inner.$method(AnyScalar(&visitor))?,
                (false, false) => {
                    let number = <$int>::deserialize(self.inner)?;
                    self.notes.given.set(Given::Signed(number.into()));
                    return visitor.$visit(number);
                }
            };
            let is_past = match scalar {
                Scalar::Integer(number) => number == PAST,
                // `serde_json` hands over an integer beyond `u64` as a float.
                Scalar::Float(number) => PAST > u64::MAX.into() && number == PAST as f64,
                Scalar::Text(_) => false,
            };
            if is_past && self.allowed.past {
                self.notes.seen.set(Seen::Past);
                scalar = Scalar::Integer(PAST - 1);
            }
            give_number(scalar, visitor, self.notes)
        }
    )*};
}

/// Few carriers give an integer of 128 bits to `deserialize_any`, so these are asked for by their
/// type. XML gives them as text.
macro_rules! wide_integers {
    ($($method:ident $visit:ident $given:ident;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            let number = if Carrier::reading(&self.inner) == Carrier::Xml {
                let text = String::deserialize(self.inner)?;
                let Ok(number) = text.trim().parse() else {
                    return give_text(text.into(), visitor, self.notes);
                };
                number
            } else {
                Deserialize::deserialize(self.inner)?
            };
            self.notes.given.set(Given::$given(number));
            visitor.$visit(number)
        }
    )*};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Watch<'_, D> {
    type Error = D::Error;

    fn is_human_readable(&self) -> bool {
        self.inner.is_human_readable()
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let expected = &"a number in the range of f32";
        let scalar = if self.inner.is_human_readable() {
            Scalar::read(self.inner, expected)?
        } else {
            self.inner.deserialize_f32(AnyScalar(expected))?
        };
        let number = match scalar.unquoted() {
            Scalar::Text(text) => return give_text(text.into(), visitor, self.notes),
            Scalar::Integer(number) => number as f32,
            Scalar::Float(wide) => {
                // A text format has rounded the number once already. Going by its shortest digits,
                // which are those that were written, keeps a second rounding from reaching the
                // neighbour.
                let digits = format!("{wide:e}");
                let narrow = digits.parse::<f32>().ok();
                narrow.filter(|narrow| narrow.is_finite() == wide.is_finite()).ok_or_else(|| {
                    Error::invalid_value(Unexpected::Other(&format!("`{digits}`")), expected)
                })?
            }
        };
        self.notes.given.set(Given::Single(number));
        visitor.visit_f32(number)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let scalar = if self.inner.is_human_readable() {
            Scalar::read(self.inner, &visitor)?.unquoted()
        } else {
            self.inner.deserialize_f64(AnyScalar(&visitor))?
        };
        match scalar {
            Scalar::Integer(number) => {
                give_number(Scalar::Float(number as f64), visitor, self.notes)
            }
            scalar => give_number(scalar, visitor, self.notes),
        }
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        if self.allowed.blank && self.inner.is_human_readable() {
            return give_text(String::deserialize(self.inner)?.into(), visitor, self.notes);
        }
        let letter = char::deserialize(self.inner)?;
        self.notes.given.set(Given::Text((&*letter.to_string()).into()));
        visitor.visit_char(letter)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let answer = self.inner.deserialize_str(AnyText(&visitor))?;
        give_answer(answer, visitor, self.allowed, self.notes)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let answer = self.inner.deserialize_string(AnyText(&visitor))?;
        give_answer(answer, visitor, self.allowed, self.notes)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        let Self { inner, allowed, notes } = self;
        inner.deserialize_newtype_struct(name, Watch { inner: visitor, allowed, notes })
    }

    integers! {
        deserialize_i8 visit_i8 i8;
        deserialize_i16 visit_i16 i16;
        deserialize_i32 visit_i32 i32;
        deserialize_i64 visit_i64 i64;
        deserialize_u8 visit_u8 u8;
        deserialize_u16 visit_u16 u16;
        deserialize_u32 visit_u32 u32;
        deserialize_u64 visit_u64 u64;
    }

    wide_integers! {
        deserialize_i128 visit_i128 Signed;
        deserialize_u128 visit_u128 Unsigned;
    }

    forward! {
        deserialize_any() deserialize_bool() deserialize_bytes() deserialize_byte_buf()
        deserialize_option() deserialize_unit() deserialize_seq() deserialize_map()
        deserialize_identifier() deserialize_ignored_any()
        deserialize_unit_struct(name: &'static str)
        deserialize_tuple(len: usize)
        deserialize_tuple_struct(name: &'static str, len: usize)
        deserialize_struct(name: &'static str, fields: &'static [&'static str])
        deserialize_enum(name: &'static str, variants: &'static [&'static str])
    }
}

/// Goes on watching inside a newtype.
impl<'de, V: Visitor<'de>> Visitor<'de> for Watch<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.expecting(f)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<V::Value, D::Error> {
        let Self { inner: visitor, allowed, notes } = self;
        visitor.visit_newtype_struct(Watch { inner, allowed, notes })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, fields: A) -> Result<V::Value, A::Error> {
        self.inner.visit_seq(fields)
    }
}
