//! Stretches along x or y, and the rectangles that they make.

use std::ops::Range;

#[derive(Clone, Debug, Default)]
pub(crate) struct Area {
    pub(crate) x: Range<i32>,
    pub(crate) y: Range<i32>,
}

pub(super) fn middle(range: &Range<i32>) -> i32 {
    range.start.midpoint(range.end)
}

/// Whether two stretches come closer than `space`.
pub(super) fn collide(a: &Range<i32>, b: &Range<i32>, space: i32) -> bool {
    a.start < b.end + space && b.start < a.end + space
}

pub(super) fn length(range: &Range<i32>) -> i32 {
    range.end - range.start
}

pub(super) fn holds(outer: &Range<i32>, inner: &Range<i32>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// A stretch of `width` around `centre`, moved as far as it must to stay in `room`.
pub(super) fn centred(width: i32, centre: i32, room: &Range<i32>) -> Range<i32> {
    let start = (centre - width / 2).min(room.end - width).max(room.start);
    start..start + width
}

/// Whether one area lies in another.
pub(crate) fn encloses(outer: &Area, inner: &Area) -> bool {
    holds(&outer.x, &inner.x) && holds(&outer.y, &inner.y)
}
