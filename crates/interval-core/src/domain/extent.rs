//! Which values of a type belong to its domain.

use super::Domain;

/// Where a value of the type stands in relation to the domain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Standing {
    Inside,
    TooLow,
    TooHigh,
    /// NaN.
    Nowhere,
}

/// How a domain tells its own values from the rest of its type. Users cannot name this.
#[derive(Debug)]
pub struct Extent<T> {
    /// It is never asked about NaN.
    pub(super) standing: fn(&T) -> Standing,
    /// Picks one spelling for a value that has several.
    pub(super) normal: fn(T) -> T,
}

impl<T: Domain> Extent<T> {
    /// The values from `least` to `greatest`.
    pub(super) const LIMITS: Self = Self {
        standing: |value| {
            if T::least().is_some_and(|least| *value < least) {
                Standing::TooLow
            } else if T::greatest().is_some_and(|greatest| *value > greatest) {
                Standing::TooHigh
            } else {
                Standing::Inside
            }
        },
        normal: |value| value,
    };

    /// All that the type can hold, which saves making its limits to compare with.
    pub(super) const WHOLE_TYPE: Self = Self { standing: |_| Standing::Inside, ..Self::LIMITS };
}

#[inline]
pub(crate) fn standing<T: Domain>(value: &T) -> Standing {
    match value.partial_cmp(value) {
        Some(_) => (T::EXTENT.standing)(value),
        None => Standing::Nowhere,
    }
}

/// Whether an interval can hold this: it is not NaN, infinite or beyond a limit.
#[inline]
pub(crate) fn is_value<T: Domain>(value: &T) -> bool {
    standing(value) == Standing::Inside
}

/// The one spelling of a value that intervals store.
#[inline]
pub(crate) fn normal<T: Domain>(value: T) -> T {
    (T::EXTENT.normal)(value)
}
