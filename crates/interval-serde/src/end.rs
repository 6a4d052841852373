//! Reading one end with the type's own `Deserialize`, and watching what it is given.
//!
//! Three things can only be seen on the way in. Serde narrows a large number to an infinite `f32`,
//! which would pass for an unbounded end. `jiff` drops the parts of a text that a civil type cannot
//! hold. And an excluded upper end may be one past the type's greatest value, which the type itself
//! refuses.

use std::{cell::Cell, fmt};

use interval_core::Domain;
use serde::{
    Deserialize, Deserializer,
    de::{Error, Expected, Unexpected, Visitor},
};

use crate::error::Excerpt;

/// An end. If `MAY_PASS`, it can be one past the greatest value of a discrete type.
pub(crate) struct End<T, const MAY_PASS: bool = false> {
    pub(crate) value: T,
    /// `value` is the greatest, and the end was written as the one after it.
    pub(crate) passed: bool,
}

impl<'de, T: Domain + Deserialize<'de>, const MAY_PASS: bool> Deserialize<'de>
    for End<T, MAY_PASS>
{
    fn deserialize<D: Deserializer<'de>>(inner: D) -> Result<Self, D::Error> {
        let passed = Cell::new(false);
        let watch = Watch { inner, passed: (MAY_PASS && T::STEPS.is_some()).then_some(&passed) };
        let value = T::deserialize(watch)?;
        if passed.get() && T::greatest().as_ref() != Some(&value) {
            return Err(Error::custom("the upper end is out of range for the type"));
        }
        Ok(Self { value, passed: passed.get() })
    }
}

struct Watch<'a, D> {
    inner: D,
    /// Where to note that the input was stepped back by one, if that is allowed.
    passed: Option<&'a Cell<bool>>,
}

macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $($argument: $type,)* visitor: V) -> Result<V::Value, D::Error> {
            self.inner.$method($($argument,)* visitor)
        }
    )*};
}

macro_rules! integers {
    ($($method:ident $visit:ident $int:ty;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            let Some(passed) = self.passed else { return self.inner.$method(visitor) };
            // A text format can hold a number beyond 64 bits, but not when asked for one within.
            let number = if <$int>::BITS == 64 && self.inner.is_human_readable() {
                self.inner.deserialize_any(Integer(&visitor))?
            } else {
                self.inner.$method(Integer(&visitor))?
            };
            passed.set(number == i128::from(<$int>::MAX) + 1);
            match <$int>::try_from(number - i128::from(passed.get())) {
                Ok(number) => visitor.$visit(number),
                Err(_) => {
                    let found = format!("integer `{number}`");
                    Err(Error::invalid_value(Unexpected::Other(&found), &visitor))
                }
            }
        }
    )*};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Watch<'_, D> {
    type Error = D::Error;

    fn is_human_readable(&self) -> bool {
        self.inner.is_human_readable()
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        visitor.visit_f32(self.inner.deserialize_f32(Narrow)?)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        #[cfg(feature = "jiff")]
        let checker = crate::civil::checker::<V::Value>();
        #[cfg(not(feature = "jiff"))]
        let checker = None::<fn(&str) -> Option<crate::Error>>;
        if checker.is_none() && self.passed.is_none() {
            return self.inner.deserialize_str(visitor);
        }
        let text = String::deserialize(self.inner)?;
        if let Some(passed) =
            self.passed.filter(|_| text == "10000-01-01" || text == "+010000-01-01")
        {
            passed.set(true);
            return visitor.visit_str("9999-12-31");
        }
        match checker.and_then(|check| check(&text)) {
            Some(cause) => Err(Error::custom(format_args!(
                "cannot read the end {}: {cause}",
                Excerpt::from(&*text)
            ))),
            None => visitor.visit_str(&text),
        }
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

    forward! {
        deserialize_any() deserialize_bool() deserialize_i128() deserialize_u128() deserialize_f64()
        deserialize_char() deserialize_string() deserialize_bytes() deserialize_byte_buf()
        deserialize_option() deserialize_unit() deserialize_seq() deserialize_map()
        deserialize_identifier() deserialize_ignored_any()
        deserialize_unit_struct(name: &'static str)
        deserialize_newtype_struct(name: &'static str)
        deserialize_tuple(len: usize)
        deserialize_tuple_struct(name: &'static str, len: usize)
        deserialize_struct(name: &'static str, fields: &'static [&'static str])
        deserialize_enum(name: &'static str, variants: &'static [&'static str])
    }
}

/// Takes any integer near 64 bits, in the name of another visitor.
struct Integer<'a>(&'a dyn Expected);

impl Visitor<'_> for Integer<'_> {
    type Value = i128;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<i128, E> {
        Ok(number.into())
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<i128, E> {
        Ok(number.into())
    }

    fn visit_u128<E: Error>(self, number: u128) -> Result<i128, E> {
        number.try_into().map_err(|_| E::invalid_value(Unexpected::Other("a huge integer"), &self))
    }

    /// `serde_json` hands over an integer beyond `u64` as a float.
    fn visit_f64<E: Error>(self, number: f64) -> Result<i128, E> {
        const PAST_U64: i128 = 1 << 64;
        if number == PAST_U64 as f64 {
            Ok(PAST_U64)
        } else {
            Err(E::invalid_type(Unexpected::Float(number), &self))
        }
    }
}

/// Takes any number that has a nearest `f32`.
struct Narrow;

impl Visitor<'_> for Narrow {
    type Value = f32;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number in the range of f32")
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<f32, E> {
        Ok(number as f32)
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<f32, E> {
        Ok(number as f32)
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<f32, E> {
        // A text format has rounded the number once already. Going by its shortest digits, which
        // are those that were written, keeps a second rounding from reaching the neighbour.
        let digits = format!("{number:e}");
        let narrow = digits.parse().ok().filter(|it: &f32| it.is_finite() == number.is_finite());
        narrow.ok_or_else(|| E::invalid_value(Unexpected::Other(&format!("`{digits}`")), &self))
    }
}
