//! Dates and times. Each amount becomes a [`Period`], which does the work.

use core::{cmp::Ordering, time::Duration};

use jiff::{
    SignedDuration, Span, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

use crate::{
    domain::{Domain, OnTimeline, SECOND},
    interval::Interval,
    measure::{
        Amount, Measure,
        period::{Period, end_position},
        rules::Rules,
    },
};

/// `$of_nanos` makes a length from its nanoseconds, if they fit, and `$add` adds two.
macro_rules! lengths {
    ($length:ty, $of_nanos:expr, $add:expr => $($time:ty $(where $zone:ident)?),*) => {$(
        impl$(<$zone: chrono::TimeZone>)? Measure for $time {
            type Length = $length;

            fn length_between(low: &Self, high: &Self) -> Option<$length> {
                $of_nanos(high.position() - low.position())
            }

            fn total_length(a: $length, b: $length) -> Option<$length> {
                $add(a, b)
            }

            fn length_of_interval(interval: &Interval<Self>) -> Option<$length> {
                let start = interval.lower().map(Self::position).or_else(|| Some(Self::least()?.position()));
                $of_nanos(end_position(interval)? - start?)
            }
        }
    )*};
}

/// `$period` makes a period of an amount.
macro_rules! amounts {
    ($amount:ty, $period:expr => $($time:ty $(where $zone:ident)?),*) => {$(
        impl$(<$zone: chrono::TimeZone>)? Amount<$time> for $amount {
            const RULES: Rules<Self, $time> = Rules {
                move_ends: |amount, interval, motion| $period(amount).move_ends(interval, motion),
                compare_cut: |amount, interval, from, times| $period(amount).compare_cut(interval, from, times),
                spacing: |amount, _, _| $period(amount).spacing::<$time>(),
                ..Rules::PLAIN
            };

            fn amount_sign(&self) -> Option<Ordering> {
                Some($period(self).sign())
            }

            fn move_value(&self, value: &$time, times: i128) -> Option<$time> {
                value.at_position($period(self).add_to(value, times))
            }
        }
    )*};
}

fn signed_duration(nanos: i128) -> Option<SignedDuration> {
    Some(SignedDuration::new((nanos / SECOND).try_into().ok()?, (nanos % SECOND) as i32))
}

lengths!(SignedDuration, signed_duration, SignedDuration::checked_add => Timestamp, ZonedDateTime, DateTime, Time);
amounts!(Span, Period::of => Date, Timestamp, ZonedDateTime, DateTime, Time);
amounts!(SignedDuration, |it: &Self| Period::exact(it.as_nanos()) => Timestamp, ZonedDateTime, DateTime, Time);
amounts!(Duration, |it: &Self| Period::exact(it.as_nanos() as i128) => Timestamp, ZonedDateTime, DateTime, Time);

#[cfg(feature = "chrono-0_4")]
mod of_chrono {
    use chrono::{DateTime, NaiveDateTime, NaiveTime, TimeDelta};

    use super::*;

    fn delta(nanos: i128) -> Option<TimeDelta> {
        TimeDelta::new(nanos.div_euclid(SECOND).try_into().ok()?, nanos.rem_euclid(SECOND) as u32)
    }

    fn period(delta: &TimeDelta) -> Period {
        Period::exact(i128::from(delta.num_seconds()) * SECOND + i128::from(delta.subsec_nanos()))
    }

    lengths!(TimeDelta, delta, |a: TimeDelta, b| a.checked_add(&b) => NaiveDateTime, NaiveTime, DateTime<Tz> where Tz);
    amounts!(TimeDelta, period => NaiveDateTime, NaiveTime, DateTime<Tz> where Tz);
}

#[cfg(feature = "time-0_3")]
mod of_time {
    use time::{Duration, OffsetDateTime, PrimitiveDateTime, Time, UtcDateTime};

    use super::*;

    fn duration(nanos: i128) -> Option<Duration> {
        signed_duration(nanos).map(|it| Duration::new(it.as_secs(), it.subsec_nanos()))
    }

    fn period(duration: &Duration) -> Period {
        Period::exact(duration.whole_nanoseconds())
    }

    lengths!(Duration, duration, Duration::checked_add => PrimitiveDateTime, Time, OffsetDateTime, UtcDateTime);
    amounts!(Duration, period => PrimitiveDateTime, Time, OffsetDateTime, UtcDateTime);
}
