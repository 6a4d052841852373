//! Keeping each gap between two bars of a lane in sight, however short it is.
//!
//! Dots that would cover the gap are left out. If it is still too narrow, the bars beside it give up
//! a little of their width. If they have none to give, the place is marked.

use super::{bar::BarBox, medium::Medium, shapes::BarShape};
use crate::{scene::Mark, sides::Sides};

/// Widens the gaps between the `shapes` of a lane's `bars`. Returns the x of those that stay hidden.
pub(super) fn reveal(shapes: &mut [BarShape], bars: &[&BarBox<'_>], medium: &Medium) -> Vec<i32> {
    let filled = Vec::from_iter((0..bars.len()).filter(|&index| !bars[index].bar.is_hollow()));
    let mut hidden = Vec::new();
    for pair in filled.windows(2) {
        let (left, right) = (bars[pair[0]], bars[pair[1]]);
        // The gap of a single continuous value has no width, and a hollow dot is how it is drawn.
        let has_gap = left.bar.ends.right.position < right.bar.ends.left.position;
        let seen = f64::from(right.ink().start - left.ink().end);
        let is_narrow = seen < medium.gap
            || medium.has_pixels && right.exact().left - left.exact().right < medium.gap;
        if !has_gap || !is_narrow || left.is_diamond || right.is_diamond {
            continue;
        }
        // A piece that no input covers is itself the gap.
        let [before, hollow @ .., after] = &mut shapes[pair[0]..=pair[1]] else { continue };
        if !widen(before, after, medium) {
            hidden.push(before.area.x.end.midpoint(after.area.x.start));
        }
        for piece in hollow {
            piece.exact = Sides::new(before.exact.right, after.exact.left);
            piece.marks = Sides::both(Mark::Edge);
            piece.area.x = before.area.x.end..after.area.x.start.max(before.area.x.end);
        }
    }
    hidden
}

/// Widens the gap as far as the two bars can give way, and says whether it can then be seen.
fn widen(before: &mut BarShape, after: &mut BarShape, medium: &Medium) -> bool {
    // Columns are whole, and pixels need not be.
    let ends = |bar: &BarShape| match medium.has_pixels {
        true => bar.exact,
        false => Sides::new(bar.area.x.start, bar.area.x.end).map(f64::from),
    };
    // The first bar runs from `start`, the gap is `from..to`, and the second bar runs up to `end`.
    let Sides { left: start, right: from } = ends(before);
    let Sides { left: to, right: end } = ends(after);
    // A bar with no width is nothing but its dot.
    if from <= start || end <= to {
        return false;
    }
    (before.marks.right, after.marks.left) = (Mark::Edge, Mark::Edge);

    let lacking = medium.gap - (to - from);
    if lacking <= 0.0 {
        return true;
    }
    let can_give = |width: f64| width >= medium.can_yield;
    // A bar that gives alone gives no more than the margin of the text in it.
    let alone = lacking.min(medium.inset.into());
    let Sides { left, right } = match (can_give(from - start), can_give(end - to)) {
        // The bars overlap as they are drawn, so no gap is there to widen.
        _ if lacking > medium.gap => return false,
        (true, true) if medium.has_pixels => Sides::both(lacking / 2.0),
        (true, _) => Sides::new(alone, 0.0),
        (_, true) => Sides::new(0.0, alone),
        (false, false) => return false,
    };
    if left > 0.0 {
        (before.exact.right, before.area.x.end) = (from - left, (from - left).ceil() as i32);
    }
    if right > 0.0 {
        (after.exact.left, after.area.x.start) = (to + right, (to + right).floor() as i32);
    }
    true
}
