//! What the pairs and the fields share: a start that is included, and an end.

mod fields;
mod pair;

use std::{
    fmt::Display,
    ops::Bound::{Excluded, Included, Unbounded},
};

use interval_core::{Domain, Interval};
use serde::{Serialize, Serializer, de, ser};

use crate::{
    adapter::Path,
    advice::Advice,
    carrier::Carrier,
    end::{self, Allowed, EndToWrite, Found, ReadEnd},
    marker::{Closed, HalfOpen},
};

/// Whether the end is included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Convention {
    Closed,
    HalfOpen,
}

/// A marker that stands for a convention.
pub trait HasConvention {
    const CONVENTION: Convention;
}

impl HasConvention for Closed {
    const CONVENTION: Convention = Convention::Closed;
}

impl HasConvention for HalfOpen {
    const CONVENTION: Convention = Convention::HalfOpen;
}

impl Convention {
    /// The two ends, or `None` for the empty interval. An end that is `None` is unbounded.
    fn ends<T: Domain + Serialize, E: ser::Error>(
        self,
        interval: &Interval<T>,
        shape: &str,
        carrier: Carrier,
        path: Path<'_>,
    ) -> Result<Option<[Option<EndToWrite<T>>; 2]>, E> {
        let Some((lower, upper)) = interval.bounds() else { return Ok(None) };
        let refuse = |cause: &dyn Display| {
            path.refuse(&format_args!("{cause}{}", Advice::for_interval(interval, carrier)))
        };
        let cannot_express = |end: &str| {
            let kind = if self == Self::HalfOpen { "half-open" } else { "closed" };
            refuse(&format_args!("a {kind} {shape} cannot express {end}"))
        };
        let unwritable = |cause| refuse(&cause);
        let start = match lower {
            Unbounded => None,
            Included(value) => Some(EndToWrite::of(value).map_err(unwritable)?),
            Excluded(_) => return Err(cannot_express("an open lower end")),
        };
        let end = match (upper, self) {
            (Unbounded, _) => None,
            (Included(value), Self::Closed) | (Excluded(value), Self::HalfOpen) => {
                Some(EndToWrite::of(value).map_err(unwritable)?)
            }
            (Excluded(value), Self::Closed) => {
                let day = T::SPELLING.and_then(|spelling| (spelling.day_before)(value));
                Some(EndToWrite::Text(day.ok_or_else(|| cannot_express("an open upper end"))?))
            }
            (Included(last), Self::HalfOpen) if T::STEPS.is_some() => {
                EndToWrite::after(last).map_err(unwritable)?
            }
            (Included(_), Self::HalfOpen) => return Err(cannot_express("a closed upper end")),
        };
        let ends = [start, end];
        ends.iter().flatten().try_for_each(|end| end.refuse_if_changed(carrier, path))?;
        match self.trouble::<T>(&ends, carrier, path) {
            Some(trouble) => Err(refuse(&trouble)),
            None => Ok(Some(ends)),
        }
    }

    /// Why a carrier that has no null of its own would not give these ends back, if it would not.
    fn trouble<T: Domain + Serialize>(
        self,
        ends: &[Option<EndToWrite<T>>; 2],
        carrier: Carrier,
        path: Path<'_>,
    ) -> Option<&'static str> {
        let least_is_blank = || T::least().is_some_and(|least| EndToWrite::Value(least).is_blank());
        match (carrier, ends) {
            (Carrier::Toml, [None, _] | [_, None]) => {
                Some("TOML has no null, so an unbounded end cannot be `None`")
            }
            (Carrier::Csv, [start, _])
                if path.starts_option && start.as_ref().is_none_or(EndToWrite::is_blank) =>
            {
                Some("an empty first cell is `None` in CSV, so an `Option` needs a start")
            }
            // A start of empty text is safe. It reads as unbounded, and no text is below it.
            (Carrier::Csv, [_, Some(end)]) if end.is_blank() => {
                Some("an empty cell is unbounded in CSV, so an end cannot be empty text")
            }
            (Carrier::Xml, [_, None]) if self == Self::Closed && least_is_blank() => {
                Some("an empty element is empty text in XML, so an end of text cannot be unbounded")
            }
            _ => None,
        }
    }

    /// The readers of the start and the end. `blank` says whether an empty cell is unbounded.
    fn readers<T: Domain>(self, blank: bool) -> [ReadEnd<T>; 2] {
        let start = Allowed { null: true, blank, past: false, any_blank: false };
        let is_excluded = self == Self::HalfOpen;
        let end = Allowed { past: is_excluded, any_blank: blank && is_excluded, ..start };
        [start, end].map(ReadEnd::new)
    }

    fn interval<T: Domain, E: de::Error>(
        self,
        [start, end]: [Option<Found<T>>; 2],
    ) -> Result<Interval<T>, E> {
        let upper = if self == Self::HalfOpen { Excluded } else { Included };
        end::interval(start.map_or(Unbounded, Included), end.map_or(Unbounded, upper))
    }
}

/// An end that may be unbounded, which is a null wherever the carrier has one.
struct Nullable<V>(Option<V>);

impl<V: Serialize> Serialize for Nullable<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (&self.0, Carrier::writing(&serializer)) {
            // XML may leave a `None` out, where a unit is always an empty element.
            (None, Carrier::Xml) => serializer.serialize_unit(),
            (end, _) => end.serialize(serializer),
        }
    }
}
