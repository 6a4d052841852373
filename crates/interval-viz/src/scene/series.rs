//! The data of one row, while it still has its type.

use std::slice;

use interval_core::{Domain, Interval};

use super::{name::Name, stops, summary::Summary, track::Sources};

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
    pub(crate) members: Vec<Sources>,
    /// In order, the points that stand for the lower side of their value.
    pub(crate) milestones: Vec<usize>,
}

/// A line through all rows.
pub(crate) struct TypedMarker<T> {
    pub(crate) label: String,
    pub(crate) value: T,
}

impl<T> Bars<T> {
    fn plain(intervals: Vec<Interval<T>>) -> Self {
        Self { intervals, names: Vec::new(), members: Vec::new(), milestones: Vec::new() }
    }
}

impl<T: Domain> Series<T> {
    /// Bars without names.
    pub(crate) fn bars(intervals: Vec<Interval<T>>) -> Self {
        Self::Bars(Bars::plain(intervals))
    }

    pub(crate) fn single(interval: &Interval<T>) -> Self {
        Self::bars(vec![interval.clone()])
    }

    /// Bars of results, and for each the inputs that it comes from.
    pub(crate) fn results(intervals: Vec<Interval<T>>, members: Vec<Sources>) -> Self {
        Self::Bars(Bars { members, ..Bars::plain(intervals) })
    }

    /// The intervals that get a bar.
    pub(super) fn in_bars(&self) -> Vec<&Interval<T>> {
        let intervals = match self {
            Self::Bars(bars) => &bars.intervals[..],
            Self::Window(interval) => slice::from_ref(interval),
            Self::Summary(_) | Self::Disjoint(_) | Self::Failure => &[],
        };
        let mut in_bars = Vec::new();
        for interval in intervals {
            if !interval.is_empty() {
                in_bars.push(interval);
            }
        }
        in_bars
    }

    pub(super) fn summary(&self) -> Option<&Summary<T>> {
        if let Self::Summary(summary) = self { Some(summary) } else { None }
    }

    pub(super) fn first_end(&self) -> Option<&T> {
        match self {
            Self::Bars(bars) => stops::first_end(&bars.intervals),
            Self::Window(interval) => stops::first_end(slice::from_ref(interval)),
            Self::Summary(summary) => summary.first_end.as_ref(),
            Self::Disjoint(_) | Self::Failure => None,
        }
    }
}
