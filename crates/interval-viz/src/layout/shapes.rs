//! The finished layout, which is all that `draw` needs.

use std::ops::Range;

use super::geometry::Area;
use crate::{
    options::Color,
    scene::{Mark, TrackId},
    sides::Sides,
    typography::Font,
};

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
    pub(crate) hidden_gaps: Vec<HiddenGap>,
    pub(crate) strips: Vec<StripShape>,
    pub(crate) axis: AxisShape,
    pub(crate) rules: Vec<RowRule>,
    /// They tie the ends of the result to the inputs.
    pub(crate) guides: Vec<Upright>,
    /// They rise from round ticks.
    pub(crate) grid: Vec<Upright>,
    pub(crate) leaders: Vec<Leader>,
    pub(crate) markers: Vec<Upright>,
    pub(crate) swatches: Vec<Swatch>,
}

/// A line at one x, along a stretch of y.
#[derive(Debug)]
pub(crate) struct Upright {
    pub(crate) x: i32,
    pub(crate) y: Range<i32>,
}

/// A line between two rows.
#[derive(Debug)]
pub(crate) struct RowRule {
    pub(crate) x: Range<i32>,
    pub(crate) y: i32,
}

/// A gap between two bars that is too narrow to draw, and is marked instead.
#[derive(Debug)]
pub(crate) struct HiddenGap {
    pub(crate) x: i32,
    /// The top of the bars.
    pub(crate) y: i32,
}

/// A patch of colour in the legend.
#[derive(Debug)]
pub(crate) struct Swatch {
    pub(crate) area: Area,
    pub(crate) fill: Fill,
}

/// A line from a bar down to its label.
#[derive(Clone, Debug)]
pub(crate) struct Leader {
    pub(crate) x: i32,
    pub(crate) y: Range<i32>,
    /// Without a turn, it ends above the label.
    pub(crate) turn: Option<Turn>,
}

/// The side on which the label of a leader stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    Left,
    Right,
}

/// One line of text, which has no control characters and is no wider than its area.
#[derive(Debug)]
pub(crate) struct Text {
    pub(crate) area: Area,
    pub(crate) text: String,
    pub(crate) font: Font,
    /// Which part of the area the text holds to, if its real font is narrower.
    pub(crate) anchor: Anchor,
    /// The tooltip of the bar or the window that it names or captions.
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
    pub(crate) exact: Sides<f64>,
    pub(crate) marks: Sides<Mark>,
    pub(crate) track: TrackId,
    pub(crate) fill: Fill,
    /// A diamond fills its area, and not the stretch between its ends.
    pub(crate) is_diamond: bool,
    /// Whether it is a piece that no input covers.
    pub(crate) is_hollow: bool,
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
    pub(crate) columns: Vec<StripColumn>,
    /// The y of each line of its scale.
    pub(crate) levels: Vec<i32>,
    pub(crate) unbounded: Sides<bool>,
    pub(crate) tooltip: String,
}

/// A narrow stretch of a strip.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StripColumn {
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
