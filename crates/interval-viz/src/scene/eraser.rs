//! Turning drafts into tracks, which no longer know the type of the values.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval};

use super::{
    Bar, Draft, Mark, Run, Strip, Tally, Track, TypedBar,
    clock::Clock,
    printed,
    ruler::{self, Ruler},
};

pub(super) struct Eraser<'a, T> {
    pub(super) ruler: &'a Ruler<T>,
    pub(super) clock: Option<&'a Clock<'a>>,
    pub(super) is_crowded: bool,
    /// How many ends of strips lie inside each stretch.
    pub(super) inner_ends: Vec<usize>,
}

impl<T: Domain + Display> Eraser<'_, T> {
    pub(super) fn track(&mut self, draft: &Draft<T>, first_input: Option<&Track>) -> Track {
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
            (Draft::Strip(results), _) => {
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
        let notation = printed::notation(&bar.interval);
        let captions = self.clock.map(|clock| clock.captions(&notation, self.is_crowded));
        Some(Bar {
            ends: [(from, mark(lower)), (to, mark(upper))],
            lane,
            captions: captions.unwrap_or_else(|| vec![notation.clone()]),
            notation,
            name: bar.name.clone(),
            membership: bar.membership.clone(),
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
