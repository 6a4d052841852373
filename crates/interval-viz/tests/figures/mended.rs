//! Data that a picture can easily misrepresent.

use interval_core::{Interval, IntervalSet};
use interval_viz::{Figure, Row, Theme};
use jiff::{Timestamp, ToSpan};

use crate::{
    awkward::list,
    markup::texts,
    truth::{of_bars, says},
};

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

/// The data of every path, which is all that a strip is drawn with.
fn paths(figure: &Figure) -> Vec<String> {
    let svg = figure.to_svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    document.descendants().filter_map(|node| node.attribute("d")).map(str::to_owned).collect()
}

#[test]
fn a_strip_with_any_gap_does_not_look_whole() {
    for depth in [1, 3] {
        let strip = |gap_at: fn(i32) -> f64| {
            let part = |n: i32| Interval::open_closed(f64::from(n) + gap_at(n), f64::from(n + 1));
            Figure::rows([Row::new("row", (0..depth * 2000).map(|n| part(n % 2000)))])
        };
        let whole = strip(|_| 0.0);
        assert!(!whole.to_text().contains(['░', '▒', '▓']));
        for partly in [
            strip(|n| if n > 0 { 0.5 } else { 0.0 }),
            strip(|n| if n > 0 { 0.001 } else { 0.0 }),
            strip(|n| if n == 777 { 1e-12 } else { 0.0 }),
        ] {
            assert_ne!(paths(&partly), paths(&whole));
            let text = partly.to_text();
            let mut picture = text.lines().filter(|line| !line.contains("gaps"));
            assert!(picture.any(|line| line.contains(['░', '▒', '▓'])), "{text}");
        }
    }
    assert!(nearly_equal_sets().to_text().contains("500 intervals, up to 1 deep, covering 50%"));
}

#[test]
fn a_short_gap_between_two_bars_is_wide_enough_to_see() {
    let closed = list::<f64>("[0, 400] | [400.001, 1000]");
    let discrete = list::<i32>("[0, 40000] | [40002, 100000]");
    let figures = [
        (outages(), "db: "),
        (Figure::rows([Row::new("db", &closed)]), "db: "),
        (Figure::group(&closed), "group with"),
        (Figure::group(&discrete), "group with"),
    ];
    for (figure, row) in figures {
        let svg = figure.to_svg();
        let [x, width] = ["x", "width"].map(|attribute| {
            Vec::from_iter(
                of_bars(&svg, row, attribute).iter().map(|it| it.parse::<f64>().unwrap()),
            )
        });
        assert!(x[1] - (x[0] + width[0]) > 3.9, "{x:?} {width:?}");
        assert!(figure.to_text().contains("┫ ┣"), "{}", figure.to_text());
    }
    assert!(!outages().to_svg().contains("<circle"));
    assert_eq!(Figure::rows([Row::new("db", &closed)]).to_svg().matches("<circle").count(), 2);

    let crumbs =
        Figure::rows([Row::new("db", list::<i32>("[0, 1] | [3, 4] | [6, 7] | [30, 900]"))]);
    assert!(
        crumbs.to_text().contains('╏') && paths(&crumbs).iter().any(|it| it.contains("l-3-4h6Z"))
    );
}

#[test]
fn a_large_split_draws_its_depth_once_with_a_scale() {
    let figure = Figure::split((0..48).map(|n| Interval::from(n..100 - n))).theme(Theme::Light);
    assert_eq!(texts(&figure.to_svg(), "title")[1..], ["48 intervals, up to 48 deep"]);
    says(&figure, &["split: 48 intervals → 95 pieces", "12", "24", "36", "48"]);
    let text = figure.to_text();
    let depths = text.lines().filter(|line| line.contains('█'));
    let depths = depths.filter_map(|line| line.split(' ').find_map(|word| word.parse::<u8>().ok()));
    assert_eq!(Vec::from_iter(depths), [48, 40, 32, 24, 16, 8]);
}

#[test]
fn a_blank_label_is_a_missing_one() {
    let split = Figure::split(list::<i32>("[0, 20] | [10, 30]"));
    assert_eq!(split.clone().labels(["", " "]).to_svg(), split.to_svg());
    says(&split.labels(["", "late"]), &["{0, late}"]);
}

#[test]
fn a_caption_stays_on_its_own_side_of_a_break() {
    let text = Figure::group(list::<i64>("[0, 1] | [3, 4] | [1000000000]")).to_text();
    let column = |line: &str, part: &str| Some(line[..line.find(part)?].chars().count());
    let at_break = text.lines().find_map(|line| column(line, "//")).unwrap();
    let captions = Vec::from_iter(text.lines().filter_map(|line| column(line, "[1000")));
    assert!(!captions.is_empty() && captions.iter().all(|&start| start >= at_break), "{text}");
}

#[test]
fn no_ordinary_bar_is_amber() {
    let result = Figure::group([Interval::closed(0, 9)]).to_svg();
    let amber = of_bars(&result, "group with", "stroke").remove(0);
    for kinds in 1..20 {
        let bar = |n: i32| (Interval::from(n..n + 1), format!("n{}", n % kinds));
        let named = Row::named("row", (0..40).map(bar));
        let categorized = (0..40).map(bar).map(|(interval, kind)| (interval, "", kind));
        for row in [named, Row::categorized("row", categorized)] {
            assert!(!Figure::rows([row]).to_svg().contains(&amber), "{kinds}");
        }
    }
}
