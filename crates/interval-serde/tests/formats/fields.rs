//! Rows with `start` and `end`.

use std::{fmt::Debug, net::Ipv4Addr};

use interval_core::{Domain, Interval, IntervalSet};
use interval_serde::{ClosedFields, HalfOpenFields};
use jiff::civil::{Date, date};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{
    carriers::{assert_means, assert_self_describing, assert_toml_and_yaml, cbor, json, shown},
    samples::assert_stored,
};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(bound = "T: Domain + Serialize + DeserializeOwned")]
struct Row<T: Domain> {
    id: u8,
    #[serde(flatten, with = "interval_serde::half_open_fields")]
    when: Interval<T>,
}

#[test]
fn they_are_serdes_own_forms_of_the_ranges() {
    let a = Interval::closed(1, 4);
    assert_eq!(
        (json(&HalfOpenFields(a)), cbor(&HalfOpenFields(a))),
        (json(&(1..5)), cbor(&(1..5)))
    );
    assert_eq!((json(&ClosedFields(a)), cbor(&ClosedFields(a))), (json(&(1..=4)), cbor(&(1..=4))));
    assert_eq!(
        json(&Row { id: 7, when: Interval::at_least(1) }),
        r#"{"id":7,"start":1,"end":null}"#
    );
    assert_self_describing(&Row { id: 7, when: Interval::less_than(2.5) });
    assert_toml_and_yaml(&Row { id: 7, when: a });
    let days =
        IntervalSet::from([Interval::point(date(2024, 2, 29)), Interval::at_least(Date::MAX)]);
    assert_stored(
        "fields",
        (HalfOpenFields(a), HalfOpenFields(days.clone()), ClosedFields(a), ClosedFields(days)),
    );
}

#[test]
fn a_missing_key_is_never_an_unbounded_end() {
    for (json, cause) in [
        (r#"{"start": 1}"#, "missing field `end`"),
        ("{}", "missing field `start`"),
        (r#"{"start": 1, "end": 2, "end": 3}"#, "duplicate field `end`"),
        (r#"{"start": 1, "end": 2, "inclusive": true}"#, "unknown field `inclusive`"),
        (r#"{"start": 5, "end": 2}"#, "reversed"),
    ] {
        let read = serde_json::from_str::<HalfOpenFields<Option<Interval<u8>>>>(json);
        assert_means(&shown(read.map(|row| format!("{row:?}"))), cause, json);
    }
    assert!(toml::to_string(&HalfOpenFields(Interval::at_least(1))).is_err());
    assert!(toml::to_string(&Row { id: 7, when: Interval::at_least(1) }).is_err());
}

#[test]
fn a_bad_end_in_a_flattened_option_is_an_error() {
    #[derive(Deserialize)]
    struct Maybe {
        #[serde(flatten, with = "interval_serde::closed_fields")]
        when: Option<Interval<u8>>,
    }

    for (json, meaning) in [
        (r#"{"id": 7}"#, "None"),
        (r#"{"id": 7, "start": 1, "end": 4}"#, "Some([1, 4])"),
        (r#"{"start": 1, "end": 400}"#, "400"),
        (r#"{"start": 4, "end": 1}"#, "reversed"),
        (r#"{"end": 1}"#, "missing field `start`"),
    ] {
        assert_means(
            &shown(serde_json::from_str(json).map(|Maybe { when }| format!("{when:?}"))),
            meaning,
            json,
        );
    }
}

fn through_csv<T: Domain + Serialize + DeserializeOwned + Debug>(a: T, b: T, lines: &str) {
    #[derive(Serialize)]
    struct Rest {
        id: u8,
    }

    let rows = [Interval::closed_open(a.clone(), b), Interval::at_least(a)]
        .map(|when| Row { id: 7, when });
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| {
        writer.serialize((Rest { id: row.id }, HalfOpenFields(&row.when))).unwrap();
    });
    let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
    assert_eq!(text, format!("id,start,end\n{lines}"));
    let read: Result<Vec<Row<T>>, _> =
        csv::Reader::from_reader(text.as_bytes()).deserialize().collect();
    assert_eq!(read.unwrap(), rows);
}

#[test]
fn rows_go_in_and_out_through_csv() {
    #[derive(Clone, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
    struct Metres(f32);

    impl Domain for Metres {}

    through_csv(1, 5, "7,1,5\n7,1,\n");
    through_csv(-1.0, 2.5, "7,-1.0,2.5\n7,-1.0,\n");
    through_csv(Metres(0.1), Metres(2.0), "7,0.1,2.0\n7,0.1,\n");
    through_csv(String::from("ant"), String::from("elk"), "7,ant,elk\n7,ant,\n");
    through_csv('a', 'e', "7,a,e\n7,a,\n");
    through_csv(date(2027, 5, 1), date(2027, 5, 4), "7,2027-05-01,2027-05-04\n7,2027-05-01,\n");
    through_csv(
        Ipv4Addr::new(1, 0, 0, 0),
        Ipv4Addr::new(2, 0, 0, 0),
        "7,1.0.0.0,2.0.0.0\n7,1.0.0.0,\n",
    );
}
