//! Draws the operations of `interval-core`, as SVG or as text.
//!
//! ```
//! use interval_core::Interval;
//! use interval_viz::{Figure, Theme};
//!
//! let shifts = [6..=13, 9..=17, 16..=23].map(Interval::from);
//! let figure = Figure::split(&shifts)
//!     .title("Who is on call")
//!     .labels(["early", "day", "night"]);
//! println!("{}", figure.to_text());
//!
//! let svg = figure.theme(Theme::Dark).to_svg();
//! assert!(svg.contains("{early, day}"));
//! ```
//!
//! <div>
#![cfg_attr(doc, doc = include_str!("../on-call.svg"))]
//! </div>
//!
//! A [`Figure`] takes the inputs and computes the result itself, so it cannot show a wrong one.
//! The ends need `Display`, and are drawn to scale if their domain has a `distance`.
//!
//! The output depends on nothing but the figure and the release, which suits snapshot tests.
//! Its look may improve from one release to the next.
//!
//! # Features
//!
//! - `jiff`: turns on the dates and times of `interval-core`.
//! - `png`: `Figure::to_png`.
//! - `gallery`: `Gallery`, which keeps the images of your own docs current.
//! - `cli`: builds the `interval-viz` command.

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod captions;
mod draw;
mod figure;
#[cfg(feature = "gallery")]
mod gallery;
mod layout;
mod options;
mod row;
mod scene;
mod typography;

#[cfg(feature = "png")]
pub use crate::draw::PngError;
#[cfg(feature = "gallery")]
pub use crate::gallery::{Gallery, GalleryError};
pub use crate::{
    figure::Figure,
    options::{Numbers, Theme},
    row::Row,
};

/// What the library shares with the command and the xtask. It is no part of the API, and changes
/// with any release.
#[cfg(feature = "gallery")]
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        gallery::{
            change::Change,
            files::{confined, read, replace},
            report::report,
        },
        layout::medium::{COLUMN_WIDTHS, PIXEL_WIDTHS},
    };

    /// How many inputs [`Figure::labels`](crate::Figure::labels) can name.
    #[must_use]
    pub fn nameable_inputs(figure: &crate::Figure) -> usize {
        figure.nameable_inputs()
    }
}
