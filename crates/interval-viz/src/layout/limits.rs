//! How many bars fit a picture. A figure asks before it makes its scene, so that it never prints
//! the ends of a million intervals only for them to be summed up in a strip.

use crate::scene::Name;

/// The most inputs or results of an operation, or bars in a row without names, that are drawn one by
/// one. So many rows fill a page.
pub(crate) const MOST_LANES: usize = 30;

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
    let mut room = MOST_BARS;
    let mut longest_kept = |has_names: bool, longest: usize| {
        let bars = |most: usize| -> usize {
            let kept = rows.iter().filter(|row| row.has_names == has_names && row.bars <= most);
            kept.map(|row| row.bars).sum()
        };
        let most = (1..=longest).rev().find(|&most| bars(most) <= room).unwrap_or(0);
        room -= bars(most);
        most
    };
    let (most_named, most_unnamed) =
        (longest_kept(true, MOST_BARS), longest_kept(false, MOST_LANES));
    rows.iter()
        .map(|row| row.bars <= if row.has_names { most_named } else { most_unnamed })
        .collect()
}
