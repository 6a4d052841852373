//! A map with the keys of Elasticsearch's ranges: `{"gte": 1, "lt": 5}`, or `{"empty": true}`.
//!
//! Leaving out both keys of an end, or giving `null`, means that it has no bound. A misspelt key
//! would then widen the interval, so it is refused, as is a second value for one end. A set is a list,
//! and is also read from one interval alone.
//!
//! This format can express every interval. In binary formats each key is one byte: the bracket
//! that the end has in the notation, or `0` for `empty`.
//!
//! ```
//! use interval_core::Interval;
//!
//! #[derive(serde::Serialize)]
//! struct Query {
//!     #[serde(with = "interval_serde::bounds")]
//!     price: Interval<f64>,
//! }
//!
//! let json = serde_json::to_string(&Query { price: Interval::open_closed(1.5, 2.0) })?;
//! assert_eq!(json, r#"{"price":{"gt":1.5,"lte":2.0}}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```

use std::{fmt, marker::PhantomData, ops::Bound};

use interval_core::{__private::Excerpt, Domain, Interval, IntervalSet};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{Error, MapAccess, SeqAccess, Unexpected, Visitor, value::SeqAccessDeserializer},
    ser::SerializeMap,
};

use crate::{
    adapter::{Path, Readable, Writable, read_each, with_functions, write_list},
    advice::Advice,
    carrier::Carrier,
    end::{self, Allowed, EndToWrite, Found, ReadEnd},
    marker::AsBounds,
};

with_functions!(AsBounds);

/// A key, numbered as binary formats store it.
#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
enum Key {
    Gt = b'(',
    Gte = b'[',
    Lt = b')',
    Lte = b']',
    Empty = b'0',
}

impl Key {
    const ALL: [Self; 5] = [Self::Gt, Self::Gte, Self::Lt, Self::Lte, Self::Empty];

    fn name(self) -> &'static str {
        match self {
            Self::Gt => "gt",
            Self::Gte => "gte",
            Self::Lt => "lt",
            Self::Lte => "lte",
            Self::Empty => "empty",
        }
    }
}

impl Serialize for Key {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.serialize_str(self.name())
        } else {
            serializer.serialize_u8(*self as u8)
        }
    }
}

impl<T: Domain + Serialize> Writable<AsBounds> for Interval<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        let carrier = Carrier::writing(&serializer);
        let refuse = |cause: &dyn fmt::Display| {
            path.refuse(&format_args!("{cause}{}", Advice::for_interval(self, carrier)))
        };
        if carrier == Carrier::Csv {
            return Err(refuse(&"CSV has no map for the keys of `bounds`"));
        }
        let Some((lower, upper)) = self.bounds() else {
            return serializer.collect_map([(Key::Empty, true)]);
        };
        let entry = |bound, open, closed| {
            let (key, value) = match bound {
                Bound::Excluded(value) => (open, value),
                Bound::Included(value) => (closed, value),
                Bound::Unbounded => return Ok(None),
            };
            let end = EndToWrite::of(value).map_err(|cause| refuse(&cause))?;
            end.refuse_if_changed(carrier, path).map(|()| Some((key, end)))
        };
        let entries = [entry(lower, Key::Gt, Key::Gte)?, entry(upper, Key::Lt, Key::Lte)?];
        let mut map = serializer.serialize_map(Some(entries.iter().flatten().count()))?;
        entries.iter().flatten().try_for_each(|(key, value)| map.serialize_entry(key, value))?;
        map.end()
    }
}

impl<T: Domain + Serialize> Writable<AsBounds> for IntervalSet<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        write_list::<AsBounds, S>(self.iter(), serializer, path, Advice::text::<T>())
    }
}

/// A key as it was found.
struct FoundKey {
    key: Key,
    /// Whether its value may be a null, and so is read as an `Option`.
    is_nullable: bool,
}

impl<'de> Deserialize<'de> for FoundKey {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Carrier::reading(&deserializer) {
            Carrier::Binary => deserializer.deserialize_u8(KeyVisitor),
            // Asked for an `Option`, RON would insist on `Some(…)` around a value.
            Carrier::Ron => deserializer
                .deserialize_str(KeyVisitor)
                .map(|found| Self { is_nullable: false, ..found }),
            // In a flattened struct serde claims that even CBOR is text, so both forms can come.
            _ => deserializer.deserialize_identifier(KeyVisitor),
        }
    }
}

struct KeyVisitor;

impl Visitor<'_> for KeyVisitor {
    type Value = FoundKey;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("`gt`, `gte`, `lt`, `lte` or `empty`")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<FoundKey, E> {
        let key = Key::ALL.into_iter().find(|key| key.name() == name).ok_or_else(|| {
            let (name, keys): (_, &dyn serde::de::Expected) = (Excerpt::from(name), &self);
            E::custom(format_args!("found the unknown key {name}, expected {keys}"))
        })?;
        Ok(FoundKey { key, is_nullable: true })
    }

    fn visit_u64<E: Error>(self, code: u64) -> Result<FoundKey, E> {
        let key = Key::ALL.into_iter().find(|&key| key as u64 == code);
        let key = key.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(code), &self))?;
        Ok(FoundKey { key, is_nullable: false })
    }
}

impl<'de, T: Domain + Deserialize<'de>> Readable<'de, AsBounds> for Interval<T> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(IntervalVisitor(PhantomData))
    }
}

struct IntervalVisitor<T>(PhantomData<T>);

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for IntervalVisitor<T> {
    type Value = Interval<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"an interval as a map, such as {"gte": 1, "lt": 5}"#)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Interval<T>, A::Error> {
        Ok(read_keys(map)?.unwrap_or_else(Interval::unbounded))
    }
}

/// One end of an interval whose keys are being read.
struct PendingEnd<T> {
    /// The key that has settled it, if any has.
    key: Option<Key>,
    bound: Bound<Found<T>>,
}

impl<T> PendingEnd<T> {
    const UNSET: Self = Self { key: None, bound: Bound::Unbounded };

    fn set<E: Error>(&mut self, key: Key, bound: Bound<Found<T>>) -> Result<(), E> {
        if let Some(earlier) = self.key {
            let (earlier, key) = (earlier.name(), key.name());
            return Err(E::custom(format_args!(
                "found both `{earlier}` and `{key}`, expected one key for an end"
            )));
        }
        *self = Self { key: Some(key), bound };
        Ok(())
    }
}

/// The interval of a map, or `None` if that has no key at all.
fn read_keys<'de, T: Domain + Deserialize<'de>, A: MapAccess<'de>>(
    mut map: A,
) -> Result<Option<Interval<T>>, A::Error> {
    let mut has_keys = false;
    let (mut lower, mut upper) = (PendingEnd::UNSET, PendingEnd::UNSET);
    while let Some(FoundKey { key, is_nullable }) = map.next_key()? {
        has_keys = true;
        if key == Key::Empty {
            if !map.next_value::<bool>()? {
                return Err(Error::custom("found `empty: false`, expected `true` or no such key"));
            }
            // It settles both ends, so that no other key can stand beside it.
            lower.set(key, Bound::Unbounded)?;
            upper.set(key, Bound::Unbounded)?;
            continue;
        }
        let reader = ReadEnd::new(Allowed { null: is_nullable, ..Allowed::default() });
        let Some(found) = map.next_value_seed(reader)? else { continue };
        let end = if matches!(key, Key::Gt | Key::Gte) { &mut lower } else { &mut upper };
        let is_included = matches!(key, Key::Gte | Key::Lte);
        end.set(key, if is_included { Bound::Included(found) } else { Bound::Excluded(found) })?;
    }
    if lower.key == Some(Key::Empty) {
        return Ok(Some(Interval::empty()));
    }
    let interval = end::interval(lower.bound, upper.bound)?;
    Ok(has_keys.then_some(interval))
}

impl<'de, T: Domain + Deserialize<'de>> Readable<'de, AsBounds> for IntervalSet<T> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Carrier::reading(&deserializer) {
            Carrier::Binary | Carrier::Xml => deserializer.deserialize_seq(SetVisitor(PhantomData)),
            _ => deserializer.deserialize_any(SetVisitor(PhantomData)),
        }
    }
}

/// Elasticsearch makes no difference between one value and a list of one.
struct SetVisitor<T>(PhantomData<T>);

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for SetVisitor<T> {
    type Value = IntervalSet<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of intervals")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        read_each::<AsBounds, Interval<T>, _>(SeqAccessDeserializer::new(list))
            .map(IntervalSet::from_iter)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        let unclear =
            "found `{}`, expected a list of intervals: `[]` for no value, or `[{}]` for all";
        read_keys(map)?.map(IntervalSet::from).ok_or_else(|| Error::custom(unclear))
    }
}
