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
mod float_grids;
#[cfg(all(feature = "chrono-0_4", feature = "time-0_3"))]
mod from_jiff;
#[cfg(feature = "proptest")]
mod generated;
mod index;
mod laws;
mod limits;
mod lists;
mod maps;
mod measuring;
mod model;
mod notation;
#[cfg(all(feature = "chrono-0_4", feature = "time-0_3"))]
mod other_crates;
mod pairs;
mod panics;
mod relations;
mod reshape;
mod sets;
mod sizes;
mod slots;
mod strategies;
#[cfg(feature = "jiff")]
mod times;
mod wide;
#[cfg(feature = "jiff")]
mod working_hours;
