//! A picture in the making, and how far down it is filled.

use std::ops::Range;

use super::{Anchor, Area, Layout, Medium, Role, Text, medium::Typeset, scale::Scale};
use crate::{captions::Captions, scene::Scene};

pub(super) struct Page<'a> {
    pub(super) scene: &'a Scene,
    pub(super) words: &'a Captions,
    pub(super) medium: &'a Medium,
    pub(super) scale: Scale<'a>,
    pub(super) cells: Vec<i32>,
    /// Dots would hide short bars. Where every bar is half-open, they say nothing anyway.
    pub(super) is_dotless: bool,
    /// The names of the bars, each once.
    pub(super) names: Vec<&'a str>,
    pub(super) needs_key: bool,
    /// Its height is how far the page is filled.
    pub(super) layout: Layout,
}

impl Page<'_> {
    /// Takes the next `height` of the page.
    pub(super) fn advance(&mut self, height: i32) -> Range<i32> {
        self.layout.height += height;
        self.layout.height - height..self.layout.height
    }

    /// That of an `input`'s track, or else of the result's.
    pub(super) fn role(&self, input: Option<usize>) -> Role {
        input.map_or(Role::Result, |index| {
            if self.names.is_empty() { Role::Input(index) } else { Role::Unnamed }
        })
    }

    pub(super) fn room(&self) -> Range<i32> {
        self.medium.margin[0]..self.scale.plot.end
    }

    pub(super) fn write(&mut self, text: Typeset, start: i32, y: Range<i32>, anchor: Anchor) {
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
}
