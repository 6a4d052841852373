//! A field with no attribute is the notation.

use std::collections::BTreeMap;

use interval_core::{Interval, IntervalMap, IntervalSet};
use serde::{Deserialize, Serialize};

use crate::{
    carriers::{assert_means, assert_round_trip, assert_toml_and_yaml, json, shown},
    samples::assert_stored,
};

#[test]
fn intervals_sets_and_maps_need_no_attribute() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Plain {
        one: Interval<f64>,
        set: IntervalSet<i32>,
        map: IntervalMap<i32, char>,
        keyed: BTreeMap<Interval<u8>, bool>,
    }

    let plain = Plain {
        one: Interval::at_least(1.5),
        set: [1..=4, 11..=15].map(Interval::from).into(),
        map: [(Interval::closed(9, 10), 'a'), (Interval::at_least(11), 'b')].into_iter().collect(),
        keyed: [(Interval::point(1), true)].into(),
    };
    assert_eq!(
        json(&plain),
        r#"{"one":"[1.5, +∞)","set":"{[1, 4], [11, 15]}","map":{"[9, 10]":"a","[11, +∞)":"b"},"keyed":{"[1, 1]":true}}"#
    );
    assert_round_trip(&plain);
    assert_toml_and_yaml(&plain);
    assert_stored("plain", plain);
}

#[test]
fn a_map_is_read_in_any_order_and_loses_no_value() {
    for (json, meaning) in [
        (r#"{"5..9": 1, "1..5": 1}"#, "{[1, 8]: 1}"),
        (r#"{"[1, 5]": 1, "[5, 9]": 1}"#, "the key `[5, 9]` overlaps"),
        (r#"{"[1, 1)": 1}"#, "is empty"),
    ] {
        let read = serde_json::from_str::<IntervalMap<i32, u8>>(json);
        assert_means(&shown(read.map(|map| format!("{map:?}"))), meaning, json);
    }
}
