//! Cells that are easy to get wrong, by name, and the limits that the manual lists.

use std::{collections::BTreeMap, time::Duration};

use interval_core::{Interval, IntervalSet};
use interval_serde::{Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Text};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{
    advised_formats,
    carriers::Carrier::{self, *},
    find,
};

#[test]
fn each_of_these_round_trips_or_is_refused() {
    let digits = "decimal alone [2, 12345678901234567.89]";
    let round_trips: [(&str, &[Carrier], &str); 9] = [
        ("closed_fields", &[Csv], digits),
        ("half_open_pair", &[Csv], "decimal alone [-0.5, 12345678901234567.89)"),
        ("half_open_pair", &[SerdeXml, QuickXml], "i64 set {(-∞, 1], [9223372036854775807, +∞)}"),
        ("half_open_pair", &[SerdeXml, QuickXml], "i64 set {(-∞, +∞)}"),
        ("bounds", &[SerdeXml, QuickXml], "i64 option None"),
        ("half_open_fields", &[SerdeXml, QuickXml], "i64 alone (-∞, 2]"),
        ("bounds", &[Ron], "i64 alone [2, 5]"),
        ("closed_fields", &[Ron], "i64 alone [5, +∞)"),
        ("closed_pair", &[Csv], "i64 list [[2, 5], [9223372036854775807, +∞)]"),
    ];
    let refused: [(&str, &[Carrier], &str); 4] = [
        ("closed_pair", &[SerdeXml, QuickXml], "i64 option Some(∅)"),
        ("closed_pair", &[Csv], "i64 option Some((-∞, +∞))"),
        ("closed_fields", &[Csv], "i64 option Some((-∞, +∞))"),
        ("closed_fields", &[Json], "i64 list [(-∞, 1], ∅]"),
    ];
    for (cases, is_written) in [(&round_trips[..], true), (&refused, false)] {
        for &(format, carriers, value) in cases {
            for &carrier in carriers {
                let cell = find(format, carrier, value).unwrap_or_else(|| panic!("no {value}"));
                let result = cell.written.clone().map(|bytes| (cell.check)(&bytes).unwrap());
                assert_eq!(result.is_ok(), is_written, "{format} in {carrier:?}, {value}");
            }
        }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Row<V> {
    when: V,
    id: u8,
}

/// What a field reads back as, if it has no `default` and another field follows it.
fn through<V: Serialize + DeserializeOwned>(carrier: Carrier, when: V) -> Result<V, String> {
    carrier.read::<Row<V>>(&carrier.write(&Row { when, id: 7 })?).map(|row| row.when)
}

#[test]
fn a_pair_or_the_fields_may_stand_before_other_columns() {
    let a = Interval::at_most(5_u128);
    for carrier in [Csv, QuickXml] {
        assert_eq!(through(carrier, ClosedPair(a)), Ok(ClosedPair(a)));
        assert_eq!(through(carrier, HalfOpenFields(a)), Ok(HalfOpenFields(a)));
    }
}

#[test]
fn a_key_of_a_map_is_not_lost_with_its_value() {
    let map = |set: Option<IntervalSet<u8>>| Bounds(BTreeMap::from([("key".to_owned(), set)]));
    for (carrier, set) in [(Toml, None), (QuickXml, None), (SerdeXml, Some(IntervalSet::new()))] {
        assert!(through(carrier, map(set)).unwrap_err().contains("element at index 0"));
    }
}

#[test]
fn text_is_not_advised_for_the_times_of_the_standard_library() {
    let duration = HalfOpenPair(Interval::point(Duration::ZERO));
    let time = HalfOpenPair(Interval::point(std::time::UNIX_EPOCH));
    let no_set = Bounds(Some(IntervalSet::<Duration>::new()));
    let refusals = |carrier: Carrier| {
        let [duration, time] = [
            carrier.write(&Row { when: duration, id: 7 }),
            carrier.write(&Row { when: time, id: 7 }),
        ];
        [duration, time, carrier.write(&Row { when: &no_set, id: 7 })].map(Result::unwrap_err)
    };
    assert_eq!(refusals(Csv).map(|message| advised_formats(&message).join(" ")), ["", "", ""]);
    let in_xml = refusals(QuickXml).map(|message| advised_formats(&message).join(" "));
    assert_eq!(in_xml, ["bounds", "bounds", ""]);
    assert_eq!(through(QuickXml, Bounds(duration.0)), Ok(Bounds(duration.0)));
    assert_eq!(through(QuickXml, Bounds(time.0)), Ok(Bounds(time.0)));
}

#[test]
fn an_xml_attribute_takes_text_or_none() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Element {
        #[serde(rename = "@when", default, with = "interval_serde::text")]
        when: Option<Interval<u8>>,
    }

    for element in
        [Some(Interval::empty()), Some(Interval::at_most(3)), None].map(|when| Element { when })
    {
        assert_eq!(QuickXml.read(&QuickXml.write(&element).unwrap()), Ok(element));
    }
}

#[test]
fn limit_an_empty_list_in_xml_needs_a_default() {
    for carrier in [QuickXml, SerdeXml] {
        let error = through(carrier, Bounds(IntervalSet::<u8>::new())).unwrap_err();
        assert!(error.contains("missing field"), "{error}");
    }
}

#[test]
fn limit_a_list_in_csv_takes_the_rest_of_its_row() {
    assert!(through(Csv, Text(vec![Interval::point(1)])).is_err());
}

#[test]
fn limit_an_end_of_several_values_cannot_be_unbounded_in_xml() {
    assert!(
        through(QuickXml, HalfOpenPair(Interval::at_least(Duration::ZERO)))
            .unwrap_err()
            .contains("secs")
    );
}

#[test]
fn limit_a_flattened_csv_row_rounds_a_decimal() {
    #[derive(Deserialize)]
    struct Flattened {
        #[serde(flatten)]
        when: ClosedFields<Interval<Decimal>>,
    }

    let mut reader = csv::Reader::from_reader(&b"start,end\n0.1,12345678901234567.89"[..]);
    let row: Flattened = reader.deserialize().next().unwrap().unwrap();
    assert_eq!(row.when.0.to_string(), "[0.1, 12345678901234568]");
}
