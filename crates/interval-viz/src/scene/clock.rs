//! Writing all the times of a figure briefly, and in one zone.

use std::sync::Arc;

use interval_core::__private::Offsets;

use super::{
    End, Mark, Value,
    calendar::{self, DAY, DateTime, Day},
};

/// A second on the figure's axis, which is Unix time if the times have offsets, and what follows
/// its decimal point.
#[derive(Clone)]
pub(super) struct Moment {
    pub(super) second: i64,
    pub(super) fraction: String,
}

impl Moment {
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
    pub(super) span: [i64; 2],
}

impl Clock {
    /// `None` unless all the `stops` are dates or times of the kind of `first`.
    ///
    /// `offsets` are those of its zone, if its type has one. Otherwise its own offset holds throughout.
    pub(super) fn new(
        first: &Value,
        offsets: Option<Box<Offsets>>,
        stops: &[Value],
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
            span: [0; 2],
        };
        let stops: Vec<_> = stops.iter().map(|it| clock.moment(it)).collect::<Option<_>>()?;
        clock.span = [stops.first()?.second, stops.last()?.second];
        Some(clock)
    }

    pub(super) fn moment(&self, value: &Value) -> Option<Moment> {
        let DateTime { day, time, offset, .. } = value.time()?;
        let is_alike = (day.is_some(), time.is_some(), offset.is_some())
            == (self.has_days, self.has_times, self.zone.is_some());
        let (of_day, fraction) = time.clone().unwrap_or_default();
        let second = day.map_or(0, |day| day.0 * DAY) + of_day - offset.unwrap_or(0);
        // An offset is printed to the minute, and local mean times had seconds too.
        let dropped = offset.map_or(0, |printed| self.offset(second) - printed);
        let second = if dropped.abs() < 60 { second - dropped } else { second };
        is_alike.then_some(Moment { second, fraction })
    }

    pub(super) fn offset(&self, second: i64) -> i64 {
        (self.offsets)(second).into()
    }

    pub(super) fn day(&self, second: i64) -> Day {
        Day((second + self.offset(second)).div_euclid(DAY))
    }

    /// When a day begins, whether or not the clocks skip its midnight.
    pub(super) fn start_of(&self, day: Day) -> i64 {
        let by_offset_at = |near: i64| day.0 * DAY - self.offset(day.0 * DAY + near);
        let [earlier, later] = [by_offset_at(-DAY), by_offset_at(DAY)];
        [earlier.min(later), earlier.max(later)]
            .into_iter()
            .find(|&it| self.day(it) == day)
            .unwrap_or(earlier)
    }

    pub(super) fn time(&self, Moment { second, fraction }: &Moment) -> String {
        let local = second + self.offset(*second);
        // Without a date there is no next day, and so the day ends at 24:00.
        calendar::clock_text(if self.has_days { local.rem_euclid(DAY) } else { local }, fraction)
    }

    pub(super) fn shows_weekdays(&self) -> bool {
        self.span[1] - self.span[0] <= 14 * DAY + 3600
    }

    /// The offset, if the clocks change within the figure.
    pub(super) fn changing_offset(&self, second: i64) -> String {
        let changes = self.offset(self.span[0]) != self.offset(self.span[1]);
        if changes { calendar::offset_text(self.offset(second)) } else { String::new() }
    }

    /// The time, with its offset if the clocks show it twice.
    fn unambiguous_time(&self, moment: &Moment) -> String {
        let own = self.offset(moment.second);
        let mut others = [-DAY, DAY].into_iter().map(|apart| self.offset(moment.second + apart));
        let is_repeated =
            others.any(|other| other != own && self.offset(moment.second + own - other) == other);
        self.time(moment) + &if is_repeated { calendar::offset_text(own) } else { String::new() }
    }

    /// Brief ways to write the ends of a bar, the fullest first. What they leave out, the axis gives.
    ///
    /// In a figure that `is_busy`, a date is never written in full.
    pub(super) fn wordings(&self, bar: &[End; 2], is_busy: bool) -> Vec<[Option<String>; 2]> {
        let ends = bar.each_ref().map(|end| self.moment(end.value.as_ref()?));
        let [first, last] = ends.each_ref().map(|end| end.as_ref().map(|it| self.day(it.second)));
        let is_one_day = first.is_some() && first == last;
        // Over one night, a time before another can only be on the next day.
        let is_short = self.span[1] - self.span[0] < DAY - 3600;
        let has_years = first.zip(last).is_some_and(|(first, last)| first.year() != last.year());
        // With other kinds of end, a bare date would stand for its whole day.
        let is_midnight = |end: &Moment| self.has_days && self.unambiguous_time(end) == "00:00";
        let is_whole_days = bar.each_ref().map(|end| end.mark) == [Mark::Closed, Mark::Open]
            && ends.iter().all(|end| end.as_ref().is_some_and(is_midnight));
        let has_times = self.has_times && !is_whole_days;
        let written = |with_date: [bool; 2]| {
            [0, 1].map(|side| {
                let end = ends[side].as_ref()?;
                let day = self.day(end.second);
                let year = if has_years { format!(" {}", day.year()) } else { String::new() };
                let date = (with_date[side] && self.has_days).then(|| day.with_month() + &year);
                let time = has_times.then(|| self.unambiguous_time(end));
                Some(Vec::from_iter(date.into_iter().chain(time)).join(" "))
            })
        };
        let in_full = bar.each_ref().map(|end| Some(end.value.as_ref()?.text.clone()));
        let spans_days = self.has_days && self.day(self.span[0]) != self.day(self.span[1]);
        match (self.has_times, is_one_day) {
            _ if is_whole_days => vec![written([true; 2])],
            (false, _) if is_busy => vec![written([true; 2])],
            (false, _) => vec![in_full, written([true; 2])],
            (true, _) if !spans_days => vec![written([false; 2])],
            (true, true) => vec![written([true, false]), written([false; 2])],
            (true, false) if is_short => vec![written([true; 2]), written([false; 2])],
            (true, false) => vec![written([true; 2])],
        }
    }
}
