//! Summing many intervals into columns.

use std::ops::Range;

use super::scale::Scale;
use crate::scene::{Strip, Tally};

/// The stretches of x across the plot, each with the strip's value there.
pub(super) fn columns(strip: &Strip, scale: &Scale, width: i32) -> Vec<(Range<i32>, usize)> {
    let plot = &scale.plot;
    let starts = plot.clone().step_by(width as usize);
    let mut columns: Vec<_> = starts.map(|x| (x..plot.end.min(x + width), 0)).collect();
    let last = columns.len() - 1;
    for &(places, count) in &strip.pieces {
        let [from, to] =
            places.map(|it| (scale.exact_x(it) - f64::from(plot.start)) / f64::from(width));
        // A piece that ends where a column begins is not in it, but every piece is in some column.
        let first = (from as usize).min(last);
        let end = (to.ceil() as usize).clamp(first + 1, last + 1);
        for (_, value) in &mut columns[first..end] {
            *value = match strip.tally {
                Tally::Depth => count.max(*value),
                Tally::Density => count + *value,
            };
        }
    }
    columns
}

/// Whether a few tall columns would flatten most others, so that square roots draw them better.
pub(super) fn is_spiky(columns: &[(Range<i32>, usize)]) -> bool {
    let mut values: Vec<_> = columns.iter().map(|it| it.1).filter(|&value| value > 0).collect();
    values.sort_unstable();
    values.last().is_some_and(|peak| peak / 10 >= values[values.len() / 2])
}
