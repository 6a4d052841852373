//! The labels of the lines that run through all rows.

use std::ops::Range;

use super::{Anchor, centred, collide, page::Page};
use crate::typography::Font;

impl Page<'_> {
    /// Writes each label over its line, and returns the x and the top of each line.
    pub(super) fn marker_labels(&mut self) -> Vec<(i32, i32)> {
        let (medium, room) = (self.medium, self.room());
        let mut levels: Vec<(Range<i32>, Vec<Range<i32>>)> = Vec::new();
        let mut tops = Vec::new();
        for marker in &self.scene.markers {
            let (x, text) = (
                self.scale.tick_x(marker.place),
                medium.set(&marker.label, Font::Notation, medium.longest_note),
            );
            let span = centred(text.width, x, &room);
            let free = levels
                .iter()
                .position(|(_, taken)| !taken.iter().any(|it| collide(it, &span, medium.space)));
            let level = free.unwrap_or_else(|| {
                levels.push((self.advance(medium.heights.note), Vec::new()));
                levels.len() - 1
            });
            let (y, taken) = &mut levels[level];
            tops.push((x, y.end));
            self.write(text, span.start, y.clone(), Anchor::Middle);
            taken.push(span);
        }
        if !tops.is_empty() {
            self.advance(medium.heights.between_bars);
        }
        tops
    }
}
