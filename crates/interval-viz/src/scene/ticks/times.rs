//! Ticks at dates and times: hours, days, Mondays, months and years.

use std::{fmt::Display, ops::RangeInclusive};

use interval_core::Domain;

use super::{Gauge, Position, Ruler, Tick};
use crate::scene::{
    calendar::{DAY, Day},
    clock::{Clock, Moment},
};

#[derive(Clone, Copy)]
enum Step {
    Milliseconds(i64),
    Seconds(i64),
    /// Within a week, from its Monday.
    Days(usize),
    Weeks(i64),
    Months(i64),
}

impl Step {
    fn seconds(self) -> f64 {
        match self {
            Self::Milliseconds(count) => count as f64 / 1e3,
            Self::Seconds(count) => count as f64,
            Self::Days(count) => count as f64 * DAY as f64,
            Self::Weeks(count) => (count * 7 * DAY) as f64,
            Self::Months(count) => count as f64 * 30.44 * DAY as f64,
        }
    }
}

/// If the figure `is_busy` and covers some days, this first widens the ruler to whole ones.
pub(super) fn round<T: Domain + Display>(
    ruler: &mut Ruler<T>,
    clock: &Clock<'_>,
    is_busy: bool,
) -> Vec<Vec<Tick>> {
    let unit = if clock.has_times { 1.0 } else { DAY as f64 };
    let number = |text: &str| {
        clock
            .read(text)
            .map(|it| it.second as f64 + format!("0{}", it.fraction).parse().unwrap_or(0.0))
    };
    let Some(mut gauge) = Gauge::new(ruler, unit, number) else { return Vec::new() };

    let is_calendar = clock.has_times && gauge.body() > 3.0 * DAY as f64;
    if is_calendar && is_busy && clock.shows_weekdays() {
        let [from, to] = clock.span;
        ruler.stretches[0].length = (from - clock.start_of(clock.day(from))) as f64;
        ruler.stretches[ruler.stops.len()].length =
            (clock.start_of(Day(clock.day(to - 1).0 + 1)) - to) as f64;
        gauge = Gauge::new(ruler, unit, number).unwrap_or(gauge);
    }

    let mut steps = Vec::new();
    if clock.has_times && !is_calendar {
        steps.extend([1, 2, 5, 10, 20, 50, 100, 200, 500].map(Step::Milliseconds));
        steps.extend(
            [1, 60]
                .into_iter()
                .flat_map(|unit| [1, 2, 5, 10, 15, 30].map(|count| Step::Seconds(count * unit))),
        );
        steps.extend([1, 2, 3, 6, 12].map(|hours| Step::Seconds(hours * 3600)));
    }
    if clock.has_days {
        steps.extend([Step::Days(1), Step::Days(2)].into_iter().take(if clock.shows_weekdays() {
            2
        } else {
            0
        }));
        steps.extend([Step::Weeks(1), Step::Weeks(2)]);
        steps.extend([1, 2, 3, 6].map(Step::Months));
        steps.extend(
            [12, 120, 1200, 12_000]
                .into_iter()
                .flat_map(|unit| [1, 2, 5].map(|count| Step::Months(count * unit))),
        );
    }
    let steps = steps.into_iter().map(|step| (step.seconds(), step));
    gauge.ladders(steps, |&step, region| ticks(step, region, &gauge, clock))
}

fn ticks(step: Step, region: RangeInclusive<f64>, gauge: &Gauge, clock: &Clock<'_>) -> Vec<Tick> {
    let (from, to) = (region.start().floor() as i64, region.end().ceil() as i64);
    let at_time =
        |moment: Moment, number: f64| Some(time_tick(gauge.place(number)?, &moment, clock));
    let at_day =
        |day: Day| Some(day_tick(gauge.place(clock.start_of(day) as f64)?, day, step, clock));
    let (first, last) = (clock.day(from), clock.day(to));
    let days = (first.0..=last.0).map(Day);
    match step {
        Step::Milliseconds(step) => {
            let tick = |milli: i64| {
                let fraction = format!(".{:03}", milli.rem_euclid(1000))
                    .trim_end_matches(['0', '.'])
                    .to_owned();
                at_time(Moment { second: milli.div_euclid(1000), fraction }, milli as f64 / 1e3)
            };
            (from * 1000..=to * 1000).step_by(step as usize).filter_map(tick).collect()
        }
        Step::Seconds(step) => {
            // Every zone's offset is a whole number of quarter hours, so this meets each round time.
            let stride = step.min(900);
            let is_round = |second: &i64, step| (second + clock.offset(*second)) % step == 0;
            let start = (from..).find(|second| is_round(second, stride)).unwrap_or(from);
            let seconds =
                (start..=to).step_by(stride as usize).filter(|second| is_round(second, step));
            seconds
                .filter_map(|second| {
                    at_time(Moment { second, fraction: String::new() }, second as f64)
                })
                .collect()
        }
        Step::Days(1) if clock.has_times => {
            let named_at_noon = |day: Day| {
                let mut tick = at_day(day)?;
                match gauge.place((clock.start_of(day) + DAY / 2) as f64) {
                    Some(noon) => tick.label_place = noon,
                    None => (tick.label, tick.context) = Default::default(),
                }
                Some(tick)
            };
            days.filter_map(named_at_noon).collect()
        }
        Step::Days(step) => days
            .filter(|day| day.weekday() % step == 0 && day.weekday() + step <= 7)
            .filter_map(at_day)
            .collect(),
        Step::Weeks(step) => days
            .filter(|day| day.weekday() == 0)
            .step_by(step as usize)
            .filter_map(at_day)
            .collect(),
        Step::Months(step) => {
            let multiples = first.month().div_euclid(step)..=last.month().div_euclid(step);
            multiples.map(|multiple| Day::first_of(multiple * step)).filter_map(at_day).collect()
        }
    }
}

fn time_tick(place: Position, moment: &Moment, clock: &Clock<'_>) -> Tick {
    let day = clock.day(moment.second);
    let weekday =
        if clock.shows_weekdays() { format!("{} ", day.weekday_name()) } else { String::new() };
    let context =
        [weekday + &day.with_month(), day.year().to_string(), clock.changing_offset(moment.second)];
    Tick::new(place, clock.time(moment), if clock.has_days { context.into() } else { Vec::new() })
}

fn day_tick(place: Position, day: Day, step: Step, clock: &Clock<'_>) -> Tick {
    let year = day.year().to_string();
    let (label, context) = match step {
        Step::Months(12..) => (year, Vec::new()),
        Step::Months(_) if !clock.shows_weekdays() => (day.month_name().to_owned(), vec![year]),
        _ if clock.shows_weekdays() => (
            format!("{} {}", day.weekday_name(), day.of_month()),
            vec![day.month_name().to_owned(), year],
        ),
        _ => (day.with_month(), vec![year]),
    };
    Tick::new(place, label, context)
}

/// Ticks at values with these texts. They leave out the time if it is midnight in all.
pub(super) fn named(places: &[Position], texts: &[String], clock: &Clock<'_>) -> Option<Vec<Tick>> {
    let moments: Vec<_> = texts.iter().map(|text| clock.read(text)).collect::<Option<_>>()?;
    let are_days = clock.has_days && moments.iter().all(|it| clock.time(it) == "00:00");
    let tick = |(&place, moment): (&Position, Moment)| match are_days {
        true => day_tick(place, clock.day(moment.second), Step::Days(1), clock),
        false => time_tick(place, &moment, clock),
    };
    Some(places.iter().zip(moments).map(tick).collect())
}
