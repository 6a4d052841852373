//! Every format as a field: in containers, flattened structs, tagged enums, TOML and YAML.

use std::collections::{BTreeMap, HashMap};

use interval_core::{Interval, IntervalSet};
use jiff::civil::{Date, date};
use serde::{Deserialize, Serialize};

use crate::carriers::{
    assert_round_trip, assert_self_describing, assert_toml_and_yaml, cbor, json,
};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<V> {
    id: u8,
    #[serde(flatten)]
    inner: V,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Internal<V> {
    Case(V),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", content = "data")]
enum Adjacent<V> {
    Case(V),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<V> {
    Case(V),
}

macro_rules! embeds {
    ($($name:ident: $module:literal, $type:ty, $values:expr;)*) => {$(
        #[test]
        fn $name() {
            #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
            struct Fields {
                #[serde(with = $module)]
                one: Interval<$type>,
                #[serde(with = $module)]
                set: IntervalSet<$type>,
                #[serde(default, with = $module)]
                some: Option<Interval<$type>>,
                #[serde(default, with = $module)]
                none: Option<IntervalSet<$type>>,
                #[serde(with = $module)]
                tree: BTreeMap<String, Vec<Interval<$type>>>,
                #[serde(with = $module)]
                hashed: HashMap<String, IntervalSet<$type>>,
            }

            let [w, x, y, z]: [$type; 4] = $values;
            let (a, b) = (Interval::closed_open(w, x), Interval::closed_open(y, z));
            let fields = Fields {
                one: a,
                set: [a, b].into(),
                some: Some(b),
                none: None,
                tree: [("k".into(), vec![b, a, b])].into(),
                hashed: [("k".into(), IntervalSet::new())].into(),
            };
            assert_round_trip(&fields);
            assert_toml_and_yaml(&fields);
            let without_key = json(&fields).replace(r#""none":null,"#, "");
            assert!(!without_key.contains("none"));
            assert_eq!(serde_json::from_str::<Fields>(&without_key).unwrap(), fields);

            let flattened = Flattened { id: 1, inner: Internal::Case(fields.clone()) };
            assert_self_describing(&flattened);
            assert_toml_and_yaml(&flattened);
            assert_self_describing(&Flattened { id: 1, inner: fields.clone() });
            assert_self_describing(&Internal::Case(fields.clone()));
            assert_self_describing(&Adjacent::Case(fields.clone()));
            assert_self_describing(&Untagged::Case(fields));
        }
    )*};
}

const DAYS: [Date; 4] = [date(2024, 1, 1), date(2024, 2, 1), date(2024, 3, 1), Date::MAX];

embeds! {
    text: "interval_serde::text", f64, [-1.5, 2.0, 3.0, f64::INFINITY];
    bounds: "interval_serde::bounds", f32, [f32::NEG_INFINITY, 0.1, 3.0, 4.0];
    bounds_of_dates: "interval_serde::bounds", Date, DAYS;
    closed_pair: "interval_serde::closed_pair", i32, [-1, 5, 11, 16];
    half_open_pair: "interval_serde::half_open_pair", u64, [1, 5, 11, 16];
    half_open_pair_of_dates: "interval_serde::half_open_pair", Date, DAYS;
    postgres: "interval_serde::postgres", i64, [-1, 5, 11, 16];
    iso8601: "interval_serde::iso8601", Date, DAYS;
}

#[test]
fn binary_bounds_have_no_key_names() {
    let bounds = interval_serde::Bounds(Interval::closed(1u8, 4));
    assert_eq!(postcard::to_stdvec(&bounds).unwrap(), [2, b'[', 1, b']', 4]);
    assert_eq!(cbor(&bounds), [0xa2, 0x18, b'[', 1, 0x18, b']', 4]);
}

#[test]
fn a_long_set_in_one_string_survives_every_carrier() {
    let set = IntervalSet::from_iter((0..2000).map(|n| Interval::point(2 * n)));
    assert_round_trip(&interval_serde::Text(set.clone()));
    assert_round_trip(&interval_serde::Postgres(set));
}

#[test]
fn toml_has_no_null_for_an_unbounded_pair() {
    let table = BTreeMap::from([("range", interval_serde::ClosedPair(Interval::at_least(1)))]);
    assert!(toml::to_string(&table).unwrap_err().to_string().contains("None"));
}

#[test]
fn numbers_and_lists_are_read_from_xml() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Root {
        #[serde(with = "interval_serde::bounds")]
        set: IntervalSet<i64>,
        #[serde(with = "interval_serde::half_open_pair")]
        pair: Interval<f64>,
    }

    let root = Root { set: "{[1, 4], [7, 9]}".parse().unwrap(), pair: Interval::from(0.5..2.0) };
    let xml = "<Root><set><gte>1</gte><lte>4</lte></set><set><gte>7</gte><lte>9</lte></set>\
        <pair>0.5</pair><pair>2</pair></Root>";
    assert_eq!(quick_xml::se::to_string(&root).unwrap(), xml);
    assert_eq!(quick_xml::de::from_str::<Root>(xml).unwrap(), root);
}
