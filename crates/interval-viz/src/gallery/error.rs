//! Why a gallery fails.

use std::{fmt, io, path::Path};

/// Images are out of date, or cannot be checked or written.
#[derive(thiserror::Error)]
#[error("{0}")]
pub struct GalleryError(pub(super) String);

impl GalleryError {
    /// Says that a file could not be read, written or the like.
    pub(super) fn at(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |error| Self(format!("cannot {verb} {path:?}: {error}"))
    }
}

/// Writes the message, so that `unwrap` and a test that returns it show its lines.
impl fmt::Debug for GalleryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
