//! Discrete domains, which are measured and moved in steps.

use core::cmp::Ordering;

use crate::{Amount, Discrete, Interval, Measure, domain};

#[diagnostic::do_not_recommend]
impl<T: Discrete> Measure for T {
    type Length = u128;

    fn length_between(low: &T, high: &T) -> Option<u128> {
        Some(low.steps_to(high))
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
            const MOVES_ADD_UP: bool = true;

            #[inline]
            fn amount_sign(&self) -> Option<Ordering> {
                Some(self.cmp(&0))
            }

            #[inline]
            fn move_value(&self, value: &T, times: i128) -> Option<T> {
                let steps = (self.abs_diff(0) as u128).checked_mul(times.unsigned_abs())?;
                let value = Some(value).filter(|it| domain::is_value(*it))?;
                if (*self > 0) == (times > 0) {
                    domain::steps_up(value, steps)
                } else {
                    domain::steps_down(value, steps)
                }
            }

            /// The cut above the greatest value is at no value.
            fn falls_on_upper_end(&self, interval: &Interval<T>, from: &T, _once: i128) -> bool {
                interval.upper_cut().is_top() && from.steps_to(&T::GREATEST) == *self as u128 - 1
            }

            #[inline]
            fn bridges_gap(&self, low: &T, high: &T) -> bool {
                low.steps_to(high) <= *self as u128
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
