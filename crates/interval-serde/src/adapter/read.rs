//! Reading the containers. The length that a list claims is not trusted: it grows as its elements
//! arrive.

use std::{
    collections::{BTreeMap, HashMap},
    fmt,
    hash::{BuildHasher, Hash},
    iter,
    marker::PhantomData,
};

use interval_core::{Domain, Interval, IntervalSet};
use serde::{
    Deserialize, Deserializer,
    de::{Error, IntoDeserializer, MapAccess, SeqAccess, Visitor},
};

use crate::{
    carrier::Carrier,
    error::{InElement, shortened},
    marker::SetIsList,
};

/// A value that the format `F` can read.
#[diagnostic::on_unimplemented(
    message = "this format of `interval-serde` cannot read `{Self}`",
    note = "it takes an `Interval` or `IntervalSet`, alone or in an `Option`, a `Vec` or a map's values",
    note = "if the ends are dates or times, turn on their crate's feature of `interval-serde`: `jiff`, `chrono-0_4` or `time-0_3`",
    note = "`text` needs ends with `Display` and `FromStr`; for `Duration`, `SystemTime` and the types of `time`, use `bounds`"
)]
pub trait Readable<'de, F>: Sized {
    /// Whether the format writes the value as one string, which is never empty.
    const IS_STRING: bool = false;

    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;

    fn read_optional<D: Deserializer<'de>>(deserializer: D) -> Result<Option<Self>, D::Error> {
        // A value cannot ask for its XML attribute to be left out, so `None` is written as `when=""`.
        if Self::IS_STRING && Carrier::reading(&deserializer) == Carrier::Xml {
            let text = Option::<String>::deserialize(deserializer)?.filter(|text| !text.is_empty());
            return text.map(|text| Self::read(text.into_deserializer())).transpose();
        }
        Ok(Option::<ReadAs<F, Self>>::deserialize(deserializer)?.map(|value| value.0))
    }

    fn read_list<D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Self>, D::Error> {
        read_each::<F, Self, D>(deserializer)
    }
}

struct ReadAs<F, V>(V, PhantomData<F>);

impl<'de, F, V: Readable<'de, F>> Deserialize<'de> for ReadAs<F, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        V::read(deserializer).map(|value| Self(value, PhantomData))
    }
}

impl<'de, F, V: Readable<'de, F>> Readable<'de, F> for Option<V> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        V::read_optional(deserializer)
    }
}

impl<'de, F, V: Readable<'de, F>> Readable<'de, F> for Vec<V> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        V::read_list(deserializer)
    }
}

impl<'de, F: SetIsList, T: Domain> Readable<'de, F> for IntervalSet<T>
where
    Interval<T>: Readable<'de, F>,
{
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Interval::read_list(deserializer).map(Self::from_iter)
    }
}

impl<'de, F, K: Deserialize<'de> + Ord, V: Readable<'de, F>> Readable<'de, F> for BTreeMap<K, V> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(MapVisitor::<F, K, V>(PhantomData)).map(Self::from_iter)
    }
}

impl<'de, F, K, V, H> Readable<'de, F> for HashMap<K, V, H>
where
    K: Deserialize<'de> + Eq + Hash,
    V: Readable<'de, F>,
    H: BuildHasher + Default,
{
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(MapVisitor::<F, K, V>(PhantomData)).map(Self::from_iter)
    }
}

/// Reads a list in which each element is one value.
pub(crate) fn read_each<'de, F, V: Readable<'de, F>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Vec<V>, D::Error> {
    deserializer.deserialize_seq(Elements::<F, V>(PhantomData))
}

/// Collects what `next` yields, and says in which element it fails.
pub(crate) fn collect<V, E: Error>(
    mut next: impl FnMut() -> Result<Option<V>, E>,
) -> Result<Vec<V>, E> {
    let located = |(index, result): (usize, Result<V, E>)| {
        result.map_err(|error| E::custom(InElement(index, shortened(error))))
    };
    iter::from_fn(|| next().transpose()).enumerate().map(located).collect()
}

struct Elements<F, V>(PhantomData<(F, V)>);

impl<'de, F, V: Readable<'de, F>> Visitor<'de> for Elements<F, V> {
    type Value = Vec<V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of intervals")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<V>, A::Error> {
        collect(|| Ok(list.next_element::<ReadAs<F, V>>()?.map(|value| value.0)))
    }
}

struct MapVisitor<F, K, V>(PhantomData<(F, K, V)>);

impl<'de, F, K: Deserialize<'de>, V: Readable<'de, F>> Visitor<'de> for MapVisitor<F, K, V> {
    type Value = Vec<(K, V)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map with intervals as its values")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        collect(|| Ok(map.next_entry::<K, ReadAs<F, V>>()?.map(|(key, value)| (key, value.0))))
    }
}
