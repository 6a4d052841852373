//! The rows, each with its name, and their bars lane by lane.

use std::ops::Range;

use super::{
    bar::{BarBox, Level, Placed},
    gaps,
    geometry::{Area, collide, length, middle},
    lane::Lane,
    limits::BUSY,
    medium::Medium,
    names,
    page::Page,
    shapes::{Anchor, BarShape, HiddenGap, Leader, RowRule},
};
use crate::{
    scene::{Bar, Scene, Track, TrackContent, TrackId},
    typography::{self, Font},
    words::{FAILURE, Words},
};

/// Where the names of the rows stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowNames {
    /// In a column of this width at the left of the plot.
    AtLeft(i32),
    /// Each above its row, since one is too long for a column.
    Above,
}

impl RowNames {
    pub(super) fn new(scene: &Scene, words: &Words<'_>, medium: &Medium) -> Self {
        let of_result = scene.result.as_ref().map(|_| words.result_name());
        let names =
            inputs_with_rows(scene, medium).map(|index| &words.names[index]).chain(&of_result);
        let widest = names.map(|name| medium.width(name, Font::Name)).max().unwrap_or(0);
        if widest <= medium.longest_name { Self::AtLeft(widest) } else { Self::Above }
    }

    /// The width that they take from the plot.
    pub(super) fn width(self) -> i32 {
        if let Self::AtLeft(width) = self { width } else { 0 }
    }
}

/// The indices of the inputs that take a row. In pixels a window lies behind the others instead.
fn inputs_with_rows<'a>(scene: &'a Scene, medium: &'a Medium) -> impl Iterator<Item = usize> + 'a {
    let is_band =
        |track: &Track| medium.has_pixels && matches!(track.content, TrackContent::Window(_));
    (0..scene.inputs.len()).filter(move |&index| !is_band(&scene.inputs[index]))
}

fn has_names(bars: &[Bar]) -> bool {
    bars.iter().any(|bar| !bar.name.is_blank())
}

impl Page<'_> {
    pub(super) fn inputs(&mut self, row_names: RowNames) {
        let (scene, words, heights) = (self.scene, self.words, &self.medium.heights);
        // Where a row can take several lines, rules show which belong together.
        let is_ruled = row_names == RowNames::Above
            || scene.inputs.iter().any(|track| track.bars().len() > 1 || has_names(track.bars()));
        let mut was_tall = false;
        for (earlier_rows, index) in inputs_with_rows(scene, self.medium).enumerate() {
            let (track, name) = (&scene.inputs[index], &words.names[index]);
            if is_ruled && earlier_rows > 0 && self.medium.has_pixels {
                let y = self.advance(heights.between_bars).start;
                self.layout.rules.push(RowRule { x: self.scale.room(), y });
            } else if was_tall {
                self.advance(heights.over_name);
            }
            let top = self.layout.height;
            self.row(track, TrackId::Input(index), name, row_names);
            // Text has no rules, so there a blank line follows a row whose names take several.
            was_tall = self.layout.height - top > heights.bar && has_names(track.bars());
        }
    }

    pub(super) fn result(&mut self, row_names: RowNames) {
        if let Some(result) = &self.scene.result {
            self.advance(self.medium.heights.under_ticks);
            self.row(result, TrackId::Result, &self.words.result_name(), row_names);
        }
    }

    fn row(&mut self, track: &Track, id: TrackId, name: &str, row_names: RowNames) {
        let (medium, room, plot) = (self.medium, self.scale.room(), &self.scale.plot);
        let heights = &medium.heights;
        if row_names == RowNames::Above {
            self.paragraph(name, Font::Name, heights.note, &room, Anchor::Start);
        }
        let mut y_of_name = self.layout.height..self.layout.height + heights.bar;
        match &track.content {
            TrackContent::Strip(strip) => y_of_name = self.strip(strip, id),
            TrackContent::Failure => self.sign(FAILURE, Font::Notation),
            _ if track.bars().is_empty() => self.sign("∅", Font::Sign),
            TrackContent::Bars { .. } | TrackContent::Window(_) => self.bars(track.bars(), id),
        }
        if row_names != RowNames::Above {
            self.write(&medium.line(name, Font::Name), room.start, y_of_name, Anchor::Start);
        }
        if let TrackContent::Bars { empty, .. } = &track.content {
            for name in empty.iter().filter_map(|name| name.in_full(typography::name)) {
                let note = format!("{name} is empty");
                self.paragraph(&note, Font::Note, heights.note, plot, Anchor::Start);
            }
        }
    }

    /// Writes a text in place of a bar.
    fn sign(&mut self, text: &str, font: Font) {
        let heights = &self.medium.heights;
        self.paragraph(text, font, heights.bar, &self.scale.plot, Anchor::Middle);
        self.advance(heights.between_bars);
    }

    fn bars(&mut self, bars: &[Bar], track: TrackId) {
        let boxed = |bar| BarBox::new(bar, self.scale);
        let mut boxes = Vec::from_iter(bars.iter().map(|bar| boxed(bar).or_diamond()));
        // A result keeps to one lane, so it has diamonds only if they all have room there.
        let is_cramped = |pair: &[BarBox<'_>]| {
            pair.iter().any(|bar| bar.is_diamond) && collide(&pair[0].x, &pair[1].x, 0)
        };
        if track == TrackId::Result && boxes.windows(2).any(is_cramped) {
            boxes = bars.iter().map(boxed).collect();
        }
        let lanes = match track {
            TrackId::Input(_) => names::arrange(&boxes, self.legend),
            TrackId::Result => vec![Lane { bars: boxes.iter().collect(), labels: Vec::new() }],
        };

        let is_busy =
            self.scene.result.is_none() && bars.len() > 1 && self.scene.bars().count() > BUSY;
        let keeps_captions_inside = is_busy || has_names(bars);
        // Each input of a long list has a row, so a line more for each would double the height.
        let may_add_lines =
            !Medium::is_long_list(self.scene) || track == TrackId::Result || bars.len() != 1;
        let mut was_named_above = false;
        for (index, mut lane) in lanes.into_iter().enumerate() {
            match keeps_captions_inside {
                true => lane.add_captions_inside(self.words),
                false => lane.add_captions(self.words, may_add_lines),
            }
            let is_named_above = lane.labels.iter().any(|placed| placed.level == Level::Above);
            // A name above its bar must not touch another bar, even one of the row before.
            let follows_bar = index > 0
                || self.layout.bars.last().is_some_and(|bar| bar.area.y.end == self.layout.height);
            if follows_bar && (is_named_above || was_named_above) {
                self.advance(self.medium.heights.over_name);
            }
            was_named_above = is_named_above;
            self.lane(&lane, track);
        }
    }

    /// Gives a lane its y, and adds its bars and labels to the layout.
    fn lane(&mut self, lane: &Lane<'_>, track: TrackId) {
        let (medium, heights) = (self.medium, &self.medium.heights);
        let (mut over_bars, mut further_lines, mut under_bars) = (0, 0, 0);
        for Placed { label, level, .. } in &lane.labels {
            match level {
                Level::Above => over_bars = over_bars.max(medium.height(label)),
                Level::WithBar => further_lines = further_lines.max(medium.further_lines(label)),
                Level::Under(top) => under_bars = under_bars.max(top + medium.height(label)),
            }
        }
        let above = self.advance(over_bars);
        let y = self.advance(heights.bar + further_lines);
        self.advance(under_bars + heights.between_bars);

        // A diamond keeps its shape in a lane that a wrapped name has made higher.
        let spare = (length(&y) - heights.bar) / 2;
        let y_of = |bar: &BarBox<'_>| {
            if bar.is_diamond { y.start + spare..y.end - spare } else { y.clone() }
        };
        let mut shapes =
            Vec::from_iter(lane.bars.iter().map(|bar| self.bar(bar, y_of(bar), track)));
        let hidden = gaps::reveal(&mut shapes, &lane.bars, medium);
        self.layout.hidden_gaps.extend(hidden.into_iter().map(|x| HiddenGap { x, y: y.start }));
        self.layout.bars.append(&mut shapes);

        for Placed { bar, label, x, anchor, level, leader } in &lane.labels {
            let y_of_label = match level {
                Level::Above => above.clone(),
                Level::WithBar if label.lines.len() == 1 => y.clone(),
                Level::WithBar => {
                    let height = heights.line + medium.further_lines(label);
                    middle(&y) - height / 2..middle(&y) - height / 2 + height
                }
                Level::Under(top) => y.end + top..y.end + top + medium.height(label),
            };
            let first_line = self.layout.texts.len();
            self.write(label, x.start, y_of_label, *anchor);
            self.add_tooltips(first_line, &self.words.tooltip(track, bar));
            if let Some(Leader { x, y: below_bar, turn }) = leader.clone() {
                let source = lane.bars.iter().find(|bar| bar.centre() == x);
                let top = source.map_or(y.end, |bar| y_of(bar).end);
                self.layout.leaders.push(Leader { x, y: top..y.end + below_bar.end, turn });
            }
        }
    }

    fn bar(&mut self, bar: &BarBox<'_>, y: Range<i32>, track: TrackId) -> BarShape {
        if let Some(letter) = self.legend.letter_on(bar) {
            let label = self.medium.line(&letter.to_string(), Font::Notation);
            // In a bar of one or two columns, the letter takes the place of its left end.
            let on_bar = bar.x.start + (length(&bar.x) - 1) / 2;
            let start = bar.inside(&label).map_or(on_bar, |placed| placed.x.start);
            self.write(&label, start, y.clone(), Anchor::Middle);
        }
        let inner = if bar.is_diamond { 0..0 } else { bar.x.start + 1..bar.x.end };
        BarShape {
            area: Area { x: bar.x.clone(), y },
            exact: bar.exact(),
            marks: bar.marks,
            track,
            fill: self.fills.of_bar(track, bar.bar),
            is_diamond: bar.is_diamond,
            is_hollow: bar.bar.is_hollow(),
            cells: self.scale.cells.iter().copied().filter(|x| inner.contains(x)).collect(),
            tooltip: self.words.tooltip(track, bar.bar),
        }
    }
}
