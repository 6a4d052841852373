//! Bars and windows: their widths, their lanes, and the gaps between them.

use interval_core::Interval;
use interval_viz::{Figure, Row};
use roxmltree::Document;

use crate::{
    cases::misleading::outages,
    cases::{everyday, list},
    svg::{number, number_of, of_bars, paths, says, texts},
};

#[test]
fn thirty_equal_days_are_equally_wide_in_one_row_and_fit_a_page() {
    let svg = Figure::group(everyday::working_days()).to_svg();
    let (widths, rows) = (of_bars(&svg, ": [", "width"), of_bars(&svg, "group with", "y"));
    assert!(widths.len() == 60 && widths.iter().all(|width| *width == widths[0]), "{widths:?}");
    assert!(rows.len() == 30 && rows.iter().all(|y| *y == rows[0]));
    let document = Document::parse(&svg).unwrap();
    assert!(
        number_of(document.root_element(), "width") == 680.0
            && number_of(document.root_element(), "height") <= 1000.0
    );
}

#[test]
fn a_bar_is_above_a_shorter_one_that_starts_with_it() {
    let spans = [(Interval::from(165..288), "inner"), (Interval::from(165..342), "outer")];
    let svg = Figure::rows([Row::named("", spans)]).to_svg();
    assert!(number(&svg, "outer", "y") < number(&svg, "inner", "y"));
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
                of_bars(&svg, row, attribute).iter().map(|text| text.parse::<f64>().unwrap()),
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
        crumbs.to_text().contains('╏')
            && paths(&crumbs).iter().any(|data| data.contains("l-3-4h6Z"))
    );
}

#[test]
fn a_window_lies_behind_all_the_rows_and_in_text_has_a_line() {
    let row = |label| Row::new(label, [Interval::from(0..60)]);
    let figure =
        Figure::rows([row("first"), Row::window("query", Interval::from(20..40)), row("last")]);
    let svg = figure.to_svg();
    assert_eq!(texts(&svg, "title")[1], "query: [20, 39]");
    let [band, first, last] = ["query", "first", "last"]
        .map(|row| number(&svg, row, "y")..number(&svg, row, "y") + number(&svg, row, "height"));
    assert!(band.start < first.start && last.end < band.end);
    assert!((number(&svg, "first", "width") / number(&svg, "query", "width") - 3.0).abs() < 0.05);
    assert!(
        figure.to_text().lines().any(|line| line.starts_with("query") && line.contains("[20, 39]"))
    );

    let named = Row::named("row", (0..500).map(|n| (Interval::point(n), n)));
    let full = Figure::rows([Row::window("query", Interval::from(20..40)), named]);
    assert!(!full.to_text().contains("summary"));
    says(&Figure::rows([Row::window("none", Interval::<u8>::empty())]), &["none", "∅"]);
}
