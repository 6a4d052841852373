//! A file that is not what its figure draws, and saying so.

use std::{fmt, fs, path::PathBuf};

use super::{GalleryError, files};
use crate::typography;

/// A file that is not as it should be.
#[derive(Clone, Debug)]
pub struct Change {
    /// The file.
    pub path: PathBuf,
    /// What it holds, unless it is missing.
    pub old: Option<String>,
    /// What it should hold, unless it is an orphan.
    pub new: Option<String>,
}

impl Change {
    /// Compares a file with what it should hold.
    ///
    /// # Errors
    ///
    /// Fails if it cannot be read.
    pub fn find(path: PathBuf, new: Option<String>) -> Result<Option<Self>, GalleryError> {
        let old = files::read(&path).map_err(GalleryError::at("read", &path))?;
        Ok((old != new).then_some(Self { path, old, new }))
    }

    /// Writes the file, with its folders, or deletes it.
    ///
    /// # Errors
    ///
    /// Fails if that cannot be done.
    pub fn apply(&self) -> Result<(), GalleryError> {
        let done = match &self.new {
            Some(text) => files::write(&self.path, text),
            None => fs::remove_file(&self.path),
        };
        done.map_err(GalleryError::at("update", &self.path))
    }

    /// How the new figure differs from the old, if there are both.
    pub(super) fn in_words(&self) -> Vec<String> {
        let (Some(old), Some(new)) = (&self.old, &self.new) else { return Vec::new() };
        let mut words = Vec::new();
        if let [Some(from), Some(to)] = [size(old), size(new)]
            && from != to
        {
            words.push(format!("the size goes from {from} to {to}"));
        }
        let (before, after) = (texts(old), texts(new));
        for (verb, these, those) in
            [("no longer says", &before, &after), ("now says", &after, &before)]
        {
            let only = Vec::from_iter(
                these
                    .iter()
                    .filter(|it| !those.contains(it))
                    .map(|it| format!("`{}`", shortened(it))),
            );
            let more = if only.len() > 4 {
                format!(" and {} more", only.len() - 4)
            } else {
                String::new()
            };
            words.extend(
                (!only.is_empty())
                    .then(|| format!("it {verb} {}{more}", only[..only.len().min(4)].join(", "))),
            );
        }
        if words.is_empty() {
            words.push("the words are the same, and the shapes or colours are not".to_owned());
        }
        words.iter().map(|it| typography::harmless(it)).collect()
    }
}

/// A long text loses its middle, since a change is as likely in the ends at its close as in its name.
fn shortened(text: &str) -> String {
    const KEPT: usize = 70;

    let len = text.chars().count();
    match len > 2 * KEPT {
        true => format!("{text:.KEPT$}…{}", String::from_iter(text.chars().skip(len - KEPT))),
        false => text.to_owned(),
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let state = match (&self.old, &self.new) {
            (None, _) => "missing",
            (_, None) => "orphaned",
            _ => "changed",
        };
        write!(f, "{state}: {}", typography::harmless(&self.path.to_string_lossy()))
    }
}

fn size(svg: &str) -> Option<String> {
    Some(svg.split_once("viewBox=\"0 0 ")?.1.split_once('"')?.0.replace(' ', " × "))
}

/// The captions and tooltips, each once. A figure has one element a line.
fn texts(svg: &str) -> Vec<String> {
    let mut texts = Vec::new();
    for line in svg.lines().filter(|line| line.starts_with("<text") || line.starts_with("<title")) {
        let text = line.split(['>', '<']).nth(2).unwrap_or_default();
        let text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
        texts.extend((!texts.contains(&text)).then_some(text));
    }
    texts
}
