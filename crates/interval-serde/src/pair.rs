//! What the two pair formats share. `HALF_OPEN` says that the upper end is excluded.

use std::{fmt, marker::PhantomData, ops::Bound};

use interval_core::{Domain, Interval};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, IgnoredAny, SeqAccess, Visitor},
};

use crate::{adapter::Path, end::End};

/// Defines the module's format as one kind of pair.
macro_rules! pair_format {
    ($wrapper:ident, half_open: $half_open:literal) => {
        crate::adapter::with_functions!($wrapper);
        crate::adapter::sets_are_lists!();

        impl<T: interval_core::Domain + serde::Serialize> crate::adapter::Writable<Format>
            for interval_core::Interval<T>
        {
            fn write<S: serde::Serializer>(
                &self,
                serializer: S,
                path: crate::adapter::Path<'_>,
            ) -> Result<S::Ok, S::Error> {
                crate::pair::write::<T, S, $half_open>(self, serializer, path)
            }
        }

        impl<'de, T: interval_core::Domain + serde::Deserialize<'de>>
            crate::adapter::Readable<'de, Format> for interval_core::Interval<T>
        {
            fn read<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                crate::pair::read::<T, D, $half_open>(deserializer)
            }
        }
    };
}

pub(crate) use pair_format;

pub(crate) fn write<T: Domain + Serialize, S: Serializer, const HALF_OPEN: bool>(
    interval: &Interval<T>,
    serializer: S,
    path: Path<'_>,
) -> Result<S::Ok, S::Error> {
    let Some((lower, upper)) = interval.bounds() else {
        return serializer.collect_seq([(); 0]);
    };
    let refuse = |end| {
        let pair = if HALF_OPEN { "half-open" } else { "closed" };
        path.refuse(&format_args!("a {pair} pair cannot express {end}; `bounds` can"))
    };
    let lower = match lower {
        Bound::Unbounded => None,
        Bound::Included(value) => Some(value),
        Bound::Excluded(_) => return Err(refuse("an open lower end")),
    };
    let next;
    let upper = match (upper, HALF_OPEN) {
        (Bound::Unbounded, _) => None,
        (Bound::Included(value), false) | (Bound::Excluded(value), true) => Some(value),
        (Bound::Excluded(_), false) => return Err(refuse("an open upper end")),
        (Bound::Included(value), true) => {
            next = T::STEPS.ok_or_else(|| refuse("a closed upper end"))?.successor(value);
            next.as_ref()
        }
    };
    serializer.collect_seq([lower, upper])
}

pub(crate) fn read<
    'de,
    T: Domain + Deserialize<'de>,
    D: Deserializer<'de>,
    const HALF_OPEN: bool,
>(
    deserializer: D,
) -> Result<Interval<T>, D::Error> {
    deserializer.deserialize_seq(PairVisitor::<T, HALF_OPEN>(PhantomData))
}

struct PairVisitor<T, const HALF_OPEN: bool>(PhantomData<T>);

impl<'de, T: Domain + Deserialize<'de>, const HALF_OPEN: bool> Visitor<'de>
    for PairVisitor<T, HALF_OPEN>
{
    type Value = Interval<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a pair of ends such as [1, 5], or [] for the empty interval")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Interval<T>, A::Error> {
        let miscounted = |found| {
            de::Error::custom(format_args!(
                "found {found}, expected {}",
                &self as &dyn de::Expected
            ))
        };
        let Some(lower) = pair.next_element::<Option<End<T>>>()? else {
            return Ok(Interval::empty());
        };
        let upper = pair.next_element::<Option<End<T, HALF_OPEN>>>()?;
        let upper = upper.ok_or_else(|| miscounted("one end"))?;
        if pair.next_element::<IgnoredAny>()?.is_some() {
            return Err(miscounted("more than two ends"));
        }

        let lower = lower.map_or(Bound::Unbounded, |end| Bound::Included(end.value));
        let upper = match upper {
            None => Bound::Unbounded,
            Some(End { value, passed: false }) if HALF_OPEN => Bound::Excluded(value),
            Some(End { value, .. }) => Bound::Included(value),
        };
        Interval::try_new(lower, upper).map_err(de::Error::custom)
    }
}
