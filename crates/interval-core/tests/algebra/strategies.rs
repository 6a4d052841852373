//! Seeded generators.

use std::fmt::Debug;

use interval_core::{Domain, Interval};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

use crate::model::Model;

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Any interval over a model's ends, of which about one in five is empty.
pub fn interval<T: Domain + Debug + 'static>(model: &Model<T>) -> BoxedStrategy<Interval<T>> {
    let (empty, full): (Vec<_>, Vec<_>) =
        model.all().into_iter().map(|(interval, _)| interval).partition(Interval::is_empty);
    prop_oneof![1 => select(empty), 4 => select(full)].boxed()
}
