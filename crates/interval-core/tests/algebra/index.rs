//! `IntervalIndex` against a scan of its rows.

use std::fmt::Debug;

use fastrand::Rng;
use interval_core::{Continuous, Domain, Interval, IntervalIndex, Measure};

use crate::{
    fast_paths::{Plain, list},
    limits::{Seat, percents, seats},
    model::Model,
};

/// A value that offers nothing, since the index may ask nothing of it.
struct Number(usize);

struct Case<T> {
    /// In the order of hits.
    rows: Vec<(Interval<T>, usize)>,
    index: IntervalIndex<T, Number>,
}

/// The rows as printed, so that each must also keep its spelling.
fn shown<'a, T: Domain + Debug>(rows: impl Iterator<Item = (Interval<T>, &'a Number)>) -> String {
    format!("{:?}", Vec::from_iter(rows.map(|(interval, number)| (interval, number.0))))
}

impl<T: Domain + Debug> Case<T> {
    fn new(intervals: &[Interval<T>]) -> Self {
        let mut rows = Vec::from_iter(intervals.iter().cloned().zip(0..));
        let index = rows.iter().map(|(interval, n)| (interval.clone(), Number(*n))).collect();
        let onwards = |it: &Interval<T>| {
            it.bounds().map(|(lower, _)| (lower.cloned(), std::ops::Bound::Unbounded).into())
        };
        rows.sort_by_cached_key::<(bool, Option<Interval<T>>), _>(|(it, _)| {
            (it.is_empty(), onwards(it))
        });
        Self { rows, index }
    }

    fn scan(&self, test: impl Fn(&Interval<T>) -> bool) -> Vec<&(Interval<T>, usize)> {
        self.rows.iter().filter(|(interval, _)| test(interval)).collect()
    }

    fn sides_agree(&self, query: &Interval<T>) {
        let numbers =
            |rows: Vec<&(Interval<T>, usize)>| Vec::from_iter(rows.iter().map(|row| row.1));
        // Of two gaps that reach the query, the one inside the other is the shorter.
        let gap = |row: &Interval<T>| row.gap(query);
        let nearest_first = |mut rows: Vec<_>| {
            rows.sort_by(|(a, _): &&(_, _), (b, _)| {
                gap(b).is_subset(&gap(a)).cmp(&gap(a).is_subset(&gap(b)))
            });
            numbers(rows)
        };
        let (before, after) = (self.index.before(query), self.index.after(query));
        assert!(before.map(|row| row.1.0).eq(nearest_first(self.scan(|it| it.is_before(query)))));
        assert!(after.map(|row| row.1.0).eq(nearest_first(self.scan(|it| it.is_after(query)))));
    }

    fn finds_as_a_scan_does(&self, queries: &[Interval<T>]) -> &Self {
        assert_eq!(shown(self.index.iter()), format!("{:?}", self.rows));
        assert_eq!(
            (self.index.len(), self.index.is_empty()),
            (self.rows.len(), self.rows.is_empty())
        );
        for query in queries {
            let expected = self.scan(|it| it.intersects(query));
            assert_eq!(shown(self.index.overlapping(query)), format!("{expected:?}"), "{query:?}");
            assert_eq!(self.index.count_overlapping(query), expected.len());
            assert_eq!(self.index.intersects(query), !expected.is_empty());
            if self.rows.len() <= 700 {
                self.sides_agree(query);
            }

            // Take the first hit singly, and the rest in one loop.
            let (mut hits, mut numbers) = (self.index.overlapping(query), Vec::new());
            numbers.extend(hits.next().map(|hit| hit.1.0));
            assert_eq!(hits.clone().count(), expected.len() - numbers.len());
            hits.clone().for_each(|hit| numbers.push(hit.1.0));
            assert!(numbers.iter().eq(expected.iter().map(|it| &it.1)), "{query:?}");
            if let Some(value) = query.lower() {
                let expected = self.scan(|it| it.contains(value));
                assert!(
                    self.index
                        .containing(value)
                        .map(|hit| hit.1.0)
                        .eq(expected.iter().map(|it| it.1))
                );
            }
        }
        self
    }
}

fn agrees<T: Measure + Debug>(rows: &[Interval<T>], queries: &[Interval<T>]) {
    let case = Case::new(rows);
    case.finds_as_a_scan_does(queries);
    for query in queries {
        let distance = |it: &Interval<T>| (it.is_disjoint(query), it.gap(query).length());
        let counts = |it: &Interval<T>| !it.is_empty() && !query.is_empty();
        let distances = rows.iter().filter(|it| counts(it)).map(distance);
        let least = distances.reduce(|a, b| if b < a { b } else { a });
        let expected = case.scan(|it| counts(it) && Some(distance(it)) == least);
        assert_eq!(shown(case.index.nearest(query)), format!("{expected:?}"), "{query:?}");
    }
    assert!(case.index.into_iter().map(|(interval, number)| (interval, number.0)).eq(case.rows));
}

fn small_indexes_agree<T: Measure + Debug>(model: &Model<T>) {
    let all = Vec::from_iter(model.all().into_iter().map(|(interval, _)| interval));
    let mut rng = Rng::with_seed(2);
    for len in [0, 1, 1, 2, 2, 3, 3, 3, 5, 7, 8, 9, 17, 63, 64, 300] {
        agrees(&Vec::from_iter((0..len).map(|_| all[rng.usize(..all.len())].clone())), &all);
    }
}

#[test]
fn every_kind_of_end_is_found_as_a_scan_finds_it() {
    small_indexes_agree(&Model::bytes());
    small_indexes_agree(&Model::reals());
    small_indexes_agree(&seats());
    let all = Vec::from_iter(percents().all().into_iter().map(|(interval, _)| interval));
    Case::new(&all).finds_as_a_scan_does(&all);
}

fn long_indexes_agree<T: Measure + Debug>(value: impl Fn(u32) -> T) {
    (0..8).for_each(|seed| agrees(&list(seed, &value), &list(seed + 100, &value)[..60]));
}

#[test]
fn long_lists_are_found_as_a_scan_finds_them() {
    long_indexes_agree(|n| n as i32 - 2000);
    long_indexes_agree(|n| (f64::from(n) - 2000.0).powi(3));
    long_indexes_agree(|n| Seat(n as u16 / 9));
}

#[test]
fn keys_that_are_clustered_wide_or_missing_make_no_difference() {
    long_indexes_agree(|n| (u128::from(n / 1000) << 120) + u128::from(n));
    long_indexes_agree(|n| if n > 3990 { i64::MAX - 4000 + i64::from(n) } else { n.into() });
    long_indexes_agree(Plain);
    let text = |n| Continuous(format!("{n:04}"));
    Case::new(&list(1, text)).finds_as_a_scan_does(&list(2, text)[..60]);
}

/// Each row of an index of `len`, by its number.
fn shapes(len: i32) -> [Box<dyn Fn(i32) -> Interval<i32>>; 6] {
    [
        Box::new(move |n| Interval::closed(n, 2 * len - n)),
        Box::new(|_| Interval::closed(5, 9)),
        Box::new(|_| Interval::unbounded()),
        Box::new(move |n| Interval::closed(n, n + len / 3)),
        Box::new(move |n| Interval::closed(2 * n, 2 * n + if n % 97 == 0 { len } else { 0 })),
        Box::new(|n| Interval::point(if n == 7 { i32::MAX - 1 } else { 3 * n })),
    ]
}

#[test]
fn awkward_shapes_are_found_as_a_scan_finds_them() {
    let queries = Vec::from_iter((-1..25).map(|n| Interval::closed(97 * n, 97 * n + n % 3)));
    for shape in shapes(700) {
        agrees(&Vec::from_iter((0..700).map(|n| shape(n * 33 % 700))), &queries);
    }
}

/// Beyond the cache a scan starts from an estimate.
#[test]
fn very_long_lists_are_found_as_a_scan_finds_them() {
    let mut rng = Rng::with_seed(3);
    let mut row = |n: u32| match (rng.u32(..1_000_000), n % 1000) {
        (start, 0) => Interval::at_least(start),
        (end, 1) => Interval::at_most(end / 100),
        (start, 2) => Interval::closed(start, start + 50_000),
        (_, 3) => Interval::closed(400_000, 500_000),
        (start, _) => Interval::from(start..start + n % 40),
    };
    let rows = Vec::from_iter((0..70_000).map(&mut row));
    let mut queries = Vec::from_iter((2..30).map(row));
    queries.extend([0, 500_000, 500_001, u32::MAX].map(Interval::point));
    queries.extend([Interval::empty(), Interval::at_most(99), Interval::at_least(999_900)]);
    Case::new(&rows).finds_as_a_scan_does(&queries);
}

#[test]
fn floats_one_step_apart_are_in_order() {
    let value = |n: u64| f64::from_bits(1.0_f64.to_bits() + n);
    let both = |n| [Interval::at_least(value(n + 1)), Interval::greater_than(value(n))];
    let rows = Vec::from_iter((0..200).flat_map(both));
    agrees(&rows, &[Interval::point(value(99))]);
}

#[test]
fn the_nearest_rows_stop_at_the_last_tie() {
    agrees(&[0, 20, 20, 90].map(Interval::point), &[Interval::point(19)]);
}

#[test]
fn indexes_compare_and_print_as_their_rows() {
    let [a, b] = [(Interval::closed(1, 4), 'a'), (Interval::closed(2, 3), 'b')];
    assert_eq!(IntervalIndex::from([a, b]), IntervalIndex::from([b, a]));
    assert_ne!(IntervalIndex::from([a, b]), IntervalIndex::from([a, (b.0, 'c')]));
    assert_eq!(format!("{:?}", IntervalIndex::from([b, a])), "[([1, 4], 'a'), ([2, 3], 'b')]");
}

#[test]
fn an_index_takes_little_memory_on_every_shape() {
    for shape in shapes(20_000) {
        let mut index = IntervalIndex::default();
        let heap =
            allocation_counter::measure(|| index = (0..20_000).map(|n| (shape(n), ())).collect());
        assert!(heap.bytes_current <= 36 * index.len() as i64, "{heap:?}");
    }
}

#[test]
fn a_gap_too_long_to_measure_is_the_longest() {
    let index = IntervalIndex::from_iter([f64::MIN, f64::MAX].map(|at| (Interval::point(at), at)));
    assert!(index.nearest(&Interval::point(f64::MAX / 2.0)).map(|(_, at)| *at).eq([f64::MAX]));
    assert_eq!(index.containing(&f64::NAN).count(), 0);
}

#[test]
fn on_one_side_the_order_decides_which_row_is_nearest() {
    // From far away, every one of these gaps rounds to the same length.
    let index: IntervalIndex<_, _> =
        (0..1000_u16).map(|n| (Interval::point(f32::from(n) / 1000.0), n)).collect();
    let nearest = |at| Vec::from_iter(index.nearest(&Interval::point(at)).map(|(_, &n)| n));
    assert_eq!([nearest(1e9), nearest(-1e9)], [[999], [0]]);
}
