//! What the library shares with the command and the xtask. It is no part of the API, and changes
//! with any release.

use crate::{
    figure::Figure,
    row::{Role, Row},
    scene::{Track, TrackId},
    words::Subject,
};
pub use crate::{
    gallery::{
        change::Change,
        files::{confined, read, replace},
        report::report,
    },
    layout::{
        limits::MOST_BARS,
        medium::{COLUMN_WIDTHS, PIXEL_WIDTHS},
    },
    options::SCALES,
};

/// How many labels of [`Figure::labels`] the picture can show.
#[must_use]
pub fn nameable_inputs(figure: &Figure) -> usize {
    let first_strip = figure.scene.inputs.first().and_then(Track::strip);
    match figure.subject {
        Subject::List { .. } if first_strip.is_some() => 0,
        _ => figure.subject.inputs(),
    }
}

/// Whether [`Figure::color`] would colour anything for this name.
#[must_use]
pub fn has_name(figure: &Figure, name: &str) -> bool {
    let (scene, words) = (&figure.scene, figure.words());
    let mut rows = (0..scene.inputs.len())
        .map(TrackId::Input)
        .chain(scene.result.iter().map(|_| TrackId::Result));
    let mut of_bars = scene.bars().flat_map(|bar| [&bar.name.own, &bar.name.category]);
    rows.any(|row| words.given_name(row) == name)
        || of_bars.any(|part| part.as_deref() == Some(name))
}

/// Says that one row holds the `pieces` of a `split` of another. If they are too many to draw, the
/// figure sums up the `whole` in their place.
#[must_use]
pub fn pieces_of<T>(whole: Row<T>, pieces: Row<T>) -> Row<T> {
    Row { role: Role::PiecesOf(Box::new(whole)), ..pieces }
}

/// Says that the points at these sorted `indices` are milestones: rows of a table whose start is
/// their end. In a discrete domain they hold no value, and are drawn as a diamond on their tick.
#[must_use]
pub fn with_milestones<T>(row: Row<T>, indices: Vec<usize>) -> Row<T> {
    Row { milestones: indices, ..row }
}
