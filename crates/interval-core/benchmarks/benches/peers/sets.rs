//! The races on sets.

use std::{convert::identity, ops::RangeInclusive};

use interval_core::IntervalSet;
use range_collections::RangeSet2;
use range_set_blaze::RangeSetBlaze;
use rangemap::RangeInclusiveSet;

use crate::{
    by_hand, intervals, pairs,
    race::{Race, Report, Target::Faster},
    workloads::{MILLION, Pairs, scattered},
};

type Flat = RangeSet2<i64>;
type Blaze = RangeSetBlaze<i64>;

fn blaze_pairs(set: Blaze) -> Pairs {
    set.ranges().map(RangeInclusive::into_inner).collect()
}

fn flat_pairs(set: Flat) -> Pairs {
    set.boundaries().chunks(2).map(|ends| (ends[0], ends[1] - 1)).collect()
}

pub fn run(report: &mut Report) {
    let inputs = [1, 5].map(|seed| scattered(MILLION, seed));
    let [a, b] = inputs.each_ref().map(|it| IntervalSet::from_iter(intervals(it)));
    let [blaze_a, blaze_b] =
        inputs.each_ref().map(|it| Blaze::from_iter(it.iter().map(|&(x, y)| x..=y)));
    let [flat_a, flat_b] = inputs.each_ref().map(|input| {
        let ends = by_hand::group(input).into_iter().flat_map(|(first, last)| [first, last + 1]);
        Flat::new(ends.collect()).expect("groups are sorted")
    });

    macro_rules! race {
        ($work:literal, $operator:tt) => {
            Race::new($work, || &a $operator &b, pairs)
                .against("range-set-blaze", Faster(2.0), || &blaze_a $operator &blaze_b, blaze_pairs)
                .against("range-collections", Faster(2.0), || &flat_a $operator &flat_b, flat_pairs)
                .run(report)
        };
    }
    race!("set union", |);
    race!("set intersection", &);
    race!("set difference", -);

    let probes: Vec<i64> = scattered(MILLION, 6).iter().map(|pair| pair.0).collect();
    let level = Faster(1.0);
    Race::new("set `contains`", || hits(&probes, |n| a.contains(n)), identity)
        .against("range-set-blaze", level, || hits(&probes, |&n| blaze_a.contains(n)), identity)
        .against("range-collections", level, || hits(&probes, |n| flat_a.contains(n)), identity)
        .run(report);

    let ours = intervals(&inputs[0]);
    let ranges = || inputs[0].iter().map(|&(first, last)| first..=last);
    let blaze_insert = |set: &mut Blaze, range| _ = set.ranges_insert(range);
    Race::new("set `insert`", || one_by_one(ours.iter().copied(), IntervalSet::insert), pairs)
        .against("range-set-blaze", level, || one_by_one(ranges(), blaze_insert), blaze_pairs)
        .against(
            "rangemap",
            level,
            || one_by_one(ranges(), RangeInclusiveSet::<i64>::insert),
            |set| set.into_iter().map(RangeInclusive::into_inner).collect(),
        )
        .run(report);
}

fn hits(probes: &[i64], contains: impl Fn(&i64) -> bool) -> Vec<bool> {
    probes.iter().map(contains).collect()
}

pub fn one_by_one<S: Default, I>(items: impl Iterator<Item = I>, insert: impl Fn(&mut S, I)) -> S {
    let mut set = S::default();
    items.for_each(|item| insert(&mut set, item));
    set
}
