//! The axis: its stops, the segments between them, and the values that may get a tick.

use std::{fmt::Display, iter};

use interval_core::{Domain, Interval};

use super::{
    Position, Value,
    clock::Clock,
    stops::{self, Place, Stops},
    value,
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
    pub(super) stops: Vec<Value>,
    /// Whether the last stop is the upper side of its value, which is the greatest of its type.
    pub(super) ends_past_greatest: bool,
    /// The values at the ends of the bars, in order. With a strip, they are those of the stops.
    pub(super) ends: Vec<(Position, Value)>,
    /// Every value from the first end to the last, if they are discrete and few.
    pub(super) every_value: Vec<(Position, Value)>,
    /// If so, `ends` is not all of them.
    pub(super) has_strip: bool,
    /// It is there if the values are dates or times.
    pub(super) clock: Option<Clock>,
}

#[derive(Clone, Copy)]
pub(crate) struct Segment {
    /// Finite and not negative. In a discrete domain it counts values.
    pub(crate) length: f64,
    /// Whether it is drawn far shorter than it is.
    pub(crate) is_broken: bool,
    /// Whether a bar begins or ends at its right.
    pub(crate) reaches_end: bool,
}

impl Axis {
    /// `first` is the end whose time zone is shown. The ends of the `bars` may get a tick each.
    /// Those are `None` if there is a strip.
    pub(super) fn new<T: Domain + Display>(
        stops: &Stops<T>,
        first: Option<&T>,
        bars: Option<&[&Interval<T>]>,
        place: Place,
    ) -> Self {
        let (has_strip, is_half_open) = (bars.is_none(), place == Place::LowerSide);
        let ends_of = |bar: &&Interval<T>| {
            let [lower, upper] = stops.ends_of_bar(bar).map(Option::<&T>::cloned);
            [lower, value::value_after(bar).filter(|_| is_half_open).or(upper)]
        };
        let ends = stops::sorted(match bars {
            Some(bars) => bars.iter().flat_map(ends_of).flatten().collect(),
            None => stops.values().cloned().collect(),
        });
        let every_value =
            iter::successors(ends.first().cloned(), |value| T::STEPS?.successor(value))
                .take_while(|value| Some(value) <= ends.last());
        let mut every_value = Vec::from_iter(every_value.take(MOST_COUNTED + 1));
        if has_strip || T::STEPS.is_none() || every_value.len() > MOST_COUNTED {
            every_value.clear();
        }

        let placed = |value: &T| (stops.place(value, place), stops.recognize(value));
        let values = Vec::from_iter(stops.values().map(|it| stops.recognize(it)));
        let clock = first.and_then(|first| {
            let offsets = T::SPELLING.and_then(|spelling| Some(spelling.zone?(first)));
            Clock::new(&Value::of(first), offsets, &values)
        });
        let mut axis = Self {
            is_discrete: T::STEPS.is_some(),
            is_half_open,
            is_to_scale: stops.is_to_scale(),
            segments: stops.segments.clone(),
            stops: values,
            ends_past_greatest: stops.ends_past_greatest(),
            ends: ends.iter().map(placed).collect(),
            every_value: every_value.iter().map(placed).collect(),
            has_strip,
            clock,
        };
        axis.widen_to_whole_days();
        axis
    }

    /// How many breaks lie before a position.
    pub(crate) fn breaks_before(&self, position: Position) -> usize {
        self.segments.iter().take(position as usize).filter(|it| it.is_broken).count()
    }
}
