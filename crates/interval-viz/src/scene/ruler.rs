//! Giving each end a place on the axis.

use std::cmp::Ordering;

use interval_core::{Domain, Interval};

use super::{Position, Stretch};

/// Where a bar begins or ends: at a continuous value, or at the lower side of a discrete one.
#[derive(Clone, PartialEq, PartialOrd)]
pub(super) struct Spot<T> {
    pub(super) value: T,
    /// The upper side instead, which only the greatest discrete value needs.
    pub(super) past: bool,
}

/// The stops of a figure, in order. The first is at position 1, after the margin.
///
/// Each end of a bar is a stop. A strip has too many ends for that, so they lie between stops.
pub(super) struct Ruler<T> {
    pub(super) stops: Vec<Spot<T>>,
    pub(super) stretches: Vec<Stretch>,
}

impl<T: Domain> Ruler<T> {
    pub(super) fn new(ends: Vec<Spot<T>>, others: Vec<Spot<T>>) -> Self {
        let ends = sorted(ends);
        let stops = sorted([ends.clone(), others].concat());
        let mut lengths: Vec<_> = stops.windows(2).map(|it| distance(&it[0], &it[1])).collect();
        match lengths.iter().sum::<f64>() {
            0.0 => lengths.fill(1.0),
            1e300.. => lengths.iter_mut().for_each(|length| *length /= 1e20),
            _ => {}
        }
        let is_end = |spot| ends.get(ends.partition_point(|it| it < spot)) == Some(spot);
        let stretch = |length, reaches_end| Stretch { length, broken: false, reaches_end };
        let inner = lengths
            .into_iter()
            .zip(stops.iter().skip(1))
            .map(|(length, to)| stretch(length, is_end(to)));
        let margin = [stretch(0.0, false)];
        Self { stretches: margin.into_iter().chain(inner).chain(margin).collect(), stops }
    }

    /// Widens the margins to the cell of a discrete value that lies just outside the stops.
    pub(super) fn make_room<'a>(&mut self, values: impl Iterator<Item = &'a T>)
    where
        T: 'a,
    {
        for value in values.filter(|_| T::STEPS.is_some()) {
            let stretch = self.centre(value) as usize;
            if stretch == 0 || stretch == self.stops.len() {
                self.stretches[stretch].length = 1.0;
            }
        }
    }

    /// Where an interval within the stops begins and ends.
    pub(super) fn places(&self, interval: &Interval<T>) -> [Position; 2] {
        let [from, to] = spots(interval).map(|spot| spot.map(|it| self.place(&it, 0.0)));
        [from.unwrap_or(Position::NEG_INFINITY), to.unwrap_or(Position::INFINITY)]
    }

    /// Where a value is named: in the middle of its cell if it is discrete, and else at its spot.
    pub(super) fn centre(&self, value: &T) -> Position {
        self.place(
            &Spot { value: value.clone(), past: false },
            if T::STEPS.is_some() { 0.5 } else { 0.0 },
        )
    }

    fn place(&self, spot: &Spot<T>, further: f64) -> Position {
        const INSIDE: f64 = 1e-9;

        let stop = self.stops.partition_point(|it| it <= spot);
        let share = match stop.checked_sub(1).and_then(|from| self.stops.get(from..=stop)) {
            Some([from, to]) if from != spot || further > 0.0 => {
                let share = (distance(from, spot) + further) / distance(from, to);
                if has_distance(&from.value) && share >= 0.0 {
                    share.clamp(INSIDE, 1.0 - INSIDE)
                } else {
                    0.5
                }
            }
            _ => further,
        };
        stop as Position + share
    }
}

/// The values at the ends of an interval, where it has them.
pub(super) fn ends<T: Domain>(interval: &Interval<T>) -> impl Iterator<Item = &T> {
    interval.lower().into_iter().chain(interval.upper())
}

pub(super) fn spots<T: Domain>(interval: &Interval<T>) -> [Option<Spot<T>>; 2] {
    let at = |value: &T| Spot { value: value.clone(), past: false };
    let after = |value: &T| match T::STEPS.map(|steps| steps.successor(value)) {
        None => at(value),
        Some(Some(next)) => Spot { value: next, past: false },
        Some(None) => Spot { past: true, ..at(value) },
    };
    [interval.lower().map(at), interval.upper().map(after)]
}

pub(super) fn sorted<V: PartialOrd>(mut values: Vec<V>) -> Vec<V> {
    values.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
    values.dedup();
    values
}

pub(super) fn has_distance<T: Domain>(value: &T) -> bool {
    T::distance(value, value).is_some()
}

/// A finite length that is not negative, whatever the domain answers.
pub(super) fn distance<T: Domain>(from: &Spot<T>, to: &Spot<T>) -> f64 {
    let distance = T::distance(&from.value, &to.value).filter(|it| *it >= 0.0).unwrap_or(1.0);
    distance.min(f64::MAX) + f64::from(u8::from(to.past))
}
