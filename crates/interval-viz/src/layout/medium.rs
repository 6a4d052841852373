//! The measures of the two things that a figure is drawn on.

use std::ops::RangeInclusive;

use crate::{
    options::{Options, Theme},
    scene::Scene,
    sides::Sides,
    typography::{self, Breaks, Font},
};

/// Each length is in the medium's own unit, which is a pixel or a terminal cell.
pub(crate) struct Medium {
    measure: fn(&str, Font) -> i32,
    pub(super) side_margin: i32,
    /// The widest that the column of row names may be.
    pub(super) longest_name: i32,
    /// The width at which members and the labels of markers go on to a further line.
    pub(super) longest_note: i32,
    pub(super) longest_tick: i32,
    pub(super) width: i32,
    /// Whether it can draw between whole units, and in colour.
    pub(super) has_pixels: bool,
    /// Whether patterns stand in for colours.
    pub(super) is_print: bool,
    /// The least width at which a gap between two bars can be seen.
    pub(super) gap: f64,
    /// The narrowest bar that can give up some of its width to such a gap.
    pub(super) can_yield: f64,
    /// Where fills look alike, a narrower bar than this cannot be matched with its patch in the legend.
    pub(super) matchable: i32,
    /// A patch in the legend.
    pub(super) swatch: Size,
    /// How many steps the scale of a strip's depth has.
    pub(super) levels: usize,
    /// The least distance between two ends.
    pub(super) apart: f64,
    /// The least room for each round tick.
    pub(super) tick_room: i32,
    /// A bar that is shorter than this is too short for dots.
    pub(super) dotless: i32,
    /// Between the end of the axis and the nearest stop.
    pub(super) overhang: i32,
    /// The same, where a bar runs on without a bound.
    pub(super) unbounded_overhang: i32,
    /// How far a dot reaches to the left and to the right of its place.
    pub(super) dot: Sides<i32>,
    /// How far a diamond reaches to the left and to the right of its place.
    pub(super) diamond: Sides<i32>,
    /// The narrowest bar in which a fill can be seen.
    pub(super) visible: i32,
    /// The most lines that a name may take, unless it stands above its bar.
    pub(super) most_lines: usize,
    /// From a leader to the label that it turns towards.
    pub(super) elbow: i32,
    /// The width that the mark at the right end of a discrete bar takes from it.
    pub(super) edge: i32,
    /// From the edge of a bar to a text inside it.
    pub(super) inset: i32,
    /// The same, from a dot or from the tip of an unbounded end.
    pub(super) inset_at_mark: i32,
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

pub(super) struct Size {
    pub(super) width: i32,
    pub(super) height: i32,
}

pub(super) struct Heights {
    /// Above and below the picture.
    pub(super) margin: i32,
    pub(super) heading: i32,
    pub(super) under_heading: i32,
    pub(super) bar: i32,
    pub(super) between_bars: i32,
    pub(super) note: i32,
    /// Each further line of a label.
    pub(super) line: i32,
    /// Over a name that stands above its bar, to part it from the bar before.
    pub(super) over_name: i32,
    /// Each step of a strip's scale.
    pub(super) level: i32,
    pub(super) axis: i32,
    pub(super) tick: i32,
    pub(super) under_ticks: i32,
}

impl Medium {
    const PIXELS: Self = Self {
        measure: typography::pixels,
        side_margin: 20,
        longest_name: 180,
        longest_note: 240,
        longest_tick: 170,
        width: 680,
        has_pixels: true,
        is_print: false,
        gap: 4.0,
        can_yield: 6.0,
        matchable: 6,
        swatch: Size { width: 12, height: 12 },
        levels: 2,
        apart: 1.0,
        tick_room: 40,
        dotless: 28,
        overhang: 16,
        unbounded_overhang: 92,
        dot: Sides::new(5, 5),
        diamond: Sides::new(8, 8),
        visible: 6,
        most_lines: 3,
        elbow: 8,
        edge: 0,
        inset: 2,
        inset_at_mark: 7,
        near: 5,
        space: 10,
        countable: 14.0,
        column: 2,
        heights: Heights {
            margin: 12,
            heading: 24,
            under_heading: 10,
            bar: 24,
            between_bars: 6,
            note: 19,
            line: 16,
            over_name: 6,
            level: 28,
            axis: 12,
            tick: 16,
            under_ticks: 9,
        },
    };

    const COLUMNS: Self = Self {
        measure: typography::columns,
        side_margin: 0,
        longest_name: 24,
        longest_note: 32,
        longest_tick: 24,
        width: 78,
        has_pixels: false,
        is_print: false,
        gap: 1.0,
        can_yield: 3.0,
        matchable: 1,
        swatch: Size { width: 0, height: 0 },
        levels: 3,
        apart: 0.0,
        tick_room: 5,
        dotless: 4,
        overhang: 2,
        unbounded_overhang: 14,
        dot: Sides::new(0, 1),
        diamond: Sides::new(0, 1),
        visible: 1,
        most_lines: 1,
        elbow: 2,
        edge: 1,
        inset: 2,
        inset_at_mark: 3,
        near: 1,
        space: 2,
        countable: f64::INFINITY,
        column: 1,
        heights: Heights {
            margin: 0,
            heading: 1,
            under_heading: 1,
            bar: 1,
            between_bars: 0,
            note: 1,
            line: 1,
            over_name: 1,
            level: 1,
            axis: 1,
            tick: 1,
            under_ticks: 0,
        },
    };

    /// Without a `width` it is the usual one, unless the scene has more ends than that has room for.
    pub(crate) fn pixels(options: &Options, scene: &Scene) -> Self {
        /// What the names and the margins may take, beside a pixel for each end.
        const BESIDE_ENDS: i32 = 420;

        let ends = scene.axis.segments.iter().filter(|segment| segment.reaches_end).count() as i32;
        let mut medium = Self::PIXELS.with_width(match options.width {
            Some(width) => within(width, &PIXEL_WIDTHS),
            None => Self::PIXELS.width.max(ends + BESIDE_ENDS),
        });
        if Self::is_long_list(scene) {
            (medium.heights.bar, medium.heights.between_bars) = (18, 4);
        }
        // A pattern takes more room than a colour does: around a name, and to be recognized.
        if options.theme == Theme::Print {
            medium.is_print = true;
            medium.matchable = 18;
            medium.swatch = Size { width: 28, height: 16 };
            if scene.bars().any(|bar| !bar.name.is_blank()) {
                medium.heights.bar += 8;
            }
        }
        medium
    }

    /// Whether there are so many rows that each is kept low.
    pub(super) fn is_long_list(scene: &Scene) -> bool {
        scene.inputs.len() > 16
    }

    pub(crate) fn columns(columns: Option<usize>) -> Self {
        Self::COLUMNS.with_width(match columns {
            Some(columns) => within(columns.try_into().unwrap_or(u32::MAX), &COLUMN_WIDTHS),
            None => Self::COLUMNS.width,
        })
    }

    /// In a narrow figure, the margins and the names give way to the plot.
    fn with_width(self, width: i32) -> Self {
        Self {
            width,
            side_margin: self.side_margin.min(width / 28),
            longest_name: self.longest_name.min(width * 27 / 100),
            longest_note: self.longest_note.min(width / 2),
            overhang: self.overhang.min(width / 30).max(1),
            unbounded_overhang: self
                .unbounded_overhang
                .min(width * self.unbounded_overhang / self.width),
            ..self
        }
    }

    /// A prepared text on one line.
    pub(super) fn line(&self, text: &str, font: Font) -> Label {
        self.label(vec![text.to_owned()], font)
    }

    /// A prepared text on as many lines as it takes to be at most so wide.
    pub(super) fn wrap(&self, text: &str, font: Font, most: i32) -> Label {
        self.wrapped(text, font, most, Breaks::Anywhere)
    }

    /// Like [`wrap`](Self::wrap), if a few lines of whole words are enough.
    pub(super) fn wrap_words(&self, text: &str, font: Font, most: i32) -> Option<Label> {
        Some(self.wrapped(text, font, most, Breaks::AtSpaces))
            .filter(|label| label.width <= most && label.lines.len() <= self.most_lines)
    }

    fn wrapped(&self, text: &str, font: Font, most: i32, breaks: Breaks) -> Label {
        self.label(typography::wrapped(text, breaks, |part| self.width(part, font) <= most), font)
    }

    /// Prepares the text of a value, with an ellipsis in it if it is wider than `most`.
    pub(super) fn shortened(&self, text: &str, font: Font, most: i32) -> String {
        typography::shortened(text, |part| self.width(part, font) <= most)
    }

    fn label(&self, lines: Vec<String>, font: Font) -> Label {
        let width = lines.iter().map(|line| self.width(line, font)).max().unwrap_or(0);
        Label { lines, font, width }
    }

    pub(super) fn width(&self, text: &str, font: Font) -> i32 {
        (self.measure)(text, font)
    }

    /// The height of a label that stands on its own.
    pub(super) fn height(&self, label: &Label) -> i32 {
        self.heights.note + self.further_lines(label)
    }

    /// The height of all the lines of a label but its first.
    pub(super) fn further_lines(&self, label: &Label) -> i32 {
        self.heights.line * (label.lines.len().max(1) as i32 - 1)
    }
}

/// A text that is measured, and ready to be given a place.
#[derive(Clone)]
pub(super) struct Label {
    pub(super) lines: Vec<String>,
    pub(super) font: Font,
    pub(super) width: i32,
}

/// The widths that an SVG can have.
pub const PIXEL_WIDTHS: RangeInclusive<u32> = 120..=10_000;
/// The widths that text can have.
pub const COLUMN_WIDTHS: RangeInclusive<u32> = 16..=1000;

fn within(width: u32, widths: &RangeInclusive<u32>) -> i32 {
    width.clamp(*widths.start(), *widths.end()) as i32
}
