//! The decimals of `rust_decimal`.

use rust_decimal::{Decimal, Error, prelude::ToPrimitive};

use super::{Domain, Extent, LossyParser};

/// Continuous, since the next value depends on the scale. `1.0` and `1.00` are one value.
impl Domain for Decimal {
    const EXTENT: Extent<Self> = Extent {
        normal: |value| if value.is_zero() { value.abs() } else { value },
        ..Extent::WHOLE_TYPE
    };
    const LOSSY_PARSER: Option<LossyParser> = Some(LossyParser(|text| {
        // Zeros at the end of the fraction are no loss.
        let digits = if text.contains('.') { text.trim_end_matches('0') } else { text };
        (Self::from_str_exact(digits) == Err(Error::Underflow)).then_some("more digits than fit")
    }));

    fn least() -> Option<Self> {
        Some(Self::MIN)
    }

    fn greatest() -> Option<Self> {
        Some(Self::MAX)
    }

    fn distance(low: &Self, high: &Self) -> Option<f64> {
        high.checked_sub(*low)
            .map_or_else(|| Some(high.to_f64()? - low.to_f64()?), |it| it.to_f64())
    }
}
