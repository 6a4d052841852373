//! The choices that change how a figure is drawn, and not what it is of.

use std::{fmt::Display, ops::RangeInclusive};

use crate::checksum::Checksum;

/// A snapshot lists the intervals of a row one by one, with their labels, up to this many.
pub(crate) const MOST_LISTED: usize = 500;

/// The factors that an SVG can be scaled by.
pub const SCALES: RangeInclusive<f64> = 0.25..=8.0;

/// What the setters of [`Figure`](crate::Figure) have set.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) title: Option<String>,
    pub(crate) axis_title: Option<String>,
    pub(crate) labels: InputLabels,
    pub(crate) numbers: Numbers,
    pub(crate) theme: Theme,
    pub(crate) width: Option<u32>,
    pub(crate) columns: Option<usize>,
    pub(crate) scale: Option<f64>,
    /// No name comes twice.
    pub(crate) colors: Vec<ChosenColor>,
}

/// The colour that the author chose for the name of a bar, a category or a row.
#[derive(Clone, Debug)]
pub(crate) struct ChosenColor {
    pub(crate) name: String,
    pub(crate) color: Color,
}

/// The labels of a figure's inputs. A blank label is a missing one.
#[derive(Clone, Debug, Default)]
pub(crate) struct InputLabels {
    first: Vec<String>,
    /// Covers all the labels and their places. It is `None` if every one is missing.
    pub(crate) checksum: Option<Checksum>,
}

impl InputLabels {
    /// It keeps the text of the `most` first labels.
    pub(crate) fn new(labels: impl Iterator<Item = impl Display>, most: usize) -> Self {
        let mut all = Self::default();
        for (index, label) in labels.enumerate() {
            let label = label.to_string();
            if !label.trim().is_empty() {
                *all.checksum.get_or_insert_default() += Checksum::EMPTY.with(&label).at(index);
            }
            if index < most {
                all.first.push(label);
            }
        }
        all
    }

    pub(crate) fn get(&self, index: usize) -> Option<&str> {
        self.first.get(index).map(String::as_str).filter(|label| !label.trim().is_empty())
    }
}

/// A colour for some bars of a figure. Their text stays legible on it, in light and in dark.
///
/// # Example
///
/// ```
/// use interval_core::Interval;
/// use interval_viz::{Color, Figure, Row};
///
/// let figure = Figure::rows([Row::new("free", [Interval::from(9..17)])]);
/// assert!(figure.color("free", Color::Rgb(0x12, 0x56, 0x9a)).to_svg().contains("#12569a"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Color {
    /// Red.
    Red,
    /// Blue.
    Blue,
    /// Green.
    Green,
    /// Violet.
    Violet,
    /// Teal.
    Teal,
    /// Olive.
    Olive,
    /// Pink.
    Pink,
    /// The colour of a result. No other bar has it unless you choose it.
    Amber,
    /// For bars that should not draw the eye.
    Grey,
    /// Red, green and blue. It fills the bar if text can be read on it. Otherwise it is the bar's
    /// outline, and the fill is a tint of it.
    Rgb(u8, u8, u8),
}

/// The colours of a figure's SVG.
///
/// # Example
///
/// ```
/// use interval_core::Interval;
/// use interval_viz::{Figure, Theme};
///
/// let figure = Figure::complement([Interval::closed(1, 5)]);
/// assert!(figure.to_svg().contains("prefers-color-scheme"));
/// assert!(!figure.theme(Theme::Dark).to_svg().contains("prefers-color-scheme"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Theme {
    /// Light, unless the viewer understands `prefers-color-scheme` and asks for dark.
    #[default]
    Auto,
    /// Dark ink on white.
    Light,
    /// Light ink on near black.
    Dark,
    /// Black, white and greys. Patterns stand in for the colours of categories and names.
    Print,
}

/// How a figure writes numbers, on its axis and in its captions. Tooltips keep the plain notation.
///
/// # Example
///
/// ```
/// use interval_core::Interval;
/// use interval_viz::{Figure, Numbers};
///
/// let figure = Figure::group([Interval::closed(32_768, 49_151)]);
/// assert!(figure.clone().numbers(Numbers::Hex).to_text().contains("[0x8000, 0xBFFF]"));
/// assert!(figure.numbers(Numbers::Offset).to_text().contains("[0, 16383]"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Numbers {
    /// As they print.
    #[default]
    Plain,
    /// Integers as `0x8000`, with ticks at round hexadecimal values. Other ends stay as they print.
    Hex,
    /// Counted from the lowest end, which the axis states once. Ends stay as they print if they are
    /// not numbers, or if a difference would take more than 38 digits.
    Offset,
}
