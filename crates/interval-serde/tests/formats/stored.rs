//! Data that release 0.1.0 wrote, which every later release must read. Never edit the samples.

use interval_core::{Discrete, Domain, Interval, IntervalSet};
use interval_serde::{Bounds, ClosedPair, HalfOpenPair, Iso8601, Postgres, Text};
use jiff::{
    Timestamp,
    civil::{Date, date},
};

use crate::samples::assert_stored;

fn set<T: Domain>([a, b, c]: [T; 3]) -> IntervalSet<T> {
    [Interval::less_than(a), Interval::closed_open(b, c)].into()
}

fn integers() -> Vec<Interval<i64>> {
    vec![Interval::closed(-1, 4), Interval::at_most(7), Interval::unbounded(), Interval::empty()]
}

fn reals() -> Vec<Interval<f64>> {
    vec![Interval::open(0.1, 2.0), Interval::closed(-1e21, 5e-7), Interval::at_least(1.5)]
}

fn dates() -> IntervalSet<Date> {
    set([date(-43, 3, 15), date(2024, 2, 29), Date::MAX])
        | IntervalSet::from(Interval::point(Date::MAX))
}

fn instants() -> IntervalSet<Timestamp> {
    set([-1, 1_700_000_000_000_001, 1_800_000_000_000_000]
        .map(|micros| Timestamp::from_microsecond(micros).unwrap()))
}

#[test]
fn every_stored_sample_is_read() {
    let strings = set(["", "a, \"b\"\n", "inf"].map(String::from));
    assert_stored("text", (Text(integers()), Text(reals()), Text(dates()), Text(strings)));
    assert_stored("bounds", (Bounds(integers()), Bounds(reals()), Bounds(dates())));
    assert_stored("closed_pair", (ClosedPair(integers()), ClosedPair(dates())));
    assert_stored("half_open_pair", (HalfOpenPair(integers()), HalfOpenPair(instants())));
    assert_stored(
        "postgres",
        (Postgres(integers()), Postgres(reals()), Postgres(dates()), Postgres(instants())),
    );
    assert_stored("iso8601", (Iso8601(dates()), Iso8601(instants())));
}

#[test]
fn stored_ends_beyond_a_users_limits_are_moved_in() {
    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
    struct Seat(u16);

    impl Discrete for Seat {
        const LEAST: Self = Self(1);
        const GREATEST: Self = Self(400);

        fn successor(&self) -> Option<Self> {
            Some(Self(self.0 + 1))
        }

        fn predecessor(&self) -> Option<Self> {
            Some(Self(self.0 - 1))
        }

        fn steps_to(&self, later: &Self) -> u128 {
            (later.0 - self.0).into()
        }
    }

    impl std::str::FromStr for Seat {
        type Err = std::num::ParseIntError;

        fn from_str(text: &str) -> Result<Self, Self::Err> {
            text.parse().map(Self)
        }
    }

    let json = r#"["[399, 500]", {"gte": 399, "lte": 500}, [399, 500], [399, 501]]"#;
    let (Text(a), Bounds(b), ClosedPair(c), HalfOpenPair(d)) = serde_json::from_str(json).unwrap();
    for seats in [a, b, c, d] {
        let seats: Interval<Seat> = seats;
        assert_eq!(format!("{seats:?}"), "[Seat(399), Seat(400)]");
    }
}
