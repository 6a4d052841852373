//! Reading and writing files with care.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Seek, Write},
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

/// Writes a whole file or nothing: a write that is cut short leaves the old content, or no file.
///
/// A device or a pipe is simply written to, and a stream such as `/dev/stdout` is added to.
///
/// # Errors
///
/// Fails if it cannot be written.
pub fn replace(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let target = link_target(path);
    if let Some(stream) = open_stream(&target) {
        let mut stream = stream?;
        return write(&mut stream).and_then(|()| stream.flush());
    }
    let old_permissions = match fs::metadata(&target) {
        Ok(old) if !old.is_file() => return write(&mut File::create(path)?),
        // Renaming would get round a file's being read-only.
        Ok(_) => Some(File::options().write(true).open(&target)?.metadata()?.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let folder = folder_of(&target);
    // This has no name, so nothing is left of it even if the process is killed while it works.
    let mut draft = match tempfile::tempfile_in(folder) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => {
            return write(&mut File::create(path)?);
        }
        // The error would name a temporary file, which the user knows nothing of.
        draft => draft.map_err(|error| io::Error::from(error.kind()))?,
    };
    write(&mut draft)?;
    draft.rewind()?;
    // Made by `create_new`, it gets the permissions that any new file would.
    let mut new = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    old_permissions.map_or(Ok(()), |permissions| new.as_file().set_permissions(permissions))?;
    io::copy(&mut draft, new.as_file_mut())?;
    new.persist(target).map(drop).map_err(|error| error.error)
}

/// Follows links to a file that need not exist, but not from an open stream to the file behind it.
fn link_target(path: &Path) -> PathBuf {
    /// Linux follows no more, and takes them for a loop.
    const MOST_LINKS: usize = 40;

    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(next) if !is_stream(&path) => path = folder_of(&path).join(next),
            _ => break,
        }
    }
    path
}

/// Whether a path is that of an open file of this process, such as `/dev/fd/1`.
fn is_stream(path: &Path) -> bool {
    let streams = Path::new("/dev/fd").canonicalize();
    streams
        .is_ok_and(|streams| folder_of(path).canonicalize().is_ok_and(|folder| folder == streams))
}

fn open_stream(path: &Path) -> Option<io::Result<Box<dyn Write>>> {
    // Opened afresh, a standard stream would not move on for whoever writes to it next.
    Some(match path.file_name().filter(|_| is_stream(path))?.to_str() {
        Some("1") => Ok(Box::new(io::stdout().lock())),
        Some("2") => Ok(Box::new(io::stderr().lock())),
        _ => File::options().append(true).open(path).map(|file| Box::new(file) as _),
    })
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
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
