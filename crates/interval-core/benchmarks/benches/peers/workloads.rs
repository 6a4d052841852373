//! Seeded inputs, as closed `(first, last)` pairs.

use fastrand::Rng;

pub type Pairs = Vec<(i64, i64)>;

pub const MILLION: usize = 1_000_000;

/// Intervals of up to 1,000 values whose starts lie `spacing` apart on average.
pub fn uniform(len: usize, spacing: i64, seed: u64) -> Pairs {
    let mut rng = Rng::with_seed(seed);
    let starts = 0..spacing * len as i64;
    (0..len).map(|_| (rng.i64(starts.clone()), rng.i64(0..1000))).map(|(s, n)| (s, s + n)).collect()
}

pub fn scattered(len: usize, seed: u64) -> Pairs {
    uniform(len, 1000, seed)
}

pub fn piled(len: usize) -> Pairs {
    uniform(len, 50, 2)
}

pub fn sorted(len: usize) -> Pairs {
    let mut pairs = scattered(len, 1);
    pairs.sort_unstable();
    pairs
}

/// Each interval inside the one before it, shuffled.
pub fn nested(len: usize) -> Pairs {
    let mut pairs: Pairs =
        (0..len as i64).map(|n| (500 * n, 1000 * len as i64 - 500 * n)).collect();
    Rng::with_seed(3).shuffle(&mut pairs);
    pairs
}
