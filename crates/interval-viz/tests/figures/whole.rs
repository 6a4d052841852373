//! Nothing that goes into a figure is left out of the picture.

use std::{collections::BTreeSet, fmt};

use interval_core::{Domain, Interval};
use interval_viz::{Figure, Numbers, Row, Theme};
use jiff::{
    ToSpan,
    civil::{Time, date},
};

use crate::{
    awkward::list,
    markup::texts,
    truth::{of_bars, says},
};

fn shown(figure: &Figure) -> Vec<String> {
    texts(&figure.to_svg(), "text")
}

fn times_shown(figure: &Figure, text: &str) -> usize {
    shown(figure).iter().filter(|it| *it == text).count()
}

fn number(svg: &str, tooltip: &str, attribute: &str) -> f64 {
    of_bars(svg, tooltip, attribute)[0].parse().unwrap()
}

const TEAMS: [&str; 5] = ["Network", "Storage", "Payments", "Search", "Mobile"];

pub fn month_of_nights() -> Figure {
    let night = |day: i8| {
        let start = date(2027, 3, day).at(20, 0, 0, 0);
        (Interval::from(start..start + 12.hours()), TEAMS[day as usize / 3 % 5])
    };
    Figure::rows([Row::named("Night", (1..=31).map(night))])
}

#[test]
fn a_month_of_named_bars_stays_bars_and_the_key_says_each_name_once() {
    let rota = month_of_nights();
    let fills = TEAMS.map(|team| BTreeSet::from_iter(of_bars(&rota.to_svg(), team, "fill")));
    assert_eq!(of_bars(&rota.to_svg(), "Night, ", "x").len(), 31);
    assert!(fills.iter().all(|it| it.len() == 1) && BTreeSet::from(fills).len() == 5);
    for team in TEAMS {
        assert_eq!((times_shown(&rota, team), rota.to_text().matches(team).count()), (1, 1));
    }
    assert!(rota.to_text().contains("S = Storage") && rota.to_text().contains("E = Search"));
    says(&rota, &["17", "15 Mar"]);
}

#[test]
fn named_bars_are_summed_up_only_beyond_five_hundred_and_the_figure_says_so() {
    let named =
        |count| Row::named("row", (0..count).map(|n| (Interval::from(n..n + 1), format!("n{n}"))));
    assert!(Figure::rows([named(500)]).to_text().contains("n499"));
    assert!(Figure::rows([named(501)]).to_text().contains("summary of 501 intervals"));
    let mixed =
        Figure::rows([Row::new("plain", (0..20).map(Interval::point)), named(490)]).to_text();
    assert!(mixed.contains("n489") && mixed.contains("summary of 20 intervals"));
}

#[test]
fn only_a_name_of_more_than_120_characters_is_cut() {
    for (length, is_cut) in [(120, false), (121, true)] {
        let [title, row, bar, marker, axis] = ["T", "R", "B", "M", "A"].map(|it| it.repeat(length));
        let rows = [Row::named(row, [(Interval::from(0..9), bar)]), Row::marker(marker, 4)];
        let figure = Figure::rows(rows).title(title).axis_title(axis).width(360).columns(40);
        for all in [shown(&figure).concat(), figure.to_text()] {
            assert_eq!(all.contains('…'), is_cut);
            assert!(
                is_cut || "TRBMA".chars().all(|letter| all.matches(letter).count() == 120),
                "{all}"
            );
        }
    }
}

#[test]
fn a_name_without_a_bar_is_still_there() {
    let rows =
        [Row::named("plan", [(Interval::from(1.0..1.0), "launch")]), Row::marker("now", f64::NAN)];
    says(&Figure::rows(rows), &["launch is empty", "now"]);
}

#[test]
fn names_that_do_not_repeat_take_the_colour_of_their_row() {
    let row = |label| {
        Row::named(label, (0..10).map(|n| (Interval::from(n..n + 1), format!("{label}{n}"))))
    };
    let svg = Figure::rows([row("a"), row("b")]).to_svg();
    let [a, b] = ["a, ", "b, "].map(|row| BTreeSet::from_iter(of_bars(&svg, row, "fill")));
    assert!(a.len() == 1 && b.len() == 1 && a != b);
    // Bars that touch are parted by their outlines.
    assert_ne!(of_bars(&svg, "a, ", "stroke"), of_bars(&svg, "a, ", "fill"));
}

#[test]
fn a_category_gives_the_colour_or_else_follows_the_name() {
    let bar = |n: i32| (Interval::from(n..n + 1), format!("n{n}."), format!("kind{}.", n % 18));
    let figure = Figure::rows([Row::categorized("", (0..20).map(bar))]);
    let fill = |n: i32| of_bars(&figure.to_svg(), &format!(" n{n}."), "fill").remove(0);
    assert_eq!((fill(0), BTreeSet::from_iter((0..16).map(fill)).len()), (fill(18), 16));
    says(&figure, &["kind0.", "kind15.", "n15.", "n16. (kind16.)"]);
    assert!(figure.to_text().contains("n0. (kind0.)"));
}

#[test]
fn a_deeper_piece_is_stronger_and_is_captioned_first() {
    let svg =
        Figure::split(list::<i32>("[0, 30] | [10, 30] | [20, 30]")).theme(Theme::Light).to_svg();
    let blue =
        ["{0}", "{0, 1}", "{0, 1, 2}"].map(|it| of_bars(&svg, it, "fill")[0][5..].to_owned());
    assert!(blue[0] > blue[1] && blue[1] > blue[2], "{blue:?}");

    let names = ["Quarterly planning with finance", "Interview: backend engineer", "Design review"];
    let clash =
        Figure::split(list::<Time>("09:00..10:30 | 10:00..11:00 | 14:00..15:30")).labels(names);
    for width in [360, 680] {
        let all = shown(&clash.clone().width(width)).join(" ");
        assert!(all.contains(&format!("{{{}, {}}}", names[0], names[1])), "{all}");
    }
    assert!(clash.to_text().contains('█'));
}

#[test]
fn a_bar_is_above_a_shorter_one_that_starts_with_it() {
    let spans = [(Interval::from(165..288), "inner"), (Interval::from(165..342), "outer")];
    let svg = Figure::rows([Row::named("", spans)]).to_svg();
    assert!(number(&svg, "outer", "y") < number(&svg, "inner", "y"));
}

#[test]
fn offsets_keep_every_digit_and_state_their_origin_once() {
    let nanos = list::<i64>(
        "[1803900000123456789, 1803900000965456789] | [1803900000126456790, 1803900000126456799]",
    );
    let rows = |list: &[Interval<_>]| Figure::rows(list.iter().map(|it| Row::new("", [it])));
    let figure = rows(&nanos).numbers(Numbers::Offset);
    says(&figure, &["[0, 842000000]", "[3000001, 3000010]", "counted from 1803900000123456789"]);
    assert_eq!(shown(&figure).concat().matches("18039").count(), 1);
    assert!(texts(&figure.to_svg(), "title")[1].ends_with(&nanos[0].to_string()));

    let seconds = Figure::group(list::<f64>("[1000.1, 1000.3]"));
    says(&seconds.numbers(Numbers::Offset), &["[0, 0.2]"]);
    for unfit in
        [Figure::group(list::<f64>("[1e-300, 1e300]")), Figure::group([Interval::closed("1", "2")])]
    {
        assert_eq!(unfit.clone().numbers(Numbers::Offset).to_svg(), unfit.to_svg());
    }
}

#[test]
fn round_ticks_have_no_false_digits() {
    let bars = (0..40_i64).map(|n| {
        Interval::from(n * 1_000_000..n * 1_000_000 + 9).shift(1_803_900_000_123_456_789_i64)
    });
    let ticks = shown(&Figure::rows([Row::new("", bars)]).width(1600));
    let ticks = Vec::from_iter(ticks.iter().filter(|it| it.starts_with("18039")));
    assert!(ticks.len() > 2 && ticks.iter().all(|it| it.ends_with("000000")), "{ticks:?}");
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
fn two_long_ends_get_a_tick_each_in_the_narrowest_figure() {
    let figure = Figure::rows([Row::new(
        "a row",
        [Interval::closed(10_u128.pow(30), 10_u128.pow(30) + 99)],
    )]);
    assert_eq!(figure.columns(40).to_text().matches('┬').count(), 2);
}

#[test]
fn a_single_value_is_a_diamond_unless_its_cell_is_wide() {
    let plan = |last: i32| {
        Figure::rows([
            Row::new("task", [Interval::closed(0, last)]),
            Row::new("launch", [Interval::point(5)]),
        ])
    };
    assert!(plan(400).to_text().contains('◆') && !plan(9).to_text().contains('◆'));
    assert_eq!(of_bars(&plan(400).to_svg(), "launch: [5, 5]", "d")[0].matches('L').count(), 3);
    assert!(number(&plan(9).to_svg(), "launch", "width") > 40.0);
    assert!(Figure::group([Interval::point(0.5)]).to_text().contains('◆'));
}

#[test]
fn a_day_ends_at_24_00() {
    let evening = Figure::rows([Row::new("late", list::<Time>("[17:00, 24:00)"))]);
    says(&evening, &["[17:00, 24:00)", "24:00"]);
    assert!(texts(&evening.to_svg(), "title")[1].ends_with("[17:00:00, +∞)"));
    says(&Figure::complement(list::<Time>("09:00..17:00")), &["[00:00, 09:00)", "[17:00, 24:00)"]);
}

#[test]
fn each_name_has_its_own_direction() {
    let figure =
        Figure::split([Interval::closed(0, 9); 3]).labels(["مراجعة (2)", "v2 בדיקה!", "plain"]);
    let isolated = ["\u{2067}مراجعة (2)\u{2069}", "\u{2066}v2 בדיקה!\u{2069}", "plain"];
    says(&figure, &isolated);
    assert!(shown(&figure).join(" ").contains(&isolated.join(", ")));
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
