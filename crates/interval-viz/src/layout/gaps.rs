//! Keeping each gap between two bars of a lane in sight, however short it is.
//!
//! Dots that would cover the gap are left out. If it is still too narrow, the bars beside it give up
//! a little of their width. If they have none to give, the place is marked.

use super::{BarShape, Medium, bar::BarBox};
use crate::scene::Mark;

/// Widens the gaps between the `shapes` of a lane's `bars`. Returns the x of those that stay hidden.
pub(super) fn reveal(shapes: &mut [BarShape], bars: &[&BarBox<'_>], medium: &Medium) -> Vec<i32> {
    let filled = Vec::from_iter((0..bars.len()).filter(|&index| !bars[index].bar.is_hollow()));
    let mut hidden = Vec::new();
    for pair in filled.windows(2) {
        let (left, right) = (bars[pair[0]], bars[pair[1]]);
        // The gap of a single continuous value has no width, and a hollow dot is how it is drawn.
        let has_gap = left.bar.ends[1].position < right.bar.ends[0].position;
        let seen = f64::from(right.ink().start - left.ink().end);
        let is_narrow =
            seen < medium.gap || medium.is_fine && right.exact()[0] - left.exact()[1] < medium.gap;
        if !has_gap || !is_narrow || left.is_diamond || right.is_diamond {
            continue;
        }
        // A piece that no input covers is itself the gap.
        let [before, hollow @ .., after] = &mut shapes[pair[0]..=pair[1]] else { continue };
        if !widen(before, after, medium) {
            hidden.push(before.area.x.end.midpoint(after.area.x.start));
        }
        for piece in hollow {
            (piece.exact, piece.marks) = ([before.exact[1], after.exact[0]], [Mark::Edge; 2]);
            piece.area.x = before.area.x.end..after.area.x.start.max(before.area.x.end);
        }
    }
    hidden
}

/// Says whether the gap is now wide enough.
fn widen(before: &mut BarShape, after: &mut BarShape, medium: &Medium) -> bool {
    // Columns are whole, and pixels need not be.
    let ends = |bar: &BarShape| match medium.is_fine {
        true => bar.exact,
        false => [bar.area.x.start, bar.area.x.end].map(f64::from),
    };
    let ([start, from], [to, end]) = (ends(before), ends(after));
    // A bar with no width is nothing but its dot.
    if from <= start || end <= to {
        return false;
    }
    (before.marks[1], after.marks[0]) = (Mark::Edge, Mark::Edge);

    let lacking = medium.gap - (to - from);
    if lacking <= 0.0 {
        return true;
    }
    let can_give = [from - start, end - to].map(|width| width >= medium.can_yield);
    let [left, right] = match can_give {
        _ if lacking > medium.gap => return false,
        [true, true] if medium.is_fine => [lacking / 2.0; 2],
        // One bar gives no more than the margin of the text in it.
        [true, _] => [lacking.min(medium.inset[0].into()), 0.0],
        [_, true] => [0.0, lacking.min(medium.inset[0].into())],
        [false, false] => return false,
    };
    if left > 0.0 {
        (before.exact[1], before.area.x.end) = (from - left, (from - left).ceil() as i32);
    }
    if right > 0.0 {
        (after.exact[0], after.area.x.start) = (to + right, (to + right).floor() as i32);
    }
    true
}
