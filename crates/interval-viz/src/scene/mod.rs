//! A figure's content with the type of its values erased: places on an axis, and text.

mod calendar;
mod draft;
mod ruler;
mod ticks;

pub(crate) use draft::Draft;

/// How many inputs get a row each.
pub(crate) const MOST_ROWS: usize = 30;

/// A position on the axis. Stop `n` is at `n.0`, a fraction lies that far along the stretch after
/// it, and the infinities are the unbounded ends.
pub(crate) type Position = f64;

#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) axis: Axis,
    pub(crate) inputs: Vec<Track>,
    pub(crate) result: Option<Track>,
}

/// The stops, which are the places that must be drawn apart, and what lies between them.
#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) discrete: bool,
    /// One fewer than the stops.
    pub(crate) stretches: Vec<Stretch>,
    /// The values worth naming, most wanted first.
    pub(crate) ticks: Vec<Tick>,
    /// Every value, if they are discrete and few.
    pub(crate) every_value: Vec<Tick>,
}

#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    /// Finite and not negative. In a discrete domain it counts values.
    pub(crate) length: f64,
    /// Whether it is featureless, and so long that it would squeeze a strip out of sight.
    pub(crate) outlier: bool,
}

#[derive(Clone)]
pub(crate) struct Tick {
    pub(crate) place: Position,
    pub(crate) label: String,
    /// The larger parts of a date or time, to be shown where they change.
    pub(crate) context: Vec<String>,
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
    pub(crate) notation: String,
    /// The notation, or a brief form of it.
    pub(crate) caption: String,
    pub(crate) cover: Option<Cover>,
}

/// How the end of a bar is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// The side of a discrete value's cell.
    Edge,
    Closed,
    Open,
    Unbounded,
}

/// The inputs that a result comes from.
#[derive(Clone)]
pub(crate) enum Cover {
    Inputs(Vec<usize>),
    Count(usize),
}

/// Too many intervals to draw one by one.
#[derive(Clone)]
pub(crate) struct Strip {
    pub(crate) tally: Tally,
    pub(crate) intervals: usize,
    /// Disjoint, each with how many intervals cover it.
    pub(crate) pieces: Vec<([Position; 2], usize)>,
}

/// What the height of a strip shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tally {
    /// The most intervals that cover one value there.
    Depth,
    /// How many of the disjoint intervals lie there.
    Density,
}

impl Track {
    pub(crate) fn bars(&self) -> &[Bar] {
        match self {
            Self::Bars(bars) => bars,
            Self::Strip(_) | Self::Failure => &[],
        }
    }
}

impl Strip {
    /// Whether it goes on for ever at its left and at its right.
    pub(crate) fn unbounded(&self) -> [bool; 2] {
        let ends = [self.pieces.first().map(|it| it.0[0]), self.pieces.last().map(|it| it.0[1])];
        ends.map(|end| end.is_some_and(Position::is_infinite))
    }
}

impl Scene {
    /// Shortens the captions of dates and times, if some row has too many to spell out.
    pub(crate) fn with_brief_captions(mut self) -> Self {
        if self.inputs.iter().any(|track| track.bars().len() > 3) {
            for track in &mut self.inputs {
                let Track::Bars(bars) = track else { continue };
                bars.iter_mut().for_each(|bar| bar.caption = calendar::brief(&bar.notation));
            }
        }
        self
    }

    pub(crate) fn tracks(&self) -> impl Iterator<Item = &Track> {
        self.inputs.iter().chain(&self.result)
    }
}
