//! The races on maps.

use std::{convert::identity, ops::RangeInclusive};

use interval_core::{Interval, IntervalMap};
use range_set_blaze::RangeMapBlaze;
use rangemap::RangeInclusiveMap;

use crate::{
    pair,
    race::{Race, Report, Target::Faster, is_selected},
    sets::one_by_one,
    workloads::{MILLION, Pairs, piled, scattered},
};

type Ours = IntervalMap<i64, u32>;
type Blaze = RangeMapBlaze<i64, u32>;
type Ranges = RangeInclusiveMap<i64, u32>;
type Entries = Vec<((i64, i64), u32)>;

fn our_entries(map: Ours) -> Entries {
    map.into_iter().map(|(interval, value)| (pair(interval), value)).collect()
}

fn blaze_entries(map: Blaze) -> Entries {
    map.range_values().map(|(range, &value)| (range.into_inner(), value)).collect()
}

fn range_entries(map: Ranges) -> Entries {
    map.into_iter().map(|(range, value)| (range.into_inner(), value)).collect()
}

pub fn run(report: &mut Report) {
    races(report, "scattered", &scattered(MILLION, 1));
    races(report, "piled", &piled(MILLION));
}

fn races(report: &mut Report, shape: &str, input: &Pairs) {
    let mut rng = fastrand::Rng::with_seed(8);
    let theirs: Vec<(RangeInclusive<i64>, u32)> =
        input.iter().map(|&(a, b)| (a..=b, rng.u32(..16))).collect();
    let ours: Vec<_> =
        theirs.iter().map(|(range, n)| (Interval::from(range.clone()), *n)).collect();
    let rows = || theirs.iter().cloned();

    let insert = |map: &mut Ours, &(interval, value): &_| map.insert(interval, value);
    let blaze_insert = |map: &mut Blaze, (range, value)| _ = map.ranges_insert(range, value);
    let range_insert = |map: &mut Ranges, (range, value)| map.insert(range, value);
    Race::new(&format!("map `insert`, {shape}"), || one_by_one(ours.iter(), insert), our_entries)
        .against("rangemap", Faster(1.5), || one_by_one(rows(), range_insert), range_entries)
        .against("range-set-blaze", Faster(1.5), || one_by_one(rows(), blaze_insert), blaze_entries)
        .run_against_fastest(report);

    Race::new(&format!("map `collect`, {shape}"), || ours.iter().copied().collect(), our_entries)
        .against("rangemap", Faster(3.0), || rows().collect(), range_entries)
        .against("range-set-blaze", Faster(3.0), || rows().collect(), blaze_entries)
        .against("range-set-blaze", Faster(3.0), || theirs.iter().collect(), blaze_entries)
        .run_against_fastest(report);

    let work = format!("map `get`, {shape}");
    if is_selected(&work) {
        let (ours, blaze, ranges) =
            (Ours::from_iter(ours), Blaze::from_iter(rows()), Ranges::from_iter(rows()));
        let last = input.iter().map(|pair| pair.1).max().unwrap_or(0);
        let keys = Vec::from_iter((0..MILLION).map(|_| rng.i64(0..=last)));
        Race::new(&work, || values(&keys, |key| ours.get(key).copied()), identity)
            .against(
                "rangemap",
                Faster(1.0),
                || values(&keys, |key| ranges.get(key).copied()),
                identity,
            )
            .against(
                "range-set-blaze",
                Faster(1.0),
                || values(&keys, |&key| blaze.get(key).copied()),
                identity,
            )
            .run_against_fastest(report);
    }
}

fn values(keys: &[i64], get: impl Fn(&i64) -> Option<u32>) -> Vec<Option<u32>> {
    keys.iter().map(get).collect()
}
