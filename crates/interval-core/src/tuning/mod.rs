//! All that makes long lists fast, and changes no result.
//!
//! The operations ask for four things: [`group`], [`order`], [`sweep`] and a search. Each has a
//! plain way that serves every domain, and a faster one for a domain with a sort key.

mod group;
mod merge;
mod order;
mod packed;
mod radix;
mod room;
mod search;
mod sweep;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    group::group,
    order::order,
    room::{trimmed, with_room},
    search::count_while,
    sweep::{Event, Visitor, sweep},
};
