//! Time since a start, as in a recording, or a timetable that runs past midnight.

use std::{
    cmp::Ordering,
    fmt::{self, Debug, Display},
    str::FromStr,
};

use interval_core::{__private::SECOND, Amount, Domain};

use super::length::fraction;

/// In nanoseconds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Elapsed(pub(super) i128);

impl Elapsed {
    /// Reads a text by a pattern of `%H`, `%M` and `%S`. Its first field may be of any size, and
    /// seconds may have a fraction.
    pub fn by_pattern(text: &str, pattern: &str) -> Option<Self> {
        let pattern = pattern.replace("%T", "%H:%M:%S").replace("%R", "%H:%M").replace("%-", "%");
        let pattern = pattern.replace("%.f", "").replace(".%f", "").replace(",%f", "");
        let mut parts = pattern.split('%');
        let (mut rest, mut total) = (text.strip_prefix(parts.next()?)?, None);
        for part in parts {
            let (field, literal) = part.split_at_checked(1)?;
            let unit = match field {
                "H" => 3600,
                "M" => 60,
                "S" => 1,
                _ => return None,
            };
            let (digits, after) = split_digits(rest);
            let number = digits
                .parse::<u32>()
                .ok()
                .filter(|&number| total.is_none() || number < 60 && digits.len() == 2)?;
            let (fraction, after) = match after.strip_prefix(['.', ',']).filter(|_| unit == 1) {
                Some(after) => Some(split_digits(after))
                    .filter(|(digits, _)| (1..=9).contains(&digits.len()))?,
                None => ("", after),
            };
            let nanoseconds: i128 = format!("{fraction:0<9}").parse().ok()?;
            total = Some(total.unwrap_or(0) + i128::from(number) * unit * SECOND + nanoseconds);
            rest = after.strip_prefix(literal)?;
        }
        total.filter(|_| rest.is_empty()).map(Self)
    }
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

impl FromStr for Elapsed {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let read = |pattern| Self::by_pattern(text, pattern);
        read("%H:%M:%S").or_else(|| read("%H:%M")).ok_or(
            "expected hours, minutes and perhaps seconds, such as `25:10:00`; for minutes and seconds, give `--date-format %M:%S`",
        )
    }
}

impl Display for Elapsed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let seconds = self.0 / SECOND;
        write!(
            f,
            "{:02}:{:02}:{:02}{}",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60,
            fraction(self.0)
        )
    }
}

/// A figure writes an amount by its `Debug`.
impl Debug for Elapsed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Domain for Elapsed {
    fn least() -> Option<Self> {
        Some(Self(0))
    }

    fn distance(low: &Self, high: &Self) -> Option<f64> {
        Some((high.0 - low.0) as f64 / SECOND as f64)
    }
}

impl Amount<Self> for Elapsed {
    fn amount_sign(&self) -> Option<Ordering> {
        Some(self.0.cmp(&0))
    }

    fn move_value(&self, value: &Self, times: i128) -> Option<Self> {
        self.0.checked_mul(times)?.checked_add(value.0).filter(|moved| *moved >= 0).map(Self)
    }
}
