//! What can go wrong.

use std::{ffi::OsString, io, path::PathBuf};

use interval_core::ParseError;

use crate::{kind::Kind, origin::Origin};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("cannot read {0:?}: {1}")]
    Read(PathBuf, #[source] io::Error),
    #[error("cannot write {0:?}: {1}")]
    Write(PathBuf, #[source] io::Error),
    #[error("cannot write to standard output: {0}")]
    Print(#[source] io::Error),
    #[error(
        "cannot tell the format from the extension {0:?}: use `.svg` or `.txt`, or give `--format`"
    )]
    Extension(OsString),
    #[error("{0}: {1}")]
    Parse(Origin, #[source] ParseError),
    #[error("{}: found {}, but {} has {}: write all ends alike", found.0, found.1, first.0, first.1)]
    Mixed { first: (Origin, Kind), found: (Origin, Kind) },
    #[error(
        "{0}: an integer here would be rounded, since other ends are floats: give `--domain float` to allow that"
    )]
    Rounded(Origin),
    #[error("this operation takes two intervals, found {0}")]
    NotTwo(usize),
    #[error("`minus` would leave two pieces: use `difference`, which gives both")]
    TwoPieces,
}

impl Failure {
    /// A further line for text that may not be meant as an interval at all.
    pub fn hint(&self) -> &'static str {
        match self {
            Self::Parse(Origin::Line(_), _) => {
                "\nnote: each line is one interval of integers, floats, dates, or dates with times"
            }
            Self::Parse(Origin::Argument(_), _) => {
                "\nnote: each argument is one interval of integers, floats, dates, or dates with \
                 times; to read a file, use `--input`"
            }
            _ => "",
        }
    }
}
