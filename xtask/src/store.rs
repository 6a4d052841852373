//! The two folders that keep a copy of every figure.

use std::{
    fmt, fs,
    io::ErrorKind,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};

use crate::Image;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Folder {
    Images,
    Snapshots,
}

/// A file that is not what the catalogue gives.
pub(crate) struct Mismatch {
    pub(crate) store: Folder,
    /// From the root of the project.
    pub(crate) path: PathBuf,
    /// The SVG in the file, unless the file is missing.
    pub(crate) old: Option<String>,
    /// The SVG that the code draws, unless the file is an orphan.
    pub(crate) new: Option<String>,
}

/// What insta writes before a snapshot taken in `tests/figures.rs`.
const HEADER: &str = "---\nsource: xtask/tests/figures.rs\nexpression: image.svg\n---\n";

impl Folder {
    fn folder(self) -> &'static Path {
        Path::new(match self {
            Self::Images => "docs/images",
            Self::Snapshots => "xtask/tests/snapshots",
        })
    }

    fn path(self, image: &Image) -> PathBuf {
        self.folder().join(match self {
            Self::Images => format!("{}.svg", image.name),
            Self::Snapshots => format!("figures__{}.snap", image.name),
        })
    }

    fn read(self, path: &Path) -> Result<Option<String>> {
        let text = match fs::read(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            bytes => {
                String::from_utf8_lossy(&bytes.with_context(|| format!("cannot read {path:?}"))?)
                    .into_owned()
            }
        };
        let body = text.split_once("\n---\n").filter(|_| self == Self::Snapshots);
        Ok(Some(body.map_or(&*text, |(_header, svg)| svg).to_owned()))
    }

    pub(crate) fn mismatches(self, root: &Path, images: &[Image]) -> Result<Vec<Mismatch>> {
        let mut drawn: Vec<_> =
            images.iter().map(|it| (self.path(it), Some(it.svg.clone()))).collect();
        for file in files(root, self.folder())? {
            // insta leaves a `.snap.new` beside a snapshot that failed, for its own review tool.
            let is_pending = file.extension().is_some_and(|it| it == "new");
            if !is_pending && drawn.iter().all(|(path, _)| *path != file) {
                drawn.push((file, None));
            }
        }
        let mut mismatches = Vec::new();
        for (path, new) in drawn {
            let old = self.read(&root.join(&path))?;
            if old != new {
                mismatches.push(Mismatch { store: self, path, old, new });
            }
        }
        Ok(mismatches)
    }
}

impl Mismatch {
    /// Writes the file, or deletes it if it is an orphan.
    pub(crate) fn mend(&self, root: &Path) -> Result<()> {
        let path = root.join(&self.path);
        let header = if self.store == Folder::Snapshots { HEADER } else { "" };
        let mended = match &self.new {
            Some(svg) => fs::create_dir_all(root.join(self.store.folder()))
                .and_then(|()| fs::write(&path, format!("{header}{svg}"))),
            None => fs::remove_file(&path),
        };
        mended.with_context(|| format!("cannot update {path:?}"))
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let state = match (&self.old, &self.new) {
            (None, _) => "missing",
            (_, None) => "orphaned",
            _ => "changed",
        };
        write!(f, "{state}: {}", self.path.display())
    }
}

/// The files in and under a folder, in order and apart from hidden ones, as paths from `root`.
pub(crate) fn files(root: &Path, folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = match fs::read_dir(root.join(folder)) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries.with_context(|| format!("cannot list {folder:?}"))?,
    };
    let mut found = Vec::new();
    for entry in entries {
        let entry = entry?;
        let name = entry.file_name();
        match entry.file_type()? {
            _ if name.as_encoded_bytes().starts_with(b".") || name == "target" => {}
            kind if kind.is_dir() => found.extend(files(root, &folder.join(name))?),
            _ => found.push(folder.join(name)),
        }
    }
    found.sort();
    Ok(found)
}
