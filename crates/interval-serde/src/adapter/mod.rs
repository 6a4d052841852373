//! What all formats share. A format says how to write and read an interval and a set, and gets
//! the containers, the `with` functions and a wrapper from here.
//!
//! The traits cannot be named outside the crate, so formats and containers can be added freely.
//! Their parameter `F` is one of the types in `marker`, and says which format is meant.

#[cfg(feature = "schemars")]
mod describe;
mod path;
mod read;
pub(crate) mod wrappers;
mod write;

#[cfg(feature = "schemars")]
pub(crate) use describe::Described;
pub(crate) use path::Path;
pub(crate) use read::{Readable, collect, read_each};
pub(crate) use write::{Writable, write_list};

/// Defines the two functions that serde's `with` attribute calls.
macro_rules! with_functions {
    ($format:ty) => {
        /// Writes a field in this format, for `#[serde(with = …)]` or `serialize_with`.
        ///
        /// # Errors
        ///
        /// Fails if the format cannot express an interval, or if the serializer fails.
        pub fn serialize<V, S>(value: &V, serializer: S) -> Result<S::Ok, S::Error>
        where
            V: crate::adapter::Writable<$format> + ?Sized,
            S: serde::Serializer,
        {
            value.write(serializer, crate::adapter::Path::default())
        }

        /// Reads a field in this format, for `#[serde(with = …)]` or `deserialize_with`.
        ///
        /// # Errors
        ///
        /// Fails if the data is not in this format, has reversed ends or NaN, or has an end that
        /// the type cannot hold.
        pub fn deserialize<'de, V, D>(deserializer: D) -> Result<V, D::Error>
        where
            V: crate::adapter::Readable<'de, $format>,
            D: serde::Deserializer<'de>,
        {
            V::read(deserializer).map_err(crate::error::shortened)
        }
    };
}

pub(crate) use with_functions;
