//! Writing the containers.

use std::{
    collections::{BTreeMap, HashMap},
    marker::PhantomData,
};

use interval_core::{Domain, Interval, IntervalSet};
use serde::{
    Serialize, Serializer,
    ser::{SerializeMap, SerializeSeq},
};

use super::path::Path;
use crate::{advice::Advice, carrier::Carrier, marker::SetIsList};

/// A value that the format `F` can write.
#[diagnostic::on_unimplemented(
    message = "this format of `interval-serde` cannot write `{Self}`",
    note = "it takes an `Interval` or `IntervalSet`, alone or in an `Option`, a `Vec` or a map's values",
    note = "if the ends are dates or times, turn on their crate's feature of `interval-serde`: `jiff`, `chrono-0_4` or `time-0_3`",
    note = "`text` needs ends with `Display` and `FromStr`; for `Duration`, `SystemTime` and the types of `time`, use `bounds`"
)]
pub trait Writable<F> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error>;
}

/// A value inside a container, which serializes in the format `F`.
struct WriteAs<'a, F, V> {
    value: V,
    path: Path<'a>,
    format: PhantomData<F>,
}

impl<'a, F, V> WriteAs<'a, F, V> {
    fn new(value: V, path: Path<'a>) -> Self {
        Self { value, path, format: PhantomData }
    }
}

impl<F, V: Writable<F>> Serialize for WriteAs<'_, F, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.write(serializer, self.path)
    }
}

impl<F, V: Writable<F> + ?Sized> Writable<F> for &V {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        (**self).write(serializer, path)
    }
}

impl<F, V: Writable<F>> Writable<F> for Option<V> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        match (self, Carrier::writing(&serializer)) {
            (Some(value), _) => {
                serializer.serialize_some(&WriteAs::<F, _>::new(value, path.in_option()))
            }
            (None, carrier @ (Carrier::Xml | Carrier::Toml)) if path.is_element() => {
                let name = carrier.name();
                Err(path.refuse(&format_args!(
                    "{name} has no null for a `None` in a list or a map; leave it out"
                )))
            }
            // `quick-xml` writes `None` as an empty element and reads that as `Some`. Of an empty
            // list it writes nothing, and a missing field is `None`.
            (None, Carrier::Xml) => serializer.serialize_seq(Some(0))?.end(),
            (None, _) => serializer.serialize_none(),
        }
    }
}

impl<F, V: Writable<F>> Writable<F> for [V] {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_list::<F, S>(self.iter(), serializer, path, Advice::Nothing)
    }
}

impl<F, V: Writable<F>> Writable<F> for Vec<V> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_list::<F, S>(self.iter(), serializer, path, Advice::Nothing)
    }
}

impl<F: SetIsList, T: Domain> Writable<F> for IntervalSet<T>
where
    Interval<T>: Writable<F>,
{
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_list::<F, S>(self.iter(), serializer, path, Advice::text::<T>())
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

/// Writes a list or a set. `advice` ends the message if the carrier cannot keep a list in this place.
pub(crate) fn write_list<F, S: Serializer>(
    values: impl ExactSizeIterator<Item = impl Writable<F>>,
    serializer: S,
    path: Path<'_>,
    advice: Advice,
) -> Result<S::Ok, S::Error> {
    let carrier = Carrier::writing(&serializer);
    if values.len() == 0 {
        path.refuse_if_lost(carrier, "an empty list or set", advice)?;
    } else if carrier.is_flat() && path.is_in_list {
        let name = carrier.name();
        return Err(path.refuse(&format_args!(
            "{name} would run a list inside a list together with the next{advice}"
        )));
    }
    let mut list = serializer.serialize_seq(Some(values.len()))?;
    for (index, value) in values.enumerate() {
        list.serialize_element(&WriteAs::<F, _>::new(value, path.in_list(index)))?;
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
        map.serialize_entry(&key, &WriteAs::<F, _>::new(value, path.in_map(index)))?;
    }
    map.end()
}
