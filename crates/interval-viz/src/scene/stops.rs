//! Giving each value a position on the axis.

use std::{cmp::Ordering, fmt::Display};

use interval_core::{Domain, Interval};

use super::{Position, Segment, Value, calendar::DAY};

/// Where a bar begins or ends: at a continuous value, or at the lower side of a discrete one.
#[derive(Clone, PartialEq, PartialOrd)]
pub(super) struct Stop<T> {
    value: T,
    /// The upper side instead, which only the greatest discrete value needs.
    is_past: bool,
}

/// Where in its cell a discrete value has its tick. A continuous value has no cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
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
    day: Option<[T; 2]>,
}

impl<T: Domain> Stop<T> {
    pub(super) fn at(value: &T) -> Self {
        Self { value: value.clone(), is_past: false }
    }

    /// The two ends of an interval, where it has them.
    pub(super) fn around(interval: &Interval<T>) -> [Option<Self>; 2] {
        let after = |value: &T| match T::STEPS.map(|steps| steps.successor(value)) {
            None => Self::at(value),
            Some(Some(next)) => Self { value: next, is_past: false },
            Some(None) => Self { is_past: true, ..Self::at(value) },
        };
        [interval.lower().map(Self::at), interval.upper().map(after)]
    }

    /// A finite length that is not negative, whatever the domain answers.
    pub(super) fn distance(&self, to: &Self) -> f64 {
        let distance = T::distance(&self.value, &to.value).filter(|it| *it >= 0.0).unwrap_or(1.0);
        distance.min(f64::MAX) + f64::from(u8::from(to.is_past))
    }
}

impl<T: Domain + Display> Stops<T> {
    /// Makes a stop of each end of the `bars`, and of the `others`.
    pub(super) fn new(bars: &[&Interval<T>], others: Vec<Stop<T>>) -> Self {
        let mut made = Self { stops: Vec::new(), segments: Vec::new(), day: limits_of_day() };
        let ends = sorted(bars.iter().flat_map(|it| made.around_bar(it)).flatten().collect());
        made.stops = sorted([ends.clone(), others].concat());

        let mut lengths = Vec::from_iter(made.stops.windows(2).map(|it| it[0].distance(&it[1])));
        match lengths.iter().sum::<f64>() {
            0.0 => lengths.fill(1.0),
            // Sums of such lengths would overflow, and only their proportions matter.
            1e300.. => lengths.iter_mut().for_each(|length| *length /= 1e20),
            _ => {}
        }
        let is_end = |stop| ends.get(ends.partition_point(|it| it < stop)) == Some(stop);
        let segment = |length, reaches_end| Segment { length, is_broken: false, reaches_end };
        let inner = lengths.into_iter().zip(made.stops.iter().skip(1));
        let inner = inner.map(|(length, to)| segment(length, is_end(to)));
        let margin = [segment(0.0, false)];
        made.segments = margin.into_iter().chain(inner).chain(margin).collect();
        made
    }

    pub(super) fn values(&self) -> impl Iterator<Item = &T> {
        self.stops.iter().map(|it| &it.value)
    }

    pub(super) fn is_to_scale(&self) -> bool {
        self.values().next().is_some_and(has_distance)
    }

    pub(super) fn ends_past_greatest(&self) -> bool {
        self.stops.last().is_some_and(|it| it.is_past)
    }

    /// The values at which a bar is drawn to end. Only an unbounded end has none.
    pub(super) fn ends_of_bar<'a>(&'a self, bar: &'a Interval<T>) -> [Option<&'a T>; 2] {
        let limit = |side: usize| self.day.as_ref().map(|day| &day[side]);
        [bar.lower().or(limit(0)), bar.upper().or(limit(1))]
    }

    pub(super) fn around_bar(&self, bar: &Interval<T>) -> [Option<Stop<T>>; 2] {
        let ([from, to], [lower, upper]) = (Stop::around(bar), self.ends_of_bar(bar));
        [from.or(lower.map(Stop::at)), to.or(upper.map(Stop::at))]
    }

    /// What the axis calls a value.
    pub(super) fn recognize(&self, value: &T) -> Value {
        match &self.day {
            Some([_, end]) if end == value => Value::end_of_day(),
            _ => Value::of(value),
        }
    }

    /// Widens a margin to the cell of a discrete value that lies just outside the stops.
    pub(super) fn make_room(&mut self, value: &T) {
        let segment = self.place(value, Place::Middle) as usize;
        if T::STEPS.is_some() && (segment == 0 || segment == self.stops.len()) {
            self.segments[segment].length = 1.0;
        }
    }

    pub(super) fn positions(&self, ends: [Option<Stop<T>>; 2]) -> [Position; 2] {
        let [from, to] = ends.map(|end| end.map(|it| self.position(&it, 0.0)));
        [from.unwrap_or(Position::NEG_INFINITY), to.unwrap_or(Position::INFINITY)]
    }

    /// Where a value has its tick.
    pub(super) fn place(&self, value: &T, place: Place) -> Position {
        let has_cell = T::STEPS.is_some();
        self.position(&Stop::at(value), if has_cell && place == Place::Middle { 0.5 } else { 0.0 })
    }

    /// The position that lies a distance `further` than a stop.
    fn position(&self, stop: &Stop<T>, further: f64) -> Position {
        /// Rounding must not move a value that is between two stops onto one of them.
        const INSIDE: f64 = 1e-9;

        let index = self.stops.partition_point(|it| it <= stop);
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

/// The least and the greatest value of a continuous type, if they are the two ends of a day.
fn limits_of_day<T: Domain + Display>() -> Option<[T; 2]> {
    let second = |value: &T| {
        let time = Value::of(value).time().filter(|it| it.day.is_none())?.time.clone();
        time.map(|(second, _)| second)
    };
    let (least, greatest) = T::least().zip(T::greatest()).filter(|_| T::STEPS.is_none())?;
    (second(&least)? == 0 && second(&greatest)? >= DAY - 1).then_some([least, greatest])
}

/// The values at the ends of an interval, where it has them.
pub(super) fn ends<T: Domain>(interval: &Interval<T>) -> impl Iterator<Item = &T> {
    interval.lower().into_iter().chain(interval.upper())
}

pub(super) fn sorted<V: PartialOrd>(mut values: Vec<V>) -> Vec<V> {
    values.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
    values.dedup();
    values
}

pub(super) fn has_distance<T: Domain>(value: &T) -> bool {
    T::distance(value, value).is_some()
}
