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

/// Labels every value if all fit, and otherwise as many of the wanted ticks as do.
pub(super) fn labels(axis: &Axis, scale: &Scale, room: &Range<i32>, medium: &Medium) -> Vec<Label> {
    let chooser = Chooser { axis, scale, room, medium };
    let every = chooser.set(&Vec::from_iter(&axis.every_value)).filter(|all| !all.is_empty());
    every.unwrap_or_else(|| chooser.choose(&axis.ticks))
}

struct Chooser<'a> {
    axis: &'a Axis,
    scale: &'a Scale,
    room: &'a Range<i32>,
    medium: &'a Medium,
}

impl Chooser<'_> {
    /// Adds ticks one at a time, since each changes the context that its neighbour needs.
    fn choose(&self, ticks: &[Tick]) -> Vec<Label> {
        let (mut chosen, mut labels) = (Vec::<&Tick>::new(), Vec::new());
        for tick in ticks {
            let index = chosen.partition_point(|it| it.place <= tick.place);
            chosen.insert(index, tick);
            match self.set(&chosen) {
                Some(fitting) => labels = fitting,
                None => _ = chosen.remove(index),
            }
        }
        labels
    }

    /// Sets ticks that are in order, unless two of them collide.
    fn set(&self, ticks: &[&Tick]) -> Option<Vec<Label>> {
        let mut labels = Vec::new();
        let mut taken = [i32::MIN; 2];
        let mut before: &[String] = &[];
        for tick in ticks {
            let x = self.scale.tick_x(tick.place, self.axis.discrete);
            let texts = [Some(tick.label.clone()), news(&tick.context, before)];
            let mut lines = Vec::new();
            for (text, taken) in texts.into_iter().flatten().zip(&mut taken) {
                let text = self.medium.set(&text, Font::Tick, self.medium.longest_note * 2 / 3);
                let span = centred(text.width, x, self.room);
                (span.start >= *taken).then_some(())?;
                *taken = span.end + self.medium.near;
                lines.push((text, span));
            }
            labels.push(Label { tick: x, lines });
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
