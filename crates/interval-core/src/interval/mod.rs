//! One interval. `repr` has the type and its storage, and `basics` its constructors and its ends.

// Rustdoc lists the methods of `Interval` in this order, so the constructors come first.
mod basics;
mod compare;
mod cuts;
mod range;
mod repr;
mod values;
mod written;

pub use basics::BoundsError;
pub(crate) use cuts::Cuts;
pub use range::RangeError;
pub use repr::Interval;
pub(crate) use repr::out_of_line;
pub use values::Values;
pub use written::{Disorder, interval_of};
