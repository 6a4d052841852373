//! The tests of the public API, as one program so that it is linked once.

mod conversions;
mod domains;
mod examples;
mod fast_paths;
mod laws;
mod limits;
mod lists;
mod model;
mod notation;
mod pairs;
mod relations;
mod reshape;
mod sets;
mod strategies;
#[cfg(feature = "jiff")]
mod times;
