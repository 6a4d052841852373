//! The upright lines behind the bars, which stop short of every text.

use std::ops::Range;

use super::{AxisShape, BarShape, Layout, Medium, Upright, collide, middle};
use crate::scene::Mark;

/// Runs a guide from each end of the result up to `top`, leaving out the axis and its `labels`.
///
/// In a figure without a result they come from the inputs. Where they would be a thicket, a grid
/// rises from the ticks instead, if those `are_round`.
pub(super) fn add(
    layout: &mut Layout,
    top: i32,
    labels: &Range<i32>,
    has_result: bool,
    are_round: bool,
    medium: &Medium,
) {
    // The edges of a window are what the bars are to be compared with.
    if !layout.windows.is_empty() && !are_round {
        return;
    }
    let sources = layout.bars.iter().filter(|bar| bar.input.is_none() || !has_result);
    let mut ends: Vec<_> = sources
        .flat_map(|BarShape { area, marks, is_diamond, .. }| {
            let upper = area.x.end - if marks[1] == Mark::Edge { medium.edge } else { 0 };
            let ends = if *is_diamond { [middle(&area.x); 2] } else { [area.x.start, upper] };
            let ends = ends.into_iter().zip(*marks);
            ends.filter(|&(_, mark)| mark != Mark::Unbounded).map(|(x, _)| (x, area.y.start))
        })
        .collect();
    ends.sort_by_key(|&(x, bottom)| (x, -bottom));
    ends.dedup_by(|next, kept| next.0 - kept.0 <= medium.edge);

    let top = top - medium.heights.between_bars / 2;
    // Where ticks are round, guides are no longer the only way to read an end, so fewer are too many.
    let most = match (are_round, has_result) {
        (true, false) => 0,
        // They would be taken for leaders.
        (false, false) if !layout.leaders.is_empty() => 0,
        (true, true) => 8,
        (false, _) => 16,
    };
    if ends.len() <= most && !(are_round && ends.is_empty()) {
        let lines = ends.into_iter().flat_map(|(x, bottom)| {
            clear(layout, (x, top..bottom.max(labels.start)), labels, medium)
        });
        layout.guides = lines.collect();
    } else if are_round && medium.is_fine && !layout.bars.is_empty() {
        let AxisShape { ticks, minor_ticks, .. } = &layout.axis;
        // Days between weeks get lines too. Hours between days do not, so that the days stand out.
        let lines =
            if ticks.iter().all(|it| minor_ticks.contains(it)) { minor_ticks } else { ticks }
                .iter()
                .flat_map(|&x| clear(layout, (x, top..labels.start), labels, medium));
        layout.grid = lines.collect();
    }
}

/// The parts of a line that cross no text, and lie outside `skipped`.
pub(super) fn clear(
    layout: &Layout,
    (x, y): Upright,
    skipped: &Range<i32>,
    medium: &Medium,
) -> Vec<Upright> {
    let crossed = layout
        .texts
        .iter()
        .filter(|it| collide(&it.area.x, &(x..x + 1), 0) && it.area.y.end > y.start);
    let mut gaps: Vec<_> = crossed.map(|it| it.area.y.clone()).collect();
    gaps.extend([skipped.clone(), y.end..y.end]);
    gaps.sort_by_key(|gap| gap.start);
    let (mut parts, mut from) = (Vec::new(), y.start);
    for gap in gaps.into_iter().filter(|gap| gap.start <= y.end) {
        if gap.start - from > medium.heights.between_bars {
            parts.push((x, from..gap.start));
        }
        from = from.max(gap.end);
    }
    parts
}
