//! The fast path of grouping, for long lists in a domain with sort keys.
//!
//! The intervals of a real list nearly all have the same kinds of end, so they are handled as bare
//! pairs of values. Each goes to the smallest form that holds it: a packed word, a pair, or, for
//! the few that are unbounded or have other ends, the interval itself.

use alloc::vec::Vec;
use core::{array, borrow::Borrow, convert::identity, hint::select_unpredictable, mem};

use super::{
    Adjacent,
    packed::PackedPairs,
    plain,
    room::{trimmed, with_room},
    sort,
};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
};

pub(super) fn group<T: Domain>(
    mut intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let len = intervals.size_hint().0;
    let mut odd = Vec::new();
    let (shape, first) = loop {
        let Some(interval) = intervals.next() else { return plain::group(odd, adjacent) };
        match Shape::of(interval.borrow(), adjacent) {
            Some(found) => break found,
            None => odd.push(interval.borrow().clone()),
        }
    };
    let mut pairs = intervals.filter_map(|interval| {
        let pair = shape.pair(interval.borrow());
        if pair.is_none() {
            set_aside(interval.borrow(), &mut odd);
        }
        pair
    });

    // Much real data is sorted already, and needs only this one pass.
    let mut groups = with_room(len);
    let stray = shape.merge_into(&mut groups, first, &mut pairs, identity);
    let mut runs = 1;
    if let Some(stray) = stray {
        let earlier: Vec<_> =
            mem::take(&mut groups).iter().filter_map(|it| shape.pair(it)).collect();
        let mut packed = PackedPairs::around(&stray.0, len);
        let mut wide = with_room(if T::HOOKS.value_of_key.is_some() { 0 } else { len });
        packed.extend(earlier.into_iter().chain([stray]), &mut wide);
        packed.extend(pairs, &mut wide);
        runs = usize::from(!packed.is_empty()) + usize::from(!wide.is_empty());
        let value = packed.value_at();
        shape.merge_sorted(&mut groups, packed.sorted(), value);
        sort::by_cut(&mut wide, |(lower, _)| Cut::At(lower, Side::Below));
        shape.merge_sorted(&mut groups, wide.into_iter(), identity);
    }

    if runs == 1 && odd.is_empty() {
        return trimmed(groups);
    }
    // The plain path finds the sorted runs, and merges them in linear time.
    groups.append(&mut odd);
    plain::group(groups, adjacent)
}

#[cold]
fn set_aside<T: Domain>(interval: &Interval<T>, odd: &mut Vec<Interval<T>>) {
    odd.extend(interval.non_empty().cloned());
}

/// What the pairs of one list have in common.
#[derive(Clone, Copy)]
struct Shape {
    sides: (Side, Side),
    adjacent: Adjacent,
}

impl Shape {
    /// The shape and pair of an interval that is bounded and not empty.
    fn of<T: Domain>(interval: &Interval<T>, adjacent: Adjacent) -> Option<(Self, (T, T))> {
        let (Cut::At(_, lower), Cut::At(_, upper)) = (interval.lower(), interval.upper()) else {
            return None;
        };
        let shape = Self { sides: (lower, upper), adjacent };
        Some((shape, shape.pair(interval)?))
    }

    /// The sides, as constants where the domain allows only one choice.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sides<T: Domain>(self) -> (Side, Side) {
        if T::STEPS.is_some() { (Side::Below, Side::Above) } else { self.sides }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pair<T: Domain>(self, interval: &Interval<T>) -> Option<(T, T)> {
        let (lower, upper) = interval.ends_on(self.sides::<T>())?;
        Some((lower.clone(), upper.clone()))
    }

    fn merge_sorted<T: Domain, V: Domain>(
        self,
        groups: &mut Vec<Interval<T>>,
        mut pairs: impl ExactSizeIterator<Item = (V, V)>,
        value: impl Fn(V) -> T,
    ) {
        groups.reserve_exact(pairs.len());
        if let Some(first) = pairs.next() {
            self.merge_into(groups, first, &mut pairs, value);
        }
    }

    /// Groups pairs up to the first that begins before the group in hand, and returns that one.
    ///
    /// The pairs hold the values or stand-ins with the same order and neighbours, for `value`.
    #[inline(never)]
    fn merge_into<T: Domain, V: Domain>(
        self,
        groups: &mut Vec<Interval<T>>,
        (mut start, mut reach): (V, V),
        pairs: &mut impl Iterator<Item = (V, V)>,
        value: impl Fn(V) -> T,
    ) -> Option<(V, V)> {
        const BATCH: usize = 64;

        let (below, above) = self.sides::<T>();
        let interval = |(lower, upper): (V, V)| {
            Interval::between(Cut::At(value(lower), below), Cut::At(value(upper), above))
        };
        let mut finished: [_; BATCH] = array::from_fn(|_| (start.clone(), reach.clone()));
        let mut count = 0;
        // Whether a pair opens a group is a coin toss on real data, so the loop does not branch on
        // it: it always notes the group in hand, and moves past the note if that group is over.
        let stray = loop {
            let (lower, upper) = match pairs.next() {
                Some(pair) if pair.0 > start => pair,
                Some((lower, upper)) if lower == start => {
                    reach = select_unpredictable(upper > reach, upper, reach);
                    continue;
                }
                stray => break stray,
            };
            let opens = self.adjacent.separates(Cut::At(&reach, above), Cut::At(&lower, below));
            finished[count] = (start.clone(), reach.clone());
            count += usize::from(opens);
            start = select_unpredictable(opens, lower, start);
            reach = select_unpredictable(upper > reach, upper, reach);
            if count == BATCH {
                groups.extend(finished.iter().cloned().map(interval));
                count = 0;
            }
        };
        groups.extend(finished[..count].iter().cloned().chain([(start, reach)]).map(interval));
        stray
    }
}
