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

/// Follows a sweep. All the ends at one place come between the same two pieces.
pub(super) trait Visitor<T> {
    /// Whether it looks at [`End::index`]. If not, ends pack into fewer bits.
    const READS_INDICES: bool;

    /// Hears how many ends will come.
    fn expect(&mut self, _ends: usize) {}
    fn end(&mut self, end: End);
    fn piece(&mut self, piece: Interval<T>);
}

/// Visits the ends of the non-empty intervals in order, and the pieces between them.
pub(super) fn sweep<T: Domain, V: Visitor<T>>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    visitor: &mut V,
) {
    if V::READS_INDICES {
        // Sixteen million intervals, in a window of half a million million values.
        sort_and_walk::<T, 25>(intervals.into_iter().enumerate(), visitor);
    } else {
        sort_and_walk::<T, 1>(intervals.into_iter().map(|interval| (0, interval)), visitor);
    }
}

fn sort_and_walk<T: Domain, const END_BITS: u32>(
    intervals: impl Iterator<Item = (usize, impl Borrow<Interval<T>>)>,
    visitor: &mut impl Visitor<T>,
) {
    let len = intervals.size_hint().0.saturating_mul(2);
    let mut intervals = intervals.peekable();
    let mut ends = Vec::new();
    if let Some(middle) = intervals.peek().and_then(|(_, first)| first.borrow().lower().value()) {
        let mut packed = PackedEnds::<T, END_BITS>::around(middle, len);
        let Some(misfit) = intervals.find(|(index, it)| !packed.push(*index, it.borrow())) else {
            return walk(packed.sorted(), visitor);
        };
        ends.extend(packed.sorted());
        push_ends(&mut ends, misfit);
    }
    intervals.for_each(|input| push_ends(&mut ends, input));

    sort::by_cut(&mut ends, |(cut, _)| cut.as_ref());
    // A piece takes the first spelling of each place. At the top of the domain the unbounded one
    // comes last, and must win all the same.
    if let Some((Cut::AboveAll, _)) = ends.last() {
        let at_top = ends.iter_mut().rev().take_while(|(cut, _)| cut.as_ref().is_top());
        at_top.for_each(|(cut, _)| *cut = Cut::AboveAll);
    }
    walk(ends.into_iter(), visitor);
}

fn push_ends<T: Domain>(
    ends: &mut Vec<(Cut<T>, End)>,
    (index, interval): (usize, impl Borrow<Interval<T>>),
) {
    if let Some(interval) = interval.borrow().non_empty() {
        let (lower, upper) = interval.clone().into_cuts();
        ends.extend([(lower, End::lower(index)), (upper, End::upper(index))]);
    }
}

#[inline(never)]
fn walk<T: Domain>(
    mut ends: impl ExactSizeIterator<Item = (Cut<T>, End)>,
    visitor: &mut impl Visitor<T>,
) {
    visitor.expect(ends.len());
    let Some((mut place, first)) = ends.next() else { return };
    visitor.end(first);
    for (cut, end) in ends {
        if place.as_ref().precedes(cut.as_ref()) {
            visitor.piece(Interval::between(mem::replace(&mut place, cut.clone()), cut));
        }
        visitor.end(end);
    }
}
