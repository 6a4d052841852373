//! From days and times on the clock to the instants that they are in a time zone.

use core::ops::Bound::{self, Excluded, Included, Unbounded};

use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
    tz::TimeZone,
};

use super::amount::between_moved;
use crate::{
    cut::Side,
    domain::{OnTimeline, Showing, first_showing},
    interval::Interval,
};

impl Interval<DateTime> {
    /// Makes the half-open interval from one time on `date` to another. If `to` is not after `from`,
    /// it is on the next day, as a night shift's end is.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use jiff::civil::{date, time};
    ///
    /// let night = Interval::on_day(date(2027, 3, 31), time(22, 0, 0, 0), time(6, 0, 0, 0));
    /// assert_eq!(night.to_string(), "[2027-03-31T22:00:00, 2027-04-01T06:00:00)");
    /// ```
    #[must_use]
    pub fn on_day(date: Date, from: Time, to: Time) -> Self {
        let end = if from < to { Excluded(date.to_datetime(to)) } else { next_day_at(date, to) };
        Self::new(Included(date.to_datetime(from)), end)
    }

    /// Returns the instants of these times on the clocks of `zone`, as far as `jiff` reaches.
    ///
    /// Each end becomes the first instant at which the clocks show that time or a later one, so
    /// intervals that were adjacent stay adjacent. It stays open or closed as it was, unless the clocks
    /// skip its time. Then a lower end is closed and an upper end open.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use jiff::{civil::{date, time}, tz::TimeZone};
    ///
    /// let berlin = TimeZone::get("Europe/Berlin")?;
    /// let minutes_on = |day| {
    ///     let booking = Interval::on_day(day, time(2, 30, 0, 0), time(3, 15, 0, 0));
    ///     booking.localize(&berlin).length().map(|length| length.as_mins())
    /// };
    /// assert_eq!(minutes_on(date(2027, 3, 28)), Some(15)); // the clocks go forward
    /// assert_eq!(minutes_on(date(2027, 10, 31)), Some(105)); // and back
    /// # Ok::<(), jiff::Error>(())
    /// ```
    #[must_use]
    pub fn localize(&self, zone: &TimeZone) -> Interval<ZonedDateTime> {
        let Some((lower, upper)) = self.bounds() else { return Interval::empty() };
        let instant = |end: Bound<&DateTime>, if_skipped: fn(Timestamp) -> Bound<Timestamp>| {
            let (Included(&time) | Excluded(&time)) = end else { return Ok(Unbounded) };
            let Showing { position, is_skipped } = first_showing(time, zone);
            let side = if position < 0 { Side::Below } else { Side::Above };
            let instant = Timestamp::UNIX_EPOCH.at_position(position).ok_or(side)?;
            Ok(if is_skipped { if_skipped(instant) } else { end.map(|_| instant) })
        };
        between_moved(instant(lower, Included), instant(upper, Excluded))
            .map(|instant| ZonedDateTime::new(instant, zone.clone()))
    }
}

impl Interval<Date> {
    /// Returns the instants of these days in `zone`, as far as `jiff` reaches.
    ///
    /// They run from the first day's first instant up to that of the day after the last.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// use jiff::{SignedDuration, civil::date, tz::TimeZone};
    ///
    /// let day = Interval::point(date(2027, 3, 28)).in_zone(&TimeZone::get("Europe/Berlin")?);
    /// assert_eq!(day.length(), Some(SignedDuration::from_hours(23)));
    /// # Ok::<(), jiff::Error>(())
    /// ```
    #[must_use]
    pub fn in_zone(&self, zone: &TimeZone) -> Interval<ZonedDateTime> {
        let Some((lower, _)) = self.bounds() else { return Interval::empty() };
        let upper = self.upper().map_or(Unbounded, |&last| next_day_at(last, Time::MIN));
        Interval::new(lower.map(|&first| first.into()), upper).localize(zone)
    }
}

/// The open end at `time` on the day after `date`, or the last of all times if there is no such day.
fn next_day_at(date: Date, time: Time) -> Bound<DateTime> {
    date.tomorrow().map_or(Included(DateTime::MAX), |next| Excluded(next.to_datetime(time)))
}
