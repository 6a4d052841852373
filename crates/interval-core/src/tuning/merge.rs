//! Merging intervals that are in order already.

use alloc::{vec, vec::Vec};
use core::hint::select_unpredictable;

use crate::{
    Adjacent, Domain, Interval,
    cut::{Cut, Side},
    interval::Cuts,
};

/// Merges intervals that are given as bare pairs of values, since all have the same kinds of end.
#[derive(Clone, Copy)]
pub(super) struct Merger {
    pub(super) sides: (Side, Side),
    pub(super) adjacent: Adjacent,
}

impl Merger {
    /// The sides, as constants where the domain allows only one choice.
    #[inline]
    fn sides<T: Domain>(self) -> (Side, Side) {
        if T::STEPS.is_some() { (Side::Below, Side::Above) } else { self.sides }
    }

    /// The values of an interval that has the right kinds of end, and is not empty.
    #[inline]
    pub(super) fn pair<T: Domain>(self, interval: &Interval<T>) -> Option<(T, T)> {
        let (lower, upper) = interval.ends_on(self.sides::<T>())?;
        Some((lower.clone(), upper.clone()))
    }

    /// Whether a group that reaches to one value stays apart from a pair that begins at the other.
    #[inline]
    pub(super) fn separates<T: Domain>(self, reach: &T, start: &T) -> bool {
        let (below, above) = self.sides::<T>();
        self.adjacent.separates(Cut::At(reach, above), Cut::At(start, below))
    }

    /// Appends the groups of ascending pairs. They may hold stand-ins, for `value` to turn back.
    #[inline(never)]
    pub(super) fn merge<T: Domain, V: Clone + PartialOrd>(
        self,
        groups: &mut Vec<Interval<T>>,
        mut pairs: impl Iterator<Item = (V, V)>,
        separates: impl Fn(&V, &V) -> bool,
        value: impl Fn(V) -> T,
    ) {
        const BATCH: usize = 64;

        let Some(first) = pairs.next() else { return };
        let (below, above) = self.sides::<T>();
        let interval = |(lower, upper): &(V, V)| {
            Interval::between(
                Cut::At(value(lower.clone()), below),
                Cut::At(value(upper.clone()), above),
            )
        };
        let notes = &mut vec![first.clone(); BATCH + 1][..=BATCH];
        // Whether a pair opens a group is a coin toss on real data, so the loop does not branch on
        // it: it always notes the end of one group and the start of the next, and moves on if so.
        let (count, reach) = pairs.fold((0, first.1), |(mut count, reach), (lower, upper)| {
            if lower == notes[count % BATCH].0 {
                return (count, select_unpredictable(upper > reach, upper, reach));
            }
            let opens = separates(&reach, &lower);
            (notes[count % BATCH].1, notes[count % BATCH + 1].0) = (reach.clone(), lower);
            count += usize::from(opens);
            if count == BATCH {
                flush(groups, notes, interval);
                count = 0;
            }
            (count, select_unpredictable(upper > reach, upper, reach))
        });
        notes[count].1 = reach;
        groups.extend(notes[..=count].iter().map(interval));
    }
}

/// Appends all the notes but the last, which is not finished and becomes the first.
#[inline(never)]
fn flush<N, G>(groups: &mut Vec<G>, notes: &mut [N], group: impl Fn(&N) -> G) {
    let last = notes.len() - 1;
    groups.extend(notes[..last].iter().map(group));
    notes.swap(0, last);
}

/// Groups two lists that are each grouped. Only intervals where the lists meet are looked at twice.
pub(super) fn join<T: Domain>(
    a: Vec<Interval<T>>,
    b: Vec<Interval<T>>,
    adjacent: Adjacent,
) -> Vec<Interval<T>> {
    let (many, few) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if few.is_empty() {
        return many;
    }
    let mut joined = Vec::with_capacity(many.len() + few.len());
    let mut append = |run: &[Interval<T>]| {
        let absorbed = joined
            .last_mut()
            .map_or(0, |last| run.iter().take_while(|next| adjacent.absorb(last, next)).count());
        joined.extend_from_slice(&run[absorbed..]);
    };
    let mut rest = &many[..];
    for next in few {
        let before = rest.iter().take_while(|it| it.lower_cut() < next.lower_cut()).count();
        append(&rest[..before]);
        append(&[next]);
        rest = &rest[before..];
    }
    append(rest);
    joined
}

/// Merges neighbouring groups if `bridges` says so of the values at which their gap begins and stops.
pub(crate) fn bridge<T: Domain>(groups: &mut Vec<Interval<T>>, bridges: impl Fn(&T, &T) -> bool) {
    let is_bridged = |before: Cuts<'_, T>, after: Cuts<'_, T>| {
        let gap = before.upper.cloned().respelt(Side::Below).value().zip(after.lower.value());
        gap.is_some_and(|(low, high)| bridges(&low, high))
    };
    let (mut kept, mut first) = (0, 0);
    // Whether a gap is bridged is a coin toss, so a batch of them is decided without branching.
    for batch in (0..groups.len()).step_by(64) {
        let pairs = groups[batch..].windows(2).take(64).enumerate();
        let mut lasts = pairs.fold(0_u64, |lasts, (bit, pair)| {
            lasts | u64::from(!pair[0].with_cuts(&pair[1], is_bridged, || false)) << bit
        });
        while lasts != 0 {
            let last = batch + lasts.trailing_zeros() as usize;
            groups[kept] = groups[first].span(&groups[last]);
            (kept, first, lasts) = (kept + 1, last + 1, lasts & (lasts - 1));
        }
    }
    if let Some(last) = groups.last() {
        groups[kept] = groups[first].span(last);
        groups.truncate(kept + 1);
    }
}
