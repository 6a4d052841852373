//! Writing the containers.

use std::{
    collections::{BTreeMap, HashMap},
    fmt::Display,
    marker::PhantomData,
};

use serde::{
    Serialize, Serializer,
    ser::{Error, SerializeMap, SerializeSeq},
};

use crate::error::InElement;

/// A value that the format `F` can write.
#[diagnostic::on_unimplemented(
    message = "this format of `interval-serde` cannot write `{Self}`",
    note = "it takes an `Interval` or `IntervalSet`, alone or in an `Option`, a `Vec` or a map's values",
    note = "if the ends are dates or times, turn on their crate's feature of `interval-serde`: `jiff`, `chrono-0_4` or `time-0_3`"
)]
pub trait Writable<F> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error>;
}

/// The indices of the elements that a value is inside, innermost first.
///
/// It is handed down because a serializer's own errors must come up untouched: `toml` uses them to
/// learn the shape of a value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Path<'a>(Option<(usize, &'a Path<'a>)>);

impl Path<'_> {
    /// The error for a value here that the format cannot express.
    pub(crate) fn refuse<E: Error>(self, cause: &dyn Display) -> E {
        match self.0 {
            Some((index, outer)) => outer.refuse(&InElement(index, cause)),
            None => E::custom(cause),
        }
    }
}

struct WriteAs<'a, F, V>(V, Path<'a>, PhantomData<F>);

impl<F, V: Writable<F>> Serialize for WriteAs<'_, F, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write(serializer, self.1)
    }
}

impl<F, V: Writable<F> + ?Sized> Writable<F> for &V {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        (**self).write(serializer, path)
    }
}

impl<F, V: Writable<F>> Writable<F> for Option<V> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        self.as_ref().map(|value| WriteAs::<F, _>(value, path, PhantomData)).serialize(serializer)
    }
}

impl<F, V: Writable<F>> Writable<F> for [V] {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_list::<F, S>(self.iter(), serializer, path)
    }
}

impl<F, V: Writable<F>> Writable<F> for Vec<V> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_list::<F, S>(self.iter(), serializer, path)
    }
}

impl<F, K: Serialize, V: Writable<F>> Writable<F> for BTreeMap<K, V> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_map::<F, S>(self.iter(), serializer, path)
    }
}

impl<F, K: Serialize, V: Writable<F>, H> Writable<F> for HashMap<K, V, H> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_map::<F, S>(self.iter(), serializer, path)
    }
}

pub(crate) fn write_list<F, S: Serializer>(
    values: impl ExactSizeIterator<Item = impl Writable<F>>,
    serializer: S,
    path: Path<'_>,
) -> Result<S::Ok, S::Error> {
    let mut list = serializer.serialize_seq(Some(values.len()))?;
    for (index, value) in values.enumerate() {
        list.serialize_element(&WriteAs::<F, _>(value, Path(Some((index, &path))), PhantomData))?;
    }
    list.end()
}

fn write_map<F, S: Serializer>(
    entries: impl ExactSizeIterator<Item = (impl Serialize, impl Writable<F>)>,
    serializer: S,
    path: Path<'_>,
) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(entries.len()))?;
    for (index, (key, value)) in entries.enumerate() {
        map.serialize_entry(
            &key,
            &WriteAs::<F, _>(value, Path(Some((index, &path))), PhantomData),
        )?;
    }
    map.end()
}
