//! One end, in the formats that leave its form to the type: `bounds`, the pairs and the fields.

mod scalar;
mod watch;

use std::{cell::Cell, marker::PhantomData};

use interval_core::{
    Domain,
    spelling::{Excerpt, Misread, Spelling, Unwritable, Written},
};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{
        DeserializeSeed, Error, Visitor,
        value::{self, StrDeserializer},
    },
};

use self::{
    scalar::Scalar,
    watch::{Seen, Watch},
};
use crate::adapter::is_self_describing;

/// An end to write.
pub(crate) enum End<T> {
    Value(T),
    Text(String),
}

impl<T: Domain> End<T> {
    pub(crate) fn of(value: &T) -> Result<Self, Unwritable> {
        match T::SPELLING.and_then(|spelling| spelling.write) {
            Some(write) => write(value).map(Self::Text),
            None => Ok(Self::Value(value.clone())),
        }
    }

    /// The excluded end that follows the last value of a discrete interval, if the type has one.
    pub(crate) fn after(last: &T) -> Result<Option<Self>, Unwritable> {
        let Some(next) = T::STEPS.and_then(|steps| steps.successor(last)) else {
            return Self::of(last).map(|_| None);
        };
        // The day after 9999-12-31 is the one date beyond that year which an end can be.
        Self::of(&next)
            .or_else(|_| Self::of(last).map(|_| Self::Text(DAY_AFTER_LAST.into())))
            .map(Some)
    }
}

impl<T: Serialize> Serialize for End<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Value(value) => value.serialize(serializer),
            Self::Text(text) => serializer.serialize_str(text),
        }
    }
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
    ) -> Result<Option<Written<T>>, D::Error>
    where
        T: Deserialize<'de>,
    {
        let text = if spelling.is_number && is_self_describing(&deserializer) {
            Scalar::read(deserializer, &"a decimal number")?.into_text()
        } else {
            String::deserialize(deserializer)?
        };
        if self.0.blank && text.trim().is_empty() {
            return Ok(None);
        }
        let parse = |text: &str| T::deserialize(StrDeserializer::<value::Error>::new(text)).ok();
        let is_past = self.0.past && is_day_after_last(&text);
        match spelling.read_with(if is_past { DAY_AFTER_LAST } else { &text }, parse) {
            Err(_) if is_past => Ok(Some(Written::Past(0))),
            read => read.map(Some).map_err(|cause| misread(&text, &cause)),
        }
    }
}

impl<'de, T: Domain + Deserialize<'de>> DeserializeSeed<'de> for ReadEnd<T> {
    type Value = Option<Written<T>>;

    fn deserialize<D: Deserializer<'de>>(self, inner: D) -> Result<Self::Value, D::Error> {
        if self.0.null { inner.deserialize_option(self) } else { self.visit_some(inner) }
    }
}

impl<'de, T: Domain + Deserialize<'de>> Visitor<'de> for ReadEnd<T> {
    type Value = Option<Written<T>>;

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
        let seen = Cell::new(Seen::Value);
        match (T::deserialize(Watch::<T, D>::new(inner, self.0, &seen)), seen.get()) {
            (_, Seen::Blank) => Ok(None),
            (Ok(value), _)
                if self.0.any_blank && watch::probe::<T>("").as_ref() == Some(&value) =>
            {
                Ok(None)
            }
            (Ok(value), Seen::Past) if T::greatest().is_some_and(|last| value >= last) => {
                Ok(Some(Written::Past(0)))
            }
            (Ok(_), Seen::Past) => Err(Error::custom("the upper end is out of range for the type")),
            (value, _) => value.map(Written::Value).map(Some),
        }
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
