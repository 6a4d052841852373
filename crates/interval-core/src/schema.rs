//! JSON Schemas for what `serde` writes.
//!
//! The notation is a string whatever its ends are, so they need no schema of their own. A pattern
//! checks only the outline of the text, and leaves the rest to the parser.

use alloc::{borrow::Cow, collections::BTreeMap, vec::Vec};

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::{
    domain::Continuous, index::IntervalIndex, interval::Interval, map::IntervalMap,
    set::IntervalSet, tree::IntervalTree,
};

/// A string in the notation.
impl<T> JsonSchema for Interval<T> {
    fn schema_name() -> Cow<'static, str> {
        "Interval".into()
    }

    fn schema_id() -> Cow<'static, str> {
        "interval_core::Interval".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "An interval, such as `[1, 5)`, `(-∞, 3]` or `∅`. \
                A square bracket includes its end, and a round one leaves it out.",
            "type": "string",
            "pattern": r"^\s*(\[|\]|\(|∅|[Ee][Mm][Pp][Tt][Yy])|\.\.",
        })
    }
}

/// A string in the notation.
impl<T> JsonSchema for IntervalSet<T> {
    fn schema_name() -> Cow<'static, str> {
        "IntervalSet".into()
    }

    fn schema_id() -> Cow<'static, str> {
        "interval_core::IntervalSet".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A set of intervals in braces, such as `{[1, 4], [11, 15)}`. \
                A square bracket includes its end, and a round one leaves it out.",
            "type": "string",
            "pattern": r"^\s*(\{|∅|[Ee][Mm][Pp][Tt][Yy])",
        })
    }
}

/// Gives a type the schema of another, which serializes in the same way.
macro_rules! same_schema {
    ($(#[$doc:meta])* impl<$($parameter:ident $(: $bound:ident)?),*> $type:ty as $other:ty) => {
        $(#[$doc])*
        impl<$($parameter $(: $bound)?),*> JsonSchema for $type {
            fn inline_schema() -> bool {
                <$other>::inline_schema()
            }

            fn schema_name() -> Cow<'static, str> {
                <$other>::schema_name()
            }

            fn schema_id() -> Cow<'static, str> {
                <$other>::schema_id()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                <$other>::json_schema(generator)
            }
        }
    };
}

same_schema! {
    /// An object whose keys are in the notation.
    impl<T, V: JsonSchema> IntervalMap<T, V> as BTreeMap<Interval<T>, V>
}

same_schema! {
    /// A list of pairs of notation and value.
    impl<T, V: JsonSchema> IntervalTree<T, V> as Vec<(Interval<T>, V)>
}

same_schema! {
    /// A list of pairs of notation and value.
    impl<T, V: JsonSchema> IntervalIndex<T, V> as Vec<(Interval<T>, V)>
}

same_schema! {
    /// That of the value inside.
    impl<T: JsonSchema> Continuous<T> as T
}
