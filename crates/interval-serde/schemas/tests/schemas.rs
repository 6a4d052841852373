//! The feature `schemars`, judged by a real validator.

use std::{
    collections::{BTreeMap, HashMap},
    net::Ipv4Addr,
    time::Duration,
};

use chrono::{NaiveDate, NaiveDateTime, Utc};
use interval_core::{
    Continuous, Domain, Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree,
};
use interval_serde::{
    Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Iso8601, Postgres, Text,
};
use jiff::civil::{Date, date};
use jsonschema::Validator;
use rust_decimal::Decimal;
use schemars::{JsonSchema, generate::SchemaSettings};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json, to_value};

/// The validators of a type's schemas: for reading, for writing, and in draft 7.
struct Judges(Vec<Validator>);

impl Judges {
    fn of<S: JsonSchema>() -> Self {
        let latest = SchemaSettings::draft2020_12;
        let settings = [latest(), latest().for_serialize(), SchemaSettings::draft07()];
        let schemas =
            settings.map(|settings| settings.into_generator().into_root_schema_for::<S>());
        // Building a validator also checks the schema against that of its draft.
        let options = jsonschema::options().should_validate_formats(true);
        Self(schemas.iter().map(|schema| options.build(schema.as_value()).unwrap()).collect())
    }

    #[track_caller]
    fn accept(&self, instances: &[Value]) {
        for instance in instances {
            for validator in &self.0 {
                assert_eq!(validator.validate(instance).map_err(|error| error.to_string()), Ok(()));
            }
        }
    }

    #[track_caller]
    fn reject(&self, instances: &[Value]) {
        for instance in instances {
            assert!(self.0.iter().all(|validator| !validator.is_valid(instance)), "{instance}");
        }
    }

    /// Accepts each value that its format can write, and at least four can be.
    #[track_caller]
    fn accept_written(&self, values: impl Iterator<Item = impl Serialize>) {
        let written = Vec::from_iter(values.filter_map(|value| to_value(value).ok()));
        assert!(written.len() >= 4, "{written:?}");
        self.accept(&written);
    }
}

/// Intervals with every kind of end among some values, and the empty one.
fn intervals<T: Domain>(values: &[T]) -> Vec<Interval<T>> {
    use std::ops::Bound::{Excluded, Included, Unbounded};

    let bounded = values.iter().flat_map(|end| [Included(end.clone()), Excluded(end.clone())]);
    let ends = Vec::from_iter(bounded.chain([Unbounded]));
    let from =
        |lower| ends.iter().map(move |upper| Interval::new(Clone::clone(lower), upper.clone()));
    ends.iter().flat_map(from).collect()
}

fn sets<T: Domain>(values: &[T]) -> impl Iterator<Item = IntervalSet<T>> {
    intervals(values).into_iter().map(IntervalSet::from).flat_map(|set| [!&set, set])
}

/// Checks intervals and sets over `$values`, against the schemas for ends of the type `$named`.
macro_rules! assert_accepted {
    ($values:expr, as $named:ty, in $($wrapper:ident)*) => {$(
        let values = $values;
        Judges::of::<$wrapper<Interval<$named>>>().accept_written(intervals(&values).into_iter().map($wrapper));
        Judges::of::<$wrapper<IntervalSet<$named>>>().accept_written(sets(&values).map($wrapper));
    )*};
    ($values:expr, as $named:ty $(, also in $($wrapper:ident)*)?) => {
        assert_accepted!($values, as $named, in Bounds ClosedPair HalfOpenPair ClosedFields HalfOpenFields $($($wrapper)*)?);
    };
}

#[test]
fn numbers_addresses_and_text_pass_their_schemas() {
    assert_accepted!([0, 7, u8::MAX], as u8, also in Text);
    assert_accepted!([i64::MIN, 7, i64::MAX], as i64, also in Text Postgres);
    assert_accepted!([f64::MIN, 5e-324, 2.0], as f64, also in Text Postgres);
    assert_accepted!([Decimal::MIN, Decimal::new(1, 28)], as Decimal, also in Text Postgres);
    assert_accepted!([',', char::MAX], as char, also in Text);
    assert_accepted!([Ipv4Addr::UNSPECIFIED, Ipv4Addr::BROADCAST], as Ipv4Addr, also in Text);
    assert_accepted!(["", "a, \"b\"\n"].map(String::from), as String, also in Text);
    assert_accepted!([-3, 9].map(Continuous), as Continuous<i32>, also in Text);
    assert_accepted!([Duration::ZERO, Duration::new(90, 1)], as Duration);
}

#[test]
fn a_string_stands_in_for_the_times_of_jiff_and_time() {
    let days = [date(-43, 3, 15), date(2024, 2, 29), Date::MAX];
    assert_accepted!(days, as String, also in Text Postgres Iso8601);
    let zoned = [days[0], days[1]].map(|day| day.in_tz("Europe/Berlin").unwrap());
    assert_accepted!(zoned.clone(), as String, also in Text Postgres Iso8601);
    assert_accepted!([time::Date::MIN, time::Date::MAX], as String, also in Postgres);
    // A format that is one string needs no stand-in.
    assert_accepted!(days, as Date, in Text Postgres Iso8601);
}

#[test]
fn the_times_of_chrono_pass_also_where_they_are_not_those_of_rfc_3339() {
    let day = |year, month, day| NaiveDate::from_ymd_opt(year, month, day).unwrap();
    assert_accepted!([day(-43, 3, 15), day(9999, 12, 31)], as NaiveDate);
    let midnights = [day(-43, 3, 15), day(2024, 2, 29), day(10_000, 1, 1)].map(NaiveDateTime::from);
    assert_accepted!(midnights, as NaiveDateTime);
    assert_accepted!(midnights.map(|time| time.and_utc()), as chrono::DateTime<Utc>);
}

#[test]
fn every_container_passes_its_schema() {
    type Nested = BTreeMap<u8, Vec<Option<IntervalSet<i32>>>>;
    type Named = HashMap<String, Option<Interval<i32>>>;

    let some = Interval::closed(1, 4);
    let nested = Nested::from([(7, vec![None, Some(IntervalSet::new()), Some(some.into())])]);
    let named = Named::from([("some".into(), Some(some)), ("none".into(), None)]);
    macro_rules! assert_contained {
        ($($wrapper:ident)*) => {$(
            Judges::of::<$wrapper<Nested>>().accept(&[json!($wrapper(&nested))]);
            Judges::of::<$wrapper<Nested>>().reject(&[json!($wrapper(&named)), json!({"7": [[[1, 2, 3]]]})]);
            Judges::of::<$wrapper<Named>>().accept(&[json!($wrapper(&named))]);
            Judges::of::<$wrapper<&[Interval<i32>]>>().accept(&[json!($wrapper(&[some][..]))]);
        )*};
    }
    assert_contained!(Text Postgres Bounds ClosedPair HalfOpenPair ClosedFields HalfOpenFields);
}

#[test]
fn every_wrapper_rejects_a_misspelt_key_and_a_pair_of_three() {
    let wrong = [
        json!({"gte": 1, "lts": 4}),
        json!({"start": 1, "ned": 4}),
        json!({"start": 1, "end": 4, "ends": 5}),
        json!([1, 2, 3]),
        json!("1-4"),
        json!(1),
    ];
    let in_lists = wrong.clone().map(|element| json!([element]));
    macro_rules! assert_rejected {
        ($($wrapper:ident)*) => {$(
            Judges::of::<$wrapper<Interval<u8>>>().reject(&wrong);
            Judges::of::<$wrapper<Interval<u8>>>().reject(&[Value::Null]);
            Judges::of::<$wrapper<Option<Interval<u8>>>>().reject(&wrong);
            Judges::of::<$wrapper<IntervalSet<u8>>>().reject(&wrong);
            Judges::of::<$wrapper<IntervalSet<u8>>>().reject(&in_lists);
        )*};
    }
    assert_rejected!(Text Postgres Iso8601 Bounds ClosedPair HalfOpenPair ClosedFields HalfOpenFields);
}

#[test]
fn a_missing_end_a_second_one_and_one_outside_the_type_are_rejected() {
    Judges::of::<Bounds<Interval<u8>>>().reject(&[
        json!({"gt": 1, "gte": 2}),
        json!({"lt": 1, "lte": 2}),
        json!({"empty": true, "lt": 2}),
        json!({"empty": false}),
        json!({"lt": 256}),
        json!({"lt": 1.5}),
    ]);
    Judges::of::<HalfOpenPair<Interval<u8>>>().reject(&[json!([1]), json!([-1, 4])]);
    Judges::of::<ClosedFields<Interval<u8>>>().reject(&[json!({"start": 1}), json!({})]);
}

#[test]
fn the_notation_passes_as_it_is_written_and_as_people_type_it() {
    Judges::of::<Interval<Date>>().accept_written(intervals(&[Date::MIN, Date::MAX]).into_iter());
    Judges::of::<IntervalSet<f64>>().accept_written(sets(&[-1.5, 2.0]));
    for text in ["1..5", "..=3", " ]1; 5[", "(, 3]", "[5]", "∅", "Empty"] {
        text.parse::<Interval<i32>>().unwrap();
        Judges::of::<Interval<i32>>().accept(&[json!(text)]);
    }
    for text in [" {1..3, [2, 4]}", "{}", "∅", "empty"] {
        text.parse::<IntervalSet<i32>>().unwrap();
        Judges::of::<IntervalSet<i32>>().accept(&[json!(text)]);
    }
}

#[test]
fn the_collections_pass_their_schemas() {
    let rows = || intervals(&[1, 5, 9]).into_iter().rev().zip(0_u8..);
    let map = Judges::of::<IntervalMap<i32, u8>>();
    map.accept(&[json!(IntervalMap::from_iter(rows())), json!({"90..": 1}), json!({})]);
    map.reject(&[json!({"1-4": 1}), json!({"[1, 4]": "one"})]);
    for judges in [Judges::of::<IntervalTree<i32, u8>>(), Judges::of::<IntervalIndex<i32, u8>>()] {
        judges.accept(&[
            json!(IntervalTree::from_iter(rows())),
            json!(IntervalIndex::from_iter(rows())),
        ]);
        judges.reject(&[json!([["[1, 4]", 1, 2]]), json!([["[1, 4]"]]), json!([["1-4", 1]])]);
    }
}

#[test]
fn flattened_fields_stand_among_the_keys_of_a_struct() {
    #[derive(Serialize, Deserialize, JsonSchema)]
    #[serde(deny_unknown_fields)]
    struct Offer {
        #[serde(default, with = "interval_serde::bounds")]
        #[schemars(with = "Bounds<Option<Interval<f64>>>")]
        price: Option<Interval<f64>>,
        #[serde(flatten, with = "interval_serde::half_open_fields")]
        #[schemars(with = "HalfOpenFields<Interval<String>>")]
        valid: Interval<Date>,
    }

    let judges = Judges::of::<Offer>();
    let prices = intervals(&[1.5, 2.0]).into_iter().map(Some).chain([None]).cycle();
    let offers = intervals(&[Date::MIN, date(2027, 3, 1), Date::MAX]).into_iter().zip(prices);
    judges.accept_written(offers.map(|(valid, price)| Offer { price, valid }));
    judges.reject(&[
        json!({"price": null, "start": null, "ned": null}),
        json!({"price": null, "start": null, "end": null, "other": 1}),
        json!({"price": {"ge": 1}, "start": null, "end": null}),
    ]);
    assert_eq!(schemars::schema_for!(Offer).get("description"), None);
}

#[test]
fn a_flattened_option_has_both_keys_or_neither() {
    #[derive(Serialize, JsonSchema)]
    struct Chapter {
        id: u8,
        #[serde(flatten)]
        pages: ClosedFields<Option<Interval<u32>>>,
    }

    let chapter = |pages| json!(Chapter { id: 1, pages: ClosedFields(pages) });
    let mut judges = Judges::of::<Chapter>();
    judges.accept(&[chapter(None), chapter(Some(Interval::at_least(3)))]);
    judges.reject(&[json!({"id": 1, "start": 3, "end": "x"}), Value::Null]);
    // Draft 7 has no `dependentRequired`.
    judges.0.pop();
    judges.reject(&[json!({"id": 1, "start": 3, "ned": 5}), json!({"id": 1, "end": 5})]);
}

#[test]
fn formats_that_differ_keep_their_own_definitions() {
    type Pairs<T> = (ClosedPair<Interval<T>>, HalfOpenPair<Interval<T>>);

    let schema = schemars::schema_for!((Pairs<u8>, Pairs<f64>));
    let describes = |name: &str, words| {
        let description = schema.pointer(&format!("/$defs/{name}/description")).unwrap();
        description.as_str().unwrap().contains(words)
    };
    assert!(describes("ClosedPair_of_uint8", "its end, which is included"));
    assert!(describes("HalfOpenPair_of_uint8", "its end, which is excluded"));
    assert!(describes("HalfOpenPair_of_double", "its end, which is excluded"));
}
