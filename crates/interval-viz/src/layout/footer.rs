//! What stands under the figure: the legend, and the notes.

use super::{Anchor, Area, legend::Entry, length, middle, page::Page};
use crate::typography::{self, Font};

impl Page<'_> {
    /// Lists the entries side by side, on as many lines as they take.
    pub(super) fn list_legend(&mut self) {
        let (medium, room, entries) = (self.medium, self.scale.room(), &self.legend.entries);
        if !entries.is_empty() {
            self.advance(medium.heights.over_name);
        }
        let (mut x, mut y) = (room.end, 0..0);
        for Entry { group, letter } in entries {
            let sign = letter.map(|letter| medium.line(&format!("{letter} ="), Font::Note));
            let [width, height] = medium.swatch;
            let indent = sign.as_ref().map_or(width, |sign| sign.width) + medium.near;
            let text = group.name.in_full(typography::name).unwrap_or_default();
            let label = medium.wrap(&text, Font::Note, length(&room) - indent);
            let is_wrapped = label.lines.len() > 1;
            if x + indent + label.width > room.end || is_wrapped {
                (x, y) = (room.start, self.advance(medium.height(&label)));
            }
            let first_line = y.start..y.start + length(&y) / label.lines.len().max(1) as i32;
            match sign {
                Some(sign) => self.write(&sign, x, first_line, Anchor::Start),
                None => {
                    let top = middle(&first_line) - height / 2;
                    let area = Area { x: x..x + width, y: top..top + height };
                    self.layout.swatches.push((area, group.fill));
                }
            }
            self.write(&label, x + indent, y.clone(), Anchor::Start);
            x = if is_wrapped { room.end } else { x + indent + label.width + medium.space * 3 / 2 };
        }
    }

    /// Breaks a line inside a phrase only if that phrase is longer than a line.
    pub(super) fn notes(&mut self) {
        let (medium, room) = (self.medium, self.scale.room());
        for phrases in self.words.notes() {
            let mut lines = Vec::<String>::new();
            for phrase in phrases {
                let longer = lines.last().map(|line| format!("{line} {phrase}"));
                match longer.filter(|line| medium.width(line, Font::Note) <= length(&room)) {
                    Some(line) => _ = lines.splice(lines.len() - 1.., [line]),
                    None => lines.push(phrase),
                }
            }
            self.advance(medium.heights.over_name);
            for line in lines {
                self.paragraph(&line, Font::Note, medium.heights.note, &room, Anchor::Start);
            }
        }
    }
}
