//! Each refusal, with its message.

use std::fmt::{Debug, Write};

use interval_core::{Continuous, Interval, IntervalSet};
use interval_serde::{
    Bounds, ClosedPair, HalfOpenPair, Iso8601, Postgres, Text, iso8601, postgres,
};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time, date},
    tz::{Offset, TimeZone},
};
use serde::{Serialize, de::DeserializeOwned};

#[derive(Default)]
struct Messages(String);

impl Messages {
    fn add<V: Debug, E: std::fmt::Display>(
        &mut self,
        texts: &[&str],
        read: impl Fn(&str) -> Result<V, E>,
    ) {
        for text in texts {
            let error = read(text).map(|value| panic!("{text} was read as {value:?}"));
            writeln!(self.0, "{text}\n    {}", error.err().unwrap()).unwrap();
        }
    }

    fn json<V: DeserializeOwned + Debug>(&mut self, texts: &[&str]) {
        self.add(texts, |text| serde_json::from_str::<V>(text));
    }

    fn writing(&mut self, value: impl Serialize + Debug) {
        self.add(&[&format!("{value:?}")], |_| serde_json::to_string(&value));
    }
}

#[test]
fn of_text_and_bounds() {
    let mut messages = Messages::default();
    messages.json::<Text<Interval<f64>>>(&["[1, 4]", r#""[5, 1]""#, r#""[1, 1e999]""#]);
    messages.json::<Text<Vec<Interval<i32>>>>(&[r#"["[1, 2]", "[3, x]"]"#]);
    messages.json::<Bounds<Interval<u8>>>(&[
        r#"{"gte": 1, "lts": 4}"#,
        r#"{"gt": 1, "gte": 2}"#,
        r#"{"lt": 3, "lte": 2}"#,
        r#"{"lt": 1, "lt": 2}"#,
        r#"{"lt": 1, "empty": true}"#,
        r#"{"empty": false}"#,
        r#"{"gte": 5, "lte": 1}"#,
        r#"{"lt": 256}"#,
        "[1, 4]",
    ]);
    messages.json::<Bounds<IntervalSet<u8>>>(&[r#"[{}, {}, {"gte": "x"}]"#]);
    messages.json::<Bounds<Interval<f64>>>(&[r#"{"lt": 1e999}"#]);
    messages.add(&["lt = nan", "lt = 1e300"], |text| {
        toml::from_str::<Bounds<Interval<f32>>>(text).map_err(|error| error.message().to_owned())
    });
    messages.writing(Text(Interval::at_least(in_a_zone_of_odd_seconds())));
    insta::assert_snapshot!(messages.0);
}

#[test]
fn of_a_part_that_the_type_would_drop() {
    let mut messages = Messages::default();
    messages.json::<HalfOpenPair<Interval<Date>>>(&[r#"["2024-01-01", "2024-01-01T18:00"]"#]);
    messages.json::<ClosedPair<Interval<Continuous<Date>>>>(&[r#"["2024-01-01T18:00", null]"#]);
    messages.json::<Bounds<Interval<DateTime>>>(&[r#"{"gte": "2024-01-01T10:00+09:00"}"#]);
    messages.json::<Bounds<Interval<Time>>>(&[r#"{"lt": "2024-03-01T11:00"}"#]);
    messages.add(
        &[&format!(r#"["2024-01-01 00:00:00{}junk",)"#, "[a=b]".repeat(11))],
        postgres::from_str::<Interval<DateTime>>,
    );
    insta::assert_snapshot!(messages.0);
}

fn in_a_zone_of_odd_seconds() -> ZonedDateTime {
    ZonedDateTime::new(Timestamp::UNIX_EPOCH, TimeZone::fixed(Offset::from_seconds(3610).unwrap()))
}

#[test]
fn of_pairs() {
    let mut messages = Messages::default();
    messages.json::<ClosedPair<Interval<u8>>>(&["[1]", "[1, 2, 3]", "[5, 1]", "[0, 256]", "{}"]);
    messages.json::<HalfOpenPair<Interval<u8>>>(&[
        "[0, 257]",
        "[256, null]",
        "[0, 2.5]",
        "[0, -1]",
    ]);
    messages.json::<HalfOpenPair<Interval<u64>>>(&["[0, 1e20]"]);
    messages.json::<HalfOpenPair<IntervalSet<u8>>>(&["[1, 5]", "[[1, 5], [9, 7]]"]);
    messages.writing(ClosedPair(Interval::closed_open(1.0, 2.0)));
    messages.writing(ClosedPair(Interval::greater_than(1.0)));
    messages.writing(HalfOpenPair(vec![Interval::at_least(0.0), Interval::closed(1.0, 2.0)]));
    insta::assert_snapshot!(messages.0);
}

#[test]
fn of_postgres() {
    let mut messages = Messages::default();
    let integers = [
        "",
        "1,5",
        "[1",
        "[1,5",
        "[1,2,3)",
        "[1,5) x",
        "[5,1)",
        "[ ,5)",
        r#"["",5)"#,
        r#"["1,5)"#,
        "[1,2147483648]",
        "[1,2147483649)",
        "[2147483648,)",
        "[1,infinity)",
    ];
    messages.add(&integers, postgres::from_str::<Interval<i32>>);
    let sets = ["[1,5)", "{[1,5),[9,7)}", "{[1,5) [7,9)}", "{[1,5),}"];
    messages.add(&sets, postgres::from_str::<IntervalSet<i32>>);
    messages.add(&["[1,NaN)", "[1,1e999)", "[Infinity,5)"], postgres::from_str::<Interval<f64>>);
    let dates = [
        "[01/02/2024,)",
        "[2024-02-30,)",
        "[0000-01-01,)",
        r#"["2024-01-01 10:00:00",)"#,
        "(,10000-01-02)",
        "(,10000-01-01]",
        "[10000-01-02,)",
    ];
    messages.add(&dates, postgres::from_str::<Interval<Date>>);
    messages.add(&[r#"["2024-01-01 10:00:00+01",)"#], postgres::from_str::<Interval<DateTime>>);
    let instants = [
        r#"["2024-01-01 10:00:00",)"#,
        r#"["9999-12-31 00:00:00+00","2024-01-01 00:00:00+00")"#,
        r#"(,"10000-01-02 00:00:00+00")"#,
    ];
    messages.add(&instants, postgres::from_str::<Interval<Timestamp>>);
    messages.writing(Postgres(Interval::at_least(date(-4999, 1, 1))));
    messages.writing(Postgres(IntervalSet::from(Interval::at_most(Timestamp::new(0, 1).unwrap()))));
    insta::assert_snapshot!(messages.0);
}

#[test]
fn of_iso8601() {
    let mut messages = Messages::default();
    let dates = [
        "",
        "2024-01-01",
        "2024-01-01/02/03",
        "R5/2024-01-01/P1D",
        "R/P1D",
        "2024-01-01/PT12H",
        "2024-01-01/P1DT1S",
        "2024-01-01/-P1D",
        "2024-01-01/P1X",
        "P1D/P2D",
        "../P1D",
        "2024-03-01/2024-02-01",
        "2024-02-15/02-30",
        "2024-02-15/202",
        "2024-02-15/5",
        "2024-02-15/20T",
        "2024-01-01T10:00/P1D",
        "9999-12-01/P2M",
    ];
    messages.add(&dates, iso8601::from_str::<Date>);
    let times = ["2024-02-15T13:30/15", "2024-02-15T23:00/01:00", "2024-02-15T13:30Z/PT1H"];
    messages.add(&times, iso8601::from_str::<DateTime>);
    messages.add(&["2024-02-15T13:30/15:30"], iso8601::from_str::<Timestamp>);
    messages.add(&["23:00/PT2H", "2024-01-01T10:00/..", "10:00+01/.."], iso8601::from_str::<Time>);
    messages.writing(Iso8601(Interval::<Date>::empty()));
    messages.writing(Iso8601(Interval::at_most(Timestamp::UNIX_EPOCH)));
    messages.writing(Iso8601(Interval::greater_than(Timestamp::UNIX_EPOCH)));
    messages.writing(Iso8601(Interval::at_least(in_a_zone_of_odd_seconds())));
    insta::assert_snapshot!(messages.0);
}
