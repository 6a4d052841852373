//! Wire formats for the intervals and sets of `interval-core`.
//!
//! Each system has its own idea of whether an interval's end is included. Name the format in one
//! attribute, and the field is converted on the way in and out:
//!
//! ```
//! use interval_core::Interval;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Filter {
//!     #[serde(with = "interval_serde::half_open_pair")]
//!     bases: Interval<u32>,
//!     // With `with`, serde needs `default` to allow a missing key.
//!     #[serde(default, with = "interval_serde::bounds")]
//!     price: Option<Interval<f64>>,
//! }
//!
//! let filter: Filter = serde_json::from_str(r#"{"bases": [1, 5]}"#)?;
//! assert_eq!((filter.bases, filter.price), (Interval::closed(1, 4), None));
//!
//! let wider = Filter { bases: filter.bases.pad_right(10), price: Some(Interval::less_than(9.5)) };
//! assert_eq!(serde_json::to_string(&wider)?, r#"{"bases":[1,15],"price":{"lt":9.5}}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! | Module | Choose it for | `[1, 4]` | `[1.5, +∞)` | `∅` |
//! |---|---|---|---|---|
//! | [`text`] | files that people edit | `"[1, 4]"` | `"[1.5, +∞)"` | `"∅"` |
//! | [`bounds`] | JSON APIs, Elasticsearch, binary formats | `{"gte":1,"lte":4}` | `{"gte":1.5}` | `{"empty":true}` |
//! | [`closed_pair`] | existing `[first, last]` data | `[1,4]` | `[1.5,null]` | `[]` |
//! | [`half_open_pair`] | existing `[start, end]` data, end excluded | `[1,5]` | `[1.5,null]` | `[]` |
//! | [`closed_fields`] | rows whose `end` is included | `{"start":1,"end":4}` | `{"start":1.5,"end":null}` | an error |
//! | [`half_open_fields`] | rows whose `end` is excluded | `{"start":1,"end":5}` | `{"start":1.5,"end":null}` | an error |
//! | [`postgres`] | range and multirange columns | `"[1,5)"` | `"[1.5,)"` | `"empty"` |
//! | `iso8601` | dates and times: `"2024-01-01/2024-01-31"` | | | an error |
//!
//! Every module serves an `Interval`, an `IntervalSet`, and any nesting of `Option`, `Vec` and the
//! values of a `BTreeMap` or `HashMap` around them. For a value that is not a field, each module in
//! the table has a wrapper, such as [`Bounds`].
//!
//! Whatever you write reads back equal. If a format cannot express an interval in JSON, TOML, CSV or
//! XML, you get an error when you write it. For exact floats in JSON, turn on the feature
//! `float_roundtrip` of `serde_json`.
//!
//! # Features
//!
//! - `jiff`: the dates and times of `jiff` 1 in every format, and the module `iso8601`.
//! - `chrono-0_4`, `time-0_3`: those of `chrono` and of `time`, in every format but `iso8601`.
//!   The types of `time` have no `FromStr`, and so no `text` either.
//! - `rust_decimal`: its `Decimal` in every format that takes numbers.
//! - `schemars`: `JsonSchema`, of schemars 1, for each wrapper. A field names its wrapper, as in
//!   `#[schemars(with = "Bounds<Interval<i32>>")]`. For dates and times, `String` can stand in.
//! - `postgres-types-0_2`, `sqlx-0_9`: [`Postgres`] is a query parameter and a column value for
//!   `postgres` and `tokio-postgres`, or for sqlx.

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod adapter;
mod advice;
mod carrier;
mod end;
mod error;
mod marker;
#[cfg(feature = "schemars")]
mod schema;
mod two_ends;

pub mod bounds;
pub mod closed_fields;
pub mod closed_pair;
pub mod half_open_fields;
pub mod half_open_pair;
#[cfg(feature = "jiff")]
pub mod iso8601;
pub mod postgres;
pub mod text;

#[cfg(feature = "jiff")]
pub use crate::adapter::wrappers::Iso8601;
pub use crate::{
    adapter::wrappers::{
        Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Postgres, Text,
    },
    error::Error,
};
