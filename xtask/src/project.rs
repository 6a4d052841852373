//! Updating and checking a checkout's figures.

use std::{env, path::PathBuf};

use anyhow::{Context, Result};

use crate::{
    Image, difference, links,
    store::{Folder, Mismatch},
};

const ACCEPT: &str = "cargo xtask figures --accept";

/// A checkout, and the images that it should hold.
#[derive(Clone, Debug)]
pub struct Project {
    /// The folder with the workspace's `Cargo.toml`.
    pub root: PathBuf,
    /// What the code draws now.
    pub images: Vec<Image>,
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
        Ok(Self { root, images: crate::images() })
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
        let is_due = |it: &Mismatch| accept || it.store == Folder::Images && it.new.is_some();
        let (due, left): (Vec<_>, Vec<_>) = self.mismatches()?.into_iter().partition(is_due);
        let mut report = String::new();
        for mismatch in &due {
            mismatch.mend(&self.root)?;
            let verb = if mismatch.new.is_some() { "wrote" } else { "deleted" };
            report += &format!("{verb} {}\n", mismatch.path.display());
        }
        if due.is_empty() {
            report += &format!("all {} images are up to date\n", self.images.len());
        }
        if !left.is_empty() {
            report.extend(left.iter().map(|mismatch| format!("{mismatch}\n")));
            report += &format!("Review with: cargo xtask figures --check\nAccept with: {ACCEPT}\n");
        }
        Ok(report)
    }

    /// Says what is wrong, if anything is, and leaves a page under `target/` that shows it.
    ///
    /// # Errors
    ///
    /// Fails if a file cannot be read, or the page cannot be written.
    pub fn check(&self) -> Result<Option<String>> {
        let mismatches = self.mismatches()?;
        let mut lines: Vec<_> = mismatches.iter().map(Mismatch::to_string).collect();
        lines.extend(links::broken(&self.root)?);
        if !mismatches.is_empty() {
            let page = difference::write(&self.root.join("target/figures"), &mismatches, ACCEPT)?;
            lines.push(format!(
                "\nSee the difference: {}\nAccept it with: {ACCEPT}",
                page.display()
            ));
        }
        Ok((!lines.is_empty()).then(|| format!("the manual is out of date\n{}", lines.join("\n"))))
    }

    fn mismatches(&self) -> Result<Vec<Mismatch>> {
        let mut mismatches = Folder::Images.mismatches(&self.root, &self.images)?;
        mismatches.extend(Folder::Snapshots.mismatches(&self.root, &self.images)?);
        Ok(mismatches)
    }
}
