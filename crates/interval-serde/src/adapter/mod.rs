//! What all formats share. A format says how to write and read an interval and a set, and gets
//! the containers, the `with` functions and a wrapper from here.
//!
//! The traits cannot be named outside the crate, so formats and containers can be added freely.
//! A format is identified by its wrapper around `()`, or by a type of its own if it has none.

mod path;
mod read;
pub(crate) mod wrappers;
mod write;

pub(crate) use path::Path;
pub(crate) use read::{Readable, collect, read_each};
pub(crate) use write::{Writable, write_list};

/// Defines the two functions that serde's `with` attribute calls.
macro_rules! with_functions {
    ($wrapper:ident) => {
        crate::adapter::with_functions!(for crate::$wrapper<()>);
    };
    (for $format:ty) => {
        type Format = $format;

        /// Writes a field in this format, for `#[serde(with = …)]` or `serialize_with`.
        ///
        /// # Errors
        ///
        /// Fails if the format cannot express an interval, or if the serializer fails.
        pub fn serialize<V, S>(value: &V, serializer: S) -> Result<S::Ok, S::Error>
        where
            V: crate::adapter::Writable<Format> + ?Sized,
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
            V: crate::adapter::Readable<'de, Format>,
            D: serde::Deserializer<'de>,
        {
            V::read(deserializer).map_err(crate::error::shortened)
        }
    };
}

/// Makes the module's format treat a set as a list of intervals, or only write it as one.
macro_rules! sets_are_lists {
    (when written) => {
        impl<T: interval_core::Domain> crate::adapter::Writable<Format>
            for interval_core::IntervalSet<T>
        where
            interval_core::Interval<T>: crate::adapter::Writable<Format>,
        {
            fn write<S: serde::Serializer>(
                &self,
                serializer: S,
                path: crate::adapter::Path<'_>,
            ) -> Result<S::Ok, S::Error> {
                crate::adapter::write_list::<Format, _>(self.iter(), serializer, path)
            }
        }
    };
    () => {
        crate::adapter::sets_are_lists!(when written);

        impl<'de, T: interval_core::Domain> crate::adapter::Readable<'de, Format>
            for interval_core::IntervalSet<T>
        where
            interval_core::Interval<T>: crate::adapter::Readable<'de, Format>,
        {
            fn read<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <interval_core::Interval<T> as crate::adapter::Readable<'de, Format>>::read_list(deserializer)
                    .map(Self::from_iter)
            }
        }
    };
}

pub(crate) use {sets_are_lists, with_functions};
