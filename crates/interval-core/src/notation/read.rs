//! `FromStr`.

use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::{fmt::Display, str::FromStr};

use super::{
    end,
    error::{Cause, Fault, ParseError},
    scan::{self, Shape, Typed},
};
use crate::{
    cut::Side,
    domain::Domain,
    interval::{Disorder, Interval, interval_of},
    set::IntervalSet,
};

/// Reads the notation, and the ways in which people type and paste it.
///
/// | Text | Means |
/// |---|---|
/// | `[1,5]`, `[1; 5]`, `1..=5` | `[1, 5]` |
/// | `[1, 5[`, `1..5` | `[1, 5)` |
/// | `(-inf, 3]`, `(, 3]`, `..=3` | `(-∞, 3]` |
/// | `[1,5; 2,5]` | `[1.5, 2.5]` |
/// | `[5]` | `[5, 5]` |
/// | `∅`, `empty` | the empty interval |
///
/// Reversed ends, NaN and values outside the type are errors.
///
/// ```
/// # use interval_core::Interval;
/// assert_eq!("]−3, +5]".parse(), Ok(Interval::closed(-2, 5)));
/// assert!("[5, 1]".parse::<Interval<i32>>().is_err());
/// ```
impl<T: Domain + FromStr<Err: Display>> FromStr for Interval<T> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = || {
            let (shape, rest) = scan::interval(text, b"")?;
            finish(rest)?;
            interval(shape)
        };
        read().map_err(|fault| fault.within(text, None))
    }
}

/// Reads intervals between braces, in any order, overlapping or not.
///
/// ```
/// # use interval_core::IntervalSet;
/// let set: IntervalSet<i32> = "{[11, 15], 1..3, [2, 4]}".parse()?;
/// assert_eq!(set.to_string(), "{[1, 4], [11, 15]}");
/// # Ok::<(), interval_core::ParseError>(())
/// ```
impl<T: Domain + FromStr<Err: Display>> FromStr for IntervalSet<T> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let whole = text.trim();
        if scan::is_empty_sign(whole) {
            return Ok(Self::new());
        }
        let Some(mut rest) = whole.strip_prefix('{').map(str::trim_start) else {
            return Err(Fault(whole, Cause::NotASet(whole.into())).within(text, None));
        };
        let mut intervals = Vec::new();
        let mut more = !rest.starts_with('}');
        while more {
            let element = Some(intervals.len());
            let in_element = |fault: Fault<'_>| fault.within(text, element);
            let (shape, after) = scan::interval(rest, b",;}").map_err(in_element)?;
            intervals.push(interval(shape).map_err(in_element)?);
            let after = after.trim_start();
            (rest, more) =
                after.strip_prefix([',', ';']).map_or((after, false), |next| (next, true));
        }
        let unclosed = || Fault(rest, Cause::UnclosedSet(rest.into()));
        let closed = rest.strip_prefix('}').ok_or_else(unclosed).and_then(finish);
        closed.map_err(|fault| fault.within(text, None))?;
        Ok(intervals.into_iter().collect())
    }
}

fn finish(rest: &str) -> Result<(), Fault<'_>> {
    match rest.trim() {
        "" => Ok(()),
        extra => Err(Fault(extra, Cause::Trailing(extra.into()))),
    }
}

/// Reads an included start and an end that stand apart, as in the cells of a table.
///
/// # Errors
///
/// Gives the cause, and 1 if the end alone is at fault or else 0.
pub fn parse_ends<T: Domain + FromStr<Err: Display>>(
    [start, end]: [&str; 2],
    [includes_start, includes_end]: [bool; 2],
) -> Result<Interval<T>, (usize, String)> {
    let ends =
        [Typed { text: start, closed: includes_start }, Typed { text: end, closed: includes_end }];
    interval(Some(ends))
        .map_err(|Fault(text, cause)| (usize::from(text != start), cause.to_string()))
}

fn interval<T: Domain + FromStr<Err: Display>>(shape: Shape<'_>) -> Result<Interval<T>, Fault<'_>> {
    let Some([lower, upper]) = shape else { return Ok(Interval::empty()) };
    let from = end::bound(lower, Side::Below).map_err(|cause| Fault(lower.text, cause))?;
    let to = end::bound(upper, Side::Above).map_err(|cause| Fault(upper.text, cause))?;
    // NaN has been refused already.
    interval_of(from, to).map_err(|Disorder { advice, .. }| {
        Fault(lower.text, Cause::Reversed(lower.text.into(), upper.text.into(), advice))
    })
}
