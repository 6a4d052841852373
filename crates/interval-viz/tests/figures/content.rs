//! What the figures say.

use std::fmt;

use interval_core::{Domain, Interval};
use interval_viz::{Figure, Row};
use jiff::civil::{Date, DateTime};

use crate::{
    awkward::{self, list},
    markup::{texts, tooltips},
};

#[test]
fn awkward_figures_read_well_as_text() {
    // Those with a row for each of thirty inputs are too long to review here.
    let figures = awkward::all()
        .into_iter()
        .filter(|(name, _)| !name.starts_with("thirty") && !name.starts_with("days"));
    let page: Vec<_> = figures.map(|(_, figure)| figure.to_text()).collect();
    insta::assert_snapshot!(page.join("\n"));
}

#[test]
fn each_bar_has_a_tooltip_and_the_description_gives_the_result() {
    let svg = Figure::split(list::<i32>("[0, 20] | empty | [30, 40]")).to_svg();
    let expected = [
        "0: [0, 20]",
        "2: [30, 40]",
        "piece with {0}: [0, 20]",
        "piece with {}: [21, 29]",
        "piece with {2}: [30, 40]",
    ];
    assert_eq!(tooltips(&svg), expected);
    assert!(
        texts(&svg, "desc")[0].ends_with("[0, 20] with {0}, [21, 29] with {}, [30, 40] with {2}.")
    );
    assert!(texts(&svg, "text").contains(&"∅".to_owned()));
}

#[test]
fn a_shortened_notation_is_whole_in_its_tooltip() {
    let long = Interval::closed("a".repeat(500), "b".repeat(500));
    let svg = Figure::group([&long]).to_svg();
    assert!(
        texts(&svg, "text")
            .iter()
            .any(|it| it.starts_with("[aaa") && it.contains("a, b") && it.contains('…'))
    );
    assert!(texts(&svg, "title")[1].ends_with(&long.to_string()));
}

#[test]
fn ticks_of_dates_and_times_say_only_what_changes() {
    let ticks = |figure: Figure| {
        let all = texts(&figure.to_svg(), "text").into_iter();
        all.filter(|it| !it.contains(['[', '@'])).collect::<Vec<_>>()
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
fn thirty_inputs_get_a_row_each_and_more_share_a_strip() {
    let shapes = |count| tooltips(&Figure::group((0..count).map(Interval::point)).to_svg());
    assert_eq!(shapes(30).len(), 30 + 1);
    assert_eq!(shapes(31), ["31 intervals, up to 1 deep", "group with 31 members: [0, 30]"]);
}

#[test]
#[ignore = "slow in a debug build"]
fn a_million_nested_inputs_make_a_small_picture() {
    let svg = Figure::split((0..1_000_000).map(|n| Interval::closed(n, 2_000_000 - n))).to_svg();
    assert!(svg.len() < 20_000, "{} bytes", svg.len());
    assert!(
        svg.contains("1,000,000 intervals → 1,999,999 pieces")
            && svg.contains("up to 1,000,000 deep")
    );
}

#[test]
fn crowded_rows_become_strips_the_longest_first() {
    let row = |len: i32| Row::new(len, (0..len).map(|n| Interval::point(100 * len + 2 * n)));
    let svg = Figure::rows([1].into_iter().chain([25; 20]).map(row)).to_svg();
    assert_eq!(tooltips(&svg)[19..], ["25 intervals, up to 1 deep", "1: [100, 100]"]);
}

#[test]
fn labels_may_be_too_few_or_endless() {
    let figure = Figure::intersection(&Interval::closed(1, 5), &Interval::closed(3, 9));
    assert!(figure.clone().labels(["x"]).to_text().starts_with("x ∩ b = [3, 5]"));
    assert!(figure.labels(7..).to_text().starts_with("7 ∩ 8 = [3, 5]"));
}

#[test]
fn a_domain_with_a_useless_distance_is_still_drawn() {
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Version(usize);

    impl Domain for Version {
        fn distance(low: &Self, _: &Self) -> Option<f64> {
            [Some(f64::NAN), Some(-1.0), Some(0.0), Some(f64::INFINITY), None][low.0 % 5]
        }
    }

    impl fmt::Display for Version {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "v{}", self.0)
        }
    }

    for count in [5, 500] {
        let svg =
            Figure::group((0..count).map(|n| Interval::from(Version(n)..Version(n + 1)))).to_svg();
        assert!(svg.contains(&format!("[v0, v{count})")) && !svg.contains("NaN"));
    }
}
