//! Keeping the images in a folder what their figures draw.

pub(crate) mod change;
mod error;
pub(crate) mod files;
mod manifest;
pub(crate) mod report;

use std::{
    collections::BTreeSet,
    env, fmt, fs,
    panic::Location,
    path::{Path, PathBuf},
};

pub use self::error::GalleryError;
use self::{change::Change, manifest::Manifest};
use crate::figure::Figure;

const UPDATE: &str = "INTERVAL_VIZ_UPDATE";

/// The figures of your own docs, checked against their images by a test.
///
/// A gallery keeps a list of the images that it wrote in a hidden file beside them. Commit that too.
/// An image that is on the list and no longer in the gallery is an *orphan*. No other file in the
/// folder is ever reported, changed or deleted.
///
/// # Example
///
/// ```no_run
/// use interval_core::Interval;
/// use interval_viz::{Figure, Gallery};
///
/// let shifts = [Interval::closed(6, 13), Interval::closed(9, 17)];
/// Gallery::new("docs/images").figure("shifts", Figure::split(&shifts)).assert();
/// ```
#[derive(Clone, Debug)]
#[must_use = "a gallery does nothing until `assert`, `check` or `write`"]
pub struct Gallery {
    folder: PathBuf,
    id: String,
    figures: Vec<(String, Figure)>,
}

impl Gallery {
    /// Makes an empty gallery. In a test, a relative `folder` counts from the package's root.
    #[track_caller]
    pub fn new(folder: impl AsRef<Path>) -> Self {
        let id = Location::caller().file().replace('\\', "/");
        Self { folder: folder.as_ref().to_owned(), id, figures: Vec::new() }
    }

    /// Names the gallery, which is otherwise known by the source file that makes it.
    ///
    /// Two galleries in one file and folder need this, or each takes the other's images for orphans.
    pub fn id(self, id: impl fmt::Display) -> Self {
        Self { id: id.to_string(), ..self }
    }

    /// Adds a figure, whose image is `NAME.svg` in the folder.
    pub fn figure(mut self, name: impl fmt::Display, figure: Figure) -> Self {
        self.figures.push((name.to_string(), figure));
        self
    }

    /// Runs [`check`](Self::check), or [`write`](Self::write) if `INTERVAL_VIZ_UPDATE` is `1`.
    ///
    /// # Panics
    ///
    /// Panics with the message if that fails.
    #[track_caller]
    pub fn assert(&self) {
        let done = if env::var_os(UPDATE).is_some_and(|value| value == "1") {
            self.write()
        } else {
            self.check()
        };
        if let Err(error) = done {
            panic!("{error}");
        }
    }

    /// Checks that each image is what its figure draws, and that there is no orphan.
    ///
    /// # Errors
    ///
    /// The message says what differs, and gives the path of a page under the target folder that
    /// shows it. It also fails if a name is used twice or would leave the folder, or a file cannot
    /// be read.
    pub fn check(&self) -> Result<(), GalleryError> {
        let page = target_folder()
            .join("interval-viz")
            .join(manifest::file_name(&format!("{} {}", self.id, self.folder.display())) + ".html");
        let _lock = lock(&self.folder);
        match report::report(&self.changes()?, &page, &format!("{UPDATE}=1 cargo test")) {
            Some(report) => Err(GalleryError(format!("the figures are out of date\n{report}"))),
            None => Ok(()),
        }
    }

    /// Writes the images that differ, each whole or not at all, and deletes the orphans.
    ///
    /// # Errors
    ///
    /// Fails if a name is used twice or would leave the folder, or a file cannot be written.
    pub fn write(&self) -> Result<(), GalleryError> {
        let names = self.names()?;
        fs::create_dir_all(&self.folder).map_err(GalleryError::at("create", &self.folder))?;
        let _lock = lock(&self.folder);
        let (changes, manifest) = (self.changes()?, Manifest::read(&self.folder, &self.id)?);
        // If this is cut short, the list still has every image that may have been written.
        manifest.write(&names.union(&manifest.own).cloned().collect())?;
        changes.iter().try_for_each(Change::apply)?;
        // If `Rota` was renamed `rota` on a system that ignores case, deleting the orphan has
        // deleted the new image too.
        if changes.iter().any(|change| change.new.is_none()) {
            manifest.write(&names)?;
            self.changes()?.iter().try_for_each(Change::apply)?;
        }
        manifest.write(&names)
    }

    /// The files that `write` would change.
    #[doc(hidden)]
    pub fn changes(&self) -> Result<Vec<Change>, GalleryError> {
        let (names, manifest) = (self.names()?, Manifest::read(&self.folder, &self.id)?);
        let drawn = self.figures.iter().map(|(name, figure)| (name, Some(figure.to_svg())));
        let orphans =
            manifest.own.difference(&names).filter(|name| !manifest.others.contains(*name));
        let mut changes = Vec::new();
        for (name, svg) in drawn.chain(orphans.map(|name| (name, None))) {
            let path = self.folder.join(format!("{name}.svg"));
            files::confined(&path, &self.folder).map_err(GalleryError::at("use", &path))?;
            changes.extend(Change::find(path, svg)?);
        }
        Ok(changes)
    }

    fn names(&self) -> Result<BTreeSet<String>, GalleryError> {
        // Some file systems ignore case.
        let mut seen = BTreeSet::new();
        let checked = |(name, _): &(String, Figure)| match name {
            _ if !manifest::is_name(name) => Err(GalleryError(format!(
                "the name {name:?} is not that of a file inside the gallery's folder"
            ))),
            _ if !seen.insert(name.to_lowercase()) => {
                Err(GalleryError(format!("the name {name:?} is used twice")))
            }
            _ => Ok(name.clone()),
        };
        self.figures.iter().map(checked).collect()
    }
}

/// Makes galleries in one folder take turns, where the system can lock a folder.
#[clippy::msrv = "1.89"]
fn lock(folder: &Path) -> Option<fs::File> {
    fs::File::open(folder).ok().filter(|folder| folder.lock().is_ok())
}

/// The folder that Cargo has built this program in.
fn target_folder() -> PathBuf {
    let program = env::current_exe().unwrap_or_default();
    let around = program.ancestors().find(|folder| folder.join("CACHEDIR.TAG").is_file());
    env::var_os("CARGO_TARGET_DIR")
        .map(PathBuf::from)
        .or(around.map(Path::to_owned))
        .unwrap_or("target".into())
}
