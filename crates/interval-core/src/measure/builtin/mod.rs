//! The lengths and amounts of the built-in domains.

#[cfg(feature = "rust_decimal")]
mod decimal;
mod duration;
mod float;
mod steps;
#[cfg(feature = "jiff")]
mod times;

pub use duration::Negative;
