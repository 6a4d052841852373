//! The choices that change how a figure is drawn, and not what it is of.

/// What the setters of [`Figure`](crate::Figure) have set.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) title: Option<String>,
    pub(crate) axis_title: Option<String>,
    pub(crate) labels: Vec<String>,
    pub(crate) numbers: Numbers,
    pub(crate) theme: Theme,
    pub(crate) width: Option<u32>,
    pub(crate) columns: Option<usize>,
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
