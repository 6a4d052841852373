//! Setting the options of a figure.

use std::fmt::Display;

use super::Figure;
use crate::options::{Numbers, Theme};

impl Figure {
    /// Sets the heading. The operation is then stated under it.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::group([Interval::closed(1, 5)]).title("Rooms in use");
    /// assert!(figure.to_text().starts_with("Rooms in use\ngroup"));
    /// ```
    pub fn title(mut self, title: impl Display) -> Self {
        self.options.title = Some(title.to_string());
        self
    }

    /// Says under the axis what it measures.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::group([Interval::closed(1, 5)]).axis_title("milliseconds");
    /// assert!(figure.to_text().contains("milliseconds"));
    /// ```
    pub fn axis_title(mut self, title: impl Display) -> Self {
        self.options.axis_title = Some(title.to_string());
        self
    }

    /// Sets how numbers are written. The default is [`Numbers::Plain`].
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::{Figure, Numbers}};
    /// let figure = Figure::group([Interval::closed(16, 255)]).numbers(Numbers::Hex);
    /// assert!(figure.to_text().contains("[0x10, 0xFF]"));
    /// ```
    pub fn numbers(mut self, numbers: Numbers) -> Self {
        self.options.numbers = numbers;
        self
    }

    /// Names the inputs, in place of `a` and `b`, or 0, 1, 2.
    ///
    /// An input without a label keeps its usual name, and spare labels are not used. Nor are any
    /// when the inputs are so many that they share a strip.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::intersection(&Interval::closed(8, 18), &Interval::closed(16, 22));
    /// assert!(figure.labels(["open", "dark"]).to_text().starts_with("open ∩ dark = [16, 18]"));
    /// ```
    pub fn labels(mut self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        let labels = labels.into_iter().take(self.scene.inputs.len());
        self.options.labels = labels.map(|label| label.to_string()).collect();
        self
    }

    /// Sets the colours of the SVG. The default is [`Theme::Auto`].
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::{Figure, Theme}};
    /// let figure = Figure::group([Interval::closed(1, 5)]);
    /// assert_ne!(figure.clone().theme(Theme::Light).to_svg(), figure.theme(Theme::Dark).to_svg());
    /// ```
    pub fn theme(mut self, theme: Theme) -> Self {
        self.options.theme = theme;
        self
    }

    /// Sets the width of the SVG, from 120 to 10,000 pixels. The default is 680.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::group([Interval::closed(1, 5)]).width(480).to_svg().contains(r#"width="480""#));
    /// ```
    pub fn width(mut self, pixels: u32) -> Self {
        self.options.width = Some(pixels);
        self
    }

    /// Sets the width of the text, from 16 to 1,000 columns. By default it fits 80.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::group([Interval::closed(1, 5)]).columns(40).to_text();
    /// assert!(text.lines().all(|line| line.chars().count() <= 40));
    /// ```
    pub fn columns(mut self, columns: usize) -> Self {
        self.options.columns = Some(columns);
        self
    }
}
