//! Walking over every end of a list, from low to high.

use alloc::vec::Vec;
use core::{borrow::Borrow, mem};

use crate::{
    cut::Cut,
    domain::Domain,
    edges::Edges,
    interval::Interval,
    tuning::{self, PackedEnds},
};

/// One input begins or stops. Input `i` begins with the event `2 * i`, and stops with the next.
#[derive(Clone, Copy)]
pub(super) struct Event(usize);

/// A sweep is told how many bits of an event its visitor reads. The fewer, the more ends are packed.
impl Event {
    /// For a visitor that only wants the pieces.
    pub(super) const NO_BITS: u32 = 0;
    /// For one that asks whether an input [begins](Self::begins).
    pub(super) const KIND_BITS: u32 = 1;
    /// For one that asks for its [index](Self::index) too. Inputs after the first 2²⁴ are not packed.
    pub(super) const INDEX_BITS: u32 = 25;

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 / 2
    }

    #[inline]
    pub(super) fn begins(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

/// Follows a sweep. All the events at one place come between the same two pieces.
pub(super) trait Visitor<T> {
    /// Hears how many events will come.
    fn expect(&mut self, _events: usize) {}
    fn event(&mut self, event: Event);
    fn piece(&mut self, piece: Interval<T>);
}

/// Visits the ends of the non-empty intervals in order, and the pieces between them.
pub(super) fn sweep<T: Domain, const EVENT_BITS: u32>(
    intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    visitor: &mut impl Visitor<T>,
) {
    let events = |index: usize| match EVENT_BITS {
        Event::NO_BITS => (0, 0),
        Event::KIND_BITS => (0, 1),
        _ => (2 * index, 2 * index + 1),
    };
    // The plain form is a sorted list of every end. Those that can be packed are kept apart.
    let (mut ends, mut edges) = (Vec::new(), Edges::CLOSED);
    let keep_unpacked = |index, interval: &Interval<T>| {
        if !interval.is_empty() {
            let (lower, upper) = (interval.lower_cut(), interval.upper_cut());
            let (begins, stops) = events(index);
            edges.include(lower, upper);
            ends.extend([(lower.canonical(), Event(begins)), (upper.canonical(), Event(stops))]);
        }
    };
    let packed = PackedEnds::<T, EVENT_BITS>::sort(intervals.into_iter(), events, keep_unpacked);
    tuning::sort_by_cut(&mut ends, cut_of_end);

    visitor.expect(ends.len() + packed.as_ref().map_or(0, |packed| packed.iter().len()));
    let Some(packed) = packed else { return walk(ends.into_iter(), edges, visitor) };
    let packed = packed.iter().map(|(cut, event)| (cut, Event(event)));
    if ends.is_empty() {
        walk(packed, edges, visitor);
    } else {
        walk(interleaved(packed, ends.into_iter()), edges, visitor);
    }
}

/// As a closure, it would have the sort compiled again for each type of iterator and visitor.
fn cut_of_end<T: Domain>((cut, _): &(Cut<T>, Event)) -> Cut<&T> {
    cut.as_ref()
}

/// Takes the cuts in order. An unbounded one must be canonical, since `edges` gives it its form.
#[inline(never)]
fn walk<T: Domain>(
    mut ends: impl Iterator<Item = (Cut<T>, Event)>,
    edges: Edges,
    visitor: &mut impl Visitor<T>,
) {
    let Some((mut place, first)) = ends.next() else { return };
    visitor.event(first);
    for (cut, event) in ends {
        if place.as_ref().precedes(cut.as_ref()) {
            visitor.piece(edges.interval(mem::replace(&mut place, cut.clone()), cut));
        }
        visitor.event(event);
    }
}

/// Two ascending runs as one.
fn interleaved<T: Domain>(
    a: impl Iterator<Item = (Cut<T>, Event)>,
    b: impl Iterator<Item = (Cut<T>, Event)>,
) -> impl Iterator<Item = (Cut<T>, Event)> {
    let (mut a, mut b) = (a.peekable(), b.peekable());
    core::iter::from_fn(move || {
        a.next_if(|(x, _)| b.peek().is_none_or(|(y, _)| x <= y)).or_else(|| b.next())
    })
}
