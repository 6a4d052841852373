//! Short ways to make a list of intervals.

use std::{fmt::Display, str::FromStr};

use interval_core::{Domain, Interval};

/// Reads intervals with `|` between them.
pub fn list<T: Domain + FromStr<Err: Display>>(text: &str) -> Vec<Interval<T>> {
    text.split('|').map(|notation| notation.parse().unwrap()).collect()
}

/// Spread without a pattern that a picture would show.
pub fn scattered(count: u64, within: u64, longest: u64) -> Vec<Interval<u64>> {
    let mix = |n: u64| (n.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 29).wrapping_pow(2) >> 20;
    let interval =
        |n| Interval::closed(mix(n) % within, mix(n) % within + mix(n + count) % longest);
    (0..count).map(interval).collect()
}
