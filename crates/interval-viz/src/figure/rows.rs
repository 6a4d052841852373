//! Figures of rows, with no operation.

use std::fmt::Display;

use interval_core::Domain;

use super::Figure;
use crate::{
    captions::Subject,
    layout::limits,
    row::Row,
    scene::{Scene, Series, Summary},
};

impl Figure {
    /// Draws labelled rows of intervals on one axis, with no operation.
    ///
    /// Up to 500 bars are drawn, and every name is in the picture whole. Beyond that the longest rows
    /// are summed up as strips. So is any row of more than 30 intervals that have no names.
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
        let (mut markers, mut labels, mut data) = (Vec::new(), Vec::new(), Vec::new());
        for Row { label, intervals, names, is_marker } in rows {
            // A marker at NaN has no value to stand at, and so it is shown as an empty row.
            match intervals.first().and_then(|it| it.lower()).filter(|_| is_marker) {
                Some(value) => markers.push((label, value.clone())),
                None => {
                    labels.push(label);
                    data.push((intervals, names));
                }
            }
        }
        let sizes =
            data.iter().map(|(all, names)| (all.len(), names.iter().any(|it| !it.is_blank())));
        let as_bars = limits::rows_drawn_as_bars(&Vec::from_iter(sizes));
        let series =
            data.into_iter().zip(as_bars).map(|((intervals, names), as_bars)| match names[..] {
                _ if !as_bars => Series::Depth(Summary::new(intervals)),
                [] => Series::bars(intervals),
                _ => Series::Bars(
                    intervals.into_iter().zip(names).map(|(it, name)| (it, name, None)).collect(),
                ),
            });
        Self::new(Subject::Rows(labels), Scene::new(&Vec::from_iter(series), None, &markers))
    }
}
