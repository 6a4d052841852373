//! What a track is made from.

use interval_core::{Domain, Interval};

use super::{Crowd, Membership, crowd::Survey, ruler};

/// A track that still holds intervals.
pub(crate) enum Draft<T> {
    /// None is empty.
    Bars(Vec<TypedBar<T>>),
    /// With the pieces whose ends must be stops.
    Depth(Crowd<T>, Vec<Interval<T>>),
    /// Results that are sorted and disjoint.
    Strip(Vec<Interval<T>>),
    /// So many pieces of the first input, which is a crowd.
    Pieces(usize),
    Failure,
}

/// A bar that still holds its interval.
pub(crate) struct TypedBar<T> {
    pub(crate) interval: Interval<T>,
    pub(crate) name: Option<String>,
    pub(crate) membership: Option<Membership>,
}

impl<T> From<Interval<T>> for TypedBar<T> {
    fn from(interval: Interval<T>) -> Self {
        Self { interval, name: None, membership: None }
    }
}

impl<T: Domain> Draft<T> {
    pub(crate) fn bars(bars: impl IntoIterator<Item = impl Into<TypedBar<T>>>) -> Self {
        Self::Bars(bars.into_iter().map(Into::into).filter(|it| !it.interval.is_empty()).collect())
    }

    pub(crate) fn depth(crowd: Crowd<T>) -> Self {
        let survey = crowd.survey();
        Self::surveyed(crowd, survey)
    }

    pub(crate) fn surveyed(crowd: Crowd<T>, survey: Survey<T>) -> Self {
        const SAMPLES: usize = 150;

        let mut landmarks = survey.landmarks;
        // Values without a distance are spaced by how many others lie between them.
        if !crowd.first_end.as_ref().is_some_and(ruler::has_distance) {
            landmarks
                .extend(crowd.sorted.iter().step_by(crowd.len.div_ceil(SAMPLES).max(1)).cloned());
        }
        Self::Depth(crowd, landmarks)
    }

    pub(super) fn in_bars(&self) -> impl Iterator<Item = &Interval<T>> + Clone {
        let bars = if let Self::Bars(bars) = self { &bars[..] } else { &[] };
        bars.iter().map(|bar| &bar.interval)
    }

    pub(super) fn landmarks(&self) -> &[Interval<T>] {
        if let Self::Depth(_, landmarks) = self { landmarks } else { &[] }
    }

    pub(super) fn first_end(&self) -> Option<&T> {
        match self {
            Self::Depth(crowd, _) => crowd.first_end.as_ref(),
            _ => self.in_bars().flat_map(ruler::ends).next(),
        }
    }
}
