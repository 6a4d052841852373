//! The days, weeks, months and years of `--per`, and the zone in which a duration is counted.

use clap::ValueEnum;
use interval_core::{Calendar, Interval};
use jiff::{Span, Unit, ZonedDateTime, civil::Date, fmt::temporal::Pieces, tz::TimeZone};

#[derive(Clone, Copy, ValueEnum)]
pub enum Per {
    Day,
    Week,
    Month,
    Year,
}

/// The parts of an interval, in order, each with the first date of its period.
pub type Periods<T> = Box<dyn Iterator<Item = (Date, Interval<T>)>>;

/// Cuts an interval that has both its ends. `day_of` gives the day that a value belongs to.
pub(super) fn periods<T: Calendar + 'static>(
    interval: &Interval<T>,
    per: Per,
    day_of: fn(&T) -> Date,
) -> Periods<T> {
    let unit = match per {
        Per::Day => Unit::Day,
        Per::Week => Unit::Week,
        Per::Month => Unit::Month,
        Per::Year => Unit::Year,
    };
    let parts = interval.calendar_chunks(unit).into_iter().flatten();
    Box::new(parts.filter_map(move |part| Some((first_date(day_of(part.lower()?), per), part))))
}

fn first_date(day: Date, per: Per) -> Date {
    match per {
        Per::Day => day,
        Per::Week => day.saturating_sub(Span::new().days(day.weekday().to_monday_zero_offset())),
        Per::Month => day.first_of_month(),
        Per::Year => day.first_of_year(),
    }
}

/// Where clocks go back over midnight, they show a day again after the next one has begun.
pub(super) fn day_of_zoned(time: &ZonedDateTime) -> Date {
    let is_in_own_day = Interval::point(time.date()).in_zone(time.time_zone()).contains(time);
    if is_in_own_day { time.date() } else { time.date().tomorrow().unwrap_or(time.date()) }
}

/// Whether the length of a span depends on the zone in which it is counted.
pub(super) fn has_dates(span: Span) -> bool {
    span.get_years() != 0 || span.get_months() != 0 || span.get_weeks() != 0 || span.get_days() != 0
}

/// The offset in a time such as `2027-03-01T00:00+01:00`, as a zone.
pub(super) fn written_offset(text: &str) -> Option<TimeZone> {
    let clock = text.split('[').next()?.split_once(['T', 't', ' '])?.1;
    zone_parts(&clock[clock.find(['Z', 'z', '+', '-'])?..])?
        .to_numeric_offset()
        .map(TimeZone::fixed)
}

/// The zone in a time such as `2027-03-01T00:00[Europe/Paris]`.
pub(super) fn written_zone(text: &str) -> Option<TimeZone> {
    zone_parts(&text[text.find('[')?..])?.to_time_zone().ok()?
}

/// Reads what follows a time. The time itself is left out, since `jiff` would refuse `24:00`.
fn zone_parts(suffix: &str) -> Option<Pieces<'static>> {
    Pieces::parse(&format!("2000-01-01T00:00{suffix}")).ok().map(Pieces::into_owned)
}
