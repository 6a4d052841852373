//! A picture in the making, and how far down it is filled.

use std::ops::Range;

use super::{
    fills::Fills,
    geometry::{Area, centred, length, middle},
    legend::Legend,
    medium::{Label, Medium},
    scale::AxisScale,
    shapes::{Anchor, Layout, Text},
};
use crate::{scene::Scene, typography::Font, words::Words};

pub(super) struct Page<'a> {
    pub(super) scene: &'a Scene,
    pub(super) words: &'a Words<'a>,
    pub(super) medium: &'a Medium,
    pub(super) scale: &'a AxisScale<'a>,
    pub(super) fills: &'a Fills<'a>,
    pub(super) legend: &'a Legend<'a>,
    /// Its height is how far the page is filled.
    pub(super) layout: Layout,
}

impl Page<'_> {
    /// Takes the next `height` of the page.
    pub(super) fn advance(&mut self, height: i32) -> Range<i32> {
        self.layout.height += height;
        self.layout.height - height..self.layout.height
    }

    /// Writes a label from x = `start`. Its lines share `y` equally.
    pub(super) fn write(&mut self, label: &Label, start: i32, y: Range<i32>, anchor: Anchor) {
        let height = length(&y) / label.lines.len().max(1) as i32;
        for (index, text) in (0..).zip(&label.lines).filter(|(_, text)| !text.trim().is_empty()) {
            let width = self.medium.width(text, label.font);
            let start = start
                + match anchor {
                    Anchor::Start => 0,
                    Anchor::Middle => (label.width - width) / 2,
                    Anchor::End => label.width - width,
                };
            let top = y.start + index * height;
            let area = Area { x: start..start + width, y: top..top + height };
            let (text, font) = (text.clone(), label.font);
            self.layout.texts.push(Text { area, text, font, anchor, tooltip: None });
        }
    }

    /// Gives a tooltip to each text from the `first` on.
    pub(super) fn add_tooltips(&mut self, first: usize, tooltip: &str) {
        for text in &mut self.layout.texts[first..] {
            text.tooltip = Some(tooltip.to_owned());
        }
    }

    /// Takes as many lines of this `height` as a text needs between the sides of `x`.
    pub(super) fn paragraph(
        &mut self,
        text: &str,
        font: Font,
        height: i32,
        x: &Range<i32>,
        anchor: Anchor,
    ) {
        let label = self.medium.wrap(text, font, length(x));
        let start = match anchor {
            Anchor::Start => x.start,
            Anchor::Middle => centred(label.width, middle(x), x).start,
            Anchor::End => x.end - label.width,
        };
        let y = self.advance(height * label.lines.len() as i32);
        self.write(&label, start, y, anchor);
    }
}
