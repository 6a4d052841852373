//! Writing one end.

use std::fmt::{self, Display, Write};

use interval_core::{__private::Unwritable, Domain};
use serde::{Serialize, Serializer, ser::Error};

use super::text::DAY_AFTER_LAST;
use crate::{adapter::Path, advice::Advice, carrier::Carrier};

/// An end to write.
pub(crate) enum EndToWrite<T> {
    Value(T),
    Text(String),
}

impl<T: Domain> EndToWrite<T> {
    pub(crate) fn of(value: &T) -> Result<Self, Unwritable> {
        let text = T::SPELLING.map_or(Ok(None), |spelling| spelling.text_of(value))?;
        Ok(text.map_or_else(|| Self::Value(value.clone()), Self::Text))
    }

    /// The excluded end that follows the last value of a discrete interval, or `None` for no end.
    pub(crate) fn after(last: &T) -> Result<Option<Self>, Unwritable> {
        let next = T::STEPS.and_then(|steps| steps.successor(last));
        if let Some(Ok(next)) = next.as_ref().map(Self::of) {
            return Ok(Some(next));
        }
        Ok(match Self::of(last)? {
            // This is 9999-12-31, in `chrono` or `time`. Whether that is the last date of `time`
            // depends on its feature `large-dates`, and what is written must not.
            Self::Text(_) => Some(Self::Text(DAY_AFTER_LAST.into())),
            Self::Value(_) => None,
        })
    }
}

impl<T: Serialize> Serialize for EndToWrite<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Value(value) => value.serialize(serializer),
            Self::Text(text) => serializer.serialize_str(text),
        }
    }
}

impl<T: Domain + Serialize> EndToWrite<T> {
    /// The text that a flat carrier has for this end, unless that is made of several values.
    fn text(&self) -> Option<String> {
        struct Plain<V>(V);

        impl<V: Serialize> Display for Plain<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.serialize(f)
            }
        }

        let mut text = String::new();
        write!(text, "{}", Plain(self)).ok().map(|()| text)
    }

    /// Whether a flat carrier would hold nothing for it, as for an unbounded end.
    pub(crate) fn is_blank(&self) -> bool {
        self.text().is_some_and(|text| text.is_empty())
    }

    /// Refuses an end whose text the carrier would change.
    pub(crate) fn refuse_if_changed<E: Error>(
        &self,
        carrier: Carrier,
        path: Path<'_>,
    ) -> Result<(), E> {
        let is_space = |c| " \t\r\n".contains(c);
        if carrier == Carrier::Xml
            && self
                .text()
                .is_some_and(|text| text.starts_with(is_space) || text.ends_with(is_space))
        {
            let advice = Advice::text::<T>();
            return Err(
                path.refuse(&format_args!("XML would drop the space around an end{advice}"))
            );
        }
        Ok(())
    }
}
