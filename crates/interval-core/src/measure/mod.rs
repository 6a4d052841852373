//! Measuring, moving and cutting.
//!
//! Two traits say what a domain's lengths are and what moves its values: `Measure` in `length`, and
//! `Amount` in `amount`. The operations, in `shift` and `chunks`, are written once over them.
//!
//! `steps`, `numbers`, `duration` and `times` implement the two traits for the built-in types. Where
//! their amounts differ, an operation asks the amount's table of `Rules`. So a shift by a month goes
//! from `Interval::shift` to the rule `move_ends`, which for every date and time is
//! `TimeAmount::move_ends` in `times`. Floats have their one rule in `rounding`.
//!
//! `calendar` has the calls that go by the calendar's own days and months and take no amount, and
//! `zone` those that give days and times on the clock their instants.

// Rustdoc lists the methods of `Interval` in the order of these groups.
mod amount;
mod length;
mod progress;
mod rounding;
mod shift;

mod chunks;

mod duration;
mod numbers;
mod steps;
#[cfg(feature = "jiff")]
mod times;

#[cfg(feature = "jiff")]
mod calendar;
#[cfg(feature = "jiff")]
mod zone;

pub use self::{
    amount::Amount,
    chunks::{Chunks, Windows},
    duration::Negative,
    length::Measure,
    progress::ChunkError,
};
pub(crate) use self::{amount::Motion, length::zero};
#[cfg(feature = "jiff")]
pub use self::{
    calendar::{Calendar, CalendarChunks},
    times::position_after,
};
