//! The lengths and amounts of the built-in domains.

#[cfg(feature = "rust_decimal")]
mod decimal;
mod duration;
mod float;
#[cfg(feature = "jiff")]
mod jiff;
mod steps;

pub use duration::Negative;
