//! From places to x: to scale where that hides nothing, and with breaks where it would.

use std::ops::Range;

use crate::scene::{Position, Stretch};

pub(super) struct Scale {
    /// Where the unbounded ends are drawn.
    pub(super) plot: Range<i32>,
    /// The x of each stop.
    stops: Vec<i32>,
    broken: Vec<bool>,
    lengths: Vec<f64>,
    /// The width of a cell beyond the outermost stops.
    outer_cell: f64,
}

impl Scale {
    /// Spreads the stops over `span`, which has room for all of them to be `apart`.
    pub(super) fn new(
        stretches: &[Stretch],
        plot: Range<i32>,
        span: Range<i32>,
        apart: i32,
    ) -> Self {
        let Plan { widths, broken, .. } =
            Plan::best(stretches, (span.end - span.start).into(), apart.into());
        let mut stops = vec![if widths.is_empty() { super::middle(&span) } else { span.start }];
        let mut exact = f64::from(span.start);
        for width in &widths {
            exact += width;
            stops.push((exact.round() as i32).max(stops[stops.len() - 1] + apart));
        }
        let lengths: Vec<_> = stretches.iter().map(|stretch| stretch.length).collect();
        let room = f64::from((span.start - plot.start).max(plot.end - span.end));
        let cells = widths.iter().zip(&lengths).map(|(width, length)| width / length.max(1.0));
        Self { outer_cell: cells.fold(room, f64::min), plot, stops, broken, lengths }
    }

    pub(super) fn x(&self, place: Position) -> i32 {
        self.exact_x(place).floor() as i32
    }

    pub(super) fn exact_x(&self, place: Position) -> f64 {
        let stop = (place as usize).min(self.lengths.len());
        let width = match self.stops.get(stop + 1) {
            _ if place.is_infinite() => 1.0,
            Some(next) if place >= 0.0 => f64::from(next - self.stops[stop]),
            _ => self.outer_cell,
        };
        let x = f64::from(self.stops[stop]) + (place - stop as f64) * width;
        x.clamp(self.plot.start.into(), self.plot.end.into())
    }

    /// The x of a value's tick. In a discrete domain, rounding never takes it out of its stretch.
    pub(super) fn tick_x(&self, place: Position, discrete: bool) -> i32 {
        let (stop, x) = (place as usize, self.x(place));
        match self.stops.get(stop..stop + 2) {
            Some(&[from, to]) if discrete && place >= 0.0 => x.clamp(from, to - 1),
            _ => x,
        }
    }

    pub(super) fn breaks(&self) -> impl Iterator<Item = i32> {
        let spans = self.stops.windows(2).zip(&self.broken).filter(|(_, broken)| **broken);
        spans.map(|(pair, _)| pair[0].midpoint(pair[1]))
    }

    /// The x of the sides of each discrete value, where they are at least `countable` apart.
    pub(super) fn cells(&self, countable: f64) -> Vec<i32> {
        let mut cells = Vec::new();
        for (stop, &length) in self.lengths.iter().enumerate() {
            let width = f64::from(self.stops[stop + 1] - self.stops[stop]);
            if !self.broken[stop] && width >= countable * length.max(1.0) {
                let sides = (0..=length as i32).map(|cell| f64::from(cell) * width / length);
                cells.extend(sides.map(|offset| self.stops[stop] + offset.round() as i32));
            } else if !self.broken[stop] {
                return Vec::new();
            }
        }
        cells.dedup();
        cells
    }
}

/// A figure with a row for each input has fewer stretches than this.
const MOST_PLANS: usize = 64;

/// One way to share a width among the stretches.
struct Plan {
    widths: Vec<f64>,
    broken: Vec<bool>,
    /// How far it strays from a true scale, in units of one stretch that had to be widened.
    cost: f64,
}

impl Plan {
    /// Tries breaking none of the stretches, the longest one, the longest two, and so on.
    fn best(stretches: &[Stretch], width: f64, apart: f64) -> Self {
        let mut lengths: Vec<_> = stretches.iter().map(|stretch| stretch.length).collect();
        lengths.sort_by(|a, b| b.total_cmp(a));
        lengths.dedup();
        let plans = lengths.into_iter().take(MOST_PLANS);
        plans
            .filter_map(|longest| Self::new(stretches, longest, width, apart))
            .min_by(|a, b| a.cost.total_cmp(&b.cost))
            .unwrap_or(Self { widths: Vec::new(), broken: Vec::new(), cost: 0.0 })
    }

    /// Breaks every stretch that is well beyond `longest`, if there is room for the breaks.
    fn new(stretches: &[Stretch], longest: f64, width: f64, apart: f64) -> Option<Self> {
        let is_broken = |it: &Stretch| it.length / 1.5 > longest;
        let broken: Vec<_> = stretches.iter().map(is_broken).collect();
        let least: Vec<_> = broken.iter().map(|&it| if it { 3.0 * apart } else { apart }).collect();
        (least.iter().sum::<f64>() <= width).then_some(())?;

        // A broken stretch still looks the longest, unless a strip needs the room.
        let share = |it: &Stretch| match it.length {
            _ if is_broken(it) => {
                if it.outlier {
                    0.08
                } else {
                    1.25
                }
            }
            length if length == longest => 1.0,
            length => length / longest,
        };
        let shares: Vec<_> = stretches.iter().map(share).collect();
        let unit = unit(&shares, &least, width);
        let widths = shares.iter().zip(&least).map(|(it, least)| least.max(it * unit)).collect();

        // A lone narrow stretch reads as a point. A run of them hides its proportions.
        let widening = |at: usize| (1.0 - shares[at] * unit / apart).max(0.0);
        let is_narrow = |at: usize| at < shares.len() && !broken[at] && widening(at) > 0.0;
        let weight =
            |at: usize| if is_narrow(at + 1) || is_narrow(at.wrapping_sub(1)) { 2.5 } else { 1.0 };
        let narrow = (0..shares.len()).filter(|&at| is_narrow(at));
        let breaks = broken.iter().filter(|&&it| it).count() as f64;
        let whole_outliers = stretches.iter().filter(|it| it.outlier && !is_broken(it));
        let cost = narrow.map(|at| weight(at) * widening(at)).sum::<f64>()
            + (1.5 * breaks - 0.75).max(0.0)
            + 1e3 * whole_outliers.count() as f64;
        Some(Self { widths, broken, cost })
    }
}

/// The width of a whole share that fills `width`, when no stretch gets less than its `least`.
fn unit(shares: &[f64], least: &[f64], width: f64) -> f64 {
    let (mut low, mut high) = (0.0, width);
    for _ in 0..50 {
        let unit = f64::midpoint(low, high);
        let total: f64 = shares.iter().zip(least).map(|(it, least)| least.max(it * unit)).sum();
        *if total <= width { &mut low } else { &mut high } = unit;
    }
    low
}
