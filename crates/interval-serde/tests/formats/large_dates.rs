//! Any crate in a build may turn on the feature `large-dates` of `time`, which moves the limits of
//! its types. These tests run with the feature and without, so each build reads what the other writes.

use interval_core::{Interval, IntervalSet};
use interval_serde::{Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Postgres};
use time::{Date, Month, PrimitiveDateTime, Time, UtcOffset};

use crate::carriers::{Data, json};

/// Also compares `Debug`, which tells an unbounded end from one at the limit.
#[track_caller]
fn assert_written_as<V: Data>(value: V, text: &str) {
    assert_eq!(json(&value), text);
    let read: V = serde_json::from_str(text).unwrap();
    assert_eq!((&read, format!("{read:?}")), (&value, format!("{value:?}")));
}

fn new_year(year: i32) -> Date {
    Date::from_calendar_date(year, Month::January, 1).unwrap()
}

fn end_of_9999() -> PrimitiveDateTime {
    Date::from_calendar_date(9999, Month::December, 31).unwrap().with_time(Time::MAX)
}

#[test]
fn dates_through_9999_are_written_alike() {
    let days = Interval::closed(new_year(2027), end_of_9999().date());
    assert_written_as(HalfOpenPair(days), r#"["2027-01-01","+010000-01-01"]"#);
    assert_written_as(HalfOpenPair(IntervalSet::from(days)), r#"[["2027-01-01","+010000-01-01"]]"#);
    assert_written_as(HalfOpenFields(days), r#"{"start":"2027-01-01","end":"+010000-01-01"}"#);
    assert_written_as(ClosedPair(days), r#"["2027-01-01","9999-12-31"]"#);
    assert_written_as(ClosedFields(days), r#"{"start":"2027-01-01","end":"9999-12-31"}"#);
    assert_written_as(Bounds(days), r#"{"gte":"2027-01-01","lte":"9999-12-31"}"#);
    assert_written_as(Postgres(days), r#""[2027-01-01,10000-01-01)""#);
}

#[test]
fn unbounded_ends_and_the_first_date_are_written_alike() {
    let from_2027 = Interval::at_least(new_year(2027));
    assert_written_as(HalfOpenPair(from_2027), r#"["2027-01-01",null]"#);
    assert_written_as(Postgres(from_2027), r#""[2027-01-01,)""#);
    assert_written_as(HalfOpenPair(Interval::less_than(new_year(2027))), r#"[null,"2027-01-01"]"#);
    let from_the_first = Interval::from(new_year(-9999)..new_year(2027));
    assert_written_as(HalfOpenPair(from_the_first), r#"["-009999-01-01","2027-01-01"]"#);
}

#[test]
fn the_last_times_of_9999_are_written_alike() {
    let last = end_of_9999();
    let west = last.assume_offset(UtcOffset::from_hms(-5, 0, 0).unwrap());
    let civil = "9999-12-31T23:59:59.999999999";
    assert_written_as(ClosedPair(Interval::at_most(last)), &format!(r#"[null,"{civil}"]"#));
    assert_written_as(
        Bounds(Interval::at_most(last.as_utc())),
        &format!(r#"{{"lte":"{civil}Z"}}"#),
    );
    assert_written_as(Bounds(Interval::at_most(west)), &format!(r#"{{"lte":"{civil}-05:00"}}"#));
}

/// Only with the feature is the start of the year 10000 a value, which can be written as an end.
#[test]
fn an_end_as_9999_ends_holds_the_same_times() {
    let (start, last) = (new_year(2027).midnight(), end_of_9999());
    let next = last.checked_add(time::Duration::NANOSECOND);
    let times = next.map_or(Interval::at_least(start), |next| Interval::from(start..next));
    let half_open = r#"["2027-01-01T00:00:00","9999-12-31T24:00:00"]"#;
    let closed = r#"["2027-01-01T00:00:00","9999-12-31"]"#;
    let range = r#""[\"2027-01-01 00:00:00\",\"10000-01-01 00:00:00\")""#;
    assert_eq!(serde_json::from_str(half_open).ok(), Some(HalfOpenPair(times)));
    assert_eq!(serde_json::from_str(closed).ok(), Some(ClosedPair(times)));
    assert_eq!(serde_json::from_str(range).ok(), Some(Postgres(times)));
    if next.is_some() {
        let written =
            [json(&HalfOpenPair(times)), json(&ClosedPair(times)), json(&Postgres(times))];
        assert_eq!(written, [half_open, closed, range]);
    }
}
