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

/// Each race runs over this many different collections.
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

/// The number of a collection, and that of another to go with it.
#[derive(Clone, Copy)]
struct Pick {
    own: usize,
    other: usize,
}

/// The turns of a race whose every turn reads about `len` intervals.
///
/// They are in no order, and there are many if they are short. A branch predictor would learn 256
/// short turns by heart, which no program allows it to.
fn picks(len: usize) -> Vec<Pick> {
    let mut rng = Rng::with_seed(6);
    let pick = |_| Pick { own: rng.usize(..COLLECTIONS), other: rng.usize(..COLLECTIONS) };
    (0..(16_384 / len).max(COLLECTIONS)).map(pick).collect()
}
