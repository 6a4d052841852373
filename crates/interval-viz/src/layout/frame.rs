//! What stands over and under the rows: the heading, the legend and the notes.

use super::{
    geometry::{Area, length, middle},
    legend::LegendEntry,
    medium::Size,
    page::Page,
    shapes::{Anchor, Swatch},
};
use crate::typography::{self, Font};

impl Page<'_> {
    /// Writes the title, and the fullest statement of the operation that fits a line.
    pub(super) fn headings(&mut self) {
        let (words, medium, room) = (self.words, self.medium, self.scale.room());
        let heights = &medium.heights;
        let (mut font, mut height) = (Font::Heading, heights.heading);
        if let Some(title) = words.title() {
            self.paragraph(&title, font, height, &room, Anchor::Start);
            (font, height) = (Font::Note, heights.note);
        }
        let statements = words.statements();
        let fitting = statements.iter().find(|text| medium.width(text, font) <= length(&room));
        if let Some(statement) = fitting.or(statements.last()) {
            self.paragraph(statement, font, height, &room, Anchor::Start);
        }
        let has_heading = !self.layout.texts.is_empty();
        self.advance(if has_heading { heights.under_heading } else { heights.between_bars });
    }

    /// Lists the entries side by side, on as many lines as they take.
    pub(super) fn list_legend(&mut self) {
        let (medium, room, entries) = (self.medium, self.scale.room(), &self.legend.entries);
        if !entries.is_empty() {
            self.advance(medium.heights.over_name);
        }
        let (mut x, mut y) = (room.end, 0..0);
        for LegendEntry { group, letter } in entries {
            let sign = letter.map(|letter| medium.line(&format!("{letter} ="), Font::Note));
            let Size { width, height } = medium.swatch;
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
                    self.layout.swatches.push(Swatch { area, fill: group.fill });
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
                let fits_after = |line: &str| {
                    medium.width(&format!("{line} {phrase}"), Font::Note) <= length(&room)
                };
                match lines.last_mut() {
                    Some(line) if fits_after(line) => *line += &format!(" {phrase}"),
                    _ => lines.push(phrase),
                }
            }
            self.advance(medium.heights.over_name);
            for line in lines {
                self.paragraph(&line, Font::Note, medium.heights.note, &room, Anchor::Start);
            }
        }
    }
}
