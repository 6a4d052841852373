//! Walking over every end of a list, from low to high.

use alloc::vec::Vec;
use core::{borrow::Borrow, iter, mem};

use super::{
    order::order,
    packed::{self, PackedEnds},
    radix,
};
use crate::{Domain, Interval, cut::Cut};

/// One input begins or stops. It is numbered so that it fits a few bits.
#[derive(Clone, Copy)]
pub(crate) struct Event(usize);

impl Event {
    #[inline]
    fn numbers(index: usize) -> (usize, usize) {
        (2 * index, 2 * index + 1)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 / 2
    }

    #[inline]
    pub(crate) fn begins(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

/// Follows a sweep. All the events at one place come between the same two pieces.
pub(crate) trait Visitor<T> {
    /// Whether it looks at [`Event::index`]. If not, events pack into fewer bits.
    const READS_INDICES: bool;

    /// Hears about how many events will come.
    fn expect(&mut self, _events: usize) {}
    fn event(&mut self, event: Event);
    fn piece(&mut self, piece: Interval<T>);
}

/// Visits the ends of the non-empty intervals in order, and the pieces between them.
pub(crate) fn sweep<T: Domain, V: Visitor<T>>(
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

/// A cut, and the number of its event.
type Numbered<T> = (Cut<T>, usize);

fn sort_and_walk<T: Domain, const EVENT_BITS: u32>(
    mut intervals: impl Iterator<Item = (usize, impl Borrow<Interval<T>>)>,
    visitor: &mut impl Visitor<T>,
) {
    let len = intervals.size_hint().0.saturating_mul(2);
    let sample: Vec<_> = intervals.by_ref().take(packed::SAMPLE).collect();
    let mut packed = PackedEnds::<T, EVENT_BITS>::like(sample.iter().map(|it| it.1.borrow()), len);
    let mut wide = Vec::new();
    sample.into_iter().chain(intervals).for_each(|(index, interval)| {
        let (interval, numbers) = (interval.borrow(), Event::numbers(index));
        if !packed.as_mut().is_some_and(|packed| packed.push(interval, numbers)) {
            push_wide(&mut wide, interval, numbers);
        }
    });

    visitor.expect(len);
    match packed.map(PackedEnds::sorted) {
        Some(packed) if wide.is_empty() => walk(packed, visitor),
        Some(packed) => walk(interleaved(packed, sorted(wide).into_iter()), visitor),
        None => walk(sorted(wide).into_iter(), visitor),
    }
}

fn push_wide<T: Domain>(
    ends: &mut Vec<Numbered<T>>,
    interval: &Interval<T>,
    numbers: (usize, usize),
) {
    if let Some(interval) = interval.non_empty() {
        let (lower, upper) = interval.clone().into_cuts();
        ends.extend([(lower, numbers.0), (upper, numbers.1)]);
    }
}

fn sorted<T: Domain>(mut ends: Vec<Numbered<T>>) -> Vec<Numbered<T>> {
    if T::SORT_KEY.is_some() && ends.len() >= radix::MIN_LEN {
        ends = order(&ends, |(cut, _)| cut.as_ref()).map(|index| ends[index].clone()).collect();
    } else {
        ends.sort_by(|(a, _), (b, _)| a.as_ref().cmp_written(b.as_ref()));
    }
    // A piece takes the first spelling of each place. At the top of the domain the unbounded one
    // comes last, and must win all the same.
    if let Some((Cut::AboveAll, _)) = ends.last() {
        let at_top = ends.iter_mut().rev().take_while(|(cut, _)| cut.as_ref().is_top());
        at_top.for_each(|(cut, _)| *cut = Cut::AboveAll);
    }
    ends
}

/// Two ascending runs as one.
fn interleaved<T: Domain>(
    a: impl Iterator<Item = Numbered<T>>,
    b: impl Iterator<Item = Numbered<T>>,
) -> impl Iterator<Item = Numbered<T>> {
    let (mut a, mut b) = (a.peekable(), b.peekable());
    iter::from_fn(move || {
        a.next_if(|(x, _)| b.peek().is_none_or(|(y, _)| x <= y)).or_else(|| b.next())
    })
}

#[inline(never)]
fn walk<T: Domain>(mut ends: impl Iterator<Item = Numbered<T>>, visitor: &mut impl Visitor<T>) {
    let Some((mut place, first)) = ends.next() else { return };
    visitor.event(Event(first));
    for (cut, number) in ends {
        if place.as_ref().precedes(cut.as_ref()) {
            visitor.piece(Interval::between(mem::replace(&mut place, cut.clone()), cut));
        }
        visitor.event(Event(number));
    }
}
