//! Keeps the manual true: its figures come from the library, and its examples run as tests.

mod catalogue;
mod difference;
mod links;
#[cfg(doctest)]
mod manual;
mod project;
mod store;

pub use crate::{
    catalogue::{Image, images},
    project::Project,
};
