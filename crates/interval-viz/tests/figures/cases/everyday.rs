//! The data that people draw first.

use interval_core::{Interval, IntervalMap};
use interval_viz::{Figure, Row};
use jiff::{
    ToSpan, ZonedDateTime,
    civil::{Date, DateTime, date},
};

use super::intervals::{list, scattered};

pub const MEETINGS: [&str; 7] =
    ["Check-in", "Budget", "Interview", "Code review", "Training", "Call", "Demo"];

/// On a day of March 2027. The length is in minutes.
fn slot(day: i8, hour: i8, minute: i8, length: i64) -> Interval<DateTime> {
    let start = date(2027, 3, day).at(hour, minute, 0, 0);
    Interval::from(start..start + length.minutes())
}

pub fn week() -> [Interval<DateTime>; 7] {
    [
        slot(1, 9, 0, 15),
        slot(1, 13, 0, 90),
        slot(2, 10, 0, 60),
        slot(2, 10, 30, 90),
        slot(3, 13, 0, 240),
        slot(4, 9, 0, 30),
        slot(5, 16, 0, 60),
    ]
}

pub fn working_days() -> Vec<Interval<DateTime>> {
    (1..=30).map(|day| slot(day, 9, 0, 480)).collect()
}

pub fn stays() -> Vec<Interval<Date>> {
    scattered(200, 355, 13)
        .into_iter()
        .map(|days| days.map(|day| date(2027, 1, 1) + (day as i64).days()))
        .collect()
}

pub fn rota() -> Figure {
    let shift = |hour, minute, length, who| (slot(1, hour, minute, length), who);
    Figure::rows([
        Row::named(
            "room A",
            vec![
                shift(8, 0, 240, "Surgery"),
                shift(12, 0, 30, "Cleaning"),
                shift(13, 0, 300, "Clinic"),
            ],
        ),
        Row::named(
            "room B",
            vec![
                shift(9, 0, 180, "Clinic"),
                shift(11, 0, 150, "Teaching"),
                shift(16, 0, 30, "Cleaning"),
            ],
        ),
        Row::named("room C", vec![shift(8, 30, 30, "Cleaning"), shift(14, 0, 210, "Surgery")]),
        Row::marker("now", date(2027, 3, 1).at(10, 20, 0, 0)),
    ])
}

fn prices() -> Figure {
    let periods = list::<Date>(
        "2027-01-01..2028-01-01 | 2027-06-15..2027-09-01 | 2027-03-26..2027-03-30 | 2027-12-20..2028-01-01",
    );
    let prices = IntervalMap::from_iter(periods.into_iter().zip(["€80", "€120", "€95", "€140"]));
    Figure::rows([Row::named("price", &prices)])
}

pub const TEAMS: [&str; 5] = ["Network", "Storage", "Payments", "Search", "Mobile"];

pub fn month_of_nights() -> Figure {
    let night = |day: i8| {
        let start = date(2027, 3, day).at(20, 0, 0, 0);
        (Interval::from(start..start + 12.hours()), TEAMS[day as usize / 3 % 5])
    };
    Figure::rows([Row::named("Night", (1..=31).map(night))])
}

pub fn leases() -> Figure {
    let lease = |n: i32| {
        (Interval::from(10 * n..10 * n + 9), format!("r{n}."), ["even", "odd"][n as usize % 2])
    };
    Figure::rows([
        Row::categorized("leases", (0..4).map(lease)),
        Row::new("other", [Interval::from(0..9)]),
    ])
}

pub fn two_zones() -> Figure {
    let both = "[2027-03-01T09:00[Europe/Berlin], 2027-03-01T17:00[Europe/Berlin]) \
        | [2027-03-01T09:00[America/New_York], 2027-03-01T17:00[America/New_York])";
    let both = list::<ZonedDateTime>(both);
    Figure::intersection(&both[0], &both[1]).labels(["Berlin", "New York"])
}

pub fn clock_change() -> Figure {
    let night =
        list::<ZonedDateTime>("[2026-10-24T22:00[Europe/Berlin], 2026-10-25T06:00[Europe/Berlin])")
            .remove(0);
    let rounds = night.chunks(90.minutes()).unwrap();
    Figure::rows([Row::new("night", [&night]), Row::new("rounds", rounds)])
}

pub fn all() -> Vec<(&'static str, Figure)> {
    let working_week = slot(1, 9, 0, 104 * 60);
    vec![
        ("week-split", Figure::split(week()).labels(MEETINGS)),
        ("week-group", Figure::group(week()).labels(MEETINGS)),
        ("week-complement", Figure::complement_within(week(), &working_week)),
        ("week-named", Figure::rows([Row::named("meetings", week().into_iter().zip(MEETINGS))])),
        ("days-split", Figure::split(working_days())),
        ("days-group", Figure::group(working_days())),
        ("days-complement", Figure::complement(working_days())),
        ("stays-split", Figure::split(stays())),
        ("stays-group", Figure::group(stays())),
        ("stays-complement", Figure::complement(stays())),
        ("rota", rota()),
        ("prices", prices()),
        ("two-zones", two_zones()),
        ("clock-change", clock_change()),
        ("padded", Figure::pad(&slot(1, 9, 0, 60), 15.minutes())),
    ]
}
