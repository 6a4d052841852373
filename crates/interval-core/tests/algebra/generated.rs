//! What the strategies of the feature `proptest` give, and how it shrinks.

use std::{
    collections::BTreeSet,
    fmt::Debug,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

use interval_core::{
    Interval, IntervalSet,
    strategies::{interval, set},
};
use proptest::{
    prelude::*,
    sample::select,
    strategy::ValueTree,
    test_runner::{TestError, TestRunner},
};

use crate::strategies::seeded;

fn samples<S: Strategy>(strategy: S) -> Vec<S::Value> {
    let mut runner = TestRunner::new(seeded(0));
    (0..1000).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

/// The simplest value that proptest finds for which `fails` is true.
fn shrunk<V: Debug>(strategy: impl Strategy<Value = V>, fails: impl Fn(&V) -> bool) -> V {
    let config = ProptestConfig { max_shrink_iters: 10_000, ..seeded(500) };
    let result = TestRunner::new(config).run(&strategy, |value| {
        prop_assert!(!fails(&value));
        Ok(())
    });
    let Err(TestError::Fail(_, simplest)) = result else { panic!("no case fails") };
    simplest
}

/// How many of the nine pairs of kinds of end occur.
fn kinds_of_end(intervals: impl IntoIterator<Item = Interval<f64>>) -> usize {
    let kind = |end: Bound<&f64>| match end {
        Included(_) => "closed",
        Excluded(_) => "open",
        Unbounded => "unbounded",
    };
    let kinds = intervals
        .into_iter()
        .filter_map(|interval| interval.bounds().map(|(lower, upper)| (kind(lower), kind(upper))));
    BTreeSet::from_iter(kinds).len()
}

#[test]
fn every_kind_of_end_occurs_with_values_of_the_given_strategy() {
    let intervals = samples(interval(2.0..3.0));
    let in_sets = Vec::from_iter(samples(set(2.0..3.0, 1..3)).into_iter().flatten());
    assert!(
        intervals.iter().any(|interval| !interval.is_empty() && interval.length() == Some(0.0))
    );
    for intervals in [intervals, in_sets] {
        let ends =
            intervals.iter().flat_map(|interval| [interval.lower(), interval.upper()]).flatten();
        assert_eq!(ends.filter(|end| !(2.0..3.0).contains(*end)).count(), 0);
        assert_eq!(kinds_of_end(intervals), 9);
    }
    assert_eq!(kinds_of_end(samples(any::<Interval<f64>>())), 9);
}

#[test]
fn the_empty_interval_is_rare_even_among_few_values() {
    for intervals in
        [samples(interval(0..2_u8)), samples(interval(Just(7))), samples(any::<Interval<u8>>())]
    {
        let empty = intervals.iter().filter(|interval| interval.is_empty()).count();
        assert!((10..60).contains(&empty), "{empty}");
    }
}

#[test]
fn a_set_has_each_number_of_intervals_that_is_asked_for() {
    let sizes = BTreeSet::from_iter(samples(set(0..1000, 0..8)).iter().map(IntervalSet::len));
    assert!(sizes.into_iter().eq(0..8));
    let sets = samples(any_with::<IntervalSet<u64>>((3.into(), ())));
    assert!(sets.iter().all(|set| set.len() == 3));
}

#[test]
fn ends_that_are_no_values_are_left_out() {
    let ends = || select(vec![f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1.0, 2.0]);
    let intervals =
        samples(set(ends(), 0..30)).into_iter().flatten().chain(samples(interval(ends())));
    assert!(
        intervals
            .flat_map(|interval| [interval.lower().copied(), interval.upper().copied()])
            .flatten()
            .all(f64::is_finite)
    );
}

#[test]
fn a_failing_case_shrinks() {
    let is_long =
        |interval: &Interval<u32>| interval.upper().is_some() && interval.count() > Some(10);
    assert_eq!(shrunk(interval(0..1000_u32), is_long).count(), Some(11));
    assert_eq!(shrunk(interval(0..1000_u32), |_| true).to_string(), "[0, 0]");
    assert_eq!(shrunk(set(0..1000_u32, 0..8), |set| set.len() >= 2).len(), 2);
    assert_eq!(shrunk(set(0..1000_u32, 1..8), |_| true).to_string(), "{[0, 0]}");
}
