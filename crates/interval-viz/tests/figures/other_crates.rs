//! The dates and times of `chrono` and `time` are drawn as those of `jiff` are.

use std::fmt::Display;

use interval_core::{Domain, Interval};
use interval_viz::{Figure, Row};
use jiff::{ToSpan, civil::date, tz::Offset};

use crate::{
    from_jiff::*,
    svg::{of_bars, texts},
};

fn drawn<T: Domain + Display>([a, b, c, d]: [T; 4]) -> [String; 3] {
    let (x, y) = (Interval::closed_open(a, c), Interval::closed(b.clone(), d));
    let rows = Figure::rows([Row::new("x", [&x]), Row::marker("now", b)]);
    [Figure::split([&x, &y]).to_svg(), Figure::gap(&x, &y).to_text(), rows.to_svg()]
}

#[test]
fn every_figure_is_that_of_the_matching_type() {
    for step in [25.minutes(), 7.hours(), 40.days()] {
        let civil = [0, 1, 2, 3].map(|n| date(2027, 3, 1).at(9, 0, 0, 0) + step * n);
        let (days, times) = (civil.map(|it| it.date()), civil.map(|it| it.time()));
        let instants = civil.map(|civil| Offset::UTC.to_timestamp(civil).unwrap());
        macro_rules! assert_alike {
            ($($jiffs:ident: $($convert:ident)*;)*) => {$($(
                assert_eq!(drawn($jiffs.map($convert)), drawn($jiffs));
            )*)*};
        }
        assert_alike! {
            days: chrono_date time_date;
            times: chrono_time time_time;
            civil: chrono_datetime time_datetime;
            instants: chrono_utc time_utc chrono_fixed time_offset;
        }
    }
}

#[test]
fn a_time_with_an_offset_is_drawn_as_its_clocks_show_it() {
    let at = |text| chrono::DateTime::parse_from_rfc3339(text).unwrap();
    let meeting = Interval::from(at("2027-03-01T09:00:00+05:30")..at("2027-03-01T11:00:00+05:30"));
    let text = Figure::rows([Row::new("meeting", [meeting])]).to_text();
    assert!(text.contains("[09:00, 11:00)") && text.contains("UTC+05:30"), "{text}");
}

#[test]
fn the_first_and_last_values_and_a_leap_second_are_drawn() {
    /// The tooltip of a bar from the type's least value to its greatest, which must span the axis.
    fn extremes<T: Domain + Display>() -> String {
        let all = Interval::closed(T::least().unwrap(), T::greatest().unwrap());
        let figure = Figure::rows([Row::new("all", [all])]);
        let svg = figure.to_svg();
        let width: f64 = of_bars(&svg, "all: ", "width")[0].parse().unwrap();
        assert!((500.0..680.0).contains(&width), "{svg}");
        assert!(figure.to_text().matches('┬').count() >= 2, "{}", figure.to_text());
        texts(&svg, "title").remove(1)
    }

    let tooltips = [
        extremes::<chrono::NaiveDate>(),
        extremes::<chrono::NaiveTime>(),
        extremes::<chrono::NaiveDateTime>(),
        extremes::<time::Date>(),
        extremes::<time::Time>(),
        extremes::<time::PrimitiveDateTime>(),
        extremes::<time::UtcDateTime>(),
        extremes::<time::OffsetDateTime>(),
    ];
    // What ISO 8601 cannot write, a leap second or a year of six digits, is as its own crate prints it.
    let expected = [
        "all: [-262143-01-01, +262142-12-31]",
        "all: [00:00:00, 23:59:60.999999999]",
        "all: [-262143-01-01 00:00:00, +262142-12-31 23:59:59.999999999]",
        "all: [-009999-01-01, 9999-12-31]",
        "all: [00:00:00, 23:59:59.999999999]",
        "all: [-009999-01-01T00:00:00, 9999-12-31T23:59:59.999999999]",
        "all: [-9999-01-01 0:00:00.0 +00, 9999-12-31T23:59:59.999999999Z]",
        "all: [-9999-01-01 0:00:00.0 +25:59:59, 9999-12-31T23:59:59.999999999-25:59:59]",
    ];
    assert_eq!(tooltips, expected);
}
