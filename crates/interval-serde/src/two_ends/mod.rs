//! What the pairs and the fields share: a start that is included, and an end.

pub(crate) mod fields;
pub(crate) mod pair;

use std::ops::Bound::{Excluded, Included, Unbounded};

use interval_core::{
    Domain, Interval,
    spelling::{Written, interval_of},
};
use serde::{de, ser};

use crate::{
    adapter::Path,
    end::{Allowed, End, ReadEnd},
};

/// Whether the end is included.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Convention {
    Closed,
    HalfOpen,
}

impl Convention {
    /// The two ends, or `None` for the empty interval. An end that is `None` is unbounded.
    fn ends<T: Domain, E: ser::Error>(
        self,
        interval: &Interval<T>,
        (shape, path): (&str, Path<'_>),
    ) -> Result<Option<[Option<End<T>>; 2]>, E> {
        let Some((lower, upper)) = interval.bounds() else { return Ok(None) };
        let refuse = |end| {
            let kind = if self == Self::HalfOpen { "half-open" } else { "closed" };
            path.refuse(&format_args!("a {kind} {shape} cannot express {end}; `bounds` can"))
        };
        let unwritable = |cause| path.refuse(&cause);
        let start = match lower {
            Unbounded => None,
            Included(value) => Some(End::of(value).map_err(unwritable)?),
            Excluded(_) => return Err(refuse("an open lower end")),
        };
        let end = match (upper, self) {
            (Unbounded, _) => None,
            (Included(value), Self::Closed) | (Excluded(value), Self::HalfOpen) => {
                Some(End::of(value).map_err(unwritable)?)
            }
            (Excluded(value), Self::Closed) => {
                let day = T::SPELLING.and_then(|spelling| (spelling.day_before)(value));
                Some(End::Text(day.ok_or_else(|| refuse("an open upper end"))?))
            }
            (Included(last), Self::HalfOpen) if T::STEPS.is_some() => {
                End::after(last).map_err(unwritable)?
            }
            (Included(_), Self::HalfOpen) => return Err(refuse("a closed upper end")),
        };
        Ok(Some([start, end]))
    }

    /// The readers of the start and the end.
    fn readers<T: Domain>(self, blank: bool) -> [ReadEnd<T>; 2] {
        [false, self == Self::HalfOpen]
            .map(|past| ReadEnd::new(Allowed { null: true, blank, past, any_blank: blank && past }))
    }

    fn interval<T: Domain, E: de::Error>(
        self,
        [start, end]: [Option<Written<T>>; 2],
    ) -> Result<Interval<T>, E> {
        let upper = if self == Self::HalfOpen { Excluded } else { Included };
        interval_of(start.map_or(Unbounded, Included), end.map_or(Unbounded, upper))
            .map_err(E::custom)
    }
}

/// Defines the module's format as a `pair` or as `fields`.
macro_rules! two_ends {
    ($wrapper:ident, $shape:ident, $convention:ident $(, $optional:ident)?) => {
        use interval_core::{Domain, Interval};
        use serde::{Deserialize, Deserializer, Serialize, Serializer};

        use crate::{
            adapter::{Path, Readable, Writable, sets_are_lists, with_functions},
            two_ends::{Convention, $shape},
        };

        with_functions!($wrapper);
        sets_are_lists!();

        impl<T: Domain + Serialize> Writable<Format> for Interval<T> {
            fn write<S: Serializer>(&self, serializer: S, path: Path<'_>) -> Result<S::Ok, S::Error> {
                $shape::write(self, Convention::$convention, serializer, path)
            }
        }

        impl<'de, T: Domain + Deserialize<'de>> Readable<'de, Format> for Interval<T> {
            fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $shape::read(Convention::$convention, deserializer)
            }

            $(fn $optional<D: Deserializer<'de>>(deserializer: D) -> Result<Option<Self>, D::Error> {
                const HALF_OPEN: bool = matches!(Convention::$convention, Convention::HalfOpen);
                $shape::$optional::<T, D, HALF_OPEN>(deserializer)
            })?
        }
    };
}

pub(crate) use two_ends;
