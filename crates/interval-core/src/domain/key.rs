//! Integers that stand in for values, so that long lists need not be sorted by comparing.

use super::definition::Domain;

/// The domain's key, if it has one that tells all of its values apart.
#[inline]
pub(crate) fn sort_key<T: Domain>() -> Option<impl Fn(&T) -> u128 + Copy> {
    T::SORT_KEY.filter(|key| (key.tells_apart)()).map(|_| key_of::<T>)
}

/// A value's key, once [`sort_key`] has found that there is one. The function is taken from the
/// constant each time, and not from a variable, so that the compiler can inline it.
#[inline]
pub(crate) fn key_of<T: Domain>(value: &T) -> u128 {
    T::SORT_KEY.map_or(0, |key| (key.of)(value))
}

/// The function from a key back to its value, if the domain has one. It is inlined as `key_of` is.
#[inline]
pub(crate) fn value_of_key<T: Domain>() -> Option<impl Fn(u128) -> T + Copy> {
    let value = || T::SORT_KEY.and_then(|key| key.value);
    value().map(|_| move |key| value().map_or_else(|| unreachable!(), |value| value(key)))
}

#[cfg(test)]
mod tests {
    use super::Domain;

    fn key<T: Domain>(value: &T) -> u128 {
        (T::SORT_KEY.unwrap().of)(value)
    }

    fn assert_keys_grow<T: Domain, const N: usize>(values: [T; N]) {
        assert!(values.is_sorted_by(|a, b| a < b && key(a) < key(b)));
    }

    #[test]
    fn the_keys_of_floats_grow_with_them() {
        assert_keys_grow([f64::MIN, -1.0, -5e-324, 0.0, 5e-324, 1.0, f64::MAX]);
        assert_eq!(key(&-0.0), key(&0.0));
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
