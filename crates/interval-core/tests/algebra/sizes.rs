//! Sets and maps at the sizes where their storage changes.

use std::{
    collections::BTreeMap,
    hash::{BuildHasher, RandomState},
    hint::black_box,
    time::Duration,
};

use fastrand::Rng;
use interval_core::{Domain, Interval, IntervalMap, IntervalSet};

use crate::model::Model;

fn allocations(run: impl FnOnce()) -> u64 {
    allocation_counter::measure(run).count_total
}

fn assert_two_intervals_allocate_nothing<T: Domain>(model: &Model<T>) {
    let intervals = model.all_ends().into_iter().map(|(lower, upper)| Interval::new(lower, upper));
    let (intervals, mut rng) = (Vec::from_iter(intervals), Rng::with_seed(1));
    for _ in 0..1000 {
        let [w, x, y, z] = [(); 4].map(|()| intervals[rng.usize(..intervals.len())].clone());
        let (mut a, mut b) = (IntervalSet::new(), IntervalSet::new());
        let building = allocations(|| {
            a = IntervalSet::from([w.clone(), x.clone()]);
            b.insert(y.clone());
            b.insert(z.clone());
            black_box((a.clone(), !&a, !&b, IntervalSet::from_iter([&w, &x])));
            black_box((a == b, a.is_disjoint(&b), a.is_subset(&b), a.iter().count()));
        });
        assert_eq!(building, 0);

        let operations: [&dyn Fn() -> IntervalSet<T>; 8] = [
            &|| &a & &b,
            &|| &a | &b,
            &|| &a - &b,
            &|| &a ^ &b,
            &|| a.clone() & y.clone(),
            &|| a.clone() | b.clone(),
            &|| a.clone() - &b,
            &|| a.clone() ^ z.clone(),
        ];
        for operation in operations {
            let mut len = 0;
            let count = allocations(|| len = operation().len());
            assert!(count == 0 || len > 2, "{count} allocations for {len} intervals");
        }
    }
}

#[test]
fn a_set_of_up_to_two_intervals_allocates_nothing() {
    assert_two_intervals_allocate_nothing(&Model::bytes());
    assert_two_intervals_allocate_nothing(&Model::reals());
    assert_two_intervals_allocate_nothing(&Model::strings());
}

#[test]
fn a_set_that_edits_have_shortened_is_copied_and_combined_without_allocating() {
    let second = Duration::from_secs;
    let mut set = IntervalSet::from_ranges((0..9).map(|n| second(2 * n)..second(2 * n + 1)));
    set.remove(&Interval::at_least(second(4)));
    assert_eq!(
        allocations(|| assert_eq!([set.clone(), &set & &set].map(|copy| copy.len()), [2, 2])),
        0
    );
}

#[test]
fn a_set_is_no_larger_than_104_bytes() {
    assert!(size_of::<IntervalSet<u64>>() <= 104 && size_of::<IntervalMap<u64, u64>>() <= 104);
}

/// A single leaf holds up to 1,024 entries. The judge has an entry for each number.
#[test]
fn a_collection_is_right_on_both_sides_of_a_single_leafs_limit() {
    let (mut rng, hasher) = (Rng::with_seed(1), RandomState::new());
    let (mut set, mut map, mut plain) = (IntervalSet::new(), IntervalMap::new(), BTreeMap::new());
    let mut numbers = Vec::from_iter((0..2600_u32).step_by(2));
    for is_growing in [true, false] {
        rng.shuffle(&mut numbers);
        for &number in &numbers {
            let point = Interval::point(number);
            if is_growing {
                set.insert(point);
                map.insert(point, number);
                plain.insert(number, number);
            } else {
                set.remove(&point);
                map.remove(&point);
                plain.remove(&number);
            }
            if !matches!(plain.len(), 0..=3 | 256 | 1023..=1025 | 1300) {
                continue;
            }
            let rows = || plain.iter().map(|(&key, value)| (Interval::point(key), value));
            assert!(map.iter().eq(rows()) && map.iter().rev().eq(rows().rev()));
            assert_eq!((map.first(), map.last()), (rows().next(), rows().next_back()));
            assert!((0..2600).all(|key| map.get(&key) == plain.get(&key)));

            // These are cut into leaves at other places.
            let collected = IntervalMap::from_iter(rows().map(|(point, &value)| (point, value)));
            assert!(collected == map && hasher.hash_one(&collected) == hasher.hash_one(&map));
            for copy in [map.keys(), !!&set, &set | &set, &set - &!&set] {
                assert!(copy.iter().eq(rows().map(|(point, _)| point)));
                assert!(copy == set && hasher.hash_one(&copy) == hasher.hash_one(&set));
            }
            let more = &set | Interval::point(2 * rng.u32(..1300) + 1);
            assert!(more != set && set.is_subset(&more) && !more.is_subset(&set));
            assert!(set.is_disjoint(&!&more) && !more.is_disjoint(&!&set));
        }
    }
}
