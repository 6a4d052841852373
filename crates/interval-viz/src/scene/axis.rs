//! The axis: its stops, the segments between them, and the values that may get a tick.

use std::fmt::Display;

use interval_core::{Domain, Interval};

use super::{
    clock::Clock,
    sorting,
    stops::{Position, Segment, Stops, TickPlace},
    value::{self, EndValue},
};

/// The most discrete values that may each get a tick of their own.
const MOST_COUNTED: usize = 32;

#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) is_discrete: bool,
    /// Whether discrete intervals are written as `[20, 40)`, and their edges are on the ticks.
    pub(crate) is_half_open: bool,
    /// Whether the values have a distance. If not, the stops are evenly spaced.
    pub(super) is_to_scale: bool,
    /// One more than there are stops. The first and the last are margins, which may have no length.
    pub(crate) segments: Vec<Segment>,
    pub(super) stops: Vec<EndValue>,
    /// Whether the last stop is the upper side of its value, which is the greatest of its type.
    pub(super) ends_past_greatest: bool,
    /// The values at the ends of the bars, in order. With a strip, they are those of the stops.
    pub(super) ends: Vec<AxisValue>,
    /// Every value from the first end to the last, if they are discrete and few.
    pub(super) every_value: Vec<AxisValue>,
    /// Whether any row is a strip, whose own ends are not among the `ends`.
    pub(super) has_strip: bool,
    /// It is there if the values are dates or times.
    pub(super) clock: Option<Clock>,
}

/// A value that may get a tick.
#[derive(Clone)]
pub(super) struct AxisValue {
    pub(super) position: Position,
    pub(super) value: EndValue,
}

impl Axis {
    /// `first` is the end whose time zone is shown. The ends of the `bars` may get a tick each.
    /// Those are `None` if there is a strip.
    pub(super) fn new<T: Domain + Display>(
        stops: &Stops<T>,
        first: Option<&T>,
        bars: Option<&[&Interval<T>]>,
        place: TickPlace,
    ) -> Self {
        let (has_strip, is_half_open) = (bars.is_none(), place == TickPlace::LowerSide);
        let (mut stop_values, mut ends) = (Vec::new(), Vec::new());
        for value in stops.values() {
            stop_values.push(stops.recognize(value));
            if has_strip {
                ends.push(value.clone());
            }
        }
        for bar in bars.unwrap_or_default() {
            let mut own = stops.ends_of_bar(bar).map(Option::<&T>::cloned);
            if is_half_open {
                own.right = value::value_after(bar).or(own.right);
            }
            own.push_to(&mut ends);
        }
        let ends = sorting::distinct(&ends);

        let placed = |values: &[T]| {
            let mut placed = Vec::new();
            for value in values {
                placed.push(AxisValue {
                    position: stops.place(value, place),
                    value: stops.recognize(value),
                });
            }
            placed
        };
        let clock = first.and_then(|first| {
            let offsets = T::SPELLING.and_then(|spelling| Some(spelling.zone?(first)));
            Clock::new(&EndValue::of(first), offsets, &stop_values)
        });
        Self {
            is_discrete: T::STEPS.is_some(),
            is_half_open,
            is_to_scale: stops.is_to_scale(),
            segments: stops.segments.clone(),
            stops: stop_values,
            ends_past_greatest: stops.ends_past_greatest(),
            ends: placed(&ends),
            every_value: if has_strip { Vec::new() } else { placed(&every_value(&ends)) },
            has_strip,
            clock,
        }
    }

    /// How many breaks lie before a position.
    pub(crate) fn breaks_before(&self, position: Position) -> usize {
        self.segments.iter().take(position as usize).filter(|segment| segment.is_broken).count()
    }
}

/// The values from the first of the sorted `ends` to the last, or none unless they are discrete and few.
fn every_value<T: Domain>(ends: &[T]) -> Vec<T> {
    let (Some(steps), Some(last)) = (T::STEPS, ends.last()) else { return Vec::new() };
    let (mut values, mut next) = (Vec::new(), ends.first().cloned());
    while let Some(value) = next.filter(|value| value <= last) {
        if values.len() == MOST_COUNTED {
            return Vec::new();
        }
        next = steps.successor(&value);
        values.push(value);
    }
    values
}
