//! Writing the output.

use std::{
    fs,
    io::{self, ErrorKind, Write},
    path::Path,
};

use interval_core::Interval;

use crate::error::Error;

/// Writes to the file, or else to standard output. A reader that has had enough is no error.
pub fn write(file: Option<&Path>, text: &str) -> Result<(), Error> {
    let mut stdout = io::stdout();
    let written = match file {
        Some(path) => fs::write(path, text),
        None => stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()),
    };
    match (written, file) {
        (Err(error), _) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        (written, Some(path)) => written.map_err(|error| Error::Write(path.to_owned(), error)),
        (written, None) => written.map_err(Error::Print),
    }
}

/// The notation with `2.0` for `2`, so that it is inferred to be of floats when it is read again.
pub fn with_decimal_points(interval: &Interval<f64>) -> String {
    // `Debug` writes the point except before an exponent.
    let point =
        |end: &str| if end.contains('.') { end.to_owned() } else { end.replace('e', ".0e") };
    format!("{interval:?}").split(", ").map(point).collect::<Vec<_>>().join(", ")
}
