//! The lengths and amounts of floats and decimals.

use core::cmp::Ordering;

#[cfg(feature = "rust_decimal")]
use rust_decimal::Decimal;

use super::{
    amount::{self, Amount, Rules, Spacing},
    length::Measure,
    rounding::{Rounded, Stretch},
};
use crate::interval::Interval;

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Measure for $float {
            type Length = Self;

            fn length_between(low: &Self, high: &Self) -> Option<Self> {
                Some(high - low).filter(|length| length.is_finite())
            }

            fn total_length(a: Self, b: Self) -> Option<Self> {
                Some(a + b).filter(|length| length.is_finite())
            }
        }

        impl Amount<$float> for $float {
            const RULES: Rules<Self, Self> = Rules {
                compare_cut: |&amount, interval, &from, times| {
                    if let (Some(&start), Some(&end)) = (interval.lower(), interval.upper()) {
                        let stretch = Stretch { start: start.into(), from: from.into(), end: end.into() };
                        let is_the_length = times == 1 && end - from == amount && amount.is_finite();
                        if is_the_length || Rounded::from(amount).reaches(stretch, times) {
                            return Ordering::Equal;
                        }
                    }
                    amount::compare_cut(&amount, interval, &from, times)
                },
                spacing: |&amount, &from, times| {
                    // Rounding moves a cut by less than two steps of the type, so four keep two apart.
                    let furthest = moved(from.into(), amount.into(), times).abs().max(from.abs().into());
                    let is_large = f64::from(amount) >= 4.0 * f64::from(Self::EPSILON) * furthest;
                    if is_large { Spacing::Ascending } else { Spacing::MayRepeat }
                },
                // A gap is bridged if it makes a single chunk.
                bridges: |amount, &low, &high| {
                    (<Self as Amount<Self>>::RULES.compare_cut)(amount, &Interval::closed(low, high), &low, 1).is_ge()
                },
                rounded: |&amount| Some(amount.into()),
                ..Rules::PLAIN
            };

            fn amount_sign(&self) -> Option<Ordering> {
                self.partial_cmp(&0.0)
            }

            fn move_value(&self, value: &Self, times: i128) -> Option<Self> {
                Some(moved((*value).into(), (*self).into(), times) as Self).filter(|value| value.is_finite())
            }
        }
    )*};
}

floats!(f32 f64);

fn moved(value: f64, amount: f64, times: i128) -> f64 {
    match amount * times as f64 {
        distance if distance.is_finite() => value + distance,
        // The distance overflows, but from a value of the other sign the sum may still fit. Halving
        // both keeps it in range on the way.
        _ => (value / 2.0 + amount / 2.0 * times as f64) * 2.0,
    }
}

#[cfg(feature = "rust_decimal")]
impl Measure for Decimal {
    type Length = Self;

    fn length_between(low: &Self, high: &Self) -> Option<Self> {
        high.checked_sub(*low)
    }

    fn total_length(a: Self, b: Self) -> Option<Self> {
        a.checked_add(b)
    }
}

#[cfg(feature = "rust_decimal")]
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
        // If the distance overflows, the sum may still fit, from a value of the other sign. So it is
        // then added in parts.
        let parts = match distance(times) {
            Some(whole) => return value.checked_add(whole),
            None => [times / 2, times / 2, times % 2],
        };
        parts.into_iter().try_fold(*value, |sum, part| sum.checked_add(distance(part)?))
    }
}
