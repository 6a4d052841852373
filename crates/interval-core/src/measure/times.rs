//! The lengths and amounts of dates and times, and with them all the arithmetic of the calendar.
//!
//! All of it is done on [positions](OnTimeline): nanoseconds since the start of 1970, in an `i128`.
//! Those reach far beyond any type, and only a result is turned back into a value.

use core::{
    cmp::Ordering,
    ops::Bound::{self, Excluded, Included, Unbounded},
    time::Duration,
};

use jiff::{
    SignedDuration, Span, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

use super::{
    amount::{Amount, Motion, MovedEnd, Rules, Spacing, between_moved},
    length::Measure,
};
use crate::{
    cut::Side,
    domain::{Cycles, DAY, Domain, OnTimeline, SECOND, TimeKind},
    interval::Interval,
};

/// Any amount of time. Its parts never differ in sign.
#[derive(Clone, Copy)]
struct TimeAmount {
    months: i128,
    /// Days on the clocks, which in a zone may have 23 or 25 hours.
    days: i128,
    nanos: i128,
}

impl TimeAmount {
    fn exact(nanos: i128) -> Self {
        Self { months: 0, days: 0, nanos }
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

    fn sign(self) -> Ordering {
        (self.months, self.days, self.nanos).cmp(&(0, 0, 0))
    }

    /// The position of `value` plus `times` this amount: first its months, then its days, and then
    /// the rest, which is how `jiff` adds a `Span`.
    fn add_to<T: OnTimeline>(self, value: &T, times: i128) -> i128 {
        // Each limit is beyond every type, and small enough that no sum below overflows.
        let part = |once: i128, limit: i128| once.saturating_mul(times).clamp(-limit, limit);
        let (months, days) = (part(self.months, 1 << 40), part(self.days, 1 << 40));
        let nanos = part(self.nanos, 1 << 100);

        // Months and days move what the clocks show, which only in a zone differs from the position.
        let position = match (months, days) {
            (0, 0) => value.position(),
            _ => value.with_clocks(|shown| add_months(shown, months) + days * DAY),
        };
        position + if T::KIND == TimeKind::Date { nanos - nanos % DAY } else { nanos }
    }

    /// Does a `shift` or a `pad`. Each end moves by itself, apart from three rules for the upper.
    fn move_ends<T: OnTimeline>(self, interval: &Interval<T>, motion: Motion) -> Interval<T> {
        let Some((lower, mut upper)) = interval.bounds() else { return Interval::empty() };
        let (first, last) = (interval.lower(), interval.upper());
        let new_lower = first.map(|value| self.add_to(value, motion.lower));
        let mut new_upper = last.map(|value| self.add_to(value, motion.upper));
        let is_shift = motion.lower == motion.upper;

        // Rule 1. Whole months of dates stay whole, so February and a month is all of March. The
        // day after the last is a first of the month, which every month has, so that moves instead.
        // Dates are discrete, so `last` is included. Less than a day does not move them at all.
        if let Some(last) = last
            && T::KIND == TimeKind::Date
            && (self.days, self.nanos / DAY) == (0, 0)
            && first.is_none_or(|first| is_first_of_month(first.position()))
            && is_first_of_month(last.position() + DAY)
        {
            new_upper = Some(add_months(last.position() + DAY, self.months * motion.upper) - DAY);
        }

        // Rule 2. Times that run to the end of the day stop at 24:00, which is an open end once it
        // has moved back. A shift moves even an unbounded end in this way, but a pad does not.
        let midnight = T::least();
        let reaches_24_00 = if last.is_some() { ends_at_midnight(interval) } else { is_shift };
        if let Some(midnight) =
            midnight.as_ref().filter(|_| T::KIND == TimeKind::Time && reaches_24_00)
        {
            let moved_by = self.add_to(midnight, motion.upper);
            if moved_by < 0 {
                (upper, new_upper) = (Excluded(midnight), Some(DAY + moved_by));
            }
        }

        // Rule 3. Months and days differ in length, so a shift can make the ends meet or cross:
        // 30 and 31 January are both 28 February a month later. Then the interval keeps its length.
        // So does a single instant, whose two ends could drift apart if they are in different zones.
        if let (Some(first), Some(last), Some(start)) = (first, last, new_lower)
            && is_shift
            && (new_upper <= new_lower || first == last)
        {
            new_upper = Some(start + last.position() - first.position());
        }

        // A time of day stops at the end of the day, and never reaches a leap second after that.
        if let (Some(last), Some(DAY..)) = (last.filter(|_| T::KIND == TimeKind::Time), new_upper) {
            (upper, new_upper) = (Included(last), Some(DAY - 1));
        }
        between_moved(end_at(lower, new_lower), end_at(upper, new_upper))
    }

    /// How a cut at `from` plus `times` this amount compares with the interval's upper end.
    fn compare_cut<T: OnTimeline>(self, interval: &Interval<T>, from: &T, times: i128) -> Ordering {
        let cut = self.add_to(from, times);
        match end_position(interval) {
            // Both the last nanosecond of the day and 24:00 count as its end.
            Some(end) if ends_at_midnight(interval) && cut == end - 1 => Ordering::Equal,
            Some(end) => cut.cmp(&end),
            None if from.at_position(cut).is_some() => Ordering::Less,
            None => Ordering::Greater,
        }
    }

    /// Cuts ascend, unless they are a day apart in a zone, since some zones have skipped a day.
    fn spacing<T: OnTimeline>(self) -> Spacing {
        let is_one_day = (self.months, self.days) == (0, 1);
        if T::HAS_ZONE && is_one_day { Spacing::MayRepeat } else { Spacing::Ascending }
    }
}

/// An end of the same kind and in the same zone, at a new position.
fn end_at<T: OnTimeline>(end: Bound<&T>, position: Option<i128>) -> MovedEnd<T> {
    let (Included(old) | Excluded(old), Some(position)) = (end, position) else {
        return Ok(Unbounded);
    };
    // A leap second that has not moved stays one.
    if position == old.position() {
        return Ok(end.cloned());
    }
    let side = if position < old.position() { Side::Below } else { Side::Above };
    old.at_position(position).map(|new| end.map(|_| new)).ok_or(side)
}

/// The position at which an interval that is not empty stops, unless it never does.
fn end_position<T: OnTimeline>(interval: &Interval<T>) -> Option<i128> {
    let last = interval.upper().map(T::position).or_else(|| Some(T::greatest()?.position()))?;
    Some(match T::KIND {
        TimeKind::Date => last + DAY,
        _ if ends_at_midnight(interval) => DAY,
        _ => last,
    })
}

/// Whether these are times of day that run on to 24:00, which is just after the type's last value.
fn ends_at_midnight<T: OnTimeline>(interval: &Interval<T>) -> bool {
    let is_last = |time: &T| time.position() == DAY - 1;
    T::KIND == TimeKind::Time
        && !interval.lower().is_some_and(is_last)
        && interval.upper().is_none_or(|last| is_last(last) && interval.contains(last))
}

/// The position of `start` plus `span`, even where that is past the last date of `jiff`.
#[must_use]
pub fn position_after(start: DateTime, span: &Span) -> i128 {
    TimeAmount::of(span).add_to(&start, 1)
}

fn is_first_of_month(position: i128) -> bool {
    let (_, stand_in) = Cycles::split_position(position);
    stand_in.day() == 1
}

/// The same day and time so many months later, or the month's last day if it has no such day.
fn add_months(position: i128, months: i128) -> i128 {
    let (before, stand_in) = Cycles::split_position(position);
    let (added, months) = Cycles::split_months(months);
    let later = stand_in.saturating_add(Span::new().months(months as i64));
    later.position() + before.nanos() + added.nanos()
}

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

/// `$convert` turns the amount into a `TimeAmount`, which does the work.
macro_rules! amounts {
    ($amount:ty, $convert:expr => $($time:ty $(where $zone:ident)?),*) => {$(
        impl$(<$zone: chrono::TimeZone>)? Amount<$time> for $amount {
            const RULES: Rules<Self, $time> = Rules {
                move_ends: |amount, interval, motion| $convert(amount).move_ends(interval, motion),
                compare_cut: |amount, interval, from, times| $convert(amount).compare_cut(interval, from, times),
                spacing: |amount, _, _| $convert(amount).spacing::<$time>(),
                ..Rules::PLAIN
            };

            fn amount_sign(&self) -> Option<Ordering> {
                Some($convert(self).sign())
            }

            fn move_value(&self, value: &$time, times: i128) -> Option<$time> {
                value.at_position($convert(self).add_to(value, times))
            }
        }
    )*};
}

fn signed_duration(nanos: i128) -> Option<SignedDuration> {
    Some(SignedDuration::new((nanos / SECOND).try_into().ok()?, (nanos % SECOND) as i32))
}

lengths!(SignedDuration, signed_duration, SignedDuration::checked_add => Timestamp, ZonedDateTime, DateTime, Time);
amounts!(Span, TimeAmount::of => Date, Timestamp, ZonedDateTime, DateTime, Time);
amounts!(SignedDuration, |exact: &Self| TimeAmount::exact(exact.as_nanos()) => Timestamp, ZonedDateTime, DateTime, Time);
amounts!(Duration, |exact: &Self| TimeAmount::exact(exact.as_nanos() as i128) => Timestamp, ZonedDateTime, DateTime, Time);

#[cfg(feature = "chrono-0_4")]
mod of_chrono {
    use chrono::{DateTime, NaiveDateTime, NaiveTime, TimeDelta};

    use super::*;

    fn delta(nanos: i128) -> Option<TimeDelta> {
        TimeDelta::new(nanos.div_euclid(SECOND).try_into().ok()?, nanos.rem_euclid(SECOND) as u32)
    }

    fn convert(delta: &TimeDelta) -> TimeAmount {
        TimeAmount::exact(
            i128::from(delta.num_seconds()) * SECOND + i128::from(delta.subsec_nanos()),
        )
    }

    lengths!(TimeDelta, delta, |a: TimeDelta, b| a.checked_add(&b) => NaiveDateTime, NaiveTime, DateTime<Tz> where Tz);
    amounts!(TimeDelta, convert => NaiveDateTime, NaiveTime, DateTime<Tz> where Tz);
}

#[cfg(feature = "time-0_3")]
mod of_time {
    use time::{Duration, OffsetDateTime, PrimitiveDateTime, Time, UtcDateTime};

    use super::*;

    fn duration(nanos: i128) -> Option<Duration> {
        signed_duration(nanos).map(|exact| Duration::new(exact.as_secs(), exact.subsec_nanos()))
    }

    fn convert(duration: &Duration) -> TimeAmount {
        TimeAmount::exact(duration.whole_nanoseconds())
    }

    lengths!(Duration, duration, Duration::checked_add => PrimitiveDateTime, Time, OffsetDateTime, UtcDateTime);
    amounts!(Duration, convert => PrimitiveDateTime, Time, OffsetDateTime, UtcDateTime);
}
