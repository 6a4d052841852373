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
    palette::{self, BORDER, GRID, GUIDE, INK, MUTED, PAPER, Paint},
    path, pattern,
};
use crate::{
    layout::{
        Anchor, Area, BarShape, Fill, Layout, StripShape, Swatch, Text, WindowShape, encloses,
    },
    options::Theme,
    scene::Mark,
    sides::Sides,
    typography::Font,
};

const FONTS: &str = "Arial, Liberation Sans, Helvetica, DejaVu Sans, sans-serif";
const AUTO_CLASS: &str = "interval-viz-auto";

/// Draws the layout at `scale` times its size.
pub(crate) fn svg(layout: &Layout, theme: Theme, scale: f64) -> String {
    let Layout { width, height, .. } = *layout;
    let mut pen = Pen { theme, used: BTreeSet::new() };
    let shapes = pen.shapes(layout);
    let texts =
        Vec::from_iter(layout.texts.iter().map(|text| pointable(pen.text(text), text, layout)));

    let mut root = Tag::new("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("viewBox", (0, 0, width, height))
        .set("width", path::hundredths(f64::from(width) * scale))
        .set("height", path::hundredths(f64::from(height) * scale))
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
    layout.checksums.iter().for_each(|row| root.add(Tag::new("metadata").text(row)));
    if theme == Theme::Auto {
        root = root.set("class", AUTO_CLASS);
        root.add(Tag::new("style").text(&pen.dark_rules()));
    }
    root.add(shapes);
    texts.into_iter().for_each(|text| root.add(text));
    format!("{}\n", root.0)
}

/// Makes the `tag` of a text show the tooltip of the shape that it belongs to.
fn pointable(tag: Tag, text: &Text, layout: &Layout) -> Tag {
    let bars = layout.bars.iter().map(|bar| (&bar.area, &bar.tooltip));
    let windows = layout.windows.iter().rev().map(|window| (&window.area, &window.tooltip));
    let behind = bars.chain(windows).find(|(area, _)| encloses(area, &text.area));
    let tooltip_behind = behind.map(|(_, tooltip)| tooltip);
    match &text.tooltip {
        // A title inside the text would become a part of what it says.
        Some(own) if Some(own) != tooltip_behind => {
            let mut group = Tag::new("g");
            group.add(Tag::new("title").text(own));
            group.add(tag);
            group
        }
        _ if tooltip_behind.is_some() => tag.set("pointer-events", "none"),
        _ => tag,
    }
}

/// Colours elements, and remembers with what.
struct Pen {
    theme: Theme,
    /// Each property, with a dark colour that it takes.
    used: BTreeSet<(&'static str, u32)>,
}

impl Pen {
    fn paint(&mut self, tag: Tag, fill: Option<Paint>, stroke: Option<Paint>) -> Tag {
        let (mut tag, mut classes) = (tag.set("fill", "none"), Vec::new());
        for (property, paint) in [("fill", fill), ("stroke", stroke)] {
            let Some(paint) = paint else { continue };
            tag = tag.set(property, format!("#{:06x}", paint.in_theme(self.theme)));
            self.used.insert((property, paint.dark));
            classes.push(class(property, paint.dark));
        }
        if self.theme == Theme::Auto { tag.set("class", classes.join(" ")) } else { tag }
    }

    fn dark_rules(&self) -> String {
        let rule = |&(property, dark): &(&str, u32)| {
            format!(".{AUTO_CLASS} .{} {{ {property}: #{dark:06x} }}\n", class(property, dark))
        };
        let rules: String = self.used.iter().map(rule).collect();
        format!("@media (prefers-color-scheme: dark) {{\n{rules}}}")
    }

    fn line(&mut self, data: String, paint: Paint) -> Option<Tag> {
        Tag::path(data).map(|path| self.paint(path, None, Some(paint)))
    }

    fn solid(&mut self, data: String, paint: Paint) -> Option<Tag> {
        Tag::path(data).map(|path| self.paint(path, Some(paint), None))
    }

    /// All but the texts, from the back to the front.
    fn shapes(&mut self, layout: &Layout) -> Tag {
        // Half a pixel puts a thin line on one row of pixels instead of across two.
        let mut shapes =
            Tag::new("g").set("transform", "translate(0.5 0.5)").set("pointer-events", "none");
        let card = Tag::new("rect").set("width", layout.width - 1).set("height", layout.height - 1);
        shapes.add(self.paint(card.set("rx", 8), Some(PAPER), Some(BORDER)));
        layout.windows.iter().for_each(|window| shapes.add(self.band(window)));
        shapes.add(self.line(path::uprights(&layout.grid), GRID));
        shapes.add(self.line(path::leaders(&layout.leaders), MUTED));
        let guides = self.line(path::uprights(&layout.guides), GUIDE);
        shapes.add(guides.map(|guides| guides.set("stroke-dasharray", "3 3")));
        shapes.add(self.line(path::rules(&layout.rules), BORDER));
        for window in &layout.windows {
            let edges = self.line(
                path::uprights(&window.edges) + &path::window_top(window),
                palette::outline(window.color),
            );
            shapes.add(edges.map(|edges| edges.set("stroke-width", 1.5)));
        }
        shapes.add(self.line(path::axis(&layout.axis), MUTED));
        layout.strips.iter().for_each(|strip| self.strip(strip, &mut shapes));
        layout.bars.iter().for_each(|bar| self.bar(bar, &layout.texts, &mut shapes));
        shapes.add(self.solid(path::hidden_gaps(&layout.hidden_gaps), INK));
        let markers = self.line(path::uprights(&layout.markers), INK);
        shapes.add(markers.map(|markers| markers.set("stroke-width", 1.5)));
        for Swatch { area, fill } in &layout.swatches {
            let (inside, outline) = (palette::inside(*fill), palette::outline(fill.color));
            shapes.add(self.paint(Tag::rect(area), Some(inside), Some(outline)));
            shapes.add(self.pattern(*fill, area));
        }
        shapes
    }

    fn band(&mut self, window: &WindowShape) -> Tag {
        let band = Tag::rect(&window.area).set("rx", 0).with_tooltip(&window.tooltip);
        self.paint(band, Some(palette::band(window.color)), None)
    }

    fn pattern(&mut self, fill: Fill, area: &Area) -> Option<Tag> {
        let lines = (self.theme == Theme::Print).then(|| pattern::lines(fill.color, area))?;
        self.line(lines, MUTED)
    }

    fn bar(&mut self, bar: &BarShape, texts: &[Text], into: &mut Tag) {
        let inside = if bar.is_hollow { PAPER } else { palette::inside(bar.fill) };
        let outline = palette::outline(bar.fill.color);
        let Area { x, y } = &bar.area;
        let ends @ Sides { left: from, right: to } = bar.exact.map(path::hundredths);
        let shape = if bar.is_diamond {
            Tag::new("path").set("d", path::diamond(&bar.area)).set("stroke-linejoin", "round")
        } else if bar.marks.left == Mark::Unbounded || bar.marks.right == Mark::Unbounded {
            Tag::new("path").set("d", path::pointed_bar(bar)).set("stroke-linejoin", "round")
        } else {
            // A point is drawn as a sliver, since a rectangle without width is not drawn at all.
            let (start, width) = if from == to {
                (from - 1.0, 2.0)
            } else {
                (from, bar.exact.right - bar.exact.left)
            };
            Tag::rect(&bar.area).set("x", start).set("width", path::hundredths(width))
        };
        into.add(self.paint(shape.with_tooltip(&bar.tooltip), Some(inside), Some(outline)));

        let Sides { left, right } =
            bar.marks.map(|mark| if mark == Mark::Unbounded { path::TIP } else { 0 });
        let body = Area { x: x.start + left..x.end - right, y: y.clone() };
        let is_patterned = !bar.is_hollow && !bar.is_diamond && !body.x.is_empty();
        if let Some(pattern) = is_patterned.then(|| self.pattern(bar.fill, &body)).flatten() {
            into.add(pattern);
            for text in texts.iter().filter(|text| encloses(&bar.area, &text.area)) {
                into.add(self.paint(Tag::rect(&behind(text)), Some(inside), None));
            }
        }
        into.add(self.line(path::cells(bar), outline));

        let ends = ends.zip(bar.marks).into_iter().take(if from == to { 1 } else { 2 });
        for (x, mark) in ends {
            let inside = match mark {
                Mark::Closed => outline,
                Mark::Open => PAPER,
                Mark::Edge | Mark::Unbounded => continue,
            };
            let dot =
                Tag::new("circle").set("cx", x).set("cy", y.start.midpoint(y.end)).set("r", 4);
            into.add(self.paint(dot.set("stroke-width", 1.5), Some(inside), Some(outline)));
        }
    }

    fn strip(&mut self, strip: &StripShape, into: &mut Tag) {
        let inside = palette::inside(Fill { color: strip.color, strength: 55 });
        let outline = palette::outline(strip.color);
        into.add(self.solid(path::strip_fill(strip), inside));
        into.add(
            self.line(path::strip_levels(strip), GUIDE)
                .map(|lines| lines.set("stroke-dasharray", "1 3")),
        );
        if let Some(skyline) = Tag::path(path::strip_outline(strip)) {
            into.add(self.paint(skyline.with_tooltip(&strip.tooltip), None, Some(outline)));
        }
        into.add(self.solid(path::strip_tips(strip), outline));
    }

    fn text(&mut self, Text { area, text, font, anchor, .. }: &Text) -> Tag {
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
        let (tag, paint) = match font {
            Font::Heading => (tag.set("font-weight", "bold"), INK),
            Font::Name => (tag.set("font-style", "italic"), MUTED),
            Font::Notation | Font::Sign => (tag, INK),
            Font::Note | Font::Tick => (tag, MUTED),
        };
        self.paint(tag, Some(paint), None)
    }
}

/// The patch that keeps a pattern away from the letters of a text.
fn behind(Text { area, font, .. }: &Text) -> Area {
    let (middle, half) = (area.y.start.midpoint(area.y.end), font.size() / 2 + 2);
    Area { x: area.x.clone(), y: middle - half..middle + half }
}

/// A class says what it does, so two figures in one page can never disagree about one.
fn class(property: &str, dark: u32) -> String {
    format!("iv-{property}-{dark:06x}")
}

/// An element. The typed elements of the crate `svg` put line breaks around a text, which would become part of it.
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

    /// Only a shape with a tooltip catches the pointer, so the dots and lines over it do not.
    fn with_tooltip(mut self, tooltip: &str) -> Self {
        self.add(Self::new("title").text(tooltip));
        self.set("pointer-events", "all")
    }

    fn add(&mut self, child: impl Into<Option<Self>>) {
        if let Some(Self(child)) = child.into() {
            self.0.append(child);
        }
    }
}
