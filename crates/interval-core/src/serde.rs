//! Intervals and sets serialize as their notation, and the other collections around that.

use alloc::vec::Vec;
use core::{
    fmt::{self, Display},
    marker::PhantomData,
    str::FromStr,
};

use ::serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, MapAccess, SeqAccess, Visitor},
    ser::{self, SerializeMap},
};

use crate::{
    domain::Domain,
    index::IntervalIndex,
    interval::Interval,
    map::IntervalMap,
    notation::{Excerpt, faithful},
    set::IntervalSet,
    tree::IntervalTree,
};

macro_rules! as_notation {
    ($($value:ident: $expecting:expr,)*) => {$(
        /// Writes the notation, and fails if an end's `Display` does not read back as that end.
        impl<T: Domain + Display + FromStr<Err: Display>> Serialize for $value<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&faithful(self).map_err(ser::Error::custom)?)
            }
        }

        /// Reads a string in the notation.
        impl<'de, T: Domain + FromStr<Err: Display>> Deserialize<'de> for $value<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read_string(deserializer, $expecting, str::parse)
            }
        }
    )*};
}

const AN_INTERVAL: &str = "an interval in a quoted string, such as \"[1, 5]\"";

as_notation! {
    Interval: AN_INTERVAL,
    IntervalSet: "a set in a quoted string, such as \"{[1, 4], [11, 15]}\"",
}

/// Reads a string, borrowed or not, with `parse`.
///
/// # Errors
///
/// Fails if there is no string, or `parse` refuses it.
pub fn read_string<'de, V, E: Display, D: Deserializer<'de>>(
    deserializer: D,
    expecting: &'static str,
    parse: fn(&str) -> Result<V, E>,
) -> Result<V, D::Error> {
    // Asked for a `str`, some CBOR readers refuse one that is longer than their scratch buffer.
    deserializer.deserialize_string(StringVisitor { expecting, parse })
}

struct StringVisitor<V, E> {
    expecting: &'static str,
    parse: fn(&str) -> Result<V, E>,
}

impl<V, Cause: Display> Visitor<'_> for StringVisitor<V, Cause> {
    type Value = V;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<V, E> {
        (self.parse)(text).map_err(E::custom)
    }
}

/// Writes a map from notation to value: `{"[1, 4]": "a"}`.
impl<T, V> Serialize for IntervalMap<T, V>
where
    T: Domain + Display + FromStr<Err: Display>,
    V: Serialize,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.len()))?;
        self.iter().try_for_each(|(key, value)| map.serialize_entry(&key, value))?;
        map.end()
    }
}

/// Keys may come in any order. One that is empty or overlaps another would lose a value, and is
/// an error.
impl<'de, T, V> Deserialize<'de> for IntervalMap<T, V>
where
    T: Domain + FromStr<Err: Display>,
    V: Deserialize<'de> + Clone + PartialEq,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(EntriesVisitor(PhantomData))
    }
}

/// A map's key, with its text to quote.
struct QuotedKey<T>(Interval<T>, Excerpt);

impl<'de, T: Domain + FromStr<Err: Display>> Deserialize<'de> for QuotedKey<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_string(deserializer, AN_INTERVAL, |text| {
            text.parse().map(|key| Self(key, text.into()))
        })
    }
}

struct EntriesVisitor<T, V>(PhantomData<(T, V)>);

impl<'de, T, V> Visitor<'de> for EntriesVisitor<T, V>
where
    T: Domain + FromStr<Err: Display>,
    V: Deserialize<'de> + Clone + PartialEq,
{
    type Value = IntervalMap<T, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map with intervals as its keys, such as {\"[1, 4]\": \"a\"}")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        let mut map = IntervalMap::new();
        while let Some((QuotedKey(key, text), value)) = entries.next_entry()? {
            let fault = if key.is_empty() {
                "is empty, so its value would be lost"
            } else if map.intersects(&key) {
                "overlaps an earlier key, expected one value at each place"
            } else {
                map.insert(key, value);
                continue;
            };
            return Err(de::Error::custom(format_args!("the key {text} {fault}")));
        }
        Ok(map)
    }
}

macro_rules! as_pairs {
    ($($collection:ident: $most:expr),*) => {$(
        /// Writes a list of pairs of notation and value: `[["[1, 4]", "a"]]`.
        impl<T: Domain + Display + FromStr<Err: Display>, V: Serialize> Serialize for $collection<T, V> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self)
            }
        }

        /// Reads a list of pairs in any order, and keeps every row.
        impl<'de, T, V> Deserialize<'de> for $collection<T, V>
        where
            T: Domain + FromStr<Err: Display>,
            V: Deserialize<'de>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_seq(RowsVisitor { most: $most, rows: Vec::new() }).map(Self::from_iter)
            }
        }
    )*};
}

as_pairs!(IntervalTree: usize::MAX, IntervalIndex: u32::MAX as usize);

struct RowsVisitor<T, V> {
    /// The most rows that the collection can hold.
    most: usize,
    rows: Vec<(Interval<T>, V)>,
}

impl<'de, T: Domain + FromStr<Err: Display>, V: Deserialize<'de>> Visitor<'de>
    for RowsVisitor<T, V>
{
    type Value = Vec<(Interval<T>, V)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of pairs of an interval and a value, such as [[\"[1, 4]\", \"a\"]]")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut pairs: A) -> Result<Self::Value, A::Error> {
        while let Some(row) = pairs.next_element()? {
            if self.rows.len() == self.most {
                return Err(de::Error::custom(format_args!(
                    "there are more than {} rows",
                    self.most
                )));
            }
            self.rows.push(row);
        }
        Ok(self.rows)
    }
}
