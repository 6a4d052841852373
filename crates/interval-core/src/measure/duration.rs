//! The lengths and amounts of the standard library's times.

use core::{cmp::Ordering, time::Duration};

use super::{
    amount::{Amount, Motion, Rules, Spacing},
    length::Measure,
};
use crate::domain::Domain;

/// A `Duration` with a minus sign: it shifts earlier, and pads inwards.
///
/// ```
/// use interval_core::{Interval, Negative};
/// use std::time::Duration;
///
/// let secs = Duration::from_secs;
/// let clip = Interval::from(secs(2)..secs(10));
/// assert_eq!(clip.shift(Negative(secs(3))), Interval::from(secs(0)..secs(7)));
/// assert_eq!(clip.pad(Negative(secs(3))), Interval::from(secs(5)..secs(7)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Negative(pub Duration);

#[diagnostic::do_not_recommend]
impl<T: Domain> Amount<T> for Negative
where
    Duration: Amount<T>,
{
    const RULES: Rules<Self, T> = Rules {
        move_ends: |Self(duration), interval, Motion { lower, upper }| {
            interval.moved(duration, Motion { lower: -lower, upper: -upper })
        },
        ..Rules::PLAIN
    };

    fn amount_sign(&self) -> Option<Ordering> {
        self.0.amount_sign().map(Ordering::reverse)
    }

    fn move_value(&self, value: &T, times: i128) -> Option<T> {
        self.0.move_value(value, times.checked_neg()?)
    }
}

macro_rules! times {
    ($($(#[$attribute:meta])* $time:ty: $length:expr;)*) => {$(
        $(#[$attribute])*
        impl Measure for $time {
            type Length = Duration;

            fn length_between(low: &Self, high: &Self) -> Option<Duration> {
                $length(*low, *high)
            }

            fn total_length(a: Duration, b: Duration) -> Option<Duration> {
                a.checked_add(b)
            }
        }

        $(#[$attribute])*
        impl Amount<$time> for Duration {
            const RULES: Rules<Self, $time> = Rules { spacing: |_, _, _| Spacing::Even, ..Rules::PLAIN };

            fn amount_sign(&self) -> Option<Ordering> {
                Some(self.cmp(&Self::ZERO))
            }

            fn move_value(&self, value: &$time, times: i128) -> Option<$time> {
                let distance = product(*self, times.unsigned_abs())?;
                if times < 0 { value.checked_sub(distance) } else { value.checked_add(distance) }
            }
        }
    )*};
}

times! {
    Duration: |low, high: Duration| high.checked_sub(low);
    #[cfg(feature = "std")]
    std::time::SystemTime: |low, high: Self| high.duration_since(low).ok();
}

fn product(duration: Duration, times: u128) -> Option<Duration> {
    const SECOND: u128 = 1_000_000_000;

    let nanos = duration.as_nanos().checked_mul(times)?;
    Some(Duration::new((nanos / SECOND).try_into().ok()?, (nanos % SECOND) as u32))
}
