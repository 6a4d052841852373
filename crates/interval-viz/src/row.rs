//! One row of a free-form figure.

use std::{borrow::Borrow, fmt};

use interval_core::{Domain, Interval};

use crate::scene::Name;

/// Some intervals under one label, a window or a marker, for [`Figure::rows`](crate::Figure::rows).
#[derive(Clone)]
pub struct Row<T> {
    pub(crate) label: String,
    pub(crate) intervals: Vec<Interval<T>>,
    /// One for each interval, or none at all.
    pub(crate) names: Vec<Name>,
    /// In order, the intervals that stand for a start that is its end. Each is a point.
    pub(crate) milestones: Vec<usize>,
    pub(crate) role: Role<T>,
}

/// What a row stands for in its figure.
#[derive(Clone)]
pub(crate) enum Role<T> {
    Bars,
    /// The pieces that another row splits into. If they are too many to draw, that row is summed up
    /// in their place, since it shows how deep they are.
    #[cfg_attr(not(feature = "testing"), expect(dead_code, reason = "only the command makes it"))]
    PiecesOf(Box<Row<T>>),
    /// It has one interval.
    Window,
    /// It has one interval, which is a point.
    Marker,
}

impl<T: Domain> Row<T> {
    /// Makes a row from a list or a set. Intervals that overlap are drawn one under another.
    ///
    /// For a single interval write `[interval]`. A bare one would be taken for a list of its values.
    ///
    /// ```
    /// use interval_core::{Interval, IntervalSet};
    /// use interval_viz::{Figure, Row};
    ///
    /// let set: IntervalSet<i32> = "{[1, 4], [8, 9]}".parse()?;
    /// let rows = [Row::new("a set", &set), Row::new("just one", [Interval::closed(3, 8)])];
    /// assert!(Figure::rows(rows).to_text().contains("just one"));
    /// # Ok::<(), interval_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn new(
        label: impl fmt::Display,
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        let intervals = cloned(intervals);
        let (names, milestones) = (Vec::new(), Vec::new());
        Self { label: label.to_string(), intervals, names, milestones, role: Role::Bars }
    }

    /// Makes a row with a name on each bar, from pairs, a map or an index. Up to eight names
    /// that repeat get a colour each.
    ///
    /// ```
    /// use interval_core::Interval;
    /// use interval_viz::{Figure, Row};
    ///
    /// let row = Row::named("room A", [(Interval::from(9..10), "Standup"), (Interval::from(13..15), "Review")]);
    /// assert!(Figure::rows([row]).to_text().contains("Standup"));
    /// ```
    #[must_use]
    pub fn named(
        label: impl fmt::Display,
        bars: impl IntoIterator<Item = (impl Borrow<Interval<T>>, impl fmt::Display)>,
    ) -> Self {
        Self::categorized(label, bars.into_iter().map(|(interval, name)| (interval, name, "")))
    }

    /// Like [`named`](Self::named), with a category for each bar too. The category gives the bar its
    /// colour, and stands in the key. Text has no colours, so there it follows the name.
    ///
    /// ```
    /// use interval_core::Interval;
    /// use interval_viz::{Figure, Row};
    ///
    /// let spans = [(Interval::from(0..40), "cart.load", "database"), (Interval::from(40..90), "render", "web")];
    /// assert!(Figure::rows([Row::categorized("checkout", spans)]).to_text().contains("render (web)"));
    /// ```
    #[must_use]
    pub fn categorized(
        label: impl fmt::Display,
        bars: impl IntoIterator<Item = (impl Borrow<Interval<T>>, impl fmt::Display, impl fmt::Display)>,
    ) -> Self {
        let mut names = Vec::new();
        let intervals = bars.into_iter().map(|(interval, name, category)| {
            names.push(Name::new(name.to_string(), category.to_string()));
            interval
        });
        let row = Self::new(label, intervals);
        Self { names, ..row }
    }

    /// Makes a labelled line through all the rows, at one value.
    ///
    /// ```
    /// use interval_core::Interval;
    /// use interval_viz::{Figure, Row};
    ///
    /// let figure = Figure::rows([Row::new("open", [Interval::from(9..17)]), Row::marker("now", 11)]);
    /// assert!(figure.to_text().contains("now"));
    /// ```
    #[must_use]
    pub fn marker(label: impl fmt::Display, value: T) -> Self {
        Self { role: Role::Marker, ..Self::new(label, [Interval::point(value)]) }
    }

    /// Makes a labelled, shaded band behind all the rows, such as a query. In text it has a line of
    /// its own.
    ///
    /// ```
    /// use interval_core::Interval;
    /// use interval_viz::{Figure, Row};
    ///
    /// let leases = Row::new("leases", [Interval::from(0..30), Interval::from(45..60)]);
    /// let figure = Figure::rows([Row::window("last minute", Interval::from(20..40)), leases]);
    /// assert!(figure.half_open().to_svg().contains("last minute [20, 40)"));
    /// ```
    #[must_use]
    pub fn window(label: impl fmt::Display, interval: impl Borrow<Interval<T>>) -> Self {
        Self { role: Role::Window, ..Self::new(label, [interval]) }
    }
}

/// Takes the intervals that a caller gave by value or by reference.
pub(crate) fn cloned<T: Domain>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
) -> Vec<Interval<T>> {
    intervals.into_iter().map(|interval| interval.borrow().clone()).collect()
}

impl<T: Domain + fmt::Debug> fmt::Debug for Row<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Row").field(&self.label).field(&self.intervals).finish()
    }
}
