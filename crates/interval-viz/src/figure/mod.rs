//! What to show: an operation, its inputs, and the options.

mod list;
mod pair;

use std::fmt::{self, Display};

use interval_core::Domain;

use crate::{
    Row, Theme,
    captions::{Captions, Subject},
    draw,
    layout::{Layout, Medium},
    scene::{Draft, MOST_ROWS, Scene},
};

/// A diagram of one operation: its inputs above an axis, and its result below.
///
/// The constructors are named after the operations of `interval-core`, which computes the result.
/// A list of more than 30 intervals is summed up in a strip, whose height is how deeply they overlap.
///
/// # Example
///
/// ```
/// use interval_core::Interval;
/// use interval_viz::{Figure, Theme};
///
/// let shifts = [Interval::closed(6, 13), Interval::closed(9, 17), Interval::closed(16, 23)];
/// let svg = Figure::split(&shifts)
///     .title("Who is on call")
///     .labels(["early", "day", "night"])
///     .theme(Theme::Dark)
///     .to_svg();
/// assert!(svg.contains("{early, day}"));
/// ```
#[derive(Clone)]
#[must_use = "a figure shows nothing until `to_svg` or `to_text` renders it"]
pub struct Figure {
    subject: Subject,
    scene: Scene,
    title: Option<String>,
    labels: Vec<String>,
    theme: Theme,
}

impl Figure {
    fn new(subject: Subject, scene: Scene) -> Self {
        Self { subject, scene, title: None, labels: Vec::new(), theme: Theme::default() }
    }

    /// Draws labelled rows of intervals on one axis, with no operation.
    ///
    /// A row of more than 30 intervals becomes a strip. So do shorter ones, the longest first, as far
    /// as that is needed to keep to 500 bars.
    ///
    /// ```
    /// use interval_core::{Interval, complement_within};
    /// use interval_viz::{Figure, Row};
    ///
    /// let busy = [Interval::closed(9, 11), Interval::closed(14, 15)];
    /// let free = complement_within(&busy, &Interval::closed(8, 17));
    /// let figure = Figure::rows([Row::new("busy", &busy), Row::new("free", &free)]);
    /// assert!(figure.to_text().contains("[12, 13]"));
    /// ```
    pub fn rows<T: Domain + Display>(rows: impl IntoIterator<Item = Row<T>>) -> Self {
        const MOST_BARS: usize = 500;

        let (labels, rows): (Vec<_>, Vec<_>) =
            rows.into_iter().map(|row| (row.label, row.intervals)).unzip();
        let bars =
            |most: usize| rows.iter().map(Vec::len).filter(|&len| len <= most).sum::<usize>();
        let most = (1..=MOST_ROWS).rev().find(|&most| bars(most) <= MOST_BARS).unwrap_or(0);
        let drafts = rows
            .into_iter()
            .map(|it| if it.len() <= most { Draft::bars(it) } else { Draft::depth(&it) });
        Self::new(Subject::Rows(labels), Scene::new(drafts.collect(), None).with_brief_captions())
    }

    /// Sets the heading. The operation is then stated under it.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::group([Interval::closed(1, 5)]).title("Rooms in use");
    /// assert!(figure.to_text().starts_with("Rooms in use\ngroup"));
    /// ```
    pub fn title(self, title: impl Display) -> Self {
        Self { title: Some(title.to_string()), ..self }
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
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        let labels = labels.into_iter().take(self.scene.inputs.len());
        Self { labels: labels.map(|label| label.to_string()).collect(), ..self }
    }

    /// Sets the colours of the SVG. The default is [`Theme::Auto`].
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::{Figure, Theme}};
    /// let figure = Figure::group([Interval::closed(1, 5)]);
    /// assert_ne!(figure.clone().theme(Theme::Light).to_svg(), figure.theme(Theme::Dark).to_svg());
    /// ```
    pub fn theme(self, theme: Theme) -> Self {
        Self { theme, ..self }
    }

    /// Renders an SVG document that stands alone, and can also be pasted into an HTML page.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let svg = Figure::complement([Interval::closed(1, 5)]).to_svg();
    /// assert!(svg.starts_with("<svg") && svg.contains("[6, +∞)"));
    /// ```
    #[must_use]
    pub fn to_svg(&self) -> String {
        draw::svg(&self.layout(&Medium::PIXELS), self.theme)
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
        draw::text(&self.layout(&Medium::COLUMNS))
    }

    pub(crate) fn layout(&self, medium: &Medium) -> Layout {
        let words = Captions::new(&self.subject, &self.scene, self.title.as_deref(), &self.labels);
        Layout::new(&self.scene, &words, medium)
    }
}

impl fmt::Debug for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Figure")
            .field("subject", &self.subject)
            .field("title", &self.title)
            .field("labels", &self.labels)
            .field("theme", &self.theme)
            .finish_non_exhaustive()
    }
}
