//! Data that a picture can easily misrepresent.

use interval_core::{Interval, IntervalSet};
use interval_viz::{Figure, Row};
use jiff::{Timestamp, ToSpan};

use super::intervals::list;

/// Five hundred intervals that cover half of their axis.
pub fn half_covered() -> IntervalSet<i32> {
    (0..500).map(|n| Interval::from(n * 100..n * 100 + 50)).collect()
}

pub fn nearly_equal_sets() -> Figure {
    let mut got = half_covered();
    got.remove(&Interval::point(16_600));
    got.insert(Interval::closed(33_380, 33_382));
    Figure::diff(&half_covered(), &got)
}

/// A month in which one service is down for an hour, and another for seven minutes.
pub fn outages() -> Figure {
    let up = |name, text| Row::new(name, list::<Timestamp>(text));
    Figure::rows([
        up("api", "2027-03-01T01:00Z..2027-03-10T10:00Z | 2027-03-10T11:00Z..2027-04-01T00:00Z"),
        up("db", "2027-03-01T00:00Z..2027-03-15T02:00Z | 2027-03-15T02:07Z..2027-04-01T00:00Z"),
        up("cdn", "2027-03-01T00:00Z..2027-04-01T00:00Z"),
    ])
}

/// Six hundred calls in a working week, most of them in the afternoon.
pub fn calls() -> Vec<Interval<Timestamp>> {
    let monday: Timestamp = "2027-03-01T00:00Z".parse().unwrap();
    let mut random = fastrand::Rng::with_seed(3);
    let call = |n: i64| {
        let start = monday + (n % 5 * 1440 + random.i64(150..600) + random.i64(150..600)).minutes();
        Interval::from(start..start + random.i64(10..130).minutes())
    };
    (0..600).map(call).collect()
}

pub fn all() -> Vec<(&'static str, Figure)> {
    let doubled = half_covered().into_iter().chain(half_covered());
    let whole = (0..500).map(|n| Interval::from(n * 100..n * 100 + 100));
    let but_one = whole.clone().map(|part| part.difference(&Interval::point(30_000))[0]);
    let covers =
        [Row::new("doubled", doubled), Row::new("whole", whole), Row::new("but one", but_one)];
    let closed =
        list::<f64>("[0, 400] | [400.5, 700] | [705, 705.1] | [705.2, 705.3] | [900, 1000]");
    let windows = [
        Row::window("early", Interval::less_than(30)),
        Row::window("a short window with a long label", Interval::from(28..31)),
        Row::named("jobs", [(Interval::from(5..26), "build"), (Interval::from(27..29), "test")]),
        Row::marker("now", 50),
    ];
    vec![
        ("diff", nearly_equal_sets()),
        ("outages", outages()),
        ("calls", Figure::split(calls())),
        ("covers", Figure::rows(covers)),
        ("closed-gaps", Figure::group(&closed)),
        ("closed-pieces", Figure::split(&closed)),
        ("windows", Figure::rows(windows).half_open()),
    ]
}
