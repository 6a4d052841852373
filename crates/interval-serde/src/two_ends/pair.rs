//! Two ends in a list.

use std::{fmt, marker::PhantomData};

use interval_core::{Domain, Interval};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{Error, IgnoredAny, SeqAccess, Visitor},
};

use super::{Convention, HasConvention, Nullable};
use crate::{
    adapter::{Path, Readable, Writable, collect, read_each},
    advice::Advice,
    carrier::Carrier,
    marker::AsPair,
};

impl<T: Domain + Serialize, E: HasConvention> Writable<AsPair<E>> for Interval<T> {
    fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
        let carrier = Carrier::writing(&serializer);
        if let Some(ends) = E::CONVENTION.ends(self, "pair", carrier, path)? {
            return serializer.collect_seq(ends.map(Nullable));
        }
        let advice = Advice::for_interval(self, carrier);
        if carrier == Carrier::Csv {
            return Err(path.refuse(&format_args!(
                "the two cells of a pair cannot express the empty interval in CSV{advice}"
            )));
        }
        path.refuse_if_lost(carrier, "the empty interval", advice)?;
        serializer.collect_seq([(); 0])
    }
}

impl<'de, T: Domain + Deserialize<'de>, E: HasConvention> Readable<'de, AsPair<E>> for Interval<T> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let carrier = Carrier::reading(&deserializer);
        deserializer.deserialize_seq(PairVisitor {
            convention: E::CONVENTION,
            carrier,
            end: PhantomData,
        })
    }

    fn read_list<D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Self>, D::Error> {
        let carrier = Carrier::reading(&deserializer);
        if !carrier.is_flat() {
            return read_each::<AsPair<E>, Self, D>(deserializer);
        }
        let pair = PairVisitor { convention: E::CONVENTION, carrier, end: PhantomData };
        deserializer.deserialize_seq(FlatList(pair))
    }
}

const A_PAIR: &str = "a pair of ends such as [1, 5], or [] for the empty interval";

struct PairVisitor<T> {
    convention: Convention,
    carrier: Carrier,
    end: PhantomData<T>,
}

impl<'de, T: Domain + Deserialize<'de>> PairVisitor<T> {
    /// The interval of the next two ends, or `None` if there is no end left.
    fn next<A: SeqAccess<'de>>(&self, ends: &mut A) -> Result<Option<Interval<T>>, A::Error> {
        let [start, end] = self.convention.readers(self.carrier == Carrier::Xml);
        let Some(start) = ends.next_element_seed(start)? else { return Ok(None) };
        let lone = || Error::custom(format_args!("found one end, expected {A_PAIR}"));
        let end = ends.next_element_seed(end)?.ok_or_else(lone)?;
        self.convention.interval([start, end]).map(Some)
    }
}

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for PairVisitor<T> {
    type Value = Interval<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(A_PAIR)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut ends: A) -> Result<Interval<T>, A::Error> {
        let Some(interval) = self.next(&mut ends)? else { return Ok(Interval::empty()) };
        // In CSV, the next cell belongs to the next field.
        if self.carrier != Carrier::Csv && ends.next_element::<IgnoredAny>()?.is_some() {
            return Err(Error::custom(format_args!("found more than two ends, expected {A_PAIR}")));
        }
        Ok(interval)
    }
}

/// Reads pairs whose ends the carrier has run together into one list.
struct FlatList<T>(PairVisitor<T>);

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for FlatList<T> {
    type Value = Vec<Interval<T>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of ends, two for each interval")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut ends: A) -> Result<Self::Value, A::Error> {
        collect(|| self.0.next(&mut ends))
    }
}
