//! Floats, which round as their own arithmetic does.

use core::cmp::Ordering;

use crate::{
    interval::Interval,
    measure::{
        amount::{self, Amount},
        length::Measure,
        rounding::{Rounded, Stretch},
        rules::{Rules, Spacing},
    },
};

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
        // From the far side of zero, the sum may fit all the same.
        _ => (value / 2.0 + amount / 2.0 * times as f64) * 2.0,
    }
}
