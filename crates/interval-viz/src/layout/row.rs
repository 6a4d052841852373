//! A row of bars, lane by lane.

use std::ops::Range;

use super::{
    Anchor, Area, BarShape, Leader, Medium,
    bar::{BarBox, Level, Placed},
    collide, gaps,
    lane::Lane,
    length, middle, names,
    page::Page,
};
use crate::{scene::Bar, typography::Font};

/// Beyond this many bars in a figure of rows, captions around them would take more room than they do.
const BUSY: usize = 12;

impl Page<'_> {
    /// Lays out the bars of an `input`, or else of the result.
    pub(super) fn bars(&mut self, bars: &[Bar], input: Option<usize>) {
        let boxed = |bar| BarBox::new(bar, self.scale);
        let mut boxes = Vec::from_iter(bars.iter().map(|bar| boxed(bar).or_diamond()));
        // A result keeps to one lane, so it has diamonds only if they all have room there.
        let is_cramped = |it: &[BarBox<'_>]| {
            (it[0].is_diamond || it[1].is_diamond) && collide(&it[0].x, &it[1].x, 0)
        };
        if input.is_none() && boxes.windows(2).any(is_cramped) {
            boxes = bars.iter().map(boxed).collect();
        }
        let has_names = bars.iter().any(|bar| !bar.name.is_blank());
        let is_busy =
            self.scene.result.is_none() && bars.len() > 1 && self.scene.bars().count() > BUSY;
        let keeps_low = Medium::is_long_list(self.scene) && input.is_some() && bars.len() == 1;
        let mut was_named_above = false;
        let lanes = match input {
            Some(_) => names::arrange(&boxes, self.legend),
            None => vec![Lane { bars: boxes.iter().collect(), labels: Vec::new() }],
        };
        for (index, mut lane) in lanes.into_iter().enumerate() {
            match has_names || is_busy {
                true => lane.add_captions_inside(self.words),
                false => lane.add_captions(self.words, !keeps_low),
            }
            let is_named_above = lane.labels.iter().any(|it| it.level == Level::Above);
            // A name above its bar must not touch another bar, even one of the row before.
            let follows_bar = index > 0
                || self.layout.bars.last().is_some_and(|bar| bar.area.y.end == self.layout.height);
            if follows_bar && (is_named_above || was_named_above) {
                self.advance(self.medium.heights.over_name);
            }
            was_named_above = is_named_above;
            self.lane(&lane, input);
        }
    }

    fn lane(&mut self, lane: &Lane<'_>, input: Option<usize>) {
        let (medium, heights) = (self.medium, &self.medium.heights);
        let tallest =
            |height: &dyn Fn(&Placed<'_>) -> i32| lane.labels.iter().map(height).max().unwrap_or(0);
        let above = self.advance(tallest(&|it| {
            if it.level == Level::Above { medium.height(&it.label) } else { 0 }
        }));
        let y = self.advance(
            heights.bar
                + tallest(&|it| {
                    if it.level == Level::WithBar { medium.further_lines(&it.label) } else { 0 }
                }),
        );
        self.advance(tallest(&|it| {
            if let Level::Under(top) = it.level { top + medium.height(&it.label) } else { 0 }
        }));
        self.advance(heights.between_bars);

        // A diamond keeps its shape in a lane that a wrapped name has made higher.
        let spare = (length(&y) - heights.bar) / 2;
        let y_of = |bar: &BarBox<'_>| {
            if bar.is_diamond { y.start + spare..y.end - spare } else { y.clone() }
        };
        let mut shapes =
            Vec::from_iter(lane.bars.iter().map(|bar| self.bar(bar, y_of(bar), input)));
        let hidden = gaps::reveal(&mut shapes, &lane.bars, medium);
        self.layout.hidden_gaps.extend(hidden.into_iter().map(|x| (x, y.start)));
        self.layout.bars.append(&mut shapes);
        for Placed { bar, label, x, anchor, level, leader } in &lane.labels {
            let own = match level {
                Level::Above => above.clone(),
                Level::WithBar if label.lines.len() == 1 => y.clone(),
                Level::WithBar => {
                    let height = heights.line + medium.further_lines(label);
                    middle(&y) - height / 2..middle(&y) - height / 2 + height
                }
                Level::Under(top) => y.end + top..y.end + top + medium.height(label),
            };
            let first_line = self.layout.texts.len();
            self.write(label, x.start, own, *anchor);
            self.add_tooltips(first_line, &self.words.tooltip(input, bar));
            if let Some(Leader { x, y: down, turn }) = leader.clone() {
                let from = lane
                    .bars
                    .iter()
                    .find(|bar| bar.centre() == x)
                    .map_or(y.end, |bar| y_of(bar).end);
                self.layout.leaders.push(Leader { x, y: from..y.end + down.end, turn });
            }
        }
    }

    fn bar(&mut self, bar: &BarBox<'_>, y: Range<i32>, input: Option<usize>) -> BarShape {
        if let Some(letter) = self.legend.letter_on(bar) {
            let label = self.medium.line(&letter.to_string(), Font::Notation);
            // In a bar of one or two columns, the letter takes the place of its left end.
            let on_bar = bar.x.start + (length(&bar.x) - 1) / 2;
            self.write(
                &label,
                bar.inside(&label).map_or(on_bar, |it| it.x.start),
                y.clone(),
                Anchor::Middle,
            );
        }
        let inner = if bar.is_diamond { 0..0 } else { bar.x.start + 1..bar.x.end };
        BarShape {
            area: Area { x: bar.x.clone(), y },
            exact: bar.exact(),
            marks: bar.marks,
            input,
            fill: self.fills.of_bar(input, bar.bar),
            is_diamond: bar.is_diamond,
            hollow: bar.bar.is_hollow(),
            cells: self.scale.cells.iter().copied().filter(|x| inner.contains(x)).collect(),
            tooltip: self.words.tooltip(input, bar.bar),
        }
    }
}
