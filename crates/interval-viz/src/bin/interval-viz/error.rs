//! What can go wrong.

use std::{ffi::OsString, fmt, io, path::PathBuf};

use interval_core::__private::Excerpt;
use interval_viz::{GalleryError, PngError};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("cannot read {0:?}: {1}")]
    Read(PathBuf, #[source] io::Error),
    #[error("cannot write {0:?}: {1}")]
    Write(PathBuf, #[source] io::Error),
    #[error("cannot write to standard output: {0}")]
    Print(#[source] io::Error),
    #[error(
        "cannot tell the format from the extension {0:?}: use `.svg`, `.png`, `.txt`, `.csv`, `.json` or `.bed`, or give `--format`"
    )]
    Extension(OsString),
    #[error("{0}: {1}")]
    At(Origin, String),
    #[error("{}, line {}: {}", .0.display(), .1, .2)]
    InPage(PathBuf, usize, Box<Self>),
    #[error("{}: {}", .0.display(), .1)]
    InFile(PathBuf, Box<Self>),
    #[error("{0}")]
    Refused(String),
    #[error(transparent)]
    Gallery(#[from] GalleryError),
    #[error(transparent)]
    Png(#[from] PngError),
}

pub fn refused(cause: impl fmt::Display) -> Failure {
    Failure::Refused(cause.to_string())
}

/// Where an interval or an end was written, counted from 1.
#[derive(Clone, Copy, Debug)]
pub enum Origin {
    Argument(usize),
    Line(usize),
    /// The line of a table's row, and the column.
    Cell(usize, usize),
    /// With its name.
    Option(&'static str),
}

impl Origin {
    pub fn fault(self, cause: impl fmt::Display) -> Failure {
        Failure::At(self, cause.to_string())
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(number) => write!(f, "interval {number}"),
            Self::Line(number) => write!(f, "line {number}"),
            Self::Cell(line, column) => write!(f, "row on line {line}, column {column}"),
            Self::Option(name) => write!(f, "`{name}`"),
        }
    }
}

/// The first of some texts, safe to print.
pub fn listed<'a>(texts: impl ExactSizeIterator<Item = &'a str>) -> String {
    const MOST: usize = 30;

    let more = if texts.len() > MOST { " and more" } else { "" };
    Vec::from_iter(texts.take(MOST).map(quoted)).join(", ") + more
}

/// The start of a text, safe to print.
pub fn quoted(text: &str) -> String {
    if text.is_empty() { "``".to_owned() } else { Excerpt::from(text).to_string() }
}

/// Ends a warning about the first of several cases.
pub fn and_others(count: usize) -> String {
    if count == 0 { String::new() } else { format!("; so it is with {count} more") }
}

/// Advice for whoever tries to combine one name with another.
pub const WITHOUT_NAME: &str = "to combine two different names, save each with `--only NAME --format result`, \
    and give those two files as `--input`";
