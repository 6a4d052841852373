//! The figures as their readers get them: as XML, as text, and in a browser.

mod awkward;
mod browser;
#[cfg(unix)]
#[path = "../chromium/mod.rs"]
mod chromium;
mod content;
mod everyday;
mod markup;
mod truth;
