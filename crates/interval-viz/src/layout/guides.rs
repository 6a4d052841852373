//! The dashed lines that tie the ends of the result to the inputs.

use std::ops::Range;

use super::{BarShape, Layout, Medium, Role, collide};
use crate::scene::Mark;

/// Runs a guide from each end of the result up to `top`, leaving out the `ticks` and every text.
///
/// In a figure without a result they come from the inputs, unless that would be a thicket.
pub(super) fn add(
    layout: &mut Layout,
    top: i32,
    ticks: &Range<i32>,
    no_result: bool,
    medium: &Medium,
) {
    let Layout { bars, texts, guides, .. } = layout;
    let from_inputs = no_result && bars.len() <= 20;
    let sources = bars.iter().filter(|bar| bar.role == Role::Result || from_inputs);
    let mut ends: Vec<_> = sources
        .flat_map(|BarShape { area, marks, .. }| {
            let upper = area.x.end - if marks[1] == Mark::Edge { medium.edge } else { 0 };
            let ends = [area.x.start, upper].into_iter().zip(*marks);
            ends.filter(|&(_, mark)| mark != Mark::Unbounded).map(|(x, _)| (x, area.y.start))
        })
        .collect();
    ends.sort_by_key(|&(x, bottom)| (x, -bottom));
    ends.dedup_by(|next, kept| next.0 - kept.0 <= medium.edge);

    for (x, bottom) in ends {
        let bottom = bottom.max(ticks.start);
        let crossed = texts.iter().filter(|it| collide(&it.area.x, &(x..x + 1), 0));
        let mut gaps: Vec<_> = crossed.map(|it| it.area.y.clone()).collect();
        gaps.extend([ticks.clone(), bottom..bottom]);
        gaps.sort_by_key(|gap| gap.start);
        let mut from = top - medium.heights.between_bars / 2;
        for gap in gaps.into_iter().filter(|gap| gap.start <= bottom) {
            if gap.start - from > medium.heights.between_bars {
                guides.push((x, from..gap.start));
            }
            from = from.max(gap.end);
        }
    }
}
