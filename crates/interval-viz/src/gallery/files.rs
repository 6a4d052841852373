//! Reading and writing files with care.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{self, Component, Path, PathBuf},
};

/// The text of a file with LF for CRLF, or `None` if there is no such file.
///
/// # Errors
///
/// Fails if it cannot be read.
pub fn read(path: &Path) -> io::Result<Option<String>> {
    match fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        bytes => Ok(Some(String::from_utf8_lossy(&bytes?).replace("\r\n", "\n"))),
    }
}

/// Writes beside a file and then renames, so that a write which is cut short leaves the old content.
///
/// # Errors
///
/// Fails if it cannot be written.
pub fn replace(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let Some(target) = path.canonicalize().ok().filter(|it| it.is_file()) else {
        let is_new = path.symlink_metadata().is_err();
        return File::create(path)
            .and_then(|mut it| write(&mut it))
            .inspect_err(|_| _ = is_new.then(|| fs::remove_file(path)));
    };
    // Renaming would get round a file's being read-only.
    let permissions = fs::OpenOptions::new().write(true).open(&target)?.metadata()?.permissions();
    let mut new = match tempfile::NamedTempFile::new_in(target.parent().unwrap_or(&target)) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => {
            return write(&mut File::create(path)?);
        }
        new => new?,
    };
    write(&mut new)?;
    new.as_file().set_permissions(permissions)?;
    new.persist(target).map(drop).map_err(|error| error.error)
}

/// Like [`replace`], and makes the folders that are missing.
pub(super) fn write(path: &Path, text: &str) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    replace(path, |file| file.write_all(text.as_bytes()))
}

/// Where `path` really leads. Neither it nor `folder` need exist yet.
///
/// # Errors
///
/// Fails if that is outside `folder`, or a link on the way leads nowhere.
pub fn confined(path: &Path, folder: &Path) -> io::Result<PathBuf> {
    let real = resolved(path)?;
    if real.starts_with(resolved(folder)?) {
        Ok(real)
    } else {
        Err(io::Error::other("it leads outside the folder"))
    }
}

fn resolved(path: &Path) -> io::Result<PathBuf> {
    let mut real = PathBuf::new();
    for component in path::absolute(Path::new(".").join(path))?.components() {
        match component {
            Component::ParentDir => _ = real.pop(),
            _ => real.push(component),
        }
        if real.is_symlink() {
            real = real.canonicalize()?;
        }
    }
    Ok(real)
}
