//! The tests that need no outside program.

#[cfg(feature = "postgres-types-0_2")]
mod binary;
mod carriers;
#[cfg(feature = "rust_decimal")]
mod decimals;
mod derives;
mod embedding;
mod fields;
#[cfg(all(feature = "chrono-0_4", feature = "time-0_3"))]
#[path = "../../../interval-core/tests/algebra/from_jiff.rs"]
mod from_jiff;
mod hostile;
mod iso8601;
#[cfg(feature = "time-0_3")]
mod large_dates;
#[cfg(all(feature = "chrono-0_4", feature = "time-0_3"))]
mod other_crates;
mod reading;
mod refusals;
mod round_trip;
mod samples;
mod stored;
mod times;
