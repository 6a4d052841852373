//! Walking over every end of a list, from low to high.

use core::borrow::Borrow;

use super::{order, packed};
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

/// Visits the ends of the non-empty intervals in order, and the pieces between them.
pub(super) fn sweep<T: Domain>(intervals: &[impl Borrow<Interval<T>>], visit: impl FnMut(Step<T>)) {
    if let Some(ends) = packed::ends(intervals) {
        return walk(ends, visit);
    }
    let cut = |end: End| {
        let interval: &Interval<T> = intervals[end.index()].borrow();
        if end.is_lower() { &interval.lower } else { &interval.upper }
    };
    let present = (0..intervals.len()).filter(|&index| !intervals[index].borrow().is_empty());
    let ids = present.flat_map(|index| [End::lower(index).0, End::upper(index).0]).collect();
    let ids = order::by_cut(ids, |id| cut(End(id)));

    // A piece takes the first spelling of its cuts. At the top of the domain the unbounded one
    // comes last, and must win all the same.
    let Some(last) = ids.last().map(|&id| cut(End(id))) else { return };
    let spelling = |end| if cut(end).precedes(last) { cut(end) } else { last };
    walk(ids.iter().map(|&id| (spelling(End(id)).clone(), End(id))), visit);
}

#[inline]
fn walk<T: Domain>(ends: impl Iterator<Item = (Cut<T>, End)>, mut visit: impl FnMut(Step<T>)) {
    let mut place: Option<Cut<T>> = None;
    for (cut, end) in ends {
        match &mut place {
            Some(from) if from.precedes(&cut) => {
                visit(Step::Piece(Interval::between(core::mem::replace(from, cut.clone()), cut)));
            }
            Some(_) => {}
            None => place = Some(cut),
        }
        visit(Step::End(end));
    }
}
