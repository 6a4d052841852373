//! The axis: its ticks, and how it writes numbers and times.

use std::fmt;

use interval_core::{Domain, Interval};
use interval_viz::{Figure, Numbers, Row};
use jiff::civil::{Date, DateTime, Time};

use crate::{
    cases::{
        everyday::{self, MEETINGS},
        list, scattered,
    },
    svg::{number, says, shown, texts, x_of},
};

#[test]
fn ticks_of_dates_and_times_say_only_what_changes() {
    let ticks = |figure: Figure| {
        let all = texts(&figure.to_svg(), "text").into_iter();
        all.filter(|text| !text.contains(['[', '@'])).collect::<Vec<_>>()
    };
    let dates = list::<Date>("[2023-12-30, 2024-01-02]");
    assert_eq!(
        ticks(Figure::rows([Row::new("@", dates)])),
        ["Sat 30", "Dec 2023", "Sun 31", "Mon 1", "Jan 2024", "Tue 2"]
    );
    let times = list::<DateTime>("2024-05-01T18:00..2024-05-01T21:00:30 | 2024-05-02T02:00..");
    assert_eq!(
        ticks(Figure::rows([Row::new("@", times)])),
        ["18:00", "Wed 1 May 2024", "21:00:30", "02:00", "Thu 2 May"]
    );
}

#[test]
fn ticks_are_round_where_the_ends_are_too_many() {
    says(&Figure::group(everyday::working_days()), &["8 Mar", "15 Mar"]);
    says(&Figure::group(everyday::stays()), &["Mar", "Jun"]);
    says(&everyday::rota(), &["10:00", "15:00"]);
    let numbers =
        Figure::group(scattered(300, 400_000, 900).iter().map(|interval| interval.shift(35_276)));
    let ticks = texts(&numbers.to_svg(), "text")
        .into_iter()
        .filter(|text| text.starts_with(char::is_numeric) && !text.contains(' '));
    assert_eq!(
        Vec::from_iter(ticks),
        // The first two are the scale of the strip's depth.
        ["2", "4", "50k", "100k", "150k", "200k", "250k", "300k", "350k", "400k"]
    );
}

#[test]
fn round_ticks_have_no_false_digits() {
    let bars = (0..40_i64).map(|n| {
        Interval::from(n * 1_000_000..n * 1_000_000 + 9).shift(1_803_900_000_123_456_789_i64)
    });
    let ticks = shown(&Figure::rows([Row::new("", bars)]).width(1600));
    let ticks = Vec::from_iter(ticks.iter().filter(|text| text.starts_with("18039")));
    assert!(ticks.len() > 2 && ticks.iter().all(|tick| tick.ends_with("000000")), "{ticks:?}");
}

#[test]
fn hexadecimal_ticks_are_round_at_any_height() {
    for base in [0_u64, 0xFFFF_8000_0000_0000] {
        let pages =
            (0..20).map(|n| Interval::from(base + 0x123 + n * 0x1000..base + 0x1000 + n * 0x1000));
        let figure = Figure::rows([Row::new("", pages)]).numbers(Numbers::Hex).width(900);
        says(&figure, &[&format!("0x{:X}", base + 0x8000), &format!("0x{:X}", base + 0x1_0000)]);
    }
    says(&Figure::group([Interval::closed(i128::MIN, -255)]).numbers(Numbers::Hex), &["-0xFF"]);
    let floats = Figure::group([Interval::closed(0.5, 16.0)]);
    assert_eq!(floats.clone().numbers(Numbers::Hex).to_svg(), floats.to_svg());
}

#[test]
fn offsets_keep_every_digit_and_state_their_origin_once() {
    let nanos = list::<i64>(
        "[1803900000123456789, 1803900000965456789] | [1803900000126456790, 1803900000126456799]",
    );
    let rows =
        |list: &[Interval<_>]| Figure::rows(list.iter().map(|interval| Row::new("", [interval])));
    let figure = rows(&nanos).numbers(Numbers::Offset);
    says(&figure, &["[0, 842000000]", "[3000001, 3000010]", "counted from 1803900000123456789"]);
    assert_eq!(shown(&figure).concat().matches("18039").count(), 1);
    assert!(texts(&figure.to_svg(), "title")[1].ends_with(&nanos[0].to_string()));

    let seconds = Figure::group(list::<f64>("[1000.1, 1000.3]"));
    says(&seconds.numbers(Numbers::Offset), &["[0, 0.2]"]);
    for unfit in [
        Figure::group(list::<f64>("[1e-300, 1e300]")),
        Figure::group([Interval::closed("1".to_owned(), "2".to_owned())]),
    ] {
        assert_eq!(unfit.clone().numbers(Numbers::Offset).to_svg(), unfit.to_svg());
    }
}

#[test]
fn two_long_ends_get_a_tick_each_in_the_narrowest_figure() {
    let figure = Figure::rows([Row::new(
        "a row",
        [Interval::closed(10_u128.pow(30), 10_u128.pow(30) + 99)],
    )]);
    assert_eq!(figure.columns(40).to_text().matches('┬').count(), 2);
}

#[test]
fn all_times_are_in_the_zone_of_the_first_end() {
    says(&everyday::two_zones(), &["[09:00, 17:00)", "[15:00, 23:00)", "times in Europe/Berlin"]);
    // New York has changed its clocks in between, and Berlin has not.
    let both = "[2027-03-12T09:00[America/New_York], 2027-03-15T09:00[Europe/Berlin])";
    says(&Figure::group(list::<jiff::ZonedDateTime>(both)), &["[12 Mar 09:00, 15 Mar 04:00)"]);
    says(&everyday::clock_change(), &["[01:00, 02:30+02:00)", "+01:00"]);
}

#[test]
fn a_week_has_weekdays_and_brief_captions_and_neither_breaks_nor_dots() {
    let figure = Figure::split(everyday::week()).labels(MEETINGS);
    says(&figure, &["Mon 1", "Fri 5", "[1 Mar 09:00, 09:15)", "{Training}"]);
    assert!(!figure.to_text().contains("//") && !figure.to_svg().contains("<circle"));
    let closed = Figure::group([Interval::closed(0.0, 0.1), Interval::from(5.0..9.0)]);
    assert!(closed.to_svg().contains("<circle"));
}

#[test]
fn a_day_ends_at_24_00() {
    let evening = Figure::rows([Row::new("late", list::<Time>("[17:00, 24:00)"))]);
    says(&evening, &["[17:00, 24:00)", "24:00"]);
    assert!(texts(&evening.to_svg(), "title")[1].ends_with("[17:00:00, +∞)"));
    says(&Figure::complement(list::<Time>("09:00..17:00")), &["[00:00, 09:00)", "[17:00, 24:00)"]);
}

#[test]
fn a_users_type_that_prints_as_iso_8601_is_drawn_as_a_time() {
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Hour(u8);

    impl Domain for Hour {}

    impl fmt::Display for Hour {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "2027-03-01T{:02}:00:00", self.0)
        }
    }

    says(
        &Figure::group([Interval::from(Hour(9)..Hour(17))]),
        &["[09:00, 17:00)", "Mon 1 Mar 2027"],
    );
}

#[test]
fn a_domain_with_a_useless_distance_is_still_drawn() {
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Unmeasured(usize);

    impl Domain for Unmeasured {
        fn distance(low: &Self, _: &Self) -> Option<f64> {
            [Some(f64::NAN), Some(-1.0), Some(0.0), Some(f64::INFINITY), None][low.0 % 5]
        }
    }

    impl fmt::Display for Unmeasured {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "v{}", self.0)
        }
    }

    for count in [5, 500] {
        let svg =
            Figure::group((0..count).map(|n| Interval::from(Unmeasured(n)..Unmeasured(n + 1))))
                .to_svg();
        assert!(svg.contains(&format!("[v0, v{count})")) && !svg.contains("NaN"));
    }
}

#[test]
fn half_open_puts_edges_and_markers_on_their_ticks() {
    let rows = [Row::new("a", [Interval::from(0..30)]), Row::new("b", [Interval::from(20..40)])];
    let figure = Figure::rows(rows.into_iter().chain([Row::marker("now", 30)])).half_open();
    says(&figure, &["[0, 30)", "[20, 40)"]);
    let svg = figure.to_svg();
    let (start, width) = (number(&svg, "b: [20, 39]", "x"), number(&svg, "b: [20, 39]", "width"));
    for (x, tick) in [(start, "20"), (start + width, "40"), (x_of(&svg, "now"), "30")] {
        assert!((x - x_of(&svg, tick)).abs() <= 1.0, "{tick} at {x}");
    }
    let nights = Figure::group(list::<Date>("2027-03-01..2027-03-05")).half_open();
    says(&nights, &["[2027-03-01, 2027-03-05)", "Fri 5"]);
}

#[test]
fn half_open_leaves_the_greatest_value_and_continuous_domains_alone() {
    says(&Figure::group([Interval::from(100..=255_u8)]).half_open(), &["[100, 255]"]);
    says(&Figure::group([Interval::from(100_u8..)]).half_open(), &["[100, +∞)"]);
    let floats = Figure::split(list::<f64>("[0, 2] | (1, 3)"));
    assert_eq!(floats.clone().half_open().to_svg(), floats.to_svg());
}
