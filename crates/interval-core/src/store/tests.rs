//! The invariants in the module's docs, checked after each of many edits.
//!
//! Leaves of any length give right answers, so only these tests show that edits stay cheap.

use alloc::vec::Vec;
use core::ops::Bound::{Excluded, Included, Unbounded};

use fastrand::Rng;

use super::{Leaf, Store};
use crate::{cut::Cut, domain::Domain, interval::Interval};

fn check<T: Domain, V: PartialEq>(store: &Store<T, V>) {
    let (leaves, full) = (store.leaves.checked_leaves(), Leaf::<T, V>::FULL);
    assert!(leaves.first().is_none_or(|&(start, _)| start == Cut::BelowAll));
    let mut previous = None;
    for (number, &(start, leaf)) in leaves.iter().enumerate() {
        let next_start = leaves.get(number + 1).map(|&(start, _)| start);
        let fewest = if next_start.is_some() { full / 4 } else { usize::from(number > 0) };
        assert!((fewest..=2 * full).contains(&leaf.len()), "a leaf of {}", leaf.len());
        assert_eq!(leaf.cuts().len(), 2 * leaf.len());
        for (index, value) in leaf.values().iter().enumerate() {
            let (lower, upper) = (leaf.lower(index), leaf.upper(index));
            assert!([lower, upper].iter().all(|cut| cut.canonical().as_ref() == *cut));
            assert!(start <= lower && lower < upper && next_start.is_none_or(|it| upper <= it));
            if let Some((reach, before)) = previous.replace((upper, value)) {
                assert!(reach < lower || reach == lower && before != value);
            }
        }
    }
    assert_eq!(store.len, leaves.iter().map(|(_, leaf)| leaf.len()).sum());
    assert!(!store.edges.below || store.at_bottom().is_some());
    assert!(!store.edges.above || store.at_top().is_some());
}

/// Mostly short, now and then long, and with every kind of end.
fn random_interval<T: Domain>(rng: &mut Rng, value: fn(u16) -> T) -> Interval<T> {
    let longest = if rng.u8(..100) == 0 { 600 } else { 4 };
    let first = rng.u16(..1000);
    let last = first + rng.u16(..longest);
    let [lower, upper] = [first, last].map(|at| match rng.u16(..600) {
        0 => Unbounded,
        kind if kind % 2 == 0 => Included(value(at)),
        _ => Excluded(value(at)),
    });
    Interval::new(lower, upper)
}

fn edit_at_random<T: Domain>(value: fn(u16) -> T) {
    // Values this large make leaves of eight, so the directory grows and loses several levels.
    let (mut rng, mut store) = (Rng::with_seed(1), Store::<T, [u64; 64]>::new());
    let mut most_leaves = 0;
    for step in 0..2400 {
        let removals_in_10 = if step % 1200 < 900 { 1 } else { 9 };
        let answer = |rng: &mut Rng| (rng.u8(..10) >= removals_in_10).then(|| [rng.u64(..3); 64]);
        let interval = random_interval(&mut rng, value);
        if rng.u8(..10) > 0 || interval.is_empty() {
            store.paint(&interval, answer(&mut rng));
        } else {
            let cuts = (0..300).map(|_| random_interval(&mut rng, value) & &interval);
            let pieces = crate::split(Vec::from_iter(cuts.chain([interval.clone()])));
            let pieces = pieces.into_iter().map(|piece| (piece, answer(&mut rng))).collect();
            store.paint_pieces(&interval, pieces);
        }
        check(&store);
        most_leaves = most_leaves.max(store.leaves.len());
    }
    assert!(most_leaves > 16, "{most_leaves} leaves make too shallow a directory");
}

#[test]
fn edits_keep_the_invariants_in_a_discrete_domain() {
    edit_at_random(|n| n.min(999));
}

#[test]
fn edits_keep_the_invariants_in_a_continuous_domain() {
    edit_at_random(f32::from);
}

#[test]
fn leaves_stay_short_but_not_tiny() {
    let point = |n| Interval::point(2 * n);
    let mut store = Store::new();
    (0..4000).for_each(|n| store.paint(&point(n), Some(())));
    let mut worn = store.clone();
    (0..4000).filter(|n| n % 10 > 0).for_each(|n| worn.paint(&point(n), None));
    let built: Store<i32, ()> = (0..4000).map(|n| (point(n), ())).collect();
    for store in
        [built.merge(&worn, |a, b| a ^ b), built.merge(&worn, |a, _| !a), built, store, worn]
    {
        check(&store);
    }
}
