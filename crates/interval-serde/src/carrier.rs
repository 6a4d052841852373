//! Telling carriers apart. A *carrier* is the serde format, such as JSON, that ours travel in.
//!
//! Serde cannot ask a carrier whether it has a null, or keeps lists apart. Only the names of its
//! types give it away, and this is the one place that looks at them. A carrier that is not named
//! here is taken to hold all of serde's data model.

use std::any::type_name;

use serde::{Deserializer, Serializer};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Carrier {
    /// A row of cells. A list or a struct is just its cells, and `None` is an empty cell.
    Csv,
    /// A list is just its elements, one after another, and there is no null.
    Xml,
    /// It has no null, and leaves a key out whose value is `None`.
    Toml,
    /// It keeps `None` and `()` apart, and a map's keys are strings and not names.
    Ron,
    /// JSON, YAML and their like.
    OtherText,
    Binary,
}

impl Carrier {
    pub(crate) fn writing<S: Serializer>(serializer: &S) -> Self {
        Self::with_error(type_name::<S::Error>(), serializer.is_human_readable())
    }

    pub(crate) fn reading<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        Self::with_error(type_name::<D::Error>(), deserializer.is_human_readable())
    }

    /// The type of the errors stays the carrier's own when serde puts an adapter in between.
    fn with_error(name: &str, is_human_readable: bool) -> Self {
        match name.trim_start_matches('&').split("::").next() {
            Some("csv") => Self::Csv,
            Some("quick_xml" | "serde_xml_rs") => Self::Xml,
            Some("toml" | "toml_edit") => Self::Toml,
            Some("ron") => Self::Ron,
            _ if is_human_readable => Self::OtherText,
            _ => Self::Binary,
        }
    }

    /// Whether serde has read the data already, as it does for a flattened struct or a tagged enum.
    /// The carrier has then had to guess the type of each value.
    pub(crate) fn is_buffered<'de, D: Deserializer<'de>>(_: &D) -> bool {
        let name = type_name::<D>();
        name.contains("::ContentDeserializer") || name.contains("::ContentRefDeserializer")
    }

    /// Whether it has only text, and nothing that marks where a list begins and ends.
    pub(crate) fn is_flat(self) -> bool {
        matches!(self, Self::Csv | Self::Xml)
    }

    /// The name for a message.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Csv => "CSV",
            Self::Xml => "XML",
            Self::Toml => "TOML",
            Self::Ron => "RON",
            Self::OtherText | Self::Binary => "this carrier",
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use serde::{Deserialize, Serialize};

    use super::*;

    thread_local!(static SEEN: Cell<Option<(Carrier, bool)>> = const { Cell::new(None) });

    /// A number that notes which carrier it meets.
    struct Spy;

    impl Serialize for Spy {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            SEEN.set(Some((Carrier::writing(&serializer), false)));
            serializer.serialize_u8(7)
        }
    }

    impl<'de> Deserialize<'de> for Spy {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            SEEN.set(Some((Carrier::reading(&deserializer), Carrier::is_buffered(&deserializer))));
            u8::deserialize(deserializer).map(|_| Self)
        }
    }

    #[derive(Serialize, Deserialize)]
    struct Row {
        spy: Spy,
    }

    fn csv<R: serde::de::DeserializeOwned>(text: &str) -> csv::Result<R> {
        csv::Reader::from_reader(text.as_bytes()).deserialize().next().unwrap()
    }

    #[test]
    fn each_carrier_is_known_by_its_name() {
        macro_rules! assert_known {
            ($($carrier:ident: $write:expr, $read:expr;)*) => {$(
                let written = $write(&Row { spy: Spy }).unwrap();
                assert_eq!(SEEN.take(), Some((Carrier::$carrier, false)), stringify!($write));
                let _: Row = $read(&written).unwrap();
                assert_eq!(SEEN.take(), Some((Carrier::$carrier, false)), stringify!($read));
            )*};
        }
        assert_known! {
            Csv: |row| csv::Writer::from_writer(Vec::new()).serialize(row).map(|()| "spy\n7"), csv;
            Xml: quick_xml::se::to_string, quick_xml::de::from_str;
            Xml: serde_xml_rs::to_string, serde_xml_rs::from_str;
            Toml: toml::to_string, toml::from_str;
            Toml: toml_edit::ser::to_string, toml_edit::de::from_str;
            Ron: ron::to_string, ron::from_str;
            OtherText: serde_json::to_string, serde_json::from_str;
            Binary: postcard::to_stdvec, postcard::from_bytes;
        }
    }

    #[test]
    fn buffering_is_known_by_its_name() {
        #[derive(Deserialize)]
        struct Flattened {
            #[serde(flatten)]
            _row: Row,
        }

        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Untagged {
            Only { _row: Row },
        }

        csv::<Flattened>("spy\n7").unwrap();
        assert_eq!(SEEN.take(), Some((Carrier::Csv, true)));
        serde_json::from_str::<Untagged>(r#"{"_row": {"spy": 7}}"#).unwrap();
        assert_eq!(SEEN.take(), Some((Carrier::OtherText, true)));
    }
}
