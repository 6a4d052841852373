//! Filling the picture from top to bottom.

use super::{
    Anchor, Layout, Medium, fills::Fills, guides, legend::Legend, length, page::Page, scale::Scale,
    strip,
};
use crate::{
    options::Color,
    scene::{Content, Scene, Track},
    typography::{self, Font},
    words::{FAILURE, Words},
};

impl Layout {
    /// `colors` are those that the author chose.
    pub(crate) fn new(
        scene: &Scene,
        words: &Words<'_>,
        colors: &[(String, Color)],
        medium: &Medium,
    ) -> Self {
        let result_name = scene.result.as_ref().map(|_| words.result_name());
        let names = rows(scene, medium).map(|index| &words.names[index]).chain(&result_name);
        let widest = names.map(|name| medium.width(name, Font::Name)).max().unwrap_or(0);
        // If any name is too long for a column at the left, each stands above its row.
        let column = Some(widest).filter(|&width| width <= medium.longest_name);
        let start =
            medium.margin[0] + column.unwrap_or(0) + medium.space + strip::gutter(scene, medium);
        let scale = &Scale::new(scene, start..medium.width - medium.margin[0], medium);
        let fills = &Fills::new(scene, words, colors, scale);
        let legend = &Legend::new(fills, scene, medium);
        let layout = Self {
            width: medium.width,
            height: medium.margin[1],
            title: words.whole_heading(),
            description: words.description(),
            checksums: words.data().checksums(),
            ..Self::default()
        };
        let mut page = Page { scene, words, medium, scale, fills, legend, layout };

        page.headings();
        page.window_labels();
        let markers = page.marker_labels();
        let top = page.layout.height;
        page.inputs(column.is_none());
        let (labels, are_round) = page.axis();
        page.finish_windows(&labels);
        if let Some((result, name)) = scene.result.as_ref().zip(result_name.as_ref()) {
            page.advance(medium.heights.under_ticks);
            page.row(result, name, None, column.is_none());
        }
        guides::add(&mut page.layout, top, &labels, scene.result.is_some(), are_round, medium);
        let markers = markers.into_iter().flat_map(|(x, top)| {
            guides::clear(&page.layout, (x, top..labels.start), &labels, medium)
        });
        page.layout.markers = markers.collect();
        page.list_legend();
        page.notes();
        page.advance(medium.margin[1]);
        page.layout
    }
}

/// The indices of the inputs that take a row. In pixels a window lies behind the others instead.
fn rows<'a>(scene: &'a Scene, medium: &'a Medium) -> impl Iterator<Item = usize> + 'a {
    let is_band = |track: &Track| medium.is_fine && matches!(track.content, Content::Window(_));
    (0..scene.inputs.len()).filter(move |&index| !is_band(&scene.inputs[index]))
}

impl Page<'_> {
    fn headings(&mut self) {
        let (words, medium, room) = (self.words, self.medium, self.scale.room());
        let heights = &medium.heights;
        let mut style = (Font::Heading, heights.heading);
        if let Some(title) = words.title() {
            self.paragraph(&title, style.0, style.1, &room, Anchor::Start);
            style = (Font::Note, heights.note);
        }
        let statements = words.statements();
        let fitting = statements.iter().find(|text| medium.width(text, style.0) <= length(&room));
        if let Some(statement) = fitting.or(statements.last()) {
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
        for (earlier_rows, index) in rows(scene, self.medium).enumerate() {
            let (track, name) = (&scene.inputs[index], &words.names[index]);
            if is_ruled && earlier_rows > 0 && self.medium.is_fine {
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
        match &track.content {
            Content::Strip(strip) => y = self.strip(strip, input),
            Content::Failure => self.sign(FAILURE, Font::Notation),
            _ if track.bars().is_empty() => self.sign("∅", Font::Sign),
            Content::Bars { .. } | Content::Window(_) => self.bars(track.bars(), input),
        }
        if !name_above {
            self.write(&medium.line(name, Font::Name), room.start, y, Anchor::Start);
        }
        if let Content::Bars { empty, .. } = &track.content {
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
