//! Huge and lying inputs are refused in little memory, with a short message.

use std::{collections::HashMap, fmt::Debug};

use allocation_counter::measure;
use interval_core::{Interval, IntervalSet};
use interval_serde::{Bounds, ClosedPair, HalfOpenPair, Iso8601, Postgres, Text};
use jiff::civil::Date;
use serde::de::DeserializeOwned;

const TEN_MB: usize = 10_000_000;

/// Returns the most heap that the refusal took.
fn refuse<V: DeserializeOwned + Debug>(json: &str) -> u64 {
    let mut message = String::new();
    let heap = measure(|| message = serde_json::from_str::<V>(json).unwrap_err().to_string());
    assert!(message.len() < 500 && message.contains("line 1"), "{message:.600}");
    heap.bytes_max
}

#[test]
fn ten_megabytes_of_nonsense_are_not_copied() {
    for (start, filler, end) in
        [("", "x", ""), ("[1,", "9", ")"), ("{[2024-01-01,2024-", "0", ")}/")]
    {
        let json = format!("\"{start}{}{end}\"", filler.repeat(TEN_MB));
        let peaks = [
            refuse::<Text<Interval<i64>>>(&json),
            refuse::<Postgres<Interval<i64>>>(&json),
            refuse::<Postgres<IntervalSet<Date>>>(&json),
            refuse::<Iso8601<Interval<Date>>>(&json),
        ];
        assert!(peaks.iter().all(|&peak| peak < 10_000), "{peaks:?}");
    }
}

#[test]
fn a_message_stays_short_when_jiff_quotes_the_input_too() {
    let text = format!("2022{}20/!6T3", "\u{1b}".repeat(190));
    let error = interval_serde::iso8601::from_str::<Date>(&text).unwrap_err().to_string();
    assert!(error.len() < 500 && error.ends_with("(at character 1)"), "{error}");
}

#[test]
fn a_huge_string_in_the_wrong_place_is_quoted_briefly() {
    let string = format!("\"{}\"", "x".repeat(TEN_MB));
    assert!(refuse::<Bounds<Interval<i64>>>(&format!("{{{string}: 1}}")) < 10_000);
    // Here `serde_json` builds its own long message before we see it.
    let peaks = [
        refuse::<Bounds<Interval<i64>>>(&string),
        refuse::<ClosedPair<IntervalSet<i64>>>(&format!("[[1, {string}]]")),
        refuse::<HalfOpenPair<Interval<Date>>>(&format!("[null, {string}]")),
    ];
    assert!(peaks.iter().all(|&peak| peak < 4 * TEN_MB as u64), "{peaks:?}");
}

#[test]
fn a_claimed_length_is_not_trusted() {
    fn check<V: DeserializeOwned + Debug>(cbor_type: u8) {
        let cbor = [cbor_type, 0, 0, 0, 0x7f, 0xff, 0xff, 0xff, 0xff];
        let postcard = [0xff, 0xff, 0xff, 0xff, 0xff, 0x0f];
        let heap = measure(|| {
            assert!(ciborium::from_reader::<V, _>(&cbor[..]).unwrap_err().to_string().len() < 300);
            postcard::from_bytes::<V>(&postcard).unwrap_err();
        });
        assert!(heap.bytes_max < 10_000, "{heap:?}");
    }
    let (string, list, map) = (0x7b, 0x9b, 0xbb);
    check::<Text<IntervalSet<i64>>>(string);
    check::<Postgres<Vec<Interval<i64>>>>(list);
    check::<ClosedPair<IntervalSet<i64>>>(list);
    check::<HalfOpenPair<Interval<i64>>>(list);
    check::<Bounds<Interval<i64>>>(map);
    check::<Bounds<HashMap<u8, Interval<i64>>>>(map);
}
