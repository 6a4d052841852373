//! What to show: an operation, its inputs, and the options.

mod list;
mod moved;
mod pair;

use std::{
    fmt::{self, Display},
    mem,
};

use interval_core::Domain;

use crate::{
    Row, Theme,
    captions::{Captions, Subject},
    draw,
    layout::{Layout, Medium},
    scene::{Crowd, Draft, MOST_SINGLY, Scene, Sketch, TypedBar},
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
    pub(crate) scene: Scene,
    title: Option<String>,
    labels: Vec<String>,
    theme: Theme,
    pub(crate) width: Option<u32>,
    columns: Option<usize>,
}

impl Figure {
    fn new<T: Domain + Display>(subject: Subject, sketch: Sketch<T>) -> Self {
        let (scene, theme) = (sketch.into_scene(), Theme::default());
        Self { subject, scene, title: None, labels: Vec::new(), theme, width: None, columns: None }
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

        let (markers, mut rows): (Vec<_>, Vec<_>) = rows.into_iter().partition(|row| row.is_marker);
        let labels = rows.iter_mut().map(|row| mem::take(&mut row.label)).collect();
        let bars = |most: usize| {
            rows.iter().map(|row| row.intervals.len()).filter(|&len| len <= most).sum::<usize>()
        };
        let most = (1..=MOST_SINGLY).rev().find(|&most| bars(most) <= MOST_BARS).unwrap_or(0);
        let draft = |Row { intervals, names, .. }| {
            if intervals.len() > most {
                return Draft::depth(Crowd::new(intervals));
            }
            let mut names = names.into_iter();
            Draft::bars(
                intervals.into_iter().map(|it| TypedBar { name: names.next(), ..it.into() }),
            )
        };
        let marker = |row: Row<T>| Some((row.label, row.intervals.first()?.lower()?.clone()));
        let markers = markers.into_iter().filter_map(marker).collect();
        Self::new(
            Subject::Rows(labels),
            Sketch { inputs: rows.into_iter().map(draft).collect(), result: None, markers },
        )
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

    /// Sets the width of the SVG, from 120 to 10,000 pixels. The default is 680.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::group([Interval::closed(1, 5)]).width(480).to_svg().contains(r#"width="480""#));
    /// ```
    pub fn width(self, pixels: u32) -> Self {
        Self { width: Some(pixels), ..self }
    }

    /// Sets the width of the text, from 16 to 1,000 columns. By default it fits 80.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::group([Interval::closed(1, 5)]).columns(40).to_text();
    /// assert!(text.lines().all(|line| line.chars().count() <= 40));
    /// ```
    pub fn columns(self, columns: usize) -> Self {
        Self { columns: Some(columns), ..self }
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
        draw::svg(&self.layout(&Medium::pixels(self.width, &self.scene)), self.theme)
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
        draw::text(&self.layout(&Medium::columns(self.columns)))
    }

    /// Renders a PNG of twice the SVG's size, with the machine's fonts. [`Theme::Auto`] is light.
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
