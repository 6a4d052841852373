//! From places to x: to scale, but for breaks and for ends that must be moved apart.

use std::ops::Range;

use super::Medium;
use crate::scene::{Mark, Position, Scene, Stretch};

pub(super) struct Scale<'a> {
    /// Where the unbounded ends are drawn.
    pub(super) plot: Range<i32>,
    stretches: &'a [Stretch],
    /// The x at which each stretch begins, and the last one ends.
    stops: Vec<f64>,
}

impl<'a> Scale<'a> {
    pub(super) fn new(scene: &'a Scene, plot: Range<i32>, medium: &Medium) -> Self {
        // An unbounded end gets room for a caption, unless many bars need it more.
        let reach =
            if scene.bars().count() > 12 { medium.overhang[1] / 3 } else { medium.overhang[1] };
        let [left, right] = [0, 1].map(|side| {
            let is_unbounded = scene.bars().any(|bar| bar.ends[side].1 == Mark::Unbounded);
            medium.overhang[0].max(if is_unbounded { reach } else { 0 })
        });
        let span = f64::from(plot.start + left)..f64::from(plot.end - right);
        let stretches = &scene.axis.stretches[..];
        let mut stops = to_scale(stretches, &span);
        move_apart(&mut stops, stretches, medium.apart, span.end);

        // Whole pixels give sharper edges, but may make bars of one length differ.
        let exact = Self { plot: plot.clone(), stretches, stops };
        let whole =
            Self { plot, stretches, stops: exact.stops.iter().map(|x| x.round()).collect() };
        let widths = Vec::from_iter(scene.bars().map(|bar| {
            [&exact, &whole].map(|it| it.exact_x(bar.ends[1].0) - it.exact_x(bar.ends[0].0))
        }));
        let is_fair = |a: &[f64; 2]| {
            (a[0] - a[1]).abs() <= a[0] / 40.0
                && widths.iter().all(|b| (a[0] - b[0]).abs() > 0.01 || a[1] == b[1])
        };
        if !medium.is_fine || widths.iter().all(is_fair) { whole } else { exact }
    }

    pub(super) fn x(&self, place: Position) -> i32 {
        self.exact_x(place).round() as i32
    }

    pub(super) fn exact_x(&self, place: Position) -> f64 {
        if place.is_infinite() {
            return if place < 0.0 { self.plot.start } else { self.plot.end }.into();
        }
        let stop = (place as usize).min(self.stretches.len() - 1);
        self.stops[stop] + (place - stop as f64) * (self.stops[stop + 1] - self.stops[stop])
    }

    /// The x of a value's tick. Rounding down keeps it in a discrete value's own cell.
    pub(super) fn tick_x(&self, place: Position) -> i32 {
        let x = self.exact_x(place);
        (if place.fract() == 0.0 { x.round() } else { (x + 1e-6).floor() } as i32)
            .min(self.plot.end - 1)
    }

    fn spans(&self) -> impl Iterator<Item = (&Stretch, f64, f64)> {
        self.stretches
            .iter()
            .zip(self.stops.windows(2))
            .map(|(stretch, x)| (stretch, x[0], x[1] - x[0]))
    }

    pub(super) fn breaks(&self) -> impl Iterator<Item = i32> {
        self.spans()
            .filter(|it| it.0.broken)
            .map(|(_, start, width)| (start + width / 2.0).round() as i32)
    }

    /// The x of the sides of each discrete value, if they are all at least `countable` apart.
    pub(super) fn cells(&self, countable: f64) -> Vec<i32> {
        let mut cells = Vec::new();
        for (stretch, start, width) in self.spans().filter(|it| !it.0.broken && it.0.length > 0.0) {
            if width < countable * stretch.length.max(1.0) {
                return Vec::new();
            }
            cells.extend(
                (0..=stretch.length as i32)
                    .map(|cell| (start + f64::from(cell) * width / stretch.length).round() as i32),
            );
        }
        cells.dedup();
        cells
    }
}

fn to_scale(stretches: &[Stretch], span: &Range<f64>) -> Vec<f64> {
    /// The width of a break, as a share of all that is not broken.
    const BREAK: f64 = 0.15;

    let body: f64 = stretches.iter().filter(|it| !it.broken).map(|it| it.length).sum();
    if body == 0.0 {
        return vec![span.start.midpoint(span.end); stretches.len() + 1];
    }
    let shares = stretches.iter().map(|it| if it.broken { BREAK } else { it.length / body });
    let unit = (span.end - span.start) / shares.clone().sum::<f64>();
    let mut stops = vec![span.start];
    shares.for_each(|share| stops.push(stops[stops.len() - 1] + share * unit));
    stops
}

/// Moves as few stops as it can, and by as little, so that ends are `apart` as far as room allows.
fn move_apart(stops: &mut [f64], stretches: &[Stretch], apart: f64, limit: f64) {
    let ends = stretches.iter().filter(|it| it.reaches_end).count();
    let apart = apart.min((limit - stops[0]) / ends as f64);
    let gap = |index: usize| if stretches[index].reaches_end { apart } else { 0.0 };
    for index in 0..stretches.len() {
        stops[index + 1] = stops[index + 1].max(stops[index] + gap(index));
    }
    stops[stretches.len()] = stops[stretches.len()].min(limit);
    for index in (0..stretches.len()).rev() {
        stops[index] = stops[index].min(stops[index + 1] - gap(index));
    }
}
