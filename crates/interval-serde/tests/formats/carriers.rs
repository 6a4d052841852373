//! The data formats that carry ours.

use std::fmt::{Debug, Display};

use serde::{Serialize, de::DeserializeOwned};

pub trait Data: Serialize + DeserializeOwned + PartialEq + Debug {}

impl<V: Serialize + DeserializeOwned + PartialEq + Debug> Data for V {}

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

pub fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// JSON from a string and from a stream, and CBOR.
pub fn assert_self_describing<V: Data>(value: &V) {
    let text = json(value);
    assert_eq!(&serde_json::from_str::<V>(&text).unwrap(), value, "{text}");
    assert_eq!(&serde_json::from_reader::<_, V>(text.as_bytes()).unwrap(), value, "{text}");
    assert_eq!(&ciborium::from_reader::<V, _>(&*cbor(value)).unwrap(), value, "{text}");
}

pub fn assert_round_trip<V: Data>(value: &V) {
    assert_self_describing(value);
    assert_eq!(&postcard::from_bytes::<V>(&postcard::to_stdvec(value).unwrap()).unwrap(), value);
}

pub fn assert_toml_and_yaml<V: Data>(value: &V) {
    let (toml, yaml) = (toml::to_string(value).unwrap(), serde_norway::to_string(value).unwrap());
    assert_eq!(&toml::from_str::<V>(&toml).unwrap(), value, "{toml}");
    assert_eq!(&serde_norway::from_str::<V>(&yaml).unwrap(), value, "{yaml}");
}

/// A value as it prints, or the message of the error.
pub fn shown<V: Display, E: Display>(result: Result<V, E>) -> String {
    result.map_or_else(|error| error.to_string(), |value| value.to_string())
}

/// Asserts that `found` is the interval or set `wanted`, or else a message that contains it.
#[track_caller]
pub fn assert_means(found: &str, wanted: &str, input: &str) {
    let is_value = wanted.starts_with(['[', '(', '{', '∅']);
    assert!(
        if is_value { found == wanted } else { found.contains(wanted) },
        "{input}\n  gave {found}\n  not {wanted}"
    );
    assert!(!found.contains("..=") && !found.contains("parameter"), "{found}");
}
