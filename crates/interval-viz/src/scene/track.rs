//! One row of a scene: its bars, or the strip that sums them up.

use super::{exact::ExactData, name::Name, stops::Position, value::EndValue};
use crate::sides::Sides;

/// Says which row of a scene is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrackId {
    /// The input at this index.
    Input(usize),
    Result,
}

/// One row.
#[derive(Clone)]
pub(crate) struct Track {
    pub(crate) content: TrackContent,
    pub(crate) data: ExactData,
}

/// What is drawn for a row.
#[derive(Clone)]
pub(crate) enum TrackContent {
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
    pub(crate) ends: Sides<BarEnd>,
    /// Whether it holds just one value.
    pub(crate) is_point: bool,
    /// In a discrete domain, the value after its last.
    pub(crate) value_after: Option<EndValue>,
    pub(crate) notation: String,
    pub(crate) name: Name,
    pub(crate) members: Option<Sources>,
}

#[derive(Clone)]
pub(crate) struct BarEnd {
    pub(crate) position: Position,
    pub(crate) mark: Mark,
    /// `None` if it is unbounded.
    pub(crate) value: Option<EndValue>,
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

/// The inputs that a result comes from.
#[derive(Clone)]
pub(crate) enum Sources {
    Inputs(Vec<usize>),
    Count(usize),
}

/// A summary of too many intervals to draw one by one.
#[derive(Clone)]
pub(crate) struct Strip {
    pub(crate) intervals: usize,
    /// Disjoint and in order.
    pub(crate) runs: Vec<StripRun>,
    /// The share of the axis that is covered, if the values have a distance.
    pub(crate) covered: Option<f64>,
}

/// A piece of a strip, or several that are too close together to be told apart.
#[derive(Clone, Copy)]
pub(crate) struct StripRun {
    pub(crate) positions: Sides<Position>,
    /// How much of the way between the positions is covered.
    pub(crate) share: f64,
    /// The most intervals that cover one value in it.
    pub(crate) depth: usize,
    /// Whether some value is not covered, in it or between it and the run before. That value may be
    /// too small a part of the axis to show in any position or share.
    pub(crate) has_gap: bool,
}

impl Track {
    pub(crate) fn bars(&self) -> &[Bar] {
        match &self.content {
            TrackContent::Bars { bars, .. } => bars,
            TrackContent::Window(bar) => std::slice::from_ref(bar),
            TrackContent::Strip(_) | TrackContent::Failure => &[],
        }
    }

    pub(crate) fn strip(&self) -> Option<&Strip> {
        if let TrackContent::Strip(strip) = &self.content { Some(strip) } else { None }
    }
}

impl Bar {
    pub(crate) fn marks(&self) -> Sides<Mark> {
        self.ends.as_ref().map(|end| end.mark)
    }

    /// How many inputs a result comes from.
    pub(crate) fn member_count(&self) -> Option<usize> {
        self.members.as_ref().map(|members| match members {
            Sources::Inputs(indices) => indices.len(),
            Sources::Count(count) => *count,
        })
    }

    /// Whether it is a piece that no input covers.
    pub(crate) fn is_hollow(&self) -> bool {
        self.member_count() == Some(0)
    }
}

impl Strip {
    /// The most intervals that cover one value.
    pub(crate) fn depth(&self) -> usize {
        self.runs.iter().map(|run| run.depth).max().unwrap_or(0)
    }

    /// Whether it goes on for ever at its left and at its right.
    pub(crate) fn unbounded(&self) -> Sides<bool> {
        Sides {
            left: self.runs.first().is_some_and(|run| run.positions.left.is_infinite()),
            right: self.runs.last().is_some_and(|run| run.positions.right.is_infinite()),
        }
    }
}
