//! Reading ranges and multiranges.

use std::{borrow::Cow, ops::Bound};

use interval_core::{Interval, IntervalSet};

use super::{
    element::{ReadElement, Refusal},
    range::{self, Datum, RangeEnd},
};
use crate::error::{Error, InElement};

pub(super) fn range<T: ReadElement>(input: &str) -> Result<Interval<T>, Error> {
    let mut scanner = Scanner { input, rest: input };
    let interval = scanner.range()?;
    scanner.finish()?;
    Ok(interval)
}

pub(super) fn multirange<T: ReadElement>(input: &str) -> Result<IntervalSet<T>, Error> {
    let mut scanner = Scanner { input, rest: input };
    scanner.one_of("{", "a multirange, which starts with `{`")?;
    let mut intervals = Vec::new();
    let mut more = !scanner.skip("}");
    while more {
        let index = intervals.len();
        intervals.push(scanner.range().map_err(|error| Error::new(InElement(index, error)))?);
        more = scanner.one_of(",}", "`,` or `}`")? == ',';
    }
    scanner.finish()?;
    Ok(intervals.into_iter().collect())
}

/// Goes through a text from left to right. `rest` is the part of `input` that is still to be read.
struct Scanner<'a> {
    input: &'a str,
    rest: &'a str,
}

/// The text of one end, without its quotes and escapes.
struct EndText<'a> {
    /// As it stands in the input. If that is nothing at all, the end is unbounded.
    raw: &'a str,
    text: Cow<'a, str>,
}

impl<'a> Scanner<'a> {
    fn expected(&self, what: &'static str) -> Error {
        Error::at(self.input, self.rest, Refusal::Expected(self.rest.into(), what))
    }

    /// Passes any space, and then `word` if it is next.
    fn skip(&mut self, word: &str) -> bool {
        self.rest = self.rest.trim_start();
        let split = self.rest.split_at_checked(word.len());
        let found = split.filter(|(next, _)| next.eq_ignore_ascii_case(word));
        found.map(|(_, rest)| self.rest = rest).is_some()
    }

    fn one_of(&mut self, marks: &str, what: &'static str) -> Result<char, Error> {
        let found = marks.chars().find(|mark| self.skip(mark.encode_utf8(&mut [0; 4])));
        found.ok_or_else(|| self.expected(what))
    }

    fn finish(&mut self) -> Result<(), Error> {
        self.rest = self.rest.trim_start();
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected("nothing more")) }
    }

    fn range<T: ReadElement>(&mut self) -> Result<Interval<T>, Error> {
        if self.skip("empty") {
            return Ok(Interval::empty());
        }
        let start = self.rest;
        let opening = self.one_of("[(", "a range, which starts with `[` or `(`, or `empty`")?;
        let lower = self.end_text()?;
        self.one_of(",", "`,` after the lower end")?;
        let upper = self.end_text()?;
        let closing = self.one_of("])", "`]` or `)`")?;

        let whole = &start[..start.len() - self.rest.len()];
        let from = self.end::<T>(&lower, opening == '[', RangeEnd::Lower)?;
        let to = self.end::<T>(&upper, closing == ']', RangeEnd::Upper)?;
        range::interval(from, to)
            .ok_or_else(|| Error::at(self.input, whole, Refusal::Reversed(whole.into())))
    }

    fn end_text(&mut self) -> Result<EndText<'a>, Error> {
        let (mut quoted, mut escaped) = (false, false);
        let len = self.rest.bytes().position(|byte| {
            let plain = !std::mem::take(&mut escaped);
            escaped = plain && byte == b'\\';
            quoted ^= plain && byte == b'"';
            plain && !quoted && b",)]".contains(&byte)
        });
        let (raw, rest) = self.rest.split_at(len.unwrap_or(self.rest.len()));
        self.rest = rest;
        if quoted {
            return Err(self.expected("a closing `\"`"));
        }
        let inner = raw.trim();
        let inner =
            inner.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(inner);
        // No value has a quote or backslash of its own, so what is left of them is a mistake,
        // apart from a backslash that escapes a space.
        let text =
            if inner.contains("\\ ") { inner.replace("\\ ", " ").into() } else { inner.into() };
        Ok(EndText { raw, text })
    }

    fn end<T: ReadElement>(
        &self,
        EndText { raw, text }: &EndText<'_>,
        included: bool,
        which: RangeEnd,
    ) -> Result<Bound<Datum<T>>, Error> {
        if raw.is_empty() {
            return Ok(Bound::Unbounded);
        }
        let end = Datum::parse(text.trim()).and_then(|datum| range::end(datum, included, which));
        end.map_err(|cause| Error::at(self.input, raw, Refusal::End((*raw).into(), cause)))
    }
}
