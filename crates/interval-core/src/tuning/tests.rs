//! Tests that long lists really take the tuned paths.
//!
//! Every path gives the same result, so these count how often values are compared instead.

use alloc::vec::Vec;
use core::{cell::Cell, cmp::Ordering};

use crate::{
    domain::{Discrete, Domain, SortKey},
    index::IntervalIndex,
    interval::Interval,
    list::{group, split_count, split_for_each},
    set::IntervalSet,
};

std::thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

/// Sorting this many by comparing takes a dozen comparisons for each.
const LEN: usize = 4096;

/// Discrete and numbered, or else continuous with a sort key.
#[derive(Clone, PartialEq, Eq)]
struct Counted<const DISCRETE: bool>(u64);

impl<const DISCRETE: bool> Ord for Counted<DISCRETE> {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl<const DISCRETE: bool> PartialOrd for Counted<DISCRETE> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Domain for Counted<false> {
    const SORT_KEY: Option<SortKey<Self>> = SortKey::one_way(|number| number.0.into());
}

impl Discrete for Counted<true> {
    const LEAST: Self = Self(0);
    const GREATEST: Self = Self(u64::MAX);
    const DISCRETE_SORT_KEY: Option<SortKey<Self>> = SortKey::numbered(|key| Self(key as u64));

    fn successor(&self) -> Option<Self> {
        self.0.successor().map(Self)
    }

    fn predecessor(&self) -> Option<Self> {
        self.0.predecessor().map(Self)
    }

    fn steps_to(&self, later: &Self) -> u128 {
        self.0.steps_to(&later.0)
    }
}

/// The comparisons that `work` makes for each of many scattered intervals, rounded up.
fn comparisons<T: Domain>(value: fn(u64) -> T, work: impl Fn(&[Interval<T>])) -> usize {
    let mut random = fastrand::Rng::with_seed(1);
    let starts = core::iter::repeat_with(|| (1 << 50) + random.u64(..1 << 30)).take(LEN);
    let list: Vec<_> =
        starts.map(|start| Interval::closed_open(value(start), value(start + 9))).collect();
    COMPARISONS.set(0);
    work(&list);
    COMPARISONS.get().div_ceil(LEN)
}

#[test]
fn numbered_values_are_sorted_as_packed_words() {
    let counts = [
        comparisons(Counted::<true>, |list| drop(group(list))),
        comparisons(Counted::<true>, |list| drop(split_count(list))),
        comparisons(Counted::<true>, |list| split_for_each(list, |_, _| {})),
    ];
    assert!(counts[0] <= 2 && counts[1..].iter().all(|&count| count <= 4), "{counts:?}");
}

#[test]
fn values_with_keys_are_sorted_by_them() {
    assert!(comparisons(Counted::<false>, |list| drop(group(list))) <= 4);
}

#[test]
fn extending_a_large_set_by_a_little_does_not_walk_it() {
    let point = |n| Interval::point(Counted::<true>(n));
    let mut set: IntervalSet<_> = (0..LEN as u64).map(|n| point(4 * n)).collect();
    COMPARISONS.set(0);
    set.extend([point(4 * LEN as u64 - 6)]);
    assert!(COMPARISONS.get() < 200 && set.len() == LEN + 1, "{}", COMPARISONS.get());
}

#[test]
fn a_small_operand_on_either_side_does_not_walk_a_large_set() {
    let point = |n| Interval::point(Counted::<true>(n));
    let large: IntervalSet<_> = (0..4 * LEN as u64).map(|n| point(4 * n)).collect();
    let small = IntervalSet::from([8 * LEN as u64 + 1, 15 * LEN as u64 + 1].map(point));
    COMPARISONS.set(0);
    assert!((&small & &large).is_empty() && (&large & &small).is_empty());
    assert!(small.is_disjoint(&large) && large.is_disjoint(&small));
    assert_eq!((&small - &large).len(), 2);
    assert!(COMPARISONS.get() < 2000, "{}", COMPARISONS.get());
}

#[test]
fn an_index_is_built_and_searched_by_keys() {
    let work = |list: &[Interval<Counted<true>>]| {
        let index: IntervalIndex<_, ()> = list.iter().map(|row| (row.clone(), ())).collect();
        assert!(list.iter().all(|query| index.count_overlapping(query) > 0));
    };
    let count = comparisons(Counted::<true>, work);
    // Two sorts and two searches by comparing would take a dozen each.
    assert!(count <= 16, "{count}");
}

#[test]
fn clusters_too_large_for_the_cache_are_dealt_again() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut words = Vec::from_iter((0..200_000).map(|n| ((n % 2) << 60) + random.u64(..1 << 30)));
    let sum = words.iter().fold(0, |sum, word| sum ^ word);
    super::radix::sort(&mut words, |&word| word);
    assert!(words.is_sorted() && words.iter().fold(0, |sum, word| sum ^ word) == sum);
}
