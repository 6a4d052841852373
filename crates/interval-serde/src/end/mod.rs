//! One end, in the formats that leave its form to the type: `bounds`, the pairs and the fields.

mod noting;
mod scalar;
mod watch;
mod write;

use std::{cell::Cell, marker::PhantomData, ops::Bound};

use interval_core::{
    __private::{Excerpt, Misread, Spelling, Written, interval_of},
    Domain, Interval,
};
use serde::{
    Deserialize, Deserializer,
    de::{
        DeserializeSeed, Error, Visitor,
        value::{self, StrDeserializer},
    },
};

pub(crate) use self::write::End;
use self::{
    noting::Noted,
    scalar::Scalar,
    watch::{Notes, Seen, Watch},
};
use crate::carrier::Carrier;

/// An end that has been read.
pub(crate) struct Found<T>(Written<T>, Noted);

/// Makes the interval of two ends. If they are reversed, the error shows them.
pub(crate) fn interval<T: Domain, E: Error>(ends: [Bound<Found<T>>; 2]) -> Result<Interval<T>, E> {
    let mut noted = [Noted::Nothing, Noted::Nothing];
    let [lower, upper] = ends;
    let [lower, upper] = [(lower, 0), (upper, 1)].map(|(end, side)| {
        end.map(|Found(written, as_given)| {
            noted[side] = as_given;
            written
        })
    });
    interval_of(lower, upper).map_err(|disorder| match noted.map(|it| it.quoted()) {
        [Some(lower), Some(upper)] if disorder.is_reversed() => E::custom(format_args!(
            "the ends are reversed: {lower} is above {upper}, expected the lower end first{}",
            disorder.advice
        )),
        _ => E::custom(disorder),
    })
}

/// What an end may be, besides a value of its type.
#[derive(Clone, Copy, Default)]
pub(crate) struct Allowed {
    pub(crate) null: bool,
    /// Empty text that is not a value, as in a table's empty cell.
    pub(crate) blank: bool,
    /// One past the greatest value of a discrete type.
    pub(crate) past: bool,
    /// Empty text even if it is a value. No interval stops short of the least text.
    pub(crate) any_blank: bool,
}

/// Reads an end, which is `None` if it is unbounded.
pub(crate) struct ReadEnd<T>(Allowed, PhantomData<T>);

impl<T: Domain> ReadEnd<T> {
    pub(crate) fn new(allowed: Allowed) -> Self {
        Self(Allowed { past: allowed.past && T::STEPS.is_some(), ..allowed }, PhantomData)
    }

    fn by_spelling<'de, D: Deserializer<'de>>(
        self,
        spelling: &Spelling<T>,
        deserializer: D,
    ) -> Result<Option<Found<T>>, D::Error>
    where
        T: Deserialize<'de>,
    {
        // Asked for any value, `csv` would take a decimal for a float, and round it.
        let may_be_number = match Carrier::reading(&deserializer) {
            Carrier::Csv => Carrier::is_buffered(&deserializer),
            carrier => carrier != Carrier::Binary,
        };
        let text = if spelling.is_number && may_be_number {
            Scalar::read(deserializer, &"a decimal number")?.into_text()
        } else {
            String::deserialize(deserializer)?
        };
        if self.0.blank && text.trim().is_empty() {
            return Ok(None);
        }
        let parse = |text: &str| T::deserialize(StrDeserializer::<value::Error>::new(text)).ok();
        let is_past = self.0.past && is_day_after_last(&text);
        let written = match spelling.read_with(if is_past { DAY_AFTER_LAST } else { &text }, parse)
        {
            Err(_) if is_past => Written::Past(0),
            read => read.map_err(|cause| misread(&text, &cause))?,
        };
        Ok(Some(Found(written, Noted::Text(text.as_str().into()))))
    }
}

impl<'de, T: Domain + Deserialize<'de>> DeserializeSeed<'de> for ReadEnd<T> {
    type Value = Option<Found<T>>;

    fn deserialize<D: Deserializer<'de>>(self, inner: D) -> Result<Self::Value, D::Error> {
        if self.0.null { inner.deserialize_option(self) } else { self.visit_some(inner) }
    }
}

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for ReadEnd<T> {
    type Value = Option<Found<T>>;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an end, or null")
    }

    fn visit_none<E: Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<Self::Value, D::Error> {
        if let Some(spelling) = T::SPELLING {
            return self.by_spelling(&spelling, inner);
        }
        let notes = Notes { allowed: self.0, seen: Cell::new(Seen::Value), noted: Cell::default() };
        let written = match (T::deserialize(Watch::<T, D>::new(inner, &notes)), notes.seen.get()) {
            (_, Seen::Blank) => return Ok(None),
            (Ok(value), _)
                if self.0.any_blank && watch::probe::<T>("").as_ref() == Some(&value) =>
            {
                return Ok(None);
            }
            (Ok(value), Seen::Past) if T::greatest().is_some_and(|last| value >= last) => {
                Written::Past(0)
            }
            (Ok(_), Seen::Past) => {
                return Err(Error::custom("the upper end is out of range for the type"));
            }
            (value, _) => Written::Value(value?),
        };
        Ok(Some(Found(written, notes.noted.take())))
    }
}

const DAY_AFTER_LAST: &str = "+010000-01-01";

/// Whether this is the date that follows the last one of `jiff`.
pub(crate) fn is_day_after_last(text: &str) -> bool {
    text == "10000-01-01" || text == DAY_AFTER_LAST
}

fn misread<E: Error>(text: &str, cause: &Misread) -> E {
    E::custom(format_args!("cannot read the end {}: {cause}", Excerpt::from(text)))
}
