//! Filling the picture from top to bottom.

use std::ops::Range;

use super::{
    Anchor, AxisShape, Layout, Medium, axis, centred, guides, middle, page::Page, scale::Scale,
};
use crate::{
    captions::{Captions, FAILURE},
    scene::{Bar, Mark, Scene, Track},
    typography::{self, Font},
};

impl Layout {
    pub(crate) fn new(scene: &Scene, words: &Captions, medium: &Medium) -> Self {
        let names = words.names.iter().chain([&words.result_name]);
        let names = names.map(|it| medium.set(it, Font::Name, medium.longest_name).width);
        let start = medium.margin[0] + names.max().unwrap_or(0) + medium.space;
        let scale = Scale::new(scene, start..medium.width - medium.margin[0], medium);
        let title = words.title.iter().chain(&words.statements).next();
        let layout = Self {
            width: medium.width,
            height: medium.margin[1],
            title: typography::harmless(title.map_or("Intervals", String::as_str)),
            description: typography::harmless(&words.description),
            ..Self::default()
        };
        let cells = if scene.axis.discrete { scale.cells(medium.countable) } else { Vec::new() };
        let is_half_open =
            scene.bars().all(|bar| bar.ends[0].1 != Mark::Open && bar.ends[1].1 != Mark::Closed);
        let is_short = |bar: &Bar| scale.x(bar.ends[1].0) - scale.x(bar.ends[0].0) < medium.dotless;
        let is_dotless = is_half_open && scene.bars().any(is_short);
        let mut names = Vec::new();
        for name in scene.bars().filter_map(|bar| bar.name.as_deref()) {
            names.extend((!names.contains(&name)).then_some(name));
        }
        let mut page = Page {
            scene,
            words,
            medium,
            scale,
            cells,
            is_dotless,
            names,
            needs_key: false,
            layout,
        };

        page.headings();
        let markers = page.marker_labels();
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
        let (labels, are_round) = page.axis();
        if let Some(result) = &scene.result {
            page.advance(medium.heights.under_ticks);
            page.track(result, &words.result_name, None);
        }
        guides::add(&mut page.layout, top, &labels, scene.result.is_some(), are_round, medium);
        let markers = markers.into_iter().flat_map(|(x, top)| {
            guides::clear(&page.layout, (x, top..labels.start), &labels, medium)
        });
        page.layout.markers = markers.collect();
        page.key();
        page.advance(medium.margin[1]);
        page.layout
    }
}

impl Page<'_> {
    fn headings(&mut self) {
        let (words, medium, room) = (self.words, self.medium, self.room());
        let most = room.end - room.start;
        let font = if words.title.is_some() { Font::Note } else { Font::Heading };
        let title = words.title.iter().map(|title| medium.set(title, Font::Heading, most));
        for text in title.chain(medium.set_fitting(&words.statements, font, most)) {
            let y = self.advance(if text.font == Font::Heading {
                medium.heights.heading
            } else {
                medium.heights.note
            });
            self.write(text, room.start, y, Anchor::Start);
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

    /// Returns the y from the axis to the bottom of its labels, and whether they are round.
    fn axis(&mut self) -> (Range<i32>, bool) {
        let heights = &self.medium.heights;
        let (labels, are_round) =
            axis::labels(&self.scene.axis, &self.scale, &self.room(), self.medium);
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
        if let Some(zone) = &self.scene.axis.zone {
            let (room, wordings) = (self.room(), [format!("times in {zone}"), zone.clone()]);
            if let Some(text) =
                self.medium.set_fitting(&wordings, Font::Tick, room.end - room.start)
            {
                let (start, y) = (room.end - text.width, self.advance(heights.tick));
                self.write(text, start, y, Anchor::End);
            }
        }
        (y..self.layout.height, are_round)
    }
}
