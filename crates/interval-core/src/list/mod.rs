//! Operations on any number of intervals, in any order.

mod complement;
mod group;
mod group_sorted;
mod members;
mod split;
mod sweep;

use core::borrow::Borrow;

pub use complement::{complement, complement_within};
pub use group::{group, group_find, group_find_with, group_with, group_within};
pub use group_sorted::{GroupSorted, UnsortedError, group_sorted};
pub use members::{Members, MembersIter};
pub use split::{split, split_count, split_find, split_for_each};

use crate::interval::Interval;

/// Lets the list operations take a borrowed list of references, such as a `&Vec<&Interval<T>>`.
impl<T> Borrow<Interval<T>> for &&Interval<T> {
    fn borrow(&self) -> &Interval<T> {
        self
    }
}
