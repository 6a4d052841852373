//! The races on sets of floats, timestamps and strings, against version-ranges, which takes any `Ord`.

use std::{cmp::Ordering, ops::Bound};

use interval_core::{Domain, Interval, IntervalSet};
use jiff::Timestamp;
use version_ranges::Ranges;

use crate::{
    Pick, disjoint_ranges, picks,
    table::{Table, contestant, kept, sum_over},
};

/// A float for a crate that needs `Ord`. It is never NaN.
#[derive(Clone, PartialEq)]
struct Ordered(f64);

impl Eq for Ordered {}

impl PartialOrd for Ordered {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Ordered {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

pub fn run(table: &mut Table) {
    let float = |number| number as f64 / 10.0;
    let instant =
        |number| Timestamp::from_second(1_800_000_000 + number as i64).expect("it is in 2027");
    let word = |number| format!("key{number:08}");
    for len in [2, 64] {
        races(table, &format!("{len} of floats"), len, float, |number| Ordered(float(number)));
        races(table, &format!("{len} of timestamps"), len, instant, instant);
        races(table, &format!("{len} of strings"), len, word, word);
    }
}

fn races<T: Domain, U: Clone + Ord>(
    table: &mut Table,
    inputs: &str,
    len: usize,
    our_end: impl Fn(u64) -> T,
    their_end: impl Fn(u64) -> U,
) {
    let [ours, our_copies, our_others] = [1, 1, 2].map(|seed| {
        let interval =
            |range: std::ops::Range<u64>| Interval::from(our_end(range.start)..our_end(range.end));
        let set = |list: Vec<_>| IntervalSet::from_iter(list.into_iter().map(interval));
        Vec::from_iter(disjoint_ranges(len, seed).into_iter().map(set))
    });
    let [theirs, their_copies, their_others] = [1, 1, 2].map(|seed| {
        let bounds = |range: std::ops::Range<u64>| {
            (Bound::Included(their_end(range.start)), Bound::Excluded(their_end(range.end)))
        };
        let set = |list: Vec<_>| Ranges::from_iter(list.into_iter().map(bounds));
        Vec::from_iter(disjoint_ranges(len, seed).into_iter().map(set))
    });
    let picks = picks(len);
    let mut race = |work: &str, ours: &dyn Fn(Pick) -> u64, theirs: &dyn Fn(Pick) -> u64| {
        let entries = [
            contestant("ours", || sum_over(&picks, |&pick| ours(pick))),
            contestant("version-ranges", || sum_over(&picks, |&pick| theirs(pick))),
        ];
        table.race(&format!("{work}, {inputs}"), picks.len(), None, &entries);
    };
    race(
        "`&`",
        &|pick| {
            let both = &ours[pick.own] & &our_others[pick.other];
            both.len() as u64 + kept(both)
        },
        &|pick| {
            let both = theirs[pick.own].intersection(&their_others[pick.other]);
            let (len, _) = both.iter().size_hint();
            len as u64 + kept(both)
        },
    );
    race("`==`", &|pick| (ours[pick.own] == our_copies[pick.own]).into(), &|pick| {
        (theirs[pick.own] == their_copies[pick.own]).into()
    });
    // Each side counts the ranges that begin below one value.
    let (our_middle, their_middle) = (our_end(50 * len as u64), their_end(50 * len as u64));
    let is_low = |range: &Interval<T>| range.lower().is_some_and(|end| *end < our_middle);
    let is_their_low =
        |lower: &Bound<U>| matches!(lower, Bound::Included(end) if *end < their_middle);
    race("`iter`", &|pick| ours[pick.own].iter().filter(is_low).count() as u64, &|pick| {
        theirs[pick.own].iter().filter(|(lower, _)| is_their_low(lower)).count() as u64
    });
}
