//! Merging intervals that are in order already.

use alloc::{vec, vec::Vec};
use core::{borrow::Borrow, hint::select_unpredictable};

use crate::{
    cut::{Cut, Side},
    domain::Domain,
    interval::Interval,
    pair::Adjacent,
};

/// Merges intervals that are given as bare pairs of values, since all have the same kinds of end.
#[derive(Clone, Copy)]
pub(super) struct Merger {
    sides: (Side, Side),
    adjacent: Adjacent,
}

impl Merger {
    /// Takes the kinds of end that most of a sample have.
    pub(super) fn like<T: Domain>(sample: &[impl Borrow<Interval<T>>], adjacent: Adjacent) -> Self {
        use Side::{Above, Below};

        let count = |&sides: &_| {
            sample.iter().filter_map(|interval| interval.borrow().ends_on(sides)).count()
        };
        let choices = [(Above, Below), (Above, Above), (Below, Above), (Below, Below)];
        Self { sides: choices.into_iter().max_by_key(count).unwrap_or((Below, Below)), adjacent }
    }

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

    /// The way back from [`pair`](Self::pair).
    #[inline]
    pub(super) fn interval<T: Domain>(self, lower: T, upper: T) -> Interval<T> {
        let (below, above) = self.sides::<T>();
        Interval::between(Cut::At(lower, below), Cut::At(upper, above))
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
        let interval =
            |(lower, upper): &(V, V)| self.interval(value(lower.clone()), value(upper.clone()));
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
