//! The SVG is well-formed, self-contained, and keeps a user's text as text.

use interval_core::Interval;
use interval_viz::{Figure, Theme};
use proptest::{prelude::*, test_runner::RngSeed};
use roxmltree::Document;

use crate::awkward;

const ELEMENTS: [&str; 10] =
    ["svg", "title", "desc", "metadata", "style", "g", "rect", "path", "circle", "text"];

/// The text of each element with this name.
pub fn texts(svg: &str, name: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let elements = document.descendants().filter(|node| node.has_tag_name(name));
    elements.map(|node| node.text().unwrap_or_default().to_owned()).collect()
}

/// The tooltip of each bar, strip and window. A group repeats one for a text that stands outside.
pub fn tooltips(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let shapes = document
        .descendants()
        .filter(|node| node.has_tag_name("rect") || node.has_tag_name("path"));
    shapes.filter_map(|shape| Some(shape.first_element_child()?.text()?.to_owned())).collect()
}

fn assert_stands_alone(svg: &str) {
    let document = Document::parse(svg).unwrap();
    assert_eq!(document.root_element().attribute("role"), Some("img"));
    for element in document.descendants().filter(roxmltree::Node::is_element) {
        assert!(ELEMENTS.contains(&element.tag_name().name()), "{element:?}");
        for attribute in element.attributes() {
            assert!(!["id", "href"].contains(&attribute.name()), "{element:?}");
            assert!(
                !["NaN", "inf", "url("].iter().any(|it| attribute.value().contains(it)),
                "{element:?}"
            );
        }
    }
    let opened = |line: &str| line.matches('<').count() - line.matches("</").count();
    assert!(svg.lines().all(|line| opened(line) <= 1), "one element a line");
}

#[test]
fn awkward_figures_stand_alone_in_every_theme() {
    for (name, figure) in awkward::all() {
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
