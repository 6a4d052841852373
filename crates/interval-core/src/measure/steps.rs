//! Discrete domains, which are measured and moved in steps.

use core::cmp::Ordering;

use super::{
    amount::{Amount, Rules, Spacing},
    length::Measure,
};
use crate::{
    domain::{self, Discrete, steps_between},
    interval::Interval,
};

#[diagnostic::do_not_recommend]
impl<T: Discrete> Measure for T {
    type Length = u128;

    fn length_between(low: &T, high: &T) -> Option<u128> {
        steps_between(low, high)
    }

    fn total_length(a: u128, b: u128) -> Option<u128> {
        a.checked_add(b)
    }

    fn length_of_interval(interval: &Interval<T>) -> Option<u128> {
        interval.count()
    }
}

macro_rules! integers {
    ($($int:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Discrete> Amount<T> for $int {
            // These rules only count steps and move no value, since a type without `jump_by` would
            // take each step.
            const RULES: Rules<Self, T> = Rules {
                compare_cut: |&steps, interval, from, times| {
                    compare_cut(steps as u128, interval, from, times as u128)
                },
                spacing: |&steps, _, times| match (steps as u128).checked_mul(times as u128) {
                    Some(_) => Spacing::Even,
                    None => Spacing::MayRepeat,
                },
                bridges: |&steps, low, high| {
                    steps_between(low, high).is_some_and(|gap| gap <= steps as u128)
                },
                ..Rules::PLAIN
            };

            #[inline]
            fn amount_sign(&self) -> Option<Ordering> {
                Some(self.cmp(&0))
            }

            #[inline]
            fn move_value(&self, value: &T, times: i128) -> Option<T> {
                let steps = (self.abs_diff(0) as u128).checked_mul(times.unsigned_abs())?;
                let value = Some(value).filter(|value| domain::is_value(*value))?;
                if (*self > 0) == (times > 0) {
                    domain::steps_up(value, steps)
                } else {
                    domain::steps_down(value, steps)
                }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Compares the value just below the cut with the interval's last. Both exist even where the cut
/// is at the top of the domain.
#[inline]
fn compare_cut<T: Discrete>(
    steps: u128,
    interval: &Interval<T>,
    from: &T,
    times: u128,
) -> Ordering {
    let last = interval.upper().cloned().unwrap_or(T::GREATEST);
    let Some(to_last) = steps_between(from, &last) else { return Ordering::Less };
    let to_cut = steps.checked_mul(times - 1).and_then(|before| before.checked_add(steps - 1));
    to_cut.map_or(Ordering::Greater, |to_cut| to_cut.cmp(&to_last))
}
