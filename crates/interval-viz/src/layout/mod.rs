//! Where everything goes: plain rectangles in whole pixels or terminal cells.
//!
//! A `Page` is filled from top to bottom. The bars of a row are packed into *lanes*, each one bar
//! high. Every *name* is given a place, and the figure grows as far as that takes. A *caption*, which
//! is the notation or the members of a bar without a name, is written only where there is room.

mod axis;
mod bar;
mod captions;
mod compose;
mod fills;
mod footer;
mod gaps;
mod guides;
mod lane;
mod legend;
pub(crate) mod limits;
mod markers;
pub(crate) mod medium;
mod names;
mod page;
mod row;
mod scale;
mod strip;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub(crate) use self::medium::Medium;
use crate::{options::Color, scene::Mark, typography::Font};

#[derive(Debug, Default)]
pub(crate) struct Layout {
    pub(crate) width: i32,
    pub(crate) height: i32,
    /// The heading in full.
    pub(crate) title: String,
    pub(crate) description: String,
    /// A line for each row, which is not drawn.
    pub(crate) checksums: Vec<String>,
    pub(crate) texts: Vec<Text>,
    pub(crate) windows: Vec<WindowShape>,
    pub(crate) bars: Vec<BarShape>,
    /// The x of each gap between two bars that is too narrow to draw, and the top of those bars.
    pub(crate) hidden_gaps: Vec<(i32, i32)>,
    pub(crate) strips: Vec<StripShape>,
    pub(crate) axis: AxisShape,
    /// The lines between rows: each is a stretch of x, and its y.
    pub(crate) rules: Vec<(Range<i32>, i32)>,
    /// They tie the ends of the result to the inputs.
    pub(crate) guides: Vec<Upright>,
    /// They rise from round ticks.
    pub(crate) grid: Vec<Upright>,
    pub(crate) leaders: Vec<Leader>,
    pub(crate) markers: Vec<Upright>,
    /// The patches of colour in the legend.
    pub(crate) swatches: Vec<(Area, Fill)>,
}

/// A line at one x, along a stretch of y.
pub(crate) type Upright = (i32, Range<i32>);

/// A line from a bar down to its label.
#[derive(Clone, Debug)]
pub(crate) struct Leader {
    pub(crate) x: i32,
    pub(crate) y: Range<i32>,
    /// It turns towards a label at its right (1) or its left (-1), or ends above one (0).
    pub(crate) turn: i32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Area {
    pub(crate) x: Range<i32>,
    pub(crate) y: Range<i32>,
}

/// One line of text, which is harmless and no wider than its area.
#[derive(Debug)]
pub(crate) struct Text {
    pub(crate) area: Area,
    pub(crate) text: String,
    pub(crate) font: Font,
    /// Which part of the area the text holds to, if its real font is narrower.
    pub(crate) anchor: Anchor,
    /// That of the bar or the window which it names or captions.
    pub(crate) tooltip: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Debug)]
pub(crate) struct BarShape {
    pub(crate) area: Area,
    /// The x of its ends, which the area rounds.
    pub(crate) exact: [f64; 2],
    pub(crate) marks: [Mark; 2],
    /// The index of its row, unless that is the result's.
    pub(crate) input: Option<usize>,
    pub(crate) fill: Fill,
    /// If so, it fills its area, and not the stretch between its ends.
    pub(crate) is_diamond: bool,
    /// Whether it is a piece that no input covers.
    pub(crate) hollow: bool,
    /// The x of each boundary between its values, if they are far enough apart to count.
    pub(crate) cells: Vec<i32>,
    pub(crate) tooltip: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fill {
    pub(crate) color: Color,
    /// From pale at 0 to strong at 100.
    pub(crate) strength: u8,
}

/// A band behind all the rows.
#[derive(Debug)]
pub(crate) struct WindowShape {
    pub(crate) area: Area,
    /// The lines at its sides. There is none where it has no bound.
    pub(crate) edges: Vec<Upright>,
    pub(crate) color: Color,
    pub(crate) tooltip: String,
}

#[derive(Debug)]
pub(crate) struct StripShape {
    pub(crate) area: Area,
    pub(crate) color: Color,
    /// From left to right.
    pub(crate) columns: Vec<Column>,
    /// The y of each line of its scale.
    pub(crate) levels: Vec<i32>,
    pub(crate) unbounded: [bool; 2],
    pub(crate) tooltip: String,
}

/// A narrow stretch of a strip.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Column {
    pub(crate) x: Range<i32>,
    /// Its greatest depth, as a share of the strip's height. It is 0 only if nothing is covered.
    pub(crate) height: f64,
    /// The share of it that is covered. It is 1 only if there is no gap at all.
    pub(crate) cover: f64,
}

#[derive(Debug, Default)]
pub(crate) struct AxisShape {
    pub(crate) x: Range<i32>,
    pub(crate) y: i32,
    pub(crate) ticks: Vec<i32>,
    /// Shorter ones between those.
    pub(crate) minor_ticks: Vec<i32>,
    pub(crate) breaks: Vec<i32>,
}

fn middle(range: &Range<i32>) -> i32 {
    range.start.midpoint(range.end)
}

/// Whether two stretches come closer than `space`.
fn collide(a: &Range<i32>, b: &Range<i32>, space: i32) -> bool {
    a.start < b.end + space && b.start < a.end + space
}

fn length(range: &Range<i32>) -> i32 {
    range.end - range.start
}

fn holds(outer: &Range<i32>, inner: &Range<i32>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// A stretch of `width` around `centre`, moved as far as it must to stay in `room`.
fn centred(width: i32, centre: i32, room: &Range<i32>) -> Range<i32> {
    let start = (centre - width / 2).min(room.end - width).max(room.start);
    start..start + width
}

/// Whether one area lies in another.
pub(crate) fn encloses(outer: &Area, inner: &Area) -> bool {
    holds(&outer.x, &inner.x) && holds(&outer.y, &inner.y)
}
