//! Domains whose values have neighbours.

use core::fmt;

use super::{Domain, Hooks};

/// A [`Domain`] in which each value has a next one, such as the integers or calendar days.
///
/// Its intervals are reported closed, so `[1, 5)` is `[1, 4]`, and `[1, 4]` is adjacent to
/// `[5, 9]`. Implementing this trait also implements `Domain`.
///
/// # Example
///
/// ```
/// use interval_core::{Discrete, Interval};
///
/// #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
/// struct Seat(u16);
///
/// impl Discrete for Seat {
///     const LEAST: Self = Seat(1);
///     const GREATEST: Self = Seat(400);
///
///     fn successor(&self) -> Option<Self> {
///         (*self < Self::GREATEST).then(|| Seat(self.0 + 1))
///     }
///     fn predecessor(&self) -> Option<Self> {
///         (*self > Self::LEAST).then(|| Seat(self.0 - 1))
///     }
///     fn steps_to(&self, later: &Self) -> u128 {
///         (later.0 - self.0).into()
///     }
/// }
///
/// assert_eq!(Interval::greater_than(Seat(390)).count(), Some(10));
/// ```
///
/// Every item is required, because a type that gave only some would group wrongly in silence:
///
/// ```compile_fail,E0046
/// # #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
/// # struct Seat(u16);
/// impl interval_core::Discrete for Seat {
///     fn successor(&self) -> Option<Self> {
///         self.0.checked_add(1).map(Seat)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a discrete domain",
    note = "only values with neighbours, such as integers and dates, can be counted or stepped"
)]
pub trait Discrete: Clone + Ord {
    /// The first value.
    const LEAST: Self;

    /// The last value.
    const GREATEST: Self;

    #[doc(hidden)]
    const DISCRETE_HOOKS: Hooks<Self> = Hooks::NONE;

    /// Returns the next value, or `None` at [`GREATEST`](Self::GREATEST).
    #[must_use]
    fn successor(&self) -> Option<Self>;

    /// Returns the previous value, or `None` at [`LEAST`](Self::LEAST).
    #[must_use]
    fn predecessor(&self) -> Option<Self>;

    /// Returns how many successors lead from this value to `later`, which is never below it.
    #[must_use]
    fn steps_to(&self, later: &Self) -> u128;
}

#[diagnostic::do_not_recommend]
impl<T: Discrete> Domain for T {
    const STEPS: Option<Steps<T>> =
        Some(Steps { successor: T::successor, predecessor: T::predecessor });
    const HOOKS: Hooks<T> = T::DISCRETE_HOOKS;

    fn least() -> Option<T> {
        Some(T::LEAST)
    }

    fn greatest() -> Option<T> {
        Some(T::GREATEST)
    }

    fn distance(low: &T, high: &T) -> Option<f64> {
        Some(low.steps_to(high) as f64)
    }
}

/// The neighbours of a [`Discrete`] type's values, for code that is generic over every [`Domain`].
///
/// # Example
///
/// ```
/// use interval_core::Domain;
///
/// fn next<T: Domain>(value: &T) -> Option<T> {
///     T::STEPS?.successor(value)
/// }
///
/// assert_eq!(next(&4), Some(5));
/// assert_eq!(next(&4.0), None);
/// ```
#[derive(Clone)]
pub struct Steps<T> {
    successor: fn(&T) -> Option<T>,
    predecessor: fn(&T) -> Option<T>,
}

impl<T> Steps<T> {
    /// Calls [`Discrete::successor`].
    #[inline]
    #[must_use]
    pub fn successor(&self, value: &T) -> Option<T> {
        (self.successor)(value)
    }

    /// Calls [`Discrete::predecessor`].
    #[inline]
    #[must_use]
    pub fn predecessor(&self, value: &T) -> Option<T> {
        (self.predecessor)(value)
    }
}

impl<T> fmt::Debug for Steps<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Steps").finish_non_exhaustive()
    }
}
