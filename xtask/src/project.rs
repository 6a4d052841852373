//! Updating and checking a checkout's figures.

use std::{env, path::PathBuf};

use anyhow::{Context, Result};
use interval_viz::{
    Figure, Gallery,
    internal::{self, Change},
};

use crate::{files, links};

const ACCEPT: &str = "cargo xtask figures --accept";
const IMAGES: &str = "docs/images";
const SNAPSHOTS: &str = "xtask/tests/snapshots";

/// What insta writes before a snapshot taken in `tests/figures.rs`.
const HEADER: &str = "---\nsource: xtask/tests/figures.rs\nexpression: figure.to_svg()\n---\n";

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
        Ok(Self { root, figures: crate::catalogue() })
    }

    /// Writes the images, and says what it changed.
    ///
    /// Only with `accept` does it touch a snapshot or delete an orphan, so that redrawing the manual
    /// never approves a change by the way.
    ///
    /// # Errors
    ///
    /// Fails if a file cannot be read or written.
    pub fn update(&self, accept: bool) -> Result<String> {
        let is_image = |it: &Change| it.path.starts_with(self.root.join(IMAGES));
        let (due, left): (Vec<_>, Vec<_>) =
            self.changes()?.into_iter().partition(|it| accept || is_image(it) && it.new.is_some());
        let mut report = String::new();
        for change in &due {
            let header = if is_image(change) { "" } else { HEADER };
            Change {
                new: change.new.as_ref().map(|svg| format!("{header}{svg}")),
                ..change.clone()
            }
            .apply()?;
            let verb = if change.new.is_some() { "wrote" } else { "deleted" };
            report += &format!("{verb} {}\n", self.relative(change).path.display());
        }
        if due.is_empty() {
            report += &format!("all {} images are up to date\n", self.figures.len());
        }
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
        let changes = Vec::from_iter(self.changes()?.iter().map(|it| self.relative(it)));
        let mut lines = links::broken(&self.root)?;
        lines.extend(internal::report(
            &changes,
            &self.root.join("target/figures/index.html"),
            ACCEPT,
        ));
        Ok((!lines.is_empty()).then(|| format!("the manual is out of date\n{}", lines.join("\n"))))
    }

    /// The gallery's changes, then any stray image, and then the same for the snapshots.
    fn changes(&self) -> Result<Vec<Change>> {
        let add = |gallery: Gallery, (name, figure): &(&str, Figure)| {
            gallery.figure(name, figure.clone())
        };
        let mut changes =
            self.figures.iter().fold(Gallery::new(self.root.join(IMAGES)), add).changes()?;
        changes.extend(self.strays(IMAGES, |name| format!("{name}.svg"))?);

        let snapshot = |name: &str| format!("figures__{name}.snap");
        for (name, figure) in &self.figures {
            let (path, new) =
                (self.root.join(SNAPSHOTS).join(snapshot(name)), Some(figure.to_svg()));
            let old = internal::read(&path)?
                .map(|text| text.split_once("\n---\n").map_or(&*text, |it| it.1).to_owned());
            changes.extend((old != new).then_some(Change { path, old, new }));
        }
        changes.extend(self.strays(SNAPSHOTS, snapshot)?);
        Ok(changes)
    }

    /// The files in `folder` that are not the `file` of any figure.
    fn strays(&self, folder: &str, file: impl Fn(&str) -> String) -> Result<Vec<Change>> {
        let folder = self.root.join(folder);
        let mut strays = Vec::new();
        for path in files::under(&folder)? {
            // insta leaves a `.snap.new` beside a snapshot that failed, for its own review tool.
            let is_pending = path.extension().is_some_and(|it| it == "new");
            if !is_pending && self.figures.iter().all(|(name, _)| folder.join(file(name)) != path) {
                strays.extend(Change::find(path, None)?);
            }
        }
        Ok(strays)
    }

    fn relative(&self, change: &Change) -> Change {
        Change {
            path: change.path.strip_prefix(&self.root).unwrap_or(&change.path).to_owned(),
            ..change.clone()
        }
    }
}
