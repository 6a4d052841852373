//! The binary form of a range: a byte of flags, and then each bounded end after its length.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use interval_core::Interval;

use super::numeric;
use crate::{
    error::Error,
    postgres::{
        element::{Element, Parsed, ReadElement, Subtype},
        range::{self, Datum, RangeEnd},
    },
};

/// The flag of the empty range.
const EMPTY: u8 = 1;

impl RangeEnd {
    fn included_flag(self) -> u8 {
        if self == Self::Lower { 2 } else { 4 }
    }

    fn unbounded_flag(self) -> u8 {
        if self == Self::Lower { 8 } else { 16 }
    }
}

pub(super) fn write_range<T: Element>(interval: &Interval<T>) -> Result<Vec<u8>, Error> {
    let Some([lower, upper]) = range::ends(interval) else { return Ok(vec![EMPTY]) };
    let mut bytes = vec![0];
    for (which, end) in [(RangeEnd::Lower, lower), (RangeEnd::Upper, upper)] {
        let (flag, value) = match end {
            Included(value) => (which.included_flag(), Some(value)),
            Excluded(value) => (0, Some(value)),
            Unbounded => (which.unbounded_flag(), None),
        };
        bytes[0] |= flag;
        if let Some(value) = value {
            write_framed(&write_datum(value.as_ref())?, &mut bytes);
        }
    }
    Ok(bytes)
}

/// The bytes of a value, or for `None`, those of the type's `AFTER_GREATEST`.
fn write_datum<T: Element>(value: Option<&T>) -> Result<Vec<u8>, Error> {
    let stored = value.map_or(Ok(T::AFTER_GREATEST.map(|after| after.stored)), T::to_stored);
    match stored.map_err(Error::new)? {
        Some(number) => Ok(number.to_be_bytes()[8 - width::<T>()..].to_vec()),
        None => {
            let text = value.map(T::print).transpose().map_err(Error::new)?;
            Ok(numeric::from_text(&text.unwrap_or_default()))
        }
    }
}

/// The bytes of a type that is stored as an integer.
fn width<T: Element>() -> usize {
    if matches!(T::SUBTYPE, Subtype::Int4 | Subtype::Date) { 4 } else { 8 }
}

/// Appends `frame` after its length. That fits, since an end or a range has a few hundred bytes at most.
pub(super) fn write_framed(frame: &[u8], bytes: &mut Vec<u8>) {
    bytes.extend((frame.len() as u32).to_be_bytes());
    bytes.extend(frame);
}

pub(super) fn read_range<T: ReadElement>(bytes: &[u8]) -> Result<Interval<T>, Error> {
    let mut input = Input(bytes);
    let [flags] = input.array()?;
    if flags >= 32 {
        return Err(malformed("has unknown flags"));
    } else if flags & EMPTY != 0 {
        return input.finish().map(|()| Interval::empty());
    }
    let mut end = |which: RangeEnd| -> Result<Bound<Datum<T>>, Error> {
        if flags & which.unbounded_flag() != 0 {
            return Ok(Unbounded);
        }
        let is_included = flags & which.included_flag() != 0;
        let end =
            read_datum(input.framed()?).and_then(|datum| range::end(datum, is_included, which));
        let name = if which == RangeEnd::Lower { "lower" } else { "upper" };
        end.map_err(|cause| Error::new(format_args!("cannot read the {name} end: {cause}")))
    };
    let (lower, upper) = (end(RangeEnd::Lower)?, end(RangeEnd::Upper)?);
    input.finish()?;
    range::interval(lower.clone(), upper.clone()).ok_or_else(|| {
        malformed(&format!("has reversed ends: {} is above {}", shown(&lower), shown(&upper)))
    })
}

fn shown<T: Element>(end: &Bound<Datum<T>>) -> String {
    match end {
        Included(Datum::Finite(end)) | Excluded(Datum::Finite(end)) => {
            let text = end.first().and_then(|value| value.print().ok());
            text.map_or_else(|| "an end beyond the type".into(), |text| format!("`{text}`"))
        }
        Included(Datum::MinusInfinity) | Excluded(Datum::MinusInfinity) => "`-infinity`".into(),
        _ => "`infinity`".into(),
    }
}

fn read_datum<T: ReadElement>(bytes: &[u8]) -> Parsed<Datum<T>> {
    if T::SUBTYPE == Subtype::Numeric {
        return Datum::parse(&numeric::to_text(bytes).ok_or("it is not a binary `numeric`")?);
    }
    let (number, greatest) = match (width::<T>(), bytes.try_into(), bytes.try_into()) {
        (4, Ok(four), _) => (i32::from_be_bytes(four).into(), i32::MAX.into()),
        (8, _, Ok(eight)) => (i64::from_be_bytes(eight), i64::MAX),
        (width, ..) => return Err(format!("it has {} bytes, expected {width}", bytes.len()).into()),
    };
    match number {
        _ if T::HAS_INFINITY && number == greatest => Ok(Datum::Infinity),
        _ if T::HAS_INFINITY && number == -greatest - 1 => Ok(Datum::MinusInfinity),
        _ => T::from_stored(number).map(Datum::Finite),
    }
}

fn malformed(fault: &str) -> Error {
    Error::new(format_args!("the binary range {fault}"))
}

/// The bytes that are still to be read. No length in them is trusted.
pub(super) struct Input<'a>(pub(super) &'a [u8]);

impl<'a> Input<'a> {
    pub(super) fn array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        let (first, rest) = self.0.split_first_chunk().ok_or_else(|| malformed("is cut off"))?;
        self.0 = rest;
        Ok(*first)
    }

    pub(super) fn framed(&mut self) -> Result<&'a [u8], Error> {
        let len = u32::from_be_bytes(self.array()?) as usize;
        self.0.split_off(..len).ok_or_else(|| malformed("is cut off"))
    }

    pub(super) fn finish(self) -> Result<(), Error> {
        if self.0.is_empty() { Ok(()) } else { Err(malformed("has bytes after its end")) }
    }
}
