//! What a figure shows, without the type of its values: rows of bars on an axis.
//!
//! `Figure` is not generic, so all that the type can tell is asked here, once. The axis has a *stop*
//! at each end of a bar, and a *segment* from each stop to the next. For `[1, 4)` and `[3, 9)`:
//!
//! ```text
//! value          1     3  4              9
//!           ─────┬─────┬──┬──────────────┬─────
//! position  0    1     2  3              4    5
//! length      0     2    1       5          0
//! ```
//!
//! So the order of any two ends is exact, however large or close their values are. The layout turns
//! positions into pixels, by the lengths of the segments.
//!
//! The code that is generic over the values is compiled again for each domain that a program draws.
//! It keeps to plain loops, which cost far less to compile than chains of iterators do.

mod axis;
mod breaks;
mod build;
mod calendar;
mod clock;
mod exact;
mod name;
mod number;
mod series;
mod sorting;
mod stops;
mod summary;
mod ticks;
mod track;
mod value;
mod writer;

use std::fmt::Display;

use interval_core::{Domain, Interval};

pub(crate) use self::{
    axis::Axis,
    exact::ExactData,
    name::Name,
    series::{Bars, Series, TypedMarker},
    stops::{Position, Segment},
    summary::Summary,
    ticks::{Tick, Ticks},
    track::{Bar, BarEnd, Mark, Sources, Strip, Track, TrackContent, TrackId},
    value::{half_open_notation, notation},
    writer::{Caption, ValueWriter},
};
use self::{
    build::TrackBuilder,
    stops::{Stop, Stops, TickPlace},
    value::EndValue,
};

#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) axis: Axis,
    /// The axis that takes its place if the figure is made half-open. A continuous domain has none.
    half_open_axis: Option<Axis>,
    pub(crate) inputs: Vec<Track>,
    pub(crate) result: Option<Track>,
    pub(crate) markers: Vec<Marker>,
}

/// A line through all rows.
#[derive(Clone)]
pub(crate) struct Marker {
    pub(crate) position: Position,
    pub(crate) label: String,
    pub(crate) value: EndValue,
    pub(crate) data: ExactData,
}

impl Scene {
    pub(crate) fn new<T: Domain + Display>(
        inputs: &[Series<T>],
        result: Option<&Series<T>>,
        typed_markers: &[TypedMarker<T>],
    ) -> Self {
        let all = Vec::from_iter(inputs.iter().chain(result));
        let mut stops = stops_of(&all, typed_markers);

        let mut builder = TrackBuilder::new(&stops);
        let mut tracks = Vec::new();
        for series in &all {
            tracks.push(builder.track(series));
        }
        let inner_ends = builder.inner_ends;
        breaks::choose(&mut stops.segments, &inner_ends);

        let has_strip = all.iter().any(|series| series.summary().is_some());
        let ticked = if has_strip { None } else { Some(bars_worth_ticks(inputs, result, &stops)) };
        let first = first_end(&all, typed_markers).or(stops.values().next()).cloned();
        let axis = |stops: &Stops<T>, place| {
            let mut axis = Axis::new(stops, first.as_ref(), ticked.as_deref(), place);
            ticks::widen_to_whole_days(&mut axis);
            axis
        };
        // Its ticks are all on stops, so it needs none of the room that is made below.
        let half_open_axis = T::STEPS.map(|_| axis(&stops, TickPlace::LowerSide));

        for bar in ticked.as_deref().unwrap_or_default() {
            for end in stops::ends(bar) {
                stops.make_room(end);
            }
        }
        let mut markers = Vec::new();
        for TypedMarker { label, value } in typed_markers {
            stops.make_room(value);
            markers.push(Marker {
                position: stops.place(value, TickPlace::Middle),
                label: label.clone(),
                value: EndValue::of(value),
                data: ExactData::new(&[Interval::point(value.clone())], &[]),
            });
        }
        let result = if result.is_some() { tracks.pop() } else { None };
        Self {
            axis: axis(&stops, TickPlace::Middle),
            half_open_axis,
            inputs: tracks,
            result,
            markers,
        }
    }

    pub(crate) fn bars(&self) -> impl Iterator<Item = &Bar> + Clone {
        self.inputs.iter().chain(&self.result).flat_map(Track::bars)
    }

    /// Moves each discrete value from the middle of its cell to the lower side. No bar moves.
    pub(crate) fn make_half_open(&mut self) {
        if let Some(axis) = self.half_open_axis.take() {
            self.axis = axis;
            // The lower side of a marker's value is a stop.
            self.markers.iter_mut().for_each(|marker| marker.position = marker.position.floor());
        }
    }
}

/// A stop for each end of a bar, each marker, and each end of a strip's landmarks.
fn stops_of<T: Domain + Display>(all: &[&Series<T>], markers: &[TypedMarker<T>]) -> Stops<T> {
    let (mut bars, mut others) = (Vec::new(), Vec::new());
    for series in all {
        bars.append(&mut series.in_bars());
        if let Some(summary) = series.summary() {
            for landmark in &summary.landmarks {
                Stop::around(landmark).push_to(&mut others);
            }
        }
    }
    for marker in markers {
        others.push(Stop::at(&marker.value));
    }
    Stops::new(&bars, others)
}

/// The first value that the user gave. All times are shown in its zone.
fn first_end<'a, T: Domain>(all: &[&'a Series<T>], markers: &'a [TypedMarker<T>]) -> Option<&'a T> {
    for series in all {
        if let Some(end) = series.first_end() {
            return Some(end);
        }
    }
    Some(&markers.first()?.value)
}

/// The bars whose ends may get a tick: the inputs, and any result that has an end of its own.
fn bars_worth_ticks<'a, T: Domain + Display>(
    inputs: &'a [Series<T>],
    result: Option<&'a Series<T>>,
    stops: &Stops<T>,
) -> Vec<&'a Interval<T>> {
    let mut bars = Vec::new();
    for series in inputs {
        bars.append(&mut series.in_bars());
    }
    let mut known = Vec::new();
    for bar in &bars {
        stops.around_bar(bar).push_to(&mut known);
    }
    let is_new = |end: Option<Stop<T>>| end.is_some_and(|stop| !known.contains(&stop));
    for bar in &result.map_or(Vec::new(), Series::in_bars) {
        let ends = stops.around_bar(bar);
        if is_new(ends.left) || is_new(ends.right) {
            bars.push(bar);
        }
    }
    bars
}
