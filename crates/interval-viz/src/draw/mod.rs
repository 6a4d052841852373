//! Turning a layout into SVG or text.

mod palette;
mod path;
mod svg;
mod text;

pub(crate) use self::{svg::svg, text::text};
