//! The labels of what runs through all rows: the bands of windows, and the lines of markers.

use std::{mem, ops::Range};

use super::{Anchor, Area, WindowShape, bar::BarBox, centred, collide, guides, length, page::Page};
use crate::{
    scene::{Content, Mark},
    typography::{self, Font},
};

impl Page<'_> {
    /// Begins the band of each window, with a line for its label. The bands end at the axis, which
    /// has no place yet.
    pub(super) fn window_labels(&mut self) {
        let (medium, words, room) = (self.medium, self.words, self.scale.room());
        for (index, track) in self.scene.inputs.iter().enumerate().filter(|_| medium.is_fine) {
            let Content::Window(window) = &track.content else { continue };
            let (band, name) = (BarBox::new(window, self.scale), &words.names[index]);
            let x = band.x.start..band.x.end.max(band.x.start + 1);

            let captions = words.format.captions(window);
            let texts = captions.iter().map(|caption| format!("{name} {}", caption.whole()));
            let labels = texts.chain([name.clone()]);
            let labels = labels.map(|text| medium.wrap(&text, Font::Notation, length(&room)));
            let labels = Vec::from_iter(labels);
            // A label that is too long for its band stands over it, so that no edge crosses it.
            let inside = labels.iter().find(|label| label.width + medium.space <= length(&x));
            let label = inside.or(labels.iter().find(|label| label.lines.len() == 1));
            let label = label.unwrap_or(&labels[labels.len() - 1]);
            let y = self.advance(medium.height(label) + medium.heights.between_bars);
            let (first_line, tooltip) =
                (self.layout.texts.len(), words.tooltip(Some(index), window));
            self.write(
                label,
                centred(label.width, band.centre(), &room).start,
                y.clone(),
                Anchor::Middle,
            );
            self.add_tooltips(first_line, &tooltip);

            let top = if inside.is_some() { y.start } else { y.end };
            let sides = [x.start, x.end].into_iter().zip(&window.ends);
            let sides = sides.filter(|(_, end)| end.mark != Mark::Unbounded);
            self.layout.windows.push(WindowShape {
                edges: sides.map(|(x, _)| (x, top..top)).collect(),
                area: Area { x, y: top..top },
                color: self.fills.of_whole_row(Some(index)),
                tooltip,
            });
            self.advance(medium.heights.between_bars / 2);
        }
    }

    /// Draws the bands down to the axis, which is at the top of its `labels`.
    pub(super) fn finish_windows(&mut self, labels: &Range<i32>) {
        let mut windows = mem::take(&mut self.layout.windows);
        for window in &mut windows {
            window.area.y.end = labels.start;
            let edges = window.edges.iter().map(|&(x, _)| (x, window.area.y.clone()));
            let edges =
                edges.flat_map(|edge| guides::clear(&self.layout, edge, labels, self.medium));
            window.edges = edges.collect();
        }
        self.layout.windows = windows;
    }

    /// Writes each label over its line, and returns the x and the top of each line.
    pub(super) fn marker_labels(&mut self) -> Vec<(i32, i32)> {
        let (medium, scale) = (self.medium, self.scale);
        // Labels share a level unless they would come close.
        let mut levels: Vec<Vec<_>> = Vec::new();
        for (marker, &x) in self.scene.markers.iter().zip(&scale.markers) {
            let name = typography::name(&marker.label);
            let label = medium.wrap_words(&name, Font::Notation, medium.longest_note);
            let label =
                label.unwrap_or_else(|| medium.wrap(&name, Font::Notation, length(&scale.room())));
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
