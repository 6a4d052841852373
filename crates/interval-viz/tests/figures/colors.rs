//! The colour of a bar, and the patterns of print.

use std::collections::BTreeSet;

use interval_core::Interval;
use interval_viz::{Color, Figure, Row, Theme};
use roxmltree::{Document, Node};

use crate::{
    cases::{
        self,
        everyday::{self, MEETINGS, leases},
        list,
    },
    svg::{fill, of_bars, says, texts},
};

fn fill_of(color: Color) -> String {
    fill(&leases().color("other", color), "other")
}

#[test]
fn equal_names_share_a_colour_and_one_without_room_is_in_the_key() {
    let svg = everyday::rota().to_svg();
    let [clinic, surgery] = ["Clinic", "Surgery"].map(|name| of_bars(&svg, name, "fill"));
    assert!(clinic[0] == clinic[1] && surgery[0] == surgery[1] && clinic != surgery);
    says(&everyday::rota(), &["now", "Teaching"]);
    says(
        &Figure::rows([Row::named("", everyday::week().into_iter().zip(MEETINGS))]).width(300),
        &MEETINGS,
    );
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
fn a_thin_bar_says_its_category_if_another_category_has_its_hue() {
    let bar = |n: i32| (Interval::from(1000 * n..1000 * n + 9), "", format!("kind{n}."));
    let figure = Figure::rows([Row::categorized("row", (0..8).map(bar))]);
    let mentions =
        |figure: &Figure| texts(&figure.to_svg(), "text").concat().matches("kind7.").count();
    assert_eq!(mentions(&figure), 1);
    // That leaves seven hues for eight categories.
    assert_eq!(mentions(&figure.color("elsewhere", Color::Blue)), 2);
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
        assert_eq!(
            BTreeSet::from(["r0.", "r1.", "other"].map(|name| fill(&figure, name))).len(),
            3
        );

        for input in ["a", "b"] {
            let pair =
                Figure::span(&Interval::closed(1, 5), &Interval::closed(3, 9)).color(input, color);
            assert_eq!(
                BTreeSet::from(["a: ", "b: ", "span: "].map(|row| fill(&pair, row))).len(),
                3
            );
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
    for (name, figure) in cases::all().into_iter().chain([("chosen", chosen)]) {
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
    let pattern = |title: Node<'_, '_>| {
        let next = title.parent().unwrap().next_sibling_element().unwrap();
        let data = next.attribute("d").filter(|data| !data.ends_with("v-3")).unwrap_or_default();
        ['l', '-', 'H', 'V', 'z'].map(|command| data.matches(command).count())
    };
    assert_eq!(BTreeSet::from_iter(bars.map(pattern)).len(), 8);

    let split = Figure::split(list::<i32>("[0, 30] | [10, 30] | [20, 30]")).theme(Theme::Print);
    let shades = ["{0}", "{0, 1}", "{0, 1, 2}"].map(|members| fill(&split, members));
    assert!(shades.is_sorted_by(|a, b| a > b), "{shades:?}");
}
