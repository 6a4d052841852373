//! The rarer spellings of ISO 8601, and its two other rules for the end.

use interval_core::{Interval, IntervalSet};
use interval_serde::iso8601::{self, closed, half_open};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time, date},
};
use serde::{Deserialize, Serialize};

use crate::{
    carriers::{assert_means, assert_round_trip, shown},
    samples::assert_stored,
};

macro_rules! reads {
    ($($module:ident $time:ty: $text:literal => $meaning:literal,)*) => {$(
        assert_means(&shown($module::from_str::<$time>($text)).replace('"', ""), $meaning, $text);
    )*};
}

#[test]
fn weeks_ordinal_days_months_and_years_are_read() {
    reads! {
        iso8601 Date: "2020-W53-5/2021W011" => "[2021-01-01, 2021-01-04]",
        iso8601 Date: "2024-W07/W08" => "[2024-02-12, 2024-02-25]",
        iso8601 Date: "2024-W07-1/5" => "[2024-02-12, 2024-02-16]",
        iso8601 Date: "2024-060--366" => "[2024-02-29, 2024-12-31]",
        iso8601 Date: "2024060/P1D" => "[2024-02-29, 2024-02-29]",
        iso8601 Date: "1964/2008" => "[1964-01-01, 2008-12-31]",
        iso8601 Date: "2004-06/2006-08" => "[2004-06-01, 2006-08-31]",
        iso8601 Date: "2004-06/08" => "[2004-06-01, 2004-08-31]",
        iso8601 Date: "P1Y/9999" => "[9999-01-01, 9999-12-31]",
        iso8601 Date: "P2M/2024-02" => "[2024-01-01, 2024-02-29]",
        iso8601 Date: "2004-06/08-10" => "expected a date",
        iso8601 Date: "1964/65" => "expected a date",
        iso8601 Date: "2021-W53-1/.." => "no such week",
        iso8601 Date: "2023-366/.." => "no such day",
        iso8601 Date: "2024-01-02/2024-01-01" => "reversed",
        iso8601 Timestamp: "2024-W07-4T10:00-05:00--P1M" => "[2024-02-15T15:00:00Z, 2024-03-15T15:00:00Z)",
    }
}

#[test]
fn four_digits_that_could_be_a_date_or_a_time_are_refused() {
    reads! {
        iso8601 DateTime: "20240215T090000/1030" => "ambiguous",
        iso8601 DateTime: "20240215T09/1030" => "ambiguous",
        iso8601 Timestamp: "20240215T090000Z/1030Z" => "ambiguous",
        iso8601 DateTime: "20240215T090000/T1030" => "[2024-02-15T09:00:00, 2024-02-15T10:30:00)",
    }
}

#[test]
fn a_duration_counts_from_what_was_written() {
    reads! {
        iso8601 ZonedDateTime: "2024-03-10[America/Havana]/P1D" =>
            "[2024-03-10T01:00:00-04:00[America/Havana], 2024-03-11T00:00:00-04:00[America/Havana])",
        iso8601 ZonedDateTime: "P1D/2024-03-10[America/Havana]" =>
            "[2024-03-09T00:00:00-05:00[America/Havana], 2024-03-10T01:00:00-04:00[America/Havana])",
        closed ZonedDateTime: "P1D/2024-03-09[America/Havana]" =>
            "[2024-03-09T00:00:00-05:00[America/Havana], 2024-03-10T01:00:00-04:00[America/Havana])",
        iso8601 Date: "2024-01-01/P1DT0H0M0S" => "[2024-01-01, 2024-01-01]",
        iso8601 Time: "22:00/PT2H" => "[22:00:00, +∞)",
        iso8601 Time: "PT2H/24:00" => "[22:00:00, +∞)",
        iso8601 Time: "22:00/PT3H" => "two intervals",
        iso8601 DateTime: "9999-12-31/P1D" => "[9999-12-31T00:00:00, +∞)",
        iso8601 Timestamp: "9999-12-01T00:00Z/P1M" => "[9999-12-01T00:00:00Z, +∞)",
        iso8601 Timestamp: "P2D/9999-12-31T12:00Z" => "[9999-12-29T12:00:00Z, +∞)",
    }
}

#[test]
fn the_other_rules_include_or_exclude_every_end() {
    reads! {
        closed Timestamp: "2018-02-12T23:20:50Z" => "[2018-02-12T23:20:50Z, 2018-02-12T23:20:50Z]",
        closed Timestamp: "2018-02-12T00:00Z/PT1H" => "[2018-02-12T00:00:00Z, 2018-02-12T01:00:00Z]",
        closed Timestamp: "/2018-03-18T12:31:12Z" => "(-∞, 2018-03-18T12:31:12Z]",
        closed Timestamp: ".." => "expected two parts",
        closed DateTime: "P1D/2027-05-31" => "[2027-05-31T00:00:00, 2027-06-01T00:00:00)",
        closed Date: "2024-02" => "[2024-02-01, 2024-02-29]",
        half_open Date: "2013-08-31/2013-09-01" => "[2013-08-31, 2013-08-31]",
        half_open Date: "P1D/2013-09-01" => "[2013-08-31, 2013-08-31]",
        half_open Date: "2013/2014" => "[2013-01-01, 2013-12-31]",
        half_open Date: "2013-08-31/10000-01-01" => "[2013-08-31, 9999-12-31]",
    }
}

#[test]
fn the_other_rules_round_trip_and_are_stored() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Both {
        #[serde(with = "closed")]
        instants: Vec<Interval<Timestamp>>,
        #[serde(with = "closed")]
        days: Interval<DateTime>,
        #[serde(with = "half_open")]
        dates: IntervalSet<Date>,
    }

    let both = Both {
        instants: vec![Interval::point(Timestamp::UNIX_EPOCH), Interval::at_most(Timestamp::MAX)],
        days: Interval::closed_open(date(2027, 5, 1).into(), date(2027, 6, 1).into()),
        dates: [Interval::point(date(2013, 8, 31)), Interval::closed(date(2024, 1, 1), Date::MAX)]
            .into(),
    };
    assert_round_trip(&both);
    assert_stored("iso8601_rules", both);
    assert!(
        shown(closed::to_string(&Interval::less_than(Timestamp::UNIX_EPOCH))).contains("open end")
    );
}
