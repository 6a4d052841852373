//! Constructors, ranges, counting and iterating.

use std::ops::{
    Bound::{Excluded, Included, Unbounded},
    Range, RangeInclusive,
};

use interval_core::{BoundsError, Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree};

use crate::model::Model;

#[test]
fn each_constructor_has_its_own_ends() {
    let made = [
        Interval::closed(1.0, 5.0),
        Interval::open(1.0, 5.0),
        Interval::closed_open(1.0, 5.0),
        Interval::open_closed(1.0, 5.0),
        Interval::point(3.0),
        Interval::at_least(1.0),
        Interval::greater_than(1.0),
        Interval::at_most(5.0),
        Interval::less_than(5.0),
        Interval::unbounded(),
        Interval::default(),
    ];
    assert_eq!(
        made.map(|it| it.to_string()).join(" "),
        "[1, 5] (1, 5) [1, 5) (1, 5] [3, 3] [1, +∞) (1, +∞) (-∞, 5] (-∞, 5) (-∞, +∞) ∅"
    );
}

#[test]
fn try_new_refuses_just_the_reversed_ends() {
    for (lower, upper) in Model::bytes().all_ends() {
        let reversed = matches!(
            (lower, upper),
            (Included(a) | Excluded(a), Included(b) | Excluded(b)) if a > b
        );
        let expected =
            if reversed { Err(BoundsError::Reversed) } else { Ok((lower, upper).into()) };
        assert_eq!(Interval::try_new(lower, upper), expected);
    }
    assert_eq!(Interval::try_new(Unbounded, Included(f64::NAN)), Err(BoundsError::NaN));
}

#[test]
fn every_standard_range_converts() {
    let ranges: [Interval<i32>; 6] =
        [(1..5).into(), (1..=5).into(), (1..).into(), (..5).into(), (..=5).into(), (..).into()];
    assert_eq!(format!("{ranges:?}"), "[[1, 4], [1, 5], [1, +∞), (-∞, 4], (-∞, 5], (-∞, +∞)]");
    let mut spent = 1..=1;
    spent.next();
    assert!(Interval::from(spent).is_empty());
}

#[test]
fn counting_iterating_and_ranges_give_the_values_held() {
    for (interval, _) in Model::bytes().all() {
        let values = Vec::from_iter((0..=255).filter(|value| interval.contains(value)));
        assert_eq!(interval.count(), Some(values.len() as u128));
        assert_eq!(interval.iter().size_hint(), (values.len(), Some(values.len())));
        assert_eq!(Vec::from_iter(&interval), values);
        assert!(interval.iter().rev().eq(values.iter().rev().copied()));
        assert_eq!(interval.iter().last(), values.last().copied());
        assert_eq!(Vec::from_iter(RangeInclusive::try_from(interval).unwrap()), values);
        assert_eq!(interval.to_range(), Range::try_from(interval));
        let half_open = Range::try_from(interval).ok().map(Vec::from_iter);
        assert_eq!(half_open, (!interval.contains(&255)).then_some(values));
    }
}

#[test]
fn skipping_values_jumps() {
    let all = Interval::<u64>::unbounded();
    assert_eq!(all.iter().nth(usize::MAX / 2), Some(usize::MAX as u64 / 2));
    assert_eq!(all.iter().rev().nth(1 << 30), Some(u64::MAX - (1 << 30)));
    assert_eq!(all.iter().step_by(1 << 30).nth(1000), Some(1000 << 30));
    for (interval, _) in Model::bytes().all() {
        let values = Vec::from_iter(interval.iter());
        for n in [0, 1, 2, 250, 255, 256] {
            assert!(interval.iter().skip(n).eq(values.iter().copied().skip(n)));
            assert!(interval.iter().rev().skip(n).eq(values.iter().copied().rev().skip(n)));
        }
    }
    assert_eq!(Interval::at_least('\u{D7FF}').iter().nth(2), Some('\u{E001}'));
}

#[test]
fn iterating_from_both_ends_meets_in_the_middle() {
    let mut values = Interval::closed(1, 3).iter();
    let taken = [values.next(), values.next_back(), values.next_back(), values.next()];
    assert_eq!(taken, [Some(1), Some(3), Some(2), None]);
    assert_eq!(Interval::<u128>::unbounded().iter().size_hint(), (usize::MAX, None));
}

#[test]
fn continuous_intervals_convert_only_to_a_range_with_the_same_ends() {
    assert_eq!(Range::try_from(Interval::from(1.0..2.0)), Ok(1.0..2.0));
    assert_eq!(RangeInclusive::try_from(Interval::from(1.0..=2.0)), Ok(1.0..=2.0));
    let why = |interval: Interval<f64>| Range::<f64>::try_from(interval).unwrap_err().to_string();
    assert!(why(Interval::closed(1.0, 2.0)).contains("no value comes right after"));
    assert!(why(Interval::open(1.0, 2.0)).contains("no first value"));
    assert!(why(Interval::less_than(2.0)).contains("no first value"));
    assert!(why(Interval::empty()).contains("is empty"));
    let error = RangeInclusive::try_from(Interval::at_least(1.0)).unwrap_err();
    assert!(error.to_string().contains("no last value"));
}

#[test]
fn each_collection_is_made_from_standard_ranges() {
    assert_eq!(IntervalSet::from_ranges([7..9, 0..5, 4..4]).to_string(), "{[0, 4], [7, 8]}");
    assert_eq!(IntervalSet::from_ranges([..=1.5]).to_string(), "{(-∞, 1.5]}");
    assert_eq!(IntervalSet::from_ranges([Interval::point('a')]).to_string(), "{[a, a]}");

    let rows = || [(3..9, "b"), (0..5, "a")];
    assert_eq!(IntervalMap::from_ranges(rows()).to_string(), "{[0, 4]: a, [5, 8]: b}");
    let both = [(Interval::closed(0, 4), &"a"), (Interval::closed(3, 8), &"b")];
    assert!(IntervalTree::from_ranges(rows()).iter().eq(both));
    assert!(IntervalIndex::from_ranges(rows()).iter().eq(both));
}
