//! The outlines of the shapes, as SVG path data.

use std::ops::Range;

use crate::{
    layout::{Area, AxisShape, BarShape, Leader, StripShape, Upright},
    scene::Mark,
};

pub(super) fn hundredths(x: f64) -> f64 {
    (x * 100.0).round() / 100.0
}

/// A bar with a point at each unbounded end, and a rounded corner at the others.
pub(super) fn pointed_bar(bar: &BarShape) -> String {
    let Range { start: top, end: bottom } = bar.area.y;
    let [left, right] = bar.exact;
    let tip = ((right - left) / 2.0).min(10.0);
    let middle = top.midpoint(bottom);
    let [from, to] = bar.marks.map(|mark| if mark == Mark::Unbounded { tip } else { 0.0 });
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
        0 => format!("M{x} {}V{}", y.end, y.start),
        _ => format!("M{x} {}V{}h{}", y.start, y.end, 5 * turn),
    };
    leaders.iter().map(leader).collect()
}

pub(super) fn cells(bar: &BarShape) -> String {
    bar.cells.iter().map(|x| format!("M{x} {}v-3", bar.area.y.end)).collect()
}

pub(super) fn uprights(lines: &[Upright]) -> String {
    // They run upwards, so that a guide's dashes start at the result.
    lines.iter().map(|(x, y)| format!("M{x} {}V{}", y.end, y.start)).collect()
}

pub(super) fn rules(rules: &[(Range<i32>, i32)]) -> String {
    rules.iter().map(|(x, y)| format!("M{} {y}H{}", x.start, x.end)).collect()
}

/// The line with a gap and two slashes at each break, then the arrow and the ticks.
pub(super) fn axis(AxisShape { x, y, ticks, minor_ticks, breaks }: &AxisShape) -> String {
    let gap = |x: &i32| format!("H{}m-2 6l4-12m2 12l4-12M{} {y}", x - 3, x + 3);
    let gaps: String = breaks.iter().map(gap).collect();
    let ticks = ticks.iter().map(|x| (x, 4)).chain(minor_ticks.iter().map(|x| (x, 2)));
    let ticks: String = ticks.map(|(x, length)| format!("M{x} {y}v{length}")).collect();
    format!("M{} {y}{gaps}H{}m-7-4l7 4l-7 4{ticks}", x.start, x.end)
}

/// The skyline of a strip. However low a column is, it can be told from none.
pub(super) fn strip(strip: &StripShape) -> String {
    let Range { start: top, end: bottom } = strip.area.y;
    let least = if strip.is_framed { 1 } else { 3 };
    let height = |share: f64| ((share * f64::from(bottom - top)).round() as i32).max(least);
    let mut data = String::new();
    for run in
        strip.columns.chunk_by(|a, b| (a.1 > 0.0) == (b.1 > 0.0)).filter(|run| run[0].1 > 0.0)
    {
        data += &format!("M{} {bottom}", run[0].0.start);
        for level in run.chunk_by(|a, b| height(a.1) == height(b.1)) {
            data += &format!("V{}H{}", bottom - height(level[0].1), level[level.len() - 1].0.end);
        }
        data += &format!("V{bottom}Z");
    }
    data
}

/// An arrowhead just outside each side where a strip goes on for ever.
pub(super) fn strip_tips(strip: &StripShape) -> String {
    let Area { x, y } = &strip.area;
    let tips = [(x.start - 2, -6), (x.end + 2, 6)].into_iter().zip(strip.unbounded);
    let tip =
        |((x, reach), _): ((i32, i32), _)| format!("M{x} {}l{reach} 5l{} 5Z", y.end - 10, -reach);
    tips.filter(|&(_, unbounded)| unbounded).map(tip).collect()
}
