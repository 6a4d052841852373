//! Reading an end with the type's own `Deserialize`, and watching what it is given.
//!
//! Some things can only be seen on the way in. Serde narrows a large number to an infinite `f32`,
//! which would pass for an unbounded end. A wrapped civil type drops the parts of a text that it
//! cannot hold. And the type itself refuses a number in quotes, an empty cell, and an excluded end
//! that is one past its greatest value.

use std::{cell::Cell, fmt, marker::PhantomData};

use serde::{
    Deserialize, Deserializer,
    de::{Error, Unexpected, Visitor, value},
};

use super::{
    Allowed, is_day_after_last,
    noting::{Noted, Noting},
    scalar::{AnyScalar, Scalar},
};
use crate::carrier::Carrier;

/// What the input turned out to be.
#[derive(Clone, Copy)]
pub(super) enum Seen {
    Value,
    /// The type was given nothing, and has failed.
    Blank,
    /// The type was given the value before the one that was written.
    Past,
}

/// What an end may be, and what the watch has learnt of it.
pub(super) struct Notes {
    pub(super) allowed: Allowed,
    pub(super) seen: Cell<Seen>,
    pub(super) noted: Cell<Noted>,
}

impl Notes {
    fn noting<V>(&self, visitor: V) -> Noting<'_, V> {
        Noting(visitor, &self.noted)
    }
}

/// Stands between `inner` and the `Deserialize` of `T`. `inner` is a deserializer, or for a moment
/// the visitor of a newtype.
pub(super) struct Watch<'a, T, I> {
    inner: I,
    notes: &'a Notes,
    end: PhantomData<T>,
}

impl<'a, T, I> Watch<'a, T, I> {
    pub(super) fn new(inner: I, notes: &'a Notes) -> Self {
        Self { inner, notes, end: PhantomData }
    }
}

/// Gives a number to a visitor that has asked for one.
fn visit_number<'de, V: Visitor<'de>, E: Error>(
    scalar: Scalar,
    visitor: V,
    notes: &Notes,
) -> Result<V::Value, E> {
    match scalar {
        Scalar::Text(text) => visit_text(&text, visitor, notes),
        Scalar::Float(number) => visitor.visit_f64(number),
        Scalar::Integer(number) => match (u64::try_from(number), i64::try_from(number)) {
            (Ok(number), _) => visitor.visit_u64(number),
            (_, Ok(number)) => visitor.visit_i64(number),
            _ => Err(E::invalid_value(Unexpected::Other(&format!("integer `{number}`")), &visitor)),
        },
    }
}

fn visit_text<'de, V: Visitor<'de>, E: Error>(
    text: &str,
    visitor: V,
    notes: &Notes,
) -> Result<V::Value, E> {
    visitor.visit_str(text).inspect_err(|_| {
        if notes.allowed.blank && text.trim().is_empty() {
            notes.seen.set(Seen::Blank);
        }
    })
}

/// What `T` makes of a text.
pub(super) fn probe<'de, T: Deserialize<'de>>(text: &'static str) -> Option<T> {
    T::deserialize(Probe(text)).ok()
}

struct Probe(&'static str);

impl<'de> Deserializer<'de> for Probe {
    type Error = value::Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, value::Error> {
        visitor.visit_borrowed_str(self.0)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, value::Error> {
        visitor.visit_newtype_struct(self)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $($argument: $type,)* visitor: V) -> Result<V::Value, D::Error> {
            self.inner.$method($($argument,)* self.notes.noting(visitor))
        }
    )*};
}

macro_rules! integers {
    ($($method:ident $int:ty;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            const PAST: i128 = <$int>::MAX as i128 + 1;

            let visitor = self.notes.noting(visitor);
            let mut scalar = match (self.inner.is_human_readable(), self.notes.allowed.past) {
                (true, _) => Scalar::read(self.inner, &visitor)?.unquoted(),
                (false, true) => self.inner.$method(AnyScalar(&visitor))?,
                (false, false) => return self.inner.$method(visitor),
            };
            let is_past = match scalar {
                Scalar::Integer(number) => number == PAST,
                // `serde_json` hands over an integer beyond `u64` as a float.
                Scalar::Float(number) => PAST > u64::MAX.into() && number == PAST as f64,
                Scalar::Text(_) => false,
            };
            if is_past && self.notes.allowed.past {
                self.notes.seen.set(Seen::Past);
                scalar = Scalar::Integer(PAST - 1);
            }
            visit_number(scalar, visitor, self.notes)
        }
    )*};
}

/// Few carriers give these for any value, so they are asked for by type, except in XML.
macro_rules! wide_integers {
    ($($method:ident $visit:ident;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            let visitor = self.notes.noting(visitor);
            if Carrier::reading(&self.inner) != Carrier::Xml {
                return self.inner.$method(visitor);
            }
            let text = String::deserialize(self.inner)?;
            match text.trim().parse() {
                Ok(number) => visitor.$visit(number),
                Err(_) => visit_text(&text, visitor, self.notes),
            }
        }
    )*};
}

impl<'de, T: Deserialize<'de> + PartialEq, D: Deserializer<'de>> Deserializer<'de>
    for Watch<'_, T, D>
{
    type Error = D::Error;

    fn is_human_readable(&self) -> bool {
        self.inner.is_human_readable()
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let visitor = self.notes.noting(visitor);
        let expected = &"a number in the range of f32";
        let scalar = if self.inner.is_human_readable() {
            Scalar::read(self.inner, expected)?
        } else {
            self.inner.deserialize_f32(AnyScalar(expected))?
        };
        match scalar.unquoted() {
            Scalar::Integer(number) => visitor.visit_f32(number as f32),
            Scalar::Float(number) => {
                // A text format has rounded the number once already. Going by its shortest digits,
                // which are those that were written, keeps a second rounding from reaching the
                // neighbour.
                let digits = format!("{number:e}");
                match digits.parse::<f32>() {
                    Ok(narrow) if narrow.is_finite() == number.is_finite() => {
                        visitor.visit_f32(narrow)
                    }
                    _ => Err(Error::invalid_value(
                        Unexpected::Other(&format!("`{digits}`")),
                        expected,
                    )),
                }
            }
            Scalar::Text(text) => visit_text(&text, visitor, self.notes),
        }
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let visitor = self.notes.noting(visitor);
        if !self.inner.is_human_readable() {
            return self.inner.deserialize_f64(visitor);
        }
        match Scalar::read(self.inner, &visitor)?.unquoted() {
            Scalar::Integer(number) => visitor.visit_f64(number as f64),
            scalar => visit_number(scalar, visitor, self.notes),
        }
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let visitor = self.notes.noting(visitor);
        if !(self.notes.allowed.blank && self.inner.is_human_readable()) {
            return self.inner.deserialize_char(visitor);
        }
        visit_text(&String::deserialize(self.inner)?, visitor, self.notes)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let visitor = self.notes.noting(visitor);
        #[cfg(feature = "jiff")]
        let guard = interval_core::__private::Parts::dropped_by(probe::<T>)
            .map(|dropped| move |text: &str| dropped.refuse_in(text));
        #[cfg(not(feature = "jiff"))]
        let guard = None::<fn(&str) -> Result<(), interval_core::__private::Misread>>;
        // Any other type may borrow its text.
        let needs_text = guard.is_some()
            || self.notes.allowed.past
            || self.notes.allowed.blank && probe::<T>("").is_none();
        if !needs_text {
            return self.inner.deserialize_str(visitor);
        }
        let text = String::deserialize(self.inner)?;
        if self.notes.allowed.past && is_day_after_last(&text) {
            self.notes.seen.set(Seen::Past);
            return visitor.visit_str("9999-12-31");
        }
        guard
            .map_or(Ok(()), |guard| guard(&text))
            .map_err(|cause| super::misread(&text, &cause))?;
        visit_text(&text, visitor, self.notes)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.inner.deserialize_newtype_struct(name, Watch::<T, V>::new(visitor, self.notes))
    }

    integers! {
        deserialize_i8 i8; deserialize_i16 i16; deserialize_i32 i32; deserialize_i64 i64;
        deserialize_u8 u8; deserialize_u16 u16; deserialize_u32 u32; deserialize_u64 u64;
    }

    wide_integers! {
        deserialize_i128 visit_i128; deserialize_u128 visit_u128;
    }

    forward! {
        deserialize_any() deserialize_bool()
        deserialize_string() deserialize_bytes() deserialize_byte_buf()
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
impl<'de, T: Deserialize<'de> + PartialEq, V: Visitor<'de>> Visitor<'de> for Watch<'_, T, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.expecting(f)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<V::Value, D::Error> {
        self.inner.visit_newtype_struct(Watch::<T, D>::new(inner, self.notes))
    }

    fn visit_seq<A: serde::de::SeqAccess<'de>>(self, fields: A) -> Result<V::Value, A::Error> {
        self.inner.visit_seq(fields)
    }
}
