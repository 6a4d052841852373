//! The way in for a type from another crate.

use core::{fmt, str::FromStr};

use super::definition::Domain;

/// Makes an ordered type from another crate a continuous [`Domain`].
///
/// It prints, parses and serializes as the value inside. It has no length and no neighbours: for
/// those, define a type of your own around the value. The dates and times of `chrono` and `time`
/// need no wrapper, only the feature `chrono-0_4` or `time-0_3`.
///
/// # Example
///
/// ```
/// use interval_core::{Continuous, Interval};
/// use std::path::Path;
///
/// let path = |text| Continuous(Path::new(text));
/// let shard = Interval::closed_open(path("/data/a"), path("/data/n"));
/// assert!(shard.contains(&path("/data/logs")));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Continuous<T>(pub T);

impl<T: Clone + PartialOrd> Domain for Continuous<T> {}

impl<T> From<T> for Continuous<T> {
    fn from(value: T) -> Self {
        Self(value)
    }
}

impl<T: fmt::Debug> fmt::Debug for Continuous<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: fmt::Display> fmt::Display for Continuous<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: FromStr> FromStr for Continuous<T> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, T::Err> {
        text.parse().map(Self)
    }
}

#[cfg(feature = "serde")]
impl<T: serde::Serialize> serde::Serialize for Continuous<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, T: serde::Deserialize<'de>> serde::Deserialize<'de> for Continuous<T> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self)
    }
}
