//! Long lists, which take the tuned routes, against judges that take none.
//!
//! Groups are judged by a loop over the operations on two intervals. Pieces are judged by the same
//! list in `Plain`, which hides a domain's sort key and nothing else. Even the printing must match.

use std::{
    cmp::Ordering,
    fmt::{self, Debug},
    net::{Ipv4Addr, Ipv6Addr},
    ops::Bound::{self, Excluded, Included, Unbounded},
    time::{Duration, SystemTime},
};

use fastrand::Rng;
use interval_core::{
    Adjacent, Continuous, Discrete, Domain, Interval, IntervalSet, group, group_find_with,
    group_with, split_count, split_for_each,
};
use proptest::prelude::*;

use crate::strategies::seeded;

/// A type that must be dropped gets no sort key.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Plain<T>(pub T);

impl<T> Drop for Plain<T> {
    fn drop(&mut self) {}
}

impl<T: Debug> Debug for Plain<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: Discrete> Discrete for Plain<T> {
    const LEAST: Self = Self(T::LEAST);
    const GREATEST: Self = Self(T::GREATEST);

    fn successor(&self) -> Option<Self> {
        self.0.successor().map(Self)
    }
    fn predecessor(&self) -> Option<Self> {
        self.0.predecessor().map(Self)
    }
    fn steps_to(&self, later: &Self) -> u128 {
        self.0.steps_to(&later.0)
    }
}

/// The pieces of a list with their counts and their members, as printed.
fn pieces<T: Domain + Debug>(xs: &[Interval<T>]) -> String {
    let mut text = format!("{:?}\n", split_count(xs));
    split_for_each(xs, |piece, members| {
        text += &format!("{piece:?} {}, ", members.iter().sum::<usize>());
    });
    text
}

/// Each group as it prints, with its members in order.
fn grouped_by_hand<T: Domain + Debug>(
    xs: &[Interval<T>],
    joins: fn(&Interval<T>, &Interval<T>) -> bool,
) -> Vec<(String, Vec<usize>)> {
    let mut groups: Vec<(Interval<T>, Vec<usize>)> = Vec::new();
    for index in sorted_indices(xs.len(), &|a, b| xs[a].cmp(&xs[b])) {
        match groups.last_mut() {
            _ if xs[index].is_empty() => {}
            Some((group, members)) if joins(group, &xs[index]) => {
                *group = group.span(&xs[index]);
                members.insert(members.partition_point(|&other| other < index), index);
            }
            _ => groups.push((xs[index].clone(), vec![index])),
        }
    }
    let mut printed = Vec::new();
    for (group, members) in groups {
        printed.push((format!("{group:?}"), members));
    }
    printed
}

/// It is not generic, so the sort is compiled once for all domains.
fn sorted_indices(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices = Vec::from_iter(0..len);
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

fn rewrapped<T: Domain, P: Domain>(xs: &[Interval<T>], plain: fn(T) -> P) -> Vec<Interval<P>> {
    let wrap = |(a, b): (Bound<&T>, Bound<&T>)| {
        Interval::new(a.cloned().map(plain), b.cloned().map(plain))
    };
    xs.iter().map(|it| it.bounds().map(wrap).unwrap_or_default()).collect()
}

/// Groups by inserting into a set, which shares no code with the list operations.
fn inserted<T: Domain + Debug>(xs: &[Interval<T>]) -> String {
    let mut set = IntervalSet::new();
    xs.iter().for_each(|it| set.insert(it.clone()));
    format!("{:?}", set.iter())
}

pub fn same_as_plain<T: Domain + Debug, P: Domain + Debug>(xs: &[Interval<T>], plain: fn(T) -> P) {
    assert_eq!(format!("{:?}", group(xs)), inserted(xs));
    for adjacent in [Adjacent::Merge, Adjacent::Keep] {
        let joins =
            if adjacent == Adjacent::Merge { Interval::merges } else { Interval::intersects };
        let expected = grouped_by_hand(xs, joins);
        let (groups, found) = (group_with(xs, adjacent), group_find_with(xs, adjacent));
        assert_eq!([groups.len(), found.len()], [expected.len(); 2]);
        for ((group, found), (printed, members)) in groups.iter().zip(&found).zip(&expected) {
            assert_eq!([&format!("{group:?}"), &format!("{:?}", found.0)], [printed; 2]);
            assert_eq!(found.1, members);
        }
    }
    let (fast, plain) = (pieces(xs), pieces(&rewrapped(xs, plain)));
    assert!(fast == plain, "{} intervals:\n{fast:.600}\n{plain:.600}", xs.len());
}

/// A list over `value(0..=4000)`, which must not decrease. The seed picks its length, its order,
/// and how many of its intervals are unusual.
pub fn list<T: Domain>(seed: u64, value: impl Fn(u32) -> T) -> Vec<Interval<T>> {
    let mut rng = Rng::with_seed(seed);
    let len = [100, 255, 256, 257, 700][rng.usize(..5)];
    let (odd_in_1000, longest) = ([0, 0, 5, 200][rng.usize(..4)], [3, 12][rng.usize(..2)]);
    let usual_upper = if rng.bool() { Included } else { Excluded };
    let xs = Vec::from_iter((0..len).map(|_| {
        let start = rng.u32(0..4020).saturating_sub(10).min(4000);
        let (lower, upper) = (value(start), value((start + rng.u32(0..longest)).min(4000)));
        match if rng.u32(..1000) < odd_in_1000 { rng.u32(..5) } else { 5 } {
            0 => Interval::new(Unbounded, Included(value(start / 100))),
            1 => Interval::new(Excluded(value(4000 - start / 100)), Unbounded),
            2 => Interval::closed(upper, lower),
            3 => Interval::open(lower, upper),
            4 => Interval::open_closed(lower, upper),
            _ => Interval::new(Included(lower), usual_upper(upper)),
        }
    }));
    let order = match rng.u32(..5) {
        0 => sorted_indices(len, &|a, b| xs[a].cmp(&xs[b])),
        1 => sorted_indices(len, &|a, b| xs[b].cmp(&xs[a])),
        2 => {
            [sorted_indices(len / 2, &|a, b| xs[a].cmp(&xs[b])), (len / 2..len).collect()].concat()
        }
        _ => return xs,
    };
    order.into_iter().map(|index| xs[index].clone()).collect()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_list_of_unknown_length_gives_the_same_groups(seed: u64) {
        fn check<T: Domain + Debug>(xs: &[Interval<T>]) {
            for list in [xs, &xs[..9]] {
                let mut rest = list.iter();
                let groups = group_with(std::iter::from_fn(|| rest.next()), Adjacent::Keep);
                assert_eq!(format!("{groups:?}"), format!("{:?}", group_with(list, Adjacent::Keep)));
            }
        }

        check(&list(seed, |n| i64::from(n) << 30));
        check(&list(seed, f64::from));
    }

    #[test]
    fn narrow_integers_match(seed: u64) {
        same_as_plain(&list(seed, |n| n as i32 - 2000), Plain);
        same_as_plain(&list(seed, |n| (n * 255 / 4000) as u8), Plain);
    }

    #[test]
    fn integers_at_both_edges_match(seed: u64) {
        let edges = |n: u32| if n < 2000 { i64::MIN + i64::from(n) } else { i64::MAX - i64::from(4000 - n) };
        same_as_plain(&list(seed, edges), Plain);
        same_as_plain(&list(seed, |n| u128::MAX - u128::from(4000 - n)), Plain);
        same_as_plain(&list(seed, |n| (1 << 70) + (u128::from(n) << 60)), Plain);
    }

    #[test]
    fn integers_around_the_packing_limits_match(seed: u64, shift in 21..38) {
        same_as_plain(&list(seed, |n| i64::from(n) << shift), Plain);
        same_as_plain(&list(seed, |n| u64::from(n) << 52), Plain);
    }

    #[test]
    fn addresses_and_characters_match(seed: u64) {
        same_as_plain(&list(seed, |n| Ipv4Addr::from_bits(u32::MAX - 4000 + n)), Plain);
        let clustered = |n| Ipv6Addr::from_bits((u128::from(n / 100) << 120) + u128::from(n));
        same_as_plain(&list(seed, clustered), Plain);
        same_as_plain(&list(seed, |n| ('\u{D000}'..).nth(n as usize).unwrap()), Plain);
    }

    #[test]
    fn floats_match(seed: u64) {
        let signed = |n| if n == 2000 { -0.0 } else { (f64::from(n) - 2000.0).powi(9) };
        same_as_plain(&list(seed, signed), Continuous);
        same_as_plain(&list(seed, |n| (n as f32 - 2000.0) / 7.0), Continuous);
    }

    #[test]
    fn standard_times_match(seed: u64) {
        let duration = |n| Duration::from_millis(300 * u64::from(n) + 1);
        same_as_plain(&list(seed, duration), Continuous);
        let start = SystemTime::UNIX_EPOCH - duration(2000);
        same_as_plain(&list(seed, |n| start + duration(n)), Continuous);
    }
}

/// Lists too long for the cache are dealt into buckets first. Here the judge is a loop by hand.
#[test]
fn very_long_lists_of_any_shape_group_as_by_hand() {
    type Shape = fn(&mut Rng) -> i64;
    let shapes: [Shape; 4] = [
        |rng| rng.i64(0..1 << 22),
        |rng| rng.i64(-1 << 38..1 << 38),
        |rng| rng.i64(..i64::MAX - 99),
        |rng| if rng.u32(..1000) == 0 { rng.i64(0..1 << 38) } else { rng.i64(0..1 << 21) },
    ];
    for shape in shapes {
        let mut rng = Rng::with_seed(7);
        let mut pairs =
            Vec::from_iter((0..70_000).map(|_| shape(&mut rng)).map(|n| (n, n + (n & 63))));
        let groups = group(pairs.iter().map(|&(first, last)| Interval::closed(first, last)));
        pairs.sort_unstable();
        pairs.dedup_by(|next, group| {
            let joins = next.0 <= group.1 + 1;
            group.1 = if joins { group.1.max(next.1) } else { group.1 };
            joins
        });
        assert!(groups.into_iter().eq(pairs.into_iter().map(|(a, b)| Interval::closed(a, b))));
    }
}

#[test]
fn values_at_the_very_limits_of_a_packed_word_come_back_whole() {
    let filler = (0..300).map(|n| Interval::point(-3 * n));
    for bits in [24, 38, 39, 62] {
        for end in (-5..=1).map(|offset| (1i64 << bits) + offset) {
            let extra = [Interval::closed(2, end + 2), Interval::point(-end)];
            same_as_plain(&Vec::from_iter(filler.clone().chain(extra)), Plain);
            same_as_plain(&Vec::from_iter(filler.clone().chain([Interval::point(end)])), Plain);
        }
    }
}

#[test]
fn very_large_values_are_sorted_too() {
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
    struct Large(u32, [u8; 4000]);

    impl Discrete for Large {
        const LEAST: Self = Self(0, [0; 4000]);
        const GREATEST: Self = Self(u32::MAX, [0; 4000]);

        fn successor(&self) -> Option<Self> {
            self.0.successor().map(|n| Self(n, self.1))
        }
        fn predecessor(&self) -> Option<Self> {
            self.0.predecessor().map(|n| Self(n, self.1))
        }
        fn steps_to(&self, later: &Self) -> u128 {
            self.0.steps_to(&later.0)
        }
    }

    let point = |n: u32| Interval::point(Large(2 * n, [0; 4000]));
    let xs = Vec::from_iter((0..1000).map(|n| point(n * 7 % 1000)));
    assert!(group(&xs).into_iter().eq((0..1000).map(point)));
    assert_eq!(split_count(&xs).len(), 1999);
}

#[test]
fn long_lists_with_nothing_bounded_group_too() {
    assert_eq!(group(vec![Interval::<i32>::empty(); 300]), []);
    let rays = IntervalSet::from_iter((0..300).map(Interval::at_most));
    assert_eq!(rays.to_string(), "{(-∞, 299]}");
}

#[test]
fn many_ends_at_one_place_keep_their_members_in_order() {
    let xs = Vec::from_iter((0..200).map(|n| Interval::closed(n % 3, n % 3 + n % 4)));
    let mut pieces = 0;
    split_for_each(&xs, |piece, members| {
        assert_eq!(members, Vec::from_iter((0..200).filter(|&i| xs[i].intersects(piece))));
        pieces += 1;
    });
    assert_eq!(pieces, 6);
}
