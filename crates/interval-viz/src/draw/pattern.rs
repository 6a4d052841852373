//! The patterns that stand in for colours in print.
//!
//! Each is drawn as plain lines that end at the sides of their shape. A `<pattern>` would need an
//! id, which two figures in one page would share.

use crate::{layout::Area, options::Color};

/// The path data of a colour's pattern. It is empty for the two colours that are plain tones.
pub(super) fn lines(color: Color, area: &Area) -> String {
    match color {
        Color::Blue => slanted(area, 7, Slant::Rising),
        Color::Green => dots(area),
        Color::Red => slanted(area, 8, Slant::Rising) + &slanted(area, 8, Slant::Falling),
        Color::Violet => upright(area, 4),
        Color::Teal => slanted(area, 4, Slant::Falling),
        Color::Pink => level(area, 4),
        Color::Olive => upright(area, 6) + &level(area, 6),
        Color::Amber | Color::Grey | Color::Rgb(..) => String::new(),
    }
}

#[derive(PartialEq)]
enum Slant {
    Rising,
    Falling,
}

fn slanted(Area { x, y }: &Area, pitch: usize, slant: Slant) -> String {
    let height = y.end - y.start;
    // Each line would cross the whole height from this x, but is cut off at the sides.
    let line = |start: i32| {
        let (from, to) = (start.max(x.start), (start + height).min(x.end));
        let (along, length) = (from - start, to - from);
        match slant {
            Slant::Rising => format!("M{from} {}l{length} {}", y.end - along, -length),
            Slant::Falling => format!("M{from} {}l{length} {length}", y.start + along),
        }
    };
    (x.start - height + 2..x.end).step_by(pitch).map(line).collect()
}

fn upright(Area { x, y }: &Area, pitch: usize) -> String {
    x.clone().step_by(pitch).skip(1).map(|x| format!("M{x} {}V{}", y.start, y.end)).collect()
}

fn level(Area { x, y }: &Area, pitch: usize) -> String {
    y.clone().step_by(pitch).skip(1).map(|y| format!("M{} {y}H{}", x.start, x.end)).collect()
}

fn dots(Area { x, y }: &Area) -> String {
    let line =
        |y: i32| (x.start + 3..x.end - 1).step_by(5).map(move |x| format!("M{x} {y}h1v1h-1z"));
    (y.start + 2..y.end - 1).step_by(5).flat_map(line).collect()
}
