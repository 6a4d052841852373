//! Rendering a figure.

use super::Figure;
use crate::{
    draw,
    layout::{self, Layout, Medium},
    words::Words,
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
        let layout = self.layout(&Medium::pixels(&self.options, &self.scene));
        draw::svg(&layout, self.options.theme, self.options.scale.unwrap_or(1.0))
    }

    /// Renders the same diagram as lines of plain text, for a terminal or a message.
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

    /// Renders the text, and under it the exact data, for a snapshot test.
    ///
    /// Each interval has a line with its row and its name. A row of more than 500 has its count and a
    /// checksum instead. So two figures that differ in any end, name or category differ here too,
    /// even if their pictures look alike.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let snapshot = Figure::span(&Interval::closed(1, 5), &Interval::closed(7, 10)).to_snapshot();
    /// assert!(snapshot.ends_with("\n\na: [1, 5]\nb: [7, 10]\nspan: [1, 10]\n"));
    /// ```
    #[must_use]
    pub fn to_snapshot(&self) -> String {
        format!("{}\n{}", self.to_text(), self.words().data().listing())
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
        layout::lay_out(&self.scene, &self.words(), &self.options.colors, medium)
    }

    pub(crate) fn words(&self) -> Words<'_> {
        Words::new(&self.subject, &self.scene, &self.options)
    }
}
