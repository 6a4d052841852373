//! The list of the images that a gallery wrote. Each gallery has a file of its own in the folder.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

use super::{error::GalleryError, files};

const PREFIX: &str = ".interval-viz-";
const HEADING: &str =
    "# The images that one gallery of interval-viz wrote, without `.svg`. Commit this file.\n";

pub(super) struct Manifest {
    path: PathBuf,
    pub(super) own: BTreeSet<String>,
    /// What other galleries wrote. A figure that has moved to one of those is no orphan.
    pub(super) others: BTreeSet<String>,
}

impl Manifest {
    pub(super) fn read(folder: &Path, id: &str) -> Result<Self, GalleryError> {
        let names = |path: &Path| {
            let text =
                files::read(path).map_err(GalleryError::at("read", path))?.unwrap_or_default();
            Ok(text.lines().skip(1).filter(|line| is_name(line)).map(str::to_owned).collect())
        };
        let path = folder.join(format!("{PREFIX}{}", file_name(id)));
        let mut others = BTreeSet::new();
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().starts_with(PREFIX) && entry.path() != path {
                others.append(&mut names(&entry.path())?);
            }
        }
        Ok(Self { own: names(&path)?, others, path })
    }

    pub(super) fn write(&self, names: &BTreeSet<String>) -> Result<(), GalleryError> {
        let text = names.iter().fold(HEADING.to_owned(), |text, name| text + name + "\n");
        let written = match files::read(&self.path) {
            Ok(Some(_)) if names.is_empty() => fs::remove_file(&self.path),
            Ok(old) if names.is_empty() || old.as_ref() == Some(&text) => Ok(()),
            _ => files::replace(&self.path, |file| file.write_all(text.as_bytes())),
        };
        written.map_err(GalleryError::at("write", &self.path))
    }
}

/// Whether this is a path below a folder, on every system.
pub(super) fn is_name(name: &str) -> bool {
    !name.contains(|c: char| c.is_control() || "\\:".contains(c))
        && name.split('/').all(|part| !["", ".", ".."].contains(&part))
}

/// A name for a file that can be told from any other id's. It must never change between releases.
pub(super) fn file_name(id: &str) -> String {
    let legible = id.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '-' });
    let fnv = id
        .bytes()
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{}-{fnv:08x}", String::from_iter(legible.take(40)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_stored_manifest_keeps_its_name() {
        // The hash is the published 32-bit FNV-1a of `foobar`.
        assert_eq!(super::file_name("foobar"), "foobar-bf9cf968");
    }
}
