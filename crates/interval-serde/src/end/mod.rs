//! One end, in the formats that leave its form to the type: `bounds`, the pairs and the fields.

mod notes;
mod scalar;
mod text;
mod watch;
mod write;

use std::{marker::PhantomData, ops::Bound};

use interval_core::{
    __private::{Spelling, Written, interval_of},
    Domain, Interval,
};
use serde::{
    Deserialize, Deserializer,
    de::{
        DeserializeSeed, Error, Visitor,
        value::{self, StrDeserializer},
    },
};

#[cfg(feature = "jiff")]
pub(crate) use self::text::is_day_after_last;
pub(crate) use self::{notes::Allowed, write::EndToWrite};
use self::{
    notes::{Given, Notes, Seen},
    scalar::Scalar,
    text::{DAY_AFTER_LAST, misread},
    watch::Watch,
};
use crate::carrier::Carrier;

/// An end that has been read.
pub(crate) struct Found<T> {
    written: Written<T>,
    given: Given,
}

/// Makes the interval of two ends. If they are reversed, the error shows them.
pub(crate) fn interval<T: Domain, E: Error>(
    lower: Bound<Found<T>>,
    upper: Bound<Found<T>>,
) -> Result<Interval<T>, E> {
    let take_apart = |end: Bound<Found<T>>| match end {
        Bound::Included(Found { written, given }) => (Bound::Included(written), given),
        Bound::Excluded(Found { written, given }) => (Bound::Excluded(written), given),
        Bound::Unbounded => (Bound::Unbounded, Given::Nothing),
    };
    let ((lower, given_lower), (upper, given_upper)) = (take_apart(lower), take_apart(upper));
    interval_of(lower, upper).map_err(|disorder| {
        match [given_lower.quoted(), given_upper.quoted()] {
            [Some(lower), Some(upper)] if disorder.is_reversed() => E::custom(format_args!(
                "the ends are reversed: {lower} is above {upper}, expected the lower end first{}",
                disorder.advice
            )),
            _ => E::custom(disorder),
        }
    })
}

/// Reads an end, which is `None` if it is unbounded.
pub(crate) struct ReadEnd<T> {
    allowed: Allowed,
    end: PhantomData<T>,
}

impl<T: Domain> ReadEnd<T> {
    pub(crate) fn new(allowed: Allowed) -> Self {
        let past = allowed.past && T::STEPS.is_some();
        Self { allowed: Allowed { past, ..allowed }, end: PhantomData }
    }

    /// Reads a date, time or decimal by the rules that all formats share, and not by its own.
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
        if self.allowed.blank && text.trim().is_empty() {
            return Ok(None);
        }
        let parse = |text: &str| T::deserialize(StrDeserializer::<value::Error>::new(text)).ok();
        let is_past = self.allowed.past && text::is_day_after_last(&text);
        let written = match spelling.read_with(if is_past { DAY_AFTER_LAST } else { &text }, parse)
        {
            Err(_) if is_past => Written::Past(0),
            read => read.map_err(|cause| misread(&text, &cause))?,
        };
        Ok(Some(Found { written, given: Given::Text(text.as_str().into()) }))
    }
}

impl<'de, T: Domain + Deserialize<'de>> DeserializeSeed<'de> for ReadEnd<T> {
    type Value = Option<Found<T>>;

    fn deserialize<D: Deserializer<'de>>(self, inner: D) -> Result<Self::Value, D::Error> {
        if self.allowed.null { inner.deserialize_option(self) } else { self.visit_some(inner) }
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
        let (allowed, notes) = (self.allowed, Notes::default());
        let read = T::deserialize(Watch { inner, allowed, notes: &notes });
        let written = match (read, notes.seen.get()) {
            (Err(_), Seen::Empty | Seen::Space) if allowed.blank => return Ok(None),
            (Ok(_), Seen::Empty) if allowed.any_blank => return Ok(None),
            (Ok(value), Seen::Past) if T::greatest().is_some_and(|last| value >= last) => {
                Written::Past(0)
            }
            (Ok(_), Seen::Past) => {
                return Err(Error::custom("the upper end is out of range for the type"));
            }
            (value, _) => Written::Value(value?),
        };
        Ok(Some(Found { written, given: notes.given.take() }))
    }
}
