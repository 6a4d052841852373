//! Makes each Rust block of the manual's page on the drivers a doc test.

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/drivers.md")]
mod drivers {}
