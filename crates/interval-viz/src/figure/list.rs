//! Figures of many intervals.

use std::{borrow::Borrow, fmt::Display};

use interval_core::{Adjacent, Domain, Interval, Members};

use super::Figure;
use crate::{
    captions::{List, Subject},
    scene::{Cover, Draft, MOST_ROWS, Scene},
};

impl Figure {
    /// Draws the groups that the intervals merge into, with their members.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::group([Interval::closed(60, 70), Interval::closed(71, 80)]).to_text();
    /// assert!(text.contains("[60, 80]") && text.contains("{0, 1}"));
    /// ```
    pub fn group<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        Self::group_with(intervals, Adjacent::Merge)
    }

    /// Like [`group`](Self::group), with a choice of whether adjacent intervals merge.
    ///
    /// ```
    /// # use {interval_core::{Adjacent, Interval}, interval_viz::Figure};
    /// let xs = [Interval::closed(60, 70), Interval::closed(71, 80)];
    /// assert!(Figure::group_with(&xs, Adjacent::Keep).to_text().contains("2 groups"));
    /// ```
    pub fn group_with<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        adjacent: Adjacent,
    ) -> Self {
        Self::list(List::Group(adjacent), intervals, None, |inputs| {
            let groups = interval_core::group_find_with(inputs, adjacent);
            if inputs.len() <= MOST_ROWS {
                return with_members(&groups);
            }
            summary(
                groups.iter().map(|(it, of)| (it.clone(), Some(Cover::Count(of.len())))),
                MOST_ROWS,
            )
        })
    }

    /// Draws all of the domain that no interval covers.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::complement([Interval::closed(0_u8, 10)]).to_text();
    /// assert!(text.contains("[11, +∞)") && !text.contains("-∞"));
    /// ```
    pub fn complement<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        Self::list(List::Complement, intervals, None, |inputs| {
            plain(interval_core::complement(inputs))
        })
    }

    /// Draws the part of `window` that no interval covers, such as the free slots of a day.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::complement_within([Interval::closed(9, 12)], &Interval::closed(9, 17));
    /// assert!(figure.to_text().contains("[13, 17]"));
    /// ```
    pub fn complement_within<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        window: &Interval<T>,
    ) -> Self {
        Self::list(List::ComplementWithin, intervals, Some(window), |inputs| {
            plain(interval_core::complement_within(inputs, window))
        })
    }

    /// Draws the pieces that the intervals' ends cut their span into, with what covers each.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::split([Interval::closed(0, 20), Interval::closed(10, 30)]).to_text();
    /// assert!(text.contains("[10, 20]") && text.contains("{0, 1}"));
    /// ```
    pub fn split<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        Self::list(List::Split, intervals, None, |inputs| {
            if inputs.len() <= MOST_ROWS {
                return with_members(&interval_core::split_find(inputs));
            }
            let pieces = interval_core::split_count(inputs).into_iter();
            summary(pieces.map(|(piece, count)| (piece, Some(Cover::Count(count)))), MOST_ROWS)
        })
    }

    fn list<T: Domain + Display>(
        operation: List,
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        window: Option<&Interval<T>>,
        result: impl FnOnce(&[Interval<T>]) -> Draft<T>,
    ) -> Self {
        let intervals: Vec<_> = intervals.into_iter().map(|it| it.borrow().clone()).collect();
        let (count, result) = (intervals.len(), result(&intervals));
        let mut inputs: Vec<_> = if count <= MOST_ROWS {
            intervals.into_iter().map(|interval| Draft::bars([interval])).collect()
        } else {
            vec![Draft::depth(&intervals)]
        };
        inputs.extend(window.map(|window| Draft::bars([window.clone()])));
        Self::new(Subject::List(operation, count), Scene::new(inputs, Some(result)))
    }
}

fn with_members<T: Domain>(found: &Members<T>) -> Draft<T> {
    let bars = found.iter().map(|(it, of)| (it.clone(), Some(Cover::Inputs(of.to_vec()))));
    Draft::Bars(bars.collect())
}

/// Results without members. Inputs that have a row each leave at most one more than their number.
fn plain<T: Domain>(results: Vec<Interval<T>>) -> Draft<T> {
    summary(results.into_iter().map(|piece| (piece, None)), MOST_ROWS + 1)
}

/// A bar for each result if there are at most `most`, and otherwise a strip.
fn summary<T: Domain>(
    results: impl ExactSizeIterator<Item = (Interval<T>, Option<Cover>)>,
    most: usize,
) -> Draft<T> {
    if results.len() <= most {
        Draft::Bars(results.collect())
    } else {
        Draft::density(results.map(|(interval, _)| interval))
    }
}
