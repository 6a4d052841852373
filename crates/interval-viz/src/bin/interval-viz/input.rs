//! Getting the text of each interval, from the arguments or from a file.

use std::{
    borrow::Cow,
    fs,
    io::{self, Read},
    path::Path,
};

use crate::{args::Args, error::Failure, origin::Origin};

pub enum Input<'a> {
    Arguments(&'a [String]),
    Lines(String),
}

impl<'a> Input<'a> {
    pub fn read(args: &'a Args) -> Result<Self, Failure> {
        let Some(path) = &args.input else { return Ok(Self::Arguments(&args.intervals)) };
        let bytes = bytes(path).map_err(|error| Failure::Read(path.clone(), error))?;
        Ok(Self::Lines(decode(&bytes).replace("\r\n", "\n")))
    }

    pub fn entries(&self) -> Box<dyn Iterator<Item = (Origin, &str)> + '_> {
        match self {
            Self::Arguments(all) => {
                Box::new((1..).map(Origin::Argument).zip(all.iter().map(|it| it.trim_start())))
            }
            Self::Lines(text) => {
                let lines = text.split(['\n', '\r']).map(|line| {
                    // Files that were joined together can have a byte-order mark on any line.
                    let line = line.trim_start_matches('\u{FEFF}');
                    line.split_once('#').map_or(line, |(interval, _comment)| interval)
                });
                Box::new((1..).map(Origin::Line).zip(lines).filter(|(_, it)| !it.trim().is_empty()))
            }
        }
    }
}

/// The text of the window, if there is one.
pub fn window(args: &Args) -> Option<(Origin, &str)> {
    args.within.as_deref().map(|text| (Origin::Window, text.trim_start()))
}

fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    if path != "-" {
        return fs::read(path);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Reads UTF-8 or UTF-16. A byte that is neither becomes U+FFFD, which no interval can hold, so it
/// is an error on its line unless it is in a comment.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unit = match bytes {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes),
    };
    let units: Vec<_> = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit)).collect();
    String::from_utf16_lossy(&units).into()
}
