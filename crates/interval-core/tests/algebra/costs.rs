//! Work that a call must not do, counted in comparisons, clones, steps and bytes.

use std::{cell::Cell, cmp::Ordering};

use interval_core::{Discrete, Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree};

thread_local!(static WORK: Cell<usize> = const { Cell::new(0) });

fn work(run: impl FnOnce()) -> usize {
    WORK.set(0);
    run();
    WORK.get()
}

fn count() {
    WORK.set(WORK.get() + 1);
}

/// Counts its comparisons and its steps, and has no `jump_by`.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Walker(u64);

impl Ord for Walker {
    fn cmp(&self, other: &Self) -> Ordering {
        count();
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Walker {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Discrete for Walker {
    const LEAST: Self = Self(0);
    const GREATEST: Self = Self(u64::MAX);

    fn successor(&self) -> Option<Self> {
        count();
        self.0.checked_add(1).map(Self)
    }

    fn predecessor(&self) -> Option<Self> {
        count();
        self.0.checked_sub(1).map(Self)
    }

    fn steps_to(&self, later: &Self) -> u128 {
        (later.0 - self.0).into()
    }
}

/// Counts its clones.
#[derive(Debug, PartialEq)]
struct Large(u32);

impl Clone for Large {
    fn clone(&self) -> Self {
        count();
        Self(self.0)
    }
}

#[test]
fn comparing_two_large_sets_stops_at_the_first_interval_that_decides() {
    let points =
        |offset: u64| (1..20_000_u64).map(move |n| Interval::point(Walker(4 * n + offset)));
    let first = [Interval::point(Walker(1))];
    let [a, b] = [0, 2].map(|offset| IntervalSet::from_iter(points(offset).chain(first.clone())));
    let without_first = IntervalSet::from_iter(points(0));
    let heap = allocation_counter::measure(|| {
        let done = work(|| assert!(!a.is_disjoint(&b) && !a.is_subset(&without_first)));
        assert!(done < 50, "{done}");
        assert!(without_first.is_subset(&a) && without_first.is_disjoint(&b));
    });
    assert!(heap.bytes_max < 1000, "{heap:?}");
}

#[test]
fn a_value_is_cloned_only_for_an_entry_that_is_split() {
    let chain = || (0..500).map(|n| (Interval::closed(10 * n, 10 * n + 14), Large(n)));
    assert_eq!(work(|| drop(IntervalMap::from_iter(chain()))), 0);
    assert_eq!(work(|| drop(IntervalMap::from_iter(chain().rev()))), 0);
    assert_eq!(work(|| drop(IntervalMap::aggregate(chain().step_by(2), |_, _| Large(0)))), 0);
    assert_eq!(work(|| IntervalMap::from_iter(chain()).extend(chain().step_by(7))), 0);

    let split = [(Interval::closed(0, 9), Large(0)), (Interval::point(5), Large(1))];
    assert_eq!(work(|| assert_eq!(IntervalMap::from(split).len(), 3)), 1);
}

#[test]
fn taking_the_first_and_last_entry_out_copies_no_others() {
    let point = |n| Interval::point(2 * n);
    let set = IntervalSet::from_iter((0..100_000_i64).map(point));
    let map = IntervalMap::from_iter((0..100_000_i64).map(|n| (point(n), n)));
    let heap = allocation_counter::measure(|| {
        let (mut intervals, mut entries) = (set.into_iter(), map.into_iter());
        assert_eq!(
            (intervals.next(), entries.next_back()),
            (Some(point(0)), Some((point(99_999), 99_999)))
        );
        assert_eq!((intervals.len(), entries.len()), (99_999, 99_999));
    });
    assert!(heap.bytes_total < 20_000, "{heap:?}");
}

#[test]
fn entries_are_taken_out_from_both_ends_until_they_meet() {
    for (len, from_front) in [(0, 0), (5, 2), (300, 0), (300, 140), (300, 299)] {
        let rows = Vec::from_iter((0..len).map(|n| (Interval::point(2 * n), n.to_string())));
        let (mut ours, mut plain) =
            (IntervalMap::from_iter(rows.clone()).into_iter(), rows.into_iter());
        assert_eq!(ours.next_back(), plain.next_back());
        assert!(ours.by_ref().take(from_front).eq(plain.by_ref().take(from_front)));
        assert_eq!(format!("{ours:?}"), format!("{:?}", plain.as_slice()));
        assert!(ours.clone().eq(plain.clone()) && ours.rev().eq(plain.rev()));
    }
}

#[test]
fn a_type_that_cannot_jump_takes_no_step_beyond_the_interval() {
    let ten = Interval::closed(Walker(0), Walker(9));
    let done = work(|| {
        assert!(ten.chunks(1_000_000_000).unwrap().eq([ten.clone()]));
        assert_eq!(ten.chunks_exact(u64::MAX).unwrap().next(), None);
    });
    assert!(done < 100, "{done}");

    let long = Interval::closed(Walker(0), Walker(9999));
    assert!(work(|| long.chunks(10).unwrap().for_each(drop)) < 50_000);
    assert!(work(|| assert_eq!(long.chunks(10).unwrap().count(), 1000)) < 100);
}

#[test]
fn reading_the_values_of_a_map_clones_no_end() {
    let map = IntervalMap::from_iter((0..500).map(|n| (Interval::point(format!("{n:03}")), n)));
    let heap = allocation_counter::measure(|| assert!(map.values().copied().eq(0..500)));
    assert_eq!(heap.count_total, 0);
}

#[test]
fn the_nearest_few_rows_on_a_side_are_found_without_a_scan() {
    let index = IntervalIndex::from_iter((0..20_000).map(|n| (Interval::point(Walker(n)), n)));
    let query = Interval::point(Walker(9000));
    let done = work(|| {
        assert!(index.before(&query).take(3).map(|row| *row.1).eq([8999, 8998, 8997]));
        assert!(index.after(&query).take(3).map(|row| *row.1).eq([9001, 9002, 9003]));
    });
    assert!(done < 100, "{done}");
}

/// The long rows would make every query scan, if a node did not forget them once they are gone.
#[test]
fn a_trees_edits_and_queries_stay_short_after_long_rows_have_come_and_gone() {
    let (short, long) =
        (|n: u64| Interval::point(Walker(2 * n)), |n: u64| Interval::at_least(Walker(200 * n)));
    let mut tree = IntervalTree::new();
    (0..20_000).for_each(|n| tree.insert(short(n), n));
    (0..200).for_each(|n| tree.insert(long(n), n));
    (0..200).for_each(|n| assert_eq!(tree.remove(&long(n), &n), Some(n)));
    let done = [
        work(|| assert_eq!(tree.overlapping(&short(19_000)).count(), 1)),
        work(|| assert_eq!(tree.overlapping_mut(&short(19_000)).count(), 1)),
        work(|| assert_eq!(tree.remove_if(&short(9000), |_| true), Some(9000))),
        work(|| tree.insert(short(7000), 0)),
        work(|| assert_eq!(tree.remove(&short(7000), &0), Some(0))),
    ];
    assert!(done.iter().all(|&count| count < 300), "{done:?}");
    assert_eq!(done[0], done[1]);

    let heap =
        allocation_counter::measure(|| assert_eq!(tree.overlapping_mut(&long(99)).count(), 10_100));
    assert_eq!(heap.count_total, 0);
    let first_rows = [
        allocation_counter::measure(|| assert!(tree.iter().next().is_some())),
        allocation_counter::measure(|| assert!(tree.iter_mut().next().is_some())),
    ];
    assert_eq!(first_rows[0].bytes_total, first_rows[1].bytes_total);
}

/// A row of iset with these types takes 32 bytes.
#[test]
fn a_tree_takes_little_memory_and_gives_it_back() {
    let row = |n: u32| (Interval::closed(n, n + 9), n);
    for order in [|n| n, |n| 20_000 - n, |n| n * 7919 % 20_011] {
        let mut tree = IntervalTree::new();
        let rows = (0..20_000).map(order).map(row);
        let mut bytes = allocation_counter::measure(|| rows.for_each(|(at, n)| tree.insert(at, n)))
            .bytes_current;
        assert!(bytes <= 24 * tree.len() as i64, "{bytes}");
        let doomed = (0..20_000).filter(|n| n % 20 > 0).map(order).map(row);
        bytes +=
            allocation_counter::measure(|| doomed.for_each(|(at, n)| _ = tree.remove(&at, &n)))
                .bytes_current;
        assert!(tree.len() == 1000 && bytes <= 32 * 1000, "{bytes}");
    }
}
