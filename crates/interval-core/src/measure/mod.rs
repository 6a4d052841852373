//! Measuring, moving and cutting.
//!
//! Two traits say what a domain's lengths are and what moves its values: `Measure` in `length`, and
//! `Amount` in `amount`. The operations, in `shift`, `chunks` and `windows`, are written once over
//! them.
//!
//! Where the built-in amounts differ, an operation asks the amount's table of `rules`. So a shift
//! by a month goes from `Interval::shift` to the rule `move_ends`. For every date and time, that is
//! `Period::move_ends` in `period`, which holds all the arithmetic of the calendar. Floats
//! have their rule in `rounding`.
//!
//! `builtin` implements the two traits for the built-in types. `calendar` has the calls that go by
//! the calendar's own days and months and take no amount, and `zone` those that give days and times
//! on the clock their instants.

mod amount;
mod builtin;
mod length;
#[cfg(feature = "jiff")]
mod period;
mod progress;
mod rounding;
mod rules;
mod shift;

mod chunks;
mod windows;

#[cfg(feature = "jiff")]
mod calendar;
#[cfg(feature = "jiff")]
mod zone;

pub use self::{
    amount::Amount, builtin::Negative, chunks::Chunks, length::Measure, progress::ChunkError,
    windows::Windows,
};
#[cfg(feature = "jiff")]
pub use self::{
    calendar::{Calendar, CalendarChunks},
    period::position_after,
};
pub(crate) use self::{length::zero, rules::Motion};
