//! The races on two intervals.

use std::{convert::identity, hint::black_box};

use crate::{
    intervals, pair,
    race::{Race, Report, Target::Faster},
    workloads::{MILLION, piled},
};

/// Few enough to stay in the cache, so that the operation is timed and not the memory.
const LEN: usize = 2000;

/// Applies `operation` a million times, to neighbours in `items`, and keeps the last results.
fn repeat<T, R>(items: &[T], operation: impl Fn(&T, &T) -> R) -> Vec<R> {
    let mut results = Vec::with_capacity(items.len());
    for _ in 0..MILLION / LEN {
        results.clear();
        results.extend(black_box(items).windows(2).map(|pair| operation(&pair[0], &pair[1])));
        black_box(&results);
    }
    results
}

pub fn run(report: &mut Report) {
    // Folding the starts together makes about half of the neighbours intersect.
    let bare: Vec<_> = piled(LEN).iter().map(|(a, b)| (a % 1500, a % 1500 + b - a)).collect();
    let ours = intervals(&bare);
    let within_3x = Faster(1.0 / 3.0);

    macro_rules! race {
        ($method:ident, $by_hand:expr) => {
            Race::new(
                concat!("`", stringify!($method), "`, two intervals"),
                || repeat(&ours, |a, b| a.$method(b)),
                |all| Vec::from_iter(all.into_iter().filter(|it| !it.is_empty()).map(pair)),
            )
            .against(
                "bare pairs",
                within_3x,
                || repeat(&bare, $by_hand),
                |all| all.into_iter().filter(|(first, last)| first <= last).collect(),
            )
            .run(report)
        };
    }
    race!(intersection, |a, b| (a.0.max(b.0), a.1.min(b.1)));
    race!(span, |a, b| (a.0.min(b.0), a.1.max(b.1)));
    race!(gap, |a, b| (a.1.min(b.1) + 1, a.0.max(b.0) - 1));
    race!(union, |a, b| {
        let merges = a.0.max(b.0) <= a.1.min(b.1) + 1;
        if merges { (a.0.min(b.0), a.1.max(b.1)) } else { (1, 0) }
    });
    Race::new("`intersects`, two intervals", || repeat(&ours, |a, b| a.intersects(b)), identity)
        .against(
            "bare pairs",
            within_3x,
            || repeat(&bare, |a, b| a.0.max(b.0) <= a.1.min(b.1)),
            identity,
        )
        .run(report);
}
