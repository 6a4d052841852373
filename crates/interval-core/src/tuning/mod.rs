//! What makes long lists fast, and changes no result.
//!
//! The operations themselves are in `list`, each in a plain form that serves every domain. This
//! module sorts for them, by a radix sort where the domain has a sort key. To sort fewer bytes, it
//! takes the usual intervals of a list as compact records, and hands back the rest for the plain form.

mod bounded;
mod group;
mod merge;
mod packed;
mod radix;
mod sort;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    group::group_usual,
    packed::PackedEnds,
    radix::counts_to_starts,
    sort::{order, order_by_start, sort_by_cut, sorted_by_start},
};
