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
//! - `testing`: `Gallery`, which keeps the images of your own docs current.
//! - `gallery`: both `testing` and `png`.
//! - `cli`: builds the `interval-viz` command.

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod checksum;
mod draw;
mod figure;
#[cfg(feature = "testing")]
mod gallery;
#[cfg(feature = "testing")]
#[doc(hidden)]
pub mod internal;
mod layout;
mod options;
mod row;
mod scene;
mod sides;
mod typography;
mod words;

#[cfg(feature = "png")]
pub use crate::draw::PngError;
#[cfg(feature = "testing")]
pub use crate::gallery::{Gallery, GalleryError};
pub use crate::{
    figure::Figure,
    options::{Color, Numbers, Theme},
    row::Row,
};
