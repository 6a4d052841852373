//! Measuring, moving and cutting.
//!
//! Two traits say what a domain's lengths are and what moves its values. The operations are
//! written once over them, and `builtin` holds all the arithmetic on values.

mod amount;
mod builtin;
#[cfg(feature = "jiff")]
mod calendar;
mod chunks;
mod length;
mod shift;

#[cfg(feature = "jiff")]
pub use self::calendar::{Calendar, CalendarChunks};
pub(crate) use self::length::zero;
pub use self::{
    amount::Amount,
    builtin::Negative,
    chunks::{ChunkError, Chunks},
    length::Measure,
};
