//! Writing all the times of a figure briefly, and in one zone.

use std::sync::Arc;

use interval_core::__private::Offsets;

use super::{
    calendar::{self, DAY, DateTime, EpochDay, TimeOfDay},
    track::{BarEnd, Mark},
    value::EndValue,
};
use crate::sides::Sides;

/// A second on the figure's axis, which is Unix time if the times have offsets, and what follows
/// its decimal point.
#[derive(Clone)]
pub(super) struct AxisTime {
    pub(super) second: i64,
    pub(super) fraction: String,
}

impl AxisTime {
    pub(super) fn to_float(&self) -> f64 {
        let digits = self.fraction.bytes().filter(u8::is_ascii_digit).rev();
        self.second as f64 + digits.fold(0.0, |rest, digit| (f64::from(digit - b'0') + rest) / 10.0)
    }
}

#[derive(Clone)]
pub(super) struct Clock {
    pub(super) has_days: bool,
    pub(super) has_times: bool,
    /// The name of the zone of the figure's first end, in which all times are shown.
    pub(super) zone: Option<String>,
    offsets: Arc<Offsets>,
    /// The seconds of the first and the last stop.
    pub(super) span: Sides<i64>,
}

impl Clock {
    /// `None` unless all the `stops` are dates or times of the kind of `first`.
    ///
    /// `offsets` are those of its zone, if its type has one. Otherwise its own offset holds throughout.
    pub(super) fn new(
        first: &EndValue,
        offsets: Option<Box<Offsets>>,
        stops: &[EndValue],
    ) -> Option<Self> {
        let DateTime { day, time, offset, zone } = first.time()?.clone();
        let name = zone.filter(|name| offsets.is_some() && !name.starts_with(['+', '-']));
        let fixed = |offset| match offset {
            0 => "UTC".to_owned(),
            _ => format!("UTC{}", calendar::offset_text(offset)),
        };
        let mut clock = Self {
            has_days: day.is_some(),
            has_times: time.is_some(),
            zone: name.or(offset.map(fixed)),
            offsets: offsets.unwrap_or(Box::new(move |_| offset.unwrap_or(0) as i32)).into(),
            span: Sides::both(0),
        };
        let stops: Vec<_> = stops.iter().map(|stop| clock.moment(stop)).collect::<Option<_>>()?;
        clock.span = Sides::new(stops.first()?.second, stops.last()?.second);
        Some(clock)
    }

    pub(super) fn moment(&self, value: &EndValue) -> Option<AxisTime> {
        let DateTime { day, time, offset, .. } = value.time()?;
        let is_alike = (day.is_some(), time.is_some(), offset.is_some())
            == (self.has_days, self.has_times, self.zone.is_some());
        let TimeOfDay { second: of_day, fraction } = time.clone().unwrap_or_default();
        let second = day.map_or(0, |day| day.0 * DAY) + of_day - offset.unwrap_or(0);
        // Before standard time, a zone's offset had seconds too. Printing drops those.
        let dropped = offset.map_or(0, |printed| self.offset(second) - printed);
        let second = if dropped.abs() < 60 { second - dropped } else { second };
        is_alike.then_some(AxisTime { second, fraction })
    }

    pub(super) fn offset(&self, second: i64) -> i64 {
        (self.offsets)(second).into()
    }

    pub(super) fn day(&self, second: i64) -> EpochDay {
        EpochDay((second + self.offset(second)).div_euclid(DAY))
    }

    /// When a day begins, whether or not the clocks skip its midnight.
    pub(super) fn start_of(&self, day: EpochDay) -> i64 {
        let by_offset_at = |near: i64| day.0 * DAY - self.offset(day.0 * DAY + near);
        let [earlier, later] = [by_offset_at(-DAY), by_offset_at(DAY)];
        [earlier.min(later), earlier.max(later)]
            .into_iter()
            .find(|&start| self.day(start) == day)
            .unwrap_or(earlier)
    }

    pub(super) fn time(&self, AxisTime { second, fraction }: &AxisTime) -> String {
        let local = second + self.offset(*second);
        // Without a date there is no next day, and so the day ends at 24:00.
        calendar::clock_text(if self.has_days { local.rem_euclid(DAY) } else { local }, fraction)
    }

    pub(super) fn shows_weekdays(&self) -> bool {
        self.span.right - self.span.left <= 14 * DAY + 3600
    }

    /// The offset, if the clocks change within the figure.
    pub(super) fn changing_offset(&self, second: i64) -> String {
        let changes = self.offset(self.span.left) != self.offset(self.span.right);
        if changes { calendar::offset_text(self.offset(second)) } else { String::new() }
    }

    /// The time, with its offset if the clocks show it twice.
    fn unambiguous_time(&self, moment: &AxisTime) -> String {
        let own = self.offset(moment.second);
        let mut others = [-DAY, DAY].into_iter().map(|apart| self.offset(moment.second + apart));
        let is_repeated =
            others.any(|other| other != own && self.offset(moment.second + own - other) == other);
        self.time(moment) + &if is_repeated { calendar::offset_text(own) } else { String::new() }
    }

    /// Brief ways to write the ends of a bar, the fullest first. What they leave out, the axis gives.
    ///
    /// In a figure that `is_busy`, a date is never written in full.
    pub(super) fn wordings(
        &self,
        bar: &Sides<BarEnd>,
        is_busy: bool,
    ) -> Vec<Sides<Option<String>>> {
        let ends = bar.as_ref().map(|end| self.moment(end.value.as_ref()?));
        let days = ends.as_ref().map(|end| Some(self.day(end.as_ref()?.second)));
        let is_one_day = days.left.is_some() && days.left == days.right;
        let has_years =
            days.left.zip(days.right).is_some_and(|(first, last)| first.year() != last.year());
        // `[1 Mar, 3 Mar)` can go without its midnights. In `[1 Mar, 3 Mar]` a reader would count
        // all of the last day.
        let is_midnight = |end: &AxisTime| self.has_days && self.unambiguous_time(end) == "00:00";
        let is_whole_days = (bar.left.mark, bar.right.mark) == (Mark::Closed, Mark::Open)
            && ends.as_ref().into_iter().all(|end| end.as_ref().is_some_and(is_midnight));
        let has_times = self.has_times && !is_whole_days;

        let written = |with_dates: Sides<bool>| {
            ends.as_ref().zip(with_dates).map(|(end, with_date)| {
                let end = end.as_ref()?;
                let day = self.day(end.second);
                let year = if has_years { format!(" {}", day.year()) } else { String::new() };
                let date = (with_date && self.has_days).then(|| day.with_month() + &year);
                let time = has_times.then(|| self.unambiguous_time(end));
                Some(Vec::from_iter(date.into_iter().chain(time)).join(" "))
            })
        };
        let with_dates = written(Sides::both(true));
        let without_dates = written(Sides::both(false));
        let as_printed = bar.as_ref().map(|end| Some(end.value.as_ref()?.text.clone()));

        let spans_days = self.has_days && self.day(self.span.left) != self.day(self.span.right);
        // On an axis of less than a day, `[22:00, 06:00)` can only end on the next one.
        let is_one_night = self.span.right - self.span.left < DAY - 3600;
        match (self.has_times, is_one_day) {
            _ if is_whole_days => vec![with_dates],
            (false, _) if is_busy => vec![with_dates],
            (false, _) => vec![as_printed, with_dates],
            (true, _) if !spans_days => vec![without_dates],
            (true, true) => vec![written(Sides::new(true, false)), without_dates],
            (true, false) if is_one_night => vec![with_dates, without_dates],
            (true, false) => vec![with_dates],
        }
    }
}
