//! Rendering a figure.

use super::Figure;
use crate::{
    captions::Captions,
    draw,
    layout::{Layout, Medium},
};

impl Figure {
    /// Renders an SVG document that stands alone, and can also be pasted into an HTML page.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let svg = Figure::complement([Interval::closed(1, 5)]).to_svg();
    /// assert!(svg.starts_with("<svg") && svg.contains("[6, +∞)"));
    /// ```
    #[must_use]
    pub fn to_svg(&self) -> String {
        draw::svg(
            &self.layout(&Medium::pixels(self.options.width, &self.scene)),
            self.options.theme,
        )
    }

    /// Renders the same diagram as lines of plain text, for a terminal or an inline snapshot.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::span(&Interval::closed(1, 5), &Interval::closed(7, 10)).to_text();
    /// assert_eq!(text.lines().next(), Some("span(a, b) = [1, 10]"));
    /// ```
    #[must_use]
    pub fn to_text(&self) -> String {
        draw::text(&self.layout(&Medium::columns(self.options.columns)))
    }

    /// Renders a PNG of twice the SVG's size, with the machine's fonts. [`Theme::Auto`](crate::Theme::Auto) is light.
    ///
    /// # Errors
    ///
    /// Fails if the machine has no font, or the picture is too large.
    ///
    /// # Example
    ///
    /// ```no_run
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// std::fs::write("group.png", Figure::group([Interval::closed(1, 5)]).to_png()?)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "png")]
    pub fn to_png(&self) -> Result<Vec<u8>, crate::PngError> {
        draw::png(&self.to_svg())
    }

    pub(crate) fn layout(&self, medium: &Medium) -> Layout {
        Layout::new(&self.scene, &Captions::new(&self.subject, &self.scene, &self.options), medium)
    }
}
