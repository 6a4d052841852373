//! What the algebra needs to know about the values in an interval.

#[cfg(feature = "chrono-0_4")]
mod chrono;
#[cfg(feature = "jiff")]
mod clocks;
#[cfg(feature = "jiff")]
mod cycle;
#[cfg(feature = "rust_decimal")]
mod decimal;
mod definition;
mod discrete;
#[cfg(any(feature = "chrono-0_4", feature = "time-0_3"))]
mod foreign;
mod integer;
#[cfg(feature = "jiff")]
mod jiff;
mod key;
mod spelling;
mod standard;
#[cfg(feature = "time-0_3")]
mod time;
#[cfg(feature = "jiff")]
mod timeline;
mod wrapper;

#[cfg(feature = "jiff")]
pub(crate) use clocks::{Showing, first_instant, first_showing};
#[cfg(feature = "jiff")]
pub use cycle::Cycles;
#[cfg(test)]
pub(crate) use definition::SortKey;
pub use definition::{Domain, Steps};
pub(crate) use definition::{Standing, is_value, normal, standing};
pub use discrete::Discrete;
pub(crate) use discrete::{steps_between, steps_down, steps_up};
pub(crate) use key::{key_of, sort_key, value_of_key};
#[cfg(feature = "jiff")]
pub use spelling::parts::Parts;
pub use spelling::{Misread, Offsets, Spelling, Unwritable, Written};
#[cfg(feature = "jiff")]
pub use timeline::{DAY, OnTimeline, SECOND, TimeKind};
pub use wrapper::Continuous;
