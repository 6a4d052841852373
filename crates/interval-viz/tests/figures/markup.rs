//! The SVG is well-formed, self-contained, and keeps a user's text as text.

use interval_core::Interval;
use interval_viz::{Figure, Theme};
use proptest::{prelude::*, test_runner::RngSeed};
use roxmltree::Document;

use crate::{
    cases::{self, everyday::leases},
    svg::texts,
};

const ELEMENTS: [&str; 10] =
    ["svg", "title", "desc", "metadata", "style", "g", "rect", "path", "circle", "text"];

fn assert_stands_alone(svg: &str) {
    let document = Document::parse(svg).unwrap();
    assert_eq!(document.root_element().attribute("role"), Some("img"));
    for element in document.descendants().filter(roxmltree::Node::is_element) {
        assert!(ELEMENTS.contains(&element.tag_name().name()), "{element:?}");
        for attribute in element.attributes() {
            assert!(!["id", "href"].contains(&attribute.name()), "{element:?}");
            assert!(
                !["NaN", "inf", "url("].iter().any(|part| attribute.value().contains(part)),
                "{element:?}"
            );
        }
    }
    let opened = |line: &str| line.matches('<').count() - line.matches("</").count();
    assert!(svg.lines().all(|line| opened(line) <= 1), "one element a line");
}

#[test]
fn awkward_figures_stand_alone_in_every_theme() {
    for (name, figure) in cases::all() {
        for theme in [Theme::Auto, Theme::Light, Theme::Dark, Theme::Print] {
            let svg = figure.clone().theme(theme).to_svg();
            assert_stands_alone(&svg);
            assert_eq!(svg.contains("<style"), theme == Theme::Auto, "{name}");
            assert_eq!(texts(&svg, "desc").len(), 1, "{name}");
        }
    }
}

#[test]
fn forbidden_characters_are_replaced_and_markup_is_escaped() {
    let title = "</title><script>a & b\u{0}\u{FFFF}\u{202E}\u{1b}[2J\nc";
    let figure = Figure::group([Interval::point(1)]).title(title);
    let shown = "</title><script>a & b\u{FFFD}\u{FFFD}\u{FFFD}\u{FFFD}[2J c";
    assert_eq!(texts(&figure.to_svg(), "title")[0], shown);
    assert_eq!(figure.to_text().lines().next(), Some(shown));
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

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(200)
    })]

    #[test]
    fn any_text_gives_well_formed_xml(text in prop::collection::vec(any::<char>(), 0..40)) {
        let text = String::from_iter(text);
        let figure = Figure::split([Interval::point(text.clone())]).title(&text).labels([&text]);
        assert_stands_alone(&figure.to_svg());
        prop_assert!(!figure.to_text().contains(|c: char| c.is_control() && c != '\n'));
    }

    #[test]
    fn printable_text_comes_back_whole(title in "x[ -~漢😀]{0,200}", label in " ?[!-~][ -~漢😀]{0,200}") {
        let svg = Figure::complement([Interval::point(1)]).title(&title).labels([&label]).to_svg();
        prop_assert_eq!(&texts(&svg, "title")[..2], [title, format!("{label}: [1, 1]")]);
    }
}
