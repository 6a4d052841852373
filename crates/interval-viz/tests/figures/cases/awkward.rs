//! Figures that are hard to keep legible.

use std::{fmt::Display, net::Ipv4Addr, str::FromStr};

use interval_core::{Domain, Interval, IntervalSet, complement_within};
use interval_viz::{Figure, Row};
use jiff::{
    Timestamp, ToSpan, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

use super::{
    everyday,
    intervals::{list, scattered},
};

fn pair<T: Domain + FromStr<Err: Display>>(
    draw: fn(&Interval<T>, &Interval<T>) -> Figure,
    text: &str,
) -> Figure {
    let both = list(text);
    draw(&both[0], &both[1])
}

pub fn all() -> Vec<(&'static str, Figure)> {
    [few(), times(), worded(), many()].concat()
}

fn few() -> Vec<(&'static str, Figure)> {
    let top = [u128::MAX - 9..=u128::MAX - 5, u128::MAX - 3..=u128::MAX, 0..=1].map(Interval::from);
    vec![
        ("far-apart", Figure::group(list::<i64>("[0, 1] | [3, 4] | [1000000000]"))),
        ("powers", Figure::split(list::<i64>("1..1000 | 10..1000000 | 100..1000000000000"))),
        (
            "doubling",
            Figure::group(list::<f64>("1..2 | 4..8 | 16..32 | 64..128 | 256..512 | 1024..2048")),
        ),
        ("u128", Figure::complement(top)),
        (
            "float-limits",
            Figure::split(list::<f64>(
                "[-1.7976931348623157e308, 5e-324) | (0, 1.7976931348623157e308]",
            )),
        ),
        (
            "floats",
            Figure::split(list::<f64>(
                "[0, 0.1) | [0.1, 0.30000000000000004] | (0.2, inf) | [0.25]",
            )),
        ),
        ("point-gap", pair::<f64>(Figure::gap, "(0, 1) | (1, 2)")),
        ("one-point", pair::<f64>(Figure::intersection, "[3] | [3]")),
        ("unbounded", pair::<i32>(Figure::symmetric_difference, "..=5 | 3..")),
        ("everything", pair::<i32>(Figure::difference, ".. | empty")),
        ("nothing", Figure::group(Vec::<Interval<u8>>::new())),
        ("failing-minus", pair::<i32>(Figure::minus, "[1, 15] | [5, 10]")),
        ("relation", pair::<i32>(Figure::relation, "[1, 5] | [6, 9]")),
        (
            "addresses",
            Figure::complement(list::<Ipv4Addr>(
                "[10.0.0.0, 10.255.255.255] | [192.168.0.0, 192.168.255.255]",
            )),
        ),
        (
            "strings",
            Figure::split(list::<String>(r#"[apple, melon) | [kiwi, "x, <y>"] | ["", cherry]"#)),
        ),
    ]
}

fn times() -> Vec<(&'static str, Figure)> {
    let zoned = "[2024-03-09T22:00-05:00[America/New_York], 2024-03-10T06:00-04:00[America/New_York]) \
        | [2024-03-10T09:00+01:00[Europe/Paris], 2024-03-10T17:00+01:00[Europe/Paris])";
    let busy = list::<Time>("09:00..10:30 | 10:00..12:00 | 14:00..14:15");
    let free: IntervalSet<_> =
        complement_within(&busy, &list("08:00..18:00")[0]).into_iter().collect();
    vec![
        (
            "dates",
            Figure::group(list::<Date>(
                "[2023-12-20, 2024-01-05] | [2024-01-06, 2024-02-10] | [2024-03-01, 2024-03-09]",
            )),
        ),
        (
            "few-days",
            pair::<Date>(Figure::union, "[2024-02-25, 2024-02-29] | [2024-03-01, 2024-03-04]"),
        ),
        (
            "datetimes",
            Figure::split(list::<DateTime>(
                "2024-05-01T18:00..2024-05-02T02:00 | 2024-05-01T22:30..2024-05-02T09:00",
            )),
        ),
        ("week", week()),
        ("window", Figure::complement_within(&busy, &list("08:00..18:00")[0])),
        ("zoned", pair::<ZonedDateTime>(Figure::intersection, zoned)),
        (
            "rows",
            Figure::rows([
                Row::new("busy", &busy),
                Row::new("free", &free),
                Row::new("away", &busy[..0]),
            ]),
        ),
    ]
}

fn week() -> Figure {
    let monday: Timestamp = "2027-03-01T08:00Z".parse().unwrap();
    let slot = |from: i64, to: i64| Interval::from(monday + from.minutes()..monday + to.minutes());
    let open: IntervalSet<_> = (0..5).map(|day| slot(day * 1440, day * 1440 + 480)).collect();
    let starts = (0..12).map(|n| n * 5 / 12 * 1440 + n * 170 % 400);
    let booked: IntervalSet<_> = starts.map(|start| slot(start, start + 60)).collect();
    Figure::rows([
        Row::new("open", &open),
        Row::new("booked", &booked),
        Row::new("free", &open - &booked),
    ])
}

fn worded() -> Vec<(&'static str, Figure)> {
    let shifts = list::<i32>("[6, 13] | [9, 17] | [16, 23]");
    let long = "The quarterly maintenance window of the WWW team, which goes on and on ".repeat(3);
    vec![
        (
            "long-labels",
            Figure::split(&shifts).title(&long).labels([&long, "W", &long.to_uppercase()]),
        ),
        (
            "wide-scripts",
            Figure::split(&shifts).title("当番表 <&> Дежурства").labels([
                "早番の担当者",
                "Шаблон Щ",
                "وردية الليل",
            ]),
        ),
        ("month-of-nights", everyday::month_of_nights()),
        ("talks", talks()),
        (
            "long-ends",
            Figure::span(
                &Interval::closed("a".repeat(200), "m".repeat(200)),
                &Interval::point("W".repeat(90)),
            ),
        ),
    ]
}

/// Names in, beside, under and above their bars, and a milestone.
fn talks() -> Figure {
    let day = "09:00..09:15 | 09:15..10:00 | 10:00..10:30 | 11:00..13:30 | 14:00..14:20 | [17:00]";
    let names = [
        "Opening",
        "Why calendars are hard",
        "要件定義と基本設計",
        "Write a scheduler in an afternoon",
        "مراجعة (2)",
        "End",
    ];
    let nested = list::<Time>("09:00..17:00 | 12:00..12:30 | 12:00..13:00");
    let long = [
        "All day",
        "A name that is far too long to stand on either side of its bar, however wide",
        "Break",
    ];
    Figure::rows([
        Row::named("Hall", list::<Time>(day).into_iter().zip(names)),
        Row::named("Studio", nested.into_iter().zip(long)),
    ])
}

fn many() -> Vec<(&'static str, Figure)> {
    let nested = |count: i32| (0..count).map(move |n| Interval::closed(n, 2 * count - n));
    let outlier = scattered(2000, 100_000, 200).into_iter().chain([Interval::point(u64::MAX)]);
    let second = |n: u64| Timestamp::UNIX_EPOCH + (1_700_000_000 + n as i64).seconds();
    let booking = |seconds: Interval<u64>| {
        let (first, last) = (seconds.iter().next().unwrap(), seconds.iter().next_back().unwrap());
        Interval::from(second(first)..second(last))
    };
    vec![
        ("thirty-nested", Figure::split(nested(30))),
        ("thirty-scattered", Figure::group(scattered(30, 1_000_000, 20_000))),
        ("many-nested", Figure::group(nested(5000))),
        ("many-scattered", Figure::complement(scattered(3000, 1_000_000, 400))),
        ("outlier", Figure::split(outlier)),
        ("many-times", Figure::group(scattered(400, 9_000_000, 40_000).into_iter().map(booking))),
    ]
}
