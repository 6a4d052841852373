//! Choosing the tick labels that fit.

use std::ops::Range;

use super::{Medium, centred, medium::Typeset, scale::Scale};
use crate::{
    scene::{Axis, Tick},
    typography::Font,
};

pub(super) struct Label {
    pub(super) tick: i32,
    /// The label, and under it perhaps its context.
    pub(super) lines: Vec<(Typeset, Range<i32>)>,
}

/// Labels every value or every end if all fit, and otherwise round values. Says if they are round.
pub(super) fn labels(
    axis: &Axis,
    scale: &Scale<'_>,
    room: &Range<i32>,
    medium: &Medium,
) -> (Vec<Label>, bool) {
    let chooser = Chooser { scale, room, medium };
    let whole =
        |ticks: &Vec<Tick>| chooser.set(&Vec::from_iter(ticks)).filter(|all| !all.is_empty());
    if let Some(labels) = axis.ticks.exact.iter().find_map(whole) {
        return (labels, false);
    }
    let is_roomy = |labels: Vec<Label>| {
        labels.windows(2).all(|it| it[1].tick - it[0].tick >= medium.tick_room)
    };
    let round = axis.ticks.round.iter().find(|ticks| whole(ticks).is_some_and(is_roomy));
    let round = round
        .filter(|ticks| ticks.len() > 1 || axis.ticks.spare.len() > 2)
        .map_or(&[][..], |it| it);

    // Beyond a break there may be no round value, and then an end stands in.
    let region = |tick: &Tick| {
        axis.stretches.iter().take(tick.place as usize).filter(|it| it.broken).count()
    };
    let spare =
        axis.ticks.spare.iter().filter(|tick| round.iter().all(|it| region(it) != region(tick)));
    (chooser.add(round, spare), !round.is_empty())
}

struct Chooser<'a> {
    scale: &'a Scale<'a>,
    room: &'a Range<i32>,
    medium: &'a Medium,
}

impl Chooser<'_> {
    /// Adds ticks one at a time, since each changes the context that its neighbour needs.
    fn add<'t>(&self, given: &'t [Tick], more: impl Iterator<Item = &'t Tick>) -> Vec<Label> {
        let mut chosen = Vec::from_iter(given);
        for tick in more {
            let index = chosen.partition_point(|it| it.place <= tick.place);
            chosen.insert(index, tick);
            if self.set(&chosen).is_none() {
                chosen.remove(index);
            }
        }
        self.set(&chosen).unwrap_or_default()
    }

    /// Sets ticks that are in order, unless two of them collide.
    fn set(&self, ticks: &[&Tick]) -> Option<Vec<Label>> {
        let mut labels = Vec::new();
        let mut taken = [i32::MIN; 2];
        let mut before: &[String] = &[];
        for tick in ticks {
            let texts = [Some(tick.label.clone()), news(&tick.context, before)];
            let mut lines = Vec::new();
            for (text, taken) in
                texts.into_iter().flatten().zip(&mut taken).filter(|_| !tick.label.is_empty())
            {
                let text = self.medium.set(
                    &text,
                    Font::Tick,
                    self.medium.longest_note.min(self.medium.longest_tick),
                );
                let span = centred(text.width, self.scale.tick_x(tick.label_place), self.room);
                (span.start >= *taken).then_some(())?;
                *taken = span.end + self.medium.near;
                lines.push((text, span));
            }
            labels.push(Label { tick: self.scale.tick_x(tick.place), lines });
            before = &tick.context;
        }
        Some(labels)
    }
}

/// The parts of a context that have changed, if any has. A new year comes with its month.
fn news(context: &[String], before: &[String]) -> Option<String> {
    let is_news = |index: usize| context.get(index) != before.get(index);
    let shown = (0..context.len()).filter(|&index| is_news(index) || index == 0 && is_news(1));
    let parts = shown.map(|index| context[index].as_str());
    (context != before).then(|| parts.collect::<Vec<_>>().join(" ").trim_end().to_owned())
}
