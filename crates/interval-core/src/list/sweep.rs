//! Walking over every end of a list, from low to high.

use alloc::vec::Vec;
use core::{borrow::Borrow, mem};

use super::{packed::PackedEnds, sort};
use crate::{Domain, Interval, cut::Cut};

/// One end of one input, numbered so that it fits a few bits.
#[derive(Clone, Copy)]
pub(super) struct End(pub(super) usize);

impl End {
    #[inline]
    pub(super) fn lower(index: usize) -> Self {
        Self(2 * index)
    }

    #[inline]
    pub(super) fn upper(index: usize) -> Self {
        Self(2 * index + 1)
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 / 2
    }

    #[inline]
    pub(super) fn is_lower(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

/// What a sweep meets. All the ends at one place come between the same two pieces.
pub(super) enum Step<T> {
    End(End),
    Piece(Interval<T>),
}

/// The ends of the non-empty intervals of a list, in order as written.
pub(super) enum SortedEnds<T> {
    Packed(PackedEnds<T>),
    Plain(Vec<(Cut<T>, End)>),
}

impl<T: Domain> SortedEnds<T> {
    /// Takes intervals with their indices, which are all below `index_limit`.
    pub(super) fn of(
        mut intervals: impl Iterator<Item = (usize, impl Borrow<Interval<T>>)>,
        index_limit: usize,
    ) -> Self {
        let mut packed = PackedEnds::new(index_limit, intervals.size_hint().0);
        let misfit = intervals.find(|(index, interval)| !packed.push(*index, interval.borrow()));
        let Some(misfit) = misfit else { return Self::Packed(packed.sorted()) };

        let mut ends: Vec<_> = packed.iter().collect();
        drop(packed);
        for (index, interval) in [misfit].into_iter().chain(intervals) {
            if let Some(interval) = interval.borrow().non_empty() {
                let (lower, upper) = interval.clone().into_cuts();
                ends.extend([(lower, End::lower(index)), (upper, End::upper(index))]);
            }
        }
        sort::by_cut(&mut ends, |(cut, _)| cut.as_ref());

        // A piece takes the first spelling of each place. At the top of the domain the unbounded
        // one comes last, and must win all the same.
        if let Some((Cut::AboveAll, _)) = ends.last() {
            let at_top = ends.iter_mut().rev().take_while(|(cut, _)| cut.as_ref().is_top());
            at_top.for_each(|(cut, _)| *cut = Cut::AboveAll);
        }
        Self::Plain(ends)
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Packed(ends) => ends.iter().len(),
            Self::Plain(ends) => ends.len(),
        }
    }

    /// Visits the ends in order, and the pieces between them.
    #[inline]
    pub(super) fn sweep(self, visit: impl FnMut(Step<T>)) {
        match self {
            Self::Packed(ends) => sweep(ends.iter(), visit),
            Self::Plain(ends) => sweep(ends.into_iter(), visit),
        }
    }
}

#[inline]
fn sweep<T: Domain>(mut ends: impl Iterator<Item = (Cut<T>, End)>, mut visit: impl FnMut(Step<T>)) {
    let Some((mut place, first)) = ends.next() else { return };
    visit(Step::End(first));
    for (cut, end) in ends {
        if place.as_ref().precedes(cut.as_ref()) {
            visit(Step::Piece(Interval::between(mem::replace(&mut place, cut.clone()), cut)));
        }
        visit(Step::End(end));
    }
}
