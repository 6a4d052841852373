//! `IntervalMap` against an array of values.

use std::{
    cell::Cell,
    fmt::Debug,
    panic::{AssertUnwindSafe, catch_unwind},
};

use fastrand::Rng;
use interval_core::{Domain, Interval, IntervalMap};

use crate::{
    limits::{Percent, Seat},
    strategies::real_cells,
};

/// A domain divided into `len` cells, of which the outer two reach its edges.
struct Cells<T> {
    len: usize,
    bounded: fn(usize, usize) -> Interval<T>,
    key: fn(usize) -> T,
}

type Run<V> = (usize, usize, V);

/// The runs of equal items, with the first and last index of each.
fn runs<V: Clone + PartialEq>(items: &[V], offset: usize) -> Vec<Run<V>> {
    let mut next = offset;
    let run = |same: &[V]| {
        next += same.len();
        (next - same.len(), next - 1, same[0].clone())
    };
    items.chunk_by(|a, b| a == b).map(run).collect()
}

impl<T: Domain + Debug> Cells<T> {
    fn interval(&self, first: usize, last: usize) -> Interval<T> {
        let mut interval = (self.bounded)(first, last);
        if first == 0 {
            interval = interval.span(&Interval::at_most((self.key)(0)));
        }
        if last == self.len - 1 {
            interval = interval.span(&Interval::at_least((self.key)(last)));
        }
        interval
    }

    fn random(&self, rng: &mut Rng, long_in_1000: u32) -> (usize, usize) {
        let first = rng.usize(..self.len);
        let longest = if rng.u32(..1000) < long_in_1000 { self.len / 2 } else { 3 };
        (
            first.saturating_sub(rng.usize(..longest)),
            (first + rng.usize(..longest)).min(self.len - 1),
        )
    }

    fn entries<V: Clone + PartialEq>(
        &self,
        values: &[Option<V>],
        offset: usize,
    ) -> Vec<(Interval<T>, V)> {
        let entry =
            |(first, last, value): Run<Option<V>>| Some((self.interval(first, last), value?));
        runs(values, offset).into_iter().filter_map(entry).collect()
    }

    fn assert_holds<V: Clone + PartialEq + Debug>(
        &self,
        map: &IntervalMap<T, V>,
        values: &[Option<V>],
    ) {
        let entries = self.entries(values, 0);
        assert_eq!(Vec::from_iter(map.clone()), entries);
        assert!(map.iter().rev().eq(entries.iter().rev().map(|(at, it)| (at.clone(), it))));
        assert_eq!((map.len(), map.iter().len()), (entries.len(), entries.len()));
        assert!((0..self.len).all(|cell| map.get(&(self.key)(cell)) == values[cell].as_ref()));
        assert_eq!(map.keys(), entries.iter().map(|(interval, _)| interval).collect());
        assert_eq!(map.span(), map.keys().span());

        let lent = || entries.iter().map(|(at, it)| (at.clone(), it));
        assert_eq!((map.first(), map.last()), (lent().next(), lent().next_back()));
        assert!(
            map.values().rev().eq(lent().rev().map(|it| it.1)) && map.values().len() == map.len()
        );
        assert!(
            (0..self.len).all(|cell| map.contains_key(&(self.key)(cell)) == values[cell].is_some())
        );
        assert_eq!(IntervalMap::try_from_disjoint(entries.iter().rev().cloned()).as_ref(), Ok(map));

        let is_usual = |value: &V| Some(value) == map.values().next();
        let converted = Vec::from_iter(values.iter().map(|it| it.as_ref().map(is_usual)));
        assert_eq!(Vec::from_iter(map.map_values(is_usual)), self.entries(&converted, 0));
        let (mut kept, mut seen) = (map.clone(), lent());
        kept.retain(|at, it| seen.next() == Some((at.clone(), it)) && is_usual(it));
        assert!(kept.iter().eq(lent().filter(|it| is_usual(it.1))));
    }

    fn assert_reads<V: Clone + PartialEq + Debug>(
        &self,
        map: &IntervalMap<T, V>,
        values: &[Option<V>],
        (first, last): (usize, usize),
    ) {
        let (window, values) = (self.interval(first, last), &values[first..=last]);
        let owned = |(interval, value): (_, &V)| (interval, value.clone());
        assert_eq!(Vec::from_iter(map.within(&window).map(owned)), self.entries(values, first));
        let whole =
            runs(values, first).into_iter().filter_map(|run| map.get_entry(&(self.key)(run.0)));
        assert!(map.overlapping(&window).rev().eq(whole.rev()));
        let answers = [values.iter().any(Option::is_some), values.iter().all(Option::is_some)];
        assert_eq!([map.intersects(&window), map.covers(&window)], answers);
        let gaps = runs(values, first).into_iter().filter(|run| run.2.is_none());
        assert!(map.gaps(&window).eq(gaps.map(|run| self.interval(run.0, run.1))));
    }

    /// Grows a map to many leaves and wears it away again, by every call.
    fn long_run<V: Clone + PartialEq + Debug>(&self, steps: usize, value: fn(u8) -> V) {
        let mut rng = Rng::with_seed(5);
        let (mut map, mut values) = (IntervalMap::new(), vec![None; self.len]);
        for (removals_in_10, long_in_1000) in
            [(1, 0), (3, 5), (1, 0), (9, 9), (0, 0), (5, 50)].repeat(2)
        {
            let earlier = (map.clone(), values.clone());
            for _ in 0..steps {
                let (first, last) = self.random(&mut rng, long_in_1000);
                let (interval, new) = (self.interval(first, last), value(rng.u8(..3)));
                self.assert_reads(&map, &values, (first, last));
                let stretch = &mut values[first..=last];
                if rng.u32(..10) < removals_in_10 {
                    map.remove(&interval);
                    stretch.fill(None);
                } else if rng.bool() {
                    map.insert(interval, new.clone());
                    stretch.fill(Some(new));
                } else {
                    let change = |old: Option<&V>| match old {
                        Some(old) if *old == new => None,
                        Some(old) if *old == value(0) => Some(old.clone()),
                        _ => Some(new.clone()),
                    };
                    let mut asked = runs(stretch, first).into_iter().map(|run| run.2);
                    map.update(&interval, |old| {
                        assert_eq!(Some(old.cloned()), asked.next());
                        change(old)
                    });
                    assert_eq!(asked.next(), None);
                    stretch.iter_mut().for_each(|it| *it = change(it.as_ref()));
                }
            }
            map.insert(Interval::empty(), value(9));
            map.update(&Interval::empty(), |_| unreachable!());
            self.assert_holds(&map, &values);
            assert_eq!(map == earlier.0, values == earlier.1);

            let pick = |x: Option<&V>, y: Option<&V>| x.or(y).filter(|_| x != y).cloned();
            let combined = map.combine(&earlier.0, |x, y| pick(x.or(y).map(|_| x).unwrap(), y));
            let both = values.iter().zip(&earlier.1).map(|(x, y)| pick(x.as_ref(), y.as_ref()));
            self.assert_holds(&combined, &Vec::from_iter(both));

            let rows = Vec::from_iter(
                (0..steps).map(|_| (self.random(&mut rng, long_in_1000), rng.u8(..3))),
            );
            rows.iter().for_each(|&((first, last), n)| values[first..=last].fill(Some(value(n))));
            let rows =
                rows.iter().map(|&((first, last), n)| (self.interval(first, last), value(n)));
            if rng.bool() {
                map.extend(rows);
            } else {
                map = map.into_iter().chain(rows).chain([(Interval::empty(), value(9))]).collect();
            }
            self.assert_holds(&map, &values);
        }
    }

    /// Joining lists is associative, and shows the order of the rows.
    fn aggregates(&self, len: usize) {
        let mut rng = Rng::with_seed(6);
        let rows = Vec::from_iter((0..len).map(|_| self.random(&mut rng, 20)));
        let mut values = vec![None::<Vec<usize>>; self.len];
        for (number, &(first, last)) in rows.iter().enumerate() {
            values[first..=last].iter_mut().for_each(|it| it.get_or_insert_default().push(number));
        }
        let rows =
            rows.iter().zip(0..).map(|(&(first, last), n)| (self.interval(first, last), vec![n]));
        let rows = rows.chain([(Interval::empty(), vec![])]);
        self.assert_holds(&IntervalMap::aggregate(rows, |a, b| [&a[..], b].concat()), &values);
    }
}

fn integers(len: usize) -> Cells<usize> {
    Cells { len, bounded: Interval::closed, key: |cell| cell }
}

fn reals(len: usize) -> Cells<f64> {
    Cells { len, bounded: real_cells, key: |cell| cell as f64 / 2.0 }
}

#[test]
fn long_runs_match_an_array_over_integers() {
    integers(5000).long_run(1000, |n| n);
    integers(7).long_run(300, |n| n);
}

#[test]
fn long_runs_match_an_array_over_reals() {
    reals(5001).long_run(1000, |n| n);
    reals(7).long_run(300, |n| n);
}

#[test]
fn long_runs_match_an_array_within_a_users_limits() {
    let bounded = |first, last| Interval::closed(Seat(first as u16 + 1), Seat(last as u16 + 1));
    Cells { len: 400, bounded, key: |cell| Seat(cell as u16 + 1) }.long_run(200, |n| n);
    let bounded = |first, last| real_cells(first, last).map(Percent);
    Cells { len: 201, bounded, key: |cell| Percent(cell as f64 / 2.0) }.long_run(200, |n| n);
}

#[test]
fn values_may_own_memory_or_be_large() {
    reals(1001).long_run(300, |n| n.to_string());
    // Large values make short leaves, so this also crosses into a second level of directory.
    integers(20_000).long_run(2000, |n| [n; 500]);
}

#[test]
fn aggregating_merges_the_rows_at_each_place_in_order() {
    for len in [0, 1, 5, 40, 600] {
        integers(1000).aggregates(len);
        reals(1001).aggregates(len);
    }
}

#[test]
fn aggregating_nested_rows_is_not_quadratic() {
    let calls = Cell::new(0);
    let depth = IntervalMap::aggregate((0..4096).map(|n| (Interval::closed(-n, n), 1)), |a, b| {
        calls.set(calls.get() + 1);
        a + b
    });
    assert_eq!((depth.len(), depth.get(&0)), (8191, Some(&4096)));
    assert!(calls.get() <= 4096 * 12, "{}", calls.get());
}

#[test]
fn a_closure_that_panics_leaves_the_map_as_it_was() {
    let mut map: IntervalMap<_, _> =
        (0..1000).map(|n| (Interval::point(2 * n), n.to_string())).collect();
    let before = map.clone();
    let change = |old: Option<&String>| {
        assert!(old.is_none_or(|old| old != "700"));
        None
    };
    assert!(catch_unwind(AssertUnwindSafe(|| map.update(&Interval::unbounded(), change))).is_err());
    let keep = |_: &Interval<i32>, value: &String| value.parse::<u8>().unwrap() > 5;
    assert!(catch_unwind(AssertUnwindSafe(|| map.retain(keep))).is_err());
    assert_eq!(map, before);
}

#[test]
fn neighbours_with_equal_values_are_one_entry() {
    let mut map = IntervalMap::from_iter([(Interval::closed(20, 80), 'a')]);
    map.insert(Interval::closed(65, 80), 'b');
    map.insert(Interval::closed(65, 80), 'a');
    assert_eq!(format!("{map:?}"), "{[20, 80]: 'a'}");
}

#[test]
fn a_stored_zero_is_a_value_like_any_other() {
    let rows = [(0..=9, 1), (10..=19, 2), (25..=39, 0)].map(|(at, n)| (Interval::from(at), n));
    let mut map = IntervalMap::from_iter(rows);
    map.update(&Interval::closed(5, 29), |old| Some(old.unwrap_or(&0) + 1));
    assert_eq!(format!("{map:?}"), "{[0, 4]: 1, [5, 9]: 2, [10, 19]: 3, [20, 29]: 1, [30, 39]: 0}");
}

#[test]
fn an_edge_is_spelt_as_the_row_that_shows_there_spelt_it() {
    let rows = [(Interval::<u8>::unbounded(), 'a'), (Interval::closed(0, 5), 'b')];
    let mut inserted = IntervalMap::new();
    rows.into_iter().for_each(|(interval, value)| inserted.insert(interval, value));
    for map in [inserted, rows.into_iter().collect()] {
        assert_eq!(format!("{map:?}"), "{[0, 5]: 'b', [6, +∞): 'a'}");
    }
}

#[test]
fn no_value_is_found_outside_the_domain() {
    let map = IntervalMap::from_iter([(Interval::unbounded(), 1)]);
    assert!([f64::NAN, f64::INFINITY].iter().all(|key| map.get_entry(key).is_none()));
}

#[test]
fn an_update_leaves_an_unbounded_edge_unbounded_and_a_closed_one_closed() {
    for (whole, shown) in
        [(Interval::unbounded(), "{(-∞, +∞): 2}"), (Interval::closed(0, u8::MAX), "{[0, 255]: 2}")]
    {
        let mut map = IntervalMap::from([(whole, 1)]);
        map.update(&whole, |old| old.map(|it| it + 1));
        assert_eq!(format!("{map:?}"), shown);
    }
}

#[test]
fn equal_maps_hash_alike() {
    use std::hash::{BuildHasher, RandomState};

    let hasher = RandomState::new();
    let hash =
        |interval, value| hasher.hash_one(IntervalMap::<u8, char>::from([(interval, value)]));
    assert_eq!(hash(Interval::at_most(9), 'a'), hash(Interval::closed(0, 9), 'a'));
    assert_ne!(hash(Interval::at_most(9), 'a'), hash(Interval::at_most(9), 'b'));
}

#[test]
fn the_last_entry_and_gap_of_a_window_are_cut_to_it() {
    let map = IntervalMap::from([(Interval::closed(2, 3), 'a'), (Interval::closed(6, 9), 'b')]);
    let window = Interval::closed(0, 7);
    assert_eq!(map.within(&window).last(), Some((Interval::closed(6, 7), &'b')));
    assert_eq!(map.gaps(&window).last(), Some(Interval::closed(4, 5)));
    assert_eq!(format!("{:?}", map.gaps(&window)), "[[0, 1], [4, 5]]");
}

#[test]
fn a_map_that_grows_by_inserts_has_little_room_to_spare() {
    let (mut map, mut rng) = (IntervalMap::new(), Rng::with_seed(1));
    let heap = allocation_counter::measure(|| {
        (0..20_000_u32).for_each(|n| map.insert(Interval::point(rng.i64(..)), n));
    });
    // An entry is two ends and a value, which take 20 bytes.
    assert!(heap.bytes_current < 24 * map.len() as i64, "{heap:?}");
}

#[test]
#[cfg(feature = "serde")]
fn data_of_another_shape_is_told_what_a_map_looks_like() {
    use serde::de::{Deserialize, value};

    let error = IntervalMap::<u8, u8>::deserialize(value::U8Deserializer::<value::Error>::new(1));
    assert!(error.unwrap_err().to_string().contains("intervals as its keys"));
}

/// Equal to any other revision of the same document.
#[derive(Clone, Debug)]
struct Revision {
    document: u8,
    number: usize,
}

impl PartialEq for Revision {
    fn eq(&self, other: &Self) -> bool {
        self.document == other.document
    }
}

#[test]
fn of_equal_values_that_join_the_newest_is_kept() {
    let ends =
        || (0..6).flat_map(|first| (first..6).map(move |last| Interval::closed(first, last)));
    for (old, new) in ends().flat_map(|old| ends().map(move |new| (old, new))) {
        let rows = [(old, 0), (new, 1)].map(|(at, number)| (at, Revision { document: 7, number }));
        let [mut inserted, mut updated] = [(); 2].map(|()| IntervalMap::from([rows[0].clone()]));
        inserted.insert(new, rows[1].1.clone());
        updated.update(&new, |_| Some(rows[1].1.clone()));
        for map in [inserted, updated, rows.into()] {
            assert!(
                map.iter().all(|(at, it)| it.number == usize::from(at.intersects(&new))),
                "{map:?}"
            );
        }
    }
}

#[test]
fn no_key_has_an_older_value_than_the_last_that_it_was_given() {
    let (mut rng, cells) = (Rng::with_seed(2), integers(300));
    let rows = Vec::from_iter((0..400).map(|number| {
        let (first, last) = cells.random(&mut rng, 10);
        (cells.interval(first, last), Revision { document: rng.u8(..2), number })
    }));
    let mut extended = IntervalMap::from_iter(rows[..390].to_vec());
    extended.extend(rows[390..].to_vec());
    for map in [extended, rows.iter().cloned().collect()] {
        for key in 0..300 {
            let given = rows.iter().rfind(|(at, _)| at.contains(&key)).map(|(_, it)| it);
            assert!(
                map.get(&key) == given
                    && map.get(&key).map(|it| it.number) >= given.map(|it| it.number)
            );
        }
    }
}

#[test]
fn rows_that_must_be_disjoint_are_refused_exactly_if_two_intersect() {
    let (mut rng, cells) = (Rng::with_seed(4), reals(41));
    for len in (0..400).map(|n| n % 8) {
        let mut rows = Vec::from_iter((0..len).map(|_| {
            let (first, last) = cells.random(&mut rng, 0);
            (cells.interval(first, last), ())
        }));
        rows.insert(rng.usize(..=len), (Interval::empty(), ()));
        let clash = |(a, b): (usize, usize)| a < b && rows[a].0.intersects(&rows[b].0);
        match IntervalMap::try_from_disjoint(rows.clone()) {
            Ok(_) => assert!(!(0..=len).any(|b| (0..b).any(|a| clash((a, b))))),
            Err(error) => assert!(clash(error.rows()), "{error} in {rows:?}"),
        }
    }
}

#[test]
fn a_map_prints_its_entries_in_the_notation() {
    let map =
        IntervalMap::from([(Interval::at_most(7.0), 80.0), (Interval::closed(8.0, 12.0), 1.25)]);
    assert_eq!(map.to_string(), "{(-∞, 7]: 80, [8, 12]: 1.25}");
    assert_eq!(format!("{map:#.1}"), "{(-inf, 7.0]: 80.0, [8.0, 12.0]: 1.2}");
    assert_eq!(format!("{:>4}", IntervalMap::<u8, char>::new()), "  {}");
}
