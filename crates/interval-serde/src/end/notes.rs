//! What an end may be, and what is learnt of it while it is read.
//!
//! The type of an end need not have `Debug` or `Serialize`, so it cannot be asked afterwards.

use std::cell::Cell;

use interval_core::__private::Excerpt;

/// What the watch has learnt of one end.
#[derive(Default)]
pub(super) struct Notes {
    pub(super) seen: Cell<Seen>,
    pub(super) given: Cell<Given>,
}

/// What the input turned out to be.
#[derive(Clone, Copy, Default)]
pub(super) enum Seen {
    #[default]
    Value,
    /// Text with no character at all.
    Empty,
    /// Text with nothing but space.
    Space,
    /// The value just past the type's greatest. The type was given the one before it instead.
    Past,
}

/// An end as the carrier gave it, for a message to quote.
#[derive(Default)]
pub(super) enum Given {
    /// It was made of several values, or is unbounded.
    #[default]
    Nothing,
    Signed(i128),
    Unsigned(u128),
    Single(f32),
    Double(f64),
    Text(Excerpt),
}

impl Given {
    pub(super) fn quoted(&self) -> Option<String> {
        Some(match self {
            Self::Nothing => return None,
            Self::Signed(number) => format!("`{number}`"),
            Self::Unsigned(number) => format!("`{number}`"),
            Self::Single(number) => format!("`{number:?}`"),
            Self::Double(number) => format!("`{number:?}`"),
            Self::Text(text) => text.to_string(),
        })
    }
}

/// What an end may be, besides a value of its type.
#[derive(Clone, Copy, Default)]
pub(crate) struct Allowed {
    pub(crate) null: bool,
    /// Blank text that the type refuses, as in a table's empty cell. It means unbounded.
    pub(crate) blank: bool,
    /// One past the greatest value of a discrete type.
    pub(crate) past: bool,
    /// Empty text even if it is a value, as for `String`. That is safe in an excluded upper end, since
    /// an interval that stopped below the least text would be empty.
    pub(crate) any_blank: bool,
}
