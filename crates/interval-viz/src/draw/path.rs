//! The outlines of the shapes, as SVG path data.

use std::ops::Range;

use crate::{
    layout::{
        Area, AxisShape, BarShape, HiddenGap, Leader, RowRule, StripColumn, StripShape, Turn,
        Upright, WindowShape,
    },
    scene::Mark,
    sides::Sides,
};

/// The length of the point at an unbounded end.
pub(super) const TIP: i32 = 10;

pub(super) fn hundredths(x: f64) -> f64 {
    (x * 100.0).round() / 100.0
}

/// A bar with a point at each unbounded end, and a rounded corner at the others.
pub(super) fn pointed_bar(bar: &BarShape) -> String {
    let Range { start: top, end: bottom } = bar.area.y;
    let Sides { left, right } = bar.exact;
    let tip = ((right - left) / 2.0).min(TIP.into());
    let middle = top.midpoint(bottom);
    let Sides { left: from, right: to } =
        bar.marks.map(|mark| if mark == Mark::Unbounded { tip } else { 0.0 });
    let [left, from, to, right] = [left, left + from, right - to, right].map(hundredths);
    format!("M{from} {top}H{to}L{right} {middle}L{to} {bottom}H{from}L{left} {middle}Z")
}

pub(super) fn diamond(Area { x, y }: &Area) -> String {
    let (centre, middle) = (x.start.midpoint(x.end), y.start.midpoint(y.end));
    let reach = (y.end - y.start) / 2 - 2;
    format!(
        "M{centre} {}L{} {middle}L{centre} {}L{} {middle}Z",
        middle - reach,
        x.end,
        middle + reach,
        x.start
    )
}

pub(super) fn leaders(leaders: &[Leader]) -> String {
    let leader = |Leader { x, y, turn }: &Leader| match turn {
        None => format!("M{x} {}V{}", y.end, y.start),
        Some(Turn::Left) => format!("M{x} {}V{}h-5", y.start, y.end),
        Some(Turn::Right) => format!("M{x} {}V{}h5", y.start, y.end),
    };
    leaders.iter().map(leader).collect()
}

pub(super) fn cells(bar: &BarShape) -> String {
    bar.cells.iter().map(|x| format!("M{x} {}v-3", bar.area.y.end)).collect()
}

pub(super) fn uprights(lines: &[Upright]) -> String {
    // They run upwards, so that a guide's dashes start at the result.
    lines.iter().map(|Upright { x, y }| format!("M{x} {}V{}", y.end, y.start)).collect()
}

pub(super) fn rules(rules: &[RowRule]) -> String {
    rules.iter().map(|RowRule { x, y }| format!("M{} {y}H{}", x.start, x.end)).collect()
}

/// The line with a gap and two slashes at each break, then the arrow and the ticks.
pub(super) fn axis(AxisShape { x, y, ticks, minor_ticks, breaks }: &AxisShape) -> String {
    let gap = |x: &i32| format!("H{}m-2 6l4-12m2 12l4-12M{} {y}", x - 3, x + 3);
    let gaps: String = breaks.iter().map(gap).collect();
    let ticks = ticks.iter().map(|x| (x, 4)).chain(minor_ticks.iter().map(|x| (x, 2)));
    let ticks: String = ticks.map(|(x, length)| format!("M{x} {y}v{length}")).collect();
    format!("M{} {y}{gaps}H{}m-7-4l7 4l-7 4{ticks}", x.start, x.end)
}

/// A wedge that points down at each gap which is too narrow to draw.
pub(super) fn hidden_gaps(gaps: &[HiddenGap]) -> String {
    gaps.iter().map(|HiddenGap { x, y }| format!("M{x} {}l-3-4h6Z", y - 1)).collect()
}

pub(super) fn window_top(WindowShape { area: Area { x, y }, .. }: &WindowShape) -> String {
    format!("M{} {}H{}", x.start, y.start, x.end)
}

/// The height of a column in pixels. However low it is, it can be told from none.
fn depth_in_pixels(strip: &StripShape, column: &StripColumn) -> i32 {
    let pixels = (column.height * strip.area.y.len() as f64).round() as i32;
    if column.height > 0.0 { pixels.max(3) } else { 0 }
}

/// The outline of a strip, which is as high as its intervals are deep.
pub(super) fn strip_outline(strip: &StripShape) -> String {
    skyline(strip, strip.columns.iter().map(|column| depth_in_pixels(strip, column)))
}

/// The part of that which is filled. A column with any gap stays visibly short of its outline.
pub(super) fn strip_fill(strip: &StripShape) -> String {
    let is_whole =
        |index: usize| strip.columns.get(index).is_some_and(|column| column.cover == 1.0);
    let filled = |(index, column): (usize, &StripColumn)| {
        let depth = depth_in_pixels(strip, column);
        if is_whole(index) || depth == 0 {
            depth
        } else if index > 0 && is_whole(index - 1) && is_whole(index + 1) {
            // A lone gap is a slit, since a notch would be overlooked.
            0
        } else {
            ((column.cover * f64::from(depth)).round() as i32).max(2).min(depth - 3)
        }
    };
    skyline(strip, strip.columns.iter().enumerate().map(filled))
}

/// A shape that has these `heights` in the strip's columns.
fn skyline(strip: &StripShape, heights: impl Iterator<Item = i32>) -> String {
    let bottom = strip.area.y.end;
    let columns = Vec::from_iter(strip.columns.iter().map(|column| &column.x).zip(heights));
    let mut data = String::new();
    for stretch in columns.chunk_by(|(_, a), (_, b)| (*a > 0) == (*b > 0)) {
        let [(first, 1..), ..] = stretch else { continue };
        data += &format!("M{} {bottom}", first.start);
        for level in stretch.chunk_by(|(_, a), (_, b)| a == b) {
            let (last, height) = level[level.len() - 1];
            data += &format!("V{}H{}", bottom - height, last.end);
        }
        data += &format!("V{bottom}Z");
    }
    data
}

pub(super) fn strip_levels(StripShape { area, levels, .. }: &StripShape) -> String {
    levels.iter().map(|y| format!("M{} {y}H{}", area.x.start, area.x.end)).collect()
}

/// An arrowhead just outside each side where a strip goes on for ever.
pub(super) fn strip_tips(strip: &StripShape) -> String {
    let Area { x, y } = &strip.area;
    let tip = |x: i32, reach: i32| format!("M{x} {}l{reach} 5l{} 5Z", y.end - 10, -reach);
    let tips = Sides::new(tip(x.start - 2, -6), tip(x.end + 2, 6)).zip(strip.unbounded);
    tips.into_iter().filter_map(|(tip, is_unbounded)| is_unbounded.then_some(tip)).collect()
}
