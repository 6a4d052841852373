//! Numbers of any type, with all their digits.

use std::fmt::{self, Display};

#[derive(Clone, Copy)]
pub(super) struct Numeral {
    /// Near enough to find a position by.
    pub(super) float: f64,
    /// Whether that float is the number itself, and prints as it does.
    pub(super) is_float: bool,
    /// `None` if it has more digits than a `u128` holds.
    pub(super) exact: Option<Decimal>,
}

impl Numeral {
    pub(super) fn read(text: &str) -> Option<Self> {
        let float: f64 = text.parse().ok().filter(|float: &f64| float.is_finite())?;
        Some(Self { float, is_float: float.to_string() == text, exact: Decimal::read(text) })
    }
}

/// `digits` divided by ten to the power of `places`. Floats would not do for a difference: that of
/// 1000.3 and 1000.1 is 0.1999999999999318.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    is_negative: bool,
    digits: u128,
    places: u32,
}

impl Decimal {
    pub(super) fn integer(is_negative: bool, magnitude: u128) -> Self {
        Self { is_negative: is_negative && magnitude > 0, digits: magnitude, places: 0 }
    }

    fn read(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let fraction = fraction.trim_end_matches('0');
        let digits = format!("{whole}{fraction}").parse().ok()?;
        let places = fraction.len().try_into().ok()?;
        Some(Self { places, ..Self::integer(text.starts_with('-'), digits) })
    }

    /// Its value, if that is 0, 1, 2 and so on.
    pub(super) fn natural(self) -> Option<u128> {
        (self.places == 0 && !self.is_negative).then_some(self.digits)
    }

    pub(super) fn minus(self, other: Self) -> Option<Self> {
        let places = self.places.max(other.places);
        let aligned =
            |number: Self| number.digits.checked_mul(10_u128.checked_pow(places - number.places)?);
        let (a, b) = (aligned(self)?, aligned(other)?);
        let difference = if self.is_negative == other.is_negative {
            Self::integer(self.is_negative != (a < b), a.abs_diff(b))
        } else {
            Self::integer(self.is_negative, a.checked_add(b)?)
        };
        Some(Self { places, ..difference })
    }

    pub(super) fn to_float(self) -> f64 {
        let magnitude = self.digits as f64 / 10_f64.powi(self.places as i32);
        if self.is_negative { -magnitude } else { magnitude }
    }

    /// `None` unless it is an integer.
    pub(super) fn to_hex(self) -> Option<String> {
        (self.places == 0).then(|| format!("{}0x{:X}", self.sign(), self.digits))
    }

    fn sign(self) -> &'static str {
        if self.is_negative { "-" } else { "" }
    }
}

impl Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = self.places as usize;
        let digits = format!("{:0width$}", self.digits, width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        match fraction.trim_end_matches('0') {
            "" => write!(f, "{}{whole}", self.sign()),
            fraction => write!(f, "{}{whole}.{fraction}", self.sign()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_keeps_every_digit_or_is_refused() {
        let minus = |a: &str, b: &str| {
            Decimal::read(a)
                .unwrap()
                .minus(Decimal::read(b).unwrap())
                .map(|number| number.to_string())
        };
        for (a, b) in (-3..=3).flat_map(|a| (-3..=3).map(move |b| (a, b))) {
            assert_eq!(minus(&a.to_string(), &b.to_string()), Some((a - b).to_string()));
        }
        assert_eq!(minus("1000.3", "1000.10").unwrap(), "0.2");
        assert_eq!(minus("-0.005", "2").unwrap(), "-2.005");
        let [least, most] = [i128::MIN, i128::MAX].map(|number| number.to_string());
        assert_eq!(minus(&most, &least), Some(u128::MAX.to_string()));
        assert_eq!(minus(&most, "0.5"), None);
    }
}
