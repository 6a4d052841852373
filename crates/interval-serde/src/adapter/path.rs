//! Where in its containers a value is being written.

use std::fmt::Display;

use serde::ser::Error;

use crate::{advice::Advice, carrier::Carrier, error::InElement};

/// The containers around a value, so that an error can say which element is at fault.
///
/// Each container hands it down to its elements. Adding to errors on their way up would be simpler,
/// but `toml` uses its own errors to learn the shape of a value, so they must stay as they are.
#[derive(Clone, Copy, Debug, Default)]
pub struct Path<'a> {
    /// The index of the innermost element that the value is in, and where that one's container is.
    element: Option<(usize, &'a Path<'a>)>,
    /// The innermost container is a list, with perhaps an `Option` in between.
    pub(crate) is_in_list: bool,
    /// Nothing is written between the start of an `Option` and this value.
    pub(crate) starts_option: bool,
}

impl<'a> Path<'a> {
    pub(super) fn in_list(&'a self, index: usize) -> Self {
        let starts_option = self.starts_option && index == 0;
        Self { element: Some((index, self)), is_in_list: true, starts_option }
    }

    pub(super) fn in_map(&'a self, index: usize) -> Self {
        Self { element: Some((index, self)), ..Self::default() }
    }

    pub(super) fn in_option(self) -> Self {
        Self { starts_option: true, ..self }
    }

    /// Whether the value is in a list or a map.
    pub(super) fn is_element(self) -> bool {
        self.element.is_some()
    }

    /// The error for a value here that the format cannot express.
    pub(crate) fn refuse<E: Error>(self, cause: &dyn Display) -> E {
        match self.element {
            Some((index, outer)) => outer.refuse(&InElement(index, cause)),
            None => E::custom(cause),
        }
    }

    /// Refuses a value of which a flat carrier writes nothing at all, unless it is a whole field.
    /// A field that is missing reads as its default, but an element would be lost.
    pub(crate) fn refuse_if_lost<E: Error>(
        self,
        carrier: Carrier,
        what: &str,
        advice: Advice,
    ) -> Result<(), E> {
        if carrier.is_flat() && (self.is_element() || self.starts_option) {
            let name = carrier.name();
            return Err(self.refuse(&format_args!(
                "{name} would write nothing for {what}, which would be lost here{advice}"
            )));
        }
        Ok(())
    }
}
