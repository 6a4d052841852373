//! Makes each Rust block of the manual's page on schemas a doc test.

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/schemas.md")]
mod schemas {}
