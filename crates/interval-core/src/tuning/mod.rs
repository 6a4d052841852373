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
mod sweep;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    group::group,
    merge::bridge,
    order::order,
    room::{trimmed, with_room},
    sweep::{Event, Visitor, sweep},
    table::Table,
};
