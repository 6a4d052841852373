//! Making an interval from ends as they were written.

use core::ops::Bound::{self, Excluded, Included, Unbounded};

use super::{basics::BoundsError, repr::Interval};
use crate::domain::{Domain, Written};

/// Why written ends make no interval, with the type's own advice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}{advice}")]
pub struct Disorder {
    cause: BoundsError,
    /// To follow the cause in a message.
    pub advice: &'static str,
}

impl Disorder {
    /// The error for reversed ends of `T`.
    #[must_use]
    pub fn reversed<T: Domain>() -> Self {
        let advice = T::SPELLING.map_or("", |spelling| spelling.if_reversed);
        Self { cause: BoundsError::Reversed, advice }
    }

    /// Whether the ends are reversed, and not NaN.
    #[must_use]
    pub fn is_reversed(&self) -> bool {
        self.cause == BoundsError::Reversed
    }
}

/// Like [`Interval::try_new`]. A period is in the interval whole, or not at all.
///
/// # Errors
///
/// Fails for reversed ends and NaN.
pub fn interval_of<T: Domain>(
    lower: Bound<Written<T>>,
    upper: Bound<Written<T>>,
) -> Result<Interval<T>, Disorder> {
    if is_reversed(&lower, &upper) {
        return Err(Disorder::reversed::<T>());
    }
    let lower = match lower {
        Unbounded => Unbounded,
        Excluded(Written::Value(value)) => Excluded(value),
        Included(Written::Value(start) | Written::Period { first: start, .. })
        | Excluded(Written::Period { next: Some(start), .. }) => Included(start),
        Included(_) | Excluded(_) => return Ok(Interval::empty()),
    };
    let upper = match upper {
        Included(Written::Value(value)) => Included(value),
        Excluded(Written::Value(end) | Written::Period { first: end, .. })
        | Included(Written::Period { next: Some(end), .. }) => Excluded(end),
        Unbounded => Unbounded,
        Included(_) | Excluded(_) => T::STEPS.and(T::greatest()).map_or(Unbounded, Included),
    };
    match Interval::try_new(lower, upper) {
        // The ends were in order, so leaving out a period has crossed them.
        Err(BoundsError::Reversed) => Ok(Interval::empty()),
        made => made.map_err(|cause| Disorder { cause, advice: "" }),
    }
}

fn written<T>(end: &Bound<Written<T>>) -> Option<&Written<T>> {
    match end {
        Included(end) | Excluded(end) => Some(end),
        Unbounded => None,
    }
}

/// Whether the lower end begins after the upper end, or after all of it if that is included.
fn is_reversed<T: Domain>(lower: &Bound<Written<T>>, upper: &Bound<Written<T>>) -> bool {
    let (Some(from), Some(to)) = (written(lower), written(upper)) else { return false };
    match (from.first(), upper) {
        (first, Included(Written::Period { next, .. })) => {
            next.as_ref().is_some_and(|next| first.is_none_or(|first| first >= next))
        }
        (Some(first), _) => to.first().is_some_and(|end| first > end),
        (None, _) => !matches!((from, to), (Written::Past(from), Written::Past(to)) if from <= to),
    }
}
