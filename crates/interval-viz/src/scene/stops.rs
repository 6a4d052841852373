//! Giving each value a position on the axis.

use std::fmt::Display;

use interval_core::{Domain, Interval};

use super::{calendar::DAY, sorting, value::EndValue};
use crate::sides::Sides;

/// A place on the axis. Stop `n` is at `n.0`, a fraction lies that far along the segment after it,
/// and the infinities are the unbounded ends.
pub(crate) type Position = f64;

/// The stretch from one stop to the next.
#[derive(Clone, Copy)]
pub(crate) struct Segment {
    /// Finite and not negative. In a discrete domain it counts values.
    pub(crate) length: f64,
    /// Whether it is drawn far shorter than it is.
    pub(crate) is_broken: bool,
    /// Whether a bar begins or ends at its right.
    pub(crate) reaches_end: bool,
}

/// Where a bar begins or ends: at a continuous value, or at the lower side of a discrete one.
#[derive(Clone, PartialEq, PartialOrd)]
pub(super) struct Stop<T> {
    value: T,
    /// The upper side instead, which only the greatest discrete value needs.
    is_past: bool,
}

/// Where in its cell a discrete value has its tick. A continuous value has no cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TickPlace {
    Middle,
    /// As a half-open interval counts.
    LowerSide,
}

/// The stops of a figure, in order. The first is at position 1, after the margin.
///
/// Each end of a bar is a stop. A strip has too many ends for that, so they lie between stops.
pub(super) struct Stops<T> {
    stops: Vec<Stop<T>>,
    pub(super) segments: Vec<Segment>,
    /// For times of day, the values that stand for 00:00 and 24:00 where a bar has no bound.
    day: Option<Sides<T>>,
}

impl<T: Domain> Stop<T> {
    pub(super) fn at(value: &T) -> Self {
        Self { value: value.clone(), is_past: false }
    }

    /// The two ends of an interval, where it has them.
    pub(super) fn around(interval: &Interval<T>) -> Sides<Option<Self>> {
        let after = |value: &T| match T::STEPS.map(|steps| steps.successor(value)) {
            None => Self::at(value),
            Some(Some(next)) => Self { value: next, is_past: false },
            Some(None) => Self { is_past: true, ..Self::at(value) },
        };
        Sides::new(interval.lower().map(Self::at), interval.upper().map(after))
    }

    /// A finite length that is not negative, whatever the domain answers.
    pub(super) fn distance(&self, to: &Self) -> f64 {
        let distance = match T::distance(&self.value, &to.value) {
            Some(distance @ 0.0..) => distance.min(f64::MAX),
            _ => 1.0,
        };
        if to.is_past { distance + 1.0 } else { distance }
    }
}

impl<T: Domain + Display> Stops<T> {
    /// Makes a stop of each end of the `bars`, and of the `others`.
    pub(super) fn new(bars: &[&Interval<T>], mut others: Vec<Stop<T>>) -> Self {
        let mut made = Self { stops: Vec::new(), segments: Vec::new(), day: limits_of_day() };
        let mut all = Vec::new();
        for bar in bars {
            made.around_bar(bar).push_to(&mut all);
        }
        let ends = sorting::distinct(&all);
        all.append(&mut others);
        made.stops = sorting::distinct(&all);

        let mut inner = Vec::new();
        for index in 1..made.stops.len() {
            let (from, to) = (&made.stops[index - 1], &made.stops[index]);
            let reaches_end = ends.get(ends.partition_point(|end| end < to)) == Some(to);
            inner.push(Segment { length: from.distance(to), is_broken: false, reaches_end });
        }
        made.segments = with_margins(inner);
        made
    }

    pub(super) fn values(&self) -> impl Iterator<Item = &T> {
        self.stops.iter().map(|stop| &stop.value)
    }

    pub(super) fn is_to_scale(&self) -> bool {
        self.values().next().is_some_and(has_distance)
    }

    pub(super) fn ends_past_greatest(&self) -> bool {
        self.stops.last().is_some_and(|stop| stop.is_past)
    }

    /// The values at which a bar is drawn to end. Only an unbounded end has none.
    pub(super) fn ends_of_bar<'a>(&'a self, bar: &'a Interval<T>) -> Sides<Option<&'a T>> {
        match &self.day {
            Some(day) => {
                Sides::new(bar.lower().or(Some(&day.left)), bar.upper().or(Some(&day.right)))
            }
            None => Sides::new(bar.lower(), bar.upper()),
        }
    }

    /// The stops at those values.
    pub(super) fn around_bar(&self, bar: &Interval<T>) -> Sides<Option<Stop<T>>> {
        let (own, drawn) = (Stop::around(bar), self.ends_of_bar(bar));
        Sides::new(own.left.or(drawn.left.map(Stop::at)), own.right.or(drawn.right.map(Stop::at)))
    }

    /// What the axis calls a value.
    pub(super) fn recognize(&self, value: &T) -> EndValue {
        match &self.day {
            Some(day) if day.right == *value => EndValue::end_of_day(),
            _ => EndValue::of(value),
        }
    }

    /// Widens a margin to the cell of a discrete value that lies just outside the stops.
    pub(super) fn make_room(&mut self, value: &T) {
        let segment = self.place(value, TickPlace::Middle) as usize;
        if T::STEPS.is_some() && (segment == 0 || segment == self.stops.len()) {
            self.segments[segment].length = 1.0;
        }
    }

    pub(super) fn positions(&self, ends: Sides<Option<Stop<T>>>) -> Sides<Position> {
        let position = |end: Option<Stop<T>>, unbounded| match end {
            Some(stop) => self.position(&stop, 0.0),
            None => unbounded,
        };
        Sides::new(
            position(ends.left, Position::NEG_INFINITY),
            position(ends.right, Position::INFINITY),
        )
    }

    /// Where a value has its tick.
    pub(super) fn place(&self, value: &T, place: TickPlace) -> Position {
        let has_cell = T::STEPS.is_some();
        self.position(
            &Stop::at(value),
            if has_cell && place == TickPlace::Middle { 0.5 } else { 0.0 },
        )
    }

    /// The position that lies a distance `further` than a stop.
    fn position(&self, stop: &Stop<T>, further: f64) -> Position {
        /// Rounding must not move a value that is between two stops onto one of them.
        const INSIDE: f64 = 1e-9;

        let index = self.stops.partition_point(|other| other <= stop);
        let share = match index.checked_sub(1).and_then(|from| self.stops.get(from..=index)) {
            Some([from, to]) if from != stop || further > 0.0 => {
                let share = (from.distance(stop) + further) / from.distance(to);
                if has_distance(&from.value) && share >= 0.0 {
                    share.clamp(INSIDE, 1.0 - INSIDE)
                } else {
                    0.5
                }
            }
            _ => further,
        };
        index as Position + share
    }
}

/// Adds a margin of no length at each side, and makes sure that the lengths have a usable sum.
fn with_margins(mut segments: Vec<Segment>) -> Vec<Segment> {
    match segments.iter().map(|segment| segment.length).sum::<f64>() {
        0.0 => segments.iter_mut().for_each(|segment| segment.length = 1.0),
        // Sums of such lengths would overflow, and only their proportions matter.
        1e300.. => segments.iter_mut().for_each(|segment| segment.length /= 1e20),
        _ => {}
    }
    let margin = Segment { length: 0.0, is_broken: false, reaches_end: false };
    segments.insert(0, margin);
    segments.push(margin);
    segments
}

/// The least and the greatest value of a continuous type, if they are the two ends of a day.
fn limits_of_day<T: Domain + Display>() -> Option<Sides<T>> {
    if T::STEPS.is_some() {
        return None;
    }
    let limits = Sides::new(T::least()?, T::greatest()?);
    let is_day = EndValue::of(&limits.left).second_of_day()? == 0
        && EndValue::of(&limits.right).second_of_day()? >= DAY - 1;
    is_day.then_some(limits)
}

/// The values at the ends of an interval, where it has them.
pub(super) fn ends<T: Domain>(interval: &Interval<T>) -> Vec<&T> {
    let mut ends = Vec::new();
    Sides::new(interval.lower(), interval.upper()).push_to(&mut ends);
    ends
}

/// The first value that is an end of any of the intervals.
pub(super) fn first_end<T: Domain>(intervals: &[Interval<T>]) -> Option<&T> {
    intervals.iter().find_map(|interval| interval.lower().or(interval.upper()))
}

pub(super) fn has_distance<T: Domain>(value: &T) -> bool {
    T::distance(value, value).is_some()
}
