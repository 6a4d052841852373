//! Filling the picture from top to bottom.

use super::{Anchor, Layout, Medium, guides, legend::Legend, length, page::Page, scale::Scale};
use crate::{
    captions::{Captions, FAILURE},
    scene::{Scene, Track},
    typography::{self, Font},
};

impl Layout {
    pub(crate) fn new(scene: &Scene, words: &Captions<'_>, medium: &Medium) -> Self {
        let names = words.names.iter().chain([&words.result_name]);
        let widest = names.map(|it| medium.width(it, Font::Name)).max().unwrap_or(0);
        // If any name is too long for a column at the left, each stands above its row.
        let column = Some(widest).filter(|&it| it <= medium.longest_name);
        let start = medium.margin[0] + column.unwrap_or(0) + medium.space;
        let scale = &Scale::new(scene, start..medium.width - medium.margin[0], medium);
        let layout = Self {
            width: medium.width,
            height: medium.margin[1],
            title: words.alt_title.clone(),
            description: words.description.clone(),
            ..Self::default()
        };
        let mut page =
            Page { scene, words, medium, scale, legend: &Legend::new(scene, scale), layout };

        page.headings();
        let markers = page.marker_labels();
        let top = page.layout.height;
        page.inputs(column.is_none());
        let (labels, are_round) = page.axis();
        if let Some(result) = &scene.result {
            page.advance(medium.heights.under_ticks);
            page.row(result, &words.result_name, None, column.is_none());
        }
        guides::add(&mut page.layout, top, &labels, scene.result.is_some(), are_round, medium);
        let markers = markers.into_iter().flat_map(|(x, top)| {
            guides::clear(&page.layout, (x, top..labels.start), &labels, medium)
        });
        page.layout.markers = markers.collect();
        page.list_legend();
        page.advance(medium.margin[1]);
        page.layout
    }
}

impl Page<'_> {
    fn headings(&mut self) {
        let (words, medium, room) = (self.words, self.medium, self.scale.room());
        let heights = &medium.heights;
        let mut style = (Font::Heading, heights.heading);
        if let Some(title) = &words.title {
            self.paragraph(title, style.0, style.1, &room, Anchor::Start);
            style = (Font::Note, heights.note);
        }
        let fitting = words.statements.iter().find(|it| medium.width(it, style.0) <= length(&room));
        if let Some(statement) = fitting.or(words.statements.last()) {
            self.paragraph(statement, style.0, style.1, &room, Anchor::Start);
        }
        self.advance(if self.layout.texts.is_empty() {
            heights.between_bars
        } else {
            heights.under_heading
        });
    }

    fn inputs(&mut self, names_above: bool) {
        let (scene, words, heights) = (self.scene, self.words, &self.medium.heights);
        // Where a row can take several lines, rules show which belong together.
        let is_ruled = names_above
            || scene.inputs.iter().any(|it| it.bars().len() > 1)
            || scene.bars().any(|it| !it.name.is_blank());
        let mut was_tall = false;
        for (index, (track, name)) in scene.inputs.iter().zip(&words.names).enumerate() {
            if is_ruled && index > 0 && self.medium.is_fine {
                let y = self.advance(heights.between_bars).start;
                self.layout.rules.push((self.scale.room(), y));
            } else if was_tall {
                self.advance(heights.over_name);
            }
            let top = self.layout.height;
            self.row(track, name, Some(index), names_above);
            // Text has no rules, so there a blank line follows a row whose names take several.
            was_tall = self.layout.height - top > heights.bar
                && track.bars().iter().any(|it| !it.name.is_blank());
        }
    }

    /// Lays out the row of an `input`, or else of the result.
    fn row(&mut self, track: &Track, name: &str, input: Option<usize>, name_above: bool) {
        let (medium, room, plot) = (self.medium, self.scale.room(), &self.scale.plot);
        let heights = &medium.heights;
        if name_above {
            self.paragraph(name, Font::Name, heights.note, &room, Anchor::Start);
        }
        let top = self.layout.height;
        let mut y = top..top + heights.bar;
        match track {
            Track::Bars { bars, .. } if bars.is_empty() => self.sign("∅", Font::Sign),
            Track::Bars { bars, .. } => self.bars(bars, input),
            Track::Strip(strip) => y = self.strip(strip, input),
            Track::Failure => self.sign(FAILURE, Font::Notation),
        }
        if !name_above {
            self.write(&medium.line(name, Font::Name), room.start, y, Anchor::Start);
        }
        if let Track::Bars { empty, .. } = track {
            for name in empty.iter().filter_map(|it| it.in_full(typography::name)) {
                self.paragraph(
                    &format!("{name} is empty"),
                    Font::Note,
                    heights.note,
                    plot,
                    Anchor::Start,
                );
            }
        }
    }

    /// Writes a text in place of a bar.
    fn sign(&mut self, text: &str, font: Font) {
        let heights = &self.medium.heights;
        self.paragraph(text, font, heights.bar, &self.scale.plot, Anchor::Middle);
        self.advance(heights.between_bars);
    }
}
