//! Drawing as lines of text.

use std::ops::Range;

use crate::{
    layout::{
        AxisShape, BarShape, HiddenGap, Layout, Leader, StripColumn, StripShape, Text, Turn,
        Upright,
    },
    scene::{Mark, TrackId},
    sides::Sides,
};

pub(crate) fn text(layout: &Layout) -> String {
    let mut grid = Grid(vec![vec![" "; layout.width as usize]; layout.height as usize]);
    grid.uprights(&layout.guides, "┊");
    grid.axis(&layout.axis);
    layout.strips.iter().for_each(|strip| grid.strip(strip));
    // Where bars share a column, the deepest shows, or else the shortest of those that hold something.
    let mut bars = Vec::from_iter(&layout.bars);
    bars.sort_by_key(|bar| (!bar.is_hollow, bar.fill.strength, bar.area.x.len() < 2));
    bars.into_iter().for_each(|bar| grid.bar(bar));
    grid.uprights(&layout.markers, "║");
    // A marker must not hide all of a bar, or the way to its name.
    let is_thin_input = |bar: &&BarShape| bar.area.x.len() < 2 && bar.track != TrackId::Result;
    layout.bars.iter().filter(is_thin_input).for_each(|bar| grid.bar(bar));
    layout.hidden_gaps.iter().for_each(|gap| grid.hidden_gap(gap));
    layout.leaders.iter().for_each(|leader| grid.leader(leader));
    layout.texts.iter().for_each(|text| grid.text(text));
    grid.0.iter().map(|line| format!("{}\n", line.concat().trim_end())).collect()
}

/// What stands in each cell. A whole text stands in its first cell, and nothing in its others.
struct Grid<'a>(Vec<Vec<&'a str>>);

impl<'a> Grid<'a> {
    fn cell(&mut self, x: i32, y: i32) -> Option<&mut &'a str> {
        self.0.get_mut(usize::try_from(y).ok()?)?.get_mut(usize::try_from(x).ok()?)
    }

    fn put(&mut self, x: i32, y: i32, text: &'a str) {
        self.fill(x..x + 1, y, text);
    }

    fn fill(&mut self, x: Range<i32>, y: i32, text: &'a str) {
        for x in x {
            if let Some(cell) = self.cell(x, y) {
                *cell = text;
            }
        }
    }

    fn uprights(&mut self, lines: &[Upright], glyph: &'a str) {
        lines.iter().for_each(|Upright { x, y }| y.clone().for_each(|y| self.put(*x, y, glyph)));
    }

    fn leader(&mut self, Leader { x, y, turn }: &Leader) {
        y.clone().for_each(|y| self.put(*x, y, "│"));
        match turn {
            Some(Turn::Left) => self.put(*x, y.end - 1, "┘"),
            Some(Turn::Right) => self.put(*x, y.end - 1, "└"),
            None => {}
        }
    }

    fn axis(&mut self, AxisShape { x, y, ticks, breaks, .. }: &AxisShape) {
        self.fill(x.clone(), *y, "─");
        self.put(x.end - 1, *y, "→");
        ticks.iter().for_each(|&x| self.put(x, *y, "┬"));
        breaks.iter().for_each(|&x| self.fill(x - 1..x + 1, *y, "/"));
    }

    fn bar(&mut self, bar: &BarShape) {
        let (x, y) = (&bar.area.x, bar.area.y.start);
        if bar.is_diamond {
            return self.put(x.start, y, if bar.is_hollow { "◇" } else { "◆" });
        }
        let body = match bar.fill.strength {
            _ if bar.is_hollow => "┄",
            0 => "━",
            100 => "█",
            _ => "▒",
        };
        // A short bar has no room for its edges, and a shaded one needs some cells for its shade.
        let (shortest, when_short) = if body == "━" { (2, "┃") } else { (4, body) };
        if bar.marks == Sides::both(Mark::Edge) && x.len() < shortest {
            return self.fill(x.clone(), y, when_short);
        }
        // Where one bar stops short of a value and the next holds it, the value is held.
        let is_held =
            Sides::new(x.start, x.end).map(|x| self.cell(x, y).is_some_and(|cell| *cell == "●"));
        let glyph = |mark, edge, tip, is_held: bool| match mark {
            Mark::Edge => edge,
            Mark::Unbounded => tip,
            Mark::Open if !is_held => "○",
            Mark::Open | Mark::Closed => "●",
        };
        let edges = if bar.is_hollow { Sides::new("├", "┤") } else { Sides::new("┣", "┫") };
        // A dot stands on its value, which at the right is the cell after the bar.
        let has_dot = matches!(bar.marks.right, Mark::Closed | Mark::Open);
        let right = if has_dot { x.end } else { x.end - 1 };
        self.fill(x.clone(), y, body);
        self.put(x.start, y, glyph(bar.marks.left, edges.left, "<", is_held.left));
        self.put(right, y, glyph(bar.marks.right, edges.right, ">", is_held.right));
    }

    /// Breaks the line of a plain bar. Other glyphs say more than the gap would.
    fn hidden_gap(&mut self, &HiddenGap { x, y }: &HiddenGap) {
        if let Some(cell @ &mut ("┃" | "┣" | "┫" | "━" | "●" | "○")) = self.cell(x, y) {
            *cell = "╏";
        }
    }

    fn strip(&mut self, strip: &StripShape) {
        const EIGHTHS: [&str; 9] = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

        let (x, y) = (&strip.area.x, &strip.area.y);
        for StripColumn { x, height, cover } in &strip.columns {
            let eighths = (height * 8.0 * y.len() as f64).ceil() as usize;
            for (line, y) in y.clone().rev().enumerate().take(eighths.div_ceil(8)) {
                let glyph = match *cover {
                    ..0.375 => "░",
                    ..0.625 => "▒",
                    ..1.0 => "▓",
                    _ => EIGHTHS[(eighths - 8 * line).min(8)],
                };
                self.fill(x.clone(), y, glyph);
            }
        }
        if strip.unbounded.left {
            self.put(x.start - 1, y.end - 1, "<");
        }
        if strip.unbounded.right {
            self.put(x.end - 1, y.end - 1, ">");
        }
    }

    fn text(&mut self, Text { area, text, .. }: &'a Text) {
        let (x, y) = (&area.x, area.y.end - 1);
        for beside in [x.start - 1, x.end] {
            if let Some(cell @ &mut ("━" | "▒" | "█" | "┄" | "┊")) = self.cell(beside, y)
            {
                *cell = " ";
            }
        }
        self.fill(x.clone(), y, "");
        if !x.is_empty() {
            self.put(x.start, y, text);
        }
    }
}
