//! `Display` and `Debug`.

use alloc::{format, string::String};
use core::{
    fmt::{self, Alignment, Debug, Display, Formatter, Write},
    ops::Bound,
};

use crate::{Domain, Interval, IntervalSet};

/// Writes the notation, which [`FromStr`](core::str::FromStr) reads back.
///
/// `{:#}` keeps to ASCII, and escapes an end if it must. A width pads the whole interval, and a
/// precision is passed to each end.
///
/// ```
/// # use interval_core::Interval;
/// assert_eq!(format!("{}", Interval::at_most(-1)), "(-∞, -1]");
/// assert_eq!(format!("{:#}", Interval::at_most(-1)), "(-inf, -1]");
/// assert_eq!(format!("{:>14.2}", Interval::from(1.5..2.0)), "  [1.50, 2.00)");
/// assert_eq!(format!("{}", Interval::closed("", "a, b")), r#"["", "a, b"]"#);
/// ```
impl<T: Domain + Display> Display for Interval<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let style = Style::display(f);
        padded(f, |out| style.interval(out, self))
    }
}

/// Writes the shape of the notation around each end's own `Debug`.
impl<T: Domain + Debug> Debug for Interval<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded(f, |out| Style::debug().interval(out, self))
    }
}

/// Writes `{[1, 4], [11, 15]}`, with the options of an [`Interval`].
impl<T: Domain + Display> Display for IntervalSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let style = Style::display(f);
        padded(f, |out| style.set(out, self))
    }
}

impl<T: Domain + Debug> Debug for IntervalSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded(f, |out| Style::debug().set(out, self))
    }
}

struct Style<T> {
    ascii: bool,
    precision: Option<usize>,
    end: fn(&Self, &mut dyn Write, &T) -> fmt::Result,
}

impl<T: Domain> Style<T> {
    fn display(f: &Formatter<'_>) -> Self
    where
        T: Display,
    {
        Self {
            ascii: f.alternate(),
            precision: f.precision(),
            end: |style, out, value| match style.precision {
                Some(precision) => write_end(out, &format!("{value:.precision$}"), style.ascii),
                None => write_end(out, &format!("{value}"), style.ascii),
            },
        }
    }

    fn debug() -> Self
    where
        T: Debug,
    {
        Self { ascii: false, precision: None, end: |_, out, value| write!(out, "{value:?}") }
    }

    fn interval(&self, out: &mut dyn Write, interval: &Interval<T>) -> fmt::Result {
        let (empty, infinity) = if self.ascii { ("empty", "inf") } else { ("∅", "∞") };
        let Some((lower, upper)) = interval.bounds() else { return out.write_str(empty) };
        let end = |out: &mut dyn Write, bound, sign| match bound {
            Bound::Included(value) | Bound::Excluded(value) => (self.end)(self, out, value),
            Bound::Unbounded => write!(out, "{sign}{infinity}"),
        };
        out.write_char(if matches!(lower, Bound::Included(_)) { '[' } else { '(' })?;
        end(out, lower, '-')?;
        out.write_str(", ")?;
        end(out, upper, '+')?;
        out.write_char(if matches!(upper, Bound::Included(_)) { ']' } else { ')' })
    }

    fn set(&self, out: &mut dyn Write, set: &IntervalSet<T>) -> fmt::Result {
        out.write_char('{')?;
        for (index, interval) in set.iter().enumerate() {
            out.write_str(if index == 0 { "" } else { ", " })?;
            self.interval(out, &interval)?;
        }
        out.write_char('}')
    }
}

/// Writes the text of an end, in quotes if it would not read back bare.
fn write_end(out: &mut dyn Write, text: &str, ascii: bool) -> fmt::Result {
    let needs_escape = |c: char| c.is_control() || ascii && !c.is_ascii();
    let needs_quotes = text.is_empty()
        || text.trim() != text
        || text.contains(|c: char| ",;[](){}\"".contains(c) || needs_escape(c))
        || super::infinity_is_negative(text).is_some();
    if !needs_quotes {
        return out.write_str(text);
    }
    out.write_char('"')?;
    for c in text.chars() {
        match c {
            '"' | '\\' => write!(out, "\\{c}")?,
            c if needs_escape(c) => write!(out, "{}", c.escape_unicode())?,
            c => out.write_char(c)?,
        }
    }
    out.write_char('"')
}

/// Applies the formatter's width. `Formatter::pad` would also cut the text to the precision.
fn padded(f: &mut Formatter<'_>, write: impl Fn(&mut dyn Write) -> fmt::Result) -> fmt::Result {
    let Some(width) = f.width() else { return write(f) };
    let mut text = String::new();
    write(&mut text)?;
    let spare = width.saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Left) | None => 0,
    };
    let fill = String::from(f.fill());
    write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(spare - before))
}
