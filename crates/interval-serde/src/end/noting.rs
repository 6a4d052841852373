//! Noting what an end was in the data, so that a message can show it.
//!
//! The type of an end need not have `Debug` or `Serialize`, so it cannot be asked afterwards.

use std::{cell::Cell, fmt};

use interval_core::__private::Excerpt;
use serde::{
    Deserializer,
    de::{EnumAccess, Error, MapAccess, SeqAccess, Visitor},
};

/// An end as the carrier gave it.
#[derive(Default)]
pub(crate) enum Noted {
    /// It was made of several values, or is unbounded.
    #[default]
    Nothing,
    Signed(i128),
    Unsigned(u128),
    Single(f32),
    Double(f64),
    Text(Excerpt),
}

impl Noted {
    pub(crate) fn quoted(&self) -> Option<String> {
        Some(match self {
            Self::Nothing => return None,
            Self::Signed(number) => format!("`{number}`"),
            Self::Unsigned(number) => format!("`{number}`"),
            Self::Single(number) => format!("`{number:?}`"),
            Self::Double(number) => format!("`{number:?}`"),
            Self::Text(text) => text.to_string(),
        })
    }
}

/// Passes everything on to a visitor, and notes a number or a text as it goes by.
pub(super) struct Noting<'a, V>(pub(super) V, pub(super) &'a Cell<Noted>);

macro_rules! note {
    ($($method:ident($value:ident: $type:ty) => $noted:expr;)*) => {$(
        fn $method<E: Error>(self, $value: $type) -> Result<V::Value, E> {
            self.1.set($noted);
            self.0.$method($value)
        }
    )*};
}

macro_rules! pass_on {
    ($($method:ident: $access:ident;)*) => {$(
        fn $method<A: $access<'de>>(self, access: A) -> Result<V::Value, A::Error> {
            self.0.$method(access)
        }
    )*};
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Noting<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    note! {
        visit_i8(number: i8) => Noted::Signed(number.into());
        visit_i16(number: i16) => Noted::Signed(number.into());
        visit_i32(number: i32) => Noted::Signed(number.into());
        visit_i64(number: i64) => Noted::Signed(number.into());
        visit_i128(number: i128) => Noted::Signed(number);
        visit_u8(number: u8) => Noted::Unsigned(number.into());
        visit_u16(number: u16) => Noted::Unsigned(number.into());
        visit_u32(number: u32) => Noted::Unsigned(number.into());
        visit_u64(number: u64) => Noted::Unsigned(number.into());
        visit_u128(number: u128) => Noted::Unsigned(number);
        visit_f32(number: f32) => Noted::Single(number);
        visit_f64(number: f64) => Noted::Double(number);
        visit_char(letter: char) => Noted::Text((&*letter.to_string()).into());
        visit_str(text: &str) => Noted::Text(text.into());
        visit_borrowed_str(text: &'de str) => Noted::Text(text.into());
        visit_string(text: String) => Noted::Text(text.as_str().into());
        visit_bool(truth: bool) => Noted::Nothing;
        visit_bytes(bytes: &[u8]) => Noted::Nothing;
        visit_borrowed_bytes(bytes: &'de [u8]) => Noted::Nothing;
        visit_byte_buf(bytes: Vec<u8>) => Noted::Nothing;
    }

    pass_on! {
        visit_some: Deserializer;
        visit_newtype_struct: Deserializer;
        visit_seq: SeqAccess;
        visit_map: MapAccess;
        visit_enum: EnumAccess;
    }

    fn visit_none<E: Error>(self) -> Result<V::Value, E> {
        self.0.visit_none()
    }

    fn visit_unit<E: Error>(self) -> Result<V::Value, E> {
        self.0.visit_unit()
    }
}
