//! Where the output goes.

use std::{
    io::{self, BufWriter, ErrorKind, Write},
    path::Path,
};

use anyhow::{Context, Result};
use flate2::{Compression, write::GzEncoder};
use interval_viz::internal::replace;

use crate::{args::is_gzip, messages::Messages};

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
        messages: &mut Messages,
        write: impl FnOnce(&mut Out<'_>) -> io::Result<()>,
    ) -> Result<()> {
        let buffered = |raw: &mut dyn Write| {
            let mut out = BufWriter::with_capacity(1 << 16, raw);
            write(&mut out).and_then(|()| out.flush())
        };
        let unless_closed = |written: io::Result<()>| match written {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            written => written,
        };
        match self {
            Self::Stdout => {
                let written =
                    buffered(&mut AfterMessages { messages, out: &mut io::stdout().lock() });
                unless_closed(written).context("cannot write to standard output")
            }
            Self::File(path) => {
                let written = replace(path, |file| {
                    let mut file = AfterMessages { messages, out: file };
                    if !is_gzip(path) {
                        return buffered(&mut file);
                    }
                    let mut packed = GzEncoder::new(file, Compression::default());
                    buffered(&mut packed).and_then(|()| packed.try_finish())
                });
                unless_closed(written).with_context(|| format!("cannot write {path:?}"))
            }
            Self::Memory(bytes) => Ok(buffered(bytes)?),
        }
    }
}

/// Lets the progress show until there is something to write, which it would be mixed into.
struct AfterMessages<'a> {
    messages: &'a mut Messages,
    out: &'a mut dyn Write,
}

impl Write for AfterMessages<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.messages.flush();
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
