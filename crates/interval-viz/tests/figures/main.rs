//! The figures as their readers get them: as XML, as text, and in a browser.

mod awkward;
mod browser;
mod content;
mod markup;
