//! The tests that need no outside program.

#[cfg(feature = "postgres-types-0_2")]
mod binary;
mod carriers;
#[cfg(feature = "rust_decimal")]
mod decimals;
mod derives;
mod embedding;
mod fields;
mod hostile;
mod iso8601;
mod reading;
mod refusals;
mod round_trip;
mod stored;
mod stored_domains;
mod times;
