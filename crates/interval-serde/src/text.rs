//! The notation, as a string: `"[1, 4]"`, `"∅"`, `"{[1, 4], [11, 15]}"`.
//!
//! It reads all the spellings that [`Interval`] does, so it suits files that people edit. An end
//! whose `Display` does not read back as the same value is an error. A field with no attribute has
//! this form too.
//!
//! The ends need `Display` and `FromStr`. `Duration`, `SystemTime` and the types of the crate `time`
//! lack one or both, so use [`bounds`](crate::bounds) for those.
//!
//! ```
//! use interval_core::IntervalSet;
//!
//! #[derive(serde::Deserialize)]
//! struct Firewall {
//!     #[serde(with = "interval_serde::text")]
//!     ports: IntervalSet<u16>,
//! }
//!
//! let firewall: Firewall = toml::from_str(r#"ports = "{[80], 8000..=8999}""#)?;
//! assert!(firewall.ports.contains(&8080));
//! # Ok::<(), toml::de::Error>(())
//! ```

use std::{fmt::Display, str::FromStr};

use interval_core::{__private::faithful, Domain, Interval, IntervalSet};
use serde::{Deserialize, Deserializer, Serializer};

use crate::{
    adapter::{Path, Readable, Writable, with_functions},
    marker::AsText,
};

with_functions!(AsText);

macro_rules! as_notation {
    ($($value:ident)*) => {$(
        impl<T: Domain + Display + FromStr<Err: Display>> Writable<AsText> for $value<T> {
            fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&faithful(self).map_err(|cause| path.refuse(&cause))?)
            }
        }

        impl<'de, T: Domain + FromStr<Err: Display>> Readable<'de, AsText> for $value<T> {
            const IS_STRING: bool = true;

            fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Self::deserialize(deserializer)
            }
        }
    )*};
}

as_notation!(Interval IntervalSet);
