//! Decimals, which are never rounded on the way in.

use alloc::string::ToString;

use rust_decimal::Decimal;

use super::{Misread, Spelling, Written};

impl Spelling<Decimal> {
    pub(crate) const DECIMAL: Self = Self {
        write: Some(|decimal| Ok(decimal.to_string())),
        is_number: true,
        ..Self::reading(|text, _| read(text))
    };
}

fn read(text: &str) -> Result<Written<Decimal>, Misread> {
    let value: Decimal = text.parse().map_err(|_| match text.parse::<f64>() {
        Ok(number) if number.abs() < 1.0 => TOO_FINE,
        Ok(number) if !number.is_nan() => Misread::OutOfRange,
        _ => Misread::Expected("a decimal number such as `12.50`"),
    })?;
    let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
    let kept = value.mantissa().to_string();
    if significant(mantissa).eq(significant(&kept)) {
        Ok(Written::Value(value))
    } else {
        Err(TOO_FINE)
    }
}

const TOO_FINE: Misread = Misread::Has("more digits than fit");

fn significant(number: &str) -> impl Iterator<Item = u8> {
    number.trim_matches(|c| !('1'..='9').contains(&c)).bytes().filter(u8::is_ascii_digit)
}
