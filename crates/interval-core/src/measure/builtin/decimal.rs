//! The decimals of `rust_decimal`.

use core::cmp::Ordering;

use rust_decimal::Decimal;

use crate::measure::{
    Amount, Measure,
    rules::{Rules, Spacing},
};

impl Measure for Decimal {
    type Length = Self;

    fn length_between(low: &Self, high: &Self) -> Option<Self> {
        high.checked_sub(*low)
    }

    fn total_length(a: Self, b: Self) -> Option<Self> {
        a.checked_add(b)
    }
}

impl Amount<Decimal> for Decimal {
    const RULES: Rules<Self, Self> = Rules {
        spacing: |amount, from, times| {
            // A decimal keeps 28 digits, so rounding cannot swallow an amount in the first 26.
            let furthest =
                amount.move_value(from, times).unwrap_or(Self::MAX).abs().max(from.abs());
            let is_large = *amount > furthest * Self::new(1, 26);
            if is_large { Spacing::Ascending } else { Spacing::MayRepeat }
        },
        ..Rules::PLAIN
    };

    fn amount_sign(&self) -> Option<Ordering> {
        Some(self.cmp(&Self::ZERO))
    }

    fn move_value(&self, value: &Self, times: i128) -> Option<Self> {
        let distance = |times| self.checked_mul(Self::try_from_i128_with_scale(times, 0).ok()?);
        // From the far side of zero, a distance that does not fit may still end within the type.
        let parts = match distance(times) {
            Some(whole) => return value.checked_add(whole),
            None => [times / 2, times / 2, times % 2],
        };
        parts.into_iter().try_fold(*value, |sum, part| sum.checked_add(distance(part)?))
    }
}
