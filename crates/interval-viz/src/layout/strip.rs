//! Summing many intervals into columns.
//!
//! A column is as high as the intervals are deep there, and is filled as far as they cover it.

use std::ops::Range;

use super::{
    geometry::Area,
    medium::Medium,
    page::Page,
    shapes::{Anchor, StripColumn, StripShape},
};
use crate::{
    scene::{Scene, Strip, Track, TrackId},
    sides::Sides,
    typography::Font,
    words::grouped,
};

/// The width to keep free at the left of the plot, for the numbers of the strips' scales.
pub(super) fn gutter(scene: &Scene, medium: &Medium) -> i32 {
    let deepest = scene.inputs.iter().filter_map(Track::strip).map(Strip::depth).max();
    let Some(deepest) = deepest.filter(|&depth| depth > 1) else { return 0 };
    // The top of a scale is rounded up.
    let width = medium.width(&grouped(2 * deepest.max(20)), Font::Tick) + medium.near;
    if width <= medium.width / 6 { width } else { 0 }
}

/// From a depth to a share of the strip's height.
struct DepthScale {
    /// The depth at each of its evenly spaced lines, from the lowest up.
    levels: Vec<usize>,
    in_roots: bool,
}

impl DepthScale {
    fn new(depths: &[usize], most_levels: usize) -> Self {
        let mut covered = Vec::from_iter(depths.iter().copied().filter(|&depth| depth > 0));
        covered.sort_unstable();
        let peak = covered.last().copied().unwrap_or(1);
        // A few tall columns would flatten most others, and square roots draw those better.
        let in_roots = covered.get(covered.len() / 2).is_some_and(|&median| peak / 10 >= median);
        let steps = |level: usize| if in_roots { level * level } else { level };
        let step = rounded_up(peak.div_ceil(steps(most_levels)));
        let count = (1..).find(|&level| steps(level) * step >= peak).unwrap_or(most_levels);
        Self { levels: (1..=count).map(|level| steps(level) * step).collect(), in_roots }
    }

    fn height(&self, depth: usize) -> f64 {
        let share = depth as f64 / self.levels[self.levels.len() - 1] as f64;
        if self.in_roots { share.sqrt() } else { share }
    }
}

/// Rounds up to two significant digits.
fn rounded_up(number: usize) -> usize {
    number.next_multiple_of(10_usize.pow(number.ilog10().saturating_sub(1)))
}

impl Page<'_> {
    /// Returns the y of the strip, which is under the line that says what it sums up.
    pub(super) fn strip(&mut self, strip: &Strip, track: TrackId) -> Range<i32> {
        let (medium, plot) = (self.medium, self.scale.plot.clone());
        let (mut columns, depths) = self.columns(strip);
        // A strip that is the whole of a split gets the room of its result too.
        let is_alone = self.words.subject.is_about_depth() && self.scene.result.is_none();
        let scale = DepthScale::new(&depths, medium.levels * if is_alone { 2 } else { 1 });
        for (column, depth) in columns.iter_mut().zip(depths) {
            column.height = scale.height(depth);
        }

        let tooltip = self.words.summary(track, strip);
        let mut heading = format!("summary of {tooltip}");
        if scale.in_roots {
            heading += " (square-root scale)";
        }
        if let Some(coverage) = self.words.coverage(track, strip) {
            heading += &format!(", {coverage}");
        }
        if columns.iter().any(|column| column.height > 0.0 && column.cover < 1.0) {
            heading += match medium.has_pixels {
                true => "; the fill is the share covered",
                false => "; ░▒▓ have gaps",
            };
        }
        self.paragraph(&heading, Font::Note, medium.heights.note, &plot, Anchor::Start);

        let y = self.advance(medium.heights.level * scale.levels.len() as i32);
        let levels = if strip.depth() > 1 { self.depth_labels(&scale, y.end) } else { Vec::new() };
        self.layout.strips.push(StripShape {
            area: Area { x: plot, y: y.clone() },
            color: self.fills.of_whole_row(track),
            columns,
            levels,
            unbounded: strip.unbounded(),
            tooltip,
        });
        self.advance(medium.heights.between_bars);
        y
    }

    /// Writes the numbers of a scale that rises from `bottom`, and returns the y of its lines.
    fn depth_labels(&mut self, scale: &DepthScale, bottom: i32) -> Vec<i32> {
        let (medium, heights) = (self.medium, &self.medium.heights);
        let room = gutter(self.scene, medium) - medium.near;
        let mut lines = Vec::new();
        for (level, &depth) in (1..).zip(&scale.levels) {
            let (label, y) =
                (medium.line(&grouped(depth), Font::Tick), bottom - level * heights.level);
            if label.width <= room {
                let (start, top) =
                    (self.scale.plot.start - medium.near - label.width, y - heights.tick / 2);
                self.write(&label, start, top..top + heights.tick, Anchor::End);
            }
            lines.push(y);
        }
        lines
    }

    /// The columns across the plot, which have no height yet, and the greatest depth in each.
    fn columns(&self, strip: &Strip) -> (Vec<StripColumn>, Vec<usize>) {
        /// The most that a column with a gap is said to be covered.
        const NOT_ALL: f64 = 0.999_999;

        let (plot, width) = (&self.scale.plot, self.medium.column);
        let empty = |x| StripColumn { x: x..plot.end.min(x + width), height: 0.0, cover: 0.0 };
        let mut columns = Vec::from_iter(plot.clone().step_by(width as usize).map(empty));
        let (mut depths, mut has_gap) = (vec![0; columns.len()], vec![false; columns.len()]);
        let last = columns.len() - 1;
        for run in &strip.runs {
            let Sides { left: from, right: to } =
                run.positions.map(|position| self.scale.exact_x(position));
            let index_of = |x: f64| (x - f64::from(plot.start)) / f64::from(width);
            // A piece that ends where a column begins is not in it, but every piece is in some column.
            let first = (index_of(from) as usize).min(last);
            let end = (index_of(to).ceil() as usize).clamp(first + 1, last + 1);
            has_gap[first] |= run.has_gap;
            for (StripColumn { x, cover, .. }, depth) in
                columns[first..end].iter_mut().zip(&mut depths[first..])
            {
                let overlap = to.min(x.end.into()) - from.max(x.start.into());
                *cover += run.share * overlap.max(0.0) / x.len() as f64;
                *depth = run.depth.max(*depth);
            }
        }
        let is_whole =
            |(column, has_gap): (&StripColumn, &bool)| column.cover > NOT_ALL && !has_gap;
        let whole = Vec::from_iter(columns.iter().zip(&has_gap).map(is_whole));
        for (index, column) in
            columns.iter_mut().enumerate().filter(|(index, _)| depths[*index] > 0)
        {
            // Where a covered stretch ends, the empty column beside it shows the gap.
            let [before, after] = [index.saturating_sub(1), last.min(index + 1)];
            let is_edge =
                whole[before] && depths[after] == 0 || depths[before] == 0 && whole[after];
            column.cover = if whole[index] || is_edge { 1.0 } else { column.cover.min(NOT_ALL) };
        }
        (columns, depths)
    }
}
