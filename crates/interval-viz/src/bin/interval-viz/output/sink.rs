//! Where the output goes.

use std::{
    io::{self, BufWriter, ErrorKind, Write},
    path::Path,
};

use interval_viz::internal::replace;

use crate::{error::Failure, progress::Progress};

pub enum Sink<'a> {
    Stdout,
    /// It keeps its old content unless all of the new is written.
    File(&'a Path),
    Memory(&'a mut Vec<u8>),
}

/// Writes are many and small, and should not each be a call through a pointer.
pub type Out<'a> = BufWriter<&'a mut dyn Write>;

impl Sink<'_> {
    /// A reader that has had enough is no error.
    pub fn write(
        self,
        progress: &mut Progress,
        write: impl FnOnce(&mut Out<'_>) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let buffered = |raw: &mut dyn Write| {
            let mut out = BufWriter::with_capacity(1 << 16, raw);
            match write(&mut out).and_then(|()| out.flush()) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
                written => written,
            }
        };
        // The progress would be mixed into the output, but a page's images are many outputs.
        if !matches!(self, Self::Memory(_)) {
            progress.finish();
        }
        match self {
            Self::Stdout => buffered(&mut io::stdout().lock()).map_err(Failure::Print),
            Self::File(path) => {
                replace(path, buffered).map_err(|error| Failure::Write(path.to_owned(), error))
            }
            Self::Memory(bytes) => buffered(bytes).map_err(Failure::Print),
        }
    }
}
