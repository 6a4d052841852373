//! A tick, and finding the position of one at a round value, which is no end of any bar.

use std::ops::RangeInclusive;

use crate::scene::{axis::Axis, stops::Position, value::EndValue};

/// No figure has room for more round ticks than this.
pub(super) const MOST_TICKS: f64 = 120.0;

#[derive(Clone)]
pub(crate) struct Tick {
    pub(crate) position: Position,
    /// Where its label is centred: at the tick, or in the middle of the day that begins there.
    pub(crate) label_position: Position,
    pub(crate) label: String,
    /// The larger parts of a date or time, to be shown where they change.
    pub(crate) context: Vec<String>,
}

impl Tick {
    pub(super) fn new(position: Position, label: String, context: Vec<String>) -> Self {
        Self { position, label_position: position, label, context }
    }
}

/// The axis with a number for each stop, between which other numbers find their position.
pub(super) struct NumberLine {
    /// Those that are broken, or whose numbers do not keep to their length, are left out.
    segments: Vec<NumberedSegment>,
    /// From a value to the middle of its cell.
    half_cell: f64,
}

struct NumberedSegment {
    start: Position,
    /// The numbers at its two ends.
    from: f64,
    to: f64,
}

impl NumberLine {
    /// `unit` is the difference in number that a length of 1 makes.
    pub(super) fn new(
        axis: &Axis,
        unit: f64,
        number: impl Fn(&EndValue) -> Option<f64>,
    ) -> Option<Self> {
        let mut stops: Vec<f64> = axis.stops.iter().map(number).collect::<Option<_>>()?;
        let last = stops.len().checked_sub(1).filter(|_| axis.is_to_scale)?;
        stops[last] += if axis.ends_past_greatest { unit } else { 0.0 };

        let [lead, tail] = [0, last + 1].map(|margin| unit * axis.segments[margin].length);
        let edges = [&[stops[0] - lead][..], &stops, &[stops[last] + tail]].concat();
        let unbroken = axis.segments.iter().enumerate().filter(|(_, segment)| !segment.is_broken);
        let length: f64 = unbroken.clone().map(|(_, segment)| unit * segment.length).sum();
        let mut segments = Vec::new();
        for (index, segment) in unbroken {
            let (from, to) = (edges[index], edges[index + 1]);
            // A user's `distance` may not be the difference of the numbers.
            let keeps_length = (to - from - unit * segment.length).abs() <= length * 1e-4;
            // Far from zero, floats are too coarse to place a tick by.
            let is_precise = from.abs() < length * 1e12;
            if from < to && keeps_length && is_precise {
                segments.push(NumberedSegment { start: index as Position, from, to });
            }
        }
        let line = Self {
            segments,
            half_cell: if axis.is_discrete && !axis.is_half_open { unit / 2.0 } else { 0.0 },
        };
        // A lone far-off value need not spoil the ticks of the others.
        (line.length() > length / 2.0).then_some(line)
    }

    /// The length of all that can have ticks.
    pub(super) fn length(&self) -> f64 {
        self.segments.iter().map(|segment| segment.to - segment.from).sum()
    }

    /// The numbers from break to break.
    pub(super) fn regions(&self) -> impl Iterator<Item = RangeInclusive<f64>> {
        let runs = self.segments.chunk_by(|before, after| before.to == after.from);
        runs.map(|run| run[0].from..=run[run.len() - 1].to)
    }

    pub(super) fn position(&self, number: f64) -> Option<Position> {
        let number = number + self.half_cell;
        let &NumberedSegment { start, from, to } =
            self.segments.get(self.segments.partition_point(|segment| segment.to < number))?;
        (from <= number).then(|| start + (number - from) / (to - from))
    }

    /// A list of ticks for each of the `steps` that gives a useful number of them. Each step comes
    /// after its length.
    pub(super) fn ticks_by_step<S>(
        &self,
        steps: impl Iterator<Item = (f64, S)>,
        ticks: impl Fn(&S, RangeInclusive<f64>) -> Vec<Tick>,
    ) -> Vec<Vec<Tick>> {
        let useful = steps.filter(|(step, _)| (0.5..=MOST_TICKS).contains(&(self.length() / step)));
        useful
            .map(|(_, step)| self.regions().flat_map(|region| ticks(&step, region)).collect())
            .collect()
    }
}
