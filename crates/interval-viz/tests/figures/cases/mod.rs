//! Figures that the tests of several subjects share.

mod awkward;
pub mod everyday;
mod intervals;
pub mod misleading;

use std::sync::LazyLock;

use interval_viz::Figure;

pub use self::intervals::{list, scattered};

/// Each with its name.
pub fn all() -> Vec<(&'static str, Figure)> {
    static ALL: LazyLock<Vec<(&str, Figure)>> =
        LazyLock::new(|| [awkward::all(), everyday::all(), misleading::all()].concat());
    ALL.clone()
}
