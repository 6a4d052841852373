//! A track of bars, lane by lane, and the key to their names.

use std::ops::Range;

use super::{
    Anchor, Area, BarShape, Role,
    lane::{Item, Lane},
    page::Page,
};
use crate::{
    scene::{Bar, Mark},
    typography::{self, Font},
};

/// How many names can have a colour of their own.
pub(crate) const NAME_COLOURS: usize = 8;

impl Page<'_> {
    /// Returns the y of the first lane.
    pub(super) fn bars(&mut self, bars: &[Bar], input: Option<usize>) -> Range<i32> {
        let (medium, heights, top) = (self.medium, &self.medium.heights, self.layout.height);
        // A long list of inputs keeps to one line each.
        let is_tight = self.scene.inputs.len() > 16 && input.is_some() && bars.len() == 1;
        let beneath = if is_tight { 0..0 } else { self.room() };
        let markers =
            Vec::from_iter(self.scene.markers.iter().map(|it| self.scale.tick_x(it.place)));
        for lane in 0..=bars.iter().map(|bar| bar.lane).max().unwrap_or(0) {
            let mut bars = Vec::from_iter(bars.iter().filter(|bar| bar.lane == lane));
            bars.sort_by(|a, b| a.ends[0].0.total_cmp(&b.ends[0].0));
            let items = Vec::from_iter(bars.iter().map(|bar| self.item(bar)));
            let captions = Lane {
                items: &items,
                plot: self.scale.plot.clone(),
                beneath: beneath.clone(),
                markers: &markers,
                medium,
            }
            .captions();

            let depth = captions.iter().map(|it| it.level).max().unwrap_or(0);
            let levels = Vec::from_iter(
                (0..=depth)
                    .map(|it| self.advance(if it == 0 { heights.bar } else { heights.note })),
            );
            self.advance(heights.between_bars);
            for (index, (bar, item)) in bars.iter().zip(&items).enumerate() {
                self.bar(bar, item, levels[0].clone(), input);
                let is_whole = |text: &str| bar.name.as_ref().is_none_or(|name| text == name);
                self.needs_key |= item.is_named
                    && !captions.iter().any(|it| it.item == index && is_whole(&it.text.text));
            }
            for it in captions {
                let y = levels[it.level].clone();
                self.layout
                    .leaders
                    .extend(it.leader.map(|x| (x, levels[0].end..y.start + heights.note / 5)));
                self.write(it.text, it.x.start, y, it.anchor);
            }
        }
        top..top + heights.bar
    }

    fn item(&self, bar: &Bar) -> Item {
        let (medium, plot) = (self.medium, &self.scale.plot);
        let [from, to] = bar.ends.map(|(place, _)| self.scale.x(place));
        let (mut x, mut marks) = (from..to, bar.ends.map(|(_, mark)| mark));
        if self.is_dotless {
            marks = marks.map(|mark| if mark == Mark::Unbounded { mark } else { Mark::Edge });
        }
        if x.is_empty() && marks.contains(&Mark::Edge) {
            x = from.min(plot.end - 1)..(from + 1).min(plot.end);
        }
        let notation = |text: &str| {
            medium.set_notation(text, self.scene.axis.discrete, (plot.end - plot.start) * 9 / 10)
        };
        let name = bar.name.as_ref().filter(|name| !name.trim().is_empty());
        let forms = match name {
            Some(name) => vec![medium.set(name, Font::Notation, medium.longest_note)],
            None => bar.captions.iter().map(|text| notation(text)).collect(),
        };
        let members =
            self.words.members(bar).map(|it| medium.set(&it, Font::Note, medium.longest_note));
        Item { x, marks, forms, members, is_named: name.is_some(), is_hollow: bar.is_hollow() }
    }

    fn bar(&mut self, bar: &Bar, item: &Item, y: Range<i32>, input: Option<usize>) {
        let inner = item.x.start + 1..item.x.end;
        let name = self.names.iter().position(|name| Some(*name) == bar.name.as_deref());
        self.layout.bars.push(BarShape {
            area: Area { x: item.x.clone(), y },
            exact: bar.ends.map(|(place, _)| self.scale.exact_x(place)),
            marks: item.marks,
            role: name.map_or_else(|| self.role(input), Role::Named),
            hollow: item.is_hollow,
            cells: self.cells.iter().copied().filter(|x| inner.contains(x)).collect(),
            tooltip: typography::harmless(&self.words.tooltip(input, bar)),
        });
    }

    /// Says which colour is which name, if some bar had no room for its own.
    pub(super) fn key(&mut self) {
        let (medium, room) = (self.medium, self.room());
        if !(self.needs_key && medium.is_fine && self.names.len() <= NAME_COLOURS) {
            return;
        }
        self.advance(medium.heights.between_bars);
        let (side, mut x, mut y) = (medium.space, room.end, 0..0);
        for (index, name) in self.names.clone().into_iter().enumerate() {
            let text = medium.set(name, Font::Note, medium.longest_note);
            let width = side + medium.near + text.width;
            if x + width > room.end {
                (x, y) = (room.start, self.advance(medium.heights.note));
            }
            let top = super::middle(&y) - side / 2;
            self.layout
                .swatches
                .push((Area { x: x..x + side, y: top..top + side }, Role::Named(index)));
            self.write(text, x + side + medium.near, y.clone(), Anchor::Start);
            x += width + medium.space;
        }
    }
}
