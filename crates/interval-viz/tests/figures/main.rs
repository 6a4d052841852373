//! The figures as their readers get them: as XML, as text, and in a browser.

mod axis;
mod bars;
mod browser;
mod captions;
mod cases;
mod changes;
#[cfg(unix)]
#[path = "../chromium/mod.rs"]
mod chromium;
mod colors;
#[path = "../../../interval-core/tests/algebra/from_jiff.rs"]
mod from_jiff;
mod markup;
mod names;
mod other_crates;
mod strips;
mod svg;
mod text;
