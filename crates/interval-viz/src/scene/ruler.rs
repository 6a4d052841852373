//! Giving each end a place on the axis.

use std::{cmp::Ordering, ops::Bound};

use interval_core::{Domain, Interval};

use super::{Position, Stretch};

/// Where a bar begins or ends: at a continuous value, or at the lower side of a discrete one.
#[derive(Clone, PartialEq, PartialOrd)]
pub(super) struct Spot<T> {
    pub(super) value: T,
    /// The upper side instead, which only the greatest discrete value needs.
    pub(super) past: bool,
}

/// All the spots of a figure, in order.
///
/// Each end of a bar is a stop. A strip has too many ends for that, so they lie between stops.
pub(super) struct Ruler<T> {
    pub(super) spots: Vec<Spot<T>>,
    /// The place of each spot.
    pub(super) places: Vec<Position>,
    /// The index of the spot at each stop.
    pub(super) stops: Vec<usize>,
    pub(super) stretches: Vec<Stretch>,
}

impl<T: Domain> Ruler<T> {
    pub(super) fn new<'a>(
        bars: impl Iterator<Item = &'a Interval<T>>,
        strips: impl Iterator<Item = &'a Interval<T>>,
    ) -> Self
    where
        T: 'a,
    {
        let required = sorted(bars.flat_map(spots).flatten());
        let spots = sorted(strips.flat_map(spots).flatten().chain(required.iter().cloned()));
        let lengths = lengths(&spots);
        let outliers = if spots.len() > required.len() { outliers(&lengths) } else { Vec::new() };

        let mut stops: Vec<usize> = required.iter().map(|spot| position(&spots, spot)).collect();
        stops.extend(outliers.iter().flat_map(|&index| [index, index + 1]));
        stops.extend(spots.len().checked_sub(1).into_iter().flat_map(|last| [0, last]));
        stops.sort_unstable();
        stops.dedup();

        let (mut places, mut stretches) = (Vec::with_capacity(spots.len()), Vec::new());
        for (stop, pair) in stops.windows(2).enumerate() {
            let parts = &lengths[pair[0]..pair[1]];
            let (length, mut before) = (parts.iter().sum::<f64>(), 0.0);
            for part in parts {
                places.push(stop as f64 + if before > 0.0 { before / length } else { 0.0 });
                before += part;
            }
            stretches.push(Stretch { length, outlier: outliers.contains(&pair[0]) });
        }
        places.push(stretches.len() as f64);
        Self { spots, places, stops, stretches }
    }

    /// Where an interval that the ruler was made from begins and ends.
    pub(super) fn places(&self, interval: &Interval<T>) -> [Position; 2] {
        let [from, to] = spots(interval).map(|it| Some(self.places[position(&self.spots, &it?)]));
        [from.unwrap_or(Position::NEG_INFINITY), to.unwrap_or(Position::INFINITY)]
    }

    /// Where a value is named: in the middle of its cell if it is discrete, and else at its spot.
    pub(super) fn centre(&self, value: &T) -> Position {
        let spot = Spot { value: value.clone(), past: false };
        let Some(index) = self.spots.partition_point(|it| *it <= spot).checked_sub(1) else {
            return -0.5;
        };
        let (from, place) = (&self.spots[index], self.places[index]);
        match self.spots.get(index + 1) {
            _ if T::STEPS.is_none() => place,
            Some(next) => {
                let share = (distance(from, &spot) + 0.5) / distance(from, next).max(1.0);
                place + (self.places[index + 1] - place) * share.min(1.0)
            }
            None => place + 0.5,
        }
    }
}

/// The values at the ends of an interval, where it has them.
pub(super) fn ends<T: Domain>(interval: &Interval<T>) -> [Option<&T>; 2] {
    let bounds = interval.bounds().unwrap_or((Bound::Unbounded, Bound::Unbounded));
    <[_; 2]>::from(bounds).map(|bound| match bound {
        Bound::Included(value) | Bound::Excluded(value) => Some(value),
        Bound::Unbounded => None,
    })
}

fn spots<T: Domain>(interval: &Interval<T>) -> [Option<Spot<T>>; 2] {
    let at = |value: &T| Spot { value: value.clone(), past: false };
    let after = |value: &T| match T::STEPS.map(|steps| steps.successor(value)) {
        None => at(value),
        Some(Some(next)) => Spot { value: next, past: false },
        Some(None) => Spot { past: true, ..at(value) },
    };
    let [lower, upper] = ends(interval);
    [lower.map(at), upper.map(after)]
}

pub(super) fn sorted<V: PartialOrd>(values: impl Iterator<Item = V>) -> Vec<V> {
    let mut sorted = Vec::new();
    // Neighbouring pieces share a spot, so this halves a long list before it is stored.
    for value in values {
        if sorted.last() != Some(&value) {
            sorted.push(value);
        }
    }
    sorted.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
    sorted.dedup();
    sorted
}

fn position<T: Domain>(spots: &[Spot<T>], spot: &Spot<T>) -> usize {
    spots.partition_point(|it| it < spot).min(spots.len() - 1)
}

/// A finite length that is not negative, whatever the domain answers.
fn distance<T: Domain>(from: &Spot<T>, to: &Spot<T>) -> f64 {
    let distance = T::distance(&from.value, &to.value).filter(|it| *it >= 0.0).unwrap_or(1.0);
    distance.min(f64::MAX) + f64::from(u8::from(to.past))
}

/// The distances between neighbours, scaled down if their sum would overflow.
fn lengths<T: Domain>(spots: &[Spot<T>]) -> Vec<f64> {
    let mut lengths: Vec<_> = spots.windows(2).map(|it| distance(&it[0], &it[1])).collect();
    if lengths.iter().sum::<f64>() > 1e300 {
        lengths.iter_mut().for_each(|length| *length /= 1e20);
    }
    lengths
}

/// The indices of the few lengths that dwarf all the shorter ones together.
fn outliers(lengths: &[f64]) -> Vec<usize> {
    const MOST: usize = 6;

    let mut longest = Vec::new();
    for (index, &length) in lengths.iter().enumerate() {
        let rank = longest.partition_point(|&it| lengths[it] >= length);
        if rank < MOST {
            longest.insert(rank, index);
            longest.truncate(MOST);
        }
    }
    // With no more than a handful of lengths, there is no crowd to make room for.
    let others = (0..lengths.len()).filter(|index| !longest.contains(index));
    let mut shorter: f64 = others.map(|index| lengths[index]).sum();
    while let Some(&last) = longest.last() {
        if shorter > 0.0 && lengths[last] > 2.0 * shorter {
            break;
        }
        shorter += lengths[last];
        longest.pop();
    }
    longest
}
