//! The races on lists.

use std::{convert::identity, hint::black_box, net::Ipv4Addr, ops::RangeInclusive};

use interval_core::{Domain, Interval, group, group_find, split, split_count};
use jiff::{SignedDuration, Timestamp, civil::Date};
use range_set_blaze::RangeSetBlaze;
use rangemap::RangeInclusiveSet;
use rust_lapper::Lapper;

use crate::{
    by_hand, intervals, pair, pairs,
    race::{
        Race, Report,
        Target::{self, Faster},
    },
    shapes,
    workloads::{self, MILLION, Pairs},
};

pub fn run(report: &mut Report) {
    let scattered = workloads::scattered(MILLION, 1);
    let (twice, none) = (Faster(2.0), Target::None);
    grouping(report, "scattered", &scattered, [twice, Faster(4.0)], true);
    grouping(report, "piled", &workloads::piled(MILLION), [twice, Faster(4.0)], true);
    grouping(report, "sorted", &workloads::sorted(MILLION), [none, Faster(1.5)], true);
    grouping(report, "ten million", &workloads::scattered(10 * MILLION, 1), [none, none], false);
    short_lists(report, 10, Faster(0.5));
    short_lists(report, 1000, none);
    match shapes::repeats() {
        Some(repeats) => grouping(report, "72,670 real repeats", &repeats, [none, none], false),
        None => eprintln!("skipping the real file: install Debian's `bedtools-test` to get it"),
    }
    for (name, input) in shapes::awkward() {
        grouping(report, name, &input, [none, Faster(1.0)], false);
    }
    other_domains(report, &scattered);
    members_and_pieces(report, &scattered);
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
fn short_lists(report: &mut Report, len: usize, target: Target) {
    let lists: Vec<_> = (0..MILLION / len).map(|n| workloads::scattered(len, n as u64)).collect();
    let ours: Vec<_> = lists.iter().map(intervals).collect();
    for (list, ours) in lists.iter().zip(&ours) {
        assert_eq!(pairs(group(ours)), by_hand::group(list));
    }
    let work = format!("`group`, lists of {len}");
    Race::new(&work, || ours.iter().map(|it| black_box(group(it)).len()).sum::<usize>(), identity)
        .against(
            "by hand",
            target,
            || lists.iter().map(|it| black_box(by_hand::group(it)).len()).sum(),
            identity,
        )
        .run(report);
}

fn other_domains(report: &mut Report, input: &Pairs) {
    fn by_start<T: Ord + Copy>(pairs: &mut [(T, T)]) {
        pairs.sort_unstable_by_key(|pair| pair.0);
    }
    let by_float = |pairs: &mut [(f64, f64)]| pairs.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let instant = |n| Timestamp::UNIX_EPOCH + SignedDuration::from_millis(1_700_000_000_000 + n);
    let day = |n| Date::ZERO + SignedDuration::from_hours(n / 400 * 24);
    let address = |n| Ipv4Addr::from_bits(n as u32);

    domain(report, "`f64`", input, |n| n as f64 / 10.0, by_float, |start, end| start <= end);
    domain(report, "timestamps", input, instant, by_start, |start, end| start <= end);
    domain(report, "dates", input, day, by_start, |start, end| Ok(start) <= next_day(end));
    domain(report, "IPv4", input, address, by_start, |s, e| s.to_bits() <= e.to_bits() + 1);
}

fn next_day(date: Date) -> Result<Date, ()> {
    date.tomorrow().map_err(drop)
}

fn domain<T: Domain + Copy>(
    report: &mut Report,
    name: &str,
    input: &Pairs,
    value: impl Fn(i64) -> T,
    sort: impl Fn(&mut [(T, T)]),
    joins: impl Fn(T, T) -> bool,
) {
    let closed = |pairs: &[(T, T)]| pairs.iter().map(|&(a, b)| Interval::closed(a, b)).collect();
    let input: Vec<_> = input.iter().map(|&(first, last)| (value(first), value(last))).collect();
    let ours: Vec<_> = closed(&input);
    Race::new(&format!("`group`, {name}"), || group(&ours), identity)
        .against(
            "by hand",
            Target::None,
            || by_hand::group_by(&input, &sort, &joins),
            |it| closed(&it),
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
    Race::new("`split`", || split(&ours), pairs)
        .against("by hand", level, || by_hand::split(input), identity)
        .run(report);
    Race::new(
        "`split_count`",
        || split_count(&ours),
        |pieces| Vec::from_iter(pieces.into_iter().map(|(piece, count)| (pair(piece), count))),
    )
    .against("by hand", level, || by_hand::split_count(input), identity)
    .run(report);
}
