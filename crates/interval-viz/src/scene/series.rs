//! The data of one row, while it still has its type.

use std::slice;

use interval_core::{Domain, Interval};

use super::{Members, Name, Summary, stops};

pub(crate) enum Series<T> {
    Bars(Bars<T>),
    Window(Interval<T>),
    /// A strip of intervals that may overlap.
    Summary(Summary<T>),
    /// A strip of results, which are sorted and disjoint.
    Disjoint(Vec<Interval<T>>),
    /// A `minus` that has no result.
    Failure,
}

pub(crate) struct Bars<T> {
    pub(crate) intervals: Vec<Interval<T>>,
    /// Each of these two has an item for each interval, or none at all.
    pub(crate) names: Vec<Name>,
    pub(crate) members: Vec<Members>,
    /// In order, the points that stand for the lower side of their value.
    pub(crate) milestones: Vec<usize>,
}

impl<T> Bars<T> {
    fn plain(intervals: Vec<Interval<T>>) -> Self {
        Self { intervals, names: Vec::new(), members: Vec::new(), milestones: Vec::new() }
    }
}

impl<T: Domain> Series<T> {
    /// Bars without names.
    pub(crate) fn bars(intervals: impl IntoIterator<Item = Interval<T>>) -> Self {
        Self::Bars(Bars::plain(intervals.into_iter().collect()))
    }

    /// Bars of results, each with the inputs that it comes from.
    pub(crate) fn results(results: impl IntoIterator<Item = (Interval<T>, Members)>) -> Self {
        let (intervals, members) = results.into_iter().unzip();
        Self::Bars(Bars { members, ..Bars::plain(intervals) })
    }

    /// The intervals that get a bar.
    pub(super) fn in_bars(&self) -> impl Iterator<Item = &Interval<T>> + Clone {
        let intervals = match self {
            Self::Bars(bars) => &bars.intervals[..],
            Self::Window(interval) => slice::from_ref(interval),
            Self::Summary(_) | Self::Disjoint(_) | Self::Failure => &[],
        };
        intervals.iter().filter(|interval| !interval.is_empty())
    }

    pub(super) fn summary(&self) -> Option<&Summary<T>> {
        if let Self::Summary(summary) = self { Some(summary) } else { None }
    }

    pub(super) fn first_end(&self) -> Option<&T> {
        match self.summary() {
            Some(summary) => summary.first_end.as_ref(),
            None => self.in_bars().flat_map(stops::ends).next(),
        }
    }
}
