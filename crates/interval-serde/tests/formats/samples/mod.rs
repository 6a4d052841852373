//! Reading the stored samples. They stand for users' data, so they never change.

use std::fmt::Debug;

use serde::de::DeserializeOwned;

/// Reads the sample of this name from JSON, CBOR and postcard.
pub fn assert_stored<V: DeserializeOwned + PartialEq + Debug>(name: &str, expected: V) {
    let path =
        |carrier| format!("{}/tests/formats/samples/{name}.{carrier}", env!("CARGO_MANIFEST_DIR"));
    let read = |carrier| std::fs::read(path(carrier)).unwrap();
    assert_eq!(serde_json::from_slice::<V>(&read("json")).unwrap(), expected);
    assert_eq!(ciborium::from_reader::<V, _>(&*read("cbor")).unwrap(), expected);
    assert_eq!(postcard::from_bytes::<V>(&read("postcard")).unwrap(), expected);
}
