//! The choice of colours.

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
