//! Choosing the tick labels that fit.

use std::ops::Range;

use super::{Medium, centred, collide, medium::Typeset, scale::Scale};
use crate::{
    scene::{Axis, Tick},
    writing::Font,
};

pub(super) struct Label {
    pub(super) tick: i32,
    /// The label, and under it perhaps its context.
    pub(super) lines: Vec<(Typeset, Range<i32>)>,
}

/// Labels every value if all fit, and otherwise as many of the wanted ticks as do.
pub(super) fn labels(axis: &Axis, scale: &Scale, room: &Range<i32>, medium: &Medium) -> Vec<Label> {
    let choose = |ticks| Chooser { axis, scale, room, medium }.choose(ticks);
    let every = choose(&axis.every_value);
    if !every.is_empty() && every.len() == axis.every_value.len() {
        every
    } else {
        choose(&axis.ticks)
    }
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
        let mut last: [Option<Range<i32>>; 2] = [None, None];
        let mut before: &[String] = &[];
        let label = |tick: &&'_ Tick, before: &[String], last: &mut [Option<Range<i32>>; 2]| {
            let x = self.scale.tick_x(tick.place, self.axis.discrete);
            let texts = [Some(tick.label.clone()), news(&tick.context, before)];
            let lines = texts.into_iter().flatten().zip(last).map(|(text, last)| {
                let text = self.medium.set(&text, Font::Tick, self.medium.longest_note * 2 / 3);
                let span = centred(text.width, x, self.room);
                let clash = last
                    .replace(span.clone())
                    .is_some_and(|it| span.start < it.end || collide(&it, &span, self.medium.near));
                (!clash).then_some((text, span))
            });
            Some(Label { tick: x, lines: lines.collect::<Option<_>>()? })
        };
        let mut labels = Vec::new();
        for tick in ticks {
            labels.push(label(tick, before, &mut last)?);
            before = &tick.context;
        }
        Some(labels)
    }
}

/// The first part of a context with the parts that have changed, if any has.
fn news(context: &[String], before: &[String]) -> Option<String> {
    let is_news = |&(index, part): &(usize, &String)| index == 0 || before.get(index) != Some(part);
    let parts = context.iter().enumerate().filter(is_news).map(|(_, part)| part.as_str());
    (context != before).then(|| parts.collect::<Vec<_>>().join(" ").trim_end().to_owned())
}
