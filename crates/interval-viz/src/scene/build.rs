//! From series to a scene.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval};

use super::{
    Axis, Bar, End, Height, Mark, Marker, Members, Name, Position, Run, Scene, Series, Strip,
    Track, Value, breaks,
    stops::{Stop, Stops},
    value,
};

impl Scene {
    /// Each of the `markers` is a label and a value.
    pub(crate) fn new<T: Domain + Display>(
        inputs: &[Series<T>],
        result: Option<&Series<T>>,
        markers: &[(String, T)],
    ) -> Self {
        let all = || inputs.iter().chain(result);
        let marked = || markers.iter().map(|(_, value)| value);
        let landmarks = all().filter_map(Series::summary).flat_map(|it| &it.landmarks);
        let others = landmarks.flat_map(Stop::around).flatten().chain(marked().map(Stop::at));
        let mut stops =
            Stops::new(&Vec::from_iter(all().flat_map(Series::in_bars)), others.collect());

        let mut builder = Builder { stops: &stops, inner_ends: vec![0; stops.segments.len()] };
        let input_tracks = Vec::from_iter(inputs.iter().map(|it| builder.track(it, None)));
        let result_track = result.map(|it| builder.track(it, input_tracks.first()));
        let inner_ends = builder.inner_ends;
        breaks::choose(&mut stops.segments, &inner_ends);

        let has_strip = all().any(|it| it.summary().is_some());
        let ends = (!has_strip).then(|| ends_worth_a_tick(inputs, result, &stops));
        ends.iter().flatten().chain(marked()).for_each(|value| stops.make_room(value));
        let first = all().find_map(Series::first_end).or(marked().next()).or(stops.values().next());
        let marker = |(label, value): &(String, T)| Marker {
            position: stops.centre(value),
            label: label.clone(),
            value: Value::of(value),
        };
        Self {
            axis: Axis::new(&stops, first, ends.as_ref().map(|ends| ends.iter().collect())),
            inputs: input_tracks,
            result: result_track,
            markers: markers.iter().map(marker).collect(),
        }
    }
}

/// The ends of the inputs, and those of a result that has moved them.
fn ends_worth_a_tick<T: Domain + Display>(
    inputs: &[Series<T>],
    result: Option<&Series<T>>,
    stops: &Stops<T>,
) -> Vec<T> {
    let inputs = inputs.iter().flat_map(Series::in_bars);
    let known = Vec::from_iter(inputs.clone().flat_map(|it| stops.around_bar(it)).flatten());
    let is_moved =
        |it: &&Interval<T>| stops.around_bar(it).iter().flatten().any(|it| !known.contains(it));
    let moved = result.into_iter().flat_map(Series::in_bars).filter(is_moved);
    inputs.chain(moved).flat_map(|it| stops.ends_of_bar(it)).flatten().cloned().collect()
}

struct Builder<'a, T> {
    stops: &'a Stops<T>,
    /// How many ends of strips lie inside each segment. The axis does not break where there are any.
    inner_ends: Vec<usize>,
}

impl<T: Domain + Display> Builder<'_, T> {
    fn track(&mut self, series: &Series<T>, first_input: Option<&Track>) -> Track {
        let mut runs = Vec::new();
        let (height, intervals) = match (series, first_input) {
            (Series::Bars(bars), _) => {
                let empty = bars.iter().filter(|it| it.0.is_empty() && !it.1.is_blank());
                return Track::Bars {
                    empty: empty.map(|it| it.1.clone()).collect(),
                    bars: bars.iter().filter_map(|it| self.bar(it)).collect(),
                };
            }
            (Series::Pieces(count), Some(Track::Strip(strip))) => {
                return Track::Strip(Strip { intervals: *count, ..strip.clone() });
            }
            (Series::Failure | Series::Pieces(_), _) => return Track::Failure,
            (Series::Depth(summary), _) => {
                summary.for_each_piece(|piece, depth| self.add_piece(&mut runs, &piece, depth));
                (Height::Depth, summary.len)
            }
            (Series::Cover(results), _) => {
                results.iter().for_each(|piece| self.add_piece(&mut runs, piece, 1));
                (Height::Cover, results.len())
            }
        };
        Track::Strip(Strip { height, intervals, covered: self.covered(&runs), runs })
    }

    /// `None` for an empty interval.
    fn bar(&self, (interval, name, members): &(Interval<T>, Name, Option<Members>)) -> Option<Bar> {
        let bounds: [Bound<&T>; 2] = interval.bounds()?.into();
        let positions = self.stops.positions(self.stops.around_bar(interval));
        let end = |side: usize| {
            let (mark, value) = match (bounds[side], self.stops.ends_of_bar(interval)[side]) {
                (_, None) => (Mark::Unbounded, None),
                (_, Some(value)) if T::STEPS.is_some() => (Mark::Edge, Some(Value::of(value))),
                (Bound::Included(value), _) => (Mark::Closed, Some(Value::of(value))),
                (Bound::Excluded(value), _) => (Mark::Open, Some(Value::of(value))),
                // A time of day with no bound runs from 00:00, or up to 24:00.
                (Bound::Unbounded, Some(limit)) => {
                    ([Mark::Closed, Mark::Open][side], Some(self.stops.recognize(limit)))
                }
            };
            End { position: positions[side], mark, value }
        };
        Some(Bar {
            ends: [0, 1].map(end),
            is_point: interval.lower().is_some() && interval.lower() == interval.upper(),
            notation: value::notation(interval),
            name: name.clone(),
            members: members.clone(),
        })
    }

    fn add_piece(&mut self, runs: &mut Vec<Run>, piece: &Interval<T>, depth: usize) {
        /// Pieces within this share of a segment are far less than a pixel apart.
        const GRAIN: f64 = 1.0 / 8192.0;

        if depth == 0 {
            return;
        }
        let positions @ [from, to] = self.stops.positions(Stop::around(piece));
        // Positions are never negative, so the cast rounds down. It is far quicker than `floor`.
        let segment = |position: Position| position as usize;
        for inner in positions.into_iter().filter(|&it| it.is_finite() && it > segment(it) as f64) {
            self.inner_ends[segment(inner)] += 1;
        }
        match runs.last_mut() {
            Some(Run { positions: [start, end], share, depth: deepest })
                if to - *start <= GRAIN && segment(to) == segment(*start) =>
            {
                let covered = *share * (*end - *start) + (to - from);
                *end = to;
                *share = if covered > 0.0 { covered / (to - *start) } else { 0.0 };
                *deepest = depth.max(*deepest);
            }
            _ => runs.push(Run { positions, share: 1.0, depth }),
        }
    }

    /// The share of the axis, by true lengths, that the runs cover.
    fn covered(&self, runs: &[Run]) -> Option<f64> {
        let segments = Some(&self.stops.segments).filter(|_| self.stops.is_to_scale())?;
        let mut before = vec![0.0];
        segments.iter().for_each(|it| before.push(before[before.len() - 1] + it.length));
        let along = |position: Position| {
            let position = position.clamp(1.0, (segments.len() - 1) as f64);
            before[position as usize] + position.fract() * segments[position as usize].length
        };
        let length = |run: &Run| run.share * (along(run.positions[1]) - along(run.positions[0]));
        Some(runs.iter().map(length).sum::<f64>() / before[segments.len()])
            .filter(|it| it.is_finite())
    }
}
