//! A file or a pipe that can be read again from its start, unpacked and decoded.

use std::{
    fs::File,
    io::{self, BufReader, Cursor, Read, Seek, SeekFrom, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;
use tempfile::SpooledTempFile;

use super::lines::Lines;
use crate::args::is_standard_stream;

pub struct Source {
    pub path: PathBuf,
    bytes: Bytes,
}

enum Bytes {
    File(File),
    /// With a copy of what has come through it.
    Pipe(Box<dyn Read>, SpooledTempFile),
}

impl Read for Bytes {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::File(file) => file.read(buffer),
            Self::Pipe(pipe, copy) => match copy.read(buffer)? {
                0 => {
                    let len = pipe.read(buffer)?;
                    if len == 0 && !buffer.is_empty() {
                        // A terminal would wait for more after the end of its input.
                        *pipe = Box::new(io::empty());
                    }
                    copy.write_all(&buffer[..len]).map(|()| len)
                }
                len => Ok(len),
            },
        }
    }
}

impl Source {
    /// `-` is standard input.
    pub fn open(path: &Path) -> Result<Self> {
        let pipe = |pipe| Bytes::Pipe(pipe, SpooledTempFile::new(32 << 20));
        let open = || -> io::Result<Bytes> {
            let file = File::open(path)?;
            Ok(if file.metadata()?.is_file() { Bytes::File(file) } else { pipe(Box::new(file)) })
        };
        let bytes = if is_standard_stream(path) { Ok(pipe(Box::new(io::stdin()))) } else { open() };
        Ok(Self {
            path: path.to_owned(),
            bytes: bytes.with_context(|| format!("cannot read {path:?}"))?,
        })
    }

    /// Starts from the first line.
    pub fn lines(&mut self) -> Result<Lines<'_>> {
        let (text, legacy) =
            decoded(&mut self.bytes).with_context(|| format!("cannot read {:?}", self.path))?;
        Ok(Lines::new(&self.path, BufReader::with_capacity(1 << 16, text), legacy))
    }
}

/// The bytes, unpacked and no longer UTF-16, and the encoding of any that are not UTF-8.
fn decoded(bytes: &mut Bytes) -> io::Result<(Box<dyn Read + '_>, &'static Encoding)> {
    match bytes {
        Bytes::File(file) => file.seek(SeekFrom::Start(0))?,
        Bytes::Pipe(_, copy) => copy.seek(SeekFrom::Start(0))?,
    };
    let (head, bytes) = peek(Box::new(bytes), 2)?;
    let (head, bytes) = peek(
        if head == [0x1F, 0x8B] { Box::new(MultiGzDecoder::new(bytes)) } else { bytes },
        1 << 14,
    )?;
    let wide = match utf16(&head) {
        Some(wide) => wide,
        _ if str::from_utf8(&head).is_err_and(|error| error.error_len().is_some()) => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(&head, false);
            return Ok((bytes, detector.guess(None, Utf8Detection::Deny)));
        }
        _ => return Ok((bytes, WINDOWS_1252)),
    };
    Ok((Box::new(DecodeReaderBytesBuilder::new().encoding(Some(wide)).build(bytes)), WINDOWS_1252))
}

/// The byte order of a text that begins so, if it is in UTF-16.
pub fn utf16(head: &[u8]) -> Option<&'static Encoding> {
    match head {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// The first bytes, and a reader that still has them.
fn peek<'a>(mut bytes: Box<dyn Read + 'a>, len: u64) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut head = Vec::new();
    bytes.by_ref().take(len).read_to_end(&mut head)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(bytes))))
}
