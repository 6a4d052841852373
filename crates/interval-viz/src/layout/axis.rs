//! The axis, with the tick labels that fit.

use std::ops::Range;

use super::{Anchor, AxisShape, centred, collide, length, medium::Label, middle, page::Page};
use crate::{
    scene::{Tick, Ticks},
    typography::Font,
};

/// A tick that has its x, and so have its label and perhaps a line of context under that.
struct PlacedTick {
    x: i32,
    /// Each with the line under the axis that it is on.
    labels: Vec<(Label, Range<i32>, i32)>,
}

impl Page<'_> {
    /// Returns the y from the axis to the bottom of its texts, and whether its ticks are round.
    pub(super) fn axis(&mut self) -> (Range<i32>, bool) {
        let (words, scale, heights) = (self.words, self.scale, &self.medium.heights);
        let offered = words.format.ticks();
        let (mut ticks, are_round) = self.choose(&offered);
        if ticks.iter().filter(|it| !it.labels.is_empty()).count() < 2 && offered.spare.len() >= 2 {
            ticks = self.at_least_two(&offered.spare);
        }
        let y = middle(&self.advance(heights.axis));
        let minor = if are_round { &offered.minor[..] } else { &[] };
        self.label_minor(minor, &mut ticks);
        self.layout.axis = AxisShape {
            x: scale.plot.clone(),
            y,
            ticks: ticks.iter().map(|it| it.x).collect(),
            minor_ticks: self.countable(minor),
            breaks: scale.breaks().collect(),
        };

        let labels = Vec::from_iter(ticks.into_iter().flat_map(|it| it.labels));
        let lines = labels.iter().map(|it| it.2 + 1).max().unwrap_or(0);
        let top = self.advance(lines * heights.tick).start;
        for (label, x, line) in labels {
            let top = top + line * heights.tick;
            self.write(&label, x.start, top..top + heights.tick, Anchor::Middle);
        }
        if let Some(title) = words.axis_title() {
            self.paragraph(&title, Font::Note, heights.note, &scale.plot, Anchor::Middle);
        }
        if let Some(footnote) = words.format.footnote() {
            self.paragraph(&footnote, Font::Tick, heights.tick, &scale.room(), Anchor::End);
        }
        (y..self.layout.height, are_round)
    }

    /// Every value or every end if all fit, and otherwise round values. Says if they are round.
    fn choose(&self, offered: &Ticks) -> (Vec<PlacedTick>, bool) {
        let whole =
            |ticks: &Vec<Tick>| self.place(&Vec::from_iter(ticks)).filter(|all| !all.is_empty());
        // Several rows of data are read against an even scale. An operation is about its ends.
        let wants_even = self.scene.result.is_none() && self.scene.bars().count() > 2;
        let has_round = offered.round.iter().any(|ticks| ticks.len() > 2 && whole(ticks).is_some());
        let ends = whole(&offered.ends).filter(|_| !(wants_even && has_round));
        if let Some(ticks) = whole(&offered.every_value).or(ends) {
            return (ticks, false);
        }
        let is_roomy = |ticks: Vec<PlacedTick>| {
            ticks.windows(2).all(|it| it[1].x - it[0].x >= self.medium.tick_room)
        };
        let round = offered.round.iter().find(|ticks| whole(ticks).is_some_and(is_roomy));
        let round = round
            .filter(|ticks| ticks.len() > 1 || offered.spare.len() > 2)
            .map_or(&[][..], |it| it);

        // Beyond a break there may be no round value, and then an end stands in.
        let region = |tick: &Tick| self.scene.axis.breaks_before(tick.position);
        let spare =
            offered.spare.iter().filter(|tick| round.iter().all(|it| region(it) != region(tick)));
        (self.with_as_many_as_fit(round, spare), !round.is_empty())
    }

    /// One tick gives no scale. If the outermost ends are too long for one line, each gets its own.
    fn at_least_two(&self, spare: &[Tick]) -> Vec<PlacedTick> {
        let ticks = self.with_as_many_as_fit(&[], spare.iter());
        if ticks.len() >= 2 {
            return ticks;
        }
        let mut lines = 0..;
        let staggered = |tick: &Tick| {
            let texts = [Some(tick.label.clone()), news(&tick.context, &[])].into_iter().flatten();
            let labels = texts.zip(&mut lines).map(|(text, line)| {
                let (label, x) = self.tick_label(&text, tick, length(&self.scale.room()));
                (label, x, line)
            });
            PlacedTick { x: self.scale.tick_x(tick.position), labels: labels.collect() }
        };
        [&spare[1], &spare[0]].map(staggered).into()
    }

    /// Adds ticks one at a time, since each changes the context that its neighbour needs.
    fn with_as_many_as_fit<'t>(
        &self,
        given: &'t [Tick],
        more: impl Iterator<Item = &'t Tick>,
    ) -> Vec<PlacedTick> {
        let mut chosen = Vec::from_iter(given);
        for tick in more {
            let index = chosen.partition_point(|it| it.position <= tick.position);
            chosen.insert(index, tick);
            if self.place(&chosen).is_none() {
                chosen.remove(index);
            }
        }
        self.place(&chosen).unwrap_or_default()
    }

    /// Places ticks that are in order, unless two of them collide.
    fn place(&self, ticks: &[&Tick]) -> Option<Vec<PlacedTick>> {
        let medium = self.medium;
        let (mut placed, mut taken) = (Vec::new(), [i32::MIN; 2]);
        let mut before: &[String] = &[];
        for tick in ticks {
            let texts =
                [Some(tick.label.clone()), news(&tick.context, before)].into_iter().flatten();
            let mut labels = Vec::new();
            for ((text, taken), line) in
                texts.zip(&mut taken).zip(0..).filter(|_| !tick.label.is_empty())
            {
                let (label, x) =
                    self.tick_label(&text, tick, medium.longest_note.min(medium.longest_tick));
                (x.start >= *taken).then_some(())?;
                *taken = x.end + medium.near;
                labels.push((label, x, line));
            }
            placed.push(PlacedTick { x: self.scale.tick_x(tick.position), labels });
            before = &tick.context;
        }
        Some(placed)
    }

    fn tick_label(&self, text: &str, tick: &Tick, most: i32) -> (Label, Range<i32>) {
        let label = self.medium.line(&self.medium.shortened(text, Font::Tick, most), Font::Tick);
        let x = centred(label.width, self.scale.tick_x(tick.label_position), &self.scale.room());
        (label, x)
    }

    /// Labels the minor ticks, if all fit. The label of a tick at the same x then stands under its own.
    fn label_minor(&mut self, minor: &[Tick], ticks: &mut [PlacedTick]) {
        let (medium, scale) = (self.medium, self.scale);
        let numbers =
            Vec::from_iter(minor.iter().map(|tick| self.tick_label(&tick.label, tick, i32::MAX)));
        // In pixels the measure of a text has some space around it, and in columns it has none.
        let gap = i32::from(!medium.is_fine);
        if minor.is_empty() || numbers.windows(2).any(|it| collide(&it[0].1, &it[1].1, gap)) {
            return;
        }
        let y = self.advance(medium.heights.tick);
        for (tick, (number, x)) in minor.iter().zip(numbers) {
            self.write(&number, x.start, y.clone(), Anchor::Middle);
            let own = ticks.iter_mut().filter(|it| it.x == scale.tick_x(tick.position));
            for (label, span, _) in own.flat_map(|it| &mut it.labels) {
                *span = centred(label.width, middle(&x), &scale.room());
            }
        }
    }

    /// The x of each of these ticks, if they are far enough apart to be counted.
    fn countable(&self, ticks: &[Tick]) -> Vec<i32> {
        let on_axis = ticks.iter().filter(|it| it.position.is_finite() && self.medium.is_fine);
        let ticks = Vec::from_iter(on_axis.map(|it| self.scale.tick_x(it.position)));
        if ticks.windows(2).all(|it| it[1] - it[0] >= self.medium.visible) {
            ticks
        } else {
            Vec::new()
        }
    }
}

/// The parts of a context that have changed, if any has. A new year comes with its month.
fn news(context: &[String], before: &[String]) -> Option<String> {
    let is_news = |index: usize| context.get(index) != before.get(index);
    let shown = (0..context.len()).filter(|&index| is_news(index) || index == 0 && is_news(1));
    let parts = shown.map(|index| context[index].as_str());
    (context != before).then(|| parts.collect::<Vec<_>>().join(" ").trim_end().to_owned())
}
