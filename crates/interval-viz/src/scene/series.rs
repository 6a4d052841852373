//! The data of one row, while it still has its type.

use interval_core::{Domain, Interval};

use super::{Members, Name, Summary, stops};

pub(crate) enum Series<T> {
    Bars(Vec<(Interval<T>, Name, Option<Members>)>),
    /// A strip that is as high as its intervals are deep.
    Depth(Summary<T>),
    /// A strip of results, which are sorted and disjoint.
    Cover(Vec<Interval<T>>),
    /// So many pieces of the first input. They are drawn as its strip is.
    Pieces(usize),
    /// A `minus` that has no result.
    Failure,
}

impl<T: Domain> Series<T> {
    /// Bars without names.
    pub(crate) fn bars(intervals: impl IntoIterator<Item = Interval<T>>) -> Self {
        Self::Bars(intervals.into_iter().map(|it| (it, Name::default(), None)).collect())
    }

    /// Bars of results, each with the inputs that it comes from.
    pub(crate) fn results(results: impl IntoIterator<Item = (Interval<T>, Members)>) -> Self {
        let bar = |(interval, members)| (interval, Name::default(), Some(members));
        Self::Bars(results.into_iter().map(bar).collect())
    }

    /// The intervals that get a bar.
    pub(super) fn in_bars(&self) -> impl Iterator<Item = &Interval<T>> + Clone {
        let bars = if let Self::Bars(bars) = self { &bars[..] } else { &[] };
        bars.iter().map(|bar| &bar.0).filter(|it| !it.is_empty())
    }

    pub(super) fn summary(&self) -> Option<&Summary<T>> {
        if let Self::Depth(summary) = self { Some(summary) } else { None }
    }

    pub(super) fn first_end(&self) -> Option<&T> {
        match self.summary() {
            Some(summary) => summary.first_end.as_ref(),
            None => self.in_bars().flat_map(stops::ends).next(),
        }
    }
}
