//! What to show: an operation, its inputs, and the options.

mod list;
mod pair;
mod rows;

// The order of the modules is that of the methods in the docs.
mod setters;

mod outputs;

use std::fmt::{self, Display};

use interval_core::Domain;

use crate::{
    options::Options,
    scene::{Scene, Series},
    words::Subject,
};

/// A diagram of one operation: its inputs above an axis, and its result below.
///
/// The constructors are named after the operations of `interval-core`, which computes the result.
/// A list of more than 30 intervals is summed up in a strip, whose height is how deeply they overlap.
///
/// # Example
///
/// ```
/// use interval_core::Interval;
/// use interval_viz::{Figure, Theme};
///
/// let shifts = [Interval::closed(6, 13), Interval::closed(9, 17), Interval::closed(16, 23)];
/// let svg = Figure::split(&shifts)
///     .title("Who is on call")
///     .labels(["early", "day", "night"])
///     .theme(Theme::Dark)
///     .to_svg();
/// assert!(svg.contains("{early, day}"));
/// ```
#[derive(Clone)]
#[must_use = "a figure shows nothing until `to_svg` or `to_text` renders it"]
pub struct Figure {
    pub(crate) subject: Subject,
    pub(crate) scene: Scene,
    pub(crate) options: Options,
}

impl Figure {
    fn new(subject: Subject, scene: Scene) -> Self {
        Self { subject, scene, options: Options::default() }
    }

    fn of_operation<T: Domain + Display>(
        subject: Subject,
        inputs: &[Series<T>],
        result: Option<Series<T>>,
    ) -> Self {
        Self::new(subject, Scene::new(inputs, result.as_ref(), &[]))
    }
}

impl fmt::Debug for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Figure")
            .field("subject", &self.subject)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
