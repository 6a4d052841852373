//! Floats, which round as their own arithmetic does.

use core::cmp::Ordering;

use crate::measure::{
    Amount, Measure,
    rules::{self, Rules, Spacing},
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
                    let rounding = Rounding {
                        epsilon: Self::EPSILON.into(),
                        digits: Self::MANTISSA_DIGITS,
                        step_above: |value| ((value as Self).next_up() - value as Self).into(),
                    };
                    if let (Some(&start), Some(&end)) = (interval.lower(), interval.upper())
                        && rounding.explains([start, from, amount, end].map(f64::from), times)
                    {
                        return Ordering::Equal;
                    }
                    rules::compare_cut(&amount, interval, &from, times)
                },
                spacing: |&amount, &from, times| {
                    // Rounding moves a cut by less than two steps of the type, so four keep two apart.
                    let furthest = moved(from.into(), amount.into(), times).abs().max(from.abs().into());
                    let is_large = f64::from(amount) >= 4.0 * f64::from(Self::EPSILON) * furthest;
                    if is_large { Spacing::Ascending } else { Spacing::MayRepeat }
                },
                // This is the gap's `length()`, which `low + amount` would round in another way.
                bridges: |&amount, low, high| high - low <= amount,
                ..Rules::PLAIN
            };

            fn amount_sign(&self) -> Option<Ordering> {
                self.partial_cmp(&0.0)
            }

            fn move_value(&self, value: &Self, times: i128) -> Option<Self> {
                Some(moved((*value).into(), (*self).into(), times) as Self).filter(|it| it.is_finite())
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

/// How coarsely one float type rounds.
struct Rounding {
    epsilon: f64,
    digits: u32,
    /// The distance from a value of the type to the next.
    step_above: fn(f64) -> f64,
}

impl Rounding {
    /// Whether the cut at `from + times * amount` misses `end` only because the numbers that were
    /// meant had to be rounded, as three times 0.1 misses 0.3. The interval begins at `start`.
    fn explains(&self, [start, from, amount, end]: [f64; 4], times: i128) -> bool {
        // Each of the interval's ends is off by at most half a step of the type.
        let largest = start.abs().max(end.abs());
        let of_ends = (self.step_above)(largest).min(self.epsilon * largest);
        // The error of the amount grows with each time that it is added.
        let has_no_error = from == start && self.is_round(amount);
        let of_amounts =
            if has_no_error { 0.0 } else { 2.0 * (self.epsilon * end - self.epsilon * start) };

        // The sum's own rounding is recovered (Knuth's two-sum), or it could hide a whole step.
        let distance = amount * times as f64;
        let sum = from + distance;
        let lost = (from - (sum - (sum - from))) + (distance - (sum - from));
        (sum - end + lost).abs() < (of_ends + of_amounts).min(amount / 4.0)
    }

    /// Whether a number was surely meant just as it is, like 4 or 0.25: the last third of its
    /// binary digits are zero, which rounding would hardly have made them.
    fn is_round(&self, number: f64) -> bool {
        let unused = f64::MANTISSA_DIGITS - self.digits;
        number.to_bits().trailing_zeros() >= unused + self.digits / 3
    }
}
