//! Writing the output.

use std::{
    fs,
    io::{self, ErrorKind, Write},
    path::Path,
};

use interval_core::Interval;
use tempfile::NamedTempFile;

use crate::error::Failure;

/// Writes to the file, or else to standard output. A reader that has had enough is no error.
pub fn write(file: Option<&Path>, text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout();
    let written = match file {
        Some(path) => replace(path, text),
        None => stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()),
    };
    match (written, file) {
        (Err(error), _) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        (written, Some(path)) => written.map_err(|error| Failure::Write(path.to_owned(), error)),
        (written, None) => written.map_err(Failure::Print),
    }
}

/// Writes beside an existing file and then renames, so that a full disk leaves the old content.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let Some(target) = path.canonicalize().ok().filter(|it| it.is_file()) else {
        return fs::write(path, text);
    };
    // Renaming would get round a file's being read-only.
    let permissions = fs::OpenOptions::new().write(true).open(&target)?.metadata()?.permissions();
    let mut new = match NamedTempFile::new_in(target.parent().unwrap_or(&target)) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => return fs::write(path, text),
        new => new?,
    };
    new.write_all(text.as_bytes())?;
    new.as_file().set_permissions(permissions)?;
    new.persist(target).map(drop).map_err(|error| error.error)
}

/// The notation with `2.0` for `2`, so that it is inferred to be of floats when it is read again.
pub fn with_decimal_points(interval: &Interval<f64>) -> String {
    // `Debug` writes the point except before an exponent.
    let point =
        |end: &str| if end.contains('.') { end.to_owned() } else { end.replace('e', ".0e") };
    format!("{interval:?}").split(", ").map(point).collect::<Vec<_>>().join(", ")
}
