//! Two ends under the keys `start` and `end`.

use std::{fmt, marker::PhantomData};

use interval_core::{Domain, Interval};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{Error, MapAccess, SeqAccess, Visitor},
    ser::SerializeStruct,
};

use super::{Convention, HasConvention, Nullable};
use crate::{
    adapter::{Path, Readable, Writable},
    advice::Advice,
    carrier::Carrier,
    marker::AsFields,
};

const KEYS: &[&str] = &["start", "end"];

impl Convention {
    /// The name of the struct, as serde writes std's own ranges.
    fn name(self) -> &'static str {
        if self == Self::HalfOpen { "Range" } else { "RangeInclusive" }
    }
}

/// The value under `start` or `end`, which is `None` for an unbounded end.
struct KeyedEnd<V>(Option<V>);

impl<V: Serialize> Serialize for KeyedEnd<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (&self.0, Carrier::writing(&serializer)) {
            // A carrier without a null may drop a key whose value is `None`, and say nothing. A unit
            // is safer: a carrier with a null writes it as that, and one without refuses it.
            (None, Carrier::OtherText) => serializer.serialize_unit(),
            (end, _) => Nullable(end.as_ref()).serialize(serializer),
        }
    }
}

impl<T: Domain + Serialize, E: HasConvention> Writable<AsFields<E>> for Interval<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        let carrier = Carrier::writing(&serializer);
        let Some(ends) = E::CONVENTION.ends(self, "`start` and `end`", carrier, path)? else {
            let advice = Advice::for_interval(self, carrier);
            return Err(path.refuse(&format_args!(
                "`start` and `end` cannot express the empty interval{advice}"
            )));
        };
        let mut fields = serializer.serialize_struct(E::CONVENTION.name(), 2)?;
        for (key, end) in KEYS.iter().zip(ends) {
            fields.serialize_field(key, &KeyedEnd(end))?;
        }
        fields.end()
    }
}

impl<'de, T: Domain + Deserialize<'de>, E: HasConvention> Readable<'de, AsFields<E>>
    for Interval<T>
{
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_if_present(E::CONVENTION, deserializer)?.ok_or_else(|| Error::missing_field("start"))
    }

    fn read_optional<D: Deserializer<'de>>(deserializer: D) -> Result<Option<Self>, D::Error> {
        let read = Option::<Checked<T, E>>::deserialize(deserializer)?;
        read.map(|Checked(interval, _)| interval).transpose().map_err(Error::custom)
    }
}

/// `None` if there is neither key.
fn read_if_present<'de, T: Domain + Deserialize<'de>, D: Deserializer<'de>>(
    convention: Convention,
    deserializer: D,
) -> Result<Option<Interval<T>>, D::Error> {
    deserializer.deserialize_struct(convention.name(), KEYS, FieldsVisitor(convention, PhantomData))
}

/// An interval, or why its ends are bad.
///
/// Serde turns any error inside a flattened `Option` into `None`. So only the lack of both keys
/// is reported as an error, and any other passes through as a value.
struct Checked<T, E>(Result<Interval<T>, String>, PhantomData<E>);

impl<'de, T: Domain + Deserialize<'de>, E: HasConvention> Deserialize<'de> for Checked<T, E> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let read = read_if_present(E::CONVENTION, deserializer).map_err(|error| error.to_string());
        let present = read.transpose().ok_or_else(|| Error::missing_field("start"))?;
        Ok(Self(present, PhantomData))
    }
}

struct FieldsVisitor<T>(Convention, PhantomData<T>);

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for FieldsVisitor<T> {
    type Value = Option<Interval<T>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"an interval as a map, such as {"start": 1, "end": 5}"#)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut next = |index, reader| {
            fields.next_element_seed(reader)?.ok_or_else(|| Error::invalid_length(index, &self))
        };
        let [start, end] = self.0.readers(true);
        self.0.interval([next(0, start)?, next(1, end)?]).map(Some)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut readers = self.0.readers(true).map(Some);
        let mut ends = [None, None];
        while let Some(FieldName(index)) = fields.next_key()? {
            let reader =
                readers[index].take().ok_or_else(|| Error::duplicate_field(KEYS[index]))?;
            ends[index] = Some(fields.next_value_seed(reader)?);
        }
        match ends {
            [Some(start), Some(end)] => self.0.interval([start, end]).map(Some),
            [None, None] => Ok(None),
            [start, _] => Err(Error::missing_field(KEYS[usize::from(start.is_some())])),
        }
    }
}

/// A key that has been read, as its index in `KEYS`. The type also serves as the visitor that reads it.
struct FieldName(usize);

impl<'de> Deserialize<'de> for FieldName {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_identifier(Self(0))
    }
}

impl Visitor<'_> for FieldName {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("`start` or `end`")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Self, E> {
        KEYS.iter()
            .position(|known| *known == key)
            .map(Self)
            .ok_or_else(|| E::unknown_field(key, KEYS))
    }

    fn visit_bytes<E: Error>(self, key: &[u8]) -> Result<Self, E> {
        self.visit_str(&String::from_utf8_lossy(key))
    }
}
