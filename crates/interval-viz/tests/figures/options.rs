//! What an author can say: half-open ends, windows, colours, print and scale.

use std::collections::BTreeSet;

use interval_core::Interval;
use interval_viz::{Color, Figure, Row, Theme};
use jiff::civil::Date;
use roxmltree::Document;

use crate::{
    awkward::{self, list},
    markup::texts,
    truth::{of_bars, says},
};

fn number(svg: &str, tooltip: &str, attribute: &str) -> f64 {
    of_bars(svg, tooltip, attribute)[0].parse().unwrap()
}

/// The x of the text that says just this.
fn x_of(svg: &str, text: &str) -> f64 {
    let document = Document::parse(svg).unwrap();
    let mut texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.find(|node| node.text() == Some(text)).unwrap().attribute("x").unwrap().parse().unwrap()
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

fn leases() -> Figure {
    let lease = |n: i32| {
        (Interval::from(10 * n..10 * n + 9), format!("r{n}."), ["even", "odd"][n as usize % 2])
    };
    Figure::rows([
        Row::categorized("leases", (0..4).map(lease)),
        Row::new("other", [Interval::from(0..9)]),
    ])
}

fn fill(figure: &Figure, tooltip: &str) -> String {
    of_bars(&figure.to_svg(), tooltip, "fill").remove(0)
}

fn fill_of(color: Color) -> String {
    fill(&leases().color("other", color), "other")
}

#[test]
fn a_name_outranks_its_category_and_that_its_row() {
    let figure =
        leases().color("r0.", Color::Red).color("even", Color::Teal).color("leases", Color::Pink);
    let found = ["r0.", "r1.", "r2."].map(|name| fill(&figure, name));
    assert_eq!(found, [Color::Red, Color::Pink, Color::Teal].map(fill_of));
    // A bar that has not the colour of its category says its category.
    says(&figure, &["r0. (even)", "r1. (odd)", "r2.", "even"]);
    assert_eq!(fill(&figure.color("r0.", Color::Grey), "r0."), fill_of(Color::Grey));
    assert_eq!(leases().color("nobody", Color::Rgb(1, 2, 3)).to_svg(), leases().to_svg());
}

#[test]
fn no_other_bar_is_given_a_chosen_colour() {
    use Color::*;
    for color in [Red, Blue, Green, Violet, Teal, Olive, Pink, Amber, Grey] {
        let figure = leases().color("odd", color);
        assert_eq!(fill(&figure, "r1."), fill_of(color));
        assert_eq!(BTreeSet::from(["r0.", "r1.", "other"].map(|it| fill(&figure, it))).len(), 3);

        for input in ["a", "b"] {
            let pair =
                Figure::span(&Interval::closed(1, 5), &Interval::closed(3, 9)).color(input, color);
            assert_eq!(BTreeSet::from(["a: ", "b: ", "span: "].map(|it| fill(&pair, it))).len(), 3);
        }
    }
}

#[test]
fn a_result_stays_amber_if_that_was_chosen_for_a_name_of_some_other_figure() {
    let group = Figure::group([Interval::closed(1, 5)]);
    assert_eq!(group.clone().color("counted", Color::Amber).to_svg(), group.to_svg());
}

#[test]
fn print_holds_no_colour() {
    let chosen = leases().color("odd", Color::Rgb(200, 30, 0)).color("other", Color::Amber);
    for (name, figure) in awkward::all().into_iter().chain([("chosen", chosen)]) {
        let svg = figure.theme(Theme::Print).to_svg();
        for paint in svg.split("\"#").skip(1) {
            assert!(paint[..2] == paint[2..4] && paint[2..4] == paint[4..6], "{name}: {paint:.6}");
        }
    }
}

#[test]
fn in_print_eight_categories_have_a_pattern_each_and_depths_a_shade() {
    let bar = |n: u8| (Interval::from(0..9), "", n);
    let svg = Figure::rows([Row::categorized("row", (0..8).map(bar))]).theme(Theme::Print).to_svg();
    let document = Document::parse(&svg).unwrap();
    let bars = document
        .descendants()
        .filter(|node| node.has_tag_name("title") && node.parent().unwrap().has_tag_name("rect"));
    // The bars differ only in their height on the page, which the count of each command ignores.
    let pattern = |title: roxmltree::Node<'_, '_>| {
        let next = title.parent().unwrap().next_sibling_element().unwrap();
        let data = next.attribute("d").filter(|data| !data.ends_with("v-3")).unwrap_or_default();
        ['l', '-', 'H', 'V', 'z'].map(|command| data.matches(command).count())
    };
    assert_eq!(BTreeSet::from_iter(bars.map(pattern)).len(), 8);

    let split = Figure::split(list::<i32>("[0, 30] | [10, 30] | [20, 30]")).theme(Theme::Print);
    let shades = ["{0}", "{0, 1}", "{0, 1, 2}"].map(|members| fill(&split, members));
    assert!(shades.is_sorted_by(|a, b| a > b), "{shades:?}");
}

#[test]
fn scale_changes_only_the_size() {
    let plain = leases().to_svg();
    for (factor, width) in [(2.0, "1360"), (0.0, "170"), (f64::INFINITY, "5440"), (f64::NAN, "680")]
    {
        let svg = leases().scale(factor).to_svg();
        let (root, rest) = svg.split_once('\n').unwrap();
        assert!(
            root.contains(&format!(" width=\"{width}\"")) && root.contains("viewBox=\"0 0 680 ")
        );
        assert!(plain.ends_with(rest));
    }
}
