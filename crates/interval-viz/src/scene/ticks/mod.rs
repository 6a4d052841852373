//! The values that the axis may name. The layout picks those that fit.

mod number_line;
mod numbers;
mod times;

use super::{Format, Position, Value};

/// The ways to label an axis, each in order of position unless it says otherwise.
pub(crate) struct Ticks {
    /// Each of these two is used whole or not at all. It is empty if there are too many.
    pub(crate) every_value: Vec<Tick>,
    pub(crate) ends: Vec<Tick>,
    /// Round values, by finer and then coarser steps.
    pub(crate) round: Vec<Vec<Tick>>,
    /// Ends to pick from where no round value serves: the last, the first, and then the others.
    pub(crate) spare: Vec<Tick>,
    /// To be marked between round ticks: the hours of a few days, or the days of a few months.
    pub(crate) minor: Vec<Tick>,
}

#[derive(Clone)]
pub(crate) struct Tick {
    pub(crate) position: Position,
    /// Where its label is centred: at the tick, or in the middle of the day that begins there.
    pub(crate) label_position: Position,
    pub(crate) label: String,
    /// The larger parts of a date or time, to be shown where they change.
    pub(crate) context: Vec<String>,
}

impl Tick {
    fn new(position: Position, label: String, context: Vec<String>) -> Self {
        Self { position, label_position: position, label, context }
    }
}

impl Format<'_> {
    pub(crate) fn ticks(&self) -> Ticks {
        /// More than any width has room for.
        const MOST_SPARE: usize = 128;

        let axis = self.axis;
        let ends = self.ticks_at(&axis.ends);
        // After the outermost come those that halve the longest run of ends without a tick.
        let last = ends.len().saturating_sub(1);
        let mut spare = Vec::from_iter(ends.iter().cloned().enumerate());
        spare.sort_by_key(|&(index, _)| (index != last, usize::BITS - index.trailing_zeros()));
        let (round, minor) = match &axis.clock {
            Some(clock) => (times::round(axis, clock), times::minor(axis, clock)),
            None => (numbers::round(axis, self.style), Vec::new()),
        };
        Ticks {
            every_value: self.ticks_at(&axis.every_value),
            ends: if axis.has_strip { Vec::new() } else { ends },
            round,
            spare: spare.into_iter().map(|it| it.1).take(MOST_SPARE).collect(),
            minor,
        }
    }

    fn ticks_at(&self, values: &[(Position, Value)]) -> Vec<Tick> {
        let tick = |(position, value): &(Position, Value)| {
            let label = self.value(value);
            let label = if label.trim().is_empty() { format!("\"{label}\"") } else { label };
            Tick::new(*position, label, Vec::new())
        };
        let times = self.axis.clock.as_ref().and_then(|clock| times::at(values, clock));
        times.unwrap_or_else(|| values.iter().map(tick).collect())
    }
}
