//! The upright lines behind the bars, which stop short of every text.

use super::{
    axis::PlacedAxis,
    geometry::{collide, middle},
    page::Page,
    shapes::{AxisShape, BarShape, Upright},
};
use crate::{
    scene::{Mark, TrackId},
    sides::Sides,
};

impl Page<'_> {
    /// Runs a guide from each end of the result up to `top`.
    ///
    /// In a figure without a result they come from the inputs. Where they would be a thicket, a grid
    /// rises from the ticks instead, if those are round.
    pub(super) fn guides(&mut self, top: i32, axis: &PlacedAxis) {
        let has_result = self.scene.result.is_some();
        // Bars are to be compared with the edges of a window, so beside one they get no guides. Round
        // ticks still get their grid.
        if !self.layout.windows.is_empty() && !axis.has_round_ticks {
            return;
        }
        let top = top - self.medium.heights.between_bars / 2;
        let guides = self.lines_from_ends(top, axis);
        // Where ticks are round, guides are no longer the only way to read an end, so fewer are too many.
        let most = match (axis.has_round_ticks, has_result) {
            (true, false) => 0,
            // They would be taken for leaders.
            (false, false) if !self.layout.leaders.is_empty() => 0,
            (true, true) => 8,
            (false, _) => 16,
        };
        if (1..=most).contains(&guides.len()) {
            self.layout.guides = self.around_texts(&guides, axis);
        } else if axis.has_round_ticks && self.medium.has_pixels && !self.layout.bars.is_empty() {
            let AxisShape { ticks, minor_ticks, .. } = &self.layout.axis;
            // Days between weeks get lines too. Hours between days do not, so that the days stand out.
            let are_days = ticks.iter().all(|tick| minor_ticks.contains(tick));
            let xs = if are_days { minor_ticks } else { ticks };
            let grid = Vec::from_iter(xs.iter().map(|&x| Upright { x, y: top..axis.y.start }));
            self.layout.grid = self.around_texts(&grid, axis);
        }
    }

    /// A line up from each bounded end of the result, or else of the inputs. Ends at one x share it.
    fn lines_from_ends(&self, top: i32, axis: &PlacedAxis) -> Vec<Upright> {
        let is_source =
            |bar: &&BarShape| bar.track == TrackId::Result || self.scene.result.is_none();
        let mut lines = Vec::new();
        for BarShape { area, marks, is_diamond, .. } in self.layout.bars.iter().filter(is_source) {
            let right = area.x.end - if marks.right == Mark::Edge { self.medium.edge } else { 0 };
            let ends = if *is_diamond {
                Sides::both(middle(&area.x))
            } else {
                Sides::new(area.x.start, right)
            };
            for (x, mark) in ends.zip(*marks) {
                if mark != Mark::Unbounded {
                    lines.push(Upright { x, y: top..area.y.start.max(axis.y.start) });
                }
            }
        }
        lines.sort_by_key(|line| (line.x, -line.y.end));
        lines.dedup_by(|next, kept| next.x - kept.x <= self.medium.edge);
        lines
    }

    /// The parts of the lines that cross no text, and lie outside the axis and its labels.
    pub(super) fn around_texts(&self, lines: &[Upright], axis: &PlacedAxis) -> Vec<Upright> {
        let mut parts = Vec::new();
        for &Upright { x, ref y } in lines {
            let areas = self.layout.texts.iter().map(|text| &text.area);
            let crossed =
                areas.filter(|area| collide(&area.x, &(x..x + 1), 0) && area.y.end > y.start);
            let mut gaps = Vec::from_iter(crossed.map(|area| area.y.clone()));
            gaps.extend([axis.y.clone(), y.end..y.end]);
            gaps.sort_by_key(|gap| gap.start);
            let mut from = y.start;
            for gap in gaps.into_iter().filter(|gap| gap.start <= y.end) {
                if gap.start - from > self.medium.heights.between_bars {
                    parts.push(Upright { x, y: from..gap.start });
                }
                from = from.max(gap.end);
            }
        }
        parts
    }
}
