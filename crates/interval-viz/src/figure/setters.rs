//! Setting the options of a figure.

use std::fmt::Display;

use super::Figure;
use crate::options::{ChosenColor, Color, InputLabels, MOST_LISTED, Numbers, SCALES, Theme};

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
    /// An input keeps its usual name if its label is blank or missing, and spare labels are not used.
    /// If the inputs are so many that they share a strip, their labels show only in a snapshot.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::intersection(&Interval::closed(8, 18), &Interval::closed(16, 22));
    /// assert!(figure.labels(["open", "dark"]).to_text().starts_with("open ∩ dark = [16, 18]"));
    /// ```
    pub fn labels(mut self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        let inputs = self.subject.inputs();
        // The inputs of a long list share a strip, and only a snapshot shows any of their labels.
        let most = if self.subject.is_of_list() { MOST_LISTED } else { inputs };
        self.options.labels = InputLabels::new(labels.into_iter().take(inputs), most);
        self
    }

    /// Writes discrete intervals as `[20, 40)`, and puts a bar's edges on the ticks 20 and 40.
    ///
    /// An interval that reaches the domain's greatest value stays closed. Tooltips and the data of a
    /// snapshot keep the plain notation, `[20, 39]`. In a continuous domain nothing changes.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::intersection(&Interval::from(0..30), &Interval::from(20..40));
    /// assert!(figure.half_open().to_text().starts_with("a ∩ b = [20, 30)"));
    /// ```
    pub fn half_open(mut self) -> Self {
        self.scene.make_half_open();
        self
    }

    /// Colours the bars that have this name, or are in a category or a row of this name.
    ///
    /// A bar's own name counts first, then its category, and then its row. Other bars are not given
    /// the colour while another is free. A name that the figure does not have colours nothing.
    ///
    /// ```
    /// use interval_core::Interval;
    /// use interval_viz::{Color, Figure, Row};
    ///
    /// let leases = [(Interval::from(0..12), "r1", "expired"), (Interval::from(8..25), "r2", "counted")];
    /// let figure = Figure::rows([Row::categorized("leases", leases)]);
    /// let marked = figure.clone().color("counted", Color::Amber).color("expired", Color::Grey);
    /// assert_ne!(marked.to_svg(), figure.to_svg());
    /// ```
    pub fn color(mut self, name: impl Display, color: Color) -> Self {
        let name = name.to_string();
        self.options.colors.retain(|earlier| earlier.name != name);
        self.options.colors.push(ChosenColor { name, color });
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

    /// Draws the same layout at that many times the size, in SVG and PNG, such as for a slide.
    ///
    /// The factor is kept between 0.25 and 8, and NaN is 1.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::group([Interval::closed(1, 5)]).scale(2.0).to_svg().contains(r#"width="1360""#));
    /// ```
    pub fn scale(mut self, factor: impl Into<f64>) -> Self {
        let factor = Some(factor.into()).filter(|factor| !factor.is_nan());
        self.options.scale = factor.map(|factor| factor.clamp(*SCALES.start(), *SCALES.end()));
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
