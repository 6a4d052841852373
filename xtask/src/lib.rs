//! Keeps the manual true: its figures come from the library, and its examples run as tests.

mod catalogue;
mod files;
mod links;
#[cfg(doctest)]
mod manual;
mod project;
mod snapshots;

pub use crate::{catalogue::catalogue, project::Project};
