//! Two ends in a list.

use std::{fmt, marker::PhantomData};

use interval_core::{Domain, Interval};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{Error, Expected, IgnoredAny, SeqAccess, Visitor},
};

use super::Convention;
use crate::adapter::Path;

pub(crate) fn write<T: Domain + Serialize, S: Serializer>(
    interval: &Interval<T>,
    convention: Convention,
    serializer: S,
    path: Path<'_>,
) -> Result<S::Ok, S::Error> {
    let ends = convention.ends(interval, ("pair", path))?;
    serializer.collect_seq(ends.as_ref().map_or(&[][..], |ends| ends))
}

pub(crate) fn read<'de, T: Domain + Deserialize<'de>, D: Deserializer<'de>>(
    convention: Convention,
    deserializer: D,
) -> Result<Interval<T>, D::Error> {
    deserializer.deserialize_seq(Pair(convention, PhantomData))
}

struct Pair<T>(Convention, PhantomData<T>);

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for Pair<T> {
    type Value = Interval<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a pair of ends such as [1, 5], or [] for the empty interval")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Interval<T>, A::Error> {
        let miscounted = |found| {
            Error::custom(format_args!("found {found}, expected {}", &self as &dyn Expected))
        };
        let [start, end] = self.0.readers(false);
        let Some(start) = pair.next_element_seed(start)? else { return Ok(Interval::empty()) };
        let end = pair.next_element_seed(end)?.ok_or_else(|| miscounted("one end"))?;
        if pair.next_element::<IgnoredAny>()?.is_some() {
            return Err(miscounted("more than two ends"));
        }
        self.0.interval([start, end])
    }
}
