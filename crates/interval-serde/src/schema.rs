//! The JSON Schema of an interval and a set in each format.
//!
//! A schema accepts all that its format writes. It leaves out the liberties that the reader allows,
//! such as a number in quotes, and it cannot tell that two ends are reversed.

use std::{borrow::Cow, marker::PhantomData};

use interval_core::{Domain, Interval, IntervalSet};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

#[cfg(feature = "jiff")]
use crate::marker::{AsIso8601, ByType};
use crate::{
    adapter::Described,
    marker::{AsBounds, AsFields, AsPair, AsPostgres, AsText},
    two_ends::{Convention, HasConvention},
};

/// Whether an end is a date or a time that we spell ourselves.
///
/// Its schema is then a plain string. That of `chrono` names RFC 3339, which has no year below zero,
/// no `24:00`, and no bare date for a time.
fn is_spelt<T: Domain>() -> bool {
    T::SPELLING.is_some_and(|spelling| !spelling.is_number)
}

/// The schema of an end, or null.
fn nullable_end<T: Domain + JsonSchema>(generator: &mut SchemaGenerator) -> Schema {
    if is_spelt::<T>() {
        generator.subschema_for::<Option<String>>()
    } else {
        generator.subschema_for::<Option<T>>()
    }
}

fn described_as(description: &str, mut schema: Schema) -> Schema {
    schema.insert("description".into(), description.into());
    schema
}

impl<T> Described<AsText> for Interval<T> {
    type Json = Self;
}

impl<T> Described<AsText> for IntervalSet<T> {
    type Json = Self;
}

impl<T: Domain + JsonSchema> Described<AsBounds> for Interval<T> {
    type Json = BoundsJson<T>;
}

impl<T: Domain + JsonSchema> Described<AsBounds> for IntervalSet<T> {
    type Json = Vec<BoundsJson<T>>;
}

#[derive(Debug)]
pub struct BoundsJson<T>(PhantomData<T>);

impl<T: Domain + JsonSchema> JsonSchema for BoundsJson<T> {
    fn schema_name() -> Cow<'static, str> {
        format!("Bounds_of_{}", T::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("interval_serde::Bounds<{}>", T::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut end = |description| described_as(description, nullable_end::<T>(generator));
        json_schema!({
            "description": "An interval. An end that has no key, or null, is unbounded.",
            "type": "object",
            "properties": {
                "gt": end("The lower end, which is excluded."),
                "gte": end("The lower end, which is included."),
                "lt": end("The upper end, which is excluded."),
                "lte": end("The upper end, which is included."),
                "empty": {
                    "description": "The interval holds no value, and has no other key.",
                    "type": "boolean",
                    "const": true,
                },
            },
            "additionalProperties": false,
            "not": {
                "anyOf": [
                    { "required": ["gt", "gte"] },
                    { "required": ["lt", "lte"] },
                    { "required": ["empty"], "minProperties": 2 },
                ],
            },
        })
    }
}

impl Convention {
    /// How the names of its wrappers begin.
    fn prefix(self) -> &'static str {
        if self == Self::HalfOpen { "HalfOpen" } else { "Closed" }
    }

    fn end_is(self) -> &'static str {
        if self == Self::HalfOpen { "excluded" } else { "included" }
    }
}

impl<T: Domain + JsonSchema, E: HasConvention> Described<AsPair<E>> for Interval<T> {
    type Json = PairJson<T, E>;
}

#[derive(Debug)]
pub struct PairJson<T, E>(PhantomData<(T, E)>);

impl<T: Domain + JsonSchema, E: HasConvention> JsonSchema for PairJson<T, E> {
    fn schema_name() -> Cow<'static, str> {
        format!("{}Pair_of_{}", E::CONVENTION.prefix(), T::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("interval_serde::{}Pair<{}>", E::CONVENTION.prefix(), T::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": format!(
                "An interval as its start, which is included, and its end, which is {}. \
                 Null is unbounded, and `[]` is the empty interval.",
                E::CONVENTION.end_is()
            ),
            "type": "array",
            "items": nullable_end::<T>(generator),
            "maxItems": 2,
            "not": { "minItems": 1, "maxItems": 1 },
        })
    }
}

impl<T: Domain + JsonSchema, E: HasConvention> Described<AsFields<E>> for Interval<T> {
    type Json = FieldsJson<T, E>;
}

#[derive(Debug)]
pub struct FieldsJson<T, E>(PhantomData<(T, E)>);

impl<T: Domain + JsonSchema, E: HasConvention> JsonSchema for FieldsJson<T, E> {
    /// A flattened `Option` can give its keys to a struct only if they are not behind a reference.
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("{}Fields_of_{}", E::CONVENTION.prefix(), T::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("interval_serde::{}Fields<{}>", E::CONVENTION.prefix(), T::schema_id()).into()
    }

    /// Only the keys are described, since a struct would take any other description for its own.
    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut key = |name: &str, kind: &str| {
            let description = format!("The {name}, which is {kind}, or null if there is none.");
            described_as(&description, nullable_end::<T>(generator))
        };
        json_schema!({
            "type": "object",
            "properties": {
                "start": key("start", "included"),
                "end": key("end", E::CONVENTION.end_is()),
            },
            "required": ["start", "end"],
            "additionalProperties": false,
        })
    }
}

/// Declares a type whose schema is a string. Its pattern checks only the outline of the text.
macro_rules! string_schema {
    ($type:ident, $name:literal, $pattern:literal, $description:literal) => {
        #[derive(Debug)]
        pub enum $type {}

        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                concat!("interval_serde::", $name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!({ "description": $description, "type": "string", "pattern": $pattern })
            }
        }
    };
}

impl<T> Described<AsPostgres> for Interval<T> {
    type Json = RangeJson;
}

string_schema!(
    RangeJson,
    "PostgresRange",
    r"^\s*(\[|\(|[Ee][Mm][Pp][Tt][Yy])",
    "A range as PostgreSQL writes it, such as `[1,5)`, `(,3]` or `empty`."
);

impl<T> Described<AsPostgres> for IntervalSet<T> {
    type Json = MultirangeJson;
}

string_schema!(
    MultirangeJson,
    "PostgresMultirange",
    r"^\s*\{",
    "A multirange as PostgreSQL writes it, such as `{[1,5),[11,16)}`."
);

#[cfg(feature = "jiff")]
impl<T> Described<AsIso8601<ByType>> for Interval<T> {
    type Json = Iso8601Json;
}

#[cfg(feature = "jiff")]
string_schema!(
    Iso8601Json,
    "Iso8601Interval",
    "/|--",
    "An ISO 8601 interval, such as `2024-01-01/2024-01-31`, where `..` is unbounded. \
     Dates include their end, and times exclude it."
);
