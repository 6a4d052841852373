//! A list of two ends that are both included: `[1, 4]`.
//!
//! `null` is an unbounded end, `[]` the empty interval, and a set is a list of pairs. Writing a
//! continuous interval with an open end is an error, except that an excluded midnight is written as
//! the date before it.
//!
//! ```
//! use interval_core::Interval;
//!
//! #[derive(serde::Deserialize)]
//! struct Chapter {
//!     #[serde(with = "interval_serde::closed_pair")]
//!     pages: Interval<u32>,
//! }
//!
//! let chapter: Chapter = serde_json::from_str(r#"{"pages": [11, 20]}"#)?;
//! assert_eq!(chapter.pages.count(), Some(10));
//! # Ok::<(), serde_json::Error>(())
//! ```

use crate::{
    adapter::with_functions,
    marker::{AsPair, Closed},
};

with_functions!(AsPair<Closed>);
