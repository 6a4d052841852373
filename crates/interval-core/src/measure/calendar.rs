//! Cutting where the calendar does, and finding the days that an interval touches.

use core::{
    fmt,
    iter::FusedIterator,
    mem,
    ops::Bound::{Included, Unbounded},
};

use jiff::{
    SignedDuration, Timestamp, Unit, ZonedDateTime,
    civil::{Date, DateTime, Weekday},
    tz::TimeZone,
};

use self::sealed::OnCalendar;
use super::progress::{ChunkCause, ChunkError};
use crate::{
    cut::{Cut, Side},
    domain::{Domain, first_instant},
    interval::Interval,
};

const NANOSECOND: SignedDuration = SignedDuration::from_nanos(1);
/// An offset is within 26 hours of UTC, so no clocks go back further than this.
const FURTHEST_BACK: SignedDuration = SignedDuration::from_hours(52);

/// `Date`, `DateTime` or `ZonedDateTime`: a domain whose values lie on a calendar. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no calendar",
    note = "use `Date`, `DateTime` or `ZonedDateTime` from `jiff` 1",
    note = "give timestamps a zone first: `when.map(|end| ZonedDateTime::new(end, zone.clone()))`"
)]
pub trait Calendar: Domain + OnCalendar {}

impl Calendar for Date {}
impl Calendar for DateTime {}
impl Calendar for ZonedDateTime {}

mod sealed {
    use jiff::{Unit, civil::Date};

    use crate::interval::Interval;

    pub trait OnCalendar: Sized {
        #[doc(hidden)]
        const FINEST_UNIT: Unit = Unit::Hour;

        /// The first value above this one at which a `unit` begins.
        #[doc(hidden)]
        fn next_start(&self, unit: Unit) -> Option<Self>;

        /// The earliest day that an interval with this lower end touches.
        #[doc(hidden)]
        fn earliest_day(&self, interval: &Interval<Self>) -> Date;

        /// The latest day that an interval with this upper end touches.
        #[doc(hidden)]
        fn latest_day(&self, interval: &Interval<Self>) -> Date;

        /// The same value, as it is seen in the zone of `other`.
        #[doc(hidden)]
        fn seen_from(self, _other: &Self) -> Self {
            self
        }
    }
}

impl<T: Domain> Interval<T> {
    /// Cuts the interval, lazily, wherever a year, month, week, day or hour begins.
    ///
    /// Weeks begin on Monday. Zoned times are cut in the zone of the lower end, or of the upper if
    /// there is no lower.
    ///
    /// # Errors
    ///
    /// Fails for a unit below an hour, and for hours of a `Date`.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use jiff::{Unit, civil::date};
    ///
    /// let stay = Interval::closed(date(2028, 1, 30), date(2028, 3, 2));
    /// let days: Vec<_> = stay.calendar_chunks(Unit::Month)?.filter_map(|month| month.count()).collect();
    /// assert_eq!(days, [2, 29, 2]);
    /// # Ok::<(), interval_core::ChunkError>(())
    /// ```
    pub fn calendar_chunks(&self, unit: Unit) -> Result<CalendarChunks<T>, ChunkError>
    where
        T: Calendar,
    {
        match T::FINEST_UNIT {
            Unit::Day if unit < Unit::Day => Err(ChunkError(ChunkCause::FinerThanDate(unit))),
            _ if unit < Unit::Hour => Err(ChunkError(ChunkCause::FinerThanHour(unit))),
            _ => {
                let origin =
                    self.lower().cloned().or_else(T::least).map(|first| self.in_own_zone(first));
                Ok(CalendarChunks { rest: self.clone(), reached: origin, unit })
            }
        }
    }

    /// Returns the days that the interval touches, in the zone of its lower end, or of the upper if
    /// there is no lower.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use jiff::civil::date;
    ///
    /// let (friday, sunday) = (date(2027, 3, 5), date(2027, 3, 7));
    /// let trip = Interval::from(friday.at(18, 0, 0, 0)..sunday.at(0, 0, 0, 0));
    /// assert_eq!(trip.dates(), Interval::from(friday..sunday));
    /// ```
    #[must_use]
    pub fn dates(&self) -> Interval<Date>
    where
        T: Calendar,
    {
        if self.is_empty() {
            return Interval::empty();
        }
        let first = self.lower().map(|lower| lower.earliest_day(self));
        let last = self.upper().map(|upper| self.in_own_zone(upper.clone()).latest_day(self));
        Interval::new(first.map_or(Unbounded, Included), last.map_or(Unbounded, Included))
    }

    fn in_own_zone(&self, value: T) -> T
    where
        T: Calendar,
    {
        match self.lower().or(self.upper()) {
            Some(end) => value.seen_from(end),
            None => value,
        }
    }
}

/// The iterator of [`Interval::calendar_chunks`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct CalendarChunks<T> {
    /// What is still to be cut, and the value at which that begins.
    rest: Interval<T>,
    reached: Option<T>,
    unit: Unit,
}

impl<T: Calendar> Iterator for CalendarChunks<T> {
    type Item = Interval<T>;

    fn next(&mut self) -> Option<Interval<T>> {
        let rest = mem::take(&mut self.rest);
        self.reached = self.reached.take().filter(|_| !rest.is_empty())?.next_start(self.unit);
        // A start at the very end of a continuous interval would cut off no more than a point.
        let is_inside = |start: &&T| {
            let side = if T::STEPS.is_some() { Side::Below } else { Side::Above };
            Cut::At(*start, side).precedes(rest.upper_cut())
        };
        let Some(start) = self.reached.as_ref().filter(is_inside) else { return Some(rest) };
        let ((lower, upper), cut) = (rest.into_cuts(), Cut::At(start.clone(), Side::Below));
        self.rest = Interval::between(cut.clone(), upper);
        Some(Interval::between(lower, cut))
    }
}

impl<T: Calendar> FusedIterator for CalendarChunks<T> {}

impl<T> fmt::Debug for CalendarChunks<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CalendarChunks").field("unit", &self.unit).finish_non_exhaustive()
    }
}

impl OnCalendar for Date {
    const FINEST_UNIT: Unit = Unit::Day;

    fn next_start(&self, unit: Unit) -> Option<Self> {
        match unit {
            Unit::Year => self.last_of_year().tomorrow().ok(),
            Unit::Month => self.last_of_month().tomorrow().ok(),
            Unit::Week => self.nth_weekday(1, Weekday::Monday).ok(),
            _ => self.tomorrow().ok(),
        }
    }

    fn earliest_day(&self, _: &Interval<Self>) -> Date {
        *self
    }

    fn latest_day(&self, _: &Interval<Self>) -> Date {
        *self
    }
}

impl OnCalendar for DateTime {
    fn next_start(&self, unit: Unit) -> Option<Self> {
        match unit {
            Unit::Hour if self.hour() < 23 => Some(self.date().at(self.hour() + 1, 0, 0, 0)),
            _ => self.date().next_start(unit).map(Self::from),
        }
    }

    fn earliest_day(&self, _: &Interval<Self>) -> Date {
        self.date()
    }

    fn latest_day(&self, interval: &Interval<Self>) -> Date {
        if interval.contains(self) { self.date() } else { self.saturating_sub(NANOSECOND).date() }
    }
}

impl OnCalendar for ZonedDateTime {
    fn next_start(&self, unit: Unit) -> Option<Self> {
        let (now, zone) = (self.timestamp(), self.time_zone());
        let start = if unit == Unit::Hour {
            next_hour(now, zone)
        } else {
            // Where clocks go back over midnight, the next day may have begun already.
            let days =
                core::iter::successors(self.date().next_start(unit), |day| day.next_start(unit));
            days.map_while(|day| first_instant(day, zone)).find(|&start| start > now)
        };
        Some(Self::new(start?, zone.clone()))
    }

    /// That is usually the end's own day. If the clocks soon go back over midnight, it is the one before.
    fn earliest_day(&self, interval: &Interval<Self>) -> Date {
        let (start, zone) = (self.timestamp(), self.time_zone());
        let changes =
            zone.following(start).map(|change| Self::new(change.timestamp(), zone.clone()));
        changes
            .take_while(|change| {
                interval.contains(change)
                    && start.duration_until(change.timestamp()) < FURTHEST_BACK
            })
            .fold(self.date(), |day, change| day.min(change.date()))
    }

    /// That is usually the end's own day. If the clocks have just gone back over midnight, the interval
    /// has already touched the one after.
    fn latest_day(&self, interval: &Interval<Self>) -> Date {
        let (end, zone) = (self.timestamp(), self.time_zone());
        let day_before =
            |at: Timestamp| zone.to_datetime(at.saturating_sub(NANOSECOND).unwrap_or(at)).date();
        let changes = zone.preceding(end).map(|change| change.timestamp()).take_while(|&change| {
            interval.lower().is_none_or(|lower| lower.timestamp() < change)
                && change.duration_until(end) < FURTHEST_BACK
        });
        // The end may be a change itself, and the interval always holds what is just below it.
        let own = interval.contains(self).then(|| self.date());
        let below = (interval.lower() != Some(self)).then(|| day_before(end));
        changes.map(day_before).chain(own).chain(below).max().unwrap_or(self.date())
    }

    fn seen_from(self, other: &Self) -> Self {
        self.with_time_zone(other.time_zone().clone())
    }
}

/// When the clocks next show a full hour, or jump into another hour.
fn next_hour(mut now: Timestamp, zone: &TimeZone) -> Option<Timestamp> {
    loop {
        let before = zone.to_datetime(now);
        let full = now.checked_add(before.duration_until(before.next_start(Unit::Hour)?)).ok()?;
        let change = zone.following(now).next().map(|change| change.timestamp());
        let Some(change) = change.filter(|&change| change <= full) else { return Some(full) };
        let after = zone.to_datetime(change);
        if (after.date(), after.hour()) != (before.date(), before.hour())
            || (after.minute(), after.second()) == (0, 0)
        {
            return Some(change);
        }
        now = change;
    }
}
