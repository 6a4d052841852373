//! Interval algebra that is right at every edge: open ends, adjacency, nesting and `MAX`.
//!
//! ```
//! use interval_core::{Interval, complement_within, group};
//!
//! let booked = [Interval::closed(9, 11), Interval::closed(15, 16), Interval::closed(10, 12)];
//! assert_eq!(group(&booked), [Interval::closed(9, 12), Interval::closed(15, 16)]);
//!
//! let free = complement_within(&booked, &Interval::closed(9, 17));
//! assert_eq!(free, [Interval::closed(13, 14), Interval::point(17)]);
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
//! - `chrono-0_4`, `time-0_3`: those of `chrono` and of `time`. Each turns on `jiff`, for its rules.
//! - `rust_decimal`: its `Decimal` as a domain.
//! - `serde`: intervals and collections serialize in the notation. `interval-serde` has other forms.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod cut;
mod domain;
mod edges;
mod index;
mod interval;
mod iterate;
mod list;
mod map;
mod measure;
mod notation;
mod pair;
mod search;
#[cfg(feature = "serde")]
mod serde;
mod set;
mod store;
mod tree;
mod tuning;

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
    tree::{IntervalTree, TreeHits, TreeIntoIter, TreeIter},
};

/// How ends are read and quoted, for `interval-serde` and `interval-viz` alone. It is no part of
/// the API, and changes with any release.
#[doc(hidden)]
pub mod spelling {
    #[cfg(feature = "jiff")]
    pub use crate::domain::{CYCLE, DAY, Kind, OnTimeline, Parts, SECOND};
    #[cfg(feature = "serde")]
    pub use crate::serde::read_string;
    pub use crate::{
        domain::{Misread, Offsets, Spelling, Unwritable, Written},
        interval::{Disorder, interval_of},
        notation::{
            Excerpt, annotation_len, faithful, infinity_is_negative, parse_ends, write_end,
        },
    };
}
