//! Layouts of random figures, in pixels and in columns.

mod any_figure;
mod invariants;
mod names;
