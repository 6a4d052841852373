//! The values that the axis may name. The layout picks those that fit.

mod number_line;
mod numbers;
mod times;

pub(crate) use self::number_line::Tick;
pub(super) use self::times::widen_to_whole_days;
use super::{axis::AxisValue, writer::ValueWriter};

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

impl Ticks {
    pub(crate) fn new(writer: &ValueWriter<'_>) -> Self {
        let axis = writer.axis;
        let ends = ticks_at(&axis.ends, writer);
        let (round, minor) = match &axis.clock {
            Some(clock) => (times::round(axis, clock), times::minor(axis, clock)),
            None => (numbers::round(axis, writer.style), Vec::new()),
        };
        Self {
            every_value: ticks_at(&axis.every_value, writer),
            spare: most_useful_first(&ends),
            ends: if axis.has_strip { Vec::new() } else { ends },
            round,
            minor,
        }
    }
}

fn ticks_at(values: &[AxisValue], writer: &ValueWriter<'_>) -> Vec<Tick> {
    let tick = |AxisValue { position, value }: &AxisValue| {
        let label = writer.value(value);
        let label = if label.trim().is_empty() { format!("\"{label}\"") } else { label };
        Tick::new(*position, label, Vec::new())
    };
    let times = writer.axis.clock.as_ref().and_then(|clock| times::at(values, clock));
    times.unwrap_or_else(|| values.iter().map(tick).collect())
}

/// Of nine ends, this gives those at the indices 8, 0, 4, 2, 6, 1, 3, 5 and 7. However many of them
/// are then taken, they are spread over the axis.
fn most_useful_first(ends: &[Tick]) -> Vec<Tick> {
    /// More than any width has room for.
    const MOST: usize = 128;

    let mut indices = Vec::from_iter(0..ends.len());
    indices.sort_by_key(|&index| (index + 1 != ends.len(), usize::BITS - index.trailing_zeros()));
    indices.into_iter().take(MOST).map(|index| ends[index].clone()).collect()
}
