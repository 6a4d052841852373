//! A user's type that can hold values beyond the limits of its domain.

use std::{fmt, num::ParseIntError, ops::Bound::Included, str::FromStr};

use interval_core::{Discrete, Domain, Interval, IntervalSet};
use proptest::{collection::vec, prelude::*};

use crate::{
    fast_paths::{Plain, list, same_as_plain},
    lists::agree_with_sets,
    model::Model,
    pairs::agrees_with_sets,
    sets::small_sets_agree,
    strategies::{interval, seeded},
};

/// Its methods fail the test if they are shown a seat that does not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seat(pub u16);

impl Seat {
    fn number(self) -> u16 {
        assert!((1..=400).contains(&self.0), "there is no seat {}", self.0);
        self.0
    }
}

impl Discrete for Seat {
    const LEAST: Self = Self(1);
    const GREATEST: Self = Self(400);

    fn successor(&self) -> Option<Self> {
        (self.number() < 400).then(|| Self(self.0 + 1))
    }
    fn predecessor(&self) -> Option<Self> {
        (self.number() > 1).then(|| Self(self.0 - 1))
    }
    fn steps_to(&self, later: &Self) -> u128 {
        (later.number() - self.number()).into()
    }
}

impl fmt::Display for Seat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Seat {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        text.parse().map(Self)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Percent(pub f64);

impl Domain for Percent {
    fn least() -> Option<Self> {
        Some(Self(0.0))
    }
    fn greatest() -> Option<Self> {
        Some(Self(100.0))
    }
}

pub fn seats() -> Model<Seat> {
    let ends = [0, 1, 2, 399, 400, 401, 500].map(Seat);
    Model::new(ends.into(), [1, 2, 3, 200, 398, 399, 400].map(Seat).into())
}

pub fn percents() -> Model<Percent> {
    let ends = [-9.0, -1.0, 0.0, 50.0, 100.0, 110.0, 120.0].map(Percent);
    Model::new(ends.into(), [0.0, 25.0, 50.0, 75.0, 100.0].map(Percent).into())
}

#[test]
fn pairs_agree_with_plain_sets() {
    agrees_with_sets(&seats());
    agrees_with_sets(&percents());
}

fn every_two_sets_agree<T: Domain + fmt::Debug>(model: &Model<T>) {
    let all = Vec::from_iter(model.all().into_iter().map(|(interval, _)| [interval]));
    all.iter().for_each(|a| all.iter().step_by(7).for_each(|b| small_sets_agree(model, a, b)));
}

#[test]
fn sets_of_one_interval_agree_with_plain_sets() {
    every_two_sets_agree(&seats());
    every_two_sets_agree(&percents());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn lists_of_seats_agree(xs in vec(interval(&seats()), 1..5), ys in vec(interval(&seats()), 0..4)) {
        agree_with_sets(&seats(), &ys, &xs[0]);
        small_sets_agree(&seats(), &xs, &ys);
    }

    #[test]
    fn lists_of_percents_agree(xs in vec(interval(&percents()), 1..5), ys in vec(interval(&percents()), 0..4)) {
        agree_with_sets(&percents(), &ys, &xs[0]);
        small_sets_agree(&percents(), &xs, &ys);
    }
}

#[test]
fn long_lists_of_seats_take_the_tuned_path_safely() {
    (0..12).for_each(|seed| same_as_plain(&list(seed, |n| Seat(n as u16 / 9)), Plain));
}

#[test]
fn adding_seats_that_do_not_exist_changes_nothing() {
    let mut set = IntervalSet::from(Interval::closed(Seat(10), Seat(20)));
    set.insert(Interval::closed_open(Seat(0), Seat(1)));
    assert_eq!(set.to_string(), "{[10, 20]}");
}

#[test]
fn only_seats_that_exist_are_counted_or_contained() {
    assert_eq!(Interval::closed(Seat(399), Seat(500)).count(), Some(2));
    assert_eq!(Interval::at_least(Seat(450)).count(), Some(0));
    for seat in [Seat(0), Seat(401)] {
        let all = Interval::unbounded();
        assert!(!all.contains(&seat) && !IntervalSet::from(all).contains(&seat));
        let steps = Seat::STEPS.unwrap();
        assert_eq!([steps.successor(&seat), steps.predecessor(&seat), seat.jump_by(1)], [None; 3]);
    }
    assert_eq!(Domain::distance(&Seat(0), &Seat(500)), Some(399.0));
}

#[test]
fn adding_percents_above_a_hundred_changes_nothing() {
    let mut set = IntervalSet::from(Interval::closed_open(Percent(0.0), Percent(120.0)));
    set.insert(Interval::open(Percent(100.0), Percent(110.0)));
    assert_eq!(set, IntervalSet::from(Interval::closed(Percent(0.0), Percent(100.0))));
}

#[test]
fn ends_beyond_the_limits_are_still_accepted() {
    let kept = Interval::closed(Seat(399), Seat(400));
    assert_eq!(Interval::try_new(Included(Seat(399)), Included(Seat(500))), Ok(kept));
    assert_eq!("[399, 500]".parse::<Interval<Seat>>().unwrap().to_string(), "[399, 400]");
    assert_eq!("[0, 5]".parse::<Interval<Seat>>().unwrap().to_string(), "[1, 5]");
    assert!("[-1e999, 0]".parse::<Interval<f64>>().is_err());
    assert_eq!("[450, 500]".parse(), Ok(Interval::<Seat>::empty()));
    assert!("[500, 450]".parse::<Interval<Seat>>().is_err());
}
