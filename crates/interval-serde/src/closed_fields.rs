//! A `start` and an `end` that are both included: `{"start": 1, "end": 4}`.
//!
//! It follows the rules of [`closed_pair`](crate::closed_pair), and has the keys of
//! [`half_open_fields`](crate::half_open_fields).
//!
//! ```
//! use interval_core::Interval;
//!
//! #[derive(serde::Deserialize)]
//! struct Chapter {
//!     #[serde(flatten, with = "interval_serde::closed_fields")]
//!     pages: Interval<u32>,
//! }
//!
//! let chapter: Chapter = serde_json::from_str(r#"{"start": 11, "end": 20}"#)?;
//! assert_eq!(chapter.pages.count(), Some(10));
//! # Ok::<(), serde_json::Error>(())
//! ```

use crate::{
    adapter::with_functions,
    marker::{AsFields, Closed},
};

with_functions!(AsFields<Closed>);
