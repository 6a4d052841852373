//! A range as the server has it, whether it travels as text or in binary.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use interval_core::{
    __private::{Misread, Written, interval_of},
    Domain, Interval,
};

use super::element::{Element, Parsed, ReadElement};

/// A value of the server's type, as it was read.
#[derive(Clone, Debug)]
pub enum Datum<T> {
    MinusInfinity,
    Finite(Written<T>),
    Infinity,
}

impl<T: ReadElement> Datum<T> {
    pub(super) fn parse(text: &str) -> Parsed<Self> {
        let is = |word: &str| T::HAS_INFINITY && text.eq_ignore_ascii_case(word);
        if is("-infinity") {
            Ok(Self::MinusInfinity)
        } else if is("infinity") || is("+infinity") {
            Ok(Self::Infinity)
        } else {
            T::parse(text).map(Self::Finite)
        }
    }
}

/// Makes the interval of two ends, or `None` if they are reversed.
///
/// A subtraction on the server can leave `[infinity,)`, which holds no value.
pub(super) fn interval<T: Domain>(
    lower: Bound<Datum<T>>,
    upper: Bound<Datum<T>>,
) -> Option<Interval<T>> {
    let finite = |end| match end {
        Included(Datum::Finite(end)) => Included(end),
        Excluded(Datum::Finite(end)) => Excluded(end),
        _ => Unbounded,
    };
    let starts_above = matches!(lower, Included(Datum::Infinity) | Excluded(Datum::Infinity));
    let stops_below =
        matches!(upper, Included(Datum::MinusInfinity) | Excluded(Datum::MinusInfinity));
    match (finite(lower), finite(upper), starts_above, stops_below) {
        (lower, upper, false, false) => interval_of(lower, upper).ok(),
        (Unbounded, Unbounded, true, false) | (Unbounded, Unbounded, false, true) => {
            Some(Interval::empty())
        }
        _ => None,
    }
}

/// Which end of a range.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum RangeEnd {
    Lower,
    Upper,
}

/// Makes an end.
///
/// The value after a discrete type's greatest is an error, except in two places. It can be the
/// excluded upper end, as in `[1,2147483648)`. If the server has that value, it can also be the lower
/// end, since a subtraction there can leave `[10000-01-01,)`.
pub(super) fn end<T: Element>(
    datum: Datum<T>,
    included: bool,
    which: RangeEnd,
) -> Parsed<Bound<Datum<T>>> {
    let may_be_past = match which {
        _ if T::STEPS.is_none() => true,
        RangeEnd::Lower => T::AFTER_GREATEST.is_some(),
        RangeEnd::Upper => !included,
    };
    match datum {
        Datum::Finite(Written::Past(_)) if !may_be_past => Err(Misread::OutOfRange.into()),
        _ if included => Ok(Included(datum)),
        _ => Ok(Excluded(datum)),
    }
}

/// The ends that the server is sent, or `None` for the empty range. A bounded end that holds `None`
/// is the type's `AFTER_GREATEST`.
pub(super) fn ends<T: Element>(interval: &Interval<T>) -> Option<[Bound<Option<T>>; 2]> {
    let (lower, upper) = interval.bounds()?;
    let upper = match (upper, T::STEPS) {
        (Included(last), Some(steps)) => match steps.successor(last) {
            None if T::AFTER_GREATEST.is_none() => Unbounded,
            next => Excluded(next),
        },
        _ => upper.cloned().map(Some),
    };
    Some([lower.cloned().map(Some), upper])
}
