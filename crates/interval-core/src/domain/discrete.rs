//! Domains whose values have neighbours.

use super::{
    definition::{Domain, SortKey, Steps},
    spelling::Spelling,
};

/// A [`Domain`] in which each value has a next one, such as the integers or calendar days.
///
/// Its intervals are reported closed, so `[1, 5)` is `[1, 4]`, and `[1, 4]` is adjacent to
/// `[5, 9]`. Implementing this trait also implements `Domain`.
///
/// The type may hold values beyond `LEAST` and `GREATEST`. They lie in no interval, and the library
/// never passes one to the methods here.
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
/// All but `jump_by` are required, because a type that gave only some would group wrongly in silence:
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
    note = "only values with neighbours, such as integers and dates, can be counted or stepped",
    note = "a date needs its crate's feature of `interval-core`: `jiff`, `chrono-0_4` or `time-0_3`"
)]
pub trait Discrete: Clone + Ord {
    /// The first value.
    const LEAST: Self;

    /// The last value.
    const GREATEST: Self;

    #[doc(hidden)]
    const DISCRETE_SORT_KEY: Option<SortKey<Self>> = SortKey::COUNTED;

    #[doc(hidden)]
    const DISCRETE_SPELLING: Option<Spelling<Self>> = None;

    /// Returns the next value, or `None` at [`GREATEST`](Self::GREATEST).
    #[must_use]
    fn successor(&self) -> Option<Self>;

    /// Returns the previous value, or `None` at [`LEAST`](Self::LEAST).
    #[must_use]
    fn predecessor(&self) -> Option<Self>;

    /// Returns how many successors lead from this value to `later`, which is never below it.
    ///
    /// Long lists are sorted by this number, so it should be quick to work out. A type of more than
    /// 128 bits returns `u128::MAX` for anything further, and its lists are sorted by comparing.
    #[must_use]
    fn steps_to(&self, later: &Self) -> u128;

    /// Returns the value `steps` places up, or down for a negative number, if there is one.
    ///
    /// The default takes one step at a time. Give a direct way, and `nth`, `shift`, `pad` and
    /// `chunks` take no longer for a long move than for a short one. The library asks only for
    /// jumps that land within the limits.
    ///
    /// ```
    /// use interval_core::Discrete;
    ///
    /// assert_eq!('e'.jump_by(-4), Some('a'));
    /// assert_eq!(250_u8.jump_by(6), None);
    /// ```
    #[must_use]
    fn jump_by(&self, steps: i128) -> Option<Self> {
        let step = if steps < 0 { step_down } else { step_up };
        let start = Some(self.clone()).filter(is_within_limits)?;
        (0..steps.unsigned_abs()).try_fold(start, |value, _| step(&value))
    }
}

#[inline]
fn step_up<T: Discrete>(value: &T) -> Option<T> {
    if *value == T::GREATEST { None } else { value.successor() }
}

#[inline]
fn step_down<T: Discrete>(value: &T) -> Option<T> {
    if *value == T::LEAST { None } else { value.predecessor() }
}

fn is_within_limits<T: Discrete>(value: &T) -> bool {
    T::LEAST <= *value && *value <= T::GREATEST
}

/// The value `steps` above one of the domain's, if the domain goes that far.
pub(crate) fn steps_up<T: Discrete>(value: &T, steps: u128) -> Option<T> {
    if steps <= value.steps_to(&T::GREATEST) { long_jump(value, steps, 1) } else { None }
}

/// The value `steps` below one of the domain's, if the domain goes that far.
pub(crate) fn steps_down<T: Discrete>(value: &T, steps: u128) -> Option<T> {
    if steps <= T::LEAST.steps_to(value) { long_jump(value, steps, -1) } else { None }
}

/// Jumps in parts if it must, since `jump_by` takes an `i128` and so goes only half as far as a `u128`.
fn long_jump<T: Discrete>(value: &T, steps: u128, sign: i128) -> Option<T> {
    match i128::try_from(steps) {
        Ok(steps) => value.jump_by(sign * steps),
        Err(_) => long_jump(&value.jump_by(sign * i128::MAX)?, steps - i128::MAX as u128, sign),
    }
}

/// How many values come before this one.
#[inline]
pub(super) fn number<T: Discrete>(value: &T) -> u128 {
    T::LEAST.steps_to(value)
}

/// The steps from `low` up to `high`, unless they are more than `steps_to` can say.
#[inline]
pub(crate) fn steps_between<T: Discrete>(low: &T, high: &T) -> Option<u128> {
    let steps = low.steps_to(high);
    // `u128::MAX` also stands for any longer distance. It is exact if one step further on, the
    // distance that is left is smaller.
    let is_saturated = steps == u128::MAX && step_up(low)?.steps_to(high) == steps;
    (!is_saturated).then_some(steps)
}

impl<T: Discrete> SortKey<T> {
    /// The default key, which is the steps from the least value. That value is made anew for each key,
    /// so a type that may own memory gets no key.
    const COUNTED: Option<Self> = if core::mem::needs_drop::<T>() {
        None
    } else {
        Some(Self { of: number, value: None, tells_apart: counts_every_value::<T> })
    };

    pub(crate) const fn numbered(value: fn(u128) -> T) -> Option<Self> {
        Some(Self { of: number, value: Some(value), tells_apart: || true })
    }
}

/// Whether the last two values get different numbers, both below `u128::MAX`. In a wider type,
/// `steps_to` gives that for every far value, and their keys would tie.
fn counts_every_value<T: Discrete>() -> bool {
    let last = number(&T::GREATEST);
    last < u128::MAX && step_down(&T::GREATEST).is_none_or(|before| number(&before) < last)
}

#[diagnostic::do_not_recommend]
impl<T: Discrete> Domain for T {
    const STEPS: Option<Steps<T>> =
        Some(Steps { is_value: is_within_limits, up: step_up, down: step_down });
    const SORT_KEY: Option<SortKey<T>> = T::DISCRETE_SORT_KEY;
    const SPELLING: Option<Spelling<T>> = T::DISCRETE_SPELLING;

    fn least() -> Option<T> {
        Some(T::LEAST)
    }

    fn greatest() -> Option<T> {
        Some(T::GREATEST)
    }

    fn distance(low: &T, high: &T) -> Option<f64> {
        let within = |value: &T| value.clone().clamp(T::LEAST, T::GREATEST);
        Some(within(low).steps_to(&within(high)) as f64)
    }
}
