//! Which other format a message recommends, when one format cannot write an interval.
//!
//! The advice must compile for the type of the ends, and hold the value in the same carrier.
//! `bounds` compiles wherever the message can arise. `text` needs `Display` and `FromStr`, and only
//! of the built-in types is it known whether they have those.

use std::fmt;

use interval_core::{__private::Unwritable, Domain, Interval};

use crate::carrier::Carrier;

/// Prints as the last clause of a message, or as nothing.
#[derive(Clone, Copy)]
pub(crate) enum Advice {
    Bounds,
    Text,
    Nothing,
}

impl Advice {
    /// `text`, unless it is known not to compile for `T`.
    pub(crate) fn text<T: Domain>() -> Self {
        if T::MAY_HAVE_TEXT { Self::Text } else { Self::Nothing }
    }

    /// A format that can write this interval in this carrier.
    pub(crate) fn for_interval<T: Domain>(interval: &Interval<T>, carrier: Carrier) -> Self {
        let ends = interval.lower().into_iter().chain(interval.upper());
        let faults = Vec::from_iter(ends.filter_map(|end| T::SPELLING?.text_of(end).err()));
        if faults.iter().any(|fault| *fault != Unwritable::OutOfRange) {
            return Self::Nothing;
        }
        let fits_bounds = faults.is_empty() && carrier != Carrier::Csv;
        // XML would trim an end of `bounds`, and keeps all of `text`.
        let prefers_text = carrier == Carrier::Xml && T::MAY_HAVE_TEXT;
        if fits_bounds && !prefers_text { Self::Bounds } else { Self::text::<T>() }
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bounds => "; `bounds` can write it",
            Self::Text => "; `text` can write it, for ends that have Display and FromStr",
            Self::Nothing => "",
        })
    }
}
