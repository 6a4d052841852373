//! The invariants in the module's docs, checked after each of many edits.
//!
//! Leaves of any length give right answers, so only these tests show that edits stay cheap.

use alloc::{format, vec, vec::Vec};
use core::{
    fmt::Debug,
    iter,
    ops::Bound::{Excluded, Included, Unbounded},
};

use fastrand::Rng;

use super::{Leaf, Leaves, Store};
use crate::{cut::Cut, domain::Domain, interval::Interval};

fn check<T: Domain, V: PartialEq>(store: &Store<T, V>) {
    let full = Leaf::<T, V>::FULL;
    let leaves = match &store.leaves {
        Leaves::One(leaf) => Vec::from([(Cut::BelowAll, leaf)]),
        Leaves::Many(directory) => directory.checked_leaves(),
    };
    assert_eq!(leaves.len() > 1, matches!(store.leaves, Leaves::Many(_)));
    assert!(leaves.first().is_none_or(|&(start, _)| start == Cut::BelowAll));
    let mut previous = None;
    for (number, &(start, leaf)) in leaves.iter().enumerate() {
        let next_start = leaves.get(number + 1).map(|&(start, _)| start);
        let fewest = if next_start.is_some() { full / 4 } else { usize::from(number > 0) };
        let most = if leaves.len() > 1 { 2 * full } else { Leaf::<T, V>::MOST_ALONE };
        assert!((fewest..=most).contains(&leaf.len()), "a leaf of {}", leaf.len());
        assert_eq!(leaf.cuts().len(), 2 * leaf.len());
        for (index, value) in leaf.values().iter().enumerate() {
            let (lower, upper) = (leaf.lower(index), leaf.upper(index));
            assert!([lower, upper].iter().all(|cut| cut.canonical().as_ref() == *cut));
            assert!(start <= lower && lower < upper && next_start.is_none_or(|next| upper <= next));
            if let Some((reach, before)) = previous.replace((upper, value)) {
                assert!(reach < lower || reach == lower && before != value);
            }
        }
    }
    assert_eq!(store.len, leaves.iter().map(|(_, leaf)| leaf.len()).sum::<usize>());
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
    let (mut rng, mut store) = (Rng::with_seed(1), Store::<T, u64>::new());
    let mut most_leaves = 0;
    for step in 0..2400 {
        let removals_in_10 = if step % 1200 < 900 { 1 } else { 9 };
        let answer = |rng: &mut Rng| (rng.u8(..10) >= removals_in_10).then(|| rng.u64(..3));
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

/// Folds what is left after some items are taken from each end, and steps through it too.
fn assert_folds_as_it_steps<I>(mut items: I, rng: &mut Rng)
where
    I: DoubleEndedIterator<Item: PartialEq + Debug> + Clone,
{
    (0..rng.u8(..3)).for_each(|_| _ = items.next());
    (0..rng.u8(..3)).for_each(|_| _ = items.next_back());
    let mut folded = Vec::new();
    items.clone().for_each(|item| folded.push(item));
    assert_eq!(folded, Vec::from_iter(iter::from_fn(|| items.next())));
}

fn fold_at_random<T: Domain + Debug>(value: fn(u16) -> T) {
    let mut rng = Rng::with_seed(3);
    for edits in [0, 1, 2, 3, 20, 200].repeat(20) {
        let mut store = Store::new();
        (0..edits).for_each(|_| store.paint(&random_interval(&mut rng, value), Some(rng.u8(..2))));
        store.paint(&Interval::at_most(value(9)), rng.bool().then_some(0));
        store.paint(&Interval::at_least(value(990)), rng.bool().then_some(0));
        let (lower, upper) = (value(rng.u16(..500)), value(rng.u16(500..1000)));
        for window in [
            Interval::unbounded(),
            Interval::at_least(lower.clone()),
            Interval::closed(lower.clone(), upper.clone()),
            Interval::open(lower, upper),
        ] {
            assert_folds_as_it_steps(store.iter(), &mut rng);
            assert_folds_as_it_steps(store.overlapping(&window), &mut rng);
            assert_folds_as_it_steps(store.gaps(&window), &mut rng);
        }
    }
}

#[test]
fn the_quick_loops_of_fold_give_what_stepping_does() {
    fold_at_random(|n| n);
    fold_at_random(f32::from);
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

#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    Inline,
    OneLeaf,
    ManyLeaves,
}

fn form<T, V>(store: &Store<T, V>) -> Form {
    match &store.leaves {
        Leaves::One(leaf) if leaf.cuts().is_inline() => Form::Inline,
        Leaves::One(_) => Form::OneLeaf,
        Leaves::Many(_) => Form::ManyLeaves,
    }
}

/// Fills a set and wears it away again, twice, and returns the forms that it took, in order.
///
/// The judge is a flag for each of the values `value(0..=LAST)`. Ends lie at even numbers, so the
/// odd ones stand for the room between two ends.
fn grow_and_shrink<T: Domain + Debug>(value: fn(u16) -> T) -> Vec<Form> {
    // There is an entry for every eight numbers, and they must outgrow a single leaf.
    const LAST: u16 = 8 * 2 * Leaf::<u16, ()>::MOST_ALONE as u16;

    let mut rng = Rng::with_seed(2);
    let probes = Vec::from_iter((0..=LAST).map(value));
    let (mut store, mut held, mut forms) =
        (Store::<T, ()>::new(), vec![false; probes.len()], vec![]);
    for is_growing in [true, false, true, false] {
        let mut starts = Vec::from_iter((0..LAST).step_by(8));
        rng.shuffle(&mut starts);
        for start in starts {
            let (first, last) = (start, start + if is_growing { 4 } else { 8 });
            let mut end = |number, is_outermost| match rng.u8(..3) {
                0 if is_outermost => Unbounded,
                1 if is_growing => Excluded(value(number)),
                _ => Included(value(number)),
            };
            let ends = (end(first, first == 0), end(last, start + 8 == LAST));
            for (flag, probe) in held.iter_mut().zip(&probes) {
                if core::ops::RangeBounds::contains(&ends, probe) {
                    *flag = is_growing;
                }
            }
            let before = store.clone();
            store.paint(&Interval::new(ends.0, ends.1), is_growing.then_some(()));

            let rebuilt: Store<T, ()> = store.iter().map(|(interval, _)| (interval, ())).collect();
            let (outside, changed) = (store.complement(), store.merge(&before, |a, b| a ^ b));
            [&store, &rebuilt, &outside, &changed].into_iter().for_each(check);
            assert!(probes.iter().map(|probe| store.contains(probe)).eq(held.iter().copied()));
            assert!(store.has_intervals_of(&rebuilt) && rebuilt.has_intervals_of(&store));
            assert_eq!(store.has_intervals_of(&before), changed.len() == 0);
            assert_eq!(
                store.holds_any(&before, false) || before.holds_any(&store, false),
                changed.len() > 0
            );
            assert!(
                !store.holds_any(&outside, true)
                    && store.holds_any(&rebuilt, true) == (store.len() > 0)
            );
            let gaps = || store.gaps(&Interval::unbounded());
            assert!(gaps().eq(outside.iter().map(|(gap, ())| gap)));
            assert!(gaps().rev().eq(outside.iter().rev().map(|(gap, ())| gap)));
            // A copy of one leaf is inline if it fits, whatever room the set itself has kept.
            forms.extend((store.len() > 0).then(|| form(&store.clone())));
        }
    }
    forms.dedup();
    forms
}

#[test]
fn a_set_is_right_in_each_form_as_it_grows_and_shrinks() {
    use Form::{Inline, ManyLeaves, OneLeaf};

    let there_and_back = [Inline, OneLeaf, ManyLeaves, OneLeaf, Inline];
    for forms in [grow_and_shrink(|number| number), grow_and_shrink(f32::from)] {
        assert!(forms.starts_with(&there_and_back), "{forms:?}");
    }
    let forms = grow_and_shrink(|number| format!("{number:04}"));
    assert_eq!(forms, [OneLeaf, ManyLeaves, OneLeaf, ManyLeaves, OneLeaf]);
}
