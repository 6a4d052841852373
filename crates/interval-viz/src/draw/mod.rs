//! Turning a layout into SVG or text.

mod palette;
mod path;
mod pattern;
#[cfg(feature = "png")]
mod png;
mod svg;
mod text;

#[cfg(feature = "png")]
pub use self::png::PngError;
#[cfg(feature = "png")]
pub(crate) use self::png::png;
pub(crate) use self::{svg::svg, text::text};
