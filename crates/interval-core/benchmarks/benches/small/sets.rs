//! The races on sets that are already built.

use std::ops::{Bound, Range};

use interval_core::{Interval, IntervalSet};
use range_collections::RangeSet2;
use range_set_blaze::{CheckSortedDisjoint, RangeSetBlaze, SortedDisjoint};
use rangemap::RangeSet;
use version_ranges::Ranges;

use crate::{
    Pick, SIZES, disjoint_ranges, picks,
    table::{Contestant, Table, contestant, kept, sum_over},
};

/// A gap is short if it has fewer values than this.
const SHORT: u64 = 50;

fn is_short(first: u64, last: u64) -> u64 {
    (last - first < SHORT - 1).into()
}

/// What the races ask of a set, each in the way that its crate offers.
trait Set: Clone + PartialEq {
    const NAME: &str;

    fn of(ranges: &[Range<u64>]) -> Self;
    fn and(&self, other: &Self) -> Self;
    fn or(&self, other: &Self) -> Self;
    fn not(&self) -> Self;
    fn disjoint(&self, other: &Self) -> bool;
    fn has(&self, value: u64) -> bool;
    fn sum_of_starts(&self) -> u64;

    /// How many of the gaps inside a window are short.
    fn short_gaps(&self, window: Range<u64>) -> u64;

    /// Adds up an answer for the first and the last value of each range.
    fn sum_by_range(&self, answer: impl Fn(u64, u64) -> u64) -> u64;
}

impl Set for IntervalSet<u64> {
    const NAME: &str = "ours";

    fn of(ranges: &[Range<u64>]) -> Self {
        ranges.iter().cloned().map(Interval::from).collect()
    }
    fn and(&self, other: &Self) -> Self {
        self & other
    }
    fn or(&self, other: &Self) -> Self {
        self | other
    }
    fn not(&self) -> Self {
        !self
    }
    fn disjoint(&self, other: &Self) -> bool {
        self.is_disjoint(other)
    }
    fn has(&self, value: u64) -> bool {
        self.contains(&value)
    }
    fn sum_of_starts(&self) -> u64 {
        self.iter().filter_map(|interval| interval.first_value()).sum()
    }
    fn short_gaps(&self, window: Range<u64>) -> u64 {
        self.gaps(&window.into()).filter(|gap| gap.is_shorter_than(SHORT)).count() as u64
    }
    fn sum_by_range(&self, answer: impl Fn(u64, u64) -> u64) -> u64 {
        self.iter()
            .filter_map(|range| Some(answer(range.first_value()?, range.last_value()?)))
            .sum()
    }
}

/// The first and the last value between two bounds.
fn values_between(lower: Bound<&u64>, upper: Bound<&u64>) -> (u64, u64) {
    let first = match lower {
        Bound::Included(&value) => value,
        Bound::Excluded(value) => value + 1,
        Bound::Unbounded => 0,
    };
    let last = match upper {
        Bound::Included(&value) => value,
        Bound::Excluded(value) => value.wrapping_sub(1),
        Bound::Unbounded => u64::MAX,
    };
    (first, last)
}

impl Set for Ranges<u64> {
    const NAME: &str = "version-ranges";

    fn of(ranges: &[Range<u64>]) -> Self {
        ranges
            .iter()
            .map(|range| (Bound::Included(range.start), Bound::Excluded(range.end)))
            .collect()
    }
    fn and(&self, other: &Self) -> Self {
        self.intersection(other)
    }
    fn or(&self, other: &Self) -> Self {
        self.union(other)
    }
    fn not(&self) -> Self {
        self.complement()
    }
    fn disjoint(&self, other: &Self) -> bool {
        self.is_disjoint(other)
    }
    fn has(&self, value: u64) -> bool {
        self.contains(&value)
    }
    fn sum_of_starts(&self) -> u64 {
        self.sum_by_range(|first, _| first)
    }
    fn short_gaps(&self, window: Range<u64>) -> u64 {
        self.complement()
            .intersection(&Self::between(window.start, window.end))
            .sum_by_range(is_short)
    }
    fn sum_by_range(&self, answer: impl Fn(u64, u64) -> u64) -> u64 {
        let ends = self.iter().map(|(lower, upper)| values_between(lower.as_ref(), upper.as_ref()));
        ends.map(|(first, last)| answer(first, last)).sum()
    }
}

impl Set for RangeSet2<u64> {
    const NAME: &str = "range-collections";

    fn of(ranges: &[Range<u64>]) -> Self {
        Self::new(ranges.iter().flat_map(|range| [range.start, range.end]).collect())
            .expect("the ranges are sorted")
    }
    fn and(&self, other: &Self) -> Self {
        self & other
    }
    fn or(&self, other: &Self) -> Self {
        self | other
    }
    fn not(&self) -> Self {
        !self
    }
    fn disjoint(&self, other: &Self) -> bool {
        self.is_disjoint(other)
    }
    fn has(&self, value: u64) -> bool {
        self.contains(&value)
    }
    fn sum_of_starts(&self) -> u64 {
        self.sum_by_range(|first, _| first)
    }
    fn short_gaps(&self, window: Range<u64>) -> u64 {
        (&Self::from(window) - self).sum_by_range(is_short)
    }
    fn sum_by_range(&self, answer: impl Fn(u64, u64) -> u64) -> u64 {
        use range_collections::range_set::RangeSetRange::{Range, RangeFrom};

        let answers = self.iter().map(|range| match range {
            Range(range) => answer(*range.start, range.end - 1),
            RangeFrom(range) => answer(*range.start, u64::MAX),
        });
        answers.sum()
    }
}

impl Set for RangeSetBlaze<u64> {
    const NAME: &str = "range-set-blaze";

    fn of(ranges: &[Range<u64>]) -> Self {
        ranges.iter().map(|range| range.start..=range.end - 1).collect()
    }
    fn and(&self, other: &Self) -> Self {
        self & other
    }
    fn or(&self, other: &Self) -> Self {
        self | other
    }
    fn not(&self) -> Self {
        !self
    }
    fn disjoint(&self, other: &Self) -> bool {
        self.is_disjoint(other)
    }
    fn has(&self, value: u64) -> bool {
        self.contains(value)
    }
    fn sum_of_starts(&self) -> u64 {
        self.sum_by_range(|first, _| first)
    }
    fn short_gaps(&self, window: Range<u64>) -> u64 {
        let window = CheckSortedDisjoint::new([window.start..=window.end - 1]);
        window.difference(self.ranges()).filter(|gap| gap.end() - gap.start() < SHORT - 1).count()
            as u64
    }
    fn sum_by_range(&self, answer: impl Fn(u64, u64) -> u64) -> u64 {
        self.ranges().map(|range| answer(*range.start(), *range.end())).sum()
    }
}

impl Set for RangeSet<u64> {
    const NAME: &str = "rangemap";

    fn of(ranges: &[Range<u64>]) -> Self {
        ranges.iter().cloned().collect()
    }
    fn and(&self, other: &Self) -> Self {
        self & other
    }
    fn or(&self, other: &Self) -> Self {
        self | other
    }
    fn not(&self) -> Self {
        self.gaps(&(0..u64::MAX)).collect()
    }
    fn disjoint(&self, other: &Self) -> bool {
        self.intersection(other).next().is_none()
    }
    fn has(&self, value: u64) -> bool {
        self.contains(&value)
    }
    fn sum_of_starts(&self) -> u64 {
        self.sum_by_range(|first, _| first)
    }
    fn short_gaps(&self, window: Range<u64>) -> u64 {
        self.gaps(&window).filter(|gap| gap.end - gap.start < SHORT).count() as u64
    }
    fn sum_by_range(&self, answer: impl Fn(u64, u64) -> u64) -> u64 {
        self.iter().map(|range| answer(range.start, range.end - 1)).sum()
    }
}

#[derive(Clone, Copy)]
enum Work {
    And,
    Or,
    Not,
    Clone,
    Disjoint,
    Equal,
    Contains,
    Iter,
    Gaps,
}

const WORKS: [(Work, &str); 9] = [
    (Work::And, "`&`"),
    (Work::Or, "`\\|`"),
    (Work::Not, "`!`"),
    (Work::Clone, "`clone`"),
    (Work::Disjoint, "`is_disjoint`"),
    (Work::Equal, "`==`"),
    (Work::Contains, "`contains`"),
    (Work::Iter, "`iter`"),
    (Work::Gaps, "`gaps`"),
];

/// Sets of one size, an equal set for each, and an unrelated one.
struct Inputs<S> {
    sets: Vec<S>,
    copies: Vec<S>,
    others: Vec<S>,
    probes: Vec<u64>,
    /// Most of what each set spans.
    window: Range<u64>,
}

impl<S: Set> Inputs<S> {
    fn new(len: usize) -> Self {
        let sets = |seed| Vec::from_iter(disjoint_ranges(len, seed).iter().map(|list| S::of(list)));
        let mut rng = fastrand::Rng::with_seed(3);
        let probes = Vec::from_iter((0..crate::COLLECTIONS).map(|_| rng.u64(..100 * len as u64)));
        Self {
            sets: sets(1),
            copies: sets(1),
            others: sets(2),
            probes,
            window: 0..100 * len as u64,
        }
    }

    /// A number that stands for the results which the races only keep.
    fn results(&self) -> u64 {
        sum_over(self.sets.iter().zip(&self.others), |(a, b)| {
            a.and(b).sum_of_starts() + 3 * a.or(b).sum_of_starts() + 7 * a.not().sum_of_starts()
        })
    }

    fn entry<'a>(&'a self, work: Work, picks: &'a [Pick]) -> Contestant<'a> {
        fn each<'a, S: Set>(
            picks: &'a [Pick],
            answer: impl Fn(Pick) -> u64 + 'a,
        ) -> Contestant<'a> {
            contestant(S::NAME, move || sum_over(picks, |&pick| answer(pick)))
        }

        let Self { sets, copies, others, probes, window } = self;
        match work {
            Work::And => each::<S>(picks, |pick| kept(sets[pick.own].and(&others[pick.other]))),
            Work::Or => each::<S>(picks, |pick| kept(sets[pick.own].or(&others[pick.other]))),
            Work::Not => each::<S>(picks, |pick| kept(sets[pick.own].not())),
            Work::Clone => each::<S>(picks, |pick| kept(sets[pick.own].clone())),
            Work::Disjoint => {
                each::<S>(picks, |pick| sets[pick.own].disjoint(&others[pick.other]).into())
            }
            Work::Equal => each::<S>(picks, |pick| (sets[pick.own] == copies[pick.own]).into()),
            Work::Contains => {
                each::<S>(picks, |pick| sets[pick.own].has(probes[pick.other]).into())
            }
            Work::Iter => each::<S>(picks, |pick| sets[pick.own].sum_of_starts()),
            Work::Gaps => each::<S>(picks, |pick| sets[pick.own].short_gaps(window.clone())),
        }
    }
}

pub fn run(table: &mut Table) {
    let inputs = SIZES.map(|len| {
        let ours = Inputs::<IntervalSet<u64>>::new(len);
        let flat = (Inputs::<Ranges<u64>>::new(len), Inputs::<RangeSet2<u64>>::new(len));
        let trees = (Inputs::<RangeSetBlaze<u64>>::new(len), Inputs::<RangeSet<u64>>::new(len));
        let theirs = [flat.0.results(), flat.1.results(), trees.0.results(), trees.1.results()];
        assert_eq!(theirs, [ours.results(); 4]);
        (ours, flat, trees)
    });
    for (work, name) in WORKS {
        for (len, (ours, (versions, flat), (blaze, map))) in SIZES.iter().zip(&inputs) {
            let picks =
                &picks(if matches!(work, Work::Disjoint | Work::Contains) { 1 } else { *len });
            let entries = [
                ours.entry(work, picks),
                versions.entry(work, picks),
                flat.entry(work, picks),
                blaze.entry(work, picks),
                map.entry(work, picks),
            ];
            table.race(&format!("{name} of {len}"), picks.len(), Some(0.8), &entries);
        }
    }
}
