//! Times collections of 1 to 700 intervals beside the best peer, after checking that they agree.
//!
//! Arguments after `--` pick the rows whose names contain them.

mod domains;
mod edits;
mod resolver;
mod sets;
mod table;

use std::ops::Range;

use fastrand::Rng;

use crate::table::Table;

const SIZES: [usize; 5] = [1, 2, 8, 64, 700];

/// Each race runs over this many different collections, so that no branch predictor learns one.
const COLLECTIONS: usize = 256;

fn main() {
    // `cargo test --all-targets` runs this too, unoptimized and without the flag.
    if !std::env::args().any(|arg| arg == "--bench") {
        return;
    }
    let mut table = Table::default();
    sets::run(&mut table);
    edits::run(&mut table);
    table.print_mean();
    domains::run(&mut table);
    resolver::run(&mut table);
}

/// Lists of `len` sorted ranges that do not touch, and cover about half of their span.
fn disjoint_ranges(len: usize, seed: u64) -> Vec<Vec<Range<u64>>> {
    let mut rng = Rng::with_seed(seed);
    let list = |_| {
        let mut end = 0;
        let range = |_| {
            let start = end + rng.u64(1..100);
            end = start + rng.u64(1..100);
            start..end
        };
        (0..len).map(range).collect()
    };
    (0..COLLECTIONS).map(list).collect()
}
