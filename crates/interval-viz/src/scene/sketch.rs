//! From intervals to a scene.

use std::fmt::Display;

use interval_core::{Domain, Interval};

use super::{
    Axis, Draft, Marker, Scene, breaks,
    clock::Clock,
    eraser::Eraser,
    printed,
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
            value: printed::value(value),
        };
        let markers = self.markers.iter().map(marker).collect();
        let zone = clock.and_then(|clock| clock.zone);
        let axis = Axis { discrete: T::STEPS.is_some(), stretches: ruler.stretches, ticks, zone };
        Scene { axis, inputs, result, markers }
    }
}
