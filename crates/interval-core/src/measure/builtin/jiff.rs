//! The dates and times of `jiff`.

use core::{cmp::Ordering, ops::Bound, time::Duration};

use jiff::{
    SignedDuration, Span, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    tz::Offset,
};

use crate::{Amount, Discrete, Domain, Interval, Measure, measure::amount::move_end};

const SECOND: i128 = 1_000_000_000;
const DAY: i128 = 86_400 * SECOND;

/// Any amount of time, in a form that can be multiplied further than a `Span` can.
#[derive(Clone, Copy, Default)]
struct Period {
    months: i128,
    days: i128,
    nanos: i128,
}

impl Period {
    fn exact(nanos: i128) -> Self {
        Self { nanos, ..Self::default() }
    }

    fn of(span: &Span) -> Self {
        let minutes = 60 * i128::from(span.get_hours()) + i128::from(span.get_minutes());
        let seconds = 60 * minutes + i128::from(span.get_seconds());
        let millis = 1000 * seconds + i128::from(span.get_milliseconds());
        let micros = 1000 * millis + i128::from(span.get_microseconds());
        Self {
            months: 12 * i128::from(span.get_years()) + i128::from(span.get_months()),
            days: 7 * i128::from(span.get_weeks()) + i128::from(span.get_days()),
            nanos: 1000 * micros + i128::from(span.get_nanoseconds()),
        }
    }

    /// The parts never differ in sign.
    fn sign(self) -> Ordering {
        (self.months, self.days, self.nanos).cmp(&(0, 0, 0))
    }

    fn times(self, times: i128) -> Option<Self> {
        let [months, days, nanos] =
            [self.months, self.days, self.nanos].map(|it| it.checked_mul(times));
        Some(Self { months: months?, days: days?, nanos: nanos? })
    }

    fn is_exact(self) -> bool {
        self.months == 0 && self.days == 0
    }

    fn calendar(self) -> Option<Span> {
        let (months, days) = (i64::try_from(self.months).ok()?, i64::try_from(self.days).ok()?);
        Span::new().try_months(months).ok()?.try_days(days).ok()
    }

    fn clock(self) -> Option<SignedDuration> {
        Some(SignedDuration::new(
            (self.nanos / SECOND).try_into().ok()?,
            (self.nanos % SECOND) as i32,
        ))
    }

    /// In nanoseconds, with days of 24 hours. A month is more than any time of day has room for.
    fn within_day(self) -> Option<i128> {
        self.days.checked_mul(DAY)?.checked_add(self.nanos).filter(|_| self.months == 0)
    }
}

/// The rules of one type, which every kind of amount follows. The defaults are those of [`Amount`].
trait Movable: Domain {
    fn plus(&self, period: Period) -> Option<Self>;

    fn nanos_until(&self, later: &Self) -> i128;

    /// The moved upper end, where its own value does not say where it goes.
    fn special_upper_end(_: &Interval<Self>, _: Period) -> Option<Option<Bound<Self>>> {
        None
    }

    /// Whether adding `period` lands just past the greatest value, where the domain ends.
    fn lands_on_edge(&self, _: Period) -> bool {
        false
    }
}

impl Movable for Date {
    fn plus(&self, period: Period) -> Option<Self> {
        let days = period.days.checked_add(period.nanos / DAY)?;
        self.checked_add(Period { days, ..period }.calendar()?).ok()
    }

    fn nanos_until(&self, later: &Self) -> i128 {
        self.duration_until(*later).as_nanos()
    }

    /// Whole months stay whole.
    fn special_upper_end(days: &Interval<Self>, period: Period) -> Option<Option<Bound<Self>>> {
        let last = days.upper().filter(|last| **last == last.last_of_month())?;
        let by_months = period.days == 0 && period.nanos == 0;
        (by_months && days.lower().is_none_or(|first| first.day() == 1))
            .then(|| last.plus(period).map(|day| Bound::Included(day.last_of_month())))
    }

    fn lands_on_edge(&self, period: Period) -> bool {
        let days = period.days.saturating_add(period.nanos / DAY);
        match self.plus(Period { months: period.months, ..Period::default() }) {
            Some(day) => days == day.steps_to(&Self::MAX) as i128 + 1,
            None => {
                let left =
                    12 * i128::from(Self::MAX.year() - self.year()) + 13 - i128::from(self.month());
                (period.months, days, self.day()) == (left, 0, 1)
            }
        }
    }
}

impl Movable for DateTime {
    fn plus(&self, period: Period) -> Option<Self> {
        let day =
            if period.is_exact() { *self } else { self.checked_add(period.calendar()?).ok()? };
        day.checked_add(period.clock()?).ok()
    }

    fn nanos_until(&self, later: &Self) -> i128 {
        self.duration_until(*later).as_nanos()
    }
}

impl Movable for Timestamp {
    fn plus(&self, period: Period) -> Option<Self> {
        if period.is_exact() {
            return self.checked_add(period.clock()?).ok();
        }
        Offset::UTC.to_timestamp(Offset::UTC.to_datetime(*self).plus(period)?).ok()
    }

    fn nanos_until(&self, later: &Self) -> i128 {
        self.duration_until(*later).as_nanos()
    }
}

impl Movable for ZonedDateTime {
    fn plus(&self, period: Period) -> Option<Self> {
        if period.is_exact() {
            return self.checked_add(period.clock()?).ok();
        }
        self.checked_add(period.calendar()?).ok()?.checked_add(period.clock()?).ok()
    }

    fn nanos_until(&self, later: &Self) -> i128 {
        self.duration_until(later).as_nanos()
    }
}

impl Movable for Time {
    fn plus(&self, period: Period) -> Option<Self> {
        self.checked_add(Period::exact(period.within_day()?).clock()?).ok()
    }

    fn nanos_until(&self, later: &Self) -> i128 {
        self.duration_until(*later).as_nanos()
    }

    fn special_upper_end(times: &Interval<Self>, period: Period) -> Option<Option<Bound<Self>>> {
        (period.sign().is_lt() && ends_at_midnight(times))
            .then(|| Self::MAX.plus(Period::exact(period.within_day()? + 1)).map(Bound::Excluded))
    }

    fn lands_on_edge(&self, period: Period) -> bool {
        period.within_day() == Some(self.nanos_until(&Self::MAX) + 1)
    }
}

/// Whether an interval counts as ending at 24:00, a nanosecond after the last `Time`.
fn ends_at_midnight(times: &Interval<Time>) -> bool {
    times.upper_cut().is_top() && times.lower() != Some(&Time::MAX)
}

macro_rules! lengths {
    ($($time:ty { $($special:item)? })*) => {$(
        impl Measure for $time {
            type Length = SignedDuration;

            fn length_between(low: &Self, high: &Self) -> Option<SignedDuration> {
                Period::exact(low.nanos_until(high)).clock()
            }

            fn total_length(a: SignedDuration, b: SignedDuration) -> Option<SignedDuration> {
                a.checked_add(b)
            }

            $($special)?
        }
    )*};
}

lengths! {
    Timestamp {}
    ZonedDateTime {}
    DateTime {}
    Time {
        fn length_of_interval(times: &Interval<Self>) -> Option<SignedDuration> {
            let (low, high) = (times.lower().unwrap_or(&Self::MIN), times.upper().unwrap_or(&Self::MAX));
            Period::exact(low.nanos_until(high) + i128::from(ends_at_midnight(times))).clock()
        }
    }
}

macro_rules! amounts {
    ($amount:ty as $period:expr => $($time:ty),*) => {$(
        impl Amount<$time> for $amount {
            fn amount_sign(&self) -> Option<Ordering> {
                Some($period(self).sign())
            }

            fn move_value(&self, value: &$time, times: i128) -> Option<$time> {
                value.plus($period(self).times(times)?)
            }

            fn move_upper_end(&self, interval: &Interval<$time>, times: i128) -> Option<Bound<$time>> {
                Movable::special_upper_end(interval, $period(self).times(times)?)
                    .unwrap_or_else(|| move_end(self, interval.bounds()?.1, times))
            }

            fn settle_upper_end(&self, before: [&$time; 2], after: [&$time; 2]) -> Option<$time> {
                keep_apart(before, after)
            }

            fn falls_on_upper_end(&self, interval: &Interval<$time>, from: &$time, times: i128) -> bool {
                interval.upper_cut().is_top()
                    && $period(self).times(times).is_some_and(|period| from.lands_on_edge(period))
            }
        }
    )*};
}

amounts!(Span as Period::of => Date, Timestamp, ZonedDateTime, DateTime, Time);
amounts!(SignedDuration as |it: &Self| Period::exact(it.as_nanos()) => Timestamp, ZonedDateTime, DateTime, Time);
amounts!(Duration as |it: &Self| Period::exact(it.as_nanos() as i128) => Timestamp, ZonedDateTime, DateTime, Time);

/// Months differ in length, so a shift can make the ends meet or cross. Then the length is kept.
fn keep_apart<T: Movable>([x, y]: [&T; 2], [new_x, new_y]: [&T; 2]) -> Option<T> {
    if x < y && new_x < new_y {
        Some(new_y.clone())
    } else {
        new_x.plus(Period::exact(x.nanos_until(y)))
    }
}
