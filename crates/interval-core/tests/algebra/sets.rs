//! `IntervalSet` against a plain set of values.

use std::{
    fmt::Debug,
    hash::{BuildHasher, RandomState},
};

use fastrand::Rng;
use interval_core::{Domain, Interval, IntervalSet, complement, group};
use proptest::{collection::vec, prelude::*};

use crate::{
    model::{Held, Model, hull, runs},
    strategies::{interval, real_cells, seeded},
};

fn assert_holds<T: Domain + Debug>(model: &Model<T>, set: &IntervalSet<T>, held: &Held) {
    let expected = runs(held);
    assert_eq!(model.each(set), expected, "{set:?}");
    assert!(model.each(set.iter().rev()).iter().eq(expected.iter().rev()));
    assert_eq!((set.len(), set.iter().len()), (expected.len(), expected.len()));
    assert_eq!(set.is_empty(), held.is_empty());
    assert_eq!(&model.select(|probe| set.contains(probe)), held);
    assert_eq!(model.held(&set.span()), hull(held));
    assert_eq!((set.first(), set.last()), (set.iter().min(), set.iter().max()));
    assert!(model.ends.iter().all(|end| set.get(end) == set.iter().find(|it| it.contains(end))));
}

pub fn small_sets_agree<T: Domain + Debug>(
    model: &Model<T>,
    xs: &[Interval<T>],
    ys: &[Interval<T>],
) {
    let held = |list: &[Interval<T>]| Held::from_iter(list.iter().flat_map(|it| model.held(it)));
    let (a, b) = (IntervalSet::from_iter(xs), IntervalSet::from_iter(ys));
    let (x, y) = (held(xs), held(ys));
    assert_eq!(a == b, x == y);
    let answers = [a.is_subset(&b), a.is_superset(&b), a.is_disjoint(&b)];
    assert_eq!(answers, [x.is_subset(&y), x.is_superset(&y), x.is_disjoint(&y)]);
    let mut kept = a.clone();
    kept.retain(|it| b.intersects(it));
    kept.shrink_to_fit();
    assert!(model.each(kept).into_iter().eq(runs(&x).into_iter().filter(|it| !it.is_disjoint(&y))));
    assert_holds(model, &(&a | &b), &(&x | &y));
    assert_holds(model, &(&a & &b), &(&x & &y));
    assert_holds(model, &(&a - &b), &(&x - &y));
    assert_holds(model, &(&a ^ &b), &(&x ^ &y));
    assert_holds(model, &!&a, &(&model.select(|_| true) - &x));

    let (mut grown, mut shrunk) = (a.clone(), a.clone());
    for query in ys {
        let wanted = model.held(query);
        assert_eq!(a.covers(query), wanted.is_subset(&x));
        let met = runs(&x).into_iter().filter(|run| !run.is_disjoint(&wanted));
        assert_eq!(model.each(a.overlapping(query)), Vec::from_iter(met));
        assert_eq!(a.intersects(query), !wanted.is_disjoint(&x));
        assert_eq!(model.each(a.gaps(query)), runs(&(&wanted - &x)));
        assert_eq!(model.each(a.within(query)), runs(&(&wanted & &x)));
        assert_eq!(a.within(query).next_back(), (&a & query.clone()).last());
        assert!(a.gaps(query).rev().eq(Vec::from_iter(a.gaps(query)).into_iter().rev()));
        grown.insert(query.clone());
        shrunk.remove(query);
    }

    // An assigning operator may edit in place, and must spell the result as the plain one does.
    macro_rules! same {
        ($($plain:tt $assign:tt),*) => {$(
            let mut edited = a.clone();
            edited $assign &b;
            let results = [edited, a.clone() $plain b.clone(), &a $plain b.clone()];
            let expected = format!("{:?}", &a $plain &b);
            assert!(results.iter().all(|it| format!("{it:?}") == expected), "{results:?} {expected}");

            for interval in ys {
                let mut edited = a.clone();
                edited $assign interval.clone();
                let results = [edited, a.clone() $plain interval.clone(), &a $plain interval.clone()];
                let expected = format!("{:?}", &a $plain &interval.clone().into());
                assert!(results.iter().all(|it| format!("{it:?}") == expected), "{results:?}");
            }
        )*};
    }
    same!(| |=, & &=, - -=, ^ ^=);

    // Every route to a set must spell its unbounded ends alike.
    let shown = |list: Vec<Interval<T>>| format!("{list:?}");
    let both = shown(group(xs.iter().chain(ys)));
    assert_eq!(shown(grown.into_iter().collect()), both);
    assert_eq!(shown((&a | &b).iter().collect()), both);
    assert_eq!(format!("{shrunk:?}"), format!("{:?}", &a - &b));
    assert_eq!(shown((!&a).iter().collect()), shown(complement(xs)));
    let shared = xs.iter().flat_map(|x| ys.iter().map(move |y| x & y));
    assert_eq!(shown((&a & &b).iter().collect()), shown(group(shared)));
}

macro_rules! properties {
    ($($name:ident: $model:expr;)*) => {
        proptest! {
            #![proptest_config(seeded(200))]
            $(
                #[test]
                fn $name(xs in vec(interval(&$model), 0..4), ys in vec(interval(&$model), 0..4)) {
                    small_sets_agree(&$model, &xs, &ys);
                }
            )*
        }
    };
}

properties! {
    byte_sets_agree_with_plain_sets: Model::bytes();
    float_sets_agree_with_plain_sets: Model::reals();
    string_sets_agree_with_plain_sets: Model::strings();
}

/// Grows a set to many leaves and wears it away again, beside one flag for each of its `CELLS`.
fn long_run<T: Domain + Debug>(
    cells: impl Fn(usize, usize) -> Interval<T>,
    value: impl Fn(usize) -> T,
) {
    const CELLS: usize = 12_000;
    let mut rng = Rng::with_seed(11);
    let (mut set, mut flags) = (IntervalSet::new(), vec![false; CELLS]);
    let mut earlier = (set.clone(), flags.clone());
    let intervals = |flags: &[bool]| {
        let held = Vec::from_iter((0..CELLS).filter(|&cell| flags[cell]));
        Vec::from_iter(
            held.chunk_by(|a, b| a + 1 == *b).map(|run| cells(run[0], run[run.len() - 1])),
        )
    };
    let mut most = 0;
    for (insert_in_100, long_in_1000) in [(80, 0), (50, 3), (80, 0), (0, 8), (90, 0), (100, 8)] {
        for _ in 0..2500 {
            let first = rng.usize(..CELLS);
            let longest = if rng.u32(..1000) < long_in_1000 { 4000 } else { 2 };
            let last = (first + rng.usize(..longest)).min(CELLS - 1);
            let inside = rng.u32(..100) < insert_in_100;
            assert_eq!(set.covers(&cells(first, last)), flags[first..=last].iter().all(|&it| it));
            if inside {
                set.insert(cells(first, last));
            } else {
                set.remove(&cells(first, last));
            }
            flags[first..=last].fill(inside);
        }
        most = most.max(set.len());
        assert!(set.iter().eq(intervals(&flags)));
        assert!(set.iter().rev().eq(intervals(&flags).into_iter().rev()));
        assert!((0..CELLS).all(|cell| set.contains(&value(cell)) == flags[cell]));

        let (old, old_flags) = &earlier;
        let results = [&set | old, &set & old, &set - old, &set ^ old];
        let rules: [fn(bool, bool) -> bool; 4] =
            [|a, b| a | b, |a, b| a & b, |a, b| a & !b, |a, b| a ^ b];
        for (result, rule) in results.iter().zip(rules) {
            let flags = Vec::from_iter(flags.iter().zip(old_flags).map(|(&a, &b)| rule(a, b)));
            assert!(result.iter().eq(intervals(&flags)));
            assert!((0..CELLS).step_by(7).all(|cell| result.contains(&value(cell)) == flags[cell]));
        }
        // Carry on with storage that a bulk operation laid out.
        set = if rng.bool() { !!((&set & old) | &set) } else { set.iter().collect() };
        earlier = (set.clone(), flags.clone());
    }
    assert!(most > 1500, "the run must outgrow several leaves, but reached {most} intervals");
}

#[test]
fn a_long_run_of_edits_matches_a_plain_set_of_integers() {
    long_run(Interval::closed, |cell| cell);
}

#[test]
fn a_long_run_of_edits_matches_a_plain_set_of_reals() {
    long_run(real_cells, |cell| cell as f64 / 2.0);
}

#[test]
fn unbounded_edits_reach_across_every_leaf() {
    let evens = || (0..3000).map(|n| Interval::point(2 * n));
    let mut set = IntervalSet::from_iter(evens());
    set.insert(Interval::at_most(3000));
    set.remove(&Interval::at_least(3004));
    assert_eq!(set.to_string(), "{(-∞, 3000], [3002, 3002]}");
    set.extend(evens());
    set.remove(&Interval::unbounded());
    assert_eq!(set, IntervalSet::default());
}

#[test]
fn extending_by_a_few_or_by_many_adds_them_all() {
    for count in [1, 500] {
        let mut set = IntervalSet::from_iter((0..500).map(|n| Interval::point(3 * n)));
        set.extend(&Vec::from_iter((0..count).map(|n| Interval::point(3 * n + 1))));
        assert!(
            set.iter().eq((0..500).map(|n| Interval::closed(3 * n, 3 * n + i32::from(n < count))))
        );
        set.extend([Interval::at_least(1)]);
        assert_eq!(format!("{:?}", set.iter()), "[[0, +∞)]");
    }
}

#[test]
fn a_set_that_is_worn_away_gives_back_its_memory() {
    let mut set = IntervalSet::new();
    let heap = allocation_counter::measure(|| {
        (0..10_000).for_each(|n| set.insert(Interval::point(2 * n)));
        (0..10_000).for_each(|n| set.remove(&Interval::point(2 * n)));
    });
    assert!(heap.bytes_max < 150_000 && heap.bytes_current < 20_000, "{heap:?}");
}

#[test]
fn equal_sets_hash_alike() {
    let hash = {
        let hasher = RandomState::new();
        move |interval| hasher.hash_one(IntervalSet::<u8>::from(interval))
    };
    assert_eq!(hash(Interval::at_most(9)), hash(Interval::closed(0, 9)));
    assert_ne!(hash(Interval::at_most(9)), hash(Interval::closed(1, 9)));
}

#[test]
fn a_set_forgets_an_unbounded_end_that_it_no_longer_reaches() {
    let mut set = IntervalSet::from(Interval::<u8>::unbounded());
    set.remove(&Interval::closed(0, 9));
    set.remove(&Interval::closed(250, 255));
    set.insert(Interval::closed(0, 255));
    assert_eq!(set.to_string(), "{[0, 255]}");
}

#[test]
fn a_small_operand_gives_what_a_pass_over_both_would() {
    let mut rng = Rng::with_seed(3);
    let mut random = |len, longest| {
        let starts = Vec::from_iter((0..len).map(|_| (rng.u16(..), rng.u16(..longest))));
        IntervalSet::from_iter(
            starts.iter().map(|&(at, n)| Interval::closed(at, at.saturating_add(n))),
        )
    };
    let large = random(4000, 9);
    for longest in [2, 50, 20_000] {
        let small = random(5, longest);
        for (a, b) in [(&large, &small), (&small, &large)] {
            let results =
                [a.clone() | b, a.clone() & b, a.clone() - b, a.clone() ^ b, a & b, a - b];
            assert!(results[1].is_subset(a) && a.is_subset(b) == results[2].is_empty());
            assert!(results[2].is_disjoint(b) && a.is_disjoint(b) == results[1].is_empty());
            for value in (0..=u16::MAX).step_by(3) {
                let (x, y) = (a.contains(&value), b.contains(&value));
                let held = results.each_ref().map(|it| it.contains(&value));
                assert_eq!(held, [x | y, x & y, x & !y, x ^ y, x & y, x & !y], "{value}");
            }
            assert!(
                results.iter().all(|it| it.iter().eq(group(it)) && it.iter().count() == it.len())
            );
        }
    }
}

#[test]
fn a_set_that_has_shrunk_at_one_stroke_gives_back_its_memory() {
    let mut set = IntervalSet::new();
    let heap = allocation_counter::measure(|| {
        set = (0..100_000).map(|n| Interval::point(2 * n)).collect();
        set.remove(&Interval::at_least(10));
    });
    assert!(set.len() == 5 && heap.bytes_current < 1000, "{heap:?}");
}

#[test]
fn shrinking_to_fit_gives_back_what_removals_left() {
    let mut set: IntervalSet<_> = (0..9000_i64).map(|n| Interval::point(2 * n)).collect();
    (0..3000).for_each(|n| set.remove(&Interval::point(6 * n)));
    let before = set.clone();
    let heap = allocation_counter::measure(|| set.shrink_to_fit());
    assert!(set == before && heap.bytes_current < -3000 * 12, "{heap:?}");
}
