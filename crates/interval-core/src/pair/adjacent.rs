//! When two intervals belong to one group.

use crate::{cut::Cut, domain::Domain, interval::Interval};

/// What grouping does with intervals that touch without sharing a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Adjacent {
    /// `[1, 5]` and `[6, 9]` become `[1, 9]`.
    #[default]
    Merge,
    /// `[1, 5]` and `[6, 9]` stay apart.
    Keep,
}

impl Adjacent {
    /// Whether a group that stops at `upper` stays apart from an interval that begins at `lower`.
    #[inline]
    pub(crate) fn separates<T: Domain>(self, upper: Cut<&T>, lower: Cut<&T>) -> bool {
        match self {
            Self::Merge => upper.precedes(lower),
            Self::Keep => !lower.precedes(upper),
        }
    }

    /// Extends `group` over `next` if that joins it. No value of `next` is below `group`.
    #[inline]
    pub(crate) fn absorb<T: Domain>(self, group: &mut Interval<T>, next: &Interval<T>) -> bool {
        let apart =
            group.with_cuts(next, |group, next| self.separates(group.upper, next.lower), || false);
        if !apart {
            *group = group.span(next);
        }
        !apart
    }
}
