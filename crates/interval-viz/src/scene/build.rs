//! From series to a scene.

use std::{fmt::Display, ops::Bound, slice};

use interval_core::{Domain, Interval};

use super::{
    Axis, Bar, Bars, Content, End, Mark, Marker, Name, Position, Record, Run, Scene, Series, Strip,
    Track, Value, breaks,
    stops::{Place, Stop, Stops},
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
        let landmarks = all().filter_map(Series::summary).flat_map(|summary| &summary.landmarks);
        let others = landmarks.flat_map(Stop::around).flatten().chain(marked().map(Stop::at));
        let mut stops =
            Stops::new(&Vec::from_iter(all().flat_map(Series::in_bars)), others.collect());

        let mut builder = Builder { stops: &stops, inner_ends: vec![0; stops.segments.len()] };
        let input_tracks = Vec::from_iter(inputs.iter().map(|series| builder.track(series)));
        let result_track = result.map(|series| builder.track(series));
        let inner_ends = builder.inner_ends;
        breaks::choose(&mut stops.segments, &inner_ends);

        let has_strip = all().any(|series| series.summary().is_some());
        let ticked = (!has_strip).then(|| bars_worth_ticks(inputs, result, &stops));
        let first = all().find_map(Series::first_end).or(marked().next());
        let first = first.or(stops.values().next()).cloned();
        let axis =
            |stops: &Stops<T>, place| Axis::new(stops, first.as_ref(), ticked.as_deref(), place);
        let half_open_axis = T::STEPS.map(|_| axis(&stops, Place::LowerSide));

        let ends = ticked.iter().flatten().flat_map(|bar| [bar.lower(), bar.upper()]).flatten();
        ends.chain(marked()).for_each(|value| stops.make_room(value));
        let marker = |(label, value): &(String, T)| Marker {
            position: stops.place(value, Place::Middle),
            label: label.clone(),
            value: Value::of(value),
            record: Record::new(&[Interval::point(value.clone())], &[]),
        };
        Self {
            axis: axis(&stops, Place::Middle),
            half_open_axis,
            inputs: input_tracks,
            result: result_track,
            markers: markers.iter().map(marker).collect(),
        }
    }
}

/// The bars whose ends may get a tick: the inputs, and any result that has an end of its own.
fn bars_worth_ticks<'a, T: Domain + Display>(
    inputs: &'a [Series<T>],
    result: Option<&'a Series<T>>,
    stops: &Stops<T>,
) -> Vec<&'a Interval<T>> {
    let inputs = inputs.iter().flat_map(Series::in_bars);
    let known = Vec::from_iter(inputs.clone().flat_map(|bar| stops.around_bar(bar)).flatten());
    let has_own_end = |bar: &&Interval<T>| {
        stops.around_bar(bar).iter().flatten().any(|stop| !known.contains(stop))
    };
    inputs.chain(result.into_iter().flat_map(Series::in_bars).filter(has_own_end)).collect()
}

/// Shrinks the cell of one discrete value to its lower side, which is `[5, 5)`.
fn milestone(mut point: Bar) -> Bar {
    point.ends[1] = End { mark: Mark::Open, ..point.ends[0].clone() };
    point.notation.pop();
    point.notation.push(')');
    Bar { value_after: None, ..point }
}

struct Builder<'a, T> {
    stops: &'a Stops<T>,
    /// How many ends of strips lie inside each segment. The axis does not break where there are any.
    inner_ends: Vec<usize>,
}

impl<T: Domain + Display> Builder<'_, T> {
    fn track(&mut self, series: &Series<T>) -> Track {
        match series {
            Series::Bars(bars) => Track {
                content: self.bars(bars),
                record: Record::new(&bars.intervals, &bars.names),
            },
            Series::Window(interval) => {
                let nothing = Content::Bars { bars: Vec::new(), empty: Vec::new() };
                Track {
                    content: self.bar(interval).map(Box::new).map_or(nothing, Content::Window),
                    record: Record::new(slice::from_ref(interval), &[]),
                }
            }
            Series::Summary(summary) => {
                let (mut runs, mut follows_gap) = (Vec::new(), false);
                summary.for_each_piece(|piece, depth| {
                    if depth > 0 {
                        self.add_piece(&mut runs, &piece, depth, follows_gap);
                    }
                    follows_gap = depth == 0;
                });
                self.strip(runs, summary.record.clone())
            }
            Series::Disjoint(results) => {
                let mut runs = Vec::new();
                for (index, piece) in results.iter().enumerate() {
                    let follows_gap = index > 0 && !results[index - 1].is_adjacent(piece);
                    self.add_piece(&mut runs, piece, 1, follows_gap);
                }
                self.strip(runs, Record::new(results, &[]))
            }
            Series::Failure => Track { content: Content::Failure, record: Record::default() },
        }
    }

    fn bars(&self, Bars { intervals, names, members, milestones }: &Bars<T>) -> Content {
        let (mut bars, mut empty) = (Vec::new(), Vec::new());
        for (index, interval) in intervals.iter().enumerate() {
            let name = names.get(index).cloned().unwrap_or_default();
            let is_milestone = T::STEPS.is_some() && milestones.binary_search(&index).is_ok();
            match self.bar(interval).map(|bar| if is_milestone { milestone(bar) } else { bar }) {
                Some(bar) => bars.push(Bar { name, members: members.get(index).cloned(), ..bar }),
                None if name.is_blank() => {}
                None => empty.push(name),
            }
        }
        Content::Bars { bars, empty }
    }

    /// `None` for an empty interval.
    fn bar(&self, interval: &Interval<T>) -> Option<Bar> {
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
            value_after: value::value_after(interval).as_ref().map(Value::of),
            notation: value::notation(interval),
            name: Name::default(),
            members: None,
        })
    }

    fn strip(&self, runs: Vec<Run>, record: Record) -> Track {
        let strip = Strip { intervals: record.len, covered: self.covered(&runs), runs };
        Track { content: Content::Strip(strip), record }
    }

    fn add_piece(
        &mut self,
        runs: &mut Vec<Run>,
        piece: &Interval<T>,
        depth: usize,
        follows_gap: bool,
    ) {
        /// Pieces within this share of a segment are far less than a pixel apart.
        const GRAIN: f64 = 1.0 / 8192.0;

        let positions @ [from, to] = self.stops.positions(Stop::around(piece));
        // Positions are never negative, so the cast rounds down. It is far quicker than `floor`.
        let segment = |position: Position| position as usize;
        let is_inner =
            |&position: &Position| position.is_finite() && position > segment(position) as f64;
        for inner in positions.into_iter().filter(is_inner) {
            self.inner_ends[segment(inner)] += 1;
        }
        match runs.last_mut() {
            Some(run)
                if to - run.positions[0] <= GRAIN && segment(to) == segment(run.positions[0]) =>
            {
                let [start, end] = run.positions;
                let covered = run.share * (end - start) + (to - from);
                run.positions[1] = to;
                run.share = if covered > 0.0 { covered / (to - start) } else { 0.0 };
                run.depth = run.depth.max(depth);
                run.has_gap |= follows_gap;
            }
            _ => runs.push(Run { positions, share: 1.0, depth, has_gap: follows_gap }),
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
