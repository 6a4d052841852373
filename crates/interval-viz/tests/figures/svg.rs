//! Reading what an SVG says and draws.

use interval_viz::Figure;
use roxmltree::{Document, Node};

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

/// The texts that are drawn.
pub fn shown(figure: &Figure) -> Vec<String> {
    texts(&figure.to_svg(), "text")
}

pub fn times_shown(figure: &Figure, text: &str) -> usize {
    shown(figure).iter().filter(|shown| *shown == text).count()
}

/// Asserts that each of these is one whole text of the SVG.
#[track_caller]
pub fn says(figure: &Figure, wanted: &[&str]) {
    let all = texts(&figure.to_svg(), "text");
    assert!(wanted.iter().all(|text| all.iter().any(|shown| shown == text)), "{all:?}");
}

/// An attribute of each bar whose tooltip has `part`.
pub fn of_bars(svg: &str, part: &str, attribute: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let titles = document.descendants().filter(|node| node.has_tag_name("title")).skip(1);
    let bars = titles
        .filter(|title| title.text().unwrap().contains(part))
        .filter_map(|title| title.parent());
    bars.filter(|bar| !bar.has_tag_name("g"))
        .map(|bar| bar.attribute(attribute).unwrap().to_owned())
        .collect()
}

/// An attribute of the first bar whose tooltip has this part.
pub fn number(svg: &str, tooltip: &str, attribute: &str) -> f64 {
    of_bars(svg, tooltip, attribute)[0].parse().unwrap()
}

pub fn fill(figure: &Figure, tooltip: &str) -> String {
    of_bars(&figure.to_svg(), tooltip, "fill").remove(0)
}

pub fn number_of(node: Node<'_, '_>, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

/// The x of the text that says just this.
pub fn x_of(svg: &str, text: &str) -> f64 {
    let document = Document::parse(svg).unwrap();
    let mut texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.find(|node| node.text() == Some(text)).unwrap().attribute("x").unwrap().parse().unwrap()
}

/// The data of every path, which is all that a strip is drawn with.
pub fn paths(figure: &Figure) -> Vec<String> {
    let svg = figure.to_svg();
    let document = Document::parse(&svg).unwrap();
    document.descendants().filter_map(|node| node.attribute("d")).map(str::to_owned).collect()
}
