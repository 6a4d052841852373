//! A figure's content with the type of its values erased: places on an axis, and text.

mod breaks;
mod calendar;
mod clock;
mod crowd;
mod draft;
mod eraser;
mod printed;
mod ruler;
mod sketch;
mod ticks;

pub(crate) use crowd::Crowd;
pub(crate) use draft::{Draft, TypedBar};
pub(crate) use sketch::Sketch;

/// How many intervals of a list are drawn singly. More share a strip, which has no labels.
pub const MOST_SINGLY: usize = 30;

/// A position on the axis. Stop `n` is at `n.0`, a fraction lies that far along the stretch after
/// it, and the infinities are the unbounded ends.
pub(crate) type Position = f64;

#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) axis: Axis,
    pub(crate) inputs: Vec<Track>,
    pub(crate) result: Option<Track>,
    pub(crate) markers: Vec<Marker>,
}

/// What lies between the stops, and the ways to label it.
#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) discrete: bool,
    /// The first and the last are margins, which may have no length.
    pub(crate) stretches: Vec<Stretch>,
    pub(crate) ticks: Ticks,
    /// The time zone of every time in the figure.
    pub(crate) zone: Option<String>,
}

#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    /// Finite and not negative. In a discrete domain it counts values.
    pub(crate) length: f64,
    /// Whether it is drawn far shorter than it is.
    pub(crate) broken: bool,
    /// Whether a bar ends where it stops.
    pub(crate) reaches_end: bool,
}

/// The ways to label an axis, each in order of place unless it says otherwise.
#[derive(Clone, Default)]
pub(crate) struct Ticks {
    /// Every value, and every end. Each is used whole or not at all.
    pub(crate) exact: Vec<Vec<Tick>>,
    /// Round values, by finer and then coarser steps.
    pub(crate) round: Vec<Vec<Tick>>,
    /// Ends to pick from where no round value serves, the most wanted first.
    pub(crate) spare: Vec<Tick>,
}

#[derive(Clone)]
pub(crate) struct Tick {
    pub(crate) place: Position,
    /// Where its label is centred: at the tick, or in the middle of the day that begins there.
    pub(crate) label_place: Position,
    pub(crate) label: String,
    /// The larger parts of a date or time, to be shown where they change.
    pub(crate) context: Vec<String>,
}

/// A line through all rows.
#[derive(Clone)]
pub(crate) struct Marker {
    pub(crate) place: Position,
    pub(crate) label: String,
    pub(crate) value: String,
}

/// What one label at the left stands for.
#[derive(Clone)]
pub(crate) enum Track {
    /// With no bar, it is the empty set.
    Bars(Vec<Bar>),
    Strip(Strip),
    /// A `minus` that has no result.
    Failure,
}

#[derive(Clone)]
pub(crate) struct Bar {
    pub(crate) ends: [(Position, Mark); 2],
    /// Bars of one track share a lane unless they intersect.
    pub(crate) lane: usize,
    pub(crate) notation: String,
    /// The notation as the figure writes it, the fullest form first.
    pub(crate) captions: Vec<String>,
    pub(crate) name: Option<String>,
    pub(crate) membership: Option<Membership>,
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
pub(crate) enum Membership {
    Inputs(Vec<usize>),
    Count(usize),
}

/// Too many intervals to draw one by one.
#[derive(Clone)]
pub(crate) struct Strip {
    pub(crate) tally: Tally,
    pub(crate) intervals: usize,
    /// Disjoint and in order.
    pub(crate) runs: Vec<Run>,
    /// The share of the axis that is covered, if the values have a distance.
    pub(crate) covered: Option<f64>,
}

/// A piece of a strip, or several that are too close together to be told apart.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) places: [Position; 2],
    /// How much of the way between the places is covered.
    pub(crate) share: f64,
    pub(crate) depth: usize,
}

/// What the height of a strip shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tally {
    /// The most intervals that cover one value there.
    Depth,
    /// The share of each column that is covered.
    Cover,
}

impl Track {
    pub(crate) fn bars(&self) -> &[Bar] {
        match self {
            Self::Bars(bars) => bars,
            Self::Strip(_) | Self::Failure => &[],
        }
    }
}

impl Bar {
    /// Whether it is a piece that no input covers.
    pub(crate) fn is_hollow(&self) -> bool {
        match &self.membership {
            Some(Membership::Inputs(indices)) => indices.is_empty(),
            Some(Membership::Count(count)) => *count == 0,
            None => false,
        }
    }
}

impl Strip {
    /// Whether it goes on for ever at its left and at its right.
    pub(crate) fn unbounded(&self) -> [bool; 2] {
        let ends =
            [self.runs.first().map(|it| it.places[0]), self.runs.last().map(|it| it.places[1])];
        ends.map(|end| end.is_some_and(Position::is_infinite))
    }
}

impl Scene {
    pub(crate) fn bars(&self) -> impl Iterator<Item = &Bar> {
        self.inputs.iter().chain(&self.result).flat_map(Track::bars)
    }
}
