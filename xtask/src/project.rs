//! Updating and checking a checkout's figures.

use std::{env, path::PathBuf};

use anyhow::{Context, Result};
use interval_viz::{
    Figure, Gallery,
    internal::{self, Change},
};

use crate::{catalogue::catalogue, files, links, snapshots};

const ACCEPT: &str = "cargo xtask figures --accept";
const IMAGES: &str = "docs/images";
const SNAPSHOTS: &str = "xtask/tests/snapshots";

/// A checkout, and the images that it should hold.
#[derive(Clone, Debug)]
pub struct Project {
    /// The folder with the workspace's `Cargo.toml`.
    pub root: PathBuf,
    /// Each with the name of its image.
    pub figures: Vec<(&'static str, Figure)>,
}

impl Project {
    /// The checkout that Cargo is running in, with the whole catalogue.
    ///
    /// # Errors
    ///
    /// Fails if it is run without Cargo.
    pub fn here() -> Result<Self> {
        let mut root =
            PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?);
        root.pop();
        Ok(Self { root, figures: catalogue() })
    }

    /// Writes the images, and says what it changed.
    ///
    /// Only with `accept` does it delete an orphan, so that redrawing the manual never approves a
    /// change by the way. Whether a snapshot is written is up to insta.
    ///
    /// # Errors
    ///
    /// Fails if a file cannot be read or written.
    pub fn update(&self, accept: bool) -> Result<String> {
        let mut done = self.gallery().changes()?;
        let mut left = self.orphans()?;
        if accept {
            done.append(&mut left);
        }
        let mut report = String::new();
        for change in &done {
            change.apply()?;
            let verb = if change.new.is_some() { "wrote" } else { "deleted" };
            report += &format!("{verb} {}\n", self.relative(change).path.display());
        }
        if done.is_empty() {
            report += &format!("all {} images are up to date\n", self.figures.len());
        }
        left.extend(self.failed_snapshots());
        if !left.is_empty() {
            report.extend(left.iter().map(|change| format!("{}\n", self.relative(change))));
            report += &format!("Review with: cargo xtask figures --check\nAccept with: {ACCEPT}\n");
        }
        Ok(report)
    }

    /// Says what is wrong, if anything is, and leaves a page under `target/` that shows it.
    ///
    /// # Errors
    ///
    /// Fails if a file cannot be read.
    pub fn check(&self) -> Result<Option<String>> {
        let changes = [self.gallery().changes()?, self.orphans()?, self.failed_snapshots()];
        let changes = Vec::from_iter(changes.iter().flatten().map(|change| self.relative(change)));
        let mut lines = links::broken(&self.root)?;
        lines.extend(internal::report(
            &changes,
            &self.root.join("target/figures/index.html"),
            ACCEPT,
        ));
        Ok((!lines.is_empty()).then(|| format!("the manual is out of date\n{}", lines.join("\n"))))
    }

    fn gallery(&self) -> Gallery {
        let empty = Gallery::new(self.root.join(IMAGES));
        self.figures
            .iter()
            .fold(empty, |gallery, (name, figure)| gallery.figure(name, figure.clone()))
    }

    fn failed_snapshots(&self) -> Vec<Change> {
        let folder = self.root.join(SNAPSHOTS);
        let figures = self.figures.iter();
        figures
            .filter_map(|(name, figure)| snapshots::assert(&folder, name, &figure.to_svg()))
            .collect()
    }

    /// The files among the images and the snapshots that belong to no figure.
    fn orphans(&self) -> Result<Vec<Change>> {
        let (images, snapshots) = (self.root.join(IMAGES), self.root.join(SNAPSHOTS));
        let files_of =
            |name| [images.join(format!("{name}.svg")), snapshots::path(&snapshots, name)];
        let known = Vec::from_iter(self.figures.iter().flat_map(|(name, _)| files_of(name)));
        let mut orphans = Vec::new();
        for path in [files::under(&images)?, files::under(&snapshots)?].concat() {
            // insta leaves a `.snap.new` beside a snapshot that failed, for its own review tool.
            let is_pending = path.extension().is_some_and(|extension| extension == "new");
            if !is_pending && !known.contains(&path) {
                orphans.extend(Change::find(path, None)?);
            }
        }
        Ok(orphans)
    }

    fn relative(&self, change: &Change) -> Change {
        Change {
            path: change.path.strip_prefix(&self.root).unwrap_or(&change.path).to_owned(),
            ..change.clone()
        }
    }
}
