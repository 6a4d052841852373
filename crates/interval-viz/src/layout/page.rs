//! Filling the picture from top to bottom.

use std::ops::Range;

use super::{
    Anchor, Area, AxisShape, BarShape, Layout, Medium, Role, StripShape, Text, axis, centred,
    frame, guides,
    lanes::{self, Item},
    medium::Typeset,
    middle,
    scale::Scale,
    strip,
};
use crate::{
    captions::{Captions, FAILURE},
    scene::{Bar, Cover, Scene, Strip, Track},
    typography::{self, Font},
};

impl Layout {
    pub(crate) fn new(scene: &Scene, words: &Captions, medium: &Medium) -> Self {
        let scale = frame::scale(scene, words, medium);
        let title = words.title.iter().chain(&words.statements).next();
        let layout = Self {
            width: scale.plot.end + medium.margin[0],
            height: medium.margin[1],
            title: typography::harmless(title.map_or("Intervals", String::as_str)),
            description: typography::harmless(&words.description),
            ..Self::default()
        };
        let cells = if scene.axis.discrete { scale.cells(medium.countable) } else { Vec::new() };
        let mut page = Page { scene, words, medium, scale, cells, layout };

        page.headings();
        let top = page.layout.height;
        // Where a row can take several lines, rules show which belong together.
        let is_ruled = scene.inputs.iter().any(|track| track.bars().len() > 1);
        for (index, (track, name)) in scene.inputs.iter().zip(&words.names).enumerate() {
            if is_ruled && index > 0 {
                let y = page.advance(medium.heights.between_bars).start;
                page.layout.rules.push((page.room(), y));
            }
            page.track(track, name, Some(index));
        }
        let ticks = page.axis();
        if let Some(result) = &scene.result {
            page.advance(medium.heights.under_ticks);
            page.track(result, &words.result_name, None);
        }
        guides::add(&mut page.layout, top, &ticks, scene.result.is_none(), medium);
        page.advance(medium.margin[1]);
        page.layout
    }
}

struct Page<'a> {
    scene: &'a Scene,
    words: &'a Captions,
    medium: &'a Medium,
    scale: Scale,
    cells: Vec<i32>,
    /// Its height is how far the page is filled.
    layout: Layout,
}

impl Page<'_> {
    /// Takes the next `height` of the page.
    fn advance(&mut self, height: i32) -> Range<i32> {
        self.layout.height += height;
        self.layout.height - height..self.layout.height
    }

    fn room(&self) -> Range<i32> {
        self.medium.margin[0]..self.scale.plot.end
    }

    fn write(&mut self, text: Typeset, start: i32, y: Range<i32>, anchor: Anchor) {
        let Typeset { text, font, width } = text;
        if !text.trim().is_empty() {
            self.layout.texts.push(Text {
                area: Area { x: start..start + width, y },
                text,
                font,
                anchor,
            });
        }
    }

    fn headings(&mut self) {
        let (words, medium, room) = (self.words, self.medium, self.room());
        let most = room.end - room.start;
        let font = if words.title.is_some() { Font::Note } else { Font::Heading };
        let fitting = words.statements.iter().find(|it| medium.width(it, font) <= most);
        let statement = fitting.or(words.statements.last()).map(|it| (it, font));
        let lines = words.title.iter().map(|title| (title, Font::Heading)).chain(statement);
        for (text, font) in lines {
            let heights = &medium.heights;
            let y =
                self.advance(if font == Font::Heading { heights.heading } else { heights.note });
            self.write(medium.set(text, font, most), room.start, y, Anchor::Start);
        }
        let is_headed = !self.layout.texts.is_empty();
        self.advance(if is_headed {
            medium.heights.under_heading
        } else {
            medium.heights.between_bars
        });
    }

    /// Lays out the track of an `input`, or else of the result.
    fn track(&mut self, track: &Track, name: &str, input: Option<usize>) {
        let medium = self.medium;
        let y = match track {
            Track::Bars(bars) if bars.is_empty() => self.sign("∅", Font::Sign),
            Track::Bars(bars) => self.bars(bars, input),
            Track::Strip(strip) => self.strip(strip, input),
            Track::Failure => self.sign(FAILURE, Font::Notation),
        };
        let name = medium.set(name, Font::Name, medium.longest_name);
        self.write(name, medium.margin[0], y, Anchor::Start);
    }

    /// Writes a text in place of a bar, and returns its y.
    fn sign(&mut self, text: &str, font: Font) -> Range<i32> {
        let (plot, y) = (self.scale.plot.clone(), self.advance(self.medium.heights.bar));
        let text = self.medium.set(text, font, plot.end - plot.start);
        let start = centred(text.width, middle(&plot), &plot).start;
        self.write(text, start, y.clone(), Anchor::Middle);
        self.advance(self.medium.heights.between_bars);
        y
    }

    /// Returns the y of the first lane.
    fn bars(&mut self, bars: &[Bar], input: Option<usize>) -> Range<i32> {
        let (medium, heights) = (self.medium, &self.medium.heights);
        let item = |bar: &Bar| Item {
            x: self.scale.x(bar.ends[0].0)..self.scale.x(bar.ends[1].0),
            marks: bar.ends.map(|(_, mark)| mark),
            notation: medium.set_notation(&bar.caption, self.scene.axis.discrete),
            members: self
                .words
                .members(bar)
                .map(|it| medium.set(&it, Font::Note, medium.longest_note)),
        };
        let items: Vec<_> = bars.iter().map(item).collect();
        let top = self.layout.height;
        for lane in lanes::arrange(&items, &self.scale.plot, medium) {
            let depth = lane.iter().flat_map(|(_, all)| all).map(|it| it.level).max().unwrap_or(0);
            let levels: Vec<_> = (0..=depth)
                .map(|it| self.advance(if it == 0 { heights.bar } else { heights.note }))
                .collect();
            self.advance(heights.between_bars);
            for (index, captions) in lane {
                self.bar(&bars[index], &items[index], levels[0].clone(), input);
                for it in captions {
                    self.write(it.text, it.x.start, levels[it.level as usize].clone(), it.anchor);
                }
            }
        }
        top..top + heights.bar
    }

    fn bar(&mut self, bar: &Bar, item: &Item, y: Range<i32>, input: Option<usize>) {
        let inner = item.x.start + 1..item.x.end;
        self.layout.bars.push(BarShape {
            area: Area { x: item.x.clone(), y },
            marks: item.marks,
            role: input.map_or(Role::Result, Role::Input),
            hollow: match &bar.cover {
                Some(Cover::Inputs(indices)) => indices.is_empty(),
                Some(Cover::Count(count)) => *count == 0,
                None => false,
            },
            cells: self.cells.iter().copied().filter(|x| inner.contains(x)).collect(),
            tooltip: typography::harmless(&self.words.tooltip(input, bar)),
        });
    }

    /// Returns the y of the strip, which is under its legend.
    fn strip(&mut self, strip: &Strip, input: Option<usize>) -> Range<i32> {
        let (medium, plot) = (self.medium, self.scale.plot.clone());
        let columns = strip::columns(strip, &self.scale, medium.column);
        let peak = columns.iter().map(|&(_, value)| value).max().unwrap_or(0);
        let spiky = strip::is_spiky(&columns);
        let legend = self.words.legend(strip, peak, spiky);
        let y = self.advance(medium.heights.note);
        self.write(
            medium.set(&legend, Font::Note, plot.end - plot.start),
            plot.start,
            y,
            Anchor::Start,
        );

        let share = |value: usize| value as f64 / peak.max(1) as f64;
        let height = |value| if spiky { share(value).sqrt() } else { share(value) };
        let y = self.advance(if peak > 1 { medium.heights.strip } else { medium.heights.bar });
        self.layout.strips.push(StripShape {
            area: Area { x: plot, y: y.clone() },
            role: match input {
                Some(_) if self.scene.result.is_some() => Role::Inputs,
                Some(index) => Role::Input(index),
                None => Role::Result,
            },
            columns: columns.into_iter().map(|(x, value)| (x, height(value))).collect(),
            unbounded: strip.unbounded(),
            tooltip: legend,
        });
        self.advance(medium.heights.between_bars);
        y
    }

    /// Returns the y from the axis to the bottom of its labels.
    fn axis(&mut self) -> Range<i32> {
        let heights = &self.medium.heights;
        let labels = axis::labels(&self.scene.axis, &self.scale, &self.room(), self.medium);
        let y = middle(&self.advance(heights.axis));
        let depth = labels.iter().map(|label| label.lines.len()).max().unwrap_or(0);
        let levels: Vec<_> = (0..depth).map(|_| self.advance(heights.tick)).collect();
        self.layout.axis = AxisShape {
            x: self.scale.plot.clone(),
            y,
            ticks: labels.iter().map(|label| label.tick).collect(),
            breaks: self.scale.breaks().collect(),
        };
        for ((text, x), y) in
            labels.into_iter().flat_map(|it| it.lines.into_iter().zip(levels.clone()))
        {
            self.write(text, x.start, y, Anchor::Middle);
        }
        y..self.layout.height
    }
}
