//! The measures of the two things that a figure is drawn on.

use crate::typography::{self, Font};

pub(crate) struct Medium {
    measure: fn(&str, Font) -> i32,
    /// Around the picture: at its sides, and above and below it.
    pub(super) margin: [i32; 2],
    pub(super) longest_name: i32,
    /// For members and tick labels.
    pub(super) longest_note: i32,
    pub(super) longest_notation: i32,
    pub(super) usual_width: i32,
    pub(super) narrowest_plot: i32,
    /// How far the plot grows to make room for the captions of a row.
    pub(super) crowded_plot: i32,
    /// The least distance between two stops: in a continuous domain, and in a discrete one.
    pub(super) apart: [i32; 2],
    /// Between the end of the axis and the nearest stop: with no unbounded end there, and with one.
    pub(super) overhang: [i32; 2],
    /// How far a dot reaches to the left and to the right of its place.
    pub(super) dot: [i32; 2],
    /// The part of a discrete bar that its upper edge takes.
    pub(super) edge: i32,
    /// From the end of a bar to a text inside it: at an edge, and at a dot or tip.
    pub(super) inset: [i32; 2],
    /// Between a bar and its own text.
    pub(super) near: i32,
    /// Between things that do not belong together.
    pub(super) space: i32,
    /// The narrowest cell whose sides are marked in a bar.
    pub(super) countable: f64,
    /// The width of a strip's columns.
    pub(super) column: i32,
    pub(super) heights: Heights,
}

pub(super) struct Heights {
    pub(super) heading: i32,
    pub(super) under_heading: i32,
    pub(super) bar: i32,
    pub(super) between_bars: i32,
    pub(super) note: i32,
    pub(super) strip: i32,
    pub(super) axis: i32,
    pub(super) tick: i32,
    pub(super) under_ticks: i32,
}

impl Medium {
    pub(crate) const PIXELS: Self = Self {
        measure: typography::pixels,
        margin: [20, 12],
        longest_name: 180,
        longest_note: 240,
        longest_notation: 720,
        usual_width: 680,
        narrowest_plot: 520,
        crowded_plot: 860,
        apart: [12, 8],
        overhang: [16, 92],
        dot: [5, 5],
        edge: 0,
        inset: [2, 7],
        near: 5,
        space: 10,
        countable: 14.0,
        column: 2,
        heights: Heights {
            heading: 24,
            under_heading: 10,
            bar: 24,
            between_bars: 6,
            note: 19,
            strip: 56,
            axis: 12,
            tick: 16,
            under_ticks: 9,
        },
    };

    pub(crate) const COLUMNS: Self = Self {
        measure: typography::columns,
        margin: [0, 0],
        longest_name: 20,
        longest_note: 32,
        longest_notation: 104,
        usual_width: 78,
        narrowest_plot: 60,
        crowded_plot: 88,
        apart: [2, 2],
        overhang: [2, 14],
        dot: [0, 1],
        edge: 1,
        inset: [2, 3],
        near: 1,
        space: 2,
        countable: f64::INFINITY,
        column: 1,
        heights: Heights {
            heading: 1,
            under_heading: 1,
            bar: 1,
            between_bars: 0,
            note: 1,
            strip: 3,
            axis: 1,
            tick: 1,
            under_ticks: 0,
        },
    };

    /// Makes a text harmless, shortens it to `most` if it is wider, and measures it.
    pub(super) fn set(&self, text: &str, font: Font, most: i32) -> Typeset {
        let text =
            typography::shortened(&typography::harmless(text), |it| self.width(it, font) <= most);
        Typeset { width: self.width(&text, font), text, font }
    }

    /// Like [`set`](Self::set) for the notation, of which both ends and both brackets stay.
    pub(super) fn set_notation(&self, notation: &str, discrete: bool) -> Typeset {
        let (font, most) = (Font::Notation, self.longest_notation);
        let mut text = typography::map_ends(notation, |end| typography::brief(end, discrete));
        if self.width(&text, font) > most {
            text = typography::map_ends(&text, |end| self.set(end, font, most / 3).text);
        }
        self.set(&text, font, most)
    }

    pub(super) fn width(&self, text: &str, font: Font) -> i32 {
        (self.measure)(text, font)
    }
}

/// A text that is ready to be given a place.
#[derive(Clone)]
pub(super) struct Typeset {
    pub(super) text: String,
    pub(super) font: Font,
    pub(super) width: i32,
}
