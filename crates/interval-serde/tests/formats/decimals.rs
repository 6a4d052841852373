//! Decimals keep every digit.

use interval_core::Interval;
use interval_serde::{
    Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Postgres, Text, postgres,
};
use rust_decimal::Decimal;

use crate::{
    carriers::{assert_means, assert_round_trip, json, shown},
    samples::assert_stored,
};

#[test]
fn an_end_is_a_string_in_every_carrier() {
    let a: Interval<Decimal> = "[0.1000000000000000000000000001, +inf)".parse().unwrap();
    assert_eq!(json(&Bounds(a)), r#"{"gte":"0.1000000000000000000000000001"}"#);
    let all = (
        Text(a),
        Bounds(a),
        ClosedPair(a),
        HalfOpenPair(a),
        ClosedFields(a),
        HalfOpenFields(a),
        Postgres(a),
    );
    assert_round_trip(&all);
    assert_stored("decimals", all);
}

#[test]
fn text_that_would_be_rounded_is_refused() {
    for (end, meaning) in [
        ("1.50", "[1.50, +∞)"),
        ("15e-1", "[1.5, +∞)"),
        ("0.10000000000000000000000000001", "more digits than fit"),
        ("1.00000000000000000000000000001e2", "more digits than fit"),
        ("1e-40", "more digits than fit"),
        ("1e40", "out of range"),
        ("NaN", "expected a decimal"),
    ] {
        let bounds = serde_json::from_str(&format!(r#"{{"gte": "{end}"}}"#))
            .map(|Bounds(interval)| interval);
        let text = format!("[{end},)");
        for found in [
            shown::<Interval<Decimal>, _>(bounds),
            shown(text.parse::<Interval<Decimal>>()),
            shown(postgres::from_str::<Interval<Decimal>>(&text)),
        ] {
            assert_means(&found, meaning, end);
        }
    }
    let ClosedPair(bare) =
        serde_json::from_str::<ClosedPair<Interval<Decimal>>>("[0.1, 20]").unwrap();
    assert_eq!(bare.to_string(), "[0.1, 20]");
}
