//! `Display`, `Debug` and hexadecimal.

use alloc::{format, string::String};
use core::{
    fmt::{self, Alignment, Debug, Display, Formatter, LowerHex, UpperHex, Write},
    ops::Bound,
};

use super::scan::infinity_is_negative;
use crate::{domain::Domain, interval::Interval, map::IntervalMap, set::IntervalSet};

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
        let printer = Printer::display(f);
        padded(f, |f| printer.interval(f, self))
    }
}

/// Writes the shape of the notation around each end's own `Debug`.
///
/// A width pads the whole interval, unless it is for leading zeros. The ends get the other options,
/// except that `{:>12x?}` loses its `x`, which stable Rust cannot pass on. Write `{:>12x}` for that.
///
/// ```
/// # use interval_core::Interval;
/// assert_eq!(format!("{:.1?}", Interval::closed(0.12, 0.5)), "[0.1, 0.5]");
/// assert_eq!(format!("{:02x?}", Interval::closed(10, 255)), "[0a, ff]");
/// ```
impl<T: Domain + Debug> Debug for Interval<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded_unless_zeros(f, |f| Printer::own(Debug::fmt).interval(f, self))
    }
}

/// Writes `{[1, 4], [11, 15]}`, with the options of an [`Interval`].
impl<T: Domain + Display> Display for IntervalSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let printer = Printer::display(f);
        padded(f, |f| printer.set(f, self))
    }
}

impl<T: Domain + Debug> Debug for IntervalSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded_unless_zeros(f, |f| Printer::own(Debug::fmt).set(f, self))
    }
}

/// Writes the ends in hexadecimal. Here `#` asks for `0x`, and `∞` stays as it is.
///
/// A width pads the whole interval, unless it is for leading zeros.
///
/// ```
/// # use interval_core::Interval;
/// assert_eq!(format!("{:x}", Interval::from(0x10..0x100)), "[10, ff]");
/// assert_eq!(format!("{:#06x}", Interval::at_least(0xa0)), "[0x00a0, +∞)");
/// ```
impl<T: Domain + LowerHex> LowerHex for Interval<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded_unless_zeros(f, |f| Printer::own(LowerHex::fmt).interval(f, self))
    }
}

/// Like `LowerHex`, with capital digits.
impl<T: Domain + UpperHex> UpperHex for Interval<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded_unless_zeros(f, |f| Printer::own(UpperHex::fmt).interval(f, self))
    }
}

/// Writes `{[0, f], [a0, ff]}`, with the options of an [`Interval`].
impl<T: Domain + LowerHex> LowerHex for IntervalSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded_unless_zeros(f, |f| Printer::own(LowerHex::fmt).set(f, self))
    }
}

/// Like `LowerHex`, with capital digits.
impl<T: Domain + UpperHex> UpperHex for IntervalSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded_unless_zeros(f, |f| Printer::own(UpperHex::fmt).set(f, self))
    }
}

/// Writes `{[1, 7]: 80, [8, 12]: 120}`, with the options of an [`Interval`]. The values get the
/// precision too. This is for people to read, and cannot be parsed back.
impl<T: Domain + Display, V: Display> Display for IntervalMap<T, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let printer = Printer::display(f);
        padded(f, |f| {
            in_braces(f, self, |f, (interval, value)| {
                printer.interval(f, &interval)?;
                match f.precision() {
                    Some(precision) => write!(f, ": {value:.precision$}"),
                    None => write!(f, ": {value}"),
                }
            })
        })
    }
}

type WriteEnd<T> = fn(&T, &mut Formatter<'_>) -> fmt::Result;

struct Printer<T> {
    ascii: bool,
    end: WriteEnd<T>,
}

impl<T: Domain> Printer<T> {
    /// Leaves each end to one of its own formatting traits.
    fn own(end: WriteEnd<T>) -> Self {
        Self { ascii: false, end }
    }

    /// Quotes an end that would not read back bare.
    fn display(f: &Formatter<'_>) -> Self
    where
        T: Display,
    {
        Self {
            ascii: f.alternate(),
            end: |value, f| {
                let text = match f.precision() {
                    Some(precision) => format!("{value:.precision$}"),
                    None => format!("{value}"),
                };
                let ascii = f.alternate();
                write_end(f, &text, ascii)
            },
        }
    }

    fn interval(&self, f: &mut Formatter<'_>, interval: &Interval<T>) -> fmt::Result {
        let (empty, infinity) = if self.ascii { ("empty", "inf") } else { ("∅", "∞") };
        let Some((lower, upper)) = interval.bounds() else { return f.write_str(empty) };
        let end = |f: &mut Formatter<'_>, bound, sign| match bound {
            Bound::Included(value) | Bound::Excluded(value) => (self.end)(value, f),
            Bound::Unbounded => write!(f, "{sign}{infinity}"),
        };
        f.write_char(if matches!(lower, Bound::Included(_)) { '[' } else { '(' })?;
        end(f, lower, '-')?;
        f.write_str(", ")?;
        end(f, upper, '+')?;
        f.write_char(if matches!(upper, Bound::Included(_)) { ']' } else { ')' })
    }

    fn set(&self, f: &mut Formatter<'_>, set: &IntervalSet<T>) -> fmt::Result {
        in_braces(f, set, |f, interval| self.interval(f, &interval))
    }
}

fn in_braces<X>(
    f: &mut Formatter<'_>,
    items: impl IntoIterator<Item = X>,
    write: impl Fn(&mut Formatter<'_>, X) -> fmt::Result,
) -> fmt::Result {
    f.write_char('{')?;
    for (index, item) in items.into_iter().enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        write(f, item)?;
    }
    f.write_char('}')
}

/// Writes the text of an end, in quotes if it would not read back bare.
///
/// # Errors
///
/// Fails only if `out` does.
pub fn write_end(out: &mut dyn Write, text: &str, ascii: bool) -> fmt::Result {
    let needs_escape = |c: char| c.is_control() || ascii && !c.is_ascii();
    let needs_quotes = text.is_empty()
        || text.trim() != text
        || text.contains(|c: char| ",;[](){}\"".contains(c) || needs_escape(c))
        || infinity_is_negative(text).is_some();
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

/// Leaves a width that is for leading zeros to the ends.
fn padded_unless_zeros(
    f: &mut Formatter<'_>,
    write: impl Fn(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    if f.sign_aware_zero_pad() { write(f) } else { padded(f, write) }
}

/// Applies the formatter's width. `Formatter::pad` would also cut the text to the precision.
fn padded(f: &mut Formatter<'_>, write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> fmt::Result {
    struct Unpadded<F>(F);

    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Unpadded<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }

    let Some(width) = f.width() else { return write(f) };
    let (mut text, whole) = (String::new(), Unpadded(write));
    // Stable Rust can hand options to a new formatter only by spelling them out.
    match (f.sign_plus(), f.alternate(), f.precision()) {
        (false, false, None) => write!(text, "{whole}"),
        (false, true, None) => write!(text, "{whole:#}"),
        (true, false, None) => write!(text, "{whole:+}"),
        (true, true, None) => write!(text, "{whole:+#}"),
        (false, false, Some(precision)) => write!(text, "{whole:.precision$}"),
        (false, true, Some(precision)) => write!(text, "{whole:#.precision$}"),
        (true, false, Some(precision)) => write!(text, "{whole:+.precision$}"),
        (true, true, Some(precision)) => write!(text, "{whole:+#.precision$}"),
    }?;
    let spare = width.saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Left) | None => 0,
    };
    let fill = String::from(f.fill());
    write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(spare - before))
}
