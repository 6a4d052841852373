//! The axis, with the tick labels that fit.

use std::ops::Range;

use super::{
    geometry::{centred, collide, length, middle},
    medium::Label,
    page::Page,
    shapes::{Anchor, AxisShape},
};
use crate::{
    scene::{Tick, Ticks},
    typography::Font,
};

/// What the lines that cross the figure need to know of its axis.
pub(super) struct PlacedAxis {
    /// From its line to the bottom of its texts.
    pub(super) y: Range<i32>,
    pub(super) has_round_ticks: bool,
}

struct ChosenTicks {
    ticks: Vec<PlacedTick>,
    are_round: bool,
}

struct PlacedTick {
    x: i32,
    /// Its own label, such as `09:00`, and perhaps its context, such as `Mon 1 Mar`.
    labels: Vec<TickLabel>,
}

struct TickLabel {
    label: Label,
    x: Range<i32>,
    /// The first line under the axis is 0.
    line: i32,
}

impl Page<'_> {
    pub(super) fn axis(&mut self) -> PlacedAxis {
        let (words, scale, heights) = (self.words, self.scale, &self.medium.heights);
        let offered = Ticks::new(&words.writer);
        let ChosenTicks { mut ticks, are_round } = self.choose(&offered);
        let labelled = ticks.iter().filter(|tick| !tick.labels.is_empty()).count();
        if labelled < 2 && offered.spare.len() >= 2 {
            ticks = self.at_least_two(&offered.spare);
        }
        let y = middle(&self.advance(heights.axis));
        let minor = if are_round { &offered.minor[..] } else { &[] };
        self.label_minor(minor, &mut ticks);
        self.layout.axis = AxisShape {
            x: scale.plot.clone(),
            y,
            ticks: ticks.iter().map(|tick| tick.x).collect(),
            minor_ticks: self.countable(minor),
            breaks: scale.breaks().collect(),
        };

        let labels = Vec::from_iter(ticks.into_iter().flat_map(|tick| tick.labels));
        let lines = labels.iter().map(|label| label.line + 1).max().unwrap_or(0);
        let top = self.advance(lines * heights.tick).start;
        for TickLabel { label, x, line } in labels {
            let top = top + line * heights.tick;
            self.write(&label, x.start, top..top + heights.tick, Anchor::Middle);
        }
        if let Some(title) = words.axis_title() {
            self.paragraph(&title, Font::Note, heights.note, &scale.plot, Anchor::Middle);
        }
        if let Some(footnote) = words.writer.footnote() {
            self.paragraph(&footnote, Font::Tick, heights.tick, &scale.room(), Anchor::End);
        }
        PlacedAxis { y: y..self.layout.height, has_round_ticks: are_round }
    }

    /// Every value or every end if all fit, and otherwise round values.
    fn choose(&self, offered: &Ticks) -> ChosenTicks {
        let whole =
            |ticks: &Vec<Tick>| self.place(&Vec::from_iter(ticks)).filter(|all| !all.is_empty());
        // Several rows of data are read against an even scale. An operation is about its ends.
        let wants_even = self.scene.result.is_none() && self.scene.bars().count() > 2;
        let has_round = offered.round.iter().any(|ticks| ticks.len() > 2 && whole(ticks).is_some());
        let ends = whole(&offered.ends).filter(|_| !(wants_even && has_round));
        if let Some(ticks) = whole(&offered.every_value).or(ends) {
            return ChosenTicks { ticks, are_round: false };
        }
        let is_roomy = |ticks: Vec<PlacedTick>| {
            ticks.windows(2).all(|pair| pair[1].x - pair[0].x >= self.medium.tick_room)
        };
        let round = match offered.round.iter().find(|ticks| whole(ticks).is_some_and(is_roomy)) {
            Some(ticks) if ticks.len() > 1 || offered.spare.len() > 2 => &ticks[..],
            _ => &[],
        };

        // Beyond a break there may be no round value, and then an end stands in.
        let region = |tick: &Tick| self.scene.axis.breaks_before(tick.position);
        let spare =
            offered.spare.iter().filter(|end| round.iter().all(|tick| region(tick) != region(end)));
        ChosenTicks { ticks: self.with_as_many_as_fit(round, spare), are_round: !round.is_empty() }
    }

    /// One tick gives no scale. If the outermost ends are too long for one line, each gets its own.
    fn at_least_two(&self, spare: &[Tick]) -> Vec<PlacedTick> {
        let ticks = self.with_as_many_as_fit(&[], spare.iter());
        if ticks.len() >= 2 {
            return ticks;
        }
        let (mut lines, most) = (0.., length(&self.scale.room()));
        let staggered = |tick: &Tick| {
            let texts = texts(tick, &[]).into_iter().zip(&mut lines);
            let labels = texts.map(|(text, line)| self.tick_label(&text, tick, line, most));
            PlacedTick { x: self.scale.tick_x(tick.position), labels: labels.collect() }
        };
        let (last, first) = (&spare[0], &spare[1]);
        [first, last].map(staggered).into()
    }

    /// Adds ticks one at a time, since each changes the context that its neighbour needs.
    fn with_as_many_as_fit<'t>(
        &self,
        given: &'t [Tick],
        more: impl Iterator<Item = &'t Tick>,
    ) -> Vec<PlacedTick> {
        let mut chosen = Vec::from_iter(given);
        for tick in more {
            let index = chosen.partition_point(|other| other.position <= tick.position);
            chosen.insert(index, tick);
            if self.place(&chosen).is_none() {
                chosen.remove(index);
            }
        }
        self.place(&chosen).unwrap_or_default()
    }

    /// Places ticks that are in order, unless two of them collide.
    fn place(&self, ticks: &[&Tick]) -> Option<Vec<PlacedTick>> {
        let most = self.medium.longest_note.min(self.medium.longest_tick);
        // For each of the two lines, the x from which it is still free.
        let mut free_from = [i32::MIN; 2];
        let mut placed = Vec::new();
        let mut context_before: &[String] = &[];
        for tick in ticks {
            let texts =
                if tick.label.is_empty() { Vec::new() } else { texts(tick, context_before) };
            let mut labels = Vec::new();
            for (line, text) in texts.iter().enumerate() {
                let label = self.tick_label(text, tick, line as i32, most);
                if label.x.start < free_from[line] {
                    return None;
                }
                free_from[line] = label.x.end + self.medium.near;
                labels.push(label);
            }
            placed.push(PlacedTick { x: self.scale.tick_x(tick.position), labels });
            context_before = &tick.context;
        }
        Some(placed)
    }

    fn tick_label(&self, text: &str, tick: &Tick, line: i32, most: i32) -> TickLabel {
        let label = self.medium.line(&self.medium.shortened(text, Font::Tick, most), Font::Tick);
        let x = centred(label.width, self.scale.tick_x(tick.label_position), &self.scale.room());
        TickLabel { label, x, line }
    }

    /// Gives the labels of the minor ticks a line, if all fit. Where one of the `ticks` is a minor one
    /// too, its labels are then centred under that one's.
    fn label_minor(&mut self, minor: &[Tick], ticks: &mut [PlacedTick]) {
        let (medium, scale) = (self.medium, self.scale);
        let numbers = Vec::from_iter(
            minor.iter().map(|tick| self.tick_label(&tick.label, tick, 0, i32::MAX)),
        );
        // In pixels the measure of a text has some space around it, and in columns it has none.
        let gap = i32::from(!medium.has_pixels);
        if minor.is_empty() || numbers.windows(2).any(|pair| collide(&pair[0].x, &pair[1].x, gap)) {
            return;
        }
        let y = self.advance(medium.heights.tick);
        for (minor, number) in minor.iter().zip(numbers) {
            self.write(&number.label, number.x.start, y.clone(), Anchor::Middle);
            let same = ticks.iter_mut().filter(|tick| tick.x == scale.tick_x(minor.position));
            for TickLabel { label, x, .. } in same.flat_map(|tick| &mut tick.labels) {
                *x = centred(label.width, middle(&number.x), &scale.room());
            }
        }
    }

    /// The x of each of these ticks, if they are far enough apart to be counted.
    fn countable(&self, ticks: &[Tick]) -> Vec<i32> {
        let on_axis = ticks.iter().filter(|tick| tick.position.is_finite());
        let xs = Vec::from_iter(on_axis.map(|tick| self.scale.tick_x(tick.position)));
        let are_apart = xs.windows(2).all(|pair| pair[1] - pair[0] >= self.medium.visible);
        if self.medium.has_pixels && are_apart { xs } else { Vec::new() }
    }
}

/// The label of a tick, and then the parts of its context that have changed since the tick `before`,
/// if any has. A new year comes with its month.
fn texts(Tick { label, context, .. }: &Tick, before: &[String]) -> Vec<String> {
    if context == before {
        return vec![label.clone()];
    }
    let has_changed = |index: usize| context.get(index) != before.get(index);
    let shown =
        (0..context.len()).filter(|&index| has_changed(index) || index == 0 && has_changed(1));
    let parts = Vec::from_iter(shown.map(|index| context[index].as_str()));
    vec![label.clone(), parts.join(" ").trim_end().to_owned()]
}
