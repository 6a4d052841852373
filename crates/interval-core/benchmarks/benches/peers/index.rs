//! The races on indexes. A peer with several ways to do a job enters once for each.

use std::{cell::RefCell, convert::identity};

use coitrees::{COITree, IntervalTree};
use fastrand::Rng;
use interval_core::{Interval, IntervalIndex};
use rust_lapper::Lapper;

use crate::{
    race::{Race, Report, Target::Faster, is_selected},
    shapes::track,
    tree,
    workloads::{MILLION, Pairs, nested, scattered, uniform},
};

/// Closed pairs, whose values are their numbers.
pub type Rows = [(i32, i32)];
type Super = superintervals::IntervalMap<u32>;

/// How much faster than the best peer we should count, list and build.
const USUAL: [f64; 3] = [2.0, 1.2, 1.0];
const AWKWARD: [f64; 3] = [0.7; 3];

pub fn run(report: &mut Report) {
    let queries = scattered(MILLION, 6);
    let with = |extra: Pairs| [scattered(MILLION - extra.len(), 1), extra].concat();
    let mut races = |shape: &str, rows: Pairs, queries: &Pairs, targets| {
        let (rows, queries) = (shuffled(&rows), shuffled(queries));
        races(report, shape, &rows, &queries, targets);
        tree::races(report, shape, &rows, &queries);
    };
    races("scattered", scattered(MILLION, 1), &queries, USUAL);
    races("dense", uniform(MILLION, 50, 2), &uniform(MILLION, 50, 6), USUAL);
    let long =
        uniform(100, 10_000_000, 3).into_iter().map(|(at, end)| (at, at + 400_000 * (end - at)));
    races("long", with(long.collect()), &queries, USUAL);
    if let Some((exons, repeats)) = track("refseq.chr1.exons").zip(track("simpleRepeats.chr1")) {
        races("real", exons, &Vec::from_iter(repeats.into_iter().cycle().take(MILLION)), USUAL);
    }

    let outlier = [uniform(MILLION - 1, 100, 1), vec![(2_000_000_000, 2_000_000_001)]].concat();
    races("one far outlier", outlier, &uniform(MILLION, 100, 6), AWKWARD);
    races("ten rows that cover all", with(vec![(0, 1 << 30); 10]), &queries, AWKWARD);
    // Here most queries find thousands of rows, so there are fewer of them.
    races("10,000 nested", nested(10_000), &uniform(10_000, 1000, 6), AWKWARD);
    let early = uniform(100_000, 1, 6).iter().map(|(at, _)| (at / 20, at / 20)).collect();
    races("10,000 nested, few hits", nested(10_000), &early, AWKWARD);
    races("10,000 equal", vec![(0, 5_000_000); 10_000], &uniform(10_000, 1000, 6), AWKWARD);
}

fn shuffled(pairs: &Pairs) -> Vec<(i32, i32)> {
    let mut pairs = Vec::from_iter(pairs.iter().map(|&(first, last)| (first as i32, last as i32)));
    Rng::with_seed(9).shuffle(&mut pairs);
    pairs
}

fn build_ours(rows: &Rows) -> IntervalIndex<i32, u32> {
    rows.iter().map(|&(first, last)| Interval::closed(first, last)).zip(0..).collect()
}

fn build_coitree(rows: &Rows) -> COITree<u32, u32> {
    let rows =
        rows.iter().zip(0..).map(|(&(first, last), n)| coitrees::Interval::new(first, last, n));
    COITree::new(&Vec::from_iter(rows))
}

fn build_super(rows: &Rows) -> Super {
    let mut map = Super::new();
    map.reserve(rows.len());
    rows.iter().zip(0..).for_each(|(&(first, last), n)| map.add(first, last, n));
    map.build();
    map
}

fn build_lapper(rows: &Rows) -> Lapper<u32, u32> {
    let row = |(&(first, last), val): (&(i32, i32), _)| rust_lapper::Interval {
        start: first as u32,
        stop: last as u32 + 1,
        val,
    };
    Lapper::new(rows.iter().zip(0..).map(row).collect())
}

/// Adds up an answer for each query.
pub fn total(queries: &Rows, answer: impl Fn(i32, i32) -> u64) -> u64 {
    queries.iter().map(|&(first, last)| answer(first, last)).sum()
}

fn races(report: &mut Report, shape: &str, rows: &Rows, queries: &Rows, targets: [f64; 3]) {
    let works = ["count", "list", "build"].map(|job| format!("index {job}, {shape}"));
    if !works.iter().any(|work| is_selected(work)) {
        return;
    }
    let (ours, tree, map, lapper) =
        (build_ours(rows), build_coitree(rows), build_super(rows), build_lapper(rows));
    let [count, list, build] = targets.map(Faster);

    let our_count = |a, b| ours.count_overlapping(&Interval::closed(a, b)) as u64;
    Race::new(&works[0], || total(queries, our_count), identity)
        .against(
            "coitrees",
            count,
            || total(queries, |a, b| tree.query_count(a, b) as u64),
            identity,
        )
        .against(
            "superintervals",
            count,
            || total(queries, |a, b| map.count(a, b) as u64),
            identity,
        )
        .against(
            "superintervals",
            count,
            || total(queries, |a, b| map.count_large(a, b) as u64),
            identity,
        )
        .against(
            "rust-lapper",
            count,
            || total(queries, |a, b| lapper.count(a as u32, b as u32 + 1) as u64),
            identity,
        )
        .run_against_fastest(report);

    // Listing reads the value of each hit.
    let our_list =
        |a, b| ours.overlapping(&Interval::closed(a, b)).map(|(_, &n)| u64::from(n)).sum();
    let tree_list = |a, b| {
        let mut sum = 0;
        tree.query(a, b, |hit| sum += u64::from(*coitrees::GenericInterval::<u32>::metadata(hit)));
        sum
    };
    let found = RefCell::new(Vec::new());
    let super_list = |search: fn(&Super, i32, i32, &mut Vec<u32>)| {
        total(queries, |a, b| {
            let found = &mut *found.borrow_mut();
            found.clear();
            search(&map, a, b, found);
            found.iter().map(|&n| u64::from(n)).sum()
        })
    };
    let lapper_list =
        |a, b| lapper.find(a as u32, b as u32 + 1).map(|hit| u64::from(hit.val)).sum();
    Race::new(&works[1], || total(queries, our_list), identity)
        .against("coitrees", list, || total(queries, tree_list), identity)
        .against("superintervals", list, || super_list(Super::search_values), identity)
        .against("superintervals", list, || super_list(Super::search_values_large), identity)
        .against("rust-lapper", list, || total(queries, lapper_list), identity)
        .run_against_fastest(report);

    Race::new(&works[2], || build_ours(rows), |it| it.len())
        .against("coitrees", build, || build_coitree(rows), |it| it.len())
        .against("superintervals", build, || build_super(rows), |it| it.size())
        .against("rust-lapper", build, || build_lapper(rows), |it| it.len())
        .run_against_fastest(report);
}
