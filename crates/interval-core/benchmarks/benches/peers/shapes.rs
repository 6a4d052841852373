//! Inputs that defeat a naive radix sort, and real files.

use std::{fs::File, io::read_to_string};

use fastrand::Rng;

use crate::workloads::{MILLION, Pairs, scattered, sorted};

type Shape = (&'static str, fn(usize) -> Pairs);

/// The shapes that are timed at several sizes.
pub const SIZED: [Shape; 4] = [
    ("scattered", |len| scattered(len, 1)),
    ("sorted", sorted),
    ("starts over 62 bits", |len| with_starts(len, |rng| rng.i64(0..1 << 62))),
    ("16 different starts", |len| with_starts(len, |rng| 5000 * rng.i64(0..16))),
];

fn with_starts(len: usize, start: fn(&mut Rng) -> i64) -> Pairs {
    let mut rng = Rng::with_seed(4);
    (0..len).map(|_| (start(&mut rng), rng.i64(0..1000))).map(|(at, n)| (at, at + n)).collect()
}

/// An end at `i64::MIN` or `i64::MAX` stands for an unbounded one.
pub fn awkward() -> [(&'static str, Pairs); 5] {
    let mut rng = Rng::with_seed(4);
    let starts = (0..MILLION).map(|_| rng.i64(i64::MIN + 1..i64::MAX - 1000));
    let with = |extra: &[(i64, i64)]| {
        let mut pairs = scattered(MILLION, 1);
        pairs.splice(MILLION / 2..MILLION / 2 + extra.len(), extra.iter().copied());
        pairs
    };
    [
        ("starts over all 64 bits", starts.map(|start| (start, start + 999)).collect()),
        ("all starts equal", scattered(MILLION, 1).iter().map(|(a, b)| (7, 7 + b - a)).collect()),
        ("one huge interval", with(&[(900_000_000, 1 << 62)])),
        ("a few unbounded", with(&[(i64::MIN, 5), (i64::MIN, 5000), (999_000_000, i64::MAX)])),
        ("reversed", sorted(MILLION).into_iter().rev().collect()),
    ]
}

/// Features of human chromosome 1, from Debian's `bedtools-test`.
pub fn track(name: &str) -> Option<Pairs> {
    let file = File::open(format!("/usr/share/bedtools/data/{name}.bed.gz")).ok()?;
    let text = read_to_string(flate2::read::GzDecoder::new(file)).ok()?;
    let pair = |line: &str| {
        let mut numbers = line.split('\t').skip(1).map(|field| field.parse::<i64>().ok());
        Some((numbers.next()??, numbers.next()?? - 1))
    };
    text.lines().map(pair).collect()
}
