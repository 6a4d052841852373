//! The list operations against plain sets of values.

use std::fmt::Debug;

use interval_core::{
    Adjacent, Domain, Interval, Members, complement, complement_within, group, group_find,
    group_find_with, group_sorted, group_with, split, split_count, split_find,
};
use proptest::{collection::vec, prelude::*};

use crate::{
    model::{Held, Model, hull, runs},
    strategies::{interval, seeded},
};

fn found<T: Domain>(model: &Model<T>, found: &Members<T>) -> Vec<(Held, Vec<usize>)> {
    assert_eq!((found.len(), found.is_empty()), (found.iter().len(), found.iter().count() == 0));
    found.iter().map(|(interval, members)| (model.held(interval), members.to_vec())).collect()
}

/// Cuts `held` wherever `divides` says so of two neighbouring probes.
fn divided(held: &Held, divides: impl Fn(usize, usize) -> bool) -> Vec<Held> {
    let probes = Vec::from_iter(held.iter().copied());
    let parts = probes.chunk_by(|&a, &b| a + 1 == b && !divides(a, b));
    parts.map(|part| part.iter().copied().collect()).collect()
}

pub fn agree_with_sets<T: Domain + Debug>(
    model: &Model<T>,
    xs: &[Interval<T>],
    window: &Interval<T>,
) {
    let inputs = model.each(xs.iter().cloned());
    let covered: Held = inputs.iter().flatten().copied().collect();
    let with_members = |parts: &[Held]| {
        let members = |part| (0..xs.len()).filter(|&i| !inputs[i].is_disjoint(part)).collect();
        Vec::from_iter(parts.iter().map(|part| (part.clone(), members(part))))
    };

    let merged = runs(&covered);
    assert_eq!(model.each(group(xs)), merged);
    assert_eq!(found(model, &group_find(xs)), with_members(&merged));
    let mut sorted = xs.to_vec();
    sorted.sort();
    let streamed: Result<Vec<_>, _> = group_sorted(sorted).collect();
    assert_eq!(format!("{:?}", streamed.unwrap()), format!("{:?}", group(xs)));

    let kept = divided(&covered, |a, b| !inputs.iter().any(|x| x.contains(&a) && x.contains(&b)));
    assert_eq!(model.each(group_with(xs, Adjacent::Keep)), kept);
    assert_eq!(found(model, &group_find_with(xs, Adjacent::Keep)), with_members(&kept));

    assert_eq!(model.each(complement(xs)), runs(&(&model.select(|_| true) - &covered)));
    assert_eq!(model.each(complement_within(xs, window)), runs(&(&model.held(window) - &covered)));

    let pieces =
        divided(&hull(&covered), |a, b| inputs.iter().any(|x| x.contains(&a) != x.contains(&b)));
    assert_eq!(model.each(split(xs)), pieces);
    assert_eq!(found(model, &split_find(xs)), with_members(&pieces));
    let counts = with_members(&pieces).into_iter().map(|(_, members)| members.len());
    assert_eq!(split_count(xs), Vec::from_iter(split(xs).into_iter().zip(counts)));
}

macro_rules! properties {
    ($($name:ident: $model:expr;)*) => {
        proptest! {
            #![proptest_config(seeded(256))]
            $(
                #[test]
                fn $name(xs in vec(interval(&$model), 0..6), window in interval(&$model)) {
                    agree_with_sets(&$model, &xs, &window);
                }
            )*
        }
    };
}

properties! {
    unsigned_lists_agree_with_sets: Model::bytes();
    signed_lists_agree_with_sets: Model::signed_bytes();
    float_lists_agree_with_sets: Model::reals();
    string_lists_agree_with_sets: Model::strings();
}

#[test]
fn an_unbounded_end_wins_a_tie_in_either_order() {
    let (open, shut) = (Interval::<u8>::unbounded(), Interval::closed(0, 255));
    for xs in [[open, shut], [shut, open]] {
        assert_eq!(format!("{:?}", group(xs)), "[(-∞, +∞)]");
        assert_eq!(format!("{:?}", split(xs)), "[(-∞, +∞)]");
        assert_eq!(format!("{:?}", group_find(xs)), "{(-∞, +∞): [0, 1]}");
        assert_eq!(format!("{:?}", Vec::from_iter(group_sorted(xs))), "[Ok((-∞, +∞))]");
    }
    assert_eq!(format!("{:?}", split([shut])), "[[0, 255]]");
    assert_eq!(
        format!("{:?}", complement_within([Interval::point(9)], &shut)),
        "[[0, 8], [10, 255]]"
    );
}

#[test]
fn disorder_inside_a_group_is_reported_with_its_index() {
    let xs = [1..10, 5..7, 0..0, 3..5, 20..30].map(Interval::from);
    let mut groups = group_sorted(&xs);
    assert_eq!(format!("{groups:?}"), "GroupSorted { .. }");
    assert_eq!(groups.next(), Some(Ok(Interval::closed(1, 9))));
    let error = groups.next().unwrap().unwrap_err();
    assert_eq!(error.index(), 3);
    assert!(error.to_string().starts_with("the interval at index 3 is out of order"));
    assert_eq!(groups.next(), None);
}

#[test]
fn streaming_takes_no_heap() {
    let stream = (0..10_000).map(|n| Interval::closed(10 * n, 10 * n + 4));
    let heap = allocation_counter::measure(|| assert_eq!(group_sorted(stream).count(), 10_000));
    assert_eq!(heap.count_total, 0);
}

#[test]
fn a_small_result_does_not_keep_the_room_of_a_long_input() {
    let xs = Vec::from_iter((0..5000).map(|n| Interval::closed(n % 7, 9)));
    assert!(group(&xs).capacity() < 100 && split(&xs).capacity() < 100);
}

#[test]
fn a_small_window_takes_little_room_however_long_the_list() {
    let xs = Vec::from_iter((0..10_000).rev().map(|n| Interval::point(2 * n)));
    let mut free = Vec::new();
    let heap = allocation_counter::measure(|| free = complement_within(&xs, &(0..4).into()));
    assert_eq!(free, [1, 3].map(Interval::point));
    assert!(heap.bytes_max < 2000, "{heap:?}");
}

#[test]
fn lists_of_references_and_member_lists_are_pleasant_to_use() {
    let xs = [Interval::closed(1, 2), Interval::closed(5, 6), Interval::closed(8, 9)];
    let chosen: Vec<&Interval<i32>> = xs.iter().skip(1).collect();
    assert_eq!(group(&chosen), xs[1..]);

    let groups = group_find(xs);
    assert_eq!(groups.iter().next_back(), Some((&xs[2], &[2][..])));
    assert_eq!(format!("{:?}", groups.iter()), format!("{groups:?}"));
    assert!(groups == group_find(xs) && groups != group_find(chosen));
}
