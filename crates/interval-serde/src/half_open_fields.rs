//! An included `start` and an excluded `end`: `{"start": 1, "end": 5}` for the integers 1 to 4.
//!
//! It follows the rules of [`half_open_pair`](crate::half_open_pair). Both keys are required, and
//! `null` or an empty cell is unbounded. Writing the empty interval is an error.
//!
//! With `flatten`, the two keys stand among those of your own struct:
//!
//! ```
//! use interval_core::Interval;
//!
//! #[derive(serde::Deserialize)]
//! struct Token {
//!     id: u32,
//!     #[serde(flatten, with = "interval_serde::half_open_fields")]
//!     bytes: Interval<usize>,
//! }
//!
//! let token: Token = serde_json::from_str(r#"{"id": 7, "start": 11, "end": 20}"#)?;
//! assert_eq!((token.id, token.bytes.count()), (7, Some(9)));
//! # Ok::<(), serde_json::Error>(())
//! ```

use crate::{
    adapter::with_functions,
    marker::{AsFields, HalfOpen},
};

with_functions!(AsFields<HalfOpen>);
