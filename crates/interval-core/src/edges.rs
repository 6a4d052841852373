//! The one rule for an interval that reaches an edge of its domain.
//!
//! In `u8`, `[0, 9]` equals `(-∞, 9]`, yet the two print and shift differently. Sets, maps and
//! `split` work on places alone. They keep an [`Edges`] beside those, to give the outermost ends
//! their form again on the way out.
//!
//! The rule is that **an unbounded end behaves like one more value, just beyond the edge.**
//!
//! | Operation | So the end is unbounded if | Here |
//! |---|---|---|
//! | a span, a union, or entries that join | it is in either operand | [`Edges::include`] |
//! | an intersection, and so a piece of `combine` or `update` | it is in both | `Interval::intersection` |
//! | any other operation on sets | the operation would keep that value | [`Edges::combine`] |
//! | `insert` | it is in the new interval, or in an entry that this joins | [`Edges::after_edits`] |

use crate::{cut::Cut, domain::Domain, interval::Interval};

/// Whether the end at each edge of the domain is written as an unbounded one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Edges {
    pub(crate) below: bool,
    pub(crate) above: bool,
}

impl Edges {
    pub(crate) const CLOSED: Self = Self { below: false, above: false };

    /// Takes in one more interval, by its cuts as they were written.
    #[inline]
    pub(crate) fn include<T>(&mut self, lower: Cut<&T>, upper: Cut<&T>) {
        self.below |= matches!(lower, Cut::BelowAll);
        self.above |= matches!(upper, Cut::AboveAll);
    }

    /// The edges of the set of the values for which `keep(in this set, in the other)` is true.
    pub(crate) fn combine(self, other: Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        Self { below: keep(self.below, other.below), above: keep(self.above, other.above) }
    }

    /// The edges of a map after each of some intervals is given a value, or none, in turn.
    ///
    /// `outermost` gives the values that the map had at its bottom and its top beforehand.
    #[inline]
    pub(crate) fn after_edits<'a, T: Domain + 'a, V: PartialEq + 'a>(
        self,
        outermost: impl FnOnce() -> (Option<&'a V>, Option<&'a V>),
        edits: impl IntoIterator<Item = (&'a Interval<T>, Option<&'a V>)>,
    ) -> Self {
        let reaches_an_edge = |edited: &Interval<T>| {
            (edited.lower_cut().is_bottom() || edited.upper_cut().is_top()) && !edited.is_empty()
        };
        let mut edits = edits.into_iter().filter(|(edited, _)| reaches_an_edge(edited)).peekable();
        if edits.peek().is_none() {
            return self;
        }
        // These two are the values just beyond the edges. One is lost when the entry beside it gets
        // another value, and stays when that entry gets the value that it has.
        let (bottom, top) = outermost();
        let (mut below, mut above) = (bottom.filter(|_| self.below), top.filter(|_| self.above));
        for (interval, value) in edits {
            let (lower, upper) = (interval.lower_cut(), interval.upper_cut());
            if lower.is_bottom() {
                below = value.filter(|_| lower == Cut::BelowAll || below == value);
            }
            if upper.is_top() {
                above = value.filter(|_| upper == Cut::AboveAll || above == value);
            }
        }
        Self { below: below.is_some(), above: above.is_some() }
    }

    /// The interval between two [canonical](Cut::canonical) cuts, with any end at an edge in its
    /// written form.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn interval<T: Domain>(self, lower: Cut<T>, upper: Cut<T>) -> Interval<T> {
        match (lower, upper) {
            (Cut::At(x, s), Cut::At(y, t)) => Interval::between_canonical(x, s, y, t),
            (lower, upper) => self.outermost_interval(lower, upper),
        }
    }

    #[cold]
    #[inline(never)]
    fn outermost_interval<T: Domain>(self, lower: Cut<T>, upper: Cut<T>) -> Interval<T> {
        let lower =
            if matches!(lower, Cut::BelowAll) && !self.below { Cut::bottom() } else { lower };
        let upper = if matches!(upper, Cut::AboveAll) && !self.above { Cut::top() } else { upper };
        Interval::between(lower, upper)
    }
}
