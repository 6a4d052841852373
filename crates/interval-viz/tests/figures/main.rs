//! The figures as their readers get them: as XML, as text, and in a browser.

mod awkward;
mod browser;
mod changes;
#[cfg(unix)]
#[path = "../chromium/mod.rs"]
mod chromium;
mod content;
mod everyday;
#[path = "../../../interval-core/tests/algebra/from_jiff.rs"]
mod from_jiff;
mod markup;
mod mended;
mod options;
mod other_crates;
mod truth;
mod whole;
