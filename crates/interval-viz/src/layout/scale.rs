//! From positions to x: to scale, but for breaks and for ends that must be moved apart.

use std::ops::Range;

use super::{limits::BUSY, medium::Medium};
use crate::scene::{Bar, Mark, Position, Scene, Segment};

pub(super) struct AxisScale<'a> {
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

/// A segment that has its place.
struct PlacedSegment<'a> {
    segment: &'a Segment,
    start: f64,
    width: f64,
}

impl<'a> AxisScale<'a> {
    pub(super) fn new(scene: &'a Scene, plot: Range<i32>, medium: &'a Medium) -> Self {
        // An unbounded end gets room for a caption, unless many bars need it more.
        let reach = medium.unbounded_overhang / if scene.bars().count() > BUSY { 3 } else { 1 };
        let overhang =
            |is_unbounded: bool| medium.overhang.max(if is_unbounded { reach } else { 0 });
        let left = overhang(scene.bars().any(|bar| bar.ends.left.mark == Mark::Unbounded));
        let right = overhang(scene.bars().any(|bar| bar.ends.right.mark == Mark::Unbounded));
        let span = f64::from(plot.start + left)..f64::from(plot.end - right);
        let segments = &scene.axis.segments[..];
        let mut stops = to_scale(segments, &span);
        move_apart(&mut stops, segments, medium.apart, span.end);

        let (markers, cells) = (Vec::new(), Vec::new());
        let mut scale = Self { medium, plot, markers, cells, is_dotless: false, segments, stops };
        scale.round_if_fair(scene);
        scale.markers = scene.markers.iter().map(|marker| scale.tick_x(marker.position)).collect();
        scale.cells = if scene.axis.is_discrete { scale.countable_cells() } else { Vec::new() };
        scale.is_dotless = scale.can_do_without_dots(scene);
        scale
    }

    fn can_do_without_dots(&self, scene: &Scene) -> bool {
        let mut bars = scene.bars().filter(|bar| !bar.is_point);
        let is_short = |bar: &Bar| {
            self.x(bar.ends.right.position) - self.x(bar.ends.left.position) < self.medium.dotless
        };
        let is_half_open =
            |bar: &Bar| bar.ends.left.mark != Mark::Open && bar.ends.right.mark != Mark::Closed;
        let is_cluttered = scene.result.is_none() && bars.clone().count() > 2;
        (is_cluttered || bars.clone().any(is_short)) && bars.all(is_half_open)
    }

    /// Whole pixels give sharper edges, but are not used if they make bars of one length differ, or
    /// change any by more than a fortieth.
    fn round_if_fair(&mut self, scene: &Scene) {
        let widths = |scale: &Self| {
            let width = |bar: &Bar| {
                scale.exact_x(bar.ends.right.position) - scale.exact_x(bar.ends.left.position)
            };
            Vec::from_iter(scene.bars().map(width))
        };
        let (exact, exact_stops) = (widths(self), self.stops.clone());
        self.stops.iter_mut().for_each(|x| *x = x.round());
        let rounded = widths(self);

        let bars = 0..exact.len();
        let is_fair_to = |bar: usize| {
            let mut as_long =
                bars.clone().filter(|&other| (exact[bar] - exact[other]).abs() <= 0.01);
            (exact[bar] - rounded[bar]).abs() <= exact[bar] / 40.0
                && as_long.all(|other| rounded[bar] == rounded[other])
        };
        if self.medium.has_pixels && !bars.clone().all(is_fair_to) {
            self.stops = exact_stops;
        }
    }

    /// The plot, and the column of row names beside it.
    pub(super) fn room(&self) -> Range<i32> {
        self.medium.side_margin..self.plot.end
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
        let rounded = if position.fract() == 0.0 { x.round() } else { (x + 1e-6).floor() };
        (rounded as i32).min(self.plot.end - 1)
    }

    fn placed_segments(&self) -> impl Iterator<Item = PlacedSegment<'_>> {
        self.segments.iter().enumerate().map(|(index, segment)| {
            let start = self.stops[index];
            PlacedSegment { segment, start, width: self.stops[index + 1] - start }
        })
    }

    /// The x of the middle of each break.
    pub(super) fn breaks(&self) -> impl Iterator<Item = i32> {
        let broken = self.placed_segments().filter(|placed| placed.segment.is_broken);
        broken.map(|placed| (placed.start + placed.width / 2.0).round() as i32)
    }

    fn countable_cells(&self) -> Vec<i32> {
        let mut cells = Vec::new();
        for PlacedSegment { segment, start, width } in self.placed_segments() {
            if segment.is_broken || segment.length == 0.0 {
                continue;
            }
            if width < self.medium.countable * segment.length.max(1.0) {
                return Vec::new();
            }
            let side =
                |cell: i32| (start + f64::from(cell) * width / segment.length).round() as i32;
            cells.extend((0..=segment.length as i32).map(side));
        }
        cells.dedup();
        cells
    }
}

/// The x of each stop, if the segments share the `span` by their lengths.
fn to_scale(segments: &[Segment], span: &Range<f64>) -> Vec<f64> {
    /// The width of a break, as a share of all that is not broken.
    const BREAK: f64 = 0.15;

    let body: f64 =
        segments.iter().filter(|segment| !segment.is_broken).map(|segment| segment.length).sum();
    if body == 0.0 {
        return vec![span.start.midpoint(span.end); segments.len() + 1];
    }
    let shares = segments
        .iter()
        .map(|segment| if segment.is_broken { BREAK } else { segment.length / body });
    let unit = (span.end - span.start) / shares.clone().sum::<f64>();
    let mut stops = vec![span.start];
    shares.for_each(|share| stops.push(stops[stops.len() - 1] + share * unit));
    stops
}

/// Moves as few stops as it can, and by as little, so that ends are `apart` as far as room allows.
fn move_apart(stops: &mut [f64], segments: &[Segment], apart: f64, limit: f64) {
    let ends = segments.iter().filter(|segment| segment.reaches_end).count();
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
