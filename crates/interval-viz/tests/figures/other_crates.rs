//! The dates and times of `chrono` and `time` are drawn as those of `jiff` are.

use std::fmt::Display;

use interval_core::{Domain, Interval};
use interval_viz::{Figure, Row};
use jiff::{ToSpan, civil::date, tz::Offset};

use crate::from_jiff::*;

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
        let instants = civil.map(|it| Offset::UTC.to_timestamp(it).unwrap());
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
    fn extremes<T: Domain + Display>() -> [String; 3] {
        drawn([T::least(), T::least(), T::greatest(), T::greatest()].map(Option::unwrap))
    }

    let figures = [
        extremes::<chrono::NaiveDate>(),
        extremes::<chrono::NaiveTime>(),
        extremes::<chrono::NaiveDateTime>(),
        extremes::<time::Date>(),
        extremes::<time::Time>(),
        extremes::<time::PrimitiveDateTime>(),
        extremes::<time::UtcDateTime>(),
        extremes::<time::OffsetDateTime>(),
    ];
    assert!(
        figures
            .iter()
            .all(|[svg, ..]| roxmltree::Document::parse(svg).is_ok() && !svg.contains("NaN"))
    );
}
