//! Lengths and their sums, exactly.

use std::fmt::{self, Display};

use interval_core::__private::SECOND;

#[derive(Clone, Copy)]
pub enum ExactLength {
    /// It is `high * SPLIT + low`, since all IPv6 addresses are too many for one `u128`.
    Count {
        high: u128,
        low: u128,
    },
    Float(f64),
    Nanoseconds(i128),
}

const SPLIT: u128 = 10_u128.pow(19);

impl ExactLength {
    pub const ZERO: Self = Self::Count { high: 0, low: 0 };

    pub fn count(count: u128) -> Self {
        if count < SPLIT {
            Self::Count { high: 0, low: count }
        } else {
            Self::Count { high: count / SPLIT, low: count % SPLIT }
        }
    }

    /// Both are of the same variant, unless this one is [`ZERO`](Self::ZERO).
    pub fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Count { high, low }, Self::Count { high: other_high, low: other_low }) => {
                let (high, low) = (high + other_high, low + other_low);
                if low < SPLIT {
                    Self::Count { high, low }
                } else {
                    Self::Count { high: high + 1, low: low - SPLIT }
                }
            }
            (Self::Float(a), Self::Float(b)) => Self::Float(decimal_sum(a, b)),
            (Self::Nanoseconds(a), Self::Nanoseconds(b)) => Self::Nanoseconds(a + b),
            (_, other) => other,
        }
    }

    pub fn is_finite(self) -> bool {
        !matches!(self, Self::Float(length) if length.is_infinite())
    }
}

impl Display for ExactLength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Count { high: 0, low } => write!(f, "{low}"),
            Self::Count { high, low } => write!(f, "{high}{low:019}"),
            Self::Float(length) => write_float(length, f),
            Self::Nanoseconds(length) => {
                write!(f, "{}{}", length / SECOND, fraction(length))
            }
        }
    }
}

/// What follows the whole seconds, such as `.25`.
pub(super) fn fraction(nanoseconds: i128) -> String {
    format!(".{:09}", nanoseconds % SECOND).trim_end_matches(['0', '.']).to_owned()
}

/// The sum of two floats as they are written: 0.7 and 0.1 make 0.8, and not 0.7999999999999999, which
/// would leave a gap before a row that starts at 0.8.
pub(super) fn decimal_sum(a: f64, b: f64) -> f64 {
    let places =
        |float: f64| float.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len());
    format!("{:.*}", places(a).max(places(b)), a + b).parse().unwrap_or(a + b)
}

/// Writes `2.0` for `2`, which would be read as an integer.
pub(super) fn write_float(float: f64, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    // `Debug` writes the point except before an exponent.
    let text = format!("{float:?}");
    f.write_str(&if text.contains('.') { text } else { text.replace('e', ".0e") })
}
