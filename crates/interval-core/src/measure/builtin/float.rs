//! Floats, which round as their own arithmetic does.

use core::cmp::Ordering;

use crate::{Amount, Interval, Measure};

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
            fn amount_sign(&self) -> Option<Ordering> {
                self.partial_cmp(&0.0)
            }

            fn move_value(&self, value: &Self, times: i128) -> Option<Self> {
                Some(moved((*value).into(), (*self).into(), times) as Self).filter(|it| it.is_finite())
            }

            fn falls_on_upper_end(&self, interval: &Interval<Self>, from: &Self, times: i128) -> bool {
                self.move_value(from, times).zip(interval.upper()).is_some_and(|(cut, end)| {
                    // The two ends, the amount, the product and the sum were each rounded.
                    let error = 4.0 * Self::EPSILON * from.abs().max(end.abs());
                    (cut - end).abs() <= error.min(self / 4.0)
                })
            }

            #[inline]
            fn bridges_gap(&self, low: &Self, high: &Self) -> bool {
                high - low <= *self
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
