//! Writing the output.

use std::{
    io::{self, ErrorKind, Write},
    path::Path,
};

use interval_viz::internal::replace;

use crate::error::Failure;

/// Writes to the file, or else to standard output. A reader that has had enough is no error.
pub fn write(file: Option<&Path>, bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout();
    let written = match file {
        Some(path) => replace(path, bytes),
        None => stdout.write_all(bytes).and_then(|()| stdout.flush()),
    };
    match (written, file) {
        (Err(error), _) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        (written, Some(path)) => written.map_err(|error| Failure::Write(path.to_owned(), error)),
        (written, None) => written.map_err(Failure::Print),
    }
}
