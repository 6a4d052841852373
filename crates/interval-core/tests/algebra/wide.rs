//! A user's discrete type with more values than `steps_to` can count.

use interval_core::{
    Discrete, Interval, IntervalIndex, IntervalMap, IntervalSet, Measure, group, group_find,
    group_within, split,
};

/// The high and the low half of 256 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Wide(u128, u128);

impl Discrete for Wide {
    const LEAST: Self = Self(0, 0);
    const GREATEST: Self = Self(u128::MAX, u128::MAX);

    fn successor(&self) -> Option<Self> {
        let (low, carry) = self.1.overflowing_add(1);
        Some(Self(self.0.checked_add(carry.into())?, low))
    }

    fn predecessor(&self) -> Option<Self> {
        let (low, borrow) = self.1.overflowing_sub(1);
        Some(Self(self.0.checked_sub(borrow.into())?, low))
    }

    fn steps_to(&self, later: &Self) -> u128 {
        let (low, borrow) = later.1.overflowing_sub(self.1);
        if later.0 - self.0 == borrow.into() { low } else { u128::MAX }
    }
}

#[test]
fn long_lists_are_sorted_without_a_key_that_saturates() {
    for len in [256, 3000] {
        let sorted = Vec::from_iter((1..=len).map(|n| Interval::closed(Wide(n, 10), Wide(n, 19))));
        let mut list = sorted.clone();
        fastrand::Rng::with_seed(1).shuffle(&mut list);

        assert_eq!(group(&list), sorted);
        assert!(group_find(&list).iter().map(|(group, _)| group).eq(&sorted));
        assert!(split(&list).iter().step_by(2).eq(&sorted));
        assert!(IntervalSet::from_iter(&list).iter().eq(sorted.iter().copied()));

        let rows = || list.iter().copied().zip(0..);
        let (index, map) = (IntervalIndex::from_iter(rows()), IntervalMap::from_iter(rows()));
        for (interval, number) in rows() {
            assert!(index.overlapping(&interval).eq([(interval, &number)]));
            assert_eq!(map.get(interval.lower().unwrap()), Some(&number));
        }
    }
}

#[test]
fn a_distance_that_saturates_is_longer_than_any_amount() {
    let apart = [Interval::point(Wide(0, 0)), Interval::point(Wide(5, 0))];
    assert_eq!(group_within(apart, u128::MAX), apart);
    assert_eq!(Wide::length_between(&Wide(0, 0), &Wide(1, 0)), None);
    assert_eq!(Wide::length_between(&Wide(0, 1), &Wide(1, 0)), Some(u128::MAX));

    let halves = Interval::<Wide>::unbounded().chunks(1_u128 << 127).unwrap();
    assert_eq!(halves.size_hint().1, None);
}
