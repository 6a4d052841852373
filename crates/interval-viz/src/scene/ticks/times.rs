//! Ticks at dates and times: hours, days, Mondays, months and years.

use std::ops::RangeInclusive;

use super::number_line::{MOST_TICKS, NumberLine, Tick};
use crate::{
    scene::{
        axis::{Axis, AxisValue},
        calendar::{DAY, EpochDay},
        clock::{AxisTime, Clock},
        stops::Position,
    },
    sides::Sides,
};

#[derive(Clone, Copy)]
enum TimeStep {
    Milliseconds(i64),
    Seconds(i64),
    /// Within a week, from its Monday.
    Days(usize),
    Weeks(i64),
    Months(i64),
}

impl TimeStep {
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

/// Lets a busy figure of one or two weeks begin and end at midnight, so each day gets its name.
pub(in crate::scene) fn widen_to_whole_days(axis: &mut Axis) {
    /// Up to this many ends are likely to get a tick each, in place of the days.
    const FEW_ENDS: usize = 6;

    let Some(clock) = &axis.clock else { return };
    let is_busy = axis.has_strip || axis.ends.len() > FEW_ENDS;
    if is_busy
        && clock.shows_weekdays()
        && seconds(axis, clock).is_some_and(|line| is_calendar(&line, clock))
    {
        let Sides { left: from, right: to } = clock.span;
        let day_after = EpochDay(clock.day(to - 1).0 + 1);
        axis.segments[0].length = (from - clock.start_of(clock.day(from))) as f64;
        axis.segments[axis.stops.len()].length = (clock.start_of(day_after) - to) as f64;
    }
}

fn seconds(axis: &Axis, clock: &Clock) -> Option<NumberLine> {
    let unit = if clock.has_times { 1.0 } else { DAY as f64 };
    NumberLine::new(axis, unit, |value| clock.moment(value).map(|moment| moment.to_float()))
}

/// Whether times cover so many days that their hours get no ticks.
fn is_calendar(line: &NumberLine, clock: &Clock) -> bool {
    clock.has_days && clock.has_times && line.length() > 3.0 * DAY as f64
}

pub(super) fn round(axis: &Axis, clock: &Clock) -> Vec<Vec<Tick>> {
    let Some(line) = seconds(axis, clock) else { return Vec::new() };
    let mut steps = Vec::new();
    if clock.has_times && !is_calendar(&line, clock) {
        steps.extend([1, 2, 5, 10, 20, 50, 100, 200, 500].map(TimeStep::Milliseconds));
        steps.extend(
            [1, 60].into_iter().flat_map(|unit| {
                [1, 2, 5, 10, 15, 30].map(|count| TimeStep::Seconds(count * unit))
            }),
        );
        steps.extend([1, 2, 3, 6, 12].map(|hours| TimeStep::Seconds(hours * 3600)));
        if !clock.has_days {
            steps.extend([24, 48].map(|hours| TimeStep::Seconds(hours * 3600)));
        }
    }
    if clock.has_days {
        if clock.shows_weekdays() {
            steps.extend([TimeStep::Days(1), TimeStep::Days(2)]);
        }
        steps.extend([TimeStep::Weeks(1), TimeStep::Weeks(2)]);
        steps.extend([1, 2, 3, 6].map(TimeStep::Months));
        steps.extend(
            [12, 120, 1200, 12_000]
                .into_iter()
                .flat_map(|unit| [1, 2, 5].map(|count| TimeStep::Months(count * unit))),
        );
    }
    let steps = steps.into_iter().map(|step| (step.seconds(), step));
    line.ticks_by_step(steps, |&step, region| ticks(step, region, &line, clock))
}

pub(super) fn minor(axis: &Axis, clock: &Clock) -> Vec<Tick> {
    let Some(line) = seconds(axis, clock) else { return Vec::new() };
    if clock.shows_weekdays() && is_calendar(&line, clock) {
        let quarters = line
            .regions()
            .flat_map(|region| ticks(TimeStep::Seconds(DAY / 4), region, &line, clock));
        let hour = |tick: Tick| {
            Some(Tick::new(tick.position, tick.label.strip_suffix(":00")?.to_owned(), Vec::new()))
        };
        return quarters.filter_map(hour).filter(|tick| tick.label != "00").collect();
    } else if !clock.has_days
        || clock.shows_weekdays()
        || !(14.0..=MOST_TICKS).contains(&(line.length() / DAY as f64))
    {
        return Vec::new();
    }
    let numbered = |day: EpochDay| {
        let start = clock.start_of(day) as f64;
        // A date is a cell around its tick, and a time is a point.
        let noon = line.position(if clock.has_times { start + DAY as f64 / 2.0 } else { start })?;
        let position = line.position(start).unwrap_or(Position::NEG_INFINITY);
        Some(Tick {
            label_position: noon,
            ..Tick::new(position, day.of_month().to_string(), Vec::new())
        })
    };
    let days = |region: RangeInclusive<f64>| {
        clock.day(*region.start() as i64).0..=clock.day(*region.end() as i64).0
    };
    line.regions().flat_map(days).map(EpochDay).filter_map(numbered).collect()
}

fn ticks(
    step: TimeStep,
    region: RangeInclusive<f64>,
    line: &NumberLine,
    clock: &Clock,
) -> Vec<Tick> {
    let (from, to) = (region.start().floor() as i64, region.end().ceil() as i64);
    let at_time =
        |moment: AxisTime, number: f64| Some(time_tick(line.position(number)?, &moment, clock));
    let at_day = |day: EpochDay| {
        Some(day_tick(line.position(clock.start_of(day) as f64)?, day, step, clock))
    };
    let (first, last) = (clock.day(from), clock.day(to));
    let days = (first.0..=last.0).map(EpochDay);
    match step {
        TimeStep::Milliseconds(step) => {
            let tick = |milli: i64| {
                let fraction = format!(".{:03}", milli.rem_euclid(1000))
                    .trim_end_matches(['0', '.'])
                    .to_owned();
                at_time(AxisTime { second: milli.div_euclid(1000), fraction }, milli as f64 / 1e3)
            };
            (from * 1000..=to * 1000).step_by(step as usize).filter_map(tick).collect()
        }
        TimeStep::Seconds(step) => {
            // Every zone's offset is a whole number of quarter hours, so this meets each round time.
            let stride = step.min(900);
            let is_round = |second: &i64, step| (second + clock.offset(*second)) % step == 0;
            let start = (from..).find(|second| is_round(second, stride)).unwrap_or(from);
            let seconds =
                (start..=to).step_by(stride as usize).filter(|second| is_round(second, step));
            seconds
                .filter_map(|second| {
                    at_time(AxisTime { second, fraction: String::new() }, second as f64)
                })
                .collect()
        }
        TimeStep::Days(1) if clock.has_times => {
            let named_at_noon = |day: EpochDay| {
                let mut tick = at_day(day)?;
                match line.position((clock.start_of(day) + DAY / 2) as f64) {
                    Some(noon) => tick.label_position = noon,
                    None => (tick.label, tick.context) = Default::default(),
                }
                Some(tick)
            };
            days.filter_map(named_at_noon).collect()
        }
        TimeStep::Days(step) => days
            .filter(|day| day.weekday() % step == 0 && day.weekday() + step <= 7)
            .filter_map(at_day)
            .collect(),
        TimeStep::Weeks(step) => days
            .filter(|day| day.weekday() == 0)
            .step_by(step as usize)
            .filter_map(at_day)
            .collect(),
        TimeStep::Months(step) => {
            let multiples = first.month().div_euclid(step)..=last.month().div_euclid(step);
            multiples
                .map(|multiple| EpochDay::first_of(multiple * step))
                .filter_map(at_day)
                .collect()
        }
    }
}

fn time_tick(position: Position, moment: &AxisTime, clock: &Clock) -> Tick {
    let day = clock.day(moment.second);
    let weekday =
        if clock.shows_weekdays() { format!("{} ", day.weekday_name()) } else { String::new() };
    let context =
        [weekday + &day.with_month(), day.year().to_string(), clock.changing_offset(moment.second)];
    Tick::new(
        position,
        clock.time(moment),
        if clock.has_days { context.into() } else { Vec::new() },
    )
}

fn day_tick(position: Position, day: EpochDay, step: TimeStep, clock: &Clock) -> Tick {
    let year = day.year().to_string();
    let (label, context) = match step {
        TimeStep::Months(12..) => (year, Vec::new()),
        TimeStep::Months(_) if !clock.shows_weekdays() => (day.month_name().to_owned(), vec![year]),
        _ if clock.shows_weekdays() => (
            format!("{} {}", day.weekday_name(), day.of_month()),
            vec![day.month_name().to_owned(), year],
        ),
        _ => (day.with_month(), vec![year]),
    };
    Tick::new(position, label, context)
}

/// Ticks at these values. They leave out the time if it is midnight in all.
pub(super) fn at(values: &[AxisValue], clock: &Clock) -> Option<Vec<Tick>> {
    let moments: Vec<_> =
        values.iter().map(|end| clock.moment(&end.value)).collect::<Option<_>>()?;
    let are_days = clock.has_days && moments.iter().all(|moment| clock.time(moment) == "00:00");
    let tick = |(&AxisValue { position, .. }, moment): (&AxisValue, AxisTime)| match are_days {
        true => day_tick(position, clock.day(moment.second), TimeStep::Days(1), clock),
        false => time_tick(position, &moment, clock),
    };
    Some(values.iter().zip(moments).map(tick).collect())
}
