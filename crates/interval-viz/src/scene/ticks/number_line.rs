//! Finding the position of a round value, which is no end of any bar.

use std::ops::RangeInclusive;

use super::Tick;
use crate::scene::{Axis, Position, Value};

/// No figure has room for more round ticks than this.
pub(super) const MOST_TICKS: f64 = 120.0;

/// The axis with a number for each stop, between which other numbers find their position.
pub(super) struct NumberLine {
    /// The position at which each segment begins, and the numbers at its two ends. Those that are
    /// broken, or whose numbers do not keep to their length, are left out.
    segments: Vec<(Position, [f64; 2])>,
    /// From a value to the middle of its cell.
    half_cell: f64,
}

impl NumberLine {
    /// `unit` is the difference in number that a length of 1 makes.
    pub(super) fn new(
        axis: &Axis,
        unit: f64,
        number: impl Fn(&Value) -> Option<f64>,
    ) -> Option<Self> {
        let mut stops: Vec<f64> = axis.stops.iter().map(number).collect::<Option<_>>()?;
        let last = stops.len().checked_sub(1).filter(|_| axis.is_to_scale)?;
        stops[last] += if axis.ends_past_greatest { unit } else { 0.0 };

        let [lead, tail] = [0, last + 1].map(|index| unit * axis.segments[index].length);
        let edges = [&[stops[0] - lead][..], &stops, &[stops[last] + tail]].concat();
        let whole =
            (0..).zip(edges.windows(2).zip(&axis.segments)).filter(|(_, (_, it))| !it.is_broken);
        let length: f64 = whole.clone().map(|(_, (_, it))| unit * it.length).sum();
        // A user's distance may not be that of the numbers, and floats far from zero are too coarse.
        let is_true = |ends: &[f64], own: f64| {
            (ends[1] - ends[0] - unit * own).abs() <= length * 1e-4 && ends[0].abs() < length * 1e12
        };
        let segments =
            whole.filter(|(_, (ends, it))| ends[0] < ends[1] && is_true(ends, it.length));
        let line = Self {
            segments: segments
                .map(|(at, (ends, _))| (Position::from(at), [ends[0], ends[1]]))
                .collect(),
            half_cell: if axis.is_discrete && !axis.is_half_open { unit / 2.0 } else { 0.0 },
        };
        // A lone far-off value need not spoil the ticks of the others.
        (line.length() > length / 2.0).then_some(line)
    }

    /// The length of all that can have ticks.
    pub(super) fn length(&self) -> f64 {
        self.segments.iter().map(|(_, [from, to])| to - from).sum()
    }

    /// The numbers from break to break.
    pub(super) fn regions(&self) -> impl Iterator<Item = RangeInclusive<f64>> {
        let runs = self.segments.chunk_by(|a, b| a.1[1] == b.1[0]);
        runs.map(|run| run[0].1[0]..=run[run.len() - 1].1[1])
    }

    pub(super) fn position(&self, number: f64) -> Option<Position> {
        let number = number + self.half_cell;
        let &(start, [from, to]) =
            self.segments.get(self.segments.partition_point(|it| it.1[1] < number))?;
        (from <= number).then(|| start + (number - from) / (to - from))
    }

    /// A list of ticks for each of the `steps` whose length gives a useful number of them.
    pub(super) fn ticks_by_step<S>(
        &self,
        steps: impl Iterator<Item = (f64, S)>,
        ticks: impl Fn(&S, RangeInclusive<f64>) -> Vec<Tick>,
    ) -> Vec<Vec<Tick>> {
        let useful = steps.filter(|(step, _)| (0.5..=MOST_TICKS).contains(&(self.length() / step)));
        useful.map(|(_, step)| self.regions().flat_map(|it| ticks(&step, it)).collect()).collect()
    }
}
