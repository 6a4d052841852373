//! The dates and times of `chrono` and `time`, judged by what the matching types of `jiff` do.

use std::fmt::Debug;

use chrono::{FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};
use interval_core::{Domain, Interval, IntervalSet};
use interval_serde::{Bounds, ClosedFields, ClosedPair, HalfOpenPair, Postgres, Text, postgres};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, date},
    tz::{Offset, TimeZone},
};
use serde_json::{from_str, to_string};

use crate::{
    carriers::{Data, assert_round_trip, json, shown},
    from_jiff::*,
    samples::assert_stored,
};

fn datetimes() -> [DateTime; 5] {
    let days = [
        date(-4000, 3, 15),
        date(0, 12, 31),
        date(1969, 12, 31),
        date(2024, 2, 29),
        date(9999, 12, 29),
    ];
    [0, 1, 2, 3, 4].map(|n| days[n].at(5 * n as i8, 0, 7 * n as i8, 120_000 * (n as i32 % 2)))
}

fn intervals<T: Domain>(ends: &[T]) -> Vec<Interval<T>> {
    let kinds = [Interval::closed, Interval::open, Interval::closed_open, Interval::open_closed];
    let pairs = ends.iter().flat_map(|a| ends.iter().map(move |b| (a, b)));
    pairs.flat_map(|(a, b)| kinds.map(|kind| kind(a.clone(), b.clone()))).collect()
}

/// In one format, each type writes or refuses the same intervals, and reads what the other wrote.
macro_rules! assert_alike {
    ($format:ident, $jiffs:expr, $convert:expr) => {
        for a in intervals(&$jiffs) {
            let b = a.map($convert);
            let (theirs, ours) = (to_string(&$format(a)), to_string(&$format(b)));
            assert_eq!(theirs.is_ok(), ours.is_ok(), "{a}");
            if let (Ok(theirs), Ok(ours)) = (theirs, ours) {
                assert_eq!(
                    (from_str(&ours).ok(), from_str(&theirs).ok()),
                    (Some($format(a)), Some($format(b)))
                );
            }
        }
    };
}

fn assert_by_ends<J: Domain + Data + Copy + std::fmt::Display, T: Domain + Data + Copy>(
    jiffs: [J; 5],
    convert: fn(J) -> T,
) {
    assert_alike!(Bounds, jiffs, convert);
    assert_alike!(ClosedFields, jiffs, convert);
    assert_alike!(HalfOpenPair, jiffs, convert);
    assert_round_trip(&Bounds(intervals(&jiffs.map(convert))));
}

#[test]
fn each_type_is_written_and_read_as_the_matching_type_of_jiff() {
    let civil = datetimes();
    let (days, instants) =
        (civil.map(|at| at.date()), civil.map(|at| Offset::UTC.to_timestamp(at).unwrap()));
    macro_rules! assert_all {
        ($($jiffs:ident: $($convert:ident)*;)*) => {$($(
            assert_by_ends($jiffs, $convert);
            assert_alike!(Postgres, $jiffs, $convert);
        )*)*};
    }
    assert_all! {
        days: chrono_date time_date;
        civil: chrono_datetime time_datetime;
        instants: chrono_utc chrono_fixed time_utc time_offset;
    }
    assert_by_ends(civil.map(|it| it.time()), chrono_time);
    assert_by_ends(civil.map(|it| it.time()), time_time);
}

#[test]
fn an_offset_is_kept() {
    let text = r#"["2027-03-01T09:00:00+05:30","2027-03-01T10:00:00.5Z"]"#;
    assert_eq!(
        json(&from_str::<ClosedPair<Interval<chrono::DateTime<FixedOffset>>>>(text).unwrap()),
        text
    );
    assert_eq!(json(&from_str::<ClosedPair<Interval<time::OffsetDateTime>>>(text).unwrap()), text);
}

#[test]
fn an_offset_with_seconds_is_kept_or_is_an_error_to_write() {
    let text = r#"["1900-01-01T05:21:10+05:21:10",null]"#;
    assert_eq!(json(&from_str::<ClosedPair<Interval<time::OffsetDateTime>>>(text).unwrap()), text);

    // A release wrote this from `chrono`, so its instant is still read.
    let ClosedPair::<Interval<chrono::DateTime<FixedOffset>>>(read) = from_str(text).unwrap();
    assert_eq!(read.lower().unwrap().timestamp(), -2_208_988_800);
    let madras = read.map(|end| end.with_timezone(&FixedOffset::east_opt(19_270).unwrap()));
    let zone = TimeZone::fixed(Offset::from_seconds(19_270).unwrap());
    let zoned = Interval::at_least(ZonedDateTime::new(Timestamp::UNIX_EPOCH, zone));
    let written = [
        to_string(&madras),
        to_string(&Text(IntervalSet::from(madras))),
        to_string(&Bounds(madras)),
        to_string(&HalfOpenPair(madras)),
        to_string(&ClosedFields(madras)),
        to_string(&Bounds(&zoned)),
        to_string(&HalfOpenPair(&zoned)),
    ];
    for message in written.map(shown) {
        assert!(message.contains("has seconds") && message.ends_with("to UTC first"), "{message}");
    }
    assert_round_trip(&Bounds(madras.map(|end| end.to_utc().fixed_offset())));
    let named = date(1900, 1, 1).in_tz("Asia/Kolkata").unwrap();
    assert_round_trip(&Bounds(Interval::at_least(named)));
}

#[test]
fn an_instant_after_9999_is_unbounded_and_gets_no_far_offset() {
    for end in ["9999-12-31 23:59:59-05", "10000-01-01 04:59:59+00", "10000-01-01 00:00:00+00"] {
        let (until, from) = (format!(r#"(,"{end}"]"#), format!(r#"["{end}",)"#));
        for (text, meaning) in [(until, "(-∞, +∞)"), (from, "∅")] {
            assert_eq!(shown(postgres::from_str::<Interval<time::OffsetDateTime>>(&text)), meaning);
            assert_eq!(shown(postgres::from_str::<Interval<time::UtcDateTime>>(&text)), meaning);
        }
    }
    let midnight = r#"[null,"9999-12-31T24:00:00Z"]"#;
    let HalfOpenPair::<Interval<time::OffsetDateTime>>(read) = from_str(midnight).unwrap();
    assert_eq!(read.to_string(), "(-∞, +∞)");
}

#[test]
fn a_bare_date_and_24_00_are_read_by_the_rules_of_jiff() {
    let day = Interval::point(date(2027, 3, 1)).map_half_open(DateTime::from);
    let (closed, half_open) =
        (r#"["2027-03-01","2027-03-01"]"#, r#"["2027-03-01","2027-03-01T24:00"]"#);
    assert_eq!(from_str(closed).ok(), Some(ClosedPair(day.map(chrono_datetime))));
    assert_eq!(from_str(half_open).ok(), Some(HalfOpenPair(day.map(time_datetime))));
    let HalfOpenPair::<Interval<NaiveTime>>(evening) = from_str(r#"["21:00","24:00"]"#).unwrap();
    assert_eq!(evening.length(), Some(TimeDelta::hours(3)));
}

#[test]
fn all_of_the_year_9999_survives_every_format() {
    let days = Interval::closed(date(9999, 1, 1), Date::MAX);
    let civil = days.map(chrono_date).map_half_open(NaiveDateTime::from);
    let instants = civil.map(|it| it.and_utc());
    let (a, b) = (days.map(chrono_date), days.map(time_date));
    assert_round_trip(&(Text(a), Bounds(a), ClosedPair(a), HalfOpenPair(a), Postgres(a)));
    assert_round_trip(&(Bounds(b), ClosedPair(b), HalfOpenPair(b), Postgres(b)));
    assert_round_trip(&(
        Text(civil),
        Bounds(civil),
        ClosedPair(civil),
        HalfOpenPair(civil),
        Postgres(civil),
    ));
    assert_round_trip(&(
        Text(instants),
        Bounds(instants),
        HalfOpenPair(instants),
        Postgres(instants),
    ));
    assert_eq!(from_str(&json(&HalfOpenPair(a))).ok(), Some(HalfOpenPair(days)));
    assert_eq!(from_str(r#"["9999-01-01","10000-01-01"]"#).ok(), Some(HalfOpenPair(a)));
}

#[test]
fn what_a_format_cannot_hold_is_an_error() {
    fn refusal<T: Domain + Data>(end: T) -> String {
        shown(to_string(&Bounds(vec![Interval::empty(), Interval::point(end)])))
    }

    let leap =
        NaiveDate::from_ymd_opt(2016, 12, 31).unwrap().and_hms_milli_opt(23, 59, 59, 1500).unwrap();
    for message in [refusal(leap), refusal(leap.time()), refusal(leap.and_utc())] {
        assert!(message.contains("index 1") && message.contains("leap second"), "{message}");
    }
    assert!(shown(postgres::to_string(&Interval::point(leap))).contains("leap second"));
    assert!(shown(to_string(&Interval::point(leap))).contains("does not read back"));

    let instants =
        [chrono::DateTime::<Utc>::MIN_UTC, chrono::DateTime::<Utc>::MAX_UTC].map(refusal);
    let dates = [NaiveDate::MIN, NaiveDate::MAX].map(refusal);
    assert_round_trip(&Bounds(Interval::point(time::OffsetDateTime::greatest().unwrap())));
    for message in [&dates[..], &instants, &[refusal(time::UtcDateTime::MIN)]].concat() {
        assert!(message.contains("beyond the years"), "{message}");
    }
    assert!(
        shown(to_string(&HalfOpenPair(Interval::at_most(NaiveDate::MAX))))
            .contains("beyond the years")
    );
    assert!(shown(postgres::to_string(&Interval::point(NaiveDate::MIN))).contains("first date"));
}

#[test]
fn stored_samples_are_read() {
    fn sample<T: Domain + Debug>(start: T) -> (Bounds<Interval<T>>, HalfOpenPair<Interval<T>>) {
        (Bounds(Interval::at_most(start.clone())), HalfOpenPair(Interval::at_least(start)))
    }

    let at = datetimes()[3];
    let instant = Offset::UTC.to_timestamp(at).unwrap();
    let of_chrono = (
        chrono_date(at.date()),
        chrono_time(at.time()),
        chrono_datetime(at),
        chrono_fixed(instant),
    );
    let of_time =
        (time_date(at.date()), time_time(at.time()), time_datetime(at), time_offset(instant));
    let last_day = HalfOpenPair(Interval::point(chrono_date(Date::MAX)));
    let notation = (
        Interval::point(of_chrono.2),
        Interval::point(of_chrono.3),
        Interval::point(chrono_utc(instant)),
    );
    assert_stored(
        "domains/chrono",
        (
            sample(of_chrono.0),
            sample(of_chrono.1),
            sample(of_chrono.2),
            sample(of_chrono.3),
            last_day,
            notation,
        ),
    );
    assert_stored(
        "domains/time_crate",
        (sample(of_time.0), sample(of_time.1), sample(of_time.2), sample(of_time.3)),
    );
}
