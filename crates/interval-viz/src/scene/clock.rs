//! Writing all the times of a figure briefly, and in one zone.

use std::fmt::Display;

use interval_core::Domain;

use super::{
    calendar::{self, DAY, Day, Stamp},
    printed,
    ruler::Ruler,
};
use crate::typography;

/// A second on the figure's axis, which is Unix time if the times have offsets, and what follows
/// its decimal point.
#[derive(Clone)]
pub(super) struct Moment {
    pub(super) second: i64,
    pub(super) fraction: String,
}

pub(super) struct Clock<'a> {
    pub(super) has_days: bool,
    pub(super) has_times: bool,
    /// The zone of the figure's first end.
    pub(super) zone: Option<String>,
    offset_at: Box<dyn Fn(i64) -> i64 + 'a>,
    /// The seconds of the first and the last stop.
    pub(super) span: [i64; 2],
}

impl<'a> Clock<'a> {
    /// `None` unless all the stops print as dates or times of the kind of `first`.
    pub(super) fn new<T: Domain + Display>(first: &'a T, ruler: &Ruler<T>) -> Option<Self> {
        let text = printed::value(first);
        let Stamp { day, time, offset, zone } = Stamp::read(&text)?;
        let lookup = T::SPELLING.and_then(|spelling| spelling.offset_at);
        let name = zone
            .filter(|name| lookup.is_some() && !name.starts_with(['+', '-']))
            .map(str::to_owned);
        let fixed = |offset| {
            if offset == 0 {
                "UTC".to_owned()
            } else {
                format!("UTC{}", calendar::offset_text(offset))
            }
        };
        let mut clock = Self {
            has_days: day.is_some(),
            has_times: time.is_some(),
            zone: name.or(offset.map(fixed)),
            offset_at: Box::new(move |second| {
                lookup.map_or(offset.unwrap_or(0), |at| at(first, second).into())
            }),
            span: [0; 2],
        };
        let stops: Vec<_> = ruler
            .stops
            .iter()
            .map(|it| clock.read(&printed::value(&it.value)))
            .collect::<Option<_>>()?;
        clock.span = [stops.first()?.second, stops.last()?.second];
        Some(clock)
    }

    pub(super) fn read(&self, text: &str) -> Option<Moment> {
        let Stamp { day, time, offset, .. } = Stamp::read(text.trim_matches('"'))?;
        let is_alike = (day.is_some(), time.is_some(), offset.is_some())
            == (self.has_days, self.has_times, self.zone.is_some());
        let (of_day, fraction) = time.unwrap_or_default();
        let second = day.map_or(0, |day| day.0 * DAY) + of_day - offset.unwrap_or(0);
        // An offset is printed to the minute, and local mean times had seconds too.
        let dropped = offset.map_or(0, |printed| self.offset(second) - printed);
        let second = if dropped.abs() < 60 { second - dropped } else { second };
        is_alike.then(|| Moment { second, fraction: fraction.to_owned() })
    }

    pub(super) fn offset(&self, second: i64) -> i64 {
        (self.offset_at)(second)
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
        calendar::clock_text((second + self.offset(*second)).rem_euclid(DAY), fraction)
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

    /// Brief forms of an interval's notation, the fullest first. What they leave out, the axis gives.
    pub(super) fn captions(&self, notation: &str, is_crowded: bool) -> Vec<String> {
        let ends = typography::ends(notation).unwrap_or_default().map(|end| self.read(end));
        let [first, last] = ends.each_ref().map(|end| end.as_ref().map(|it| self.day(it.second)));
        let is_one_day = first.is_some() && first == last;
        // Over one night, a time before another can only be on the next day.
        let is_short = self.span[1] - self.span[0] < DAY - 3600;
        let has_years = first.zip(last).is_some_and(|(first, last)| first.year() != last.year());
        // With other kinds of end, a bare date would stand for its whole day.
        let is_midnight = |end: &Moment| self.has_days && self.unambiguous_time(end) == "00:00";
        let is_whole_days = notation.starts_with('[')
            && notation.ends_with(')')
            && ends.iter().all(|end| end.as_ref().is_some_and(is_midnight));
        let has_times = self.has_times && !is_whole_days;
        let written = |with_date: [bool; 2]| {
            let mut sides = ends.iter().zip(with_date);
            typography::map_ends(notation, |text| {
                let Some((Some(end), with_date)) = sides.next() else { return text.to_owned() };
                let day = self.day(end.second);
                let year = if has_years { format!(" {}", day.year()) } else { String::new() };
                let date = (with_date && self.has_days).then(|| day.with_month() + &year);
                let time = has_times.then(|| self.unambiguous_time(end));
                Vec::from_iter(date.into_iter().chain(time)).join(" ")
            })
        };
        let spans_days = self.day(self.span[0]) != self.day(self.span[1]);
        match (self.has_times, is_one_day) {
            _ if is_whole_days => vec![written([true; 2])],
            (false, _) if is_crowded => vec![written([true; 2])],
            (false, _) => vec![notation.to_owned(), written([true; 2])],
            (true, _) if !spans_days => vec![written([false; 2])],
            (true, true) => vec![written([true, false]), written([false; 2])],
            (true, false) if is_short => vec![written([true; 2]), written([false; 2])],
            (true, false) => vec![written([true; 2])],
        }
    }
}
