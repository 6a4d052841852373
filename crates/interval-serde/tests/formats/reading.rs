//! The exact spellings: what each format writes, and what else it reads.

use interval_core::{Interval, IntervalSet};
use interval_serde::{Bounds, ClosedPair, HalfOpenPair, Postgres, Text, iso8601, postgres};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime},
};

use crate::carriers::{assert_means, json, shown};

#[test]
fn each_format_writes_its_documented_spelling() {
    macro_rules! spelt {
        ($wrapper:ident) => {
            [
                json(&$wrapper(Interval::closed(1, 4))),
                json(&$wrapper(Interval::at_least(1.5))),
                json(&$wrapper(Interval::<i32>::empty())),
                json(&$wrapper(IntervalSet::from([1..=4, 11..=15].map(Interval::from)))),
            ]
            .join(" ")
        };
    }
    assert_eq!(spelt!(Text), r#""[1, 4]" "[1.5, +∞)" "∅" "{[1, 4], [11, 15]}""#);
    assert_eq!(
        spelt!(Bounds),
        r#"{"gte":1,"lte":4} {"gte":1.5} {"empty":true} [{"gte":1,"lte":4},{"gte":11,"lte":15}]"#
    );
    assert_eq!(spelt!(ClosedPair), "[1,4] [1.5,null] [] [[1,4],[11,15]]");
    assert_eq!(spelt!(HalfOpenPair), "[1,5] [1.5,null] [] [[1,5],[11,16]]");
    assert_eq!(spelt!(Postgres), r#""[1,5)" "[1.5,)" "empty" "{[1,5),[11,16)}""#);
    assert_eq!(json(&HalfOpenPair(Interval::closed(1u8, 255))), "[1,null]");
}

macro_rules! assert_reads {
    ($wrapper:ident<$value:ty>, $json:literal, $meaning:literal) => {
        assert_eq!(
            serde_json::from_str::<$wrapper<$value>>($json).unwrap().0.to_string(),
            $meaning
        );
    };
}

#[test]
fn missing_and_null_keys_are_unbounded() {
    assert_reads!(Bounds<Interval<i32>>, r#"{"lt": 5, "gt": null}"#, "(-∞, 4]");
    assert_reads!(Bounds<Interval<f32>>, r#"{"gt": -1}"#, "(-1, +∞)");
    assert_reads!(Bounds<Interval<i32>>, "{}", "(-∞, +∞)");
}

#[test]
fn what_elasticsearch_stores_is_read() {
    assert_reads!(
        Bounds<Interval<i32>>,
        r#"{"gte": 1, "gt": null, "lt": null, "lte": 4}"#,
        "[1, 4]"
    );
    assert_reads!(
        Bounds<Interval<i64>>,
        r#"{"gte": "-9007199254740993"}"#,
        "[-9007199254740993, +∞)"
    );
    assert_reads!(Bounds<Interval<f32>>, r#"{"gt": "0.1", "lte": "2"}"#, "(0.1, 2]");
    assert_reads!(HalfOpenPair<Interval<u8>>, r#"["1", "256"]"#, "[1, 255]");
    assert_reads!(Bounds<Interval<String>>, r#"{"gte": "007"}"#, "[007, +∞)");
    assert_reads!(Bounds<IntervalSet<i32>>, r#"{"gte": 1, "lte": 4}"#, "{[1, 4]}");
    for (json, cause) in [
        ("{}", "expected a list"),
        (r#"{"lt": "1e999"}"#, "1e999"),
        (r#"{"lt": "NaN"}"#, "NaN"),
        (r#"{"lt": ""}"#, "string"),
    ] {
        assert_means(
            &shown(serde_json::from_str::<Bounds<IntervalSet<f64>>>(json).map(|Bounds(set)| set)),
            cause,
            json,
        );
    }
}

#[test]
fn what_the_servers_subtraction_leaves_past_the_last_value_is_empty() {
    assert_reads!(Postgres<Interval<Date>>, r#""[10000-01-01,)""#, "∅");
    assert_reads!(
        Postgres<IntervalSet<Date>>,
        r#""{(,2024-01-01),[10000-01-01,infinity)}""#,
        "{(-∞, 2023-12-31]}"
    );
    assert_reads!(Postgres<Interval<Timestamp>>, r#""[9999-12-31 23:59:59+00,)""#, "∅");
    assert_reads!(Postgres<IntervalSet<ZonedDateTime>>, r#""{(10000-01-01 08:59:59+09,)}""#, "{}");
    assert_reads!(Postgres<Interval<DateTime>>, r#""[10000-01-01 00:00:00,)""#, "∅");
    assert_reads!(
        Postgres<Interval<DateTime>>,
        r#""[2024-01-01,10000-01-01 00:00:00)""#,
        "[2024-01-01T00:00:00, +∞)"
    );
}

#[test]
fn a_set_is_read_in_any_order() {
    assert_reads!(ClosedPair<IntervalSet<i32>>, "[[7,9],[],[1,4],[3,6]]", "{[1, 9]}");
    assert_reads!(Postgres<IntervalSet<i32>>, r#"" { [7,9] , EMPTY,(0,7) } ""#, "{[1, 9]}");
}

#[test]
fn an_excluded_end_may_be_one_past_the_greatest_value() {
    assert_reads!(HalfOpenPair<Interval<u8>>, "[0,256]", "[0, 255]");
    assert_reads!(HalfOpenPair<Interval<i8>>, "[-128,128]", "[-128, 127]");
    assert_reads!(
        HalfOpenPair<Interval<i64>>,
        "[0,9223372036854775808]",
        "[0, 9223372036854775807]"
    );
    assert_reads!(
        HalfOpenPair<Interval<u64>>,
        "[0,18446744073709551616]",
        "[0, 18446744073709551615]"
    );
    assert_reads!(HalfOpenPair<Interval<Date>>, r#"[null,"10000-01-01"]"#, "(-∞, 9999-12-31]");
    assert_reads!(Postgres<Interval<i32>>, r#""[1,2147483648)""#, "[1, 2147483647]");

    let yaml: HalfOpenPair<Interval<u64>> =
        serde_norway::from_str("[0, 18446744073709551616]").unwrap();
    assert_eq!(yaml.0, Interval::unbounded());
    let cbor: HalfOpenPair<Interval<u8>> =
        ciborium::from_reader(&*crate::carriers::cbor(&[0, 256])).unwrap();
    assert_eq!(cbor.0, Interval::unbounded());
}

#[test]
fn what_postgres_prints_is_read() {
    let dates = |text| shown(postgres::from_str::<Interval<Date>>(text));
    assert_eq!(dates("[2024-01-01,10000-01-01)"), "[2024-01-01, 9999-12-31]");
    assert_eq!(dates(r#"["0044-03-15 BC",0001-01-01\ BC]"#), "[-000043-03-15, 0000-01-01]");
    assert_eq!(dates("[-infinity,infinity]"), "(-∞, +∞)");
    assert_eq!(["[infinity,)", "(,-infinity]", "[infinity,infinity]"].map(dates), ["∅"; 3]);

    let instants = |text| shown(postgres::from_str::<Interval<Timestamp>>(text));
    assert_eq!(
        instants(r#"["1900-01-01 05:21:10.5+05:21:10","10000-01-01 08:59:59+09"]"#),
        "[1900-01-01T00:00:00.5Z, +∞)"
    );
    assert_eq!(shown(postgres::from_str::<Interval<f64>>("[ 0.10 , Infinity)")), "[0.1, +∞)");
}

#[test]
fn iso_dates_include_their_last_day() {
    for (text, meaning) in [
        ("2024-01-01/P1M", "[2024-01-01, 2024-01-31]"),
        ("P1M/2024-02-29", "[2024-02-01, 2024-02-29]"),
        ("2024-01-01/P2W", "[2024-01-01, 2024-01-14]"),
        ("2024-02-15/03-14", "[2024-02-15, 2024-03-14]"),
        ("2024-02-15/20", "[2024-02-15, 2024-02-20]"),
        ("20240215/0314", "[2024-02-15, 2024-03-14]"),
        ("-000001-02-15/03-14", "[-000001-02-15, -000001-03-14]"),
        (" 2024-02-15 / .. ", "[2024-02-15, +∞)"),
        ("/2024-02-15", "(-∞, 2024-02-15]"),
        ("../..", "(-∞, +∞)"),
        ("9999-12-01/P1M", "[9999-12-01, 9999-12-31]"),
        ("P1Y/9999-12-31", "[9999-01-01, 9999-12-31]"),
        ("2024-01-01/P0D", "∅"),
        ("P0D/2024-01-01", "∅"),
    ] {
        assert_eq!(shown(iso8601::from_str::<Date>(text)), meaning, "{text}");
    }
}

#[test]
fn iso_times_exclude_their_end() {
    for (text, end) in [
        ("2024-02-15T13:30/15:30", "2024-02-15T15:30:00"),
        ("2024-02-15T13:30/T15", "2024-02-15T15:00:00"),
        ("2024-02-15T13:30/16T09:00", "2024-02-16T09:00:00"),
        ("2024-02-15T13:30/03-01T09:00:05", "2024-03-01T09:00:05"),
        ("20240215T1330/1530", "2024-02-15T15:30:00"),
        ("20240215T1330/0301T0900", "2024-03-01T09:00:00"),
        ("2024-02-15T13:30/P1DT1H", "2024-02-16T14:30:00"),
        ("PT2H/2024-02-15T15:30", "2024-02-15T15:30:00"),
    ] {
        let meaning = format!("[2024-02-15T13:30:00, {end})");
        assert_eq!(shown(iso8601::from_str::<DateTime>(text)), meaning, "{text}");
    }
}

#[test]
fn an_iso_end_takes_the_offset_and_zone_of_its_start() {
    for (text, end) in [
        ("2024-01-31T23:30-05:00/23:45", "2024-02-01T04:45:00Z"),
        ("2024-01-31T23:30-05:00/23:45-06:00", "2024-02-01T05:45:00Z"),
        ("2024-01-31T23:30-05:00/2024-02-02T00:00", "2024-02-02T05:00:00Z"),
        ("2024-01-31T23:30-05:00/P1M", "2024-03-01T04:30:00Z"),
        ("20240131T2330-0500/2345-0600", "2024-02-01T05:45:00Z"),
    ] {
        let meaning = format!("[2024-02-01T04:30:00Z, {end})");
        assert_eq!(shown(iso8601::from_str::<Timestamp>(text)), meaning, "{text}");
    }
    let minutes = |text| {
        let range =
            std::ops::Range::try_from(iso8601::from_str::<ZonedDateTime>(text).unwrap()).unwrap();
        range.start.duration_until(&range.end).as_mins()
    };
    assert_eq!(minutes("2024-03-10T01:00-05:00[America/New_York]/04:00"), 120);
    assert_eq!(minutes("2024-03-10T00:00-05:00[America/New_York]/P1D"), 23 * 60);
    assert_eq!(minutes("2024-11-03T01:10-05:00[America/New_York]/01:30"), 20);
}

#[test]
fn an_f32_is_not_rounded_twice() {
    let interval = Bounds(Interval::at_least(7.038531e-26_f32));
    assert_eq!(serde_norway::from_str::<Bounds<_>>("gte: 7.038531e-26").unwrap(), interval);
    assert_eq!(
        toml::from_str::<Bounds<_>>(&toml::to_string(&interval).unwrap()).unwrap(),
        interval
    );
}

#[test]
fn reversed_ends_are_shown_whatever_their_type_and_carrier() {
    use interval_core::Continuous;
    use interval_serde::{Bounds, ClosedFields, HalfOpenPair};

    fn message<V: serde::de::DeserializeOwned + std::fmt::Debug>(json: &str) -> String {
        serde_json::from_str::<V>(json).unwrap_err().to_string()
    }

    let cbor = ciborium::from_reader::<HalfOpenPair<Interval<i32>>, _>(&[0x82, 5, 0x20][..]);
    for (message, ends) in [
        (message::<Bounds<Interval<u128>>>(r#"{"lt": 1, "gte": 5}"#), "`5` is above `1`"),
        (message::<HalfOpenPair<Interval<f32>>>("[0.2, 0.1]"), "`0.2` is above `0.1`"),
        (
            message::<HalfOpenPair<Interval<Continuous<String>>>>(r#"["b", "a"]"#),
            "`b` is above `a`",
        ),
        (
            message::<ClosedFields<Interval<jiff::civil::Time>>>(
                r#"{"start": "22:00", "end": "06:00"}"#,
            ),
            "`22:00` is above `06:00`",
        ),
        (cbor.unwrap_err().to_string(), "`5` is above `-1`"),
    ] {
        assert!(message.contains(ends), "{message}");
    }
}

#[test]
fn a_users_type_is_given_only_what_the_data_holds() {
    use std::cell::RefCell;

    use interval_serde::{Bounds, HalfOpenFields};

    thread_local!(static SEEN: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

    #[derive(Clone, PartialEq, PartialOrd, serde::Deserialize)]
    #[serde(from = "&str")]
    struct Lap(String);

    impl interval_core::Domain for Lap {}

    impl From<&str> for Lap {
        fn from(text: &str) -> Self {
            SEEN.with_borrow_mut(|seen| seen.push(text.into()));
            Self(text.into())
        }
    }

    serde_json::from_str::<Bounds<Interval<Lap>>>(r#"{"gte": "1:30", "lt": "2:45"}"#).unwrap();
    assert_eq!(SEEN.take(), ["1:30", "2:45"]);
    serde_json::from_str::<HalfOpenFields<Interval<Lap>>>(r#"{"start": "1:30", "end": "2:45"}"#)
        .unwrap();
    assert_eq!(SEEN.take(), ["1:30", "2:45"]);
}

#[test]
fn a_newtype_around_a_date_refuses_a_time_of_day() {
    #[derive(Clone, Debug, PartialEq, PartialOrd, serde::Deserialize)]
    struct Day(jiff::civil::Date);

    impl interval_core::Domain for Day {}

    let read = serde_json::from_str::<interval_serde::Bounds<Interval<Day>>>;
    assert!(read(r#"{"lt": "2027-05-31"}"#).is_ok());
    assert!(
        read(r#"{"lt": "2027-05-31T09:30"}"#).unwrap_err().to_string().contains("a time of day")
    );
}
