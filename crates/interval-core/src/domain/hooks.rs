//! What only the built-in domains can declare.
//!
//! [`Hooks`] cannot be named outside the crate, so it can change without breaking anyone. Its
//! function pointers are constants, which the compiler inlines.

use super::Domain;

/// The private part of a [`Domain`].
#[derive(Debug)]
pub struct Hooks<T> {
    /// An integer that grows with the value, for radix sorting. Equal values must be identical.
    pub(crate) key: Option<fn(&T) -> u128>,
    /// The inverse of `key`, in a discrete domain whose keys count up in ones.
    pub(crate) value_of_key: Option<fn(u128) -> T>,
    /// Tells the domain's values from its infinities.
    pub(crate) place: fn(&T) -> Place,
    /// Picks one spelling for a value that has several.
    pub(crate) normal: fn(T) -> T,
    /// Names the part of a text that the type's `FromStr` would drop without a word.
    pub(crate) dropped_part: fn(&str) -> Option<&'static str>,
}

impl<T> Hooks<T> {
    pub(crate) const NONE: Self = Self {
        key: None,
        value_of_key: None,
        place: |_| Place::Inside,
        normal: |value| value,
        dropped_part: |_| None,
    };

    pub(crate) const fn keyed(key: fn(&T) -> u128) -> Self {
        Self { key: Some(key), ..Self::NONE }
    }

    pub(crate) const fn numbered(key: fn(&T) -> u128, value_of_key: fn(u128) -> T) -> Self {
        Self { value_of_key: Some(value_of_key), ..Self::keyed(key) }
    }
}

/// Where a value of the type stands in relation to the domain.
#[derive(Debug, PartialEq)]
pub(crate) enum Place {
    Inside,
    BelowAll,
    AboveAll,
    /// NaN.
    Nowhere,
}

#[inline]
pub(crate) fn place<T: Domain>(value: &T) -> Place {
    match value.partial_cmp(value) {
        Some(_) => (T::HOOKS.place)(value),
        None => Place::Nowhere,
    }
}

/// Whether an interval can hold this: it is neither NaN nor infinite.
#[inline]
pub(crate) fn is_value<T: Domain>(value: &T) -> bool {
    place(value) == Place::Inside
}

/// The sort key of a value. In a domain without keys, all values tie.
#[inline]
pub(crate) fn key<T: Domain>(value: &T) -> u128 {
    T::HOOKS.key.map_or(0, |key| key(value))
}

/// The value that has this key. Only a numbered domain packs its values, so only one gets here.
#[inline]
pub(crate) fn value_of_key<T: Domain>(key: u128) -> T {
    T::HOOKS.value_of_key.expect("only the values of a numbered domain are packed")(key)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Keys that tie would still sort right, by comparing, so no result can show this.
    fn assert_keys_grow<T: Domain, const N: usize>(values: [T; N]) {
        assert!(values.is_sorted_by(|a, b| a < b && key(a) < key(b)));
    }

    #[test]
    fn the_keys_of_floats_grow_with_them() {
        assert_keys_grow([f64::MIN, -1.0, -5e-324, 0.0, 5e-324, 1.0, f64::MAX]);
    }

    #[test]
    #[cfg(feature = "std")]
    fn the_keys_of_system_times_grow_with_them() {
        let (epoch, step) = (std::time::UNIX_EPOCH, core::time::Duration::from_micros(1));
        assert_keys_grow([epoch - step * 2, epoch - step, epoch, epoch + step]);
        assert_eq!(key(&epoch) - key(&(epoch - step)), step.as_nanos());
    }

    #[test]
    #[cfg(feature = "jiff")]
    fn the_keys_of_civil_times_grow_with_them() {
        use jiff::civil::{DateTime, Time, date, time};

        assert_keys_grow([Time::MIN, time(0, 0, 0, 1), Time::MAX]);
        let eve = date(1999, 12, 31).to_datetime(Time::MAX);
        assert_keys_grow([DateTime::MIN, eve, date(2000, 1, 1).into(), DateTime::MAX]);
    }
}
