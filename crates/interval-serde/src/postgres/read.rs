//! Reading ranges and multiranges.

use std::{borrow::Cow, ops::Bound};

use interval_core::{Interval, IntervalSet};

use super::{
    element::ReadElement,
    range::{self, Datum},
    refusal::Refusal,
};
use crate::error::{Error, InElement};

pub(super) fn range<T: ReadElement>(input: &str) -> Result<Interval<T>, Error> {
    let mut reader = Reader { input, rest: input };
    let interval = reader.range()?;
    reader.finish()?;
    Ok(interval)
}

pub(super) fn multirange<T: ReadElement>(input: &str) -> Result<IntervalSet<T>, Error> {
    let mut reader = Reader { input, rest: input };
    reader.one_of("{", "a multirange, which starts with `{`")?;
    let mut intervals = Vec::new();
    let mut more = !reader.skip("}");
    while more {
        let index = intervals.len();
        intervals.push(reader.range().map_err(|error| Error::new(InElement(index, error)))?);
        more = reader.one_of(",}", "`,` or `}`")? == ',';
    }
    reader.finish()?;
    Ok(intervals.into_iter().collect())
}

struct Reader<'a> {
    input: &'a str,
    rest: &'a str,
}

/// The text of one end, without its quotes and escapes.
struct Field<'a> {
    /// As it stands in the input. If that is nothing at all, the end is unbounded.
    raw: &'a str,
    text: Cow<'a, str>,
}

impl<'a> Reader<'a> {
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
        let lower = self.field()?;
        self.one_of(",", "`,` after the lower end")?;
        let upper = self.field()?;
        let closing = self.one_of("])", "`]` or `)`")?;

        let whole = &start[..start.len() - self.rest.len()];
        let from = self.end::<T>(&lower, opening == '[', false)?;
        let to = self.end::<T>(&upper, closing == ']', true)?;
        range::interval(from, to)
            .ok_or_else(|| Error::at(self.input, whole, Refusal::Reversed(whole.into())))
    }

    fn field(&mut self) -> Result<Field<'a>, Error> {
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
        let inner = inner.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(inner);
        // No value has a quote or backslash of its own, so what is left of them is a mistake,
        // apart from a backslash that escapes a space.
        let text =
            if inner.contains("\\ ") { inner.replace("\\ ", " ").into() } else { inner.into() };
        Ok(Field { raw, text })
    }

    fn end<T: ReadElement>(
        &self,
        Field { raw, text }: &Field<'_>,
        included: bool,
        is_upper: bool,
    ) -> Result<Bound<Datum<T>>, Error> {
        if raw.is_empty() {
            return Ok(Bound::Unbounded);
        }
        let end = Datum::parse(text.trim()).and_then(|datum| range::end(datum, included, is_upper));
        end.map_err(|cause| Error::at(self.input, raw, Refusal::End((*raw).into(), cause)))
    }
}
