//! The JSON Schemas of the containers.

use std::{
    borrow::Cow,
    collections::{BTreeMap, HashMap},
    marker::PhantomData,
};

use interval_core::{Interval, IntervalSet};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::marker::SetIsList;

/// A value whose JSON in the format `F` has a schema.
#[diagnostic::on_unimplemented(
    message = "this format of `interval-serde` has no schema for `{Self}`",
    note = "it takes an `Interval` or `IntervalSet`, alone or in an `Option`, a `Vec` or a map's values",
    note = "the ends need `JsonSchema`; for dates and times, name `Interval<String>` instead"
)]
pub trait Described<F> {
    /// A type that has that schema.
    type Json: JsonSchema;
}

impl<F, V: Described<F> + ?Sized> Described<F> for &V {
    type Json = V::Json;
}

impl<F, V: Described<F>> Described<F> for Option<V> {
    type Json = Optional<V::Json>;
}

impl<F, V: Described<F>> Described<F> for [V] {
    type Json = Vec<V::Json>;
}

impl<F, V: Described<F>> Described<F> for Vec<V> {
    type Json = Vec<V::Json>;
}

impl<F: SetIsList, T> Described<F> for IntervalSet<T>
where
    Interval<T>: Described<F>,
{
    type Json = Vec<<Interval<T> as Described<F>>::Json>;
}

impl<F, K: JsonSchema, V: Described<F>> Described<F> for BTreeMap<K, V> {
    type Json = BTreeMap<K, V::Json>;
}

impl<F, K: JsonSchema, V: Described<F>, H> Described<F> for HashMap<K, V, H> {
    type Json = BTreeMap<K, V::Json>;
}

/// `J`, or null, or no keys at all where it is flattened into a struct.
#[derive(Debug)]
pub struct Optional<J>(PhantomData<J>);

impl<J: JsonSchema> JsonSchema for Optional<J> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        Option::<J>::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("interval_serde::Optional<{}>", J::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = Option::<J>::json_schema(generator);
        // Only the fields require keys. schemars cannot see an `Option` inside a wrapper, and would
        // go on requiring them of a flattened `None`. So each is required only beside the other.
        if schema.remove("required").is_some() {
            let together = json_schema!({ "start": ["end"], "end": ["start"] });
            schema.insert("dependentRequired".into(), together.into());
        }
        schema
    }
}
