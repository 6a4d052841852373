//! What a figure shows, without the type of its values: rows of bars on an axis.
//!
//! `Figure` is not generic, so all that the type can tell is asked here, once. The axis has a *stop*
//! at each end of a bar, and a *segment* from each stop to the next. For `[1, 4)` and `[3, 9)`:
//!
//! ```text
//! value          1     3  4              9
//!           ─────┬─────┬──┬──────────────┬─────
//! position  0    1     2  3              4    5
//! length      0     2    1       5          0
//! ```
//!
//! So the order of any two ends is exact, however large or close their values are. The layout turns
//! positions into pixels, by the lengths of the segments.

mod axis;
mod breaks;
mod build;
mod calendar;
mod clock;
mod format;
mod number;
mod record;
mod series;
mod stops;
mod summary;
mod ticks;
mod value;

pub(crate) use self::{
    axis::{Axis, Segment},
    format::{Caption, Format},
    record::Record,
    series::{Bars, Series},
    summary::Summary,
    ticks::{Tick, Ticks},
    value::{Value, half_open_notation, notation},
};

/// A place on the axis. Stop `n` is at `n.0`, a fraction lies that far along the segment after it,
/// and the infinities are the unbounded ends.
pub(crate) type Position = f64;

#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) axis: Axis,
    /// The axis that takes its place if the figure is made half-open. A continuous domain has none.
    half_open_axis: Option<Axis>,
    pub(crate) inputs: Vec<Track>,
    pub(crate) result: Option<Track>,
    pub(crate) markers: Vec<Marker>,
}

/// A line through all rows.
#[derive(Clone)]
pub(crate) struct Marker {
    pub(crate) position: Position,
    pub(crate) label: String,
    pub(crate) value: Value,
    pub(crate) record: Record,
}

/// One row.
#[derive(Clone)]
pub(crate) struct Track {
    pub(crate) content: Content,
    pub(crate) record: Record,
}

/// What is drawn for a row.
#[derive(Clone)]
pub(crate) enum Content {
    /// With no bar, it is the empty set.
    Bars {
        bars: Vec<Bar>,
        /// The names of empty intervals, which have no bar.
        empty: Vec<Name>,
    },
    /// A band behind all the rows, where the medium has a way to draw that.
    Window(Box<Bar>),
    Strip(Strip),
    /// A `minus` that has no result.
    Failure,
}

#[derive(Clone)]
pub(crate) struct Bar {
    pub(crate) ends: [End; 2],
    /// Whether it holds just one value.
    pub(crate) is_point: bool,
    /// In a discrete domain, the value after its last.
    pub(crate) value_after: Option<Value>,
    pub(crate) notation: String,
    pub(crate) name: Name,
    pub(crate) members: Option<Members>,
}

#[derive(Clone)]
pub(crate) struct End {
    pub(crate) position: Position,
    pub(crate) mark: Mark,
    /// `None` if it is unbounded.
    pub(crate) value: Option<Value>,
}

/// How the end of a bar is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// The side of a discrete value's cell, or an end that needs no dot.
    Edge,
    Closed,
    Open,
    Unbounded,
}

/// What the user calls a bar. Neither part is blank.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Name {
    pub(crate) own: Option<Box<str>>,
    pub(crate) category: Option<Box<str>>,
}

/// The inputs that a result comes from.
#[derive(Clone)]
pub(crate) enum Members {
    Inputs(Vec<usize>),
    Count(usize),
}

/// A summary of too many intervals to draw one by one.
#[derive(Clone)]
pub(crate) struct Strip {
    pub(crate) intervals: usize,
    /// Disjoint and in order.
    pub(crate) runs: Vec<Run>,
    /// The share of the axis that is covered, if the values have a distance.
    pub(crate) covered: Option<f64>,
}

/// A piece of a strip, or several that are too close together to be told apart.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) positions: [Position; 2],
    /// How much of the way between the positions is covered.
    pub(crate) share: f64,
    /// The most intervals that cover one value in it.
    pub(crate) depth: usize,
    /// Whether some value is not covered, in it or between it and the run before. That value may be
    /// too small a part of the axis to show in any position or share.
    pub(crate) has_gap: bool,
}

impl Scene {
    pub(crate) fn bars(&self) -> impl Iterator<Item = &Bar> + Clone {
        self.inputs.iter().chain(&self.result).flat_map(Track::bars)
    }

    /// Moves each discrete value from the middle of its cell to the lower side. No bar moves.
    pub(crate) fn make_half_open(&mut self) {
        if let Some(axis) = self.half_open_axis.take() {
            self.axis = axis;
            // The lower side of a marker's value is a stop.
            self.markers.iter_mut().for_each(|marker| marker.position = marker.position.floor());
        }
    }
}

impl Track {
    pub(crate) fn bars(&self) -> &[Bar] {
        match &self.content {
            Content::Bars { bars, .. } => bars,
            Content::Window(bar) => std::slice::from_ref(bar),
            Content::Strip(_) | Content::Failure => &[],
        }
    }

    pub(crate) fn strip(&self) -> Option<&Strip> {
        if let Content::Strip(strip) = &self.content { Some(strip) } else { None }
    }
}

impl Bar {
    /// How many inputs a result comes from.
    pub(crate) fn member_count(&self) -> Option<usize> {
        self.members.as_ref().map(|members| match members {
            Members::Inputs(indices) => indices.len(),
            Members::Count(count) => *count,
        })
    }

    /// Whether it is a piece that no input covers.
    pub(crate) fn is_hollow(&self) -> bool {
        self.member_count() == Some(0)
    }
}

impl Name {
    pub(crate) fn new(own: String, category: String) -> Self {
        let [own, category] = [own, category].map(|it| (!it.trim().is_empty()).then(|| it.into()));
        Self { own, category }
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.own.is_none() && self.category.is_none()
    }

    /// Such as `cart.load (database)`, with each part passed through `prepare`.
    pub(crate) fn in_full(&self, prepare: fn(&str) -> String) -> Option<String> {
        match [&self.own, &self.category].map(|part| part.as_deref().map(prepare)) {
            [Some(own), Some(category)] => Some(format!("{own} ({category})")),
            [own, category] => own.or(category),
        }
    }
}

impl Strip {
    /// The most intervals that cover one value.
    pub(crate) fn depth(&self) -> usize {
        self.runs.iter().map(|run| run.depth).max().unwrap_or(0)
    }

    /// Whether it goes on for ever at its left and at its right.
    pub(crate) fn unbounded(&self) -> [bool; 2] {
        let (first, last) = (self.runs.first(), self.runs.last());
        [first.map(|it| it.positions[0]), last.map(|it| it.positions[1])]
            .map(|end| end.is_some_and(Position::is_infinite))
    }
}
