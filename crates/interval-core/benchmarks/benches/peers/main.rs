//! Times this library beside the loop by hand and its peers, after checking that they agree.
//!
//! Arguments after `--` pick the rows whose names contain them.

mod by_hand;
mod cliffs;
mod domains;
mod growth;
mod index;
mod lists;
mod maps;
mod race;
mod sets;
mod shapes;
mod tree;
mod two;
mod workloads;

use std::ops::{
    Bound::{Included, Unbounded},
    RangeInclusive,
};

use interval_core::Interval;

use crate::workloads::Pairs;

fn main() {
    // `cargo test --all-targets` runs this too, unoptimized and without the flag.
    if !std::env::args().any(|arg| arg == "--bench") {
        return;
    }
    let mut report = race::Report::default();
    lists::run(&mut report);
    domains::run(&mut report);
    sets::run(&mut report);
    maps::run(&mut report);
    index::run(&mut report);
    tree::in_order_of_time(&mut report);
    two::run(&mut report);
    growth::run(&mut report);
    cliffs::run(&mut report);
    println!("\n{report}");
}

fn intervals(pairs: &Pairs) -> Vec<Interval<i64>> {
    let end = |n| if n == i64::MIN || n == i64::MAX { Unbounded } else { Included(n) };
    pairs.iter().map(|&(first, last)| Interval::new(end(first), end(last))).collect()
}

fn pair(interval: Interval<i64>) -> (i64, i64) {
    RangeInclusive::try_from(interval).expect("integers always convert").into_inner()
}

fn pairs(intervals: impl IntoIterator<Item = Interval<i64>>) -> Pairs {
    intervals.into_iter().map(pair).collect()
}
