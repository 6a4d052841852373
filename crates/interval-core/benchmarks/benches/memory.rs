//! Measures peak heap use. It is apart from `peers` because counting allocations slows them.

#[path = "peers/workloads.rs"]
mod workloads;

use std::hint::black_box;

use allocation_counter::measure;
use interval_core::{
    Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree, group, group_find,
    group_sorted, split_count,
};

use crate::workloads::{MILLION, Pairs, nested, piled, scattered, sorted};

fn main() {
    // `cargo test --all-targets` runs this too, unoptimized and without the flag.
    if !std::env::args().any(|arg| arg == "--bench") {
        return;
    }
    println!("| Work | Intervals | Input, MB | Output, MB | Peak with input, MB | Peak ÷ both |");
    println!("|---|--:|--:|--:|--:|--:|");
    for len in [MILLION, 10 * MILLION] {
        row("`group`, scattered", scattered(len, 1), |it| group(it));
        row("`group`, piled", piled(len), |it| group(it));
        row("`group`, sorted", sorted(len), |it| group(it));
        row("`group_find`", scattered(len, 1), |it| group_find(it));
        row("`split_count`, nested", nested(len), |it| split_count(it));
        row("collecting a set", scattered(len, 1), |it| IntervalSet::from_iter(it));
    }

    let stream = (0..100 * MILLION as i64).map(|n| Interval::closed(10 * n, 10 * n + n % 12));
    let mut groups = 0;
    let heap = measure(|| groups = group_sorted(black_box(stream)).map_while(Result::ok).count());
    println!("\n`group_sorted` made {groups} groups of 100 million in {} bytes.", heap.bytes_max);

    println!("\n| Held by | Bytes each, of a million | Of ten million |\n|---|--:|--:|");
    let index = |pairs: Pairs| {
        let rows =
            pairs.iter().map(|&(a, b)| (Interval::closed((a / 8) as i32, (b / 8) as i32), ()));
        held(|| IntervalIndex::from_iter(rows), IntervalIndex::len)
    };
    sizes("a row of an index, scattered", |len| index(scattered(len, 1)));
    sizes("a row of an index, piled", |len| index(piled(len)));
    sizes("a row of an index, nested", |len| index(nested(len)));
    sizes("a row of an index, all equal", |len| index(vec![(0, 99); len]));
    let bookings = |len| {
        scattered(len, 1).into_iter().map(|(a, b)| (a / 8) as i32..(b / 8) as i32 + 1).zip(0_u32..)
    };
    sizes("a row of a tree, inserted", |len| {
        let mut tree = IntervalTree::new();
        let fill = || {
            bookings(len).for_each(|(when, number)| tree.insert(when.into(), number));
            tree
        };
        held(fill, IntervalTree::len)
    });
    sizes("a row of iset", |len| {
        let mut tree = iset::IntervalMap::new();
        let fill = || {
            bookings(len).for_each(|(when, number)| tree.force_insert(when, number));
            tree
        };
        held(fill, iset::IntervalMap::len)
    });
    let rows = |len| scattered(len, 1).into_iter().map(|(a, b)| (a..=b, a as u32 % 16));
    sizes("an entry of a map, collected", |len| {
        let rows = || rows(len).map(|(keys, value)| (Interval::from(keys), value));
        held(|| IntervalMap::from_iter(rows()), IntervalMap::len)
    });
    sizes("an entry of a map, inserted", |len| {
        let mut map = IntervalMap::new();
        let fill = || {
            rows(len).for_each(|(keys, value)| map.insert(keys.into(), value));
            map
        };
        held(fill, IntervalMap::len)
    });
    sizes("an entry of rangemap", |len| {
        held(|| rangemap::RangeInclusiveMap::from_iter(rows(len)), |map| map.len())
    });
}

/// The bytes that a collection keeps for each of its `len` things.
fn held<C>(build: impl FnOnce() -> C, len: impl Fn(&C) -> usize) -> f64 {
    let mut built = None;
    let heap = measure(|| built = Some(build()));
    heap.bytes_current as f64 / built.as_ref().map_or(0, len) as f64
}

fn sizes(what: &str, bytes: impl Fn(usize) -> f64) {
    println!("| {what} | {:.1} | {:.1} |", bytes(MILLION), bytes(10 * MILLION));
}

fn row<R>(work: &str, pairs: Pairs, run: impl Fn(&[Interval<i64>]) -> R) {
    let intervals: Vec<_> = pairs.into_iter().map(|(a, b)| Interval::closed(a, b)).collect();
    let mut result = None;
    let heap = measure(|| result = Some(run(&intervals)));
    let input = size_of_val(&*intervals) as f64 / 1e6;
    let (output, peak) = (heap.bytes_current as f64 / 1e6, input + heap.bytes_max as f64 / 1e6);
    let (len, ratio) = (intervals.len(), peak / (input + output));
    println!("| {work} | {len} | {input:.0} | {output:.0} | {peak:.0} | {ratio:.1}× |");
}
