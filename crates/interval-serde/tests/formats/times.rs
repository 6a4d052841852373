//! One set of rules for ends that are dates and times, in the notation and in every format.

use std::{fmt::Display, str::FromStr};

use interval_core::{Continuous, Domain, Interval};
use interval_serde::{
    Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, iso8601, postgres,
};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};
use serde::{Deserialize, de::DeserializeOwned};

use crate::carriers::{assert_means, assert_round_trip, json, shown};

/// What each format but ISO 8601 makes of two ends between `brackets`, if it can spell them.
fn readings<T>(brackets: &str, a: &str, b: &str) -> Vec<String>
where
    T: Domain + Display + FromStr<Err: Display> + DeserializeOwned,
{
    macro_rules! read {
        ($wrapper:ident, $json:expr) => {
            shown(
                serde_json::from_str::<$wrapper<Interval<T>>>(&$json)
                    .map(|$wrapper(interval)| interval),
            )
        };
    }
    let (opening, closing) = brackets.split_at(1);
    let (from, to) =
        (if opening == "[" { "gte" } else { "gt" }, if closing == "]" { "lte" } else { "lt" });
    let mut all = vec![
        shown(format!("{opening}{a}, {b}{closing}").parse::<Interval<T>>()),
        read!(Bounds, format!(r#"{{"{from}": "{a}", "{to}": "{b}"}}"#)),
    ];
    let (pair, fields) =
        (format!(r#"["{a}", "{b}"]"#), format!(r#"{{"start": "{a}", "end": "{b}"}}"#));
    match brackets {
        "[]" => all.extend([read!(ClosedPair, pair), read!(ClosedFields, fields)]),
        "[)" => all.extend([read!(HalfOpenPair, pair), read!(HalfOpenFields, fields)]),
        _ => {}
    }
    all
}

macro_rules! everywhere {
    ($($time:ty: $brackets:literal $a:literal $b:literal => $meaning:literal,)*) => {$({
        let mut all = readings::<$time>($brackets, $a, $b);
        match $brackets {
            "[]" => all.push(shown(iso8601::closed::from_str::<$time>(concat!($a, "/", $b)))),
            "[)" => all.push(shown(iso8601::half_open::from_str::<$time>(concat!($a, "/", $b)))),
            _ => {}
        }
        for found in all {
            assert_means(&found.replace('"', ""), $meaning, concat!($brackets, " ", $a, " ", $b));
        }
    })*};
}

#[test]
fn a_bare_date_is_the_whole_day() {
    everywhere! {
        DateTime: "[]" "2027-05-01" "2027-05-31" => "[2027-05-01T00:00:00, 2027-06-01T00:00:00)",
        DateTime: "()" "2027-05-01" "2027-05-31" => "[2027-05-02T00:00:00, 2027-05-31T00:00:00)",
        DateTime: "[]" "2027-05-01T10:00" "2027-05-01" => "[2027-05-01T10:00:00, 2027-05-02T00:00:00)",
        DateTime: "(]" "2027-05-01" "2027-05-01T10:00" => "∅",
        DateTime: "[]" "2027-05-02" "2027-05-01" => "reversed",
        DateTime: "[]" "2027-05-01" "9999-12-31" => "[2027-05-01T00:00:00, +∞)",
        DateTime: "(]" "9999-12-31" "9999-12-31" => "∅",
        ZonedDateTime: "[]" "2024-03-10[America/Havana]" "2024-03-10[America/Havana]" =>
            "[2024-03-10T01:00:00-04:00[America/Havana], 2024-03-11T00:00:00-04:00[America/Havana])",
        ZonedDateTime: "[]" "2027-01-01[UTC]" "9999-12-30[UTC]" => "[2027-01-01T00:00:00+00:00[UTC], +∞)",
        ZonedDateTime: "[]" "2027-01-01[UTC]" "9999-12-31[UTC]" => "[2027-01-01T00:00:00+00:00[UTC], +∞)",
    }
    let midnight = postgres::from_str::<Interval<DateTime>>("[2027-05-01,2027-05-31]");
    assert_eq!(shown(midnight), "[2027-05-01T00:00:00, 2027-05-31T00:00:00]");
}

#[test]
fn what_is_read_from_a_closed_form_can_be_saved_in_it() {
    let may: Interval<DateTime> = "[2027-05-01, 2027-05-31]".parse().unwrap();
    assert_eq!(json(&ClosedPair(may)), r#"["2027-05-01T00:00:00","2027-05-31"]"#);
    assert_eq!(iso8601::closed::to_string(&may).unwrap(), "2027-05-01T00:00:00/2027-05-31");
    assert_round_trip(&(ClosedPair(may), ClosedFields(may)));
    // The day after each of these has no midnight, or does not exist.
    for day in ["2024-03-09[America/Havana]", "2011-12-29[Pacific/Apia]", "2027-05-31[+02:00]"] {
        let whole: Interval<ZonedDateTime> = format!("[{day}]").parse().unwrap();
        assert!(json(&ClosedFields(&whole)).ends_with(&format!(r#""end":"{day}"}}"#)));
        assert_round_trip(&ClosedPair(whole));
    }
}

#[test]
fn hour_24_and_second_60_run_on() {
    everywhere! {
        DateTime: "[)" "2027-05-30T24:00" "2027-05-31T24:00:00.0" => "[2027-05-31T00:00:00, 2027-06-01T00:00:00)",
        DateTime: "[)" "2027-05-30T22:00" "9999-12-31T24:00" => "[2027-05-30T22:00:00, +∞)",
        DateTime: "[)" "2027-05-30T22:00" "2027-05-30T24:00:01" => "no such hour",
        Time: "[)" "22:00" "24:00" => "[22:00:00, +∞)",
        Time: "[]" "22:00" "23:59:60" => "[22:00:00, +∞)",
        Time: "[)" "24:00" "24:00" => "∅",
        Time: "[)" "22:00" "06:00" => "two intervals",
        Timestamp: "[)" "2016-12-31T23:59:59Z" "2016-12-31T23:59:60Z" => "[2016-12-31T23:59:59Z, 2017-01-01T00:00:00Z)",
        Timestamp: "[)" "20270530T2400+02" "2027-05-31T24:00Z" => "[2027-05-30T22:00:00Z, 2027-06-01T00:00:00Z)",
        ZonedDateTime: "[)" "2018-02-17T24:00[America/Sao_Paulo]" "2018-11-03T24:00-03:00[America/Sao_Paulo]" =>
            "[2018-02-18T00:00:00-03:00[America/Sao_Paulo], 2018-11-04T01:00:00-02:00[America/Sao_Paulo])",
    }
    let read = postgres::from_str::<Interval<DateTime>>("[2016-12-31 23:59:60,2017-01-01 24:00)");
    assert_eq!(shown(read), "[2017-01-01T00:00:00, 2017-01-02T00:00:00)");
}

#[test]
fn the_last_hours_of_9999_are_past_every_instant() {
    everywhere! {
        Timestamp: "[]" "2027-01-01T00:00Z" "9999-12-31T23:59:59Z" => "[2027-01-01T00:00:00Z, +∞)",
        Timestamp: "[)" "9999-12-31T00:00Z" "9999-12-31T23:59:59Z" => "∅",
        Timestamp: "[)" "9999-12-31T23:59:59Z" "9999-12-31T00:00Z" => "reversed",
        Timestamp: "[)" "9999-12-31T23:59:59Z" "2027-01-01T00:00Z" => "reversed",
        ZonedDateTime: "[)" "2027-01-01T00:00[UTC]" "9999-12-31T23:59:59+01:00[Europe/Paris]" => "[2027-01-01T00:00:00+00:00[UTC], +∞)",
    }
}

#[test]
fn a_refusal_names_its_cause_in_plain_words() {
    everywhere! {
        Date: "[]" "2027-01-01" "2027-02-30" => "no such day",
        Date: "[]" "2027-01-01T10:00" "2027-02-01" => "a time of day",
        Date: "[]" "2027-01-01[UTC]" "2027-02-01" => "time zone",
        DateTime: "[]" "2027-01-01T10:00Z" "2027-02-01" => "an offset",
        Time: "[]" "2027-01-01T24:00" "11:00" => "a date",
        Timestamp: "[]" "-009999-01-01T00:00Z" "2027-02-01T00:00Z" => "out of range",
        Timestamp: "[]" "2027-01-01T00:00" "2027-02-01T00:00Z" => "no offset",
        ZonedDateTime: "[]" "2027-01-01T00:00+05:00[Europe/Paris]" "2027-02-01[UTC]" => "not that of its time zone",
        ZonedDateTime: "[]" "2027-01-01[Mars/Olympus]" "2027-02-01[UTC]" => "no such time zone",
    }
}

#[test]
fn a_wrapped_civil_type_drops_nothing_either() {
    #[derive(Clone, Debug, PartialEq, PartialOrd, Deserialize)]
    struct Day(Date);

    impl Domain for Day {}

    for (all, cause) in [
        (readings::<Continuous<Date>>("[]", "2027-01-01T10:00", "2027-02-01"), "a time of day"),
        (
            readings::<Continuous<DateTime>>("[)", "2027-01-01T10:00+01:00", "2027-02-01"),
            "an offset",
        ),
        (readings::<Continuous<Time>>("[)", "2027-01-01T10:00", "11:00"), "a date"),
        (readings::<Continuous<Time>>("[)", "10:00", "11:00"), "[10:00:00, 11:00:00)"),
        (readings::<String>("[)", "2027-01-01T10:00Z", "x"), "[2027-01-01T10:00Z, x)"),
    ] {
        all.iter().for_each(|found| assert_means(found, cause, ""));
    }
    let error =
        serde_json::from_str::<Bounds<Interval<Day>>>(r#"{"lt": "2027-01-01T10:00"}"#).unwrap_err();
    assert!(error.to_string().contains("a time of day"));
}
