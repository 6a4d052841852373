//! The tests of the public API, as one program so that it is linked once.

#[cfg(feature = "jiff")]
mod calendar;
mod conversions;
mod costs;
#[cfg(feature = "rust_decimal")]
mod decimals;
mod domains;
mod edges;
mod examples;
mod fast_paths;
mod index;
mod laws;
mod limits;
mod lists;
mod maps;
mod measuring;
mod model;
mod notation;
mod pairs;
mod relations;
mod reshape;
mod sets;
mod strategies;
#[cfg(feature = "jiff")]
mod times;
mod wide;
