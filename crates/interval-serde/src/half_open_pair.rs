//! A list of an included start and an excluded end: `[1, 5]` for the integers 1 to 4.
//!
//! `null` is an unbounded end, `[]` the empty interval, and a set is a list of pairs. Writing a
//! continuous interval with other kinds of end is an error.
//!
//! No value comes after a discrete type's greatest, so an interval that includes it is written with
//! `null`. For dates and for integers of up to 64 bits, an end one past the greatest is read too:
//! `[0, 256]` is all of `u8`. The dates of `chrono` and `time` are also written so, with
//! `"+010000-01-01"` after 9999-12-31.
//!
//! ```
//! use interval_core::Interval;
//!
//! #[derive(serde::Deserialize)]
//! struct Token {
//!     #[serde(with = "interval_serde::half_open_pair")]
//!     bytes: Interval<usize>,
//! }
//!
//! let token: Token = serde_json::from_str(r#"{"bytes": [11, 20]}"#)?;
//! assert_eq!(token.bytes.count(), Some(9));
//! # Ok::<(), serde_json::Error>(())
//! ```

use crate::{
    adapter::with_functions,
    marker::{AsPair, HalfOpen},
};

with_functions!(AsPair<HalfOpen>);
