//! Interval algebra that is right at every edge: open ends, adjacency, nesting and `MAX`.
//!
//! This books seats in a row of twenty, refuses a clash, cancels a booking, and finds the first place
//! where four people can sit together:
//!
//! ```
//! use interval_core::{Interval, IntervalTree, complement_within};
//!
//! let mut bookings = IntervalTree::new();
//! let requests = [(1..=4, "school"), (7..=9, "family"), (9..=10, "couple"), (13..=20, "club")];
//! for (seats, party) in requests {
//!     let seats = Interval::from(seats);
//!     if !bookings.intersects(&seats) {
//!         bookings.insert(seats, party);
//!     }
//! }
//! assert_eq!(bookings.len(), 3); // seat 9 was taken
//! bookings.remove(&Interval::closed(13, 20), &"club");
//!
//! let free = complement_within(bookings.iter().map(|(seats, _)| seats), &Interval::closed(1, 20));
//! assert_eq!(free, [Interval::closed(5, 6), Interval::closed(10, 20)]);
//!
//! let stretch = free.iter().find(|stretch| !stretch.is_shorter_than(4));
//! assert_eq!(stretch.and_then(Interval::first_value), Some(10));
//! ```
//!
//! | To work with | Use |
//! |---|---|
//! | one or two intervals | [`Interval`], [`Relation`] |
//! | a list in any order | [`group`], [`complement`], [`split`] and their variants |
//! | a set of values that changes or is queried | [`IntervalSet`] |
//! | one value at each place | [`IntervalMap`] |
//! | overlapping rows that come and go | [`IntervalTree`] |
//! | overlapping rows that are loaded once, to search | [`IntervalIndex`] |
//! | ends of your own type | [`Domain`], [`Discrete`], [`Continuous`]; [`Measure`], [`Amount`] |
//!
//! The crate `interval-serde` adds wire formats, and `interval-viz` draws the operations.
//!
//! # Features
//!
//! - `std` (default): `SystemTime` as a domain. Without it the crate is `no_std` and needs `alloc`.
//! - `jiff`: the dates and times of `jiff` 1 as domains.
//! - `chrono-0_4`, `time-0_3`: those of `chrono` and of `time`. Each also turns on `jiff`.
//! - `proptest`: `Arbitrary` for intervals and sets, and the module `strategies`.
//! - `rust_decimal`: its `Decimal` as a domain.
//! - `serde`: intervals and collections serialize in the notation. `interval-serde` has other forms.
//! - `schemars`: `JsonSchema`, of schemars 1, for what `serde` writes. It also turns on `serde`.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Each group uses only those above it. Rustdoc lists the methods of `Interval` in this order too,
// so the constructors and the everyday calls come first.
mod domain;
mod iterate;
mod room;
mod search;

mod cut;
mod edges;
mod interval;

mod pair;

mod measure;
mod reshape;

mod list;
mod tuning;

mod store;

mod index;
mod map;
mod set;
mod tree;

mod notation;
#[cfg(feature = "schemars")]
mod schema;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "proptest")]
pub mod strategies;

#[cfg(feature = "jiff")]
pub use crate::measure::{Calendar, CalendarChunks};
pub use crate::{
    domain::{Continuous, Discrete, Domain, Steps},
    index::{Hits, IndexIntoIter, IndexIter, IntervalIndex},
    interval::{BoundsError, Interval, RangeError, Values},
    list::{
        GroupSorted, Members, MembersIter, UnsortedError, complement, complement_within, group,
        group_find, group_find_with, group_sorted, group_with, group_within, split, split_count,
        split_find, split_for_each,
    },
    map::{IntervalMap, MapIntoIter, MapIter, MapRange, OverlapError},
    measure::{Amount, ChunkError, Chunks, Measure, Negative, Windows},
    notation::ParseError,
    pair::{Adjacent, MinusError, Pieces, PiecesIntoIter, Relation},
    set::{IntervalSet, SetIntoIter, SetIter},
    store::Gaps,
    tree::{IntervalTree, TreeHits, TreeHitsMut, TreeIntoIter, TreeIter, TreeIterMut},
};

/// How ends are read and quoted, for `interval-serde` and `interval-viz` alone. It is no part of
/// the API, and changes with any release.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use crate::serde::read_string;
    #[cfg(feature = "jiff")]
    pub use crate::{
        domain::{Cycles, DAY, OnTimeline, Parts, SECOND, TimeKind},
        measure::position_after,
    };
    pub use crate::{
        domain::{Misread, Offsets, Spelling, Unwritable, Written},
        interval::{Disorder, interval_of},
        notation::{
            Excerpt, annotation_len, faithful, infinity_is_negative, parse_ends, write_end,
        },
    };
}
