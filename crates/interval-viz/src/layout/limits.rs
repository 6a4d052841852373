//! How many bars fit a picture. A figure asks before it makes its scene, so that it never prints
//! the ends of a million intervals only for them to be summed up in a strip.

use crate::scene::Name;

/// So many lanes fill a page. It limits the inputs and the results of an operation that are drawn one
/// by one, and the bars of a row that get a lane each for their names.
pub(crate) const MOST_LANES: usize = 30;

/// The most bars in a row without names. A longer one becomes a strip.
const MOST_UNNAMED_BARS: usize = 30;

/// A figure with more bars than this is busy, and spends no more room on captions.
pub(super) const BUSY: usize = 12;

/// The most bars in a figure of rows.
pub const MOST_BARS: usize = 500;

pub(crate) struct RowSize {
    bars: usize,
    has_names: bool,
}

impl RowSize {
    pub(crate) fn new(bars: usize, names: &[Name]) -> Self {
        Self { bars, has_names: names.iter().any(|name| !name.is_blank()) }
    }
}

/// Says which rows keep their bars.
///
/// The room goes to rows with names first, and among those to the shorter ones. Rows of one kind and
/// length are all kept or all summed up.
pub(crate) fn rows_drawn_as_bars(rows: &[RowSize]) -> Vec<bool> {
    let lengths_of = |has_names| {
        Vec::from_iter(rows.iter().filter(|row| row.has_names == has_names).map(|row| row.bars))
    };
    let (named, unnamed) = (lengths_of(true), lengths_of(false));
    let longest_named = longest_that_fits(&named, MOST_BARS, MOST_BARS);
    let room_left = MOST_BARS - bars_up_to(&named, longest_named);
    let longest_unnamed = longest_that_fits(&unnamed, MOST_UNNAMED_BARS, room_left);
    rows.iter()
        .map(|row| row.bars <= if row.has_names { longest_named } else { longest_unnamed })
        .collect()
}

/// The greatest length, up to `limit`, such that all the rows up to that length fit the `room`.
fn longest_that_fits(lengths: &[usize], limit: usize, room: usize) -> usize {
    (1..=limit).rev().find(|&longest| bars_up_to(lengths, longest) <= room).unwrap_or(0)
}

/// The bars of all the rows that have at most `longest`.
fn bars_up_to(lengths: &[usize], longest: usize) -> usize {
    lengths.iter().filter(|&&length| length <= longest).sum()
}
