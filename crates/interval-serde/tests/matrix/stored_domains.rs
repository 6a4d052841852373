//! Every built-in domain in every format, and the collections, as a release wrote them.
//!
//! The samples stand for users' data, so neither they nor the values here ever change.

use std::{
    collections::BTreeMap,
    convert::identity,
    net::{Ipv4Addr, Ipv6Addr},
    time::{Duration, UNIX_EPOCH},
};

use interval_core::{
    Continuous, Domain, Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree,
};
use interval_serde::{
    Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Iso8601, Postgres, Text,
    iso8601,
};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time, date, time},
    tz::Offset,
};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use crate::{from_jiff::*, samples::assert_stored};

/// Three ascending values, from which to make intervals with each kind of end.
struct Ends<T>([T; 3]);

impl<T: Domain> Ends<T> {
    fn closed(&self) -> Vec<Interval<T>> {
        let [a, b, c] = self.0.clone();
        vec![Interval::at_most(a), Interval::point(b.clone()), Interval::closed(b, c)]
    }

    fn half_open(&self) -> Vec<Interval<T>> {
        let [a, b, c] = self.0.clone();
        vec![Interval::less_than(b.clone()), Interval::closed_open(a, b), Interval::at_least(c)]
    }

    fn all(&self) -> Vec<Interval<T>> {
        let [a, b, c] = self.0.clone();
        let others = [Interval::open(a, c.clone()), Interval::open_closed(b, c)];
        let extremes = [Interval::unbounded(), Interval::empty()];
        [&self.closed()[..], &self.half_open(), &others, &extremes].concat()
    }
}

/// The formats that write each end as its type does. `$contain` takes a list of intervals.
macro_rules! by_ends {
    ($ends:expr, $contain:expr) => {
        (
            Bounds($contain($ends.all())),
            ClosedPair($contain($ends.closed())),
            HalfOpenPair($contain($ends.half_open())),
            ClosedFields($contain($ends.closed())),
            HalfOpenFields($contain($ends.half_open())),
        )
    };
}

/// Checks the sample of a domain in the formats for all types, and in any further ones.
macro_rules! assert_domain {
    ($name:literal, $values:expr $(, $further:expr)?) => {{
        let ends = Ends($values);
        let all = (by_ends!(ends, identity), Text(ends.all()), $($further(&ends))?);
        assert_stored(concat!("domains/", $name), all);
    }};
}

fn postgres<T: Domain>(ends: &Ends<T>) -> Postgres<Vec<Interval<T>>> {
    Postgres(ends.all())
}

#[test]
fn every_container_is_read() {
    fn contained<T: Domain>(
        list: Vec<Interval<T>>,
    ) -> BTreeMap<String, Vec<Option<IntervalSet<T>>>> {
        let sets = [Some(list.into_iter().step_by(2).collect()), Some(IntervalSet::new()), None];
        [("key".into(), sets.into())].into()
    }

    let ends = Ends([date(-43, 3, 15), date(2024, 2, 29), date(2027, 1, 1)]);
    let sets = contained(ends.half_open());
    let as_strings = (Text(sets.clone()), Postgres(sets.clone()), Iso8601(sets.clone()));
    let map = IntervalMap::from_iter(ends.half_open().into_iter().zip(0_u8..));
    assert_stored("containers", (by_ends!(ends, contained), as_strings, sets, map));
}

#[test]
fn integers_addresses_and_text_are_read() {
    assert_domain!("u8", [0_u8, 7, u8::MAX]);
    assert_domain!("i32", [i32::MIN, -7, i32::MAX], postgres);
    assert_domain!("i64", [i64::MIN, 7, i64::MAX], postgres);
    assert_domain!("u64", [0, 1 << 53, u64::MAX]);
    assert_domain!("i128", [i128::MIN, 7, i128::MAX]);
    assert_domain!("u128", [0, 1 << 64, u128::MAX]);
    assert_domain!("char", [',', '\u{D7FF}', char::MAX]);
    assert_domain!("ipv4", [Ipv4Addr::UNSPECIFIED, Ipv4Addr::LOCALHOST, Ipv4Addr::BROADCAST]);
    assert_domain!("ipv6", [0, 0xffff_0a00_0001, u128::MAX].map(Ipv6Addr::from_bits));
    assert_domain!("string", [" ", "a, \"b\"\n", "∞"].map(String::from));
    assert_domain!("wrapped", [-3_i16, 0, 9].map(Continuous));
}

#[test]
fn floats_and_decimals_are_read() {
    assert_domain!("f32", [f32::MIN, 0.1, 16_777_216.0]);
    assert_domain!("f64", [-1e21, 5e-324, f64::MAX], postgres);
    assert_domain!("decimal", [Decimal::MIN, Decimal::new(150, 2), Decimal::MAX], postgres);
}

#[test]
fn the_times_of_the_standard_library_are_read() {
    let durations = [Duration::ZERO, Duration::new(90, 1), Duration::from_secs(1 << 40)];
    assert_stored("domains/duration", by_ends!(Ends(durations), identity));
    assert_stored(
        "domains/system_time",
        by_ends!(Ends(durations.map(|since| UNIX_EPOCH + since)), identity),
    );
}

/// The three rules of ISO 8601 for one type.
macro_rules! iso8601 {
    ($time:ty) => {
        |ends: &Ends<$time>| {
            #[derive(Debug, PartialEq, Serialize, Deserialize)]
            struct Rules {
                #[serde(with = "iso8601::closed")]
                closed: Vec<Interval<$time>>,
                #[serde(with = "iso8601::half_open")]
                half_open: Vec<Interval<$time>>,
            }

            let (closed, half_open) = (ends.closed(), ends.half_open());
            (Iso8601(ends.half_open()), Rules { closed, half_open })
        }
    };
}

#[test]
fn dates_and_times_are_read() {
    macro_rules! both {
        ($time:ty) => {
            |ends| (postgres(ends), iso8601!($time)(ends))
        };
    }

    let days = [date(-43, 3, 15), date(2024, 2, 29), date(9999, 12, 29)];
    let civil = days.map(|day| day.at(23, 59, 58, 123_456_000));
    let zoned = civil.map(|at| at.in_tz("Europe/Berlin").unwrap());
    assert_domain!("date", [days[0], days[1], Date::MAX], both!(Date));
    assert_domain!("datetime", civil, both!(DateTime));
    assert_domain!("timestamp", zoned.each_ref().map(ZonedDateTime::timestamp), both!(Timestamp));
    assert_domain!("zoned", zoned, both!(ZonedDateTime));
    assert_domain!("time", [Time::MIN, time(9, 30, 0, 1), Time::MAX], iso8601!(Time));
}

#[test]
fn the_dates_and_times_of_chrono_and_time_are_read() {
    /// The types of `time` have no `FromStr`, and so no `text`.
    macro_rules! assert_without_text {
        ($name:literal, $values:expr $(, $further:expr)?) => {{
            let ends = Ends($values);
            assert_stored(concat!("domains/", $name), (by_ends!(ends, identity), $($further(&ends))?));
        }};
    }

    let days = [date(-43, 3, 15), date(2024, 2, 29), date(9999, 12, 29)];
    let civil = days.map(|day| day.at(23, 59, 58, 123_456_000));
    let instants = civil.map(|at| Offset::UTC.to_timestamp(at).unwrap());
    let (days, times) = ([days[0], days[1], Date::MAX], [Time::MIN, time(9, 30, 0, 1), Time::MAX]);
    assert_domain!("chrono_date", days.map(chrono_date), postgres);
    assert_domain!("chrono_time", times.map(chrono_time));
    assert_domain!("chrono_datetime", civil.map(chrono_datetime), postgres);
    assert_domain!("chrono_utc", instants.map(chrono_utc), postgres);
    assert_domain!("chrono_fixed", instants.map(chrono_fixed), postgres);
    assert_without_text!("time_date", days.map(time_date), postgres);
    assert_without_text!("time_time", times.map(time_time));
    assert_without_text!("time_datetime", civil.map(time_datetime), postgres);
    assert_without_text!("time_utc", instants.map(time_utc), postgres);
    assert_without_text!("time_offset", instants.map(time_offset), postgres);
}

#[test]
fn a_tree_and_an_index_are_read_from_the_same_list_of_pairs() {
    let rows =
        [(1..=4, 'b'), (1..=4, 'a'), (2..=9, 'c')].map(|(at, name)| (Interval::from(at), name));
    let rows = [&rows[..], &[(Interval::at_least(3), 'd'), (Interval::empty(), 'e')]].concat();
    let (tree, index) = (IntervalTree::from_iter(rows.clone()), IntervalIndex::from_iter(rows));
    let json = serde_json::to_string(&tree).unwrap();
    assert_eq!(serde_json::from_str::<IntervalIndex<_, _>>(&json).unwrap(), index);
    assert_stored("rows", (tree, index));

    let error = serde_json::from_str::<IntervalTree<i32, char>>(r#"{"[1, 4]": "a"}"#).unwrap_err();
    assert!(error.to_string().contains("a list of pairs"), "{error}");
}
