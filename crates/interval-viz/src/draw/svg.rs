//! Drawing as SVG.
//!
//! Colours are attributes, which every renderer reads and which cannot leak into a page. Only
//! `Theme::Auto` adds a style sheet, and its rules match nothing outside such a figure. There are
//! no ids, since two figures in one page would share them.

use std::collections::BTreeSet;

use svg::{
    Node,
    node::{self, Value, element::Element},
};

use super::{
    palette::{self, BORDER, Colour, GRID, GUIDE, INK, MUTED, PAPER},
    path,
};
use crate::{
    layout::{Anchor, Area, BarShape, Layout, StripShape, Text},
    options::Theme,
    scene::Mark,
    typography::Font,
};

const FONTS: &str = "Arial, Liberation Sans, Helvetica, DejaVu Sans, sans-serif";
const AUTO_CLASS: &str = "interval-viz-auto";

pub(crate) fn svg(layout: &Layout, theme: Theme) -> String {
    let Layout { width, height, .. } = *layout;
    let mut pen = Pen { theme, used: BTreeSet::new() };

    // Half a pixel puts a thin line on one row of pixels instead of across two.
    let mut shapes = Tag::new("g").set("transform", "translate(0.5 0.5)");
    let card = Tag::new("rect").set("width", width - 1).set("height", height - 1).set("rx", 8);
    shapes.add(pen.paint(card, Some(PAPER), Some(BORDER)));
    shapes.add(pen.line(path::uprights(&layout.grid), GRID));
    shapes.add(pen.line(path::leaders(&layout.leaders), MUTED));
    shapes.add(
        pen.line(path::uprights(&layout.guides), GUIDE).map(|it| it.set("stroke-dasharray", "3 3")),
    );
    shapes.add(pen.line(path::rules(&layout.rules), BORDER));
    shapes.add(pen.line(path::axis(&layout.axis), MUTED));
    layout.strips.iter().for_each(|strip| pen.strip(strip, &mut shapes));
    layout.bars.iter().for_each(|bar| pen.bar(bar, &mut shapes));
    shapes
        .add(pen.line(path::uprights(&layout.markers), INK).map(|it| it.set("stroke-width", 1.5)));
    for (area, fill) in &layout.swatches {
        let [fill, line] = palette::of(*fill);
        shapes.add(pen.paint(Tag::rect(area), Some(fill), Some(line)));
    }
    let texts: Vec<_> = layout.texts.iter().map(|text| pen.text(text)).collect();

    let mut root = Tag::new("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("viewBox", (0, 0, width, height))
        .set("width", width)
        .set("height", height)
        .set("role", "img")
        .set("font-family", FONTS)
        // Inline in a page, the text would otherwise inherit these and outgrow its layout.
        .set("font-style", "normal")
        .set("font-weight", "normal")
        .set("letter-spacing", 0)
        .set("word-spacing", 0)
        .set("direction", "ltr");
    root.add(Tag::new("title").text(&layout.title));
    root.add(Tag::new("desc").text(&layout.description));
    if theme == Theme::Auto {
        root = root.set("class", AUTO_CLASS);
        root.add(Tag::new("style").text(&pen.dark_rules()));
    }
    root.add(shapes);
    texts.into_iter().for_each(|text| root.add(text));
    format!("{}\n", root.0)
}

/// Colours elements, and remembers with what.
struct Pen {
    theme: Theme,
    used: BTreeSet<(&'static str, Colour)>,
}

impl Pen {
    fn paint(&mut self, tag: Tag, fill: Option<Colour>, stroke: Option<Colour>) -> Tag {
        let (mut tag, mut classes) = (tag.set("fill", "none"), Vec::new());
        for (property, colour) in [("fill", fill), ("stroke", stroke)] {
            let Some(colour) = colour else { continue };
            tag = tag.set(
                property,
                hex(if self.theme == Theme::Dark { colour.dark } else { colour.light }),
            );
            self.used.insert((property, colour));
            classes.push(class(property, colour));
        }
        if self.theme == Theme::Auto { tag.set("class", classes.join(" ")) } else { tag }
    }

    fn dark_rules(&self) -> String {
        let rule = |&(property, colour): &(&str, Colour)| {
            format!(
                ".{AUTO_CLASS} .{} {{ {property}: {} }}\n",
                class(property, colour),
                hex(colour.dark)
            )
        };
        let rules: String = self.used.iter().map(rule).collect();
        format!("@media (prefers-color-scheme: dark) {{\n{rules}}}")
    }

    fn line(&mut self, data: String, colour: Colour) -> Option<Tag> {
        Tag::path(data).map(|path| self.paint(path, None, Some(colour)))
    }

    fn bar(&mut self, bar: &BarShape, into: &mut Tag) {
        let ([fill, line], [from, to], y) =
            (palette::of(bar.fill), bar.exact.map(path::hundredths), &bar.area.y);
        let mut shape = if bar.is_diamond {
            Tag::new("path").set("d", path::diamond(&bar.area)).set("stroke-linejoin", "round")
        } else if bar.marks.contains(&Mark::Unbounded) {
            Tag::new("path").set("d", path::pointed_bar(bar)).set("stroke-linejoin", "round")
        } else {
            // A point is drawn as a sliver, since a rectangle without width is not drawn at all.
            let (start, width) =
                if from == to { (from - 1.0, 2.0) } else { (from, bar.exact[1] - bar.exact[0]) };
            Tag::rect(&bar.area).set("x", start).set("width", path::hundredths(width))
        };
        shape.add(Tag::new("title").text(&bar.tooltip));
        into.add(self.paint(shape, Some(if bar.hollow { PAPER } else { fill }), Some(line)));
        into.add(self.line(path::cells(bar), line));

        let ends = [from, to].into_iter().zip(bar.marks).take(if from == to { 1 } else { 2 });
        for (x, mark) in ends {
            let fill = match mark {
                Mark::Closed => line,
                Mark::Open => PAPER,
                Mark::Edge | Mark::Unbounded => continue,
            };
            let dot =
                Tag::new("circle").set("cx", x).set("cy", y.start.midpoint(y.end)).set("r", 4);
            into.add(self.paint(dot.set("stroke-width", 1.5), Some(fill), Some(line)));
        }
    }

    fn strip(&mut self, strip: &StripShape, into: &mut Tag) {
        let [fill, line] = palette::of(strip.fill);
        if strip.is_framed {
            into.add(self.paint(Tag::rect(&strip.area), None, Some(BORDER)));
        }
        if let Some(mut skyline) = Tag::path(path::strip(strip)) {
            skyline.add(Tag::new("title").text(&strip.tooltip));
            into.add(self.paint(skyline, Some(fill), Some(line)));
        }
        into.add(Tag::path(path::strip_tips(strip)).map(|it| self.paint(it, Some(line), None)));
    }

    fn text(&mut self, Text { area, text, font, anchor }: &Text) -> Tag {
        // Renderers differ on `dominant-baseline`, so the baseline is worked out here.
        let baseline = area.y.start.midpoint(area.y.end) + (font.size() * 3 + 4) / 8;
        let tag = Tag::new("text").set("y", baseline).set("font-size", font.size()).text(text);
        let tag = match anchor {
            Anchor::Start => tag.set("x", area.x.start),
            Anchor::Middle => {
                tag.set("x", area.x.start.midpoint(area.x.end)).set("text-anchor", "middle")
            }
            Anchor::End => tag.set("x", area.x.end).set("text-anchor", "end"),
        };
        let (tag, colour) = match font {
            Font::Heading => (tag.set("font-weight", "bold"), INK),
            Font::Name => (tag.set("font-style", "italic"), MUTED),
            Font::Notation | Font::Sign => (tag, INK),
            Font::Note | Font::Tick => (tag, MUTED),
        };
        self.paint(tag, Some(colour), None)
    }
}

fn class(property: &str, colour: Colour) -> String {
    format!("iv-{property}-{}", colour.name())
}

fn hex(colour: u32) -> String {
    format!("#{colour:06x}")
}

/// An element. The crate's typed ones put line breaks around a text, which would become part of it.
struct Tag(Element);

impl Tag {
    fn new(name: &str) -> Self {
        Self(Element::new(name))
    }

    fn rect(Area { x, y }: &Area) -> Self {
        let corner = Self::new("rect").set("x", x.start).set("y", y.start).set("rx", 2);
        corner.set("width", x.len()).set("height", y.len())
    }

    fn path(data: String) -> Option<Self> {
        (!data.is_empty()).then(|| Self::new("path").set("d", data))
    }

    fn set(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.0.assign(name, value);
        self
    }

    fn text(mut self, text: &str) -> Self {
        self.0.append(node::Text::new(text));
        self
    }

    fn add(&mut self, child: impl Into<Option<Self>>) {
        if let Some(Self(child)) = child.into() {
            self.0.append(child);
        }
    }
}
