//! From intervals to a scene.

use std::{fmt::Display, ops::Bound};

use interval_core::{Domain, Interval};

use super::{Axis, Bar, Cover, Mark, Scene, Strip, Tally, Track, ruler::Ruler, ticks};

/// A [`Track`] that still holds intervals. None of them is empty.
pub(crate) enum Draft<T> {
    Bars(Vec<(Interval<T>, Option<Cover>)>),
    Strip { tally: Tally, intervals: usize, pieces: Vec<(Interval<T>, usize)> },
    Failure,
}

impl<T: Domain> Draft<T> {
    pub(crate) fn bars(intervals: impl IntoIterator<Item = Interval<T>>) -> Self {
        Self::Bars(intervals.into_iter().filter(|it| !it.is_empty()).map(|it| (it, None)).collect())
    }

    pub(crate) fn depth(intervals: &[Interval<T>]) -> Self {
        let mut pieces = interval_core::split_count(intervals);
        pieces.retain(|&(_, count)| count > 0);
        Self::Strip { tally: Tally::Depth, intervals: intervals.len(), pieces }
    }

    pub(crate) fn density(disjoint: impl Iterator<Item = Interval<T>>) -> Self {
        let pieces: Vec<_> = disjoint.map(|interval| (interval, 1)).collect();
        Self::Strip { tally: Tally::Density, intervals: pieces.len(), pieces }
    }

    fn in_bars(&self) -> impl Iterator<Item = &Interval<T>> {
        let bars = if let Self::Bars(bars) = self { &bars[..] } else { &[] };
        bars.iter().map(|(interval, _)| interval)
    }

    fn in_strip(&self) -> impl Iterator<Item = &Interval<T>> {
        let pieces = if let Self::Strip { pieces, .. } = self { &pieces[..] } else { &[] };
        pieces.iter().map(|(interval, _)| interval)
    }
}

impl Scene {
    pub(crate) fn new<T: Domain + Display>(
        inputs: Vec<Draft<T>>,
        result: Option<Draft<T>>,
    ) -> Self {
        let drafts = || inputs.iter().chain(&result);
        let ruler =
            Ruler::new(drafts().flat_map(Draft::in_bars), drafts().flat_map(Draft::in_strip));
        let (ticks, every_value) = if drafts().any(|draft| matches!(draft, Draft::Strip { .. })) {
            (ticks::spread(&ruler), Vec::new())
        } else {
            ticks::at_ends(&ruler, inputs.iter().flat_map(Draft::in_bars))
        };
        Self {
            inputs: inputs.into_iter().map(|draft| track(draft, &ruler)).collect(),
            result: result.map(|draft| track(draft, &ruler)),
            axis: Axis {
                discrete: T::STEPS.is_some(),
                stretches: ruler.stretches,
                ticks,
                every_value,
            },
        }
    }
}

fn track<T: Domain + Display>(draft: Draft<T>, ruler: &Ruler<T>) -> Track {
    match draft {
        Draft::Bars(bars) => {
            Track::Bars(bars.into_iter().filter_map(|(it, cover)| bar(&it, cover, ruler)).collect())
        }
        Draft::Strip { tally, intervals, pieces } => {
            let pieces = pieces.iter().map(|(piece, count)| (ruler.places(piece), *count));
            Track::Strip(Strip { tally, intervals, pieces: pieces.collect() })
        }
        Draft::Failure => Track::Failure,
    }
}

fn bar<T: Domain + Display>(
    interval: &Interval<T>,
    cover: Option<Cover>,
    ruler: &Ruler<T>,
) -> Option<Bar> {
    let mark = |bound| match bound {
        Bound::Unbounded => Mark::Unbounded,
        _ if T::STEPS.is_some() => Mark::Edge,
        Bound::Included(_) => Mark::Closed,
        Bound::Excluded(_) => Mark::Open,
    };
    let ((lower, upper), [from, to]) = (interval.bounds()?, ruler.places(interval));
    let (ends, notation) = ([(from, mark(lower)), (to, mark(upper))], interval.to_string());
    Some(Bar { ends, caption: notation.clone(), notation, cover })
}
