//! Figures of an interval whose ends are moved.

use std::fmt::{Debug, Display};

use interval_core::{Amount, Domain, Interval};

use super::Figure;
use crate::{scene::Series, words::Subject};

impl Figure {
    /// Draws `a`, and `a` with both ends moved by `amount`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::shift(&Interval::closed(5, 10), 3).to_text().starts_with("shift(a, 3) = [8, 13]"));
    /// ```
    pub fn shift<T: Domain + Display>(a: &Interval<T>, amount: impl Amount<T> + Debug) -> Self {
        Self::moved(
            Subject::Moved { operation: "shift", amount: format!("{amount:?}") },
            a,
            a.shift(amount),
        )
    }

    /// Draws `a`, and `a` with both ends moved outwards by `amount`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::pad(&Interval::closed(5, 10), 2).to_text().starts_with("pad(a, 2) = [3, 12]"));
    /// ```
    pub fn pad<T: Domain + Display>(a: &Interval<T>, amount: impl Amount<T> + Debug) -> Self {
        Self::moved(
            Subject::Moved { operation: "pad", amount: format!("{amount:?}") },
            a,
            a.pad(amount),
        )
    }

    fn moved<T: Domain + Display>(subject: Subject, a: &Interval<T>, result: Interval<T>) -> Self {
        Self::of_operation(subject, &[Series::bars([a.clone()])], Some(Series::bars([result])))
    }
}
