//! Seeded generators.

use std::{fmt::Debug, ops::Bound};

use interval_core::{Domain, Interval};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

use crate::model::Model;

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// The reals from cell `first` to cell `last`. Even cells are the whole numbers, and odd cells the
/// stretches between them.
pub fn real_cells(first: usize, last: usize) -> Interval<f64> {
    let end = |cell: usize, value: usize| match cell % 2 {
        0 => Bound::Included(value as f64),
        _ => Bound::Excluded(value as f64),
    };
    Interval::new(end(first, first / 2), end(last, last.div_ceil(2)))
}

/// Any interval over a model's ends, of which about one in five is empty.
pub fn interval<T: Domain + Debug + 'static>(model: &Model<T>) -> BoxedStrategy<Interval<T>> {
    let (empty, full): (Vec<_>, Vec<_>) =
        model.all().into_iter().map(|(interval, _)| interval).partition(Interval::is_empty);
    prop_oneof![1 => select(empty), 4 => select(full)].boxed()
}
