//! The one rule for floats: two lengths are equal if rounding explains their difference.
//!
//! Someone who writes 0.8, 1.1 and 0.3 means the gap between the first two to be as long as the
//! third. Each was rounded on the way in, so it is just longer. `chunks`, `windows`,
//! `is_shorter_than` and `group_within` all ask [`Rounded::reaches`] whether that is all.

/// An amount of `f32` or `f64`, with how coarsely its type rounds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rounded {
    value: f64,
    epsilon: f64,
    digits: u32,
    /// The distance from a value of the type to the next.
    step_above: fn(f64) -> f64,
}

impl From<f32> for Rounded {
    #[inline]
    fn from(amount: f32) -> Self {
        Self {
            value: amount.into(),
            epsilon: f32::EPSILON.into(),
            digits: f32::MANTISSA_DIGITS,
            step_above: |value| ((value as f32).next_up() - value as f32).into(),
        }
    }
}

impl From<f64> for Rounded {
    #[inline]
    fn from(amount: f64) -> Self {
        Self {
            value: amount,
            epsilon: f64::EPSILON,
            digits: f64::MANTISSA_DIGITS,
            step_above: |value| value.next_up() - value,
        }
    }
}

/// A length to measure, from `from` up to `end`, in an interval that begins at `start`.
///
/// `from` is either `start`, or a cut that was worked out from it.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub(super) start: f64,
    pub(super) from: f64,
    pub(super) end: f64,
}

impl Rounded {
    /// Whether `times` this amount is the length of the stretch, but for the rounding of the numbers
    /// that were meant.
    #[inline]
    pub(super) fn reaches(self, Stretch { start, from, end }: Stretch, times: i128) -> bool {
        // Each of the interval's ends is off by at most half a step of the type, and so is a cut.
        let largest = start.abs().max(end.abs());
        let step = (self.step_above)(largest).min(self.epsilon * largest);
        let of_ends = if from == start { step } else { 1.5 * step };
        // The error of the amount grows with each time that it is added.
        let has_no_error = from == start && self.is_round();
        let of_amounts =
            if has_no_error { 0.0 } else { 2.0 * (self.epsilon * end - self.epsilon * start) };

        // The sum's own rounding is recovered (Knuth's two-sum), or it could hide a whole step.
        let distance = self.value * times as f64;
        let sum = from + distance;
        let lost = (from - (sum - (sum - from))) + (distance - (sum - from));
        (sum - end + lost).abs() < (of_ends + of_amounts).min(self.value / 4.0)
    }

    /// How many of this amount make up `length`, if that is a whole number and not zero.
    pub(super) fn times_in(self, length: Self) -> Option<i128> {
        let nearest = (length.value / self.value + 0.5) as i128;
        let whole = Stretch { start: 0.0, from: 0.0, end: length.value };
        (nearest > 0 && self.reaches(whole, nearest)).then_some(nearest)
    }

    /// Whether the amount was surely meant just as it is, like 4 or 0.25: the last third of its
    /// binary digits are zero, which rounding would hardly have made them.
    #[inline]
    fn is_round(self) -> bool {
        let unused = f64::MANTISSA_DIGITS - self.digits;
        self.value.to_bits().trailing_zeros() >= unused + self.digits / 3
    }
}
