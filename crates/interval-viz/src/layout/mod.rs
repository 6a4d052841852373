//! Where everything goes: plain rectangles in whole pixels or terminal cells.

mod axis;
mod bars;
mod compose;
mod guides;
mod lane;
mod markers;
pub(crate) mod medium;
mod page;
mod scale;
mod strip;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub(crate) use self::{bars::NAME_COLOURS, medium::Medium};

use crate::{scene::Mark, typography::Font};

#[derive(Debug, Default)]
pub(crate) struct Layout {
    pub(crate) width: i32,
    pub(crate) height: i32,
    /// The heading in full.
    pub(crate) title: String,
    pub(crate) description: String,
    pub(crate) texts: Vec<Text>,
    pub(crate) bars: Vec<BarShape>,
    pub(crate) strips: Vec<StripShape>,
    pub(crate) axis: AxisShape,
    /// The lines between rows: each is a stretch of x, and its y.
    pub(crate) rules: Vec<(Range<i32>, i32)>,
    /// They tie the ends of the result to the inputs.
    pub(crate) guides: Vec<Upright>,
    /// They rise from round ticks.
    pub(crate) grid: Vec<Upright>,
    /// They tie a caption to its bar.
    pub(crate) leaders: Vec<Upright>,
    pub(crate) markers: Vec<Upright>,
    /// The patches of colour in a key to the bars' names.
    pub(crate) swatches: Vec<(Area, Role)>,
}

/// A line at one x, along a stretch of y.
pub(crate) type Upright = (i32, Range<i32>);

#[derive(Clone, Debug, Default)]
pub(crate) struct Area {
    pub(crate) x: Range<i32>,
    pub(crate) y: Range<i32>,
}

/// A text that is harmless, and no wider than its area.
#[derive(Debug)]
pub(crate) struct Text {
    pub(crate) area: Area,
    pub(crate) text: String,
    pub(crate) font: Font,
    /// Which part of the area the text holds to, if its real font is narrower.
    pub(crate) anchor: Anchor,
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
    pub(crate) role: Role,
    /// Whether it is a piece that no input covers.
    pub(crate) hollow: bool,
    /// The x of each boundary between its values, if they are far enough apart to count.
    pub(crate) cells: Vec<i32>,
    pub(crate) tooltip: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Input(usize),
    /// With the number of its name.
    Named(usize),
    /// Among named bars, where a colour would seem to be a name's.
    Unnamed,
    /// All the inputs in one strip.
    Inputs,
    Result,
}

#[derive(Debug)]
pub(crate) struct StripShape {
    pub(crate) area: Area,
    pub(crate) role: Role,
    /// The stretches of x in order, each with its share of the full height, from 0 to 1.
    pub(crate) columns: Vec<(Range<i32>, f64)>,
    /// Whether the full height stands for all of a column, and so is drawn as a frame.
    pub(crate) is_framed: bool,
    pub(crate) unbounded: [bool; 2],
    pub(crate) tooltip: String,
}

#[derive(Debug, Default)]
pub(crate) struct AxisShape {
    pub(crate) x: Range<i32>,
    pub(crate) y: i32,
    pub(crate) ticks: Vec<i32>,
    pub(crate) breaks: Vec<i32>,
}

fn middle(range: &Range<i32>) -> i32 {
    range.start.midpoint(range.end)
}

/// Whether two stretches come closer than `space`.
fn collide(a: &Range<i32>, b: &Range<i32>, space: i32) -> bool {
    a.start < b.end + space && b.start < a.end + space
}

/// A stretch of `width` around `centre`, moved as far as it must to stay in `room`.
fn centred(width: i32, centre: i32, room: &Range<i32>) -> Range<i32> {
    let start = (centre - width / 2).min(room.end - width).max(room.start);
    start..start + width
}
