//! From intervals to a scene.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval};

use super::{
    Axis, Bar, Cover, Crowd, Mark, Marker, Run, Scene, Strip, Tally, Track, breaks,
    clock::Clock,
    crowd::Survey,
    ruler::{self, Ruler, Spot},
    ticks,
};

/// A [`Scene`] that still holds intervals.
pub(crate) struct Sketch<T> {
    pub(crate) inputs: Vec<Draft<T>>,
    pub(crate) result: Option<Draft<T>>,
    /// Each with its label.
    pub(crate) markers: Vec<(String, T)>,
}

/// A [`Track`] that still holds intervals.
pub(crate) enum Draft<T> {
    /// None is empty.
    Bars(Vec<TypedBar<T>>),
    /// With the pieces whose ends must be stops.
    Depth(Crowd<T>, Vec<Interval<T>>),
    /// Results that are sorted and disjoint.
    Cover(Vec<Interval<T>>),
    /// So many pieces of the first input, which is a crowd.
    Pieces(usize),
    Failure,
}

/// A [`Bar`] that still holds its interval.
pub(crate) struct TypedBar<T> {
    pub(crate) interval: Interval<T>,
    pub(crate) name: Option<String>,
    pub(crate) cover: Option<Cover>,
}

impl<T> From<Interval<T>> for TypedBar<T> {
    fn from(interval: Interval<T>) -> Self {
        Self { interval, name: None, cover: None }
    }
}

impl<T: Domain> Draft<T> {
    pub(crate) fn bars(bars: impl IntoIterator<Item = impl Into<TypedBar<T>>>) -> Self {
        Self::Bars(bars.into_iter().map(Into::into).filter(|it| !it.interval.is_empty()).collect())
    }

    pub(crate) fn depth(crowd: Crowd<T>) -> Self {
        let survey = crowd.survey();
        Self::surveyed(crowd, survey)
    }

    pub(crate) fn surveyed(crowd: Crowd<T>, survey: Survey<T>) -> Self {
        const SAMPLES: usize = 150;

        let mut landmarks = survey.landmarks;
        // Values without a distance are spaced by how many others lie between them.
        if !crowd.first_end.as_ref().is_some_and(ruler::has_distance) {
            landmarks
                .extend(crowd.sorted.iter().step_by(crowd.len.div_ceil(SAMPLES).max(1)).cloned());
        }
        Self::Depth(crowd, landmarks)
    }

    fn in_bars(&self) -> impl Iterator<Item = &Interval<T>> + Clone {
        let bars = if let Self::Bars(bars) = self { &bars[..] } else { &[] };
        bars.iter().map(|bar| &bar.interval)
    }

    fn landmarks(&self) -> &[Interval<T>] {
        if let Self::Depth(_, landmarks) = self { landmarks } else { &[] }
    }

    fn first_end(&self) -> Option<&T> {
        match self {
            Self::Depth(crowd, _) => crowd.first_end.as_ref(),
            _ => self.in_bars().flat_map(ruler::ends).next(),
        }
    }
}

impl<T: Domain + Display> Sketch<T> {
    pub(crate) fn new(inputs: Vec<Draft<T>>, result: Option<Draft<T>>) -> Self {
        Self { inputs, result, markers: Vec::new() }
    }

    fn drafts(&self) -> impl Iterator<Item = &Draft<T>> + Clone {
        self.inputs.iter().chain(&self.result)
    }

    fn ruler(&self) -> Ruler<T> {
        let ends = self.drafts().flat_map(Draft::in_bars).flat_map(ruler::spots).flatten();
        let landmarks = self.drafts().flat_map(Draft::landmarks).flat_map(ruler::spots).flatten();
        let markers =
            self.markers.iter().map(|(_, value)| Spot { value: value.clone(), past: false });
        Ruler::new(ends.collect(), landmarks.chain(markers).collect())
    }

    /// The values at the ends of the inputs, and at those of a result that has moved them.
    fn ends(&self) -> Vec<&T> {
        let inputs = self.inputs.iter().flat_map(Draft::in_bars);
        let spots = Vec::from_iter(inputs.clone().flat_map(ruler::spots).flatten());
        let is_moved =
            |it: &&Interval<T>| ruler::spots(it).iter().flatten().any(|spot| !spots.contains(spot));
        let moved = self.result.iter().flat_map(Draft::in_bars).filter(is_moved);
        inputs.chain(moved).flat_map(ruler::ends).collect()
    }

    pub(crate) fn into_scene(self) -> Scene {
        let mut ruler = self.ruler();
        let first =
            self.drafts().find_map(Draft::first_end).or(self.markers.first().map(|it| &it.1));
        let clock = first.and_then(|first| Clock::new(first, &ruler));
        let is_crowded = self.drafts().flat_map(Draft::in_bars).count() > 4;
        let mut eraser = Eraser {
            ruler: &ruler,
            clock: clock.as_ref(),
            is_crowded,
            inner_ends: vec![0; ruler.stretches.len()],
        };

        let inputs: Vec<_> = self.inputs.iter().map(|draft| eraser.track(draft, None)).collect();
        let result = self.result.as_ref().map(|draft| eraser.track(draft, inputs.first()));
        let inner_ends = eraser.inner_ends;
        breaks::choose(&mut ruler.stretches, &inner_ends);

        let has_strip = self.drafts().any(|draft| matches!(draft, Draft::Depth(..)));
        let ends = (!has_strip).then(|| self.ends());
        ruler.make_room(ends.iter().flatten().copied().chain(self.markers.iter().map(|it| &it.1)));
        let ticks = ticks::all(&mut ruler, ends, clock.as_ref());

        let marker = |(label, value): &(String, T)| Marker {
            place: ruler.centre(value),
            label: label.clone(),
            value: value.to_string(),
        };
        let markers = self.markers.iter().map(marker).collect();
        let zone = clock.and_then(|clock| clock.zone);
        let axis = Axis { discrete: T::STEPS.is_some(), stretches: ruler.stretches, ticks, zone };
        Scene { axis, inputs, result, markers }
    }
}

/// Turns drafts into tracks.
struct Eraser<'a, T> {
    ruler: &'a Ruler<T>,
    clock: Option<&'a Clock<'a>>,
    is_crowded: bool,
    /// How many ends of strips lie inside each stretch.
    inner_ends: Vec<usize>,
}

impl<T: Domain + Display> Eraser<'_, T> {
    fn track(&mut self, draft: &Draft<T>, first_input: Option<&Track>) -> Track {
        let mut runs = Vec::new();
        let (tally, intervals) = match (draft, first_input) {
            (Draft::Bars(bars), _) => {
                return Track::Bars(
                    bars.iter()
                        .zip(lanes(bars))
                        .filter_map(|(bar, lane)| self.bar(bar, lane))
                        .collect(),
                );
            }
            (Draft::Pieces(count), Some(Track::Strip(strip))) => {
                return Track::Strip(Strip { intervals: *count, ..strip.clone() });
            }
            (Draft::Failure | Draft::Pieces(_), _) => return Track::Failure,
            (Draft::Depth(crowd, _), _) => {
                crowd.for_each_piece(|piece, depth| self.add_piece(&mut runs, &piece, depth));
                (Tally::Depth, crowd.len)
            }
            (Draft::Cover(results), _) => {
                results.iter().for_each(|piece| self.add_piece(&mut runs, piece, 1));
                (Tally::Cover, results.len())
            }
        };
        Track::Strip(Strip { tally, intervals, covered: self.covered(&runs), runs })
    }

    fn bar(&self, bar: &TypedBar<T>, lane: usize) -> Option<Bar> {
        let mark = |bound| match bound {
            Bound::Unbounded => Mark::Unbounded,
            _ if T::STEPS.is_some() => Mark::Edge,
            Bound::Included(_) => Mark::Closed,
            Bound::Excluded(_) => Mark::Open,
        };
        let ((lower, upper), [from, to]) =
            (bar.interval.bounds()?, self.ruler.places(&bar.interval));
        let notation = bar.interval.to_string();
        let captions = self.clock.map(|clock| clock.captions(&notation, self.is_crowded));
        Some(Bar {
            ends: [(from, mark(lower)), (to, mark(upper))],
            lane,
            captions: captions.unwrap_or_else(|| vec![notation.clone()]),
            notation,
            name: bar.name.clone(),
            cover: bar.cover.clone(),
        })
    }

    fn add_piece(&mut self, runs: &mut Vec<Run>, piece: &Interval<T>, depth: usize) {
        /// Pieces within this share of a stretch are far less than a pixel apart.
        const GRAIN: f64 = 1.0 / 8192.0;

        if depth == 0 {
            return;
        }
        let places @ [from, to] = self.ruler.places(piece);
        // Places are never negative, so the cast rounds down. It is far quicker than `floor`.
        let stretch = |place: f64| place as usize;
        for inner in places.into_iter().filter(|&it| it.is_finite() && it > stretch(it) as f64) {
            self.inner_ends[stretch(inner)] += 1;
        }
        match runs.last_mut() {
            Some(last)
                if to - last.places[0] <= GRAIN && stretch(to) == stretch(last.places[0]) =>
            {
                let covered = last.share * (last.places[1] - last.places[0]) + (to - from);
                last.places[1] = to;
                last.share = if covered > 0.0 { covered / (to - last.places[0]) } else { 0.0 };
                last.depth = last.depth.max(depth);
            }
            _ => runs.push(Run { places, share: 1.0, depth }),
        }
    }

    /// The share of the axis, by true lengths, that the runs cover.
    fn covered(&self, runs: &[Run]) -> Option<f64> {
        let Ruler { stops, stretches } = self.ruler;
        stops.first().filter(|it| ruler::has_distance(&it.value))?;
        let mut before = vec![0.0];
        stretches.iter().for_each(|it| before.push(before[before.len() - 1] + it.length));
        let along = |place: f64| {
            let place = place.clamp(1.0, stops.len() as f64);
            before[place as usize] + place.fract() * stretches[place as usize].length
        };
        let covered: f64 =
            runs.iter().map(|run| run.share * (along(run.places[1]) - along(run.places[0]))).sum();
        Some(covered / before[stretches.len()]).filter(|share| share.is_finite())
    }
}

/// Gives each bar the first lane in which it intersects no other, from left to right.
fn lanes<T: Domain>(bars: &[TypedBar<T>]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..bars.len());
    order.sort_by_key(|&index| &bars[index].interval);
    let (mut lanes, mut last) = (vec![0; bars.len()], Vec::<&Interval<T>>::new());
    for index in order {
        let interval = &bars[index].interval;
        lanes[index] = last.iter().position(|it| it.is_before(interval)).unwrap_or(last.len());
        match last.get_mut(lanes[index]) {
            Some(last) => *last = interval,
            None => last.push(interval),
        }
    }
    lanes
}
