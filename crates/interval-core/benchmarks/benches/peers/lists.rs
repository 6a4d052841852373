//! The races on lists.

use std::{convert::identity, hint::black_box, ops::RangeInclusive};

use interval_core::{group, group_find, split, split_count};
use range_set_blaze::RangeSetBlaze;
use rangemap::RangeInclusiveSet;
use rust_lapper::Lapper;

use crate::{
    by_hand, intervals, pair, pairs,
    race::{
        Race, Report,
        Target::{self, Faster},
        is_selected,
    },
    shapes,
    workloads::{self, MILLION, Pairs},
};

/// On no shape should the loop by hand be much faster.
const FLOOR: Target = Faster(0.8);

pub fn run(report: &mut Report) {
    let scattered = workloads::scattered(MILLION, 1);
    let (twice, none) = (Faster(2.0), Target::None);
    grouping(report, "scattered", &scattered, [twice, Faster(4.0)], true);
    grouping(report, "piled", &workloads::piled(MILLION), [twice, Faster(4.0)], true);
    grouping(report, "sorted", &workloads::sorted(MILLION), [FLOOR, Faster(1.5)], true);
    grouping(report, "ten million", &workloads::scattered(10 * MILLION, 1), [FLOOR, none], false);
    for len in [10, 100, 1000] {
        short_lists(report, len);
    }
    match shapes::track("simpleRepeats.chr1") {
        Some(repeats) => grouping(report, "72,670 real repeats", &repeats, [FLOOR, none], false),
        None => eprintln!("skipping the real file: install Debian's `bedtools-test` to get it"),
    }
    for (name, input) in shapes::awkward() {
        let by_hand = if name.contains("64 bits") { Faster(1.0) } else { FLOOR };
        grouping(report, name, &input, [by_hand, Faster(1.0)], false);
    }
    sizes(report);
    members_and_pieces(report, &scattered);
}

/// `group` and `split` against the loop by hand, at sizes that do and do not fit the cache.
fn sizes(report: &mut Report) {
    for (size, len) in
        [("100,000", MILLION / 10), ("a million", MILLION), ("four million", 4 * MILLION)]
    {
        for (shape, input) in shapes::SIZED {
            let works = ["group", "split"].map(|job| format!("`{job}` of {size}, {shape}"));
            if !works.iter().any(|work| is_selected(work)) {
                continue;
            }
            let [for_group, for_split] = match shape {
                "scattered" if len == MILLION => [Faster(2.0), Faster(1.0)],
                "scattered" => [FLOOR, Faster(1.0)],
                _ => [FLOOR; 2],
            };
            let input = input(len);
            let ours = intervals(&input);
            Race::new(&works[0], || group(&ours), pairs)
                .against("by hand", for_group, || by_hand::group(&input), identity)
                .run(report);
            Race::new(&works[1], || split(&ours), pairs)
                .against("by hand", for_split, || by_hand::split(&input), identity)
                .run(report);
        }
    }
}

/// `targets` are for the loop by hand and for range-set-blaze.
fn grouping(report: &mut Report, name: &str, input: &Pairs, targets: [Target; 2], all: bool) {
    let ours = intervals(input);
    let ranges: Vec<_> = input.iter().map(|&(first, last)| first..=last).collect();
    let mut race = Race::new(&format!("`group`, {name}"), || group(&ours), pairs)
        .against("by hand", targets[0], || by_hand::group(input), identity)
        .against(
            "range-set-blaze",
            targets[1],
            || RangeSetBlaze::from_iter(&ranges),
            |set| set.ranges().map(RangeInclusive::into_inner).collect(),
        );
    if all {
        let half_open = |&(first, last): &(i64, i64)| rust_lapper::Interval {
            start: first as u64,
            stop: last as u64 + 1,
            val: (),
        };
        let features: Vec<_> = input.iter().map(half_open).collect();
        let lap = move || {
            let mut lapper = Lapper::new(features.clone());
            lapper.merge_overlaps();
            lapper
        };
        race = race
            .against("rust-lapper", Target::None, lap, |lapper| {
                lapper.iter().map(|it| (it.start as i64, it.stop as i64 - 1)).collect()
            })
            .against(
                "rangemap",
                Target::None,
                || RangeInclusiveSet::from_iter(ranges.iter().cloned()),
                |set| set.into_iter().map(RangeInclusive::into_inner).collect(),
            );
    }
    race.run(report);
}

/// A million intervals in all, as different lists, so that no branch predictor learns one.
fn short_lists(report: &mut Report, len: usize) {
    let lists: Vec<_> = (0..MILLION / len).map(|n| workloads::scattered(len, n as u64)).collect();
    let ours: Vec<_> = lists.iter().map(intervals).collect();
    for (list, ours) in lists.iter().zip(&ours) {
        assert_eq!(pairs(group(ours)), by_hand::group(list));
    }
    let work = format!("`group`, lists of {len}");
    Race::new(&work, || ours.iter().map(|it| black_box(group(it)).len()).sum::<usize>(), identity)
        .against(
            "by hand",
            FLOOR,
            || lists.iter().map(|it| black_box(by_hand::group(it)).len()).sum(),
            identity,
        )
        .run(report);
}

fn members_and_pieces(report: &mut Report, input: &Pairs) {
    let ours = intervals(input);
    let level = Faster(1.0);
    Race::new(
        "`group_find`",
        || group_find(&ours),
        |groups| Vec::from_iter(groups.iter().map(|(group, ids)| (pair(*group), ids.to_vec()))),
    )
    .against("by hand", level, || by_hand::group_find(input), identity)
    .run(report);
    Race::new(
        "`split_count`",
        || split_count(&ours),
        |pieces| Vec::from_iter(pieces.into_iter().map(|(piece, count)| (pair(piece), count))),
    )
    .against("by hand", level, || by_hand::split_count(input), identity)
    .run(report);
}
