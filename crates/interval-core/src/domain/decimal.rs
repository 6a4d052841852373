//! The decimals of `rust_decimal`.

use rust_decimal::{Decimal, prelude::ToPrimitive};

use super::{
    definition::{Domain, Extent},
    spelling::Spelling,
};

/// Continuous, since the next value depends on the scale. `1.0` and `1.00` are one value.
impl Domain for Decimal {
    const EXTENT: Extent<Self> = Extent {
        normal: |value| if value.is_zero() { value.abs() } else { value },
        ..Extent::WHOLE_TYPE
    };
    const SPELLING: Option<Spelling<Self>> = Some(Spelling::DECIMAL);

    fn least() -> Option<Self> {
        Some(Self::MIN)
    }

    fn greatest() -> Option<Self> {
        Some(Self::MAX)
    }

    fn distance(low: &Self, high: &Self) -> Option<f64> {
        high.checked_sub(*low)
            .map_or_else(|| Some(high.to_f64()? - low.to_f64()?), |apart| apart.to_f64())
    }
}
