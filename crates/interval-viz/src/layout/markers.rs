//! The labels of the lines that run through all rows.

use super::{Anchor, centred, collide, page::Page};
use crate::typography::{self, Font};

impl Page<'_> {
    /// Writes each label over its line, and returns the x and the top of each line.
    pub(super) fn marker_labels(&mut self) -> Vec<(i32, i32)> {
        let (medium, scale) = (self.medium, self.scale);
        // Labels share a level unless they would come close.
        let mut levels: Vec<Vec<_>> = Vec::new();
        for (marker, &x) in self.scene.markers.iter().zip(&scale.markers) {
            let name = typography::name(&marker.label);
            let label = medium.wrap_words(&name, Font::Notation, medium.longest_note);
            let label = label.unwrap_or_else(|| {
                medium.wrap(&name, Font::Notation, super::length(&scale.room()))
            });
            let span = centred(label.width, x, &scale.room());
            match levels
                .iter_mut()
                .find(|level| !level.iter().any(|(_, it, _)| collide(it, &span, medium.space)))
            {
                Some(level) => level.push((label, span, x)),
                None => levels.push(vec![(label, span, x)]),
            }
        }
        let mut tops = Vec::new();
        for level in levels {
            let bottom =
                self.advance(level.iter().map(|it| medium.height(&it.0)).max().unwrap_or(0)).end;
            for (label, span, x) in level {
                self.write(
                    &label,
                    span.start,
                    bottom - medium.height(&label)..bottom,
                    Anchor::Middle,
                );
                tops.push((x, bottom));
            }
        }
        if !tops.is_empty() {
            self.advance(medium.heights.between_bars);
        }
        tops
    }
}
