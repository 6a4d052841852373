//! From positions to x: to scale, but for breaks and for ends that must be moved apart.

use std::ops::Range;

use super::Medium;
use crate::scene::{End, Mark, Position, Scene, Segment};

pub(super) struct Scale<'a> {
    pub(super) medium: &'a Medium,
    /// Where the unbounded ends are drawn.
    pub(super) plot: Range<i32>,
    /// The x of each marker.
    pub(super) markers: Vec<i32>,
    /// The x of the sides of each discrete value, if they are all far enough apart to count.
    pub(super) cells: Vec<i32>,
    /// Dots say nothing where every bar is half-open. They are then left out if they would hide a
    /// short bar, or clutter a figure of rows.
    pub(super) is_dotless: bool,
    segments: &'a [Segment],
    /// The x at which each segment begins, and the last one ends.
    stops: Vec<f64>,
}

impl<'a> Scale<'a> {
    pub(super) fn new(scene: &'a Scene, plot: Range<i32>, medium: &'a Medium) -> Self {
        // An unbounded end gets room for a caption, unless many bars need it more.
        let reach =
            if scene.bars().count() > 12 { medium.overhang[1] / 3 } else { medium.overhang[1] };
        let [left, right] = [0, 1].map(|side| {
            let is_unbounded = scene.bars().any(|bar| bar.ends[side].mark == Mark::Unbounded);
            medium.overhang[0].max(if is_unbounded { reach } else { 0 })
        });
        let span = f64::from(plot.start + left)..f64::from(plot.end - right);
        let segments = &scene.axis.segments[..];
        let mut stops = to_scale(segments, &span);
        move_apart(&mut stops, segments, medium.apart, span.end);

        let (markers, cells) = (Vec::new(), Vec::new());
        let mut scale = Self { medium, plot, markers, cells, is_dotless: false, segments, stops };
        scale.round_if_fair(scene);
        scale.markers = scene.markers.iter().map(|it| scale.tick_x(it.position)).collect();
        scale.cells = if scene.axis.is_discrete { scale.countable_cells() } else { Vec::new() };
        let mut bars = scene.bars().filter(|bar| !bar.is_point).map(|bar| &bar.ends);
        let is_short =
            |[from, to]: &[End; 2]| scale.x(to.position) - scale.x(from.position) < medium.dotless;
        let is_cluttered = scene.result.is_none() && bars.clone().count() > 2;
        scale.is_dotless = (is_cluttered || bars.clone().any(is_short))
            && bars.all(|[from, to]| from.mark != Mark::Open && to.mark != Mark::Closed);
        scale
    }

    /// Whole pixels give sharper edges, but are not used if they make bars of one length differ, or
    /// change any by more than a fortieth.
    fn round_if_fair(&mut self, scene: &Scene) {
        let widths = |scale: &Self| {
            let width =
                |[from, to]: &[End; 2]| scale.exact_x(to.position) - scale.exact_x(from.position);
            Vec::from_iter(scene.bars().map(|bar| width(&bar.ends)))
        };
        let (before, exact) = (widths(self), self.stops.clone());
        self.stops.iter_mut().for_each(|x| *x = x.round());
        let both = Vec::from_iter(before.into_iter().zip(widths(self)));
        let is_fair = |a: &(f64, f64)| {
            (a.0 - a.1).abs() <= a.0 / 40.0
                && both.iter().all(|b| (a.0 - b.0).abs() > 0.01 || a.1 == b.1)
        };
        if self.medium.is_fine && !both.iter().all(is_fair) {
            self.stops = exact;
        }
    }

    /// The plot, and the column of row names beside it.
    pub(super) fn room(&self) -> Range<i32> {
        self.medium.margin[0]..self.plot.end
    }

    pub(super) fn x(&self, position: Position) -> i32 {
        self.exact_x(position).round() as i32
    }

    pub(super) fn exact_x(&self, position: Position) -> f64 {
        if position.is_infinite() {
            return if position < 0.0 { self.plot.start } else { self.plot.end }.into();
        }
        let stop = (position as usize).min(self.segments.len() - 1);
        self.stops[stop] + (position - stop as f64) * (self.stops[stop + 1] - self.stops[stop])
    }

    /// The x of a value's tick. Rounding down keeps it in a discrete value's own cell.
    pub(super) fn tick_x(&self, position: Position) -> i32 {
        let x = self.exact_x(position);
        (if position.fract() == 0.0 { x.round() } else { (x + 1e-6).floor() } as i32)
            .min(self.plot.end - 1)
    }

    fn spans(&self) -> impl Iterator<Item = (&Segment, f64, f64)> {
        self.segments
            .iter()
            .zip(self.stops.windows(2))
            .map(|(segment, x)| (segment, x[0], x[1] - x[0]))
    }

    pub(super) fn breaks(&self) -> impl Iterator<Item = i32> {
        self.spans()
            .filter(|it| it.0.is_broken)
            .map(|(_, start, width)| (start + width / 2.0).round() as i32)
    }

    fn countable_cells(&self) -> Vec<i32> {
        let mut cells = Vec::new();
        for (segment, start, width) in
            self.spans().filter(|it| !it.0.is_broken && it.0.length > 0.0)
        {
            if width < self.medium.countable * segment.length.max(1.0) {
                return Vec::new();
            }
            cells.extend(
                (0..=segment.length as i32)
                    .map(|cell| (start + f64::from(cell) * width / segment.length).round() as i32),
            );
        }
        cells.dedup();
        cells
    }
}

fn to_scale(segments: &[Segment], span: &Range<f64>) -> Vec<f64> {
    /// The width of a break, as a share of all that is not broken.
    const BREAK: f64 = 0.15;

    let body: f64 = segments.iter().filter(|it| !it.is_broken).map(|it| it.length).sum();
    if body == 0.0 {
        return vec![span.start.midpoint(span.end); segments.len() + 1];
    }
    let shares = segments.iter().map(|it| if it.is_broken { BREAK } else { it.length / body });
    let unit = (span.end - span.start) / shares.clone().sum::<f64>();
    let mut stops = vec![span.start];
    shares.for_each(|share| stops.push(stops[stops.len() - 1] + share * unit));
    stops
}

/// Moves as few stops as it can, and by as little, so that ends are `apart` as far as room allows.
fn move_apart(stops: &mut [f64], segments: &[Segment], apart: f64, limit: f64) {
    let ends = segments.iter().filter(|it| it.reaches_end).count();
    let apart = apart.min((limit - stops[0]) / ends as f64);
    let gap = |index: usize| if segments[index].reaches_end { apart } else { 0.0 };
    for index in 0..segments.len() {
        stops[index + 1] = stops[index + 1].max(stops[index] + gap(index));
    }
    stops[segments.len()] = stops[segments.len()].min(limit);
    for index in (0..segments.len()).rev() {
        stops[index] = stops[index].min(stops[index + 1] - gap(index));
    }
}
