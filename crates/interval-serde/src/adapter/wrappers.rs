//! One wrapper type for each format.

#[cfg(feature = "schemars")]
use std::borrow::Cow;

#[cfg(feature = "schemars")]
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[cfg(feature = "schemars")]
use super::describe::Described;
use super::{path::Path, read::Readable, write::Writable};
#[cfg(feature = "jiff")]
use crate::marker::{AsIso8601, ByType};
use crate::{
    error::shortened,
    marker::{AsBounds, AsFields, AsPair, AsPostgres, AsText, Closed, HalfOpen},
};

macro_rules! wrapper {
    ($wrapper:ident, $format:ty, $module:ident, $interval:literal, $json:literal) => {
        #[doc = concat!(
            "Gives the format [`", stringify!($module), "`](crate::", stringify!($module), ") to ",
            "a value that is not a field.\n\n",
            "```\n",
            "use interval_core::Interval;\n",
            "use interval_serde::", stringify!($wrapper), ";\n\n",
            "let interval = ", $interval, ";\n",
            "let json = serde_json::to_string(&", stringify!($wrapper), "(&interval))?;\n",
            "assert_eq!(json, r#\"", $json, "\"#);\n\n",
            "let ", stringify!($wrapper), "(read) = serde_json::from_str(&json)?;\n",
            "assert_eq!(interval, read);\n",
            "# Ok::<(), serde_json::Error>(())\n",
            "```",
        )]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $wrapper<V>(pub V);

        impl<V> From<V> for $wrapper<V> {
            fn from(value: V) -> Self {
                Self(value)
            }
        }

        impl<V: Writable<$format>> Serialize for $wrapper<V> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.write(serializer, Path::default())
            }
        }

        impl<'de, V: Readable<'de, $format>> Deserialize<'de> for $wrapper<V> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                V::read(deserializer).map(Self).map_err(shortened)
            }
        }

        #[cfg(feature = "schemars")]
        impl<V: Described<$format>> JsonSchema for $wrapper<V> {
            fn inline_schema() -> bool {
                V::Json::inline_schema()
            }

            fn schema_name() -> Cow<'static, str> {
                V::Json::schema_name()
            }

            fn schema_id() -> Cow<'static, str> {
                V::Json::schema_id()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                V::Json::json_schema(generator)
            }
        }
    };
}

wrapper!(Text, AsText, text, "Interval::closed(1, 4)", r#""[1, 4]""#);
wrapper!(Bounds, AsBounds, bounds, "Interval::closed(1, 4)", r#"{"gte":1,"lte":4}"#);
wrapper!(ClosedPair, AsPair<Closed>, closed_pair, "Interval::closed(1, 4)", "[1,4]");
wrapper!(HalfOpenPair, AsPair<HalfOpen>, half_open_pair, "Interval::closed(1, 4)", "[1,5]");
wrapper!(
    ClosedFields,
    AsFields<Closed>,
    closed_fields,
    "Interval::closed(1, 4)",
    r#"{"start":1,"end":4}"#
);
wrapper!(
    HalfOpenFields,
    AsFields<HalfOpen>,
    half_open_fields,
    "Interval::closed(1, 4)",
    r#"{"start":1,"end":5}"#
);
wrapper!(Postgres, AsPostgres, postgres, "Interval::closed(1, 4)", r#""[1,5)""#);
#[cfg(feature = "jiff")]
wrapper!(
    Iso8601,
    AsIso8601<ByType>,
    iso8601,
    "Interval::at_least(jiff::civil::date(2024, 3, 1))",
    r#""2024-03-01/..""#
);
