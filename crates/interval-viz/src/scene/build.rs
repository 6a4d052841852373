//! From a series to a track, which gives each end its position and forgets its type.

use std::{fmt::Display, ops::Bound, slice};

use interval_core::{Domain, Interval};

use super::{
    exact::ExactData,
    name::Name,
    series::{Bars, Series},
    stops::{Position, Segment, Stop, Stops},
    track::{Bar, BarEnd, Mark, Strip, StripRun, Track, TrackContent},
    value::{self, EndValue},
};
use crate::sides::Sides;

pub(super) struct TrackBuilder<'a, T> {
    stops: &'a Stops<T>,
    /// How many ends of strips lie inside each segment. The axis does not break where there are any.
    pub(super) inner_ends: Vec<usize>,
}

impl<'a, T: Domain + Display> TrackBuilder<'a, T> {
    pub(super) fn new(stops: &'a Stops<T>) -> Self {
        Self { stops, inner_ends: vec![0; stops.segments.len()] }
    }

    pub(super) fn track(&mut self, series: &Series<T>) -> Track {
        match series {
            Series::Bars(bars) => Track {
                content: self.bars(bars),
                data: ExactData::new(&bars.intervals, &bars.names),
            },
            Series::Window(interval) => {
                let nothing = TrackContent::Bars { bars: Vec::new(), empty: Vec::new() };
                Track {
                    content: self.bar(interval).map(Box::new).map_or(nothing, TrackContent::Window),
                    data: ExactData::new(slice::from_ref(interval), &[]),
                }
            }
            Series::Summary(summary) => {
                let (mut runs, mut follows_gap) = (Vec::new(), false);
                summary.for_each_piece(&mut |piece, depth| {
                    if depth > 0 {
                        self.add_piece(&mut runs, &piece, depth, follows_gap);
                    }
                    follows_gap = depth == 0;
                });
                self.strip(runs, summary.data.clone())
            }
            Series::Disjoint(results) => {
                let mut runs = Vec::new();
                for (index, piece) in results.iter().enumerate() {
                    let follows_gap = index > 0 && !results[index - 1].is_adjacent(piece);
                    self.add_piece(&mut runs, piece, 1, follows_gap);
                }
                self.strip(runs, ExactData::new(results, &[]))
            }
            Series::Failure => Track { content: TrackContent::Failure, data: ExactData::default() },
        }
    }

    fn bars(&self, Bars { intervals, names, members, milestones }: &Bars<T>) -> TrackContent {
        let (mut bars, mut empty) = (Vec::new(), Vec::new());
        for (index, interval) in intervals.iter().enumerate() {
            let name = names.get(index).cloned().unwrap_or_default();
            match self.bar(interval) {
                Some(mut bar) => {
                    if T::STEPS.is_some() && milestones.binary_search(&index).is_ok() {
                        make_milestone(&mut bar);
                    }
                    bars.push(Bar { name, members: members.get(index).cloned(), ..bar });
                }
                None if name.is_blank() => {}
                None => empty.push(name),
            }
        }
        TrackContent::Bars { bars, empty }
    }

    /// `None` for an empty interval.
    fn bar(&self, interval: &Interval<T>) -> Option<Bar> {
        let (lower, upper) = interval.bounds()?;
        let drawn_to = self.stops.ends_of_bar(interval);
        let positions = self.stops.positions(self.stops.around_bar(interval));
        let end = |bound: Bound<&T>, drawn_to: Option<&T>, position, mark_of_day| {
            let (mark, value) = match (bound, drawn_to) {
                (_, None) => (Mark::Unbounded, None),
                (_, Some(value)) if T::STEPS.is_some() => (Mark::Edge, Some(EndValue::of(value))),
                (Bound::Included(value), _) => (Mark::Closed, Some(EndValue::of(value))),
                (Bound::Excluded(value), _) => (Mark::Open, Some(EndValue::of(value))),
                // A time of day with no bound runs from 00:00, or up to 24:00.
                (Bound::Unbounded, Some(limit)) => (mark_of_day, Some(self.stops.recognize(limit))),
            };
            BarEnd { position, mark, value }
        };
        Some(Bar {
            ends: Sides {
                left: end(lower, drawn_to.left, positions.left, Mark::Closed),
                right: end(upper, drawn_to.right, positions.right, Mark::Open),
            },
            is_point: interval.lower().is_some() && interval.lower() == interval.upper(),
            value_after: value::value_after(interval).as_ref().map(EndValue::of),
            notation: value::notation(interval),
            name: Name::default(),
            members: None,
        })
    }

    fn strip(&self, runs: Vec<StripRun>, data: ExactData) -> Track {
        let covered =
            if self.stops.is_to_scale() { covered(&runs, &self.stops.segments) } else { None };
        Track { content: TrackContent::Strip(Strip { intervals: data.len, covered, runs }), data }
    }

    fn add_piece(
        &mut self,
        runs: &mut Vec<StripRun>,
        piece: &Interval<T>,
        depth: usize,
        follows_gap: bool,
    ) {
        let positions = self.stops.positions(Stop::around(piece));
        count_inner_ends(&mut self.inner_ends, positions);
        append_run(runs, StripRun { positions, share: 1.0, depth, has_gap: follows_gap });
    }
}

/// Shrinks the cell of one discrete value to its lower side, which is `[5, 5)`.
fn make_milestone(point: &mut Bar) {
    point.ends.right = BarEnd { mark: Mark::Open, ..point.ends.left.clone() };
    point.notation.pop();
    point.notation.push(')');
    point.value_after = None;
}

/// The index of the segment that a position is in.
#[inline]
fn segment_of(position: Position) -> usize {
    // Positions are never negative, so the cast rounds down. It is far quicker than `floor`.
    position as usize
}

#[inline]
fn count_inner_ends(counts: &mut [usize], ends: Sides<Position>) {
    for end in ends {
        if end.is_finite() && end > segment_of(end) as f64 {
            counts[segment_of(end)] += 1;
        }
    }
}

/// Appends the run of one piece, or merges it into the last run if the two cannot be told apart.
#[inline]
fn append_run(runs: &mut Vec<StripRun>, piece: StripRun) {
    /// Pieces within this share of a segment are far less than a pixel apart.
    const GRAIN: f64 = 1.0 / 8192.0;

    let Sides { left: from, right: to } = piece.positions;
    let is_near = |start: Position| to - start <= GRAIN && segment_of(to) == segment_of(start);
    match runs.last_mut() {
        Some(run) if is_near(run.positions.left) => {
            let Sides { left: start, right: end } = run.positions;
            let covered = run.share * (end - start) + (to - from);
            run.positions.right = to;
            run.share = if covered > 0.0 { covered / (to - start) } else { 0.0 };
            run.depth = run.depth.max(piece.depth);
            run.has_gap |= piece.has_gap;
        }
        _ => runs.push(piece),
    }
}

/// The share of the axis, by true lengths, that the runs cover.
fn covered(runs: &[StripRun], segments: &[Segment]) -> Option<f64> {
    let (mut length_before, mut total) = (Vec::new(), 0.0);
    for segment in segments {
        length_before.push(total);
        total += segment.length;
    }
    let length_to = |position: Position| {
        let position = position.clamp(1.0, (segments.len() - 1) as f64);
        let index = segment_of(position);
        length_before[index] + position.fract() * segments[index].length
    };
    let length = |run: &StripRun| {
        run.share * (length_to(run.positions.right) - length_to(run.positions.left))
    };
    Some(runs.iter().map(length).sum::<f64>() / total).filter(|share| share.is_finite())
}
