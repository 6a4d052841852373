//! What runs through all the rows: the bands of windows, and the lines of markers.
//!
//! Their labels stand over the rows, and they end at the axis. So each is laid out in two steps.

use std::{mem, ops::Range};

use super::{
    axis::PlacedAxis,
    bar::BarBox,
    geometry::{Area, centred, collide, length},
    medium::Label,
    page::Page,
    shapes::{Anchor, Upright, WindowShape},
};
use crate::{
    scene::{Bar, Mark, TrackContent, TrackId},
    sides::Sides,
    typography::{self, Font},
};

/// Where the line of a marker begins, under its label.
pub(super) struct MarkerTop {
    x: i32,
    y: i32,
}

struct MarkerLabel {
    label: Label,
    x: Range<i32>,
    line_x: i32,
}

impl Page<'_> {
    /// Gives the label of each window a line, and begins its band. In text a window is a row instead.
    pub(super) fn begin_windows(&mut self) {
        for (index, track) in self.scene.inputs.iter().enumerate() {
            if let TrackContent::Window(window) = &track.content
                && self.medium.has_pixels
            {
                self.begin_window(window, index);
            }
        }
    }

    fn begin_window(&mut self, window: &Bar, index: usize) {
        let (medium, words, room) = (self.medium, self.words, self.scale.room());
        let (band, name) = (BarBox::new(window, self.scale), &words.names[index]);
        let x = band.x.start..band.x.end.max(band.x.start + 1);
        let tooltip = words.tooltip(TrackId::Input(index), window);

        let captions = words.writer.captions(window);
        let texts = captions.iter().map(|caption| format!("{name} {}", caption.whole()));
        let texts = texts.chain([name.clone()]);
        let labels =
            Vec::from_iter(texts.map(|text| medium.wrap(&text, Font::Notation, length(&room))));
        let inside = labels.iter().find(|label| label.width + medium.space <= length(&x));
        let label = inside.or(labels.iter().find(|label| label.lines.len() == 1));
        let label = label.unwrap_or(&labels[labels.len() - 1]);
        let y = self.advance(medium.height(label) + medium.heights.between_bars);
        let (start, first_line) =
            (centred(label.width, band.centre(), &room).start, self.layout.texts.len());
        self.write(label, start, y.clone(), Anchor::Middle);
        self.add_tooltips(first_line, &tooltip);

        // A label that is too long for its band stands over it, so that no edge crosses it.
        let top = if inside.is_some() { y.start } else { y.end };
        let ends = Sides::new(x.start, x.end).zip(window.marks()).into_iter();
        let bounded = ends.filter(|&(_, mark)| mark != Mark::Unbounded);
        self.layout.windows.push(WindowShape {
            edges: bounded.map(|(x, _)| Upright { x, y: top..top }).collect(),
            area: Area { x, y: top..top },
            color: self.fills.of_whole_row(TrackId::Input(index)),
            tooltip,
        });
        self.advance(medium.heights.between_bars / 2);
    }

    /// Draws the bands down to the axis.
    pub(super) fn finish_windows(&mut self, axis: &PlacedAxis) {
        let mut windows = mem::take(&mut self.layout.windows);
        for window in &mut windows {
            window.area.y.end = axis.y.start;
            window.edges.iter_mut().for_each(|edge| edge.y.end = axis.y.start);
            window.edges = self.around_texts(&window.edges, axis);
        }
        self.layout.windows = windows;
    }

    /// Writes the label of each marker over the place of its line.
    pub(super) fn marker_labels(&mut self) -> Vec<MarkerTop> {
        let (medium, scale, room) = (self.medium, self.scale, self.scale.room());
        // Labels share a level unless they would come close.
        let mut levels: Vec<Vec<MarkerLabel>> = Vec::new();
        for (marker, &line_x) in self.scene.markers.iter().zip(&scale.markers) {
            let name = typography::name(&marker.label);
            let label = medium.wrap_words(&name, Font::Notation, medium.longest_note);
            let label = label.unwrap_or_else(|| medium.wrap(&name, Font::Notation, length(&room)));
            let new = MarkerLabel { x: centred(label.width, line_x, &room), label, line_x };
            let is_close = |old: &MarkerLabel| collide(&old.x, &new.x, medium.space);
            match levels.iter_mut().find(|level| !level.iter().any(is_close)) {
                Some(level) => level.push(new),
                None => levels.push(vec![new]),
            }
        }
        let mut tops = Vec::new();
        for level in levels {
            let height = level.iter().map(|marker| medium.height(&marker.label)).max().unwrap_or(0);
            let bottom = self.advance(height).end;
            for MarkerLabel { label, x, line_x } in level {
                self.write(&label, x.start, bottom - medium.height(&label)..bottom, Anchor::Middle);
                tops.push(MarkerTop { x: line_x, y: bottom });
            }
        }
        if !tops.is_empty() {
            self.advance(medium.heights.between_bars);
        }
        tops
    }

    /// Draws the lines down to the axis.
    pub(super) fn marker_lines(&mut self, tops: &[MarkerTop], axis: &PlacedAxis) {
        let lines = tops.iter().map(|top| Upright { x: top.x, y: top.y..axis.y.start });
        self.layout.markers = self.around_texts(&Vec::from_iter(lines), axis);
    }
}
