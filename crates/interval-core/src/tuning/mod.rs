//! All that makes long lists fast, and changes no result.
//!
//! The operations themselves are in `list`, each in a plain form that serves every domain. They
//! call on this module for two things:
//!
//! - Sorting by cuts, in `sort`. A domain with a sort key gets a radix sort.
//! - Shortcuts for the intervals of a list that are of the usual kind: `group`, and `packed` for
//!   the ends that a sweep visits. Each hands back the rest, for the plain form to do.

mod bounded;
mod group;
mod merge;
mod packed;
mod radix;
mod room;
mod sort;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    group::group_usual,
    packed::PackedEnds,
    room::{make_room, release_room, trimmed, with_room},
    sort::{Order, order, sort_by_cut},
    table::Table,
};
