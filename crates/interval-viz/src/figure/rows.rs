//! Figures of rows, with no operation.

use std::fmt::Display;

use interval_core::{Domain, IntervalSet};

use super::Figure;
use crate::{
    layout::limits::{self, RowSize},
    options::Color,
    row::{Role, Row},
    scene::{self, Bars, Scene, Series, Summary, TypedMarker},
    words::{DIFF_ROWS, Differences, Subject},
};

impl Figure {
    /// Draws labelled rows of intervals on one axis, with no operation.
    ///
    /// Up to 500 bars are drawn, and every name is in the picture whole. Beyond that, rows are summed
    /// up as strips: first those without names, and then the longest. So is any row of more than 30
    /// intervals that have no names.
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
        Self::of_rows(rows.into_iter().collect())
    }

    fn of_rows<T: Domain + Display>(rows: Vec<Row<T>>) -> Self {
        let (mut markers, mut others, mut labels) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows {
            // A marker at NaN has no value to stand at, and so it is shown as an empty row.
            if let Role::Marker = row.role
                && let Some(value) = row.intervals[0].lower()
            {
                markers.push(TypedMarker { value: value.clone(), label: row.label });
            } else {
                labels.push(row.label.clone());
                others.push(row);
            }
        }
        Self::new(Subject::Rows(labels), Scene::new(&series_of(others), None, &markers))
    }

    /// Draws two sets, and under them what is `missing` from the `actual` one and what is `extra`.
    ///
    /// The heading says that they are equal, or counts the differences. The first twenty of each
    /// kind are written out exactly, however large the sets are.
    ///
    /// ```
    /// use interval_core::IntervalSet;
    /// use interval_viz::Figure;
    ///
    /// let want: IntervalSet<i32> = "{[1, 5], [8, 9]}".parse()?;
    /// let got: IntervalSet<i32> = "{[1, 4], [8, 9]}".parse()?;
    /// let text = Figure::diff(&want, &got).to_text();
    /// assert!(text.starts_with("1 difference: 1 missing, 0 extra") && text.contains("missing: [5, 5]"));
    /// # Ok::<(), interval_core::ParseError>(())
    /// ```
    pub fn diff<T: Domain + Display>(expected: &IntervalSet<T>, actual: &IntervalSet<T>) -> Self {
        let (missing, extra) = (expected - actual, actual - expected);
        let subject = Subject::Diff { missing: differences(&missing), extra: differences(&extra) };
        let rows = DIFF_ROWS.into_iter().zip([expected, actual, &missing, &extra]);
        let series = series_of(rows.map(|(label, set)| Row::new(label, set)).collect());
        let figure = Self::new(subject, Scene::new(&series, None, &[]));
        let colors =
            DIFF_ROWS.into_iter().zip([Color::Blue, Color::Violet, Color::Red, Color::Green]);
        colors.fold(figure, |figure, (row, color)| figure.color(row, color))
    }
}

/// Gives each row its bars, as far as they fit a picture, and sums up the others.
fn series_of<T: Domain + Display>(rows: Vec<Row<T>>) -> Vec<Series<T>> {
    let mut sizes = Vec::new();
    for row in &rows {
        let bars = if let Role::Window = row.role { 0 } else { row.intervals.len() };
        sizes.push(RowSize::new(bars, &row.names));
    }
    let as_bars = limits::rows_drawn_as_bars(&sizes);
    let mut series = Vec::new();
    for Row { mut intervals, names, milestones, role, .. } in rows {
        series.push(match role {
            Role::Window => Series::Window(intervals.remove(0)),
            _ if as_bars[series.len()] => {
                Series::Bars(Bars { intervals, names, members: Vec::new(), milestones })
            }
            Role::PiecesOf(whole) => Series::Summary(Summary::new(whole.intervals, &whole.names)),
            Role::Bars | Role::Marker => {
                Series::Summary(Summary::with_milestones(intervals, &names, &milestones))
            }
        });
    }
    series
}

fn differences<T: Domain + Display>(set: &IntervalSet<T>) -> Differences {
    const WRITTEN_OUT: usize = 20;

    let first = Vec::from_iter(set.iter().take(WRITTEN_OUT));
    Differences {
        count: set.len(),
        plain: first.iter().map(scene::notation).collect(),
        half_open: first.iter().map(scene::half_open_notation).collect(),
    }
}
