//! One row of a free-form figure.

use std::{borrow::Borrow, fmt};

use interval_core::{Domain, Interval};

/// Some intervals under one label, for [`Figure::rows`](crate::Figure::rows).
#[derive(Clone)]
pub struct Row<T> {
    pub(crate) label: String,
    pub(crate) intervals: Vec<Interval<T>>,
}

impl<T: Domain> Row<T> {
    /// Makes a row from a list or a set. Intervals that overlap are drawn one under another.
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
        let intervals = intervals.into_iter().map(|it| it.borrow().clone()).collect();
        Self { label: label.to_string(), intervals }
    }
}

impl<T: Domain + fmt::Debug> fmt::Debug for Row<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Row").field(&self.label).field(&self.intervals).finish()
    }
}
