//! The races that build a collection, or group a list.

use std::ops::Range;

use fastrand::Rng;
use interval_core::{Interval, IntervalMap, IntervalSet, IntervalTree, group};
use range_collections::RangeSet2;
use range_set_blaze::{RangeMapBlaze, RangeSetBlaze};
use rangemap::{RangeMap, RangeSet};
use version_ranges::Ranges;

use crate::{
    COLLECTIONS, SIZES, disjoint_ranges, picks,
    table::{Contestant, Table, contestant, kept, sum_over},
};

type Lists = [Vec<Range<u64>>];

pub fn run(table: &mut Table) {
    let mut rng = Rng::with_seed(4);
    let shuffled = SIZES.map(|len| {
        let mut lists = disjoint_ranges(len, 1);
        lists.iter_mut().for_each(|list| rng.shuffle(list));
        lists
    });
    let overlapping = SIZES.map(|len| {
        let mut range = || {
            let start = rng.u64(..100 * len as u64);
            start..start + rng.u64(1..100)
        };
        Vec::from_iter((0..COLLECTIONS).map(|_| Vec::from_iter((0..len).map(|_| range()))))
    });
    SIZES.iter().zip(&shuffled).for_each(|(&len, lists)| sets(table, len, lists));
    SIZES.iter().zip(&shuffled).for_each(|(&len, lists)| maps(table, len, lists));
    SIZES.iter().zip(&overlapping).for_each(|(&len, lists)| trees(table, len, lists));
    SIZES.iter().zip(&overlapping).for_each(|(&len, lists)| groups(table, len, lists));
    packets(table);
}

/// Fills a collection for each list, and asks it something.
fn filling<'a, C>(
    name: &'static str,
    lists: &'a Lists,
    new: impl Fn() -> C + 'a,
    insert: impl Fn(&mut C, Range<u64>) + 'a,
    answer: impl Fn(&C, &[Range<u64>]) -> usize + 'a,
) -> Contestant<'a> {
    let picks = picks(lists[0].len());
    contestant(name, move || {
        sum_over(&picks, |pick| {
            let (list, mut collection) = (&lists[pick.own], new());
            list.iter().for_each(|range| insert(&mut collection, range.clone()));
            answer(&collection, list) as u64 + kept(collection)
        })
    })
}

fn closed(range: Range<u64>) -> std::ops::RangeInclusive<u64> {
    range.start..=range.end - 1
}

fn sets(table: &mut Table, len: usize, lists: &Lists) {
    let mut entries = vec![
        filling(
            "ours",
            lists,
            IntervalSet::new,
            |set, range| set.insert(range.into()),
            |set, _| set.len(),
        ),
        filling("rangemap", lists, RangeSet::new, RangeSet::insert, |set, _| set.len()),
        filling(
            "range-set-blaze",
            lists,
            RangeSetBlaze::new,
            |set, range| _ = set.ranges_insert(closed(range)),
            |set, _| set.ranges_len(),
        ),
    ];
    // These two insert by a union, which takes time for each interval that they hold.
    if len <= 64 {
        entries.push(filling(
            "range-collections",
            lists,
            RangeSet2::<u64>::empty,
            |set, range| *set |= RangeSet2::from(range),
            |set, _| set.boundaries().len() / 2,
        ));
        entries.push(filling(
            "version-ranges",
            lists,
            Ranges::<u64>::empty,
            |set, range| *set = set.union(&Ranges::between(range.start, range.end)),
            |set, _| set.iter().count(),
        ));
    }
    table.race(&format!("a set, by {len} inserts"), picks(len).len(), Some(0.8), &entries);
}

fn maps(table: &mut Table, len: usize, lists: &Lists) {
    let value = |range: &Range<u64>| range.start as u32;
    let entries = [
        filling(
            "ours",
            lists,
            IntervalMap::new,
            |map, range| map.insert(range.clone().into(), value(&range)),
            |map, _| map.len(),
        ),
        filling(
            "rangemap",
            lists,
            RangeMap::new,
            |map, range| map.insert(range.clone(), value(&range)),
            |map, _| map.len(),
        ),
        filling(
            "range-set-blaze",
            lists,
            RangeMapBlaze::new,
            |map, range| _ = map.ranges_insert(closed(range.clone()), value(&range)),
            |map, _| map.range_values_len(),
        ),
    ];
    table.race(&format!("a map, by {len} inserts"), picks(len).len(), Some(0.8), &entries);
}

/// Each row is inserted, and then used as a query.
fn trees(table: &mut Table, len: usize, lists: &Lists) {
    let ours = |tree: &IntervalTree<u64, u32>, list: &[Range<u64>]| {
        list.iter().map(|query| tree.overlapping(&query.clone().into()).count()).sum()
    };
    let theirs = |tree: &iset::IntervalMap<u64, u32>, list: &[Range<u64>]| {
        list.iter().map(|query| tree.values(query.clone()).count()).sum()
    };
    let entries = [
        filling("ours", lists, IntervalTree::new, |tree, range| tree.insert(range.into(), 0), ours),
        filling(
            "iset",
            lists,
            iset::IntervalMap::new,
            |tree, range| tree.force_insert(range, 0),
            theirs,
        ),
    ];
    table.race(
        &format!("a tree, by {len} inserts and queries"),
        picks(len).len(),
        Some(0.8),
        &entries,
    );
}

fn groups(table: &mut Table, len: usize, lists: &Lists) {
    let intervals =
        |list: &Vec<Range<u64>>| Vec::from_iter(list.iter().cloned().map(Interval::from));
    let ours = Vec::from_iter(lists.iter().map(intervals));
    let pairs =
        |list: &Vec<Range<u64>>| Vec::from_iter(list.iter().map(|range| (range.start, range.end)));
    let pairs = Vec::from_iter(lists.iter().map(pairs));
    let by_hand = |list: &Vec<(u64, u64)>| {
        let mut groups = list.clone();
        groups.sort_unstable_by_key(|&(start, _)| start);
        groups.dedup_by(|(start, end), (_, reach)| {
            let joins = start <= reach;
            if joins {
                *reach = (*reach).max(*end);
            }
            joins
        });
        groups
    };
    fn counted<X>(groups: Vec<X>) -> u64 {
        groups.len() as u64 + kept(groups)
    }
    let turns = picks(len);
    let entries = [
        contestant("ours", || sum_over(&turns, |pick| counted(group(&ours[pick.own])))),
        contestant("by hand", || sum_over(&turns, |pick| counted(by_hand(&pairs[pick.own])))),
    ];
    table.race(&format!("`group` of {len}"), picks(len).len(), Some(0.65), &entries);
}

/// Packets arrive nearly in order, a few are lost, and the old ones are forgotten.
fn packets(table: &mut Table) {
    const REMEMBERED: u64 = 500;

    let mut rng = Rng::with_seed(5);
    let mut numbers = Vec::from_iter((0..20_000_u64).filter(|_| rng.u8(..100) > 0));
    numbers.chunks_mut(4).filter(|chunk| chunk[0] % 5 == 0).for_each(|chunk| rng.shuffle(chunk));
    let old = |number: u64| {
        (number.is_multiple_of(64) && number > REMEMBERED).then(|| 0..number - REMEMBERED)
    };
    let ours = || {
        let mut set = IntervalSet::new();
        for &number in &numbers {
            set.insert(Interval::point(number));
            old(number).into_iter().for_each(|old| set.remove(&old.into()));
        }
        set.len() as u64
    };
    let theirs = || {
        let mut set = RangeSet::new();
        for &number in &numbers {
            set.insert(number..number + 1);
            old(number).into_iter().for_each(|old| set.remove(old));
        }
        set.len() as u64
    };
    table.race(
        "packets",
        numbers.len(),
        Some(0.8),
        &[contestant("ours", ours), contestant("rangemap", theirs)],
    );
}
